using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>Finds the best whole number of packs together with the index, by branch and bound on the range of lots.</summary>
/// <remarks>
/// This is Land and Doig's (1960) branching on a fractional count.
/// A certified search that ignores packs bounds every pack count in its range. If its lot falls between two counts, the range is
/// cut there. Three searches are usually enough, however small the pack.
/// </remarks>
/// <param name="allowed">The lot rules.</param>
/// <param name="relaxed">The optimum over all lots in a range, or null if none is feasible.</param>
internal sealed class PackSearch(AllowedLots allowed, Func<TradeOff, Optimum?> relaxed)
{
    private const int Budget = 1000;

    private readonly PriorityQueue<Branch, double> open = new();
    private Branch? best;
    private UpperBound bound = UpperBound.OfNothing;
    private int searches;

    /// <param name="lotAt">The best lot in a range at one index, by which the other candidates are checked for whole packs.</param>
    public Optimum? Run(Func<TradeOff, double, double> lotAt)
    {
        Explore(allowed.Range);
        while (open.TryDequeue(out Branch branch, out _))
            Divide(branch);
        if (best is not var (lots, winner))
            return null;

        IEnumerable<KktCandidate> whole = winner
            .Candidates.ToArray()
            .Where(other => other.Circularity == winner.Best.Circularity || IsWhole(lotAt(lots, other.Circularity)));
        return winner with { Bound = bound, Candidates = CandidateList.Of(whole) };
    }

    private void Divide(Branch branch)
    {
        IndexPolicy ideal = branch.Optimum.Best;
        var (below, above) = allowed.Around(ideal.Lot);
        bool canWin = best is null || ideal.Profit - best.Value.Optimum.Best.Profit > Tolerances.Tie * ideal.RoundingScale;
        if (canWin && below < above && searches < Budget)
        {
            Explore(branch.Lots with { Max = below });
            Explore(branch.Lots with { Min = above });
            return;
        }

        // What is left cannot win, misses a whole count by rounding alone, or is beyond the budget.
        bound = bound.Join(branch.Optimum.Bound);
        if (canWin && (below == above || best is null))
        {
            Explore(new(below, below));
            Explore(new(above, above));
        }
    }

    private void Explore(TradeOff lots)
    {
        searches++;
        if (relaxed(lots) is not { } optimum)
            return;
        if (lots.Min < lots.Max && allowed.Around(optimum.Best.Lot) != (optimum.Best.Lot, optimum.Best.Lot))
        {
            open.Enqueue(new(lots, optimum), -optimum.Best.Profit);
            return;
        }

        bound = bound.Join(optimum.Bound);
        if (best is null || optimum.Best.Beats(best.Value.Optimum.Best))
            best = new(lots, optimum);
    }

    private bool IsWhole(double lot) => !double.IsNaN(lot) && allowed.Around(lot) is var (below, above) && below == above;

    private readonly record struct Branch(TradeOff Lots, Optimum Optimum);
}
