using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;
using OxyPlot;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>
    /// The costs that depend on the lot or cycle, and their sum, with the other decisions at their best. Lots that break a limit or
    /// miss a service target are shaded, and with a pack size the sum is a dot for each whole number of packs.
    /// </summary>
    /// <param name="model">A model that chooses a lot or a cycle. For recycling, the cheaper option is drawn.</param>
    /// <exception cref="ArgumentException">The model has no such decision.</exception>
    public static Chart CostParts<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(model);
        ModelView<TModel, TResult> view = ModelViews.Of(model);
        LotChoice lot =
            view.Lot ?? throw new ArgumentException($"A {typeof(TModel).Name} has no lot or cycle to draw costs against.", nameof(model));
        double[] packs = [.. lot.WholePacks(most: 40)];
        var samples = new Samples<Policy>([.. lot.Range.Steps(111), .. packs, lot.Typical], lot.Price, at => at.Result.IsAllowed());
        var priced = samples.Points.Where(point => point.Value is not null).Select(point => (Lot: point.X, At: point.Value!)).ToList();
        double[] lots = [.. priced.Select(point => point.Lot)];
        var parts = priced
            .SelectMany(point => point.At.Costs)
            .GroupBy(part => part.Name, part => part.Value)
            .Where(part => part.Max() > part.Min())
            .Select(part => (part.Key, Values: part.ToArray()))
            .ToList();
        double[] sums = [.. lots.Select((_, i) => parts.Sum(part => part.Values[i]))];
        bool[] isAllowed = [.. priced.Select(point => samples.Allows(point.At) && (lot.Pack is null || packs.Contains(point.Lot)))];
        Extent height = Extent.Around([.. parts.SelectMany(part => part.Values), .. sums, 0]);

        string broken = Text.List(priced.SelectMany(point => point.At.Result.BrokenLimits()).Distinct());
        bool hasNoChoice = Numbers.AreAlike(lots.Where((_, i) => isAllowed[i]));
        var canvas = new Canvas($"Costs against {lot.Name.ToLowerInvariant()}")
        {
            Note = Sentences(
                lot.Note,
                broken.Length > 0 ? $"Grey is ruled out by {broken}." : null,
                hasNoChoice && lot.Note is null ? "Only the optimum is allowed." : null,
                lot.Pack is null ? null : "Only whole packs can be ordered."
            ),
            Warnings = view.Names.Plain(view.Best.ProofWarnings()),
            IsFlat = Numbers.AreAlike(sums) || hasNoChoice,
        };
        canvas.X(lot.Name, lot.Unit, lot.Range with { Min = 0 });
        canvas.Y("Cost", MoneyPerTime, height);
        canvas.Shaded(NotAllowed, samples.Barred.Select(gap => gap.Min == lot.Range.Min ? gap with { Min = 0 } : gap), height);
        if (isAllowed.Contains(false))
            canvas.Faint(lots.Zip(sums));
        LineSeries sum = canvas.Line("Sum", lots.Select((size, i) => (size, isAllowed[i] ? sums[i] : double.NaN)));
        sum.StrokeThickness = 3;
        if (lot.Pack is not null)
        {
            Canvas.Dot(sum, 3);
            sum.LineStyle = LineStyle.None;
        }

        foreach (var (name, values) in parts)
            canvas.Line(name, lots.Zip(values));
        if (lot.Note is null)
            canvas.Mark(view.Best.OptimumLabel(), lot.Best, sums[Array.IndexOf(lots, lot.Best)]);
        return canvas.Finish(parts.Count > 3 ? 430 : 390);
    }

    private static string? Sentences(params string?[] sentences) =>
        sentences.Any(sentence => sentence is not null) ? string.Join(' ', sentences.OfType<string>()) : null;
}
