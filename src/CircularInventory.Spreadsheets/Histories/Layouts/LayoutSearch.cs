namespace CircularInventory.Spreadsheets;

/// <summary>Tries the first rows of a table as the header of each layout.</summary>
internal sealed class LayoutSearch
{
    public const int MostTitleRows = 30;

    private const int SampleRows = 1000;
    private const int SampleCells = 200_000;

    // A list's dated columns, such as "Stock on 30 June", are fewer than this.
    private const int PeriodsOfAGrid = 3;

    private readonly ReadingLog log;
    private readonly SpreadsheetException? fault;
    private readonly Row? widest;
    private readonly ListLayout? nearest;

    public LayoutSearch(Source source, ReadingLog log)
    {
        this.log = log;
        Row[] top = TopOf(source.Table, out fault);
        widest = top.Take(MostTitleRows).MaxBy(row => row.Entered.Count());
        nearest = top.Take(MostTitleRows).Select(header => ListLayout.Try(source, header, top, log.Draft())).MaxBy(list => list?.Merit);
        GridLayout? grid = GridLayout.Find(source, top, log.Draft());
        Layout = grid is not null && Beats(grid, nearest) ? grid : (nearest is { IsComplete: true } ? nearest : null);
        if (Layout is null && nearest is not { Id: >= 0 } && ItemsAcross.Turn(source, top) is { } turned)
            Layout = GridLayout.Find(turned, TopOf(turned.Table, out _), log.Draft());
    }

    /// <summary>The layout, or null if the table holds no history.</summary>
    public Layout? Layout { get; }

    /// <summary>How near the table comes to being a history.</summary>
    public (bool, int, int, int) Merit =>
        (
            Layout is not null,
            (Layout as GridLayout)?.Columns.Periods.Length ?? int.MaxValue,
            nearest?.Merit.Found ?? 0,
            widest?.Entered.Count() ?? 0
        );

    private static bool Beats(GridLayout grid, ListLayout? list)
    {
        if (list is not { Merit.Confirmed: >= 2 })
            return list is not { IsComplete: true } || grid.Columns.AreDated;

        // Under a list's header, one of its lines could pass for a header of periods. Above it, so could a title.
        bool isBelow = grid.Columns.Rows[0].Row.Number > list.Header.Number;
        bool isMarked = grid.Id >= 0 && (grid.Headings[grid.Id].NamesItem || (!list.IsComplete && grid.Columns.AreDated));
        bool isOwnHeader = isBelow ? isMarked && grid.Columns.Rows[^1].IsMarkedAsHeader : grid.Header.Number >= list.Header.Number;
        bool hasPeriods = grid is { Columns: { AreDated: true, Periods.Length: >= PeriodsOfAGrid }, Log.Options.DateColumn: null };
        return isOwnHeader && (hasPeriods || !list.IsComplete || isBelow);
    }

    /// <summary>Enough rows for a header and a sample. A fault in them comes up again when the table is read.</summary>
    public static Row[] TopOf(Table table, out SpreadsheetException? fault)
    {
        List<Row> rows = [];
        fault = null;
        try
        {
            long cells = 0;
            foreach (Row row in table.Rows.Take(SampleRows))
            {
                rows.Add(row);
                if ((cells += row.Cells.Length) > SampleCells && rows.Count > MostTitleRows)
                    break;
            }
        }
        catch (SpreadsheetException thrown)
        {
            fault = thrown;
        }

        return [.. rows];
    }

    /// <summary>Why no layout was found.</summary>
    public SpreadsheetException Refusal()
    {
        if (fault is not null && nearest is null)
            return fault;

        Row? header = nearest?.Header ?? widest;
        string seen = header is null
            ? "The file has no rows."
            : $"Row {header.Number} has {ColumnNames.List([.. header.Entered.Select(cell => cell.Text)])}.";
        if (nearest?.Missing is var (problem, setting))
            return new($"{problem} {seen}", setting);
        if (log.Options.IdColumn is { } stated)
            return new($"No history with a column {Text.Quote(stated)} was found. {seen}", nameof(HistoryOptions.IdColumn));

        return new(
            "No sales history was found. It needs either a row for each item and a column for each period, headed by dates or by numbers "
                + $"that count up, or a line for each sale under headings such as Item, Date and Quantity. "
                + $"{seen} Other headings must be named.",
            nameof(HistoryOptions.IdColumn)
        );
    }
}
