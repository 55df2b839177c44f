namespace CircularInventory.Spreadsheets;

/// <summary>Where a file keeps its history: a line a transaction, or a row an item with a column a period.</summary>
internal sealed class HistoryLayout
{
    private const int MostTitleRows = 30;

    private HistoryLayout(Table table, Row header, HistoryOptions options)
    {
        (Table, Header) = (table, header);
        Headings = Array.ConvertAll(header.Cells, cell => cell.Text.Trim());
        Id = HistoryHeadings.Find(Headings, options.IdColumn, HistoryHeadings.Item);
        Date = HistoryHeadings.Find(Headings, options.DateColumn, HistoryHeadings.Date);
        Quantity = HistoryHeadings.Find(Headings, options.QuantityColumn, HistoryHeadings.Quantity);
        Returns = HistoryHeadings.Find(Headings, options.ReturnsColumn, HistoryHeadings.Returns);
        if (Id >= 0 && Date >= 0 && Quantity >= 0 && (Returns >= 0 || options.ReturnsColumn is null))
        {
            Merit = int.MaxValue;
            return;
        }

        // Columns such as Store 1 and Store 2 beside a date are no periods.
        Periods = Date < 0 && options is { DateColumn: null, QuantityColumn: null } ? PeriodHeadings.Find(header, options.DateOrder) : null;
        int[] columns = [.. Periods?.Periods.Select(period => period.Column).Where(column => column >= 0) ?? []];
        Id = HistoryHeadings.Find(Headings, options.IdColumn, HistoryHeadings.Item.Prepend("ID"));
        if (columns.Length > (Id >= 0 ? 0 : 2) && (Id >= 0 || options.IdColumn is null))
            Merit = columns.Length;
        if (Id < 0 && columns.Length > 0 && columns.Min() > 0)
            Id = 0;
    }

    public Table Table { get; }

    public Row Header { get; }

    public string[] Headings { get; }

    public int Id { get; }

    public int Date { get; }

    public int Quantity { get; }

    public int Returns { get; }

    /// <summary>The columns of periods, or null in a list of transactions.</summary>
    public PeriodHeadings? Periods { get; }

    /// <summary>The columns of sales and returns.</summary>
    public IEnumerable<int> FigureColumns => (Periods?.Periods.Select(period => period.Column) ?? [Quantity, Returns]).Where(i => i >= 0);

    public IEnumerable<Row> Rows => Table.Rows.SkipWhile(row => row.Number <= Header.Number);

    /// <summary>How well the header fits a history, or 0 if it does not.</summary>
    private int Merit { get; }

    public static HistoryLayout Find(TableFile file, HistoryOptions options)
    {
        HistoryLayout? best = null;
        Row? widest = null;
        SpreadsheetException? failure = null;
        foreach (Table table in file.Tables.TakeWhile(table => table.IsCsv || best is null))
        {
            try
            {
                foreach (Row row in table.Rows.Take(MostTitleRows))
                {
                    widest = row.Entered.Count() > (widest?.Entered.Count() ?? 0) ? row : widest;
                    var layout = new HistoryLayout(table, row, options);
                    best = layout.Merit > (best?.Merit ?? 0) ? layout : best;

                    // Below a row with a date's heading, rows of data could pass for headings.
                    if (layout.Merit > 0 || (layout.Date >= 0 && row.Entered.Count() > 2))
                        break;
                }
            }
            catch (SpreadsheetException wrongDelimiter) when (table.IsCsv)
            {
                failure ??= wrongDelimiter;
            }
        }

        return best ?? throw (widest?.Entered.Count() > 1 ? NotAHistory(widest) : failure ?? NotAHistory(widest));
    }

    private static SpreadsheetException NotAHistory(Row? seen) =>
        new(
            "No sales history was found. It needs either a row for each item and a column for each period, headed by dates or by numbers "
                + "that count up, or a line for each sale under the headings Item, Date and Quantity. Other headings can be named in "
                + "HistoryOptions. A table with a column for each item must be transposed. "
                + (
                    seen is null
                        ? "The file has no rows."
                        : $"Row {seen.Number} has {ColumnNames.List([.. seen.Entered.Select(cell => cell.Text)])}."
                )
        );
}
