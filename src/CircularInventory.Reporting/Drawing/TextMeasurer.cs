using OxyPlot;

namespace CircularInventory.Reporting;

/// <summary>Estimates text sizes for a sans-serif font, since no font is loaded.</summary>
internal sealed class TextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    public static double Width(string line, double fontSize) => line.Sum(EmsOf) * fontSize;

    /// <summary>Breaks text at spaces into lines that fit a width, as SVG cannot.</summary>
    public static string Wrap(string text, double fontSize, double width)
    {
        List<string> lines = [];
        foreach (string paragraph in text.Split('\n'))
        {
            string[] words = paragraph.Split(' ');
            lines.Add(words[0]);
            foreach (string word in words.Skip(1))
            {
                if (Width($"{lines[^1]} {word}", fontSize) <= width)
                    lines[^1] += " " + word;
                else
                    lines.Add(word);
            }
        }

        return string.Join('\n', lines);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        string[] lines = (text ?? "").Split('\n');
        return new(lines.Max(line => Width(line, fontSize)), lines.Length * fontSize * 1.02);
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

    private static double EmsOf(char letter) =>
        letter switch
        {
            >= '\u2E80' => 1,
            'm' or 'M' or 'W' => 0.86,
            _ => 0.56,
        };
}
