using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Plans;

/// <summary>Reads the levels back from a plan's file, also after a spreadsheet program has saved it.</summary>
internal sealed class EarlierPlan
{
    private static readonly string[] Needed = ["Id", "ReorderPoint", "OrderQuantity"];
    private static readonly string[] Figures =
    [
        "ReorderPoint",
        "OrderQuantity",
        "ExpectedSales",
        "ExpectedReturns",
        "DemandRate",
        "ReturnRate",
    ];

    private readonly Row header;
    private readonly IEnumerable<Row> rows;
    private readonly Dictionary<string, int> columns;
    private readonly char? separator;

    private EarlierPlan(Table table, Row header, SpreadsheetOptions options)
    {
        this.header = header;
        rows = table.Rows.Where(row => row.Number > header.Number);
        columns = Needed.Union(Figures).ToDictionary(name => name, name => ColumnOf(header, name));
        (int, string)[] numbers = [.. Figures.Where(name => columns[name] >= 0).Select(name => (columns[name], name))];
        separator = options.DecimalSeparator ?? DecimalEvidence.Find(rows, numbers, table is { IsCsv: true, Dialect.Delimiter: ',' });
    }

    public static EarlierPlan Find(TableFile file, SpreadsheetOptions options)
    {
        SpreadsheetException? fault = null;
        foreach (Table table in file.Tables)
        {
            var top = new TableTop(table);
            fault ??= top.Fault;
            if (top.Candidates.FirstOrDefault(row => Needed.All(name => ColumnOf(row, name) >= 0)) is { } header)
                return new(table, header, options);
        }

        throw fault ?? new(
            "The earlier plan must be a file that a plan wrote, with the columns Id, ReorderPoint and OrderQuantity."
        );
    }

    /// <param name="plan">Today's plan. Files of version 0.2 hold rates alone, which are taken over today's lead times.</param>
    public IEnumerable<EarlierLevel> Levels(StockPlan plan)
    {
        ILookup<string, ItemPlan> today = plan.Items.ToLookup(item => item.Id ?? "");
        foreach (Row row in rows)
        {
            string id = IdIn(row[columns["Id"]], today);
            bool repeatsHeader = row[columns["ReorderPoint"]].Text == header[columns["ReorderPoint"]].Text;
            if (repeatsHeader || (!today.Contains(id) && TotalWords.Is(id)))
                continue;

            double? cover = today[id].Select(item => item.Model?.LeadTime + item.Model?.ReviewPeriod).FirstOrDefault();
            yield return new(
                id,
                Read(row, "ReorderPoint") + Read(row, "OrderQuantity"),
                Read(row, "ExpectedSales") ?? Read(row, "DemandRate") * cover,
                Read(row, "ExpectedReturns") ?? Read(row, "ReturnRate") * cover
            );
        }
    }

    private static int ColumnOf(Row row, string name) =>
        Array.FindIndex(row.Cells, cell => ColumnNames.Key(cell.Text) == ColumnNames.Key(name));

    // A CSV file has an apostrophe before a name that would pass for a formula.
    private static string IdIn(Cell cell, ILookup<string, ItemPlan> today)
    {
        string id = today.Contains(cell.Text) ? cell.Text : cell.Text.Trim();
        return !today.Contains(id) && id.StartsWith('\'') ? id[1..] : id;
    }

    private double? Read(Row row, string name)
    {
        Cell cell = columns[name] >= 0 ? row[columns[name]] : default;
        if (cell.IsEmpty || (cell.Value is string mark && NumberReader.IsDash(mark)))
            return null;

        double? number = cell.Value is string text ? NumberReader.ReadAny(text, separator) : cell.Number;
        return number is { } known && Math.Abs(known) < 1e15
            ? known
            : throw new SpreadsheetException(
                $"Row {row.Number} of the earlier plan, column {name}: {Text.Quote(cell.Text)} is not a number."
            );
    }
}
