using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace CircularInventory.Reporting;

/// <summary>A plot in the house style, and the marks that charts share.</summary>
internal sealed class Canvas
{
    public static readonly OxyColor Ink = OxyColor.Parse("#222222"),
        Shade = OxyColor.Parse("#DDDDDD");

    // Okabe and Ito's colours, which readers with any common colour blindness can tell apart. Lines differ by their dashes too.
    private static readonly OxyColor[] Colours =
    [
        .. ((string[])["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#555555"]).Select(OxyColor.Parse),
    ];
    private static readonly double[]?[] Dashes = [null, [8, 4], [12, 3, 3, 3], [3, 3]];

    private int lines;

    public Canvas(string title, string? note = null)
    {
        Plot = new()
        {
            Title = Labels.ForChart(title),
            Subtitle = note,
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            TextColor = Ink,
            Background = OxyColors.White,
            PlotAreaBorderColor = OxyColor.Parse("#999999"),
            Padding = new(6, 10, 22, 6),
        };
        Plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 12,
                LegendSymbolLength = 26,
                LegendItemSpacing = 14,
                LegendLineSpacing = 5,
                LegendPadding = 5,
            }
        );
    }

    public PlotModel Plot { get; }

    public static OxyColor Colour(int index) => Colours[index % Colours.Length];

    /// <summary>A range that holds the finite values with a margin, and has some width even when they are all alike.</summary>
    public static (double Min, double Max) Span(IEnumerable<double> values, double margin = 0.06)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty(0)];
        double min = finite.Min(),
            max = finite.Max(),
            size = Math.Max(Math.Abs(min), Math.Abs(max));
        double pad =
            max - min > 1e-7 * size ? margin * (max - min)
            : size > 0 ? 0.1 * size
            : 1;
        return (min == 0 && max > 0 ? 0 : min - pad, max + pad);
    }

    public static T Styled<T>(T axis, AxisPosition position, string title, string unit, (double Min, double Max) range)
        where T : Axis
    {
        bool across = position == AxisPosition.Bottom;
        (axis.Position, axis.Title, axis.Unit, axis.Minimum, axis.Maximum) = (
            position,
            Labels.ForChart(title),
            unit.Length > 0 ? unit : null,
            range.Min,
            range.Max
        );
        (axis.TitleFormatString, axis.LabelFormatter, axis.ClipTitle, axis.MinorTickSize, axis.AxisTitleDistance) = (
            "{0} ({1})",
            Labels.Tick,
            false,
            0,
            across ? 8 : 15
        );
        axis.IntervalLength = across ? Math.Max(48, 8 * Labels.Number(Math.Max(Math.Abs(range.Min), Math.Abs(range.Max))).Length) : 36;
        return axis;
    }

    public LinearAxis X(string title, string unit, (double Min, double Max) range) =>
        Add(Styled(new LinearAxis(), AxisPosition.Bottom, title, unit, range));

    public LinearAxis Y(string title, string unit, (double Min, double Max) range) =>
        Add(
            Styled(
                new LinearAxis { MajorGridlineStyle = LineStyle.Solid, MajorGridlineColor = OxyColor.Parse("#EEEEEE") },
                AxisPosition.Left,
                title,
                unit,
                range
            )
        );

    public T Add<T>(T axis)
        where T : Axis
    {
        Plot.Axes.Add(axis);
        return axis;
    }

    /// <summary>The next line in the sequence of colours and dashes. It has a gap wherever a value is not finite.</summary>
    public LineSeries Line(string title, IEnumerable<(double X, double Y)> points)
    {
        var line = new LineSeries
        {
            Title = title,
            Color = Colour(lines),
            Dashes = Dashes[lines++ % Dashes.Length],
            StrokeThickness = 2,
            MinimumSegmentLength = 0,
        };
        line.Points.AddRange(points.Select(point => double.IsFinite(point.Y) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined));
        Plot.Series.Add(line);
        return line;
    }

    /// <summary>A thin upright line across the plot.</summary>
    public void Rule(string title, double x, (double Min, double Max) height) =>
        Plot.Series.Add(
            new LineSeries
            {
                Title = title,
                Color = Ink,
                Dashes = [2, 3],
                StrokeThickness = 1.2,
                Points = { new(x, height.Min), new(x, height.Max) },
            }
        );

    public void Marks(string title, MarkerType shape, OxyColor fill, IEnumerable<(double X, double Y)> points)
    {
        // Not a scatter series, which would take its colours from a heat map's scale and vanish.
        var marks = new LineSeries
        {
            Title = title,
            Color = OxyColors.Transparent,
            LineStyle = LineStyle.None,
            MarkerType = shape,
            MarkerSize = 5,
            MarkerFill = fill,
            MarkerStroke = Ink,
            MarkerStrokeThickness = 1.2,
        };
        marks.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        if (marks.Points.Count > 0)
            Plot.Series.Add(marks);
    }

    public RectangleBarSeries Boxes(string? title, OxyColor fill, IEnumerable<(double X0, double X1, double Y0, double Y1)> boxes)
    {
        var series = new RectangleBarSeries
        {
            Title = title,
            FillColor = fill,
            StrokeColor = fill,
            StrokeThickness = 0.5,
            LabelFormatString = null,
        };
        foreach (var (x0, x1, y0, y1) in boxes)
            series.Items.Add(new(x0, y0, x1, y1));
        if (series.Items.Count > 0)
            Plot.Series.Add(series);
        return series;
    }

    /// <summary>Shades each run of missing values, as far as the neighbours that have one.</summary>
    public void Gaps(
        string title,
        IReadOnlyList<double> x,
        Func<int, bool> isMissing,
        (double Min, double Max) width,
        (double Min, double Max) height
    ) =>
        Boxes(
            title,
            Shade,
            Runs(x.Count, isMissing)
                .Select(run =>
                    (
                        run.First > 0 ? x[run.First - 1] : width.Min,
                        run.Last < x.Count - 1 ? x[run.Last + 1] : width.Max,
                        height.Min,
                        height.Max
                    )
                )
        );

    /// <summary>The stretches of consecutive indices at which something holds.</summary>
    public static IEnumerable<(int First, int Last)> Runs(int count, Func<int, bool> holds)
    {
        for (int i = 0; i < count; i++)
        {
            int first = i;
            while (i < count && holds(i))
                i++;
            if (i > first)
                yield return (first, i - 1);
        }
    }

    public Chart Finish(double height = 380) => new(Plot, height);
}
