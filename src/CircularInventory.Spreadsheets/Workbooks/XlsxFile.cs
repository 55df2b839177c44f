using System.Xml;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Workbooks;

/// <summary>Finds the sheets of an xlsx workbook, and what their cells refer to.</summary>
/// <remarks>
/// ExcelDataReader, which reads xls here, would give a formula without a value as empty, ignore <c>date1904="true"</c>, find no rows in
/// strict workbooks, and give numbers for texts whose part has an unusual name.
/// </remarks>
internal static class XlsxFile
{
    private static readonly Damage Damage = new(
        "The file is a zip archive, but not an xlsx workbook that can be read. It may be damaged, or be an ods or xlsb file; "
            + "save it again as xlsx or CSV."
    );

    public static List<Table> Open(Stream file, int mostColumns, CancellationToken cancellationToken) =>
        Damage.Guard(() => Sheets(new(file, cancellationToken), mostColumns, cancellationToken));

    private static List<Table> Sheets(XlsxPackage package, int mostColumns, CancellationToken cancellationToken)
    {
        string book = package.LinksOf("").Find(link => link.Kind == "officeDocument")?.Part ?? "xl/workbook.xml";
        List<XlsxLink> links = package.LinksOf(book);
        var sheetParts = links.Where(link => link.Kind == "worksheet").DistinctBy(link => link.Id).ToDictionary(link => link.Id);
        List<(string Name, bool IsHidden, string Part)> sheets = [];
        bool countsFrom1904 = false;
        bool awaitsCalculation = false;
        foreach (XmlReader element in package.ElementsOf(book))
        {
            if (element.LocalName == "workbookPr")
                countsFrom1904 |= IsTrue(element["date1904"]);
            else if (element.LocalName == "calcPr")
                awaitsCalculation = IsTrue(element["fullCalcOnLoad"]);
            else if (element.LocalName == "sheet" && sheetParts.TryGetValue(LinkId(element), out XlsxLink? link))
                sheets.Add((element["name"] ?? "", element["state"] is "hidden" or "veryHidden", link.Part));
        }

        if (sheets.Count == 0)
            throw new InvalidDataException("The workbook lists no sheet of cells.");

        // Rows stream, so a checksum that was compared at a sheet's end would come after its wrong rows.
        foreach (var (_, _, part) in sheets)
            package.Verify(part);

        string texts = links.Find(link => link.Kind == "sharedStrings")?.Part ?? "xl/sharedStrings.xml";
        string styles = links.Find(link => link.Kind == "styles")?.Part ?? "xl/styles.xml";
        var cells = new XlsxCells(Texts(package, texts, cancellationToken), Formats(package, styles), countsFrom1904, awaitsCalculation);
        return sheets.ConvertAll(sheet => new Table(
            Damage.GuardRows(new XlsxSheet(package, sheet.Part, cells, mostColumns, cancellationToken).Rows()),
            new(),
            sheet.Name,
            sheet.IsHidden
        ));
    }

    public static bool IsTrue(string? flag) => flag?.Trim().ToUpperInvariant() is "1" or "TRUE" or "ON";

    // The attribute's namespace differs between strict and transitional workbooks.
    private static string LinkId(XmlReader sheet)
    {
        string id = "";
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                id = sheet.Value;
        }

        sheet.MoveToElement();
        return id;
    }

    private static List<string> Texts(XlsxPackage package, string part, CancellationToken cancellationToken)
    {
        var reader = new XlsxText();
        List<string> texts = [];
        foreach (XmlReader item in package.ElementsOf(part).Where(element => element.LocalName == "si"))
        {
            cancellationToken.ThrowIfCancellationRequested();
            texts.Add(reader.ReadRich(item));
        }

        return texts;
    }

    /// <summary>The number format of each cell style.</summary>
    private static List<CellFormat?> Formats(XlsxPackage package, string part)
    {
        Dictionary<int, CellFormat?> byId = [];
        List<int> ids = [];
        string list = "";
        foreach (XmlReader element in package.ElementsOf(part))
        {
            if (element.Depth == 1)
                list = element.LocalName;
            else if (list == "numFmts" && element.LocalName == "numFmt")
                byId[XmlConvert.ToInt32(element["numFmtId"] ?? "0")] = BuiltInFormats.Custom(element["formatCode"]);
            else if (list == "cellXfs" && element.LocalName == "xf")
                ids.Add(XmlConvert.ToInt32(element["numFmtId"] ?? "0"));
        }

        foreach (int id in ids.Distinct())
            byId.TryAdd(id, BuiltInFormats.Find(id));
        return ids.ConvertAll(id => byId[id]);
    }
}
