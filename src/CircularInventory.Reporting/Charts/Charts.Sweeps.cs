using CircularInventory.Analysis;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;
using OxyPlot;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

public static partial class Charts
{
    private const string NoAnswer = "No answer";

    // Blue and orange come first, as they also differ in lightness.
    private static readonly int[] AreaColours = [0, 4, 2, 3, 1, 5, 6];

    /// <summary>Figures against the values of a sweep. Failed points are shaded, and infinite and unproven ones marked.</summary>
    /// <param name="sweep">The sweep. Each kind of its answers' warnings is shown under the title.</param>
    /// <param name="figures">The names of figures that share a unit. With none, the objective.</param>
    /// <exception cref="ArgumentException">A name is wrong, or the figures are not numbers of one unit.</exception>
    public static Chart Sweep<TModel, TResult>(SweepResult<TModel, TResult> sweep, params string[] figures)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Canvas canvas = SweepCanvas(sweep, figures);
        var names = Vocabulary.Of(sweep.Schema);
        canvas.Warnings = canvas.Warnings.Concat(
            from at in sweep.Outcomes.Zip(sweep.Axis.Values)
            from warning in at.First.Result?.Warnings ?? []
            group (Warning: warning, Value: at.Second) by warning.Code into kind
            where kind.Key != WarningCode.NotCertified
            select $"At {Numbers.Count(kind.Count())} of {Numbers.Count(sweep.Outcomes.Count)} values, "
                + $"such as {new Phrases(new()).Value(kind.First().Value, sweep.Axis.Unit)}: {names.Plain(kind.First().Warning.Message)}"
        );
        return canvas.Finish();
    }

    /// <summary>The total of a range of products against the values of a sweep, with a line at today's total.</summary>
    /// <param name="totals">The totals. Their warnings are shown under the title.</param>
    /// <param name="figure">The figure's name, or null for the first of the totals.</param>
    /// <exception cref="ArgumentException">The name is wrong.</exception>
    public static Chart Totals<TModel, TResult>(SweepTotals<TModel, TResult> totals, string? figure = null)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(totals);
        Figure<TResult> shown = figure is null ? totals.Figures[0] : totals.Schema.GetFigure(figure);
        IReadOnlyList<double?> sums = totals.Totals(shown.Name);
        (double X, double Y)[] points = [.. RisingOrder(totals.Axis).Select(i => (totals.Axis.Values[i], sums[i] ?? double.NaN))];
        Extent width = Extent.Around(points.Select(point => point.X), margin: 0.05);
        double today = totals.Today(shown.Name) ?? double.NaN;

        var names = Vocabulary.Of(totals.Schema);
        Canvas canvas = SimpleCharts.Lines(
            $"{names.Label(shown.Name)} against {names.InSentence(totals.Axis.Name)}",
            (names.Label(totals.Axis.Name), totals.Axis.Unit),
            (names.Label(shown.Name), shown.Unit),
            ("Total", points),
            ("Today", [(width.Min, today), (width.Max, today)])
        );
        Canvas.Dot(canvas.Plot.Series.OfType<LineSeries>().First());
        canvas.Warnings = names.Plain(totals.Warnings);
        return canvas.Finish();
    }

    /// <summary>Which choice wins at each point of a grid.</summary>
    /// <param name="grid">The grid. Its warnings are shown under the title.</param>
    /// <param name="choice">Names the winner in a result, or null for the model's own regime or cheaper option.</param>
    /// <exception cref="ArgumentException">The model makes no choice, and none is given.</exception>
    public static Chart ChoiceMap<TModel, TResult>(GridResult<TModel, TResult> grid, Func<TResult, string>? choice = null)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => DrawChoices(grid, choice).Finish();

    /// <summary>A sweep, with a rule at the model's own value.</summary>
    internal static Chart DrawSweep<TModel, TResult>(SweepResult<TModel, TResult> sweep, string[] figures, double own)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        Canvas canvas = SweepCanvas(sweep, figures);
        canvas.Rule("Your input", own, new(canvas.Plot.Axes[1].Minimum, canvas.Plot.Axes[1].Maximum));
        return canvas.Finish();
    }

    private static Canvas SweepCanvas<TModel, TResult>(
        SweepResult<TModel, TResult> sweep,
        string[] figures,
        string noAnswer = NoAnswer,
        int mostDotted = 30
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(sweep);
        Figure<TResult>[] shown = figures is null or [] ? [sweep.Schema.Objective] : [.. figures.Select(sweep.Schema.GetFigure)];
        if (!Array.TrueForAll(shown, figure => figure.IsNumber && figure.Unit == shown[0].Unit))
        {
            string all = Text.List(shown.Select(figure => figure.Name));
            throw new ArgumentException($"{all} cannot share an axis: they must be numbers of one unit.", nameof(figures));
        }

        int[] order = RisingOrder(sweep.Axis);
        double[] x = [.. order.Select(i => sweep.Axis.Values[i])];
        double[][] lines = [.. shown.Select(figure => order.Select(i => NumberIn(sweep.Outcomes[i], figure)).ToArray())];
        bool hasInfinite = lines.Any(line => line.Any(double.IsPositiveInfinity));
        Extent width = Extent.Around(x, margin: 0.03);
        Extent height = Extent.Around(lines.SelectMany(line => line), hasInfinite ? 0.2 : 0.06);

        var names = Vocabulary.Of(sweep.Schema);
        string[] endings = [.. shown.Select(figure => figure.Name.Split('.')[^1]).Distinct()];
        string subject = endings.Length == 1 && shown.Length > 1 ? Labels.Words(endings[0]) : names.Label(shown[0].Name);
        var canvas = new Canvas($"{subject} against {names.InSentence(sweep.Axis.Name)}")
        {
            Warnings = names.Plain(sweep.Warnings),
            IsFlat = lines.All(Numbers.AreAlike),
        };
        canvas.X(names.Label(sweep.Axis.Name), sweep.Axis.Unit, width);
        canvas.Y(subject, shown[0].Unit, height);
        double[] edges = width.Cells(x);
        var failures = Extent.Runs(x.Length, i => !sweep.Outcomes[order[i]].IsSolved);
        canvas.Shaded(noAnswer, failures.Select(run => new Extent(edges[run.First], edges[run.Last + 1])), height);
        foreach (var (figure, values) in shown.Zip(lines))
        {
            LineSeries line = canvas.Line(names.Label(figure.Name), x.Zip(values));
            if (x.Length <= mostDotted || Extent.Runs(x.Length, i => double.IsFinite(values[i])).Any(run => run.First == run.Last))
                Canvas.Dot(line);
        }

        IEnumerable<double> infinite = x.Where((_, i) => lines.Any(line => double.IsPositiveInfinity(line[i])));
        canvas.Marks("Infinite", MarkerType.Triangle, Canvas.Colour(4), infinite.Select(at => (at, height.Max - 0.04 * height.Length)));
        canvas.MarkUnproven(lines.SelectMany(line => order.Select((at, i) => (x[i], line[i], (IResult?)sweep.Outcomes[at].Result))));
        return canvas;
    }

    internal static Canvas DrawChoices<TModel, TResult>(GridResult<TModel, TResult> grid, Func<TResult, string>? choice)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentNullException.ThrowIfNull(grid);
        if (choice is null && grid.Schema.Choice is { } own)
            choice = result => Labels.Words($"{own.GetValue(result)}");
        if (choice is null)
        {
            string model = typeof(TModel).Name;
            throw new ArgumentException($"A {model} chooses no option or regime, so give a choice of your own.", nameof(choice));
        }

        int[] across = RisingOrder(grid.First);
        double[] xEdges = CellEdges(grid.First);
        double[] yEdges = CellEdges(grid.Second);
        string?[][] rows = [.. RisingOrder(grid.Second).Select(j => across.Select(i => WinnerOf(grid[i, j])).ToArray())];
        string[] winners = [.. rows.SelectMany(row => row).OfType<string>().Distinct().Order(StringComparer.Ordinal)];

        var names = Vocabulary.Of(grid.Schema);
        var canvas = new Canvas("Which choice wins") { Warnings = names.Plain(grid.Warnings), IsFlat = winners.Length < 2 };
        canvas.X(names.Label(grid.First.Name), grid.First.Unit, new(xEdges[0], xEdges[^1]));
        canvas.Y(names.Label(grid.Second.Name), grid.Second.Unit, new(yEdges[0], yEdges[^1]));
        foreach (var (n, winner) in winners.Index())
            canvas.Boxes(Labels.ForChart(winner), Canvas.Colour(AreaColours[n % AreaColours.Length]), AreaOf(winner));
        canvas.Boxes(NoAnswer, Canvas.Shade, AreaOf(null));
        return canvas;

        string? WinnerOf(Outcome<TResult> outcome) => outcome.IsSolved ? choice(outcome.Result) ?? "" : null;

        IEnumerable<(double, double, double, double)> AreaOf(string? winner) =>
            from row in rows.Index()
            from run in Extent.Runs(row.Item.Length, i => row.Item[i] == winner)
            select (xEdges[run.First], xEdges[run.Last + 1], yEdges[row.Index], yEdges[row.Index + 1]);
    }

    private static double NumberIn<TResult>(Outcome<TResult> outcome, Figure<TResult> figure)
        where TResult : class => outcome.IsSolved ? figure.GetNumber(outcome.Result) ?? double.NaN : double.NaN;

    private static int[] RisingOrder(SweepAxis axis) =>
        [.. Enumerable.Range(0, axis.Values.Count).Where(i => double.IsFinite(axis.Values[i])).OrderBy(i => axis.Values[i])];

    private static double[] CellEdges(SweepAxis axis)
    {
        double[] sorted = [.. axis.Values.Where(double.IsFinite).Order()];
        return Extent.Around(sorted, margin: 0.5 / Math.Max(1, sorted.Length - 1)).Cells(sorted);
    }
}
