using System.Net;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Series;

namespace CircularInventory.Reporting.Tests;

/// <summary>Reads back what a chart or a page shows.</summary>
internal static partial class Drawn
{
    public static List<DataPoint> Points(this Chart chart, string title)
    {
        LineSeries line = chart.Plot.Series.OfType<LineSeries>().Single(series => series.Title == title);
        List<DataPoint> points = line.Points.FindAll(point => point.IsDefined());
        points.Should().NotBeEmpty();
        return points;
    }

    public static IList<RectangleBarItem> Boxes(this Chart chart, string? title) =>
        chart.Plot.Series.OfType<RectangleBarSeries>().Single(series => series.Title == title).Items;

    public static HeatMapSeries Map(this Chart chart) => chart.Plot.Series.OfType<HeatMapSeries>().Single();

    /// <summary>The words of a page or an SVG as one line, with a bar between the cells of a table.</summary>
    public static string Words(this string markup)
    {
        string text = Tag().Replace(Style().Replace(markup, "").Replace("</td><td", "</td>|<td", StringComparison.Ordinal), " ");
        return Space().Replace(WebUtility.HtmlDecode(text).Replace("\u200B", "", StringComparison.Ordinal), " ");
    }

    [GeneratedRegex("<style>.*?</style>", RegexOptions.Singleline)]
    private static partial Regex Style();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();
}
