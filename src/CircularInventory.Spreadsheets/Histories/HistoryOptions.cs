using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Settings for reading a sales history. Whatever is left null is detected.</summary>
public sealed record HistoryOptions
{
    /// <summary>In place of a column's heading, says that the table has no such column.</summary>
    internal const string None = "none";

    /// <summary>In place of a heading or a sheet's name, takes them all.</summary>
    internal const string All = "all";

    /// <summary>
    /// The period by which transactions, or columns of days or months, are summed. Transactions need it unless they are all dated a
    /// whole number of weeks or months apart.
    /// </summary>
    public PeriodLength? Period { get; init; }

    /// <summary>The order of a date such as 03/04/2025, for a file in which no date settles it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The heading of the column that names the item, or <c>none</c> for a single item or a column for each.</summary>
    public string? IdColumn { get; init; }

    /// <summary>The heading of the column of dates, in a list of transactions.</summary>
    public string? DateColumn { get; init; }

    /// <summary>In a log of trips, the heading of the dates back. <see cref="None"/> reads the file as a list of sales.</summary>
    public string? BackColumn { get; init; }

    /// <summary>
    /// The heading of the column of units sold, or <c>none</c> if each line is one unit. Where each period has several columns, it is
    /// the word that marks these. Where it has one, <c>all</c> says that they hold units, whatever they look like.
    /// </summary>
    public string? QuantityColumn { get; init; }

    /// <summary>The heading of the column of units returned, in a list of transactions.</summary>
    public string? ReturnsColumn { get; init; }

    /// <summary>The heading of a column of stores or warehouses. Each item is then kept apart by site, as <c>Bolt @ North</c>.</summary>
    /// <remarks>It may be a column of sizes too, or several with commas between them. <c>none</c> adds up all of an item's rows.</remarks>
    public string? SiteColumn { get; init; }

    /// <summary>The lines that are sales. A line must match one filter for each column that is named.</summary>
    public IReadOnlyList<LineFilter>? Only { get; init; }

    /// <summary>The lines to leave out.</summary>
    public IReadOnlyList<LineFilter>? Except { get; init; }

    /// <summary>The lines that are returns.</summary>
    public IReadOnlyList<LineFilter>? Returned { get; init; }

    /// <summary>Whether sales have a minus, as in a stock ledger.</summary>
    public bool? SalesAreNegative { get; init; }

    /// <summary>Whether a quantity with the other sign is a return, as it is unless this is set, or a receipt, which is left out.</summary>
    public bool? OtherSignIsReturn { get; init; }

    /// <summary>Whether a line that is an exact copy of an earlier one counts again.</summary>
    public bool? KeepsCopies { get; init; }

    /// <summary>Whether the rows that a workbook hides count.</summary>
    public bool? KeepsHiddenRows { get; init; }

    /// <summary>Whether a row that is the sum of others, and is not called a total, is an item.</summary>
    public bool? KeepsSumRows { get; init; }

    /// <summary>Whether names that differ only in letter case, spaces, leading zeros or a final dot are one item.</summary>
    public bool? JoinsAlikeNames { get; init; }

    /// <summary>
    /// Whether an empty cell, and a period in which no item has a line, mean that nothing was sold (true) or are unknown (false).
    /// Unless set, the cell is unknown and the period is 0, where little depends on it.
    /// </summary>
    public bool? BlanksAreZero { get; init; }

    /// <summary>The first day to read. Earlier lines, and periods that start earlier, are left out.</summary>
    public DateOnly? FirstDate { get; init; }

    /// <summary>The last day to read. Later lines, and periods that start later, are left out.</summary>
    public DateOnly? LastDate { get; init; }

    /// <summary>The path of a second file that holds the returns, in any layout that a history may have.</summary>
    public string? ReturnsFile { get; init; }

    /// <summary>The sheet that holds the returns. Unless set, any that is named like "Returns". <c>none</c> reads none.</summary>
    public string? ReturnsSheet { get; init; }

    /// <summary>The path of a second file that holds today's stock, with a row for each item.</summary>
    public string? StockFile { get; init; }

    /// <summary>The sheet that holds today's stock. Unless set, one that is named like "Stock". <c>none</c> reads none.</summary>
    public string? StockSheet { get; init; }

    /// <summary>The heading of the column of units on hand.</summary>
    public string? OnHandColumn { get; init; }

    /// <summary>The heading of a column of units that are on hand but not free.</summary>
    public string? ReservedColumn { get; init; }

    /// <summary>
    /// Whether an item's rows of stock add up (true) or repeat each other, so that the last counts (false), where no lot or location
    /// tells them apart.
    /// </summary>
    public bool? StockRowsAddUp { get; init; }

    /// <summary>The path of a file of open purchase orders, with an item, a due date and a quantity in each row.</summary>
    public string? OrdersFile { get; init; }

    /// <summary>The sheet that holds the open orders. Unless set, one that is named like "Purchase orders" or has due dates.</summary>
    public string? OrdersSheet { get; init; }

    /// <summary>The path of a file of coming promotions and your own forecasts, with a row for each item and period.</summary>
    public string? OutlookFile { get; init; }

    /// <summary>The delimiter, decimal separator, encoding and sheet. The sheet <c>all</c> adds up every sheet of sales.</summary>
    public SpreadsheetOptions? File { get; init; }
}

/// <summary>The order of the parts of a date that is all digits.</summary>
public enum DateOrder
{
    /// <summary>03/04/25 is 3 April 2025.</summary>
    DayMonthYear,

    /// <summary>03/04/25 is 4 March 2025.</summary>
    MonthDayYear,

    /// <summary>03/04/25 is 25 April 2003.</summary>
    YearMonthDay,
}
