using System.Globalization;

namespace CircularInventory.Spreadsheets;

/// <summary>A row of either kind of file. A cell is text or null or, from a workbook, a double, a truth value, a date or a time.</summary>
internal sealed record Row(long Number, object?[] Cells)
{
    public const int MostColumns = 2000,
        MostCellLength = 1_000_000;

    public bool IsBlank => Array.TrueForAll(Cells, IsEmpty);

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;

    public static bool IsEmpty(object? cell) => cell is null || (cell is string text && string.IsNullOrWhiteSpace(text));

    public static string TextOf(object? cell) =>
        cell switch
        {
            null => "",
            string text => text,
            DateTime date => date.ToString(
                date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            ),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>A cell in quotes, cut short so that a message stays readable.</summary>
    public static string Quote(object? cell) =>
        TextOf(cell).Trim() is var text && text.Length > 60 ? $"'{text[..57]}…'" : $"'{TextOf(cell).Trim()}'";

    public static void CheckWidth(long number, int columns)
    {
        if (columns > MostColumns)
            throw new SpreadsheetException($"Row {number} has {columns} columns, but a file may have 2,000 at most.");
    }

    public static SpreadsheetException CellTooLong(long number, Exception? cause = null) =>
        new(
            $"Row {number} is too long: a cell may hold 1,000,000 characters at most, and a row 4,000,000. Look for a quote "
                + "that is never closed.",
            cause
        );
}

/// <summary>Rows that can be read again from the start, under one guess at the layout: a delimiter, or a sheet.</summary>
/// <param name="Sheet">The sheet's name, or null in a CSV file.</param>
/// <param name="Dialect">How results are written to match it.</param>
/// <param name="Rows">The rows that are not blank.</param>
internal sealed record RowSource(string? Sheet, Dialect Dialect, IEnumerable<Row> Rows);

/// <summary>The conventions of a CSV file.</summary>
internal sealed record Dialect(
    char Delimiter = ',',
    char Decimal = '.',
    string LineEnd = "\r\n",
    bool DeclaresDelimiter = false,
    bool IsUtf16 = false
);
