using CircularInventory.Spreadsheets.Csv;
using CircularInventory.Spreadsheets.Workbooks;

namespace CircularInventory.Spreadsheets.Tables;

/// <summary>Writes rows to a CSV file or a workbook, as the file's name says.</summary>
internal sealed class TableWriter(string path, Dialect dialect)
{
    private readonly CsvWriter? csv = Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".XLSX" => null,
        ".TSV" => new(dialect with { Delimiter = '\t' }),
        ".XLS" or ".XLSM" or ".XLSB" or ".ODS" or ".TEX" or ".MD" or ".SVG" or ".HTML" or ".JSON" or ".PDF" =>
            throw new SpreadsheetException($"{Path.GetFileName(path)} cannot be written. End the name in .csv or .xlsx."),
        _ => new(dialect),
    };

    public bool IsWorkbook => csv is null;

    /// <summary>Does the part of writing a row that can run on any thread.</summary>
    public object Prepare(object?[] cells) => csv is null ? cells : csv.Format(cells);

    public void Write(IEnumerable<object> preparedRows, CancellationToken cancellationToken)
    {
        IEnumerable<object> rows = preparedRows.TakeWhile(_ => !cancellationToken.IsCancellationRequested);
        if (csv is null)
            OutputFile.Write(path, file => XlsxWriter.Write(file, rows.Cast<object?[]>()), cancellationToken);
        else
            OutputFile.Write(path, file => csv.Write(file, rows.Cast<string>()), cancellationToken);
    }
}
