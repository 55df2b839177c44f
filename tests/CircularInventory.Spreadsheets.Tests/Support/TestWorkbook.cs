using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Makes an xlsx workbook from XML, so that a test decides every detail of it.</summary>
public sealed record TestWorkbook(params string[] Sheets)
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>The number format of styles 1, 2 and so on: a code, or a built-in format's number.</summary>
    public object[] Formats { get; init; } = [];

    public string Texts { get; init; } = "";

    public string Settings { get; init; } = "";

    public int[] Hidden { get; init; } = [];

    public CompressionLevel Compression { get; init; }

    /// <summary>Changes the name and the content of each part.</summary>
    public Func<string, string> Rewrite { get; init; } = text => text;

    /// <summary>A sheet with a line for each row and commas between cells. A cell that starts with &lt; is XML.</summary>
    public static string Sheet(string lines, params string[] merged)
    {
        var rows = lines.Split('\n').Select(line => $"<row>{string.Concat(line.Split(',').Select(CellOf))}</row>");
        string ranges = string.Concat(merged.Select(range => $"<mergeCell ref='{range}'/>"));
        return $"<sheetData>{string.Concat(rows)}</sheetData><mergeCells>{ranges}</mergeCells>";
    }

    public static string Styled(double value, int style = 1) => FormattableString.Invariant($"<c s='{style}'><v>{value}</v></c>");

    public string SaveAs(string path)
    {
        File.Delete(path);
        using ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Create);
        string entries = string.Concat(
            Sheets.Select((_, i) => $"<sheet name='S{i}' r:id='s{i}' state='{(Hidden.Contains(i) ? "hidden" : "visible")}'/>")
        );
        var links = Sheets.Select((_, i) => Link($"s{i}", "worksheet", $"worksheets/sheet{i}.xml"));
        Add("_rels/.rels", $"<Relationships>{Link("b", "officeDocument", "xl/workbook.xml")}</Relationships>");
        Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'>{Settings}<sheets>{entries}</sheets></workbook>");
        string shared = Link("t", "sharedStrings", "sharedStrings.xml") + Link("f", "styles", "styles.xml");
        Add("xl/_rels/workbook.xml.rels", $"<Relationships>{string.Concat(links)}{shared}</Relationships>");
        foreach (var (i, sheet) in Sheets.Index())
            Add($"xl/worksheets/sheet{i}.xml", $"<worksheet xmlns='{Main}'>{sheet}</worksheet>");
        if (Texts.Length > 0)
            Add("xl/sharedStrings.xml", $"<sst xmlns='{Main}'>{Texts}</sst>");
        if (Formats.Length > 0)
            Add("xl/styles.xml", Styles());
        return path;

        void Add(string name, string content)
        {
            using var part = new StreamWriter(archive.CreateEntry(Rewrite(name), Compression).Open());
            part.Write(Rewrite(content));
        }
    }

    private static string Link(string id, string kind, string target) =>
        $"<Relationship Id='{id}' Type='{Links}/{kind}' Target='{target}'/>";

    private static string CellOf(string text) =>
        text switch
        {
            "" => "<c/>",
            ['<', ..] => text,
            _ when double.TryParse(text, CultureInfo.InvariantCulture, out _) => $"<c><v>{text}</v></c>",
            _ => $"<c t='inlineStr'><is><t xml:space='preserve'>{SecurityElement.Escape(text)}</t></is></c>",
        };

    private string Styles()
    {
        const int FirstCustom = 164;
        var codes = Formats.Select((format, i) =>
            format is string code ? $"<numFmt numFmtId='{FirstCustom + i}' formatCode='{SecurityElement.Escape(code)}'/>" : ""
        );
        var styles = Formats.Select((format, i) => $"<xf numFmtId='{format as int? ?? FirstCustom + i}'/>");
        return $"<styleSheet xmlns='{Main}'><numFmts>{string.Concat(codes)}</numFmts>"
            + $"<cellXfs><xf/>{string.Concat(styles)}</cellXfs></styleSheet>";
    }
}
