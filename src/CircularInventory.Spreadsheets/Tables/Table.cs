namespace CircularInventory.Spreadsheets.Tables;

/// <summary>One way to read a file as rows: a sheet, or text split at one delimiter.</summary>
/// <param name="Rows">The rows that are not blank. They stream, and can be read again: in a sheet, by one reader at a time.</param>
/// <param name="Dialect">How results are written to match it.</param>
/// <param name="Sheet">The sheet's name, or null in a CSV file.</param>
/// <param name="IsHidden">Whether the sheet is hidden.</param>
internal sealed record Table(IEnumerable<Row> Rows, Dialect Dialect, string? Sheet = null, bool IsHidden = false)
{
    /// <summary>The length of a CSV file, which bounds its rows. A sheet has a limit of its own.</summary>
    public long Bytes { get; init; }

    public bool IsCsv => Sheet is null;
}

/// <summary>The conventions of a CSV file.</summary>
internal sealed record Dialect(
    char Delimiter = ',',
    char Decimal = '.',
    string LineEnd = "\r\n",
    bool DeclaresDelimiter = false,
    bool IsUtf16 = false
);
