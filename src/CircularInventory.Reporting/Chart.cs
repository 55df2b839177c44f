using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;

namespace CircularInventory.Reporting;

/// <summary>A chart, to export as SVG or to restyle first. Not safe to share between threads.</summary>
public sealed class Chart
{
    internal Chart(PlotModel plot, double height) => (Plot, Height) = (plot, height);

    /// <summary>The OxyPlot model. Changes to it show in the SVG, and any OxyPlot view can display it.</summary>
    public PlotModel Plot { get; }

    internal double Height { get; }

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
        return Render(width, height ?? Height, Plot.Title, "");

        static void CheckSize(double pixels, string name)
        {
            if (pixels is not (>= 200 and <= 20_000))
                throw new ArgumentOutOfRangeException(name, "A chart's size must be from 200 to 20,000 pixels.");
        }
    }

    /// <summary>The SVG element, with its ids prefixed so that several can share a page.</summary>
    internal string Render(double width, double height, string? description, string idPrefix)
    {
        var exporter = new SvgExporter
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new TextMeasurer(),
        };
        XElement svg = XElement.Parse(exporter.ExportToString(Plot));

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

    /// <summary>Estimates text sizes for a sans-serif font, since no font is loaded.</summary>
    private sealed class TextMeasurer : RenderContextBase
    {
        public override int ClipCount => 0;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            string[] lines = (text ?? "").Split('\n');
            return new(lines.Max(line => line.Sum(letter => letter >= '\u2E80' ? 1 : 0.56)) * fontSize, lines.Length * fontSize * 1.02);
        }

        public override void DrawLine(
            IList<ScreenPoint> points,
            OxyColor stroke,
            double thickness,
            EdgeRenderingMode edgeRenderingMode,
            double[] dashArray,
            LineJoin lineJoin
        ) => throw new NotSupportedException();

        public override void DrawPolygon(
            IList<ScreenPoint> points,
            OxyColor fill,
            OxyColor stroke,
            double thickness,
            EdgeRenderingMode edgeRenderingMode,
            double[] dashArray,
            LineJoin lineJoin
        ) => throw new NotSupportedException();

        public override void DrawText(
            ScreenPoint p,
            string text,
            OxyColor fill,
            string fontFamily,
            double fontSize,
            double fontWeight,
            double rotation,
            HorizontalAlignment horizontalAlignment,
            VerticalAlignment verticalAlignment,
            OxySize? maxSize
        ) => throw new NotSupportedException();

        public override void PushClip(OxyRect clippingRectangle) => throw new NotSupportedException();

        public override void PopClip() => throw new NotSupportedException();
    }
}
