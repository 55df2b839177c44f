using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Histories;

namespace CircularInventory.Spreadsheets;

public static partial class Spreadsheet
{
    /// <summary>Reads a sales history: a row for each item, a column for each item, or a line for each sale or trip.</summary>
    /// <param name="path">The file to read.</param>
    /// <param name="options">The period for transactions and settings for an ambiguous file, or null to detect everything.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <returns>
    /// The history. Its <see cref="SalesHistory.Reading"/> says how the file was read, and its <see cref="SalesHistory.Notices"/> what
    /// was left out.
    /// </returns>
    /// <exception cref="SpreadsheetException">
    /// The file as a whole cannot be read, or can be read in ways that give materially different sales. A bad cell becomes its item's
    /// error instead.
    /// </exception>
    public static SalesHistory ReadHistory(string path, HistoryOptions? options = null, CancellationToken cancellationToken = default) =>
        new HistoryReader(Checked(path, options), cancellationToken).Read(path, DateOnly.FromDateTime(DateTime.Now));

    private static HistoryOptions Checked(string path, HistoryOptions? options)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new();
        if (!Enum.IsDefined(options.Period ?? default) || !Enum.IsDefined(options.DateOrder ?? default))
            throw new ArgumentException("Period or DateOrder is not one of its named values.", nameof(options));
        LineFilter[] filters = [.. options.Only ?? [], .. options.Except ?? [], .. options.Returned ?? []];
        if (filters.Any(filter => filter?.Column is null || filter.Value is null))
            throw new ArgumentException("Each filter in Only, Except and Returned needs a column and a value.", nameof(options));
        return options;
    }
}
