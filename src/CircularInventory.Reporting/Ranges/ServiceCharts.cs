using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Ranges;

/// <summary>What service costs, for one item or a range.</summary>
internal static class ServiceCharts
{
    /// <summary>The cheapest policy for each of several targets. Those that miss the real target are shaded.</summary>
    /// <remarks>Where the only cost is a holding cost of 1, it is drawn as the stock that it is.</remarks>
    public static Chart CostByFillRate(
        IReadOnlyList<(double FillRate, double Cost, IResult? Result)> others,
        (double FillRate, double Cost) chosen,
        double? target,
        bool isStock
    )
    {
        (double FillRate, double Cost)[] points = [.. others.Select(at => (at.FillRate, at.Cost)).Append(chosen).Distinct().Order()];
        double least = Math.Min(target ?? 0, chosen.FillRate);
        Extent height = Extent.Around(points.Select(point => point.Cost));
        string title = isStock ? "The stock that service takes" : "What service costs";
        var canvas = new Canvas(title) { IsFlat = Numbers.AreAlike(points.Select(point => point.Cost)) };
        canvas.X("Fill rate", "share", Extent.Around(points.Select(point => point.FillRate), margin: 0.02));
        canvas.Y(isStock ? "Mean stock" : "Cost", isStock ? "units" : "money/time", height);
        if (points[0].FillRate < least)
        {
            canvas.Shaded("Misses the target", [new(points[0].FillRate, least)], height);
            canvas.Faint(points.Where(point => point.FillRate < least));
            canvas.Note = "Grey misses the target.";
        }

        // Between two whole policies there is none, so the line of allowed ones starts at the first of them.
        Canvas.Dot(canvas.Line(isStock ? "Least stock" : "Cheapest policy", points.Where(point => point.FillRate >= least)));
        canvas.MarkUnproven(others);
        canvas.Mark("Recommended", chosen.FillRate, chosen.Cost);
        return canvas.Finish();
    }
}
