namespace CircularInventory.Spreadsheets;

/// <summary>An open CSV, xlsx or xls file, as the tables that it may hold. It knows nothing of what their rows mean.</summary>
internal sealed class TableFile : IDisposable
{
    private const int MostSheets = 200;

    private readonly FileStream file;

    public TableFile(string path, SpreadsheetOptions options, CancellationToken cancellationToken)
    {
        // A spreadsheet program keeps its file open for writing.
        file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1 << 16);
        try
        {
            Tables = Open(options, cancellationToken);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>A table for each sheet, the hidden ones last, or for each delimiter. The caller chooses by the headings it needs.</summary>
    public IReadOnlyList<Table> Tables { get; }

    /// <summary>What the user should know about how the file was read.</summary>
    public List<string> Notices { get; } = [];

    public void Dispose() => file.Dispose();

    private static List<Table> Wanted(IEnumerable<Table> all, string? wanted)
    {
        List<Table> sheets = [.. all.OrderBy(sheet => sheet.IsHidden)];
        if (wanted is null && sheets.Count > MostSheets)
        {
            throw new SpreadsheetException(
                $"The workbook has {sheets.Count} sheets, too many to search.",
                nameof(SpreadsheetOptions.Sheet)
            );
        }

        if (wanted is null)
            return sheets;
        if (sheets.Find(sheet => wanted.Equals(sheet.Sheet, StringComparison.OrdinalIgnoreCase)) is { } named)
            return [named];

        string names = string.Join(", ", sheets.Select(sheet => Text.Quote(sheet.Sheet!)));
        throw new SpreadsheetException($"The workbook has no sheet {Text.Quote(wanted)}. Its sheets are {names}.");
    }

    private List<Table> Open(SpreadsheetOptions options, CancellationToken cancellationToken)
    {
        if (!file.CanSeek)
            throw new SpreadsheetException("The input must be a file that can be read twice, not a pipe or a device.");

        Span<byte> start = stackalloc byte[4];
        int length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return start[..length] switch
        {
            [] => throw new SpreadsheetException("The file is empty."),
            [(byte)'P', (byte)'K', < 8, ..] => Wanted(XlsxFile.Open(file, cancellationToken), options.Sheet),
            [0xD0, 0xCF, 0x11, 0xE0] => Wanted(XlsFile.Open(file, cancellationToken), options.Sheet),
            _ => [.. CsvFile.Open(file, options, Notices, cancellationToken)],
        };
    }
}
