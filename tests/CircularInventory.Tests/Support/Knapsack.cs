namespace CircularInventory.Tests.Support;

internal static class Knapsack
{
    /// <summary>
    /// The least cost of one option from each list within a total load, by keeping every combination that no other beats.
    /// </summary>
    public static double LeastCost(IEnumerable<IEnumerable<(double Load, double Cost)>> lists, double limit)
    {
        List<(double Load, double Cost)> sums = [(0, 0)];
        foreach (var options in lists.Select(Unbeaten))
        {
            sums = Unbeaten(
                sums.SelectMany(_ => options, (a, b) => (Load: a.Load + b.Load, Cost: a.Cost + b.Cost)).Where(sum => sum.Load <= limit)
            );
        }

        return sums.Count == 0 ? double.PositiveInfinity : sums[^1].Cost;
    }

    private static List<(double Load, double Cost)> Unbeaten(IEnumerable<(double Load, double Cost)> options)
    {
        List<(double Load, double Cost)> kept = [];
        foreach (var option in options.Order())
        {
            if (kept.Count == 0 || option.Cost < kept[^1].Cost)
                kept.Add(option);
        }

        return kept;
    }
}
