namespace CircularInventory.Portfolios;

/// <summary>A change from a member's best policy at the price to another, with the usage that it adds and what it loses.</summary>
internal sealed record Move(Solution To, double Usage, double ReducedCost);

/// <summary>Identical members that join the knapsack together, and all make the same move or none.</summary>
/// <remarks>
/// This is the binary splitting that turns a bounded knapsack into a plain one, with enough bundles of each size for several moves. A
/// group of n needs about log n sizes, and any counts of members for its moves can still be made up of whole bundles.
/// </remarks>
/// <param name="Indices">The members.</param>
/// <param name="Moves">What each can do.</param>
/// <param name="Slope">The least reduced cost per usage of those moves.</param>
/// <param name="NextSlope">The least slope of all later groups.</param>
/// <param name="ReachUp">The most usage that this and the later bundles of its group can add.</param>
/// <param name="ReachDown">The most that they can take off.</param>
internal sealed record Bundle(ArraySegment<int> Indices, Move[] Moves, double Slope, double NextSlope, double ReachUp, double ReachDown)
{
    /// <summary>The groups by rising slope, each with its largest bundle first, so that few states stay within reach.</summary>
    public static Bundle[] InOrder(IEnumerable<(Group Group, Move[] Moves)> groups, double gap)
    {
        var movers = groups
            .Where(each => each.Moves.Length > 0)
            .Select(each => (each.Group, each.Moves, Slope: each.Moves.Min(move => move.ReducedCost / Math.Abs(move.Usage))))
            .OrderBy(each => each.Slope)
            .ToList();
        List<Bundle> bundles = [];
        foreach (var (i, (group, moves, slope)) in movers.Index())
        {
            double nextSlope = i + 1 < movers.Count ? movers[i + 1].Slope : double.PositiveInfinity;
            double up = Math.Max(0, moves.Max(move => move.Usage));
            double down = Math.Max(0, moves.Max(move => -move.Usage));
            ArraySegment<int> left = group.Indices;
            foreach (int size in Sizes(left.Count, [.. moves.Select(move => Math.Floor(gap / move.ReducedCost))]))
            {
                bundles.Add(new(left[..size], moves, slope, nextSlope, left.Count * up, left.Count * down));
                left = left[size..];
            }
        }

        return [.. bundles];
    }

    /// <summary>Powers of two that add up to a count, the largest first.</summary>
    /// <param name="count">The members.</param>
    /// <param name="mostOfEach">For each move, the most members that can make it within the gap.</param>
    public static IEnumerable<int> Sizes(int count, double[] mostOfEach)
    {
        List<int> sizes = [];
        int size = 1;
        for (int bundled = 0; bundled < count; bundled += size)
        {
            if (AlwaysFits(2 * size, bundled))
                size *= 2;
            while (size > count - bundled)
                size /= 2;
            sizes.Add(size);
        }

        return sizes.OrderDescending();

        // Fill the counts from the last bundle back. It fits one of them, or the members that stay, unless all have fewer left than that.
        bool AlwaysFits(int next, int bundled) => bundled >= mostOfEach.Sum(most => Math.Min(next - 1, most));
    }

    /// <summary>The least that this and all later bundles add to the gap of a state, by moving its excess or leaving room unused.</summary>
    public double LeastToSettle(double excess, double price)
    {
        if (excess > ReachDown)
            return Slope * ReachDown + NextSlope * (excess - ReachDown);
        if (excess > 0)
            return Slope * excess;

        double reached = Math.Min(-excess, ReachUp);
        return Math.Min(Slope, price) * reached + Math.Min(NextSlope, price) * (-excess - reached);
    }
}
