using System.Globalization;
using CircularInventory.Reporting.Wording;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace CircularInventory.Reporting.Drawing;

/// <summary>A plot in the house style, and the marks that charts share.</summary>
internal sealed class Canvas
{
    public static readonly OxyColor Ink = OxyColor.Parse("#222222");
    public static readonly OxyColor Shade = OxyColor.Parse("#DDDDDD");

    // Okabe and Ito's colours, which readers with any common colour blindness can tell apart. Lines differ by their dashes too.
    private static readonly OxyColor[] Colours =
    [
        .. ((string[])["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#555555"]).Select(OxyColor.Parse),
    ];
    private static readonly double[]?[] Dashes = [null, [8, 4], [12, 3, 3, 3], [3, 3]];

    private int lines;

    public Canvas(string title)
    {
        Plot = new()
        {
            Title = Labels.ForChart(title),
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            SubtitleFontSize = 12,
            TitlePadding = 11,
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

    /// <inheritdoc cref="Chart.Note"/>
    public string? Note { get; set; }

    /// <inheritdoc cref="Chart.Warnings"/>
    public IEnumerable<string> Warnings { get; set; } = [];

    /// <inheritdoc cref="Chart.IsFlat"/>
    public bool IsFlat { get; set; }

    public static OxyColor Colour(int index) => Colours[index % Colours.Length];

    public LinearAxis X(string title, string unit, Extent range) => Add(new NumberAxis().Styled(AxisPosition.Bottom, title, unit, range));

    public LinearAxis Y(string title, string unit, Extent range)
    {
        var axis = new NumberAxis { MajorGridlineStyle = LineStyle.Solid, MajorGridlineColor = OxyColor.Parse("#EEEEEE") };
        return Add(axis.Styled(AxisPosition.Left, title, unit, range));
    }

    /// <summary>An upright axis with a name at 0, 1, 2 and so on, for bars that lie on their side.</summary>
    public Extent Rows(IReadOnlyList<string> names)
    {
        const double FontSize = 12;
        const double NameWidth = 135;
        const int LongestName = 36;
        var range = new Extent(-0.6, Math.Max(names.Count, 1) - 0.4);
        LinearAxis axis = Y("", "", range);
        axis.Title = null;
        axis.MajorStep = 1;
        axis.MinorStep = 1;
        axis.MajorTickSize = 0;
        axis.FontSize = FontSize;
        axis.LabelFormatter = row =>
        {
            string name = Labels.Cut(names.ElementAtOrDefault((int)Math.Round(row)) ?? "", LongestName);
            return TextMeasurer.Wrap(Labels.Unmarked(name), FontSize, NameWidth);
        };
        return range;
    }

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
            Title = Labels.ForChart(title),
            Color = Colour(lines),
            Dashes = Dashes[lines++ % Dashes.Length],
            StrokeThickness = 2,
            MinimumSegmentLength = 0,
        };
        line.Points.AddRange(points.Select(point => double.IsFinite(point.Y) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined));
        Plot.Series.Add(line);
        return line;
    }

    /// <summary>A thin grey line without a name, for how a line would go on where it is not allowed.</summary>
    public void Faint(IEnumerable<(double X, double Y)> points)
    {
        var line = new LineSeries { Color = OxyColor.Parse("#888888"), StrokeThickness = 1 };
        line.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        Plot.Series.Add(line);
    }

    /// <summary>Puts a dot on each point of a line.</summary>
    public static void Dot(LineSeries line, double size = 2.5)
    {
        line.MarkerType = MarkerType.Circle;
        line.MarkerSize = size;
        line.MarkerFill = line.Color;
    }

    /// <summary>The one point that a chart is about, such as the optimum.</summary>
    public void Mark(string title, double x, double y) => Marks(title, MarkerType.Diamond, Colour(4), [(x, y)]);

    /// <summary>A thin upright line across the plot.</summary>
    public void Rule(string title, double x, Extent height) =>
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

    /// <summary>Shades stretches of the horizontal axis from bottom to top.</summary>
    public void Shaded(string title, IEnumerable<Extent> stretches, Extent height) =>
        Boxes(title, Shade, stretches.Select(stretch => (stretch.Min, stretch.Max, height.Min, height.Max)));

    public Chart Finish(double height = 380)
    {
        string[] warnings = [.. Warnings];
        string[] subtitle = [.. warnings.Select(warning => $"Warning: {warning}").Prepend(Note).OfType<string>().Select(Labels.Unmarked)];
        Plot.Subtitle = subtitle.Length > 0 ? string.Join('\n', subtitle) : null;
        return new(Plot, height)
        {
            Note = Note,
            Warnings = warnings,
            IsFlat = IsFlat,
        };
    }
}
