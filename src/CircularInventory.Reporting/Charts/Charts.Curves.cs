using CircularInventory.Analysis;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>A model's curves between its circularity limits, in a panel for each unit. Flat ones give way to the others.</summary>
    /// <param name="model">A remanufacturing, dual-market or WEEE model.</param>
    public static Chart InputCurves<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        ArgumentNullException.ThrowIfNull(model);
        Extent limits = IndexWindow.LimitsOf(model);

        // Only the model can say what is wrong with its limits, and it does so by throwing.
        if (!(limits.Min >= 0 && limits.Length >= 0 && limits.Max <= 1))
            model.Solve();

        IReadOnlyList<double> x = limits.Steps(401);
        var curves = (
            from input in model.Schema.Inputs
            let curve = input.GetValue((TModel)model) as Curve
            where curve is not null
            select (input.Name, input.Unit, Values: x.Select(index => ValueOf(curve, index)).ToArray())
        ).ToList();
        bool isFlat = curves.TrueForAll(curve => Numbers.AreAlike(curve.Values));
        var panels = curves.Where(curve => isFlat || !Numbers.AreAlike(curve.Values)).GroupBy(curve => curve.Unit).ToList();

        var canvas = new Canvas("Inputs against circularity") { IsFlat = isFlat };
        canvas.X("Circularity", "index", Extent.Around(x, margin: 0));
        foreach (var (i, panel) in panels.Index())
        {
            Extent height = Extent.Around(panel.SelectMany(curve => curve.Values), margin: 0.1);
            LinearAxis axis = canvas.Y(PanelName(panel.Key), panel.Key, height);
            Stack(axis, i, panels.Count);
            axis.AxislineColor = canvas.Plot.PlotAreaBorderColor;
            foreach (var (name, _, values) in panel)
            {
                LineSeries line = canvas.Line(Labels.Words(name), x.Zip(values));
                line.YAxisKey = axis.Key;
                if (x.Count == 1)
                    Canvas.Dot(line);
            }
        }

        canvas.Plot.PlotAreaBorderThickness = new(0, 0, 0, 1);
        return canvas.Finish(120 + 115 * panels.Count + 16 * panels.Sum(panel => panel.Count()));
    }

    /// <summary>A curve's value, or NaN where a function of the user's throws.</summary>
    internal static double ValueOf(Curve curve, double index) =>
        Batch.Run([index], at => Tuple.Create(curve.At(at)), threads: 1)[0].Result?.Item1 ?? double.NaN;

    private static string PanelName(string unit) =>
        unit switch
        {
            "units/time" => "Demand",
            "share" => "Returns",
            "money/unit" => "Per unit",
            "money/unit/time" => "Storage",
            "" => "Factor",
            _ => "Value",
        };

    private static void Stack(LinearAxis axis, int panel, int panels)
    {
        const double Gap = 0.05;
        axis.Key = FormattableString.Invariant($"panel{panel}");
        axis.TitleFormatString = "{0}\n({1})";
        axis.TitleFontSize = 12;
        axis.IntervalLength = 22;
        axis.StartPosition = 1 - (panel + 1.0) / panels + (panel < panels - 1 ? Gap : 0);
        axis.EndPosition = 1 - (double)panel / panels;
        axis.AxislineStyle = LineStyle.Solid;
    }
}
