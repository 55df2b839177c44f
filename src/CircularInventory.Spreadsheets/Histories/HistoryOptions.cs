using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>Settings for reading a sales history. Whatever is left null is detected.</summary>
public sealed record HistoryOptions
{
    /// <summary>
    /// The period by which transactions are summed. It is needed unless they are all dated a whole number of weeks or months apart.
    /// </summary>
    public PeriodLength? Period { get; init; }

    /// <summary>The order of a date such as 03/04/2025, for a file in which no date settles it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The heading of the column that names the item.</summary>
    public string? IdColumn { get; init; }

    /// <summary>The heading of the column of dates, in a list of transactions.</summary>
    public string? DateColumn { get; init; }

    /// <summary>The heading of the column of units sold, in a list of transactions.</summary>
    public string? QuantityColumn { get; init; }

    /// <summary>The heading of the column of units returned, in a list of transactions.</summary>
    public string? ReturnsColumn { get; init; }

    /// <summary>The delimiter, decimal separator, encoding and sheet.</summary>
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
