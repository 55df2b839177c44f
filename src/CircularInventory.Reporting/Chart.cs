using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;
using OxyPlot;
using OxyPlot.Axes;

namespace CircularInventory.Reporting;

/// <summary>A chart, to export as SVG or to restyle first. Not safe to share between threads.</summary>
public sealed class Chart
{
    private const double HeadingMargin = 32;

    internal Chart(PlotModel plot, double height) => (Plot, Height) = (plot, height);

    /// <summary>The OxyPlot model. Changes to it show in the SVG, and any OxyPlot view can display it.</summary>
    public PlotModel Plot { get; }

    internal double Height { get; }

    /// <summary>How to read the chart. It leads the subtitle.</summary>
    internal string? Note { get; init; }

    /// <summary>The warnings of the analysis that the chart shows. They end the subtitle.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether nothing in the chart changes by enough to be worth a place on a page.</summary>
    internal bool IsFlat { get; init; }

    /// <summary>Puts the names of your own units on the axes, in place of money, time and units, and returns this chart.</summary>
    /// <param name="units">The names.</param>
    public Chart NameUnits(UnitNames units)
    {
        ArgumentNullException.ThrowIfNull(units);
        foreach (Axis axis in Plot.Axes.Where(axis => axis.Unit is not null))
            axis.Unit = Labels.ForChart(units.Rename(axis.Unit));
        return this;
    }

    /// <summary>The chart as an SVG document that loads nothing from outside.</summary>
    /// <param name="width">The width in pixels, from 200 to 20,000.</param>
    /// <param name="height">The height in pixels within the same limits, or null for one that suits the chart.</param>
    public string ToSvg(double width = 640, double? height = null)
    {
        CheckSize(width, nameof(width));
        CheckSize(height ?? Height, nameof(height));
        string? title = Plot.Title;
        string? subtitle = Plot.Subtitle;
        try
        {
            Plot.Title = Wrapped(title, Plot.TitleFontSize, width);
            Plot.Subtitle = Wrapped(subtitle, Plot.SubtitleFontSize, width);
            double extra = ExtraLines(Plot.Title) * Plot.TitleFontSize + ExtraLines(Plot.Subtitle) * Plot.SubtitleFontSize;
            string svg = Render(width, height ?? Height + extra, title, idPrefix: null);

            // The mark lets a later chart replace this one's file.
            return svg.Insert(svg.IndexOf('>', StringComparison.Ordinal) + 1, "<!-- CircularInventory Chart -->");
        }
        finally
        {
            Plot.Title = title;
            Plot.Subtitle = subtitle;
        }
    }

    /// <summary>The SVG element, with its ids prefixed so that several can share a page. With no prefix, its content gives one.</summary>
    internal string Render(double width, double height, string? description, string? idPrefix)
    {
        var exporter = new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new TextMeasurer(),
        };
        string exported = exporter.ExportToString(Plot);
        idPrefix ??= $"c{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(exported)), 0, 4)}-";
        XElement svg = XElement.Parse(exported);

        // OxyPlot draws its own failure into the picture instead of throwing it.
        if (Plot.GetLastPlotException() is { } failure)
            throw new InvalidOperationException($"The chart cannot be drawn: {failure.Message}", failure);

        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", description?.Replace('\n', ' ')));
        foreach (XAttribute link in svg.Descendants().Attributes())
        {
            if (link.Name == "id")
                link.Value = idPrefix + link.Value;
            else if (link.Name == "clip-path")
                link.Value = link.Value.Replace("#", "#" + idPrefix, StringComparison.Ordinal);
        }

        return svg.ToString(SaveOptions.DisableFormatting).Replace(Labels.MarkupBreak, "", StringComparison.Ordinal);
    }

    private static string? Wrapped(string? text, double fontSize, double width) =>
        text is null ? null : TextMeasurer.Wrap(text, fontSize, width - HeadingMargin);

    private static int ExtraLines(string? text) => text?.Count(letter => letter == '\n') ?? 0;

    private static void CheckSize(double pixels, string name)
    {
        if (pixels is not (>= 200 and <= 20_000))
            throw new ArgumentOutOfRangeException(name, "A chart's size must be from 200 to 20,000 pixels.");
    }
}
