using CircularInventory.Analysis;
using CircularInventory.Weee;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>The most that can be earned at each level of emissions, with the optimum marked and what is over the cap shaded.</summary>
    /// <param name="model">The model.</param>
    public static Chart EmissionFrontier(WeeeModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        WeeeResult? own = Batch.SolveAll([model])[0].Result;
        List<(double Emissions, double Profit)> points = [.. model.EmissionFrontier(40).Select(point => (point.Emissions, point.Profit))];
        if (own is not null)
            points.Add((own.Emissions, own.Profit));
        points = [.. points.Distinct().Order()];
        Extent width = Extent.Around(points.Select(point => point.Emissions));
        Extent height = Extent.Around(points.Select(point => point.Profit));

        var canvas = new Canvas("Profit against emissions")
        {
            Note = own is null ? "No policy meets the model's cap." : null,
            IsFlat = Numbers.AreAlike(points.Select(point => point.Emissions)),
        };
        canvas.X("Emissions", "emission/time", width);
        canvas.Y("Profit", MoneyPerTime, height);
        if (model.EmissionCap is { } cap && cap < width.Max)
            canvas.Shaded("Over the cap", [width with { Min = width.Clamp(cap) }], height);
        Canvas.Dot(canvas.Line("Best under each cap", points));
        if (own is not null)
            canvas.Mark("Optimum", own.Emissions, own.Profit);
        return canvas.Finish();
    }
}
