namespace CircularInventory.Spreadsheets;

/// <summary>A CSV file or workbook that is written beside its destination, and takes its place only once it is whole.</summary>
internal sealed class OutputFile
{
    private readonly string path;
    private readonly CsvWriter? csv;

    public OutputFile(string path, Dialect dialect)
    {
        this.path = Destination(path);
        csv = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => null,
            ".TSV" => new(dialect with { Delimiter = '\t' }),
            ".XLS" or ".XLSM" or ".XLSB" or ".ODS" => throw new SpreadsheetException(
                $"{Path.GetFileName(path)} cannot be written. End the name in .csv or .xlsx."
            ),
            _ => new(dialect),
        };
    }

    public bool IsWorkbook => csv is null;

    /// <summary>The full path of the file that a name stands for, through any symbolic link.</summary>
    public static string Destination(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : Path.GetFullPath(path);

    /// <summary>Does the part of writing a row that can run on any thread.</summary>
    public object Prepare(object?[] cells) => csv is null ? cells : csv.Format(cells);

    public void Write(IEnumerable<object> preparedRows, CancellationToken cancellationToken)
    {
        string folder = Path.GetDirectoryName(path) ?? path;
        string draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        if (!Directory.Exists(folder) || Directory.Exists(path))
            throw new SpreadsheetException($"{path} cannot be written: it must be a file in a folder that exists.");

        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize: 1 << 16))
            {
                if (File.Exists(path) && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(path));
                IEnumerable<object> rows = preparedRows.TakeWhile(_ => !cancellationToken.IsCancellationRequested);
                cancellationToken.ThrowIfCancellationRequested();
                if (csv is null)
                    XlsxWriter.Write(file, rows.Cast<object?[]>());
                else
                    csv.Write(file, rows.Cast<string>());
                file.Flush(flushToDisk: true);
            }

            cancellationToken.ThrowIfCancellationRequested();
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
