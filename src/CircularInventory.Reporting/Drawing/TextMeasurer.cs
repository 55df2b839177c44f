using OxyPlot;

namespace CircularInventory.Reporting.Drawing;

/// <summary>Estimates text sizes for a sans-serif font, since no font is loaded.</summary>
/// <remarks>OxyPlot takes a whole drawing surface as its measurer, and never draws on it.</remarks>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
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

    private static double EmsOf(char letter) =>
        letter switch
        {
            >= '\u2E80' => 1,
            'm' or 'M' or 'W' => 0.86,
            _ => 0.56,
        };
}
