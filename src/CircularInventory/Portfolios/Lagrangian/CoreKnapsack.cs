using CircularInventory.Numerics;

namespace CircularInventory.Portfolios;

/// <summary>
/// Solves the multiple-choice knapsack over the policies that are nearly as good as their member's best at the optimal price. It is
/// dynamic programming over an expanding core (Pisinger, European Journal of Operational Research 83, 1995).
/// </summary>
/// <remarks>
/// An allocation costs the dual bound, plus each member's reduced cost, plus the price of the limit left unused. So a policy whose
/// reduced cost exceeds the gap is in no better allocation. Members join the core in the order of their reduced cost per usage moved.
/// </remarks>
internal sealed class CoreKnapsack
{
    private const int MostStates = 4000;

    // The share of the tolerance that is spent on merging states which differ by little more than rounding.
    private const double MergingShare = 0.01;

    private readonly DualPoint start;
    private readonly Group[] groups;
    private readonly double margin;
    private readonly Func<double, long, bool> isCloseEnough;

    // How far above the dual bound the best allocation known costs.
    private double gap;
    private PartialChoice? best;

    /// <param name="relaxation">Solves the subproblems.</param>
    /// <param name="groups">The members.</param>
    /// <param name="start">The point with the best bound.</param>
    /// <param name="gap">How far above that bound the best allocation so far costs.</param>
    /// <param name="tolerance">The gain that is not worth looking for.</param>
    /// <param name="isCloseEnough">Whether to stop, at a gap and after an effort.</param>
    public CoreKnapsack(
        LagrangianRelaxation relaxation,
        Group[] groups,
        DualPoint start,
        double gap,
        double tolerance,
        Func<double, long, bool> isCloseEnough
    )
    {
        (this.groups, this.start, this.gap, this.isCloseEnough) = (groups, start, gap, isCloseEnough);
        margin = Tolerances.Tie * relaxation.Limit;
        var near = relaxation.Map(groups.Length, i => groups[i].Subproblem.Near(start.Price, start.Solutions[i], gap));
        Bundle[] bundles = Bundle.InOrder(groups.Select((group, i) => (group, MovesOf(near[i].Solutions, start.Solutions[i]))), gap);
        double unseen = Search(bundles, tolerance);
        if (Array.TrueForAll(near, list => list.IsComplete))
            ProvenGap = Math.Max(0, Math.Min(unseen, this.gap) - MergingShare * tolerance);
    }

    /// <summary>How far above the dual bound every allocation is proven to cost.</summary>
    public double ProvenGap { get; }

    /// <summary>The better allocation by index, or null if none was found.</summary>
    public Solution[]? Found()
    {
        if (best is null)
            return null;

        var solutions = new Solution[groups.Sum(group => group.Indices.Count)];
        foreach (var (group, solution) in groups.Zip(start.Solutions))
            Assign(group.Indices, solution);
        for (PartialChoice state = best; state.Before is not null; state = state.Before)
            Assign(state.Bundle!.Indices, state.Move!.To);
        return solutions;

        void Assign(ArraySegment<int> indices, Solution solution)
        {
            foreach (int index in indices)
                solutions[index] = solution;
        }
    }

    // Those that cost less, by over a slack, than every one with a smaller usage.
    private static List<T> Undominated<T>(IEnumerable<T> items, Func<T, double> usage, Func<T, double> cost, double slack)
    {
        List<T> kept = [];
        foreach (T item in items.OrderBy(usage))
        {
            if (kept.Count == 0 || cost(item) < cost(kept[^1]) - slack)
                kept.Add(item);
        }

        return kept;
    }

    /// <returns>The least gap that any state which was dropped or left open could reach.</returns>
    private double Search(Bundle[] bundles, double tolerance)
    {
        List<PartialChoice> states = [new(start.Excess, 0, null, null, null)];
        double unseen = double.PositiveInfinity;
        long steps = 0;
        foreach (Bundle bundle in bundles)
        {
            TakeBest(states);
            double[] least = [.. states.Select(state => state.ReducedCost + bundle.LeastToSettle(state.Excess, start.Price))];
            double cutoff = isCloseEnough(gap, steps) ? double.NegativeInfinity : gap - tolerance;
            if (states.Count > MostStates)
                cutoff = Math.Min(cutoff, least.Order().ElementAt(MostStates));
            unseen = least.Where(total => total >= cutoff).Append(unseen).Min();
            states = [.. states.Where((_, i) => least[i] < cutoff)];
            if (states.Count == 0)
                return unseen;

            steps += states.Count * (1L + bundle.Moves.Length);
            states = Undominated(Expand(states, bundle), state => state.Excess, Total, MergingShare * tolerance / bundles.Length);
        }

        TakeBest(states);
        return states.Where(state => state.Excess <= 0).Select(Total).Append(unseen).Min();
    }

    private void TakeBest(List<PartialChoice> states)
    {
        foreach (PartialChoice state in states.Where(state => state.Excess <= -margin && Total(state) < gap))
            (best, gap) = (state, Total(state));
    }

    private IEnumerable<PartialChoice> Expand(List<PartialChoice> states, Bundle bundle) =>
        states.Concat(
            from move in bundle.Moves
            from state in states
            let reducedCost = state.ReducedCost + bundle.Indices.Count * move.ReducedCost
            where reducedCost < gap
            select new PartialChoice(state.Excess + bundle.Indices.Count * move.Usage, reducedCost, state, bundle, move)
        );

    private Move[] MovesOf(IEnumerable<Solution> near, Solution own)
    {
        IEnumerable<Solution> all = near.Where(solution => !solution.IsSamePolicy(own)).Append(own);
        return
        [
            .. from to in Undominated(all, solution => solution.Usage, solution => solution.Cost, Tolerances.Tie * gap)
            let usage = to.Usage - own.Usage
            where usage != 0
            select new Move(to, usage, Math.Max(0, to.Cost - own.Cost + start.Price * usage)),
        ];
    }

    private double Total(PartialChoice state) => state.ReducedCost - start.Price * state.Excess;

    private sealed record PartialChoice(double Excess, double ReducedCost, PartialChoice? Before, Bundle? Bundle, Move? Move);
}
