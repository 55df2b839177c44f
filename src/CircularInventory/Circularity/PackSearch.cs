using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>Finds the best whole number of packs together with the index, by branch and bound on the range of lots.</summary>
/// <remarks>
/// A certified search that ignores packs bounds every pack count in its range. If its lot falls between two counts, the range is
/// cut there. Three searches are usually enough, however small the pack.
/// </remarks>
internal static class PackSearch
{
    private const int Budget = 1000;

    /// <param name="allowed">The lot rules.</param>
    /// <param name="problem">What the two functions need.</param>
    /// <param name="relaxed">The optimum over all lots in a range, or null if none is feasible.</param>
    /// <param name="lotAt">The best lot in a range at one index, by which other candidates are checked for whole packs.</param>
    public static Optimum? Solve<TProblem>(
        AllowedLots allowed,
        TProblem problem,
        Func<TProblem, TradeOff, Optimum?> relaxed,
        Func<TProblem, TradeOff, double, double> lotAt
    )
    {
        var open = new PriorityQueue<(TradeOff Lots, Optimum Optimum), double>();
        (TradeOff Lots, Optimum Optimum)? best = null;
        double bound = double.NegativeInfinity;
        int searches = 0;
        Explore(allowed.Range);
        while (open.TryDequeue(out var branch, out _))
        {
            var (below, above) = allowed.Around(branch.Optimum.Lot);
            bool canWin =
                best is null || branch.Optimum.Best.Profit - best.Value.Optimum.Best.Profit > Tolerances.Tie * branch.Optimum.Turnover;
            if (canWin && searches < Budget)
            {
                Explore(branch.Lots with { Max = below });
                Explore(branch.Lots with { Min = above });
                continue;
            }

            bound = Math.Max(bound, branch.Optimum.UpperBound);
            if (best is null)
            {
                Explore(new(below, below));
                Explore(new(above, above));
            }
        }

        if (best is not var (lots, winner))
            return null;
        return winner with
        {
            UpperBound = bound,
            Candidates = CandidateList.Of(
                winner.Candidates.ToArray().Where(other => other == winner.Best || IsWhole(lotAt(problem, lots, other.Circularity)))
            ),
        };

        bool IsWhole(double lot) => !double.IsNaN(lot) && allowed.Around(lot) is var (below, above) && below == above;

        void Explore(TradeOff range)
        {
            searches++;
            if (relaxed(problem, range) is not { } optimum)
                return;
            if (!IsWhole(optimum.Lot))
            {
                open.Enqueue((range, optimum), -optimum.Best.Profit);
                return;
            }

            bound = Math.Max(bound, optimum.UpperBound);
            if (best is null || Optimum.Beats(optimum.Best.Circularity, optimum.Best.Profit, best.Value.Optimum.Best))
                best = (range, optimum with { Lot = allowed.Around(optimum.Lot).Below });
        }
    }
}
