using CircularInventory.Analysis;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    private const string NoAnswer = "No answer";

    /// <summary>Figures against the values of a sweep. Failed points are shaded, and infinite ones marked at the top.</summary>
    /// <param name="sweep">The sweep.</param>
    /// <param name="figures">The names of figures that share a unit. With none, the objective.</param>
    /// <exception cref="ArgumentException">A name is wrong, or the figures are not numbers of one unit.</exception>
    public static Chart Sweep<TModel, TResult>(SweepResult<TModel, TResult> sweep, params string[] figures)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(sweep);
        Figure<TResult>[] shown = figures is null or [] ? [sweep.Schema.Objective] : [.. figures.Select(sweep.Schema.GetFigure)];
        if (!Array.TrueForAll(shown, figure => figure.IsNumber && figure.Unit == shown[0].Unit))
        {
            throw new ArgumentException(
                $"{string.Join(", ", shown.AsEnumerable())} cannot share an axis: they must be numbers of one unit.",
                nameof(figures)
            );
        }

        var points = sweep
            .Axis.Values.Zip(sweep.Outcomes, (x, outcome) => (X: x, outcome.Result))
            .Where(point => double.IsFinite(point.X))
            .OrderBy(point => point.X)
            .ToList();
        double[] x = [.. points.Select(point => point.X)];
        double[][] lines =
        [
            .. shown.Select(figure =>
                points.Select(point => (point.Result is null ? null : figure.GetNumber(point.Result)) ?? double.NaN).ToArray()
            ),
        ];
        bool hasInfinite = lines.Any(line => line.Any(double.IsPositiveInfinity));
        var (width, height) = (Canvas.Span(x, margin: 0.03), Canvas.Span(lines.SelectMany(line => line), hasInfinite ? 0.2 : 0.06));
        string subject = Labels.Words(
            shown.Select(figure => figure.Name.Split('.')[^1]).Distinct().ToList() is [var common] && shown.Length > 1
                ? common
                : shown[0].Name
        );

        var canvas = new Canvas($"{subject} against {Name(sweep.Axis, lowerCase: true)}");
        canvas.X(Name(sweep.Axis), sweep.Axis.Unit, width);
        canvas.Y(subject, shown[0].Unit, height);
        double[] edges = Edges(x, width);
        canvas.Boxes(
            NoAnswer,
            Canvas.Shade,
            Canvas
                .Runs(x.Length, i => points[i].Result is null)
                .Select(run => (edges[run.First], edges[run.Last + 1], height.Min, height.Max))
        );
        foreach (var (figure, values) in shown.Zip(lines))
        {
            LineSeries line = canvas.Line(Labels.Words(figure.Name), x.Zip(values));
            if (x.Length <= 30 || Canvas.Runs(x.Length, i => double.IsFinite(values[i])).Any(run => run.First == run.Last))
                Dotted(line);
        }

        canvas.Marks(
            "Infinite",
            MarkerType.Triangle,
            Canvas.Colour(4),
            x.Where((_, i) => lines.Any(line => double.IsPositiveInfinity(line[i])))
                .Select(value => (value, height.Max - 0.04 * (height.Max - height.Min)))
        );
        return canvas.Finish();
    }

    /// <summary>Which choice wins at each point of a grid.</summary>
    /// <param name="grid">The grid.</param>
    /// <param name="choice">Names the winner in a result, or null for the model's own regime or cheaper option.</param>
    /// <exception cref="ArgumentException">The model makes no choice, and none is given.</exception>
    public static Chart ChoiceMap<TModel, TResult>(GridResult<TModel, TResult> grid, Func<TResult, string>? choice = null)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(grid);
        choice ??= grid.Schema.Choice is { } own
            ? result => Labels.Words($"{own.GetValue(result)}")
            : throw new ArgumentException(
                $"A {typeof(TModel).Name} chooses no option or regime, so give a choice of your own.",
                nameof(choice)
            );

        var (across, xEdges) = Cells(grid.First);
        var (up, yEdges) = Cells(grid.Second);
        string?[][] winners =
        [
            .. up.Select(j => across.Select(i => grid[i, j].Result is { } result ? choice(result) ?? "" : null).ToArray()),
        ];
        var canvas = new Canvas("Which choice wins");
        canvas.X(Name(grid.First), grid.First.Unit, (xEdges[0], xEdges[^1]));
        canvas.Y(Name(grid.Second), grid.Second.Unit, (yEdges[0], yEdges[^1]));
        foreach (
            var (n, winner) in winners
                .SelectMany(row => row)
                .OfType<string?>()
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Append(null)
                .Index()
        )
        {
            // Blue and orange come first, as they also differ in lightness.
            canvas.Boxes(
                Labels.ForChart(winner ?? NoAnswer),
                winner is null
                    ? Canvas.Shade
                    : Canvas.Colour(
                        n switch
                        {
                            1 => 4,
                            4 => 1,
                            _ => n,
                        }
                    ),
                winners.SelectMany(
                    (row, j) =>
                        Canvas
                            .Runs(row.Length, i => row[i] == winner)
                            .Select(run => (xEdges[run.First], xEdges[run.Last + 1], yEdges[j], yEdges[j + 1]))
                )
            );
        }

        return canvas.Finish();

        static (int[] Order, double[] Edges) Cells(SweepAxis axis)
        {
            int[] order =
            [
                .. Enumerable.Range(0, axis.Values.Count).Where(i => double.IsFinite(axis.Values[i])).OrderBy(i => axis.Values[i]),
            ];
            double[] sorted = [.. order.Select(i => axis.Values[i])];
            return (order, Edges(sorted, Canvas.Span(sorted, margin: 0.5 / Math.Max(1, sorted.Length - 1))));
        }
    }

    /// <summary>The parameters that move a figure most, as bars from its base value to its value at either end of the swing.</summary>
    /// <param name="ranking">What <c>RankParameters</c> returns.</param>
    /// <param name="figure">The figure's name, or null for the objective.</param>
    /// <param name="count">The most parameters to show, from 1 to 100.</param>
    /// <exception cref="ArgumentException">The name or the count is wrong.</exception>
    public static Chart Tornado<TModel, TResult>(ParameterRanking<TModel, TResult> ranking, string? figure = null, int count = 8)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(ranking);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, 100);
        Figure<TResult> shown = figure is null ? ranking.Schema.Objective : ranking.Schema.GetFigure(figure);
        var effects = ranking.Effects(figure).Where(effect => effect.Range(figure) > 0).Take(count).Reverse().ToList();
        double basis = shown.GetNumber(ranking.BaseCase) ?? double.NaN;
        double[][] ends =
        [
            [.. effects.Select(effect => End(effect.Low))],
            [.. effects.Select(effect => End(effect.High))],
        ];
        var width = Canvas.Span(ends.SelectMany(end => end).Append(basis));

        string? note =
            effects.Count == 0 ? "No parameter moves this figure."
            : ends.Any(end => end.Any(double.IsNaN)) ? "A missing bar had no answer."
            : double.IsInfinity(basis) || ends.Any(end => end.Any(double.IsInfinity)) ? "A bar that reaches the edge is infinite."
            : null;
        var canvas = new Canvas($"What moves {Labels.Words(shown.Name).ToLowerInvariant()} most", note);
        canvas.X(Labels.Words(shown.Name), shown.Unit, width);
        LinearAxis names = canvas.Y("Parameter", "", (-0.6, Math.Max(effects.Count, 1) - 0.4));
        (names.MajorStep, names.MinorStep, names.MajorTickSize, names.FontSize) = (1, 1, 0, 12);
        names.LabelFormatter = row =>
            effects.ElementAtOrDefault((int)Math.Round(row)) is { } effect ? TwoLines(Labels.Words(effect.Parameter.Name)) : "";
        foreach (var (side, end) in ends.Index())
        {
            canvas.Boxes(
                $"{(side == 0 ? "−" : "+")}{Labels.Number(100 * ranking.Swing)} %",
                Canvas.Colour(4 * side),
                end.Index()
                    .Where(bar => !double.IsNaN(bar.Item + basis))
                    .Select(bar =>
                        (
                            Math.Clamp(basis, width.Min, width.Max),
                            Math.Clamp(bar.Item, width.Min, width.Max),
                            (double)bar.Index,
                            bar.Index + (side == 0 ? 0.34 : -0.34)
                        )
                    )
            );
        }

        if (double.IsFinite(basis))
            canvas.Rule("Base", basis, (names.Minimum, names.Maximum));
        return canvas.Finish(Math.Max(260, 130 + 36 * effects.Count));

        double End(Outcome<TResult> outcome) => (outcome.IsSolved ? shown.GetNumber(outcome.Result) : null) ?? double.NaN;

        static string TwoLines(string text) =>
            text.Length > 18 && text.LastIndexOf(' ', Math.Min(text.Length - 1, 20)) is > 0 and var at
                ? $"{text[..at]}\n{text[(at + 1)..]}"
                : text;
    }

    /// <summary>How a figure of an uncertainty run is distributed, with its median.</summary>
    /// <param name="sample">Such as <c>run.Optimum("Profit")</c> or <c>run.Regret</c>.</param>
    public static Chart Histogram(FigureSample sample)
    {
        ArgumentNullException.ThrowIfNull(sample);
        double[] values = [.. sample.Values.Where(double.IsFinite)];

        // A few far outliers, such as lots near capacity, would squeeze all the rest into one bar.
        if (values.Length >= 100 && (values[values.Length / 100], values[^(1 + values.Length / 100)]) is var (low, high) && high > low)
            values = Array.FindAll(values, value => value >= low - (high - low) && value <= high + (high - low));
        var (min, max) = Canvas.Span(values, margin: 0);
        int bins = Math.Clamp((int)Math.Sqrt(values.Length), 5, 39) | 1,
            omitted = sample.Values.Count - values.Length;
        double step = (max - min) / bins;
        var shares = values
            .CountBy(value => Math.Min(bins - 1, (int)((value - min) / step)))
            .Select(bin => (bin.Key, Share: 100.0 * bin.Value / sample.Values.Count))
            .ToList();
        (double, double) height = (0, 1.08 * shares.Select(bin => bin.Share).DefaultIfEmpty(100).Max());

        string name = Labels.Words(sample.Name);
        var canvas = new Canvas(
            $"{name} over {Labels.Number(sample.Values.Count)} draws",
            omitted > 0 ? $"{Labels.Number(omitted)} infinite or far outlying values are not drawn." : null
        );
        canvas.X(name, sample.Unit, (min - step / 2, max + step / 2));
        canvas.Y("Draws", "%", height);
        canvas
            .Boxes(null, Canvas.Colour(5), shares.Select(bin => (min + bin.Key * step, min + (bin.Key + 1) * step, 0.0, bin.Share)))
            .StrokeColor = OxyColors.White;
        if (values.Length > 0 && double.IsFinite(sample.Quantile(0.5)))
            canvas.Rule("Median", sample.Quantile(0.5), height);
        return canvas.Finish();
    }

    // Only a parameter has a unit, so anything else may be the user's own label, and stays as typed.
    private static string Name(SweepAxis axis, bool lowerCase = false) =>
        axis.Unit.Length == 0 ? axis.Name
        : lowerCase ? Labels.Words(axis.Name).ToLowerInvariant()
        : Labels.Words(axis.Name);

    /// <summary>The borders of the cells around sorted values.</summary>
    private static double[] Edges(double[] sorted, (double Min, double Max) span) =>
        [span.Min, .. sorted.Zip(sorted.Skip(1), (a, b) => a + (b - a) / 2), span.Max];
}
