using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Text as an xlsx workbook stores it: in runs, and with <c>_x0001_</c> for a character that XML cannot hold.</summary>
internal sealed partial class XlsxText
{
    // Enough for a cell at the limit with every character escaped. What is cut off here is still long enough to be refused.
    private const int MostKept = 7 * (Row.MostCellLength + 1);

    private readonly StringBuilder text = new();
    private readonly char[] chunk = new char[4096];

    public static string Escape(string text) => NeedsEscape().Replace(text, letter => $"_x{(int)letter.Value[0]:X4}_");

    public static string Unescape(string text) =>
        Escaped().Replace(text, code => $"{(char)int.Parse(code.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");

    /// <summary>Moves to the next element inside the one at a depth, which must not be empty, or else to that one's end.</summary>
    public static bool MoveInside(XmlReader xml, int depth)
    {
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                return true;
        }

        return false;
    }

    /// <summary>The content of the element that the reader is at, as it stands.</summary>
    public string Read(XmlReader xml)
    {
        text.Clear();
        Append(xml);
        return text.ToString();
    }

    /// <summary>The runs of a text, joined, without the guide to pronunciation that Japanese texts carry.</summary>
    public string ReadRich(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";

        text.Clear();
        int depth = xml.Depth;
        bool isGuide = false;
        while (MoveInside(xml, depth))
        {
            if (xml.Depth == depth + 1)
                isGuide = xml.LocalName == "rPh";
            if (xml.LocalName == "t" && !isGuide)
                Append(xml);
        }

        return Unescape(text.ToString());
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escaped();

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}[_\x00-\x08\x0B-\x1F\uFFFE\uFFFF])")]
    private static partial Regex NeedsEscape();

    private void Append(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return;

        int depth = xml.Depth;
        while (xml.Read() && xml.Depth > depth)
        {
            while (xml.HasValue && text.Length < MostKept && xml.ReadValueChunk(chunk, 0, chunk.Length) is > 0 and int count)
                text.Append(chunk, 0, count);
        }
    }
}
