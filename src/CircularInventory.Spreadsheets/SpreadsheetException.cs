namespace CircularInventory.Spreadsheets;

/// <summary>A file as a whole cannot be read or written. A fault in one row is reported for that row instead.</summary>
public sealed class SpreadsheetException : IOException
{
    internal SpreadsheetException(string message, Exception? cause = null)
        : base(message, cause) { }
}
