using CircularInventory.Numerics;

namespace CircularInventory.Portfolios;

/// <summary>The best way found to share a limit.</summary>
/// <param name="Solutions">Each member's policy, by its index.</param>
/// <param name="Bound">No way of keeping the limit costs less.</param>
/// <param name="Price">The common price that gives the best bound.</param>
internal sealed record BoundedAllocation(Solution[] Solutions, double Bound, double Price);

/// <summary>Shares one limit among members at the least total cost, by branch and bound on its Lagrangian relaxation.</summary>
/// <remarks>
/// Every price gives a bound. A duality gap remains where a member jumps between two policies at the price that meets the limit. Its
/// policies are then split between the two, and each part gets a price of its own.
/// </remarks>
/// <param name="relaxation">Solves the subproblems.</param>
/// <param name="acceptedGap">The relative gap that is accepted once the first budget is spent.</param>
/// <param name="progress">Receives the share that is done.</param>
internal sealed class LagrangianBranchAndBound(LagrangianRelaxation relaxation, double acceptedGap, IProgress<double>? progress)
{
    private const double TargetGap = OptimalityGap.Certified / 2;
    private const long FirstBudget = 150_000;
    private const long LastBudget = 6_000_000;

    // The share of the progress that is given to the first price.
    private const double RootShare = 0.6;

    // The first price is reported, so where that is cheap it is found far more closely than the bound needs.
    private const int MostForExactPrice = 500;

    private readonly PriorityQueue<SearchNode, double> open = new();
    private Solution[] best = [];
    private double bestCost;
    private double closedBound = double.PositiveInfinity;
    private double done;

    private double Scale => Math.Abs(bestCost);

    /// <param name="groups">The members.</param>
    /// <param name="free">What they do at no price.</param>
    /// <param name="feasible">Some way of keeping the limit.</param>
    /// <param name="guess">A price of the right size.</param>
    public BoundedAllocation Run(Group[] groups, DualPoint free, Solution[] feasible, double guess)
    {
        (best, bestCost) = (feasible, feasible.Sum(solution => solution.Cost));
        var search = new DualSearch(relaxation, groups);
        search.Add(free);

        // The first allocation can be far dearer than the optimum, and then says little about the size of the costs.
        double size = Math.Min(Scale, Math.Abs(free.Cost) + Scale / 10);
        double tolerance = size * (groups.Length <= MostForExactPrice ? Tolerances.Tie : TargetGap / 10);
        search.Run(guess, step: 4, tolerance, enough: bestCost - tolerance, () => Advance(done + (RootShare - done) / 8));
        double price = search.Best.Price;
        Take(groups, search, double.NegativeInfinity);
        double floor = open.Count > 0 ? SolveCore(groups, search.Best) : double.NegativeInfinity;

        long start = relaxation.Effort;
        while (open.TryPeek(out SearchNode? node, out double bound))
        {
            if (IsCloseEnough(bestCost - Math.Max(floor, bound), relaxation.Effort - start))
                break;

            open.Dequeue();
            foreach (Group[] part in node.Parts())
            {
                search = new(relaxation, part);
                search.Run(node.Price > 0 ? node.Price : guess, step: 1.1, Scale * TargetGap / 4, enough: bestCost - Scale * TargetGap);
                Take(part, search, node.Proven);
            }

            Advance(RootShare + (0.99 - RootShare) * Math.Min(1, (relaxation.Effort - start) / (double)LastBudget));
        }

        double proven = open.UnorderedItems.Select(item => item.Element.Proven).Append(closedBound).Append(bestCost).Min();
        return new(best, Math.Max(floor, proven) - Tolerances.Accumulated * Scale, price);
    }

    /// <returns>A bound on every allocation.</returns>
    private double SolveCore(Group[] groups, DualPoint top)
    {
        var core = new CoreKnapsack(relaxation, groups, top, bestCost - top.Bound, Scale * TargetGap / 2, IsCloseEnough);
        if (core.Found() is { } better)
            (best, bestCost) = (better, better.Sum(solution => solution.Cost));
        return top.Bound - top.Gap + core.ProvenGap;
    }

    private bool IsCloseEnough(double gap, long effort) =>
        gap <= Scale * TargetGap || effort > LastBudget || (effort > FirstBudget && gap <= Scale * acceptedGap);

    private void Take(Group[] groups, DualSearch search, double provenBefore)
    {
        DualPoint top = search.Best;
        double proven = Math.Max(provenBefore, search.Proven);
        if (search.Feasible is { } feasible && top.Bound < bestCost)
        {
            var allocation = new GreedyAllocation(relaxation, groups, feasible, search.Infeasible);
            if (allocation.Cost < bestCost)
                (best, bestCost) = (allocation.ByIndex(), allocation.Cost);
            if (top.Bound < bestCost - Scale * TargetGap && Branch(allocation) is { } node)
            {
                open.Enqueue(node, top.Bound);
                return;
            }
        }

        closedBound = Math.Min(closedBound, proven);

        SearchNode? Branch(GreedyAllocation allocation)
        {
            if (allocation.Critical is not var (group, moved))
                return null;
            var parts = groups[group].Subproblem.Split(search.Infeasible!.Solutions[group], search.Feasible!.Solutions[group]);
            return parts is var (heavy, light) ? new(groups, group, moved, heavy, light, top.Price, proven) : null;
        }
    }

    private void Advance(double share)
    {
        // Once a percent at most.
        if (Math.Floor(100 * share) > Math.Floor(100 * done))
            progress?.Report(share);
        done = share;
    }

    private sealed record SearchNode(
        Group[] Groups,
        int Critical,
        int Moved,
        MemberSubproblem Heavy,
        MemberSubproblem Light,
        double Price,
        double Proven
    )
    {
        // Identical members are counted: either more than the moved ones are in the heavy part, or all the others are in the light one.
        public Group[][] Parts()
        {
            ArraySegment<int> indices = Groups[Critical].Indices;
            Group[] moreHeavy = With(new(Heavy, indices[..(Moved + 1)]), indices[(Moved + 1)..]);
            Group[] moreLight = With(new(Light, indices[Moved..]), indices[..Moved]);
            return [moreHeavy, moreLight];
        }

        private Group[] With(Group confined, ArraySegment<int> rest)
        {
            Group[] groups = rest.Count > 0 ? [.. Groups, Groups[Critical] with { Indices = rest }] : [.. Groups];
            groups[Critical] = confined;
            return groups;
        }
    }
}
