using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Reads histories from texts in which a bar ends a line.</summary>
public abstract class HistoryFileTest : FileTest
{
    protected SalesHistory History(string lines, HistoryOptions? options = null) =>
        Spreadsheet.ReadHistory(Save(lines.Replace('|', '\n')), options);

    /// <summary>A workbook of sheets that are each a name, a colon and the lines.</summary>
    protected SalesHistory Workbook(string[] sheets, HistoryOptions? options = null)
    {
        string[][] parts = Array.ConvertAll(sheets, sheet => sheet.Split(':', 2));
        var book = new TestWorkbook([.. parts.Select(part => TestWorkbook.Sheet(part[1].Replace('|', '\n')))])
        {
            Rewrite = xml => parts.Index().Aggregate(xml, (text, each) => text.Replace($"name='S{each.Index}'", $"name='{each.Item[0]}'")),
        };
        return Spreadsheet.ReadHistory(Save(book), options);
    }

    protected string Second(string lines)
    {
        File.WriteAllText(PathOf("second.csv"), lines.Replace('|', '\n'));
        return PathOf("second.csv");
    }

    protected SpreadsheetException Refused(string lines, HistoryOptions? options = null) =>
        Assert.Throws<SpreadsheetException>(() => History(lines, options));

    protected static IEnumerable<NoticeCode> Codes(SalesHistory history) => history.CodedNotices.Select(notice => notice.Code);

    /// <summary>Each item with its sales, and any returns after a minus, as in "a 1 ? 3 - 0 0 1|b 4 5 6".</summary>
    protected static string Figures(SalesHistory history)
    {
        static string Show(IEnumerable<double?> figures) =>
            string.Join(' ', figures.Select(figure => figure is null ? "?" : FormattableString.Invariant($"{figure}")));
        return string.Join(
            '|',
            history.Items.Select(item =>
                item.Error ?? $"{item.Id} {Show(item.Sales)}{(item.Returns.Count > 0 ? $" - {Show(item.Returns)}" : "")}"
            )
        );
    }
}
