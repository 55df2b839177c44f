namespace CircularInventory.Reporting;

/// <summary>What service costs, for one item or a range.</summary>
internal static class ServiceCharts
{
    /// <summary>The cheapest policy for each of several targets. Those that miss the real target are shaded.</summary>
    public static Chart CostByFillRate(IEnumerable<(double FillRate, double Cost)> others, (double FillRate, double Cost) chosen, double? target)
    {
        (double FillRate, double Cost)[] points = [.. others.Append(chosen).Distinct().Order()];
        Canvas canvas = SimpleCharts.Lines("What service costs", ("Fill rate", "share"), ("Cost", "money/time"), ("Cheapest policy", points));
        if (points[0].FillRate < target)
        {
            canvas.Shaded("Misses the target", [new(points[0].FillRate, target.Value)], Extent.Around(points.Select(point => point.Cost)));
            canvas.Note = "Grey misses the target.";
        }

        canvas.Mark("Recommended", chosen.FillRate, chosen.Cost);
        return canvas.Finish();
    }
}
