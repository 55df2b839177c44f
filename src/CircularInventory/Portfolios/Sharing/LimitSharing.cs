using CircularInventory.Numerics;

namespace CircularInventory.Portfolios;

/// <summary>The best way found to share a limit.</summary>
/// <param name="Choices">Each member's policy, by its place.</param>
/// <param name="Bound">No way of keeping the limit costs less.</param>
/// <param name="Price">The common price that gives the best bound.</param>
internal sealed record Sharing(Choice[] Choices, double Bound, double Price);

/// <summary>Shares one limit among members at the least total cost, by branch and bound on a common price.</summary>
/// <remarks>
/// Every price gives a bound. A gap remains where a member jumps between two policies at the price that meets the limit. Its policies are
/// then split between the two, and each part gets a price of its own.
/// </remarks>
/// <param name="market">Asks the members.</param>
/// <param name="fairGap">The relative gap that is accepted once the first budget is spent.</param>
/// <param name="progress">Receives the share that is done.</param>
internal sealed class LimitSharing(Market market, double fairGap, IProgress<double>? progress)
{
    /// <summary>A portfolio is certified within this relative gap.</summary>
    public const double Certified = 1e-6;

    private const double Aim = Certified / 2;
    private const long FirstBudget = 150_000;
    private const long LastBudget = 6_000_000;

    // The first price is reported, so where that is cheap it is found far more closely than the bound needs.
    private const int MostForExactPrice = 500;

    private readonly PriorityQueue<Node, double> open = new();
    private Choice[] best = [];
    private double bestCost;
    private double closedBound = double.PositiveInfinity;
    private double done;

    private double Scale => Math.Abs(bestCost);

    /// <summary>The relative gap between a cost and its bound.</summary>
    public static double Gap(double cost, double bound) => cost == bound ? 0 : Math.Abs(cost - bound) / Math.Abs(cost);

    /// <param name="groups">The members.</param>
    /// <param name="free">What they do at no price.</param>
    /// <param name="feasible">Some way of keeping the limit.</param>
    /// <param name="guess">A price of the right size.</param>
    public Sharing Run(Group[] groups, Response free, Choice[] feasible, double guess)
    {
        (best, bestCost) = (feasible, feasible.Sum(choice => choice.Cost));
        var search = new PriceSearch(market, groups);
        search.Add(free);
        double tolerance =
            Math.Min(Scale, Math.Abs(free.Cost) + Scale / 10) * (groups.Length <= MostForExactPrice ? Tolerances.Tie : Aim / 10);
        search.Run(guess, step: 4, tolerance, enough: bestCost - tolerance, () => Advance(done + (0.6 - done) / 8));
        double price = search.Best.Price;
        Take(groups, search, double.NegativeInfinity);
        double floor = open.Count > 0 ? BreakTies(groups, search.Best) : double.NegativeInfinity;

        long start = market.Effort;
        while (open.TryPeek(out Node? node, out double bound) && !IsCloseEnough(bestCost - Math.Max(floor, bound), market.Effort - start))
        {
            open.Dequeue();
            foreach (Group[] part in node.Parts())
            {
                search = new(market, part);
                search.Run(node.Price > 0 ? node.Price : guess, step: 1.1, Scale * Aim / 4, enough: bestCost - Scale * Aim);
                Take(part, search, node.Proven);
            }

            Advance(0.6 + 0.39 * Math.Min(1, (market.Effort - start) / (double)LastBudget));
        }

        double proven = open.UnorderedItems.Select(item => item.Element.Proven).Append(closedBound).Append(bestCost).Min();
        return new(best, Math.Max(floor, proven) - Tolerances.Accumulated * Scale, price);
    }

    /// <returns>A bound on every allocation.</returns>
    private double BreakTies(Group[] groups, Response top)
    {
        var ties = new NearTies(market, groups, top, bestCost - top.Bound, Scale * Aim / 2, IsCloseEnough);
        if (ties.Found() is { } better)
            (best, bestCost) = (better, better.Sum(choice => choice.Cost));
        return top.Bound - top.Doubt + ties.ProvenGap;
    }

    private bool IsCloseEnough(double gap, long effort) =>
        gap <= Scale * Aim || effort > LastBudget || (effort > FirstBudget && gap <= Scale * fairGap);

    private void Take(Group[] groups, PriceSearch search, double provenBefore)
    {
        Response top = search.Best;
        double proven = Math.Max(provenBefore, search.Proven);
        Allocation? allocation = search.Within is null || top.Bound >= bestCost ? null : new(market, groups, search.Within, search.Over);
        if (allocation?.Cost < bestCost)
            (best, bestCost) = (allocation.ByPlace(), allocation.Cost);

        if (
            top.Bound < bestCost - Scale * Aim
            && allocation?.Straddler is var (group, moved)
            && groups[group].Member.Split(search.Over!.Choices[group], search.Within!.Choices[group]) is var (loaded, light)
        )
        {
            open.Enqueue(new(groups, group, moved, loaded, light, top.Price, proven), top.Bound);
        }
        else
        {
            closedBound = Math.Min(closedBound, proven);
        }
    }

    private void Advance(double share)
    {
        // Once a percent at most.
        if (Math.Floor(100 * share) > Math.Floor(100 * done))
            progress?.Report(share);
        done = share;
    }

    private sealed record Node(Group[] Groups, int Straddler, int Moved, Member Loaded, Member Light, double Price, double Proven)
    {
        // Alike members are interchangeable: either more than the moved ones are in the loaded part, or all the others are in the light
        // one.
        public Group[][] Parts()
        {
            ArraySegment<int> places = Groups[Straddler].Places;
            return [With(new(Loaded, places[..(Moved + 1)]), places[(Moved + 1)..]), With(new(Light, places[Moved..]), places[..Moved])];
        }

        private Group[] With(Group confined, ArraySegment<int> rest)
        {
            Group[] groups = rest.Count > 0 ? [.. Groups, Groups[Straddler] with { Places = rest }] : [.. Groups];
            groups[Straddler] = confined;
            return groups;
        }
    }
}
