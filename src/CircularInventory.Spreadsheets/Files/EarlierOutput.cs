using System.Text;
using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets.Portfolios;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Files;

/// <summary>Tells from what a file holds which job wrote it: a table by its headings, and a page or other text by its mark.</summary>
/// <remarks>A CSV file has no place for a mark, and a spreadsheet program would drop one from a workbook.</remarks>
internal static partial class EarlierOutput
{
    private const int MarkedLength = 1000;

    // Pages have had this line since 0.1.0, and a mark only since 0.4.0.
    private const string PagePolicy = """content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">""";

    private static readonly (OutputKind? Kind, string[] Headings)[] Tables =
    [
        (OutputKind.Plan, ["Id", "ReorderPoint", "OrderQuantity", "DemandDeviation", "BacktestFillRate", "Rule", "Note"]),
        (OutputKind.EmissionPortfolio, PortfolioColumns.Emissions.Results(hasMoves: false)),
        (OutputKind.StockPortfolio, PortfolioColumns.Stock.Results(hasMoves: false)),
    ];

    /// <summary>The kind of a table, from its first two rows.</summary>
    public static OutputKind? KindOf(string[][] rows) =>
        rows switch
        {
            [["Id", "PoolSize", "FillRate", "UseTime", ..], ..] => OutputKind.Pool,
            [[.. var figures, "Warnings", "Error"], ..] => KindOfResults(figures),
            [["Id", "Forecast", ..]] or [["Id", "Forecast", ..], [_, "Sales" or "Returns", ..]] => OutputKind.Forecast,
            [var header, ..] => Array.Find(Tables, table => table.Headings.All(header.Contains)).Kind,
            _ => null,
        };

    /// <summary>The word after the project's name in a text's opening comment or tag, or null.</summary>
    public static string? MarkOf(string text) =>
        Mark().Match(text, 0, Math.Min(text.Length, MarkedLength)) is { Success: true } mark ? mark.Groups["kind"].Value : null;

    public static bool IsOfKind(string path, OutputKind kind) =>
        HasMark(path, kind.ToString()) || IsTable(path, rows => KindOf([.. rows.Take(2)]) == kind);

    public static bool HasMark(string path, string mark)
    {
        using var file = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        char[] start = new char[MarkedLength];
        string opening = new(start, 0, file.ReadBlock(start));
        return MarkOf(opening) is { } found ? found == mark : opening.Contains(PagePolicy, StringComparison.Ordinal);
    }

    /// <summary>Whether a file is one table whose rows pass a test. A further sheet is the user's own work.</summary>
    public static bool IsTable(string path, Func<IEnumerable<string[]>, bool> test)
    {
        try
        {
            // The headings are in ASCII, so any code page in which the file was saved again will do.
            using var file = new TableFile(path, new() { Encoding = Encoding.Latin1 }, CancellationToken.None, int.MaxValue);
            return file.Sheets.Count <= 1 && file.Tables.Any(Passes);
        }
        catch (SpreadsheetException)
        {
            return false;
        }

        // A wrong delimiter can fail where the right one does not.
        bool Passes(Table table)
        {
            try
            {
                return test(table.Rows.Select(row => Array.ConvertAll(row.Cells, cell => cell.Text)));
            }
            catch (SpreadsheetException)
            {
                return false;
            }
        }
    }

    // A solved table starts with its user's own columns, which may be named anything. But it ends in at least four figures, none of them
    // followed by its change, as the numbers of a sweep are.
    private static OutputKind KindOfResults(string[] headings) =>
        (headings is ["Id", ..] ? headings[1..] : headings) switch
        {
            ["Parameter", "Change %", "Value", ..] => OutputKind.Sensitivity,
            [var limit, var figure, _, "CostPerUnitSaved", ..] when limit == $"{figure} limit" => OutputKind.Frontier,
            var all when all.Zip(all.Skip(1)).TakeLast(4).Any(pair => pair.Second == $"{pair.First} %") => OutputKind.Sweep,
            _ => OutputKind.Solution,
        };

    [GeneratedRegex("""(?:name="generator" content="|<!-- |^% )CircularInventory (?<kind>\w+)""")]
    private static partial Regex Mark();
}
