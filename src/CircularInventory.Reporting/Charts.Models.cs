using CircularInventory.Analysis;
using CircularInventory.DualMarket;
using CircularInventory.Weee;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

/// <summary>One call for each chart. A chart of a model solves it, and throws what <c>Solve</c> throws.</summary>
public static partial class Charts
{
    private const string MoneyPerTime = "money/time";

    /// <summary>
    /// Profit with the best lot at each index, with the optimum, other peaks, the regime threshold and infeasible stretches marked.
    /// </summary>
    /// <param name="model">A remanufacturing, dual-market or WEEE model.</param>
    public static Chart ProfitByCircularity<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        ArgumentNullException.ThrowIfNull(model);
        TResult best = model.Solve();
        var (x, at) = Profile(model, best);
        double[] profits = [.. at.OfType<TResult>().Select(result => result.Profit).Append(best.Profit).Order()];

        // Under a cap, profit can plunge at the edge of a stretch, which would flatten everything else.
        double floor = best.Profit - 4 * (best.Profit - profits[profits.Length / 10]);
        var height = Canvas.Span(profits.Where(profit => profit >= floor || floor >= best.Profit - 1e-7 * Math.Abs(best.Profit)));
        var canvas = new Canvas("Profit against circularity");
        canvas.X("Circularity", "index", (-0.02, 1.02));
        canvas.Y("Profit", MoneyPerTime, height);
        canvas.Gaps("Infeasible", x, i => at[i] is null, (0, 1), height);
        canvas.Line(
            "Profit",
            x.SelectMany(
                (index, i) =>
                    i > 0 && at[i - 1] is DualMarketResult before && at[i] is DualMarketResult after && before.Regime != after.Regime
                        ? [(index, double.NaN), (index, after.Profit)]
                        : new[] { (index, at[i]?.Profit ?? double.NaN) }
            )
        );
        if (best is DualMarketResult { Threshold: { } threshold })
            canvas.Rule("Regime threshold", threshold, height);
        canvas.Marks(
            "Other peaks",
            MarkerType.Circle,
            OxyColors.White,
            best.Candidates.Where(peak => peak.IsLocalMaximum && Math.Abs(peak.Circularity - best.Circularity) > 1e-9)
                .Select(peak => (peak.Circularity, peak.Profit))
        );
        canvas.Marks("Optimum", MarkerType.Diamond, Canvas.Colour(4), [(best.Circularity, best.Profit)]);
        return canvas.Finish();
    }

    /// <summary>
    /// Profit over both decisions, as a heat map. Infeasible indices are grey; limits on the lot and on emissions are not drawn.
    /// </summary>
    /// <param name="model">A remanufacturing, dual-market or WEEE model.</param>
    public static Chart ProfitSurface<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        ArgumentNullException.ThrowIfNull(model);
        TResult best = model.Solve();
        LotView lot = LotView.Of(model, best);
        IReadOnlyList<double> indices = Sweeps.Range(0, 1, 101),
            lots = Sweeps.Range(0.25 * lot.Typical, 3 * lot.Typical, 56);
        var columns = Batch.Run(indices, x => lots.Select(value => lot.Profit!(x, value)).ToArray());
        double[,] profits = new double[indices.Count, lots.Count];
        foreach (var (i, column) in columns.Index())
        {
            for (int j = 0; j < lots.Count; j++)
                profits[i, j] = column.Result?[j] ?? double.NaN;
        }

        // The worst third shares one colour, so that the rest of the scale can show the region that matters.
        double[] sorted = [.. profits.Cast<double>().Where(double.IsFinite).DefaultIfEmpty(best.Profit).Order()];
        OxyPalette palette = OxyPalettes.Viridis(20);
        var scale = new LinearColorAxis
        {
            Palette = palette,
            LowColor = palette.Colors[0],
            HighColor = palette.Colors[^1],
            InvalidNumberColor = Canvas.Shade,
        };
        var canvas = new Canvas("Profit over both decisions", lot.Note);
        canvas.X("Circularity", "index", (-0.02, 1.02));
        canvas.Y(lot.Name, lot.Unit, (lots[0], lots[^1])).MajorGridlineStyle = LineStyle.None;
        canvas.Add(
            Canvas.Styled(
                scale,
                AxisPosition.Right,
                "Profit",
                MoneyPerTime,
                Canvas.Span([sorted[sorted.Length / 3], sorted[^1]], margin: 0)
            )
        );
        canvas.Boxes(
            "Infeasible",
            Canvas.Shade,
            Canvas.Runs(indices.Count, i => !columns[i].IsSolved).Select(run => (indices[run.First], indices[run.Last], lots[0], lots[^1]))
        );
        canvas.Plot.Series.Add(
            new HeatMapSeries
            {
                X0 = 0,
                X1 = 1,
                Y0 = lots[0],
                Y1 = lots[^1],
                Data = profits,
                Interpolate = true,
                RenderMethod = HeatMapRenderMethod.Bitmap,
            }
        );
        canvas.Marks(
            lot.Note is null ? "Optimum" : "Optimum, off the chart",
            lot.Note is null ? MarkerType.Diamond : MarkerType.Triangle,
            OxyColors.White,
            [(best.Circularity, Math.Clamp(lot.Best, lots[1], lots[^3]))]
        );
        return canvas.Finish();
    }

    /// <summary>The costs that depend on the lot or cycle, and their sum, with the other decisions at their best.</summary>
    /// <param name="model">Any model. For recycling, the cheaper option is drawn.</param>
    public static Chart CostParts<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        LotView lot = LotView.Of(model, model.Solve());
        IReadOnlyList<double> lots = Sweeps.Range(0.25 * lot.Typical, 3 * lot.Typical, 111);
        var parts = lots.SelectMany(lot.Costs)
            .GroupBy(part => part.Name, part => part.Value)
            .Where(part => part.Max() > part.Min())
            .Select(part => (part.Key, Values: part.ToArray()))
            .ToList();
        double[] total = [.. lots.Select((_, i) => parts.Sum(part => part.Values[i]))];
        var height = Canvas.Span(parts.SelectMany(part => part.Values).Concat(total).Append(0));

        var canvas = new Canvas($"Costs against {lot.Name.ToLowerInvariant()}", lot.Note);
        canvas.X(lot.Name, lot.Unit, (0, lots[^1]));
        canvas.Y("Cost", MoneyPerTime, height);
        canvas.Line("Sum", lots.Zip(total)).StrokeThickness = 3;
        foreach (var (name, values) in parts)
            canvas.Line(name, lots.Zip(values));
        if (lot.Note is null)
            canvas.Rule("Best", lot.Best, height);
        return canvas.Finish(parts.Count > 3 ? 420 : 380);
    }

    /// <summary>Every curve of a model over the whole range of circularity, in one panel for each unit.</summary>
    /// <param name="model">A remanufacturing, dual-market or WEEE model.</param>
    public static Chart InputCurves<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        ArgumentNullException.ThrowIfNull(model);
        IReadOnlyList<double> x = Sweeps.Range(0, 1, 401);
        var panels = model
            .Schema.Inputs.Where(input => input.GetValue((TModel)model) is Curve)
            .GroupBy(input => input.Unit, input => (input.Name, Values: Sampled((Curve)input.GetValue((TModel)model)!, x)))
            .ToList();
        var canvas = new Canvas("Inputs against circularity");
        canvas.X("Circularity", "index", (0, 1));
        foreach (var (i, panel) in panels.Index())
        {
            LinearAxis axis = canvas.Y(
                panel.Key switch
                {
                    "units/time" => "Demand",
                    "share" => "Returns",
                    "money/unit" => "Per unit",
                    _ => "Storage",
                },
                panel.Key,
                Canvas.Span(panel.SelectMany(curve => curve.Values), margin: 0.1)
            );
            (axis.Key, axis.TitleFormatString, axis.IntervalLength, axis.TitleFontSize) = (panel.Key, "{0}\n({1})", 24, 12);
            (axis.StartPosition, axis.EndPosition) = (
                1 - (i + 1.0) / panels.Count + (i < panels.Count - 1 ? 0.05 : 0),
                1 - (double)i / panels.Count
            );
            (axis.AxislineStyle, axis.AxislineColor) = (LineStyle.Solid, canvas.Plot.PlotAreaBorderColor);
            foreach (var (name, values) in panel)
                canvas.Line(Labels.Words(name), x.Zip(values)).YAxisKey = axis.Key;
        }

        canvas.Plot.PlotAreaBorderThickness = new(0, 0, 0, 1);
        return canvas.Finish(110 + 115 * panels.Count + 16 * panels.Sum(panel => panel.Count()));
    }

    /// <summary>The most that can be earned at each level of emissions, with the model's own optimum marked.</summary>
    /// <param name="model">The model.</param>
    public static Chart EmissionFrontier(WeeeModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        IReadOnlyList<WeeeResult> frontier = model.EmissionFrontier(40);
        WeeeResult[] own = [.. Batch.SolveAll([model]).Select(outcome => outcome.Result).OfType<WeeeResult>()];
        var canvas = new Canvas("Profit against emissions", own is [] ? "No policy meets the model's cap." : null);
        canvas.X("Emissions", "emission/time", Canvas.Span(frontier.Select(point => point.Emissions)));
        canvas.Y("Profit", MoneyPerTime, Canvas.Span(frontier.Select(point => point.Profit)));
        Dotted(canvas.Line("Best under each cap", frontier.Select(point => (point.Emissions, point.Profit))));
        canvas.Marks("Optimum", MarkerType.Diamond, Canvas.Colour(4), own.Select(point => (point.Emissions, point.Profit)));
        return canvas.Finish();
    }

    // A custom curve need not be defined outside the model's limits.
    private static double[] Sampled(Curve curve, IReadOnlyList<double> x) =>
        [.. Batch.Run(x, index => Tuple.Create(curve.At(index))).Select(outcome => outcome.Result?.Item1 ?? double.NaN)];

    private static void Dotted(LineSeries line) =>
        (line.MarkerType, line.MarkerSize, line.MarkerFill) = (MarkerType.Circle, 2.5, line.Color);

    // An even grid, with extra points closing in on each candidate so that a narrow peak or a stretch's end is drawn as it is.
    private static (double[] X, TResult?[] At) Profile<TModel, TResult>(IModel<TModel, TResult> model, TResult best)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        Parameter<TModel> min = model.GetParameter("MinCircularity"),
            max = model.GetParameter("MaxCircularity");
        var basis = (TModel)model;
        double[] offsets = [0, 1e-9, 1e-4, 3e-4, 6e-4, 1e-3, 2e-3];
        double[] x =
        [
            .. Sweeps
                .Range(0, 1, 251)
                .Union(best.Candidates.SelectMany(c => offsets.SelectMany(d => new[] { c.Circularity - d, c.Circularity + d })))
                .Where(index => index is >= 0 and <= 1)
                .Order(),
        ];
        var outcomes = Batch.Run(x, index =>
            min.WithValue(max.WithValue(basis, Math.Min(index, max.GetValue(basis)!.Value)), Math.Max(index, min.GetValue(basis)!.Value))
                .Solve()
        );
        return (x, [.. outcomes.Select(outcome => outcome.Result)]);
    }
}
