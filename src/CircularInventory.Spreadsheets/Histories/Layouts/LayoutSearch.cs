using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Tries the first rows of a table as the header of each layout, and gives a layout or a refusal.</summary>
internal sealed class LayoutSearch
{
    // A list's dated columns, such as "Stock on 30 June", are fewer than this.
    private const int PeriodsOfAGrid = 3;

    private readonly ReadingLog log;
    private readonly TableTop top;
    private readonly ListLayout? nearest;

    public LayoutSearch(Source source, ReadingLog log)
    {
        (this.log, top) = (log, new(source.Table));
        nearest = top.Best(header => ListLayout.Try(source, header, top.Rows, log.Draft()), list => list.Merit);
        GridLayout? grid = GridLayout.Find(source, top, log.Draft());
        Layout = grid is not null && Beats(grid, nearest) ? grid : (nearest is { IsComplete: true } ? nearest : null);
        if (nearest is not { Id: >= 0 } || nearest.Headings[nearest.Id].Role is Role.Identifier or Role.Name or Role.Reference)
            Layout ??= ItemsAcross.Find(source, top.Rows, log);
        if (!log.IsForReturns && log.Options.BackColumn != HistoryOptions.None && (grid is null || Layout != grid))
            Layout = TripLayout.Find(source, top, log, isKnown: false) ?? Layout;
    }

    /// <summary>The layout, or null if the table holds no history.</summary>
    public Layout? Layout { get; }

    /// <summary>How near the table comes to being a history.</summary>
    public (bool, int, int, int) Merit =>
        (
            Layout is not null,
            (Layout as GridLayout)?.Columns.Periods.Length ?? int.MaxValue,
            nearest?.Merit.Found ?? 0,
            top.Fault is null ? top.LikeliestHeadings.Length : int.MaxValue
        );

    /// <summary>Why no layout was found.</summary>
    public SpreadsheetException Refusal()
    {
        if (top.Fault is not null)
            return top.Fault;
        if (top.Candidates.FirstOrDefault(row => row.Cells.Any(cell => cell.Value is UncalculatedFormula)) is { } formulas)
            return new($"No sales history was found. In row {formulas.Number}, a cell {UncalculatedFormula.Fault}.");

        if (nearest is not null)
        {
            var missing = nearest with { Log = log.Draft() };
            missing.DoubtMissingColumns();
            return missing.Log.Refusal();
        }

        string seen = top.Rows is [] ? "The file has no rows." : $"The likeliest headings are {ColumnNames.List(top.LikeliestHeadings)}.";
        string problem = log.Options.IdColumn is { } stated and not HistoryOptions.None
            ? $"No history with a column {Text.Quote(stated)} was found. {seen}"
            : "No sales history was found. It needs either a row for each item and a column for each period, headed by dates or by "
                + $"numbers that count up, or a line for each sale under headings such as Item, Date and Quantity. {seen} Other "
                + "headings must be named.";
        return new(problem, nameof(HistoryOptions.IdColumn));
    }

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
}
