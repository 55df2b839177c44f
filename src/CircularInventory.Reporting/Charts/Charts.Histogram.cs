using CircularInventory.Analysis;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;
using OxyPlot;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    /// <summary>How a figure of an uncertainty run is distributed, with its median, and the run's warnings under the title.</summary>
    /// <param name="sample">Such as <c>run.Optimum("Profit")</c> or <c>run.Regret</c>.</param>
    public static Chart Histogram(FigureSample sample) => DrawHistogram(sample, Vocabulary.General);

    /// <summary>The same, with the figure named in its model's own words, such as the labels of a formula model.</summary>
    /// <param name="run">The run.</param>
    /// <param name="sample">One of its samples, such as <c>run.Optimum("Profit")</c> or <c>run.Regret</c>.</param>
    public static Chart Histogram<TModel, TResult>(UncertaintyResult<TModel, TResult> run, FigureSample sample)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(run);
        return DrawHistogram(sample, Vocabulary.Of(run.Schema));
    }

    private static Chart DrawHistogram(FigureSample sample, Vocabulary names)
    {
        ArgumentNullException.ThrowIfNull(sample);
        double[] values = WithoutOutliers([.. sample.Values.Where(double.IsFinite)]);
        var (min, max) = Extent.Around(values, margin: 0);
        int bins = Math.Clamp((int)Math.Sqrt(values.Length), 5, 39) | 1;
        double step = (max - min) / bins;
        var shares = values
            .CountBy(value => Math.Min(bins - 1, (int)((value - min) / step)))
            .Select(bin => (bin.Key, Share: 100.0 * bin.Value / sample.Values.Count))
            .ToList();
        var height = new Extent(0, 1.08 * shares.Select(bin => bin.Share).DefaultIfEmpty(100).Max());

        string name = names.Label(sample.Name);
        var canvas = new Canvas($"{name} over {Numbers.Count(sample.Values.Count)} draws") { Warnings = names.Plain(sample.Warnings) };
        if (values.Length < sample.Values.Count)
            canvas.Note = $"{Numbers.Count(sample.Values.Count - values.Length)} infinite or far outlying values are not drawn.";
        canvas.X(name, sample.Unit, new(min - step / 2, max + step / 2));
        canvas.Y("Draws", "%", height);
        var bars = shares.Select(bin => (min + bin.Key * step, min + (bin.Key + 1) * step, 0.0, bin.Share));
        canvas.Boxes(null, Canvas.Colour(5), bars).StrokeColor = OxyColors.White;
        if (values.Length > 0 && double.IsFinite(sample.Quantile(0.5)))
            canvas.Rule("Median", sample.Quantile(0.5), height);
        return canvas.Finish();
    }

    // A few far outliers, such as lots near capacity, would squeeze all the rest into one bar.
    private static double[] WithoutOutliers(double[] sorted)
    {
        if (sorted.Length < 100)
            return sorted;
        var bulk = new Extent(sorted[sorted.Length / 100], sorted[^(1 + sorted.Length / 100)]);
        return bulk.Length > 0 ? Array.FindAll(sorted, bulk.Padded(1).Contains) : sorted;
    }
}
