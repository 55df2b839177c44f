using CircularInventory.Spreadsheets.Csv;
using CircularInventory.Spreadsheets.Workbooks;

namespace CircularInventory.Spreadsheets.Tables;

/// <summary>An open CSV, xlsx or xls file, as the tables that it may hold. It knows nothing of what their rows mean.</summary>
internal sealed class TableFile : IDisposable
{
    private const int MostSheets = 200;

    private readonly FileStream file;

    public TableFile(string path, SpreadsheetOptions options, CancellationToken cancellationToken, int mostColumns = Row.MostColumns)
    {
        file = OpenShared(path);
        try
        {
            Tables = Open(options, mostColumns, cancellationToken);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>A table for each sheet, the hidden ones last, or for each delimiter. The caller chooses by the headings it needs.</summary>
    public IReadOnlyList<Table> Tables { get; }

    /// <summary>All the sheets of a workbook, whichever is wanted.</summary>
    public IReadOnlyList<Table> Sheets { get; private set; } = [];

    /// <summary>What the user should know about how the file was read.</summary>
    public List<string> Notices { get; } = [];

    // A spreadsheet program keeps its file open for writing.
    public static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);

    public void Dispose() => file.Dispose();

    /// <exception cref="SpreadsheetException">There is no such sheet.</exception>
    public Table SheetNamed(string name)
    {
        string names = string.Join(", ", Sheets.Select(sheet => Text.Quote(sheet.Sheet!)));
        return Sheets.FirstOrDefault(sheet => name.Equals(sheet.Sheet, StringComparison.OrdinalIgnoreCase))
            ?? throw new SpreadsheetException(
                Sheets.Count == 0
                    ? $"The file is no workbook, so it has no sheet {Text.Quote(name)}."
                    : $"The workbook has no sheet {Text.Quote(name)}. Its sheets are {names}."
            );
    }

    private IReadOnlyList<Table> Wanted(List<Table> all, string? wanted)
    {
        Sheets = [.. all.OrderBy(sheet => sheet.IsHidden)];
        if (wanted is null && Sheets.Count > MostSheets)
        {
            throw new SpreadsheetException(
                $"The workbook has {Sheets.Count} sheets, too many to search.",
                nameof(SpreadsheetOptions.Sheet)
            );
        }

        return wanted is null ? Sheets : [SheetNamed(wanted)];
    }

    private IReadOnlyList<Table> Open(SpreadsheetOptions options, int mostColumns, CancellationToken cancellationToken)
    {
        if (!file.CanSeek)
            throw new SpreadsheetException("The input must be a file that can be read twice, not a pipe or a device.");

        Span<byte> start = stackalloc byte[4];
        int length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return start[..length] switch
        {
            [] => throw new SpreadsheetException("The file is empty."),
            [(byte)'P', (byte)'K', < 8, ..] => Wanted(XlsxFile.Open(file, mostColumns, cancellationToken), options.Sheet),
            [0xD0, 0xCF, 0x11, 0xE0] => Wanted(XlsFile.Open(file, cancellationToken), options.Sheet),
            _ => [.. CsvFile.Open(file, options, mostColumns, cancellationToken)],
        };
    }
}
