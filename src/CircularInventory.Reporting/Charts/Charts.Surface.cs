using CircularInventory.Analysis;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>Profit over both decisions, as a heat map. A policy that breaks any limit of the model is grey.</summary>
    /// <param name="model">A remanufacturing, dual-market or WEEE model.</param>
    public static Chart ProfitSurface<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        ArgumentNullException.ThrowIfNull(model);
        ModelView<TModel, TResult> view = ModelViews.Of(model);
        if (view.Lot is not { AtIndex: { } evaluate } lot)
            throw new ArgumentException($"A {typeof(TModel).Name} has no lot or cycle to draw profit against.", nameof(model));

        TResult best = view.Best;
        var window = IndexWindow.Of(model, best);
        Extent allowedLots = AllowedLots(lot, [.. window.Shown.Steps(21), best.Circularity], Price);
        Extent height = Extent.Around([allowedLots.Min, allowedLots.Max], margin: 0.08).Within(lot.Range.Padded(0.02));
        double[] indices = Through(best.Circularity, window.Shown, 121);
        double[] lots = Through(lot.Best, height, 81);
        double[,] profits = Cells(indices, lots, (x, size) => Price(x, size) is var at && at.IsAllowed() ? at.Profit : double.NaN, default);
        string? packs = lot.Pack is null ? null : "Each order quantity is taken to the nearest whole pack.";
        bool isLotFixed = Numbers.AreAlike([lot.NearestPack(allowedLots.Min), lot.NearestPack(allowedLots.Max)]);
        var canvas = new Canvas("Profit over both decisions")
        {
            Note = Sentences(lot.Note, packs),
            Warnings = view.Names.Plain(best.ProofWarnings()),
            IsFlat = window.IsFixed || isLotFixed || Numbers.AreAlike(profits.Cast<double>()),
        };
        canvas.X("Circularity", "index", window.Axis);
        canvas.Y(lot.Name, lot.Unit, height).MajorGridlineStyle = LineStyle.None;
        AddHeatMap(canvas, profits, window.Shown, height, "Profit", MoneyPerTime, lowIsBest: false);
        double nearEdge = height.Padded(-0.03).Clamp(lot.Best);
        if (lot.Note is null)
            canvas.Marks(best.OptimumLabel(), MarkerType.Diamond, OxyColors.White, [(best.Circularity, lot.Best)]);
        else
            canvas.Marks("Off the chart", MarkerType.Triangle, OxyColors.White, [(best.Circularity, nearEdge)]);
        return canvas.Finish();

        CircularityResult Price(double index, double size) => evaluate(index, lot.NearestPack(size));
    }

    // The cell around the optimum is priced at the optimum itself, or a limit that passes through the cell could turn it grey.
    private static double[] Through(double best, Extent range, int count)
    {
        double[] steps = [.. range.Steps(count)];
        if (range.Contains(best))
            steps[steps.Index().MinBy(step => Math.Abs(step.Item - best)).Index] = best;
        return steps;
    }

    /// <summary>From the least to the greatest lot that is allowed at any of some indices.</summary>
    private static Extent AllowedLots(LotChoice lot, double[] indices, Func<double, double, CircularityResult> price)
    {
        // Where capacity rules an index out, it does so for every lot.
        IEnumerable<double> feasible = indices.Where(x => Batch.Run([x], at => price(at, lot.Typical))[0].IsSolved);
        Extent[] stretches = [.. feasible.SelectMany(AllowedAt).DefaultIfEmpty(lot.Range)];
        return new(stretches.Min(stretch => stretch.Min), stretches.Max(stretch => stretch.Max));

        IEnumerable<Extent> AllowedAt(double x) =>
            new Samples<CircularityResult>([.. lot.Range.Steps(23), lot.Typical], size => price(x, size), at => at.IsAllowed()).Allowed;
    }

    // A policy that cannot be priced has no value, like one that is not allowed.
    private static double[,] Cells(double[] across, double[] up, Func<double, double, double> valueAt, CancellationToken cancellationToken)
    {
        var points = across.SelectMany(x => up.Select(y => (x, y)));
        var cells = Batch.Run(points, at => (object)valueAt(at.x, at.y), cancellationToken: cancellationToken);
        double[,] values = new double[across.Length, up.Length];
        foreach (var (i, cell) in cells.Index())
            values[i / up.Length, i % up.Length] = cell.Result as double? ?? double.NaN;
        return values;
    }

    private static void AddHeatMap(Canvas canvas, double[,] values, Extent width, Extent height, string name, string unit, bool lowIsBest)
    {
        // The worst third shares one colour, so that the rest of the scale can show the region that matters.
        double[] sorted = [.. values.Cast<double>().Where(double.IsFinite).Order().DefaultIfEmpty()];
        double[] ends = lowIsBest ? [sorted[0], sorted[^(1 + sorted.Length / 3)]] : [sorted[sorted.Length / 3], sorted[^1]];
        OxyPalette palette = lowIsBest ? OxyPalettes.Viridis(20).Reverse() : OxyPalettes.Viridis(20);
        var scale = new LinearColorAxis
        {
            Palette = palette,
            LowColor = palette.Colors[0],
            HighColor = palette.Colors[^1],
            InvalidNumberColor = Canvas.Shade,
        };
        canvas.Add(scale.Styled(AxisPosition.Right, name, unit, Extent.Around(ends, margin: 0)));
        if (sorted.Length < values.Length)
            canvas.Shaded(NotAllowed, [width], height);
        canvas.Plot.Series.Add(
            new HeatMapSeries
            {
                X0 = width.Min,
                X1 = width.Max,
                Y0 = height.Min,
                Y1 = height.Max,
                Data = values,
                Interpolate = true,
                RenderMethod = HeatMapRenderMethod.Bitmap,
            }
        );
    }
}
