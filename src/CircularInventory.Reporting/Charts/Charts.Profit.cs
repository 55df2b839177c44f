using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Models;
using CircularInventory.Reporting.Wording;
using OxyPlot;

namespace CircularInventory.Reporting;

/// <summary>One call for each chart. A chart of a model solves it, and throws what <c>Solve</c> throws.</summary>
public static partial class Charts
{
    private const string MoneyPerTime = "money/time";
    private const string NotAllowed = "Not allowed";

    /// <summary>
    /// Profit with the best lot at each allowed index, with the optimum, other peaks and the regime threshold marked. Where the limits
    /// allow little, the chart closes in on that.
    /// </summary>
    /// <param name="model">A remanufacturing, dual-market or WEEE model.</param>
    public static Chart ProfitByCircularity<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        ArgumentNullException.ThrowIfNull(model);
        const double SameIndex = 1e-9;
        ModelView<TModel, TResult> view = ModelViews.Of(model);
        TResult best = view.Best;
        var window = IndexWindow.Of(model, best);
        Samples<TResult> profile = IndexWindow.Profile(model, best, window.Shown, 251);
        double[] profits = [.. profile.Points.Select(point => point.Value?.Profit).OfType<double>().Append(best.Profit).Order()];

        // Under a cap, profit can plunge at the edge of a stretch, which would flatten everything else.
        double usual = profits[profits.Length / 10];
        double floor = Numbers.AreAlike([usual, best.Profit]) ? profits[0] : best.Profit - 4 * (best.Profit - usual);
        Extent height = Extent.Around(profits.Where(profit => profit >= floor));

        var canvas = new Canvas("Profit against circularity")
        {
            Note = window.Note,
            Warnings = view.Names.Plain(best.ProofWarnings()),
            IsFlat = window.IsFixed || Numbers.AreAlike(profits),
        };
        canvas.X("Circularity", "index", window.Axis);
        canvas.Y("Profit", MoneyPerTime, height);
        canvas.Shaded(NotAllowed, profile.Barred, height);
        canvas.Line("Profit", BrokenAtRegimes(profile, model.Schema.Choice));
        if (view.RegimeThreshold is { } threshold && window.Shown.Contains(threshold))
            canvas.Rule("Regime threshold", threshold, height);
        IEnumerable<(double, double)> otherPeaks =
            from peak in best.Candidates
            where peak.IsLocalMaximum && Math.Abs(peak.Circularity - best.Circularity) > SameIndex
            where window.Shown.Contains(peak.Circularity) && height.Contains(peak.Profit)
            select (peak.Circularity, peak.Profit);
        canvas.Marks("Other peaks", MarkerType.Circle, OxyColors.White, otherPeaks);
        canvas.Mark(best.OptimumLabel(), best.Circularity, best.Profit);
        return canvas.Finish();
    }

    // Profit jumps where the regime changes, and a line across the jump would show profits that no policy earns.
    private static IEnumerable<(double, double)> BrokenAtRegimes<TResult>(Samples<TResult> profile, Figure<TResult>? regime)
        where TResult : CircularityResult
    {
        TResult? before = null;
        foreach (var (x, at) in profile.Points)
        {
            if (before is not null && at is not null && !Equals(regime?.GetValue(before), regime?.GetValue(at)))
                yield return (x, double.NaN);
            yield return (x, at?.Profit ?? double.NaN);
            before = at;
        }
    }
}
