using System.IO.Compression;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads and writes the rows of an xlsx workbook.</summary>
internal static class Workbook
{
    private const long MostUnpacked = 4L << 30,
        MostHeldInMemory = 256L << 20;
    private const int MostRows = 1_048_576,
        MostCellLength = 32_767,
        MostSheets = 200;

    // Columns under an empty heading are kept up to here. Formatting alone can make a sheet declare all 16,384.
    private const int MostUnfilledColumns = 100;

    /// <summary>Each sheet that may hold the models, the hidden ones last.</summary>
    public static IEnumerable<RowSource> Open(Stream file, SpreadsheetOptions options, CancellationToken cancellationToken)
    {
        List<string> sheets = Guarded(() =>
        {
            CheckSize(file);
            return file.GetSheetInformations().OrderBy(sheet => sheet.State != SheetState.Visible).Select(sheet => sheet.Name).ToList();
        });
        if (options.Sheet is { } wanted)
        {
            sheets =
            [
                sheets.Find(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                    ?? throw new SpreadsheetException(
                        $"The workbook has no sheet {Row.Quote(wanted)}. Its sheets are {string.Join(", ", sheets.Select(Row.Quote))}."
                    ),
            ];
        }

        return sheets.Count <= MostSheets
            ? sheets.Select(sheet => new RowSource(sheet, new(), Rows(file, sheet, cancellationToken)))
            : throw new SpreadsheetException(
                $"The workbook has {sheets.Count} sheets, too many to search. Set Sheet in SpreadsheetOptions."
            );
    }

    public static void Write(Stream file, IEnumerable<object?[]> rows)
    {
        // The default table style stays on: without it the styles are written in a form that openpyxl, and so pandas, refuses.
        var settings = new OpenXmlConfiguration
        {
            AutoFilter = false,
            EnableConvertByteArray = false,
            EnableWriteNullValueCell = false,
        };
        IEnumerable<IDictionary<string, object?>> keyed = rows.Select(
            (cells, index) =>
                index < MostRows
                    ? cells.Select((cell, column) => KeyValuePair.Create($"c{column}", Storable(cell, index + 1))).ToDictionary()
                    : throw new SpreadsheetException("A workbook holds 1,048,576 rows at most. Write a CSV file instead.")
        );
        file.SaveAs(keyed, printHeader: false, configuration: settings);
    }

    // A workbook has no infinite numbers.
    private static object? Storable(object? cell, int row) =>
        cell switch
        {
            double number when !double.IsFinite(number) => Row.TextOf(number),
            string { Length: > MostCellLength } => throw new SpreadsheetException(
                $"Row {row} has a cell of over 32,767 characters, more than a workbook holds. Write a CSV file instead."
            ),
            "" => null,
            _ => cell,
        };

    // The sizes are those that the archive declares, and unpacking stops at them.
    private static void CheckSize(Stream file)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        double all = archive.Entries.Sum(entry => (double)entry.Length);
        double heldInMemory = archive
            .Entries.Where(entry =>
                entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
                && !entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)
            )
            .Sum(entry => (double)entry.Length);
        if (all > MostUnpacked || heldInMemory > MostHeldInMemory || all > (16 << 20) + 200.0 * file.Length)
        {
            throw new SpreadsheetException(
                "The workbook is too large. Unpacked, it may take 4 GiB, of which 256 MiB outside its sheets, "
                    + "and 200 times its packed size. Save the sheet as CSV instead."
            );
        }
    }

    private static IEnumerable<Row> Rows(Stream file, string sheet, CancellationToken cancellationToken)
    {
        var settings = new OpenXmlConfiguration
        {
            EnableSharedStringCache = false,
            EnableConvertByteArray = false,
            FillMergedCells = false,
        };
        using IEnumerator<object> rows = Guarded(() =>
            ((IEnumerable<object>)file.Query(useHeaderRow: false, sheet, ExcelType.XLSX, configuration: settings)).GetEnumerator()
        );
        Func<bool> read = rows.MoveNext;
        int width = 0;
        for (long number = 1; Guarded(read); number++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            object?[] cells = InColumns((IDictionary<string, object?>)rows.Current, number, ref width);
            if (number > MostRows)
                throw new SpreadsheetException($"Sheet {Row.Quote(sheet)} has more than 1,048,576 rows, which no workbook can.");
            if (Array.Exists(cells, cell => cell is string { Length: > Row.MostCellLength }))
                throw Row.CellTooLong(number);
            if (new Row(number, cells) is { IsBlank: false } row)
                yield return row;
        }
    }

    // Cells go by their column letters, because the reader leaves out empty ones beyond the width that a sheet declares, rightly or not.
    private static object?[] InColumns(IDictionary<string, object?> byLetters, long number, ref int width)
    {
        var filled = byLetters
            .Where(cell => cell.Value is not null)
            .Select(cell => (Column: cell.Key.Aggregate(0, (column, letter) => 26 * column + letter - 'A' + 1), cell.Value))
            .ToList();
        width = filled.Select(cell => cell.Column).Append(Math.Max(width, Math.Min(byLetters.Count, MostUnfilledColumns))).Max();
        Row.CheckWidth(number, width);
        object?[] cells = new object?[width];
        foreach (var (column, value) in filled)
            cells[column - 1] = value;
        return cells;
    }

    // A damaged archive can make the reader throw almost anything.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception cause) when (cause is not (SpreadsheetException or OperationCanceledException or OutOfMemoryException))
        {
            throw new SpreadsheetException(
                "The file is a zip archive, but not an xlsx workbook that can be read. It may be damaged; save it again as xlsx or CSV.",
                cause
            );
        }
    }
}
