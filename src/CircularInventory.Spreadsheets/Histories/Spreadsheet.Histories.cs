using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

public static partial class Spreadsheet
{
    /// <summary>
    /// Reads a sales history: a row an item with a column a period, or a line a transaction with item, date and quantity.
    /// </summary>
    /// <param name="path">The file to read.</param>
    /// <param name="options">The period for transactions and settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <returns>The history. Read its <see cref="SalesHistory.Notices"/>, which say what was left out or assumed.</returns>
    /// <exception cref="SpreadsheetException">The file as a whole cannot be read. A bad cell becomes its item's error instead.</exception>
    public static SalesHistory ReadHistory(string path, HistoryOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new();
        if (!Enum.IsDefined(options.Period ?? default) || !Enum.IsDefined(options.DateOrder ?? default))
            throw new ArgumentException("Period or DateOrder is not one of its named values.", nameof(options));

        using var file = new TableFile(path, SpreadsheetOptions.Checked(options.File), cancellationToken);
        return new HistoryReader(file, options).Read();
    }
}
