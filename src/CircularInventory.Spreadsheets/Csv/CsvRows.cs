using System.Globalization;
using System.Text;
using CircularInventory.Spreadsheets.Tables;
using Sylvan.Data.Csv;

namespace CircularInventory.Spreadsheets.Csv;

/// <summary>Splits text into rows at one delimiter.</summary>
internal static class CsvRows
{
    private const int MostRowLength = 4_000_000;

    // Most cells of a history are small whole numbers, which need no text of their own.
    private static readonly string[] SmallNumbers = [.. Enumerable.Range(0, 1000).Select(n => n.ToString(CultureInfo.InvariantCulture))];

    /// <summary>The rows that are not blank.</summary>
    /// <param name="open">Gives the text from its first row on.</param>
    /// <param name="delimiter">The delimiter.</param>
    /// <param name="mostColumns">The most cells that a row may have.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public static IEnumerable<Row> Of(Func<TextReader> open, char delimiter, int mostColumns, CancellationToken cancellationToken)
    {
        using TextReader source = open();
        using var text = new CsvText(source, delimiter, mostColumns);

        // The parser would drop a row that starts with #. It is given a comment mark that never reaches it.
        var settings = new CsvDataReaderOptions
        {
            Delimiter = delimiter,
            CsvStyle = CsvStyle.Lax,
            Comment = CsvText.EndMark,
            HasHeaders = true,
            BufferSize = 1 << 16,
            MaxBufferSize = MostRowLength + 2,
        };
        using CsvDataReader csv = Guarded(1, () => CsvDataReader.Create(text, settings));
        Func<bool> read = csv.Read;
        for (long number = 1; Guarded(number, read) && (text.Fault is null || number < text.RowNumber); number++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var cells = new Cell[csv.RowFieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                ReadOnlySpan<char> field = csv.GetFieldSpan(i);
                cells[i] = field.Length <= Row.MostCellLength ? new(TextOf(field)) : throw Row.CellTooLong(number);
            }

            if (new Row(number, cells) is { IsBlank: false } row)
                yield return row;
        }

        if (text.Fault is not null)
            throw text.Fault;
    }

    public static T Guarded<T>(long number, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (CsvRecordTooLargeException cause)
        {
            throw Row.CellTooLong(number, cause);
        }
        catch (DecoderFallbackException cause)
        {
            throw new SpreadsheetException(
                "The file is not UTF-8, and its bytes do not tell which letters they stand for. Save it as \"CSV UTF-8\", or give its "
                    + "code page: 1252 for Western Europe and the Americas, 1250 for Central Europe, 1251 for Cyrillic, 1254 for "
                    + "Turkish, 932 for Japanese or 936 for Chinese.",
                nameof(SpreadsheetOptions.Encoding),
                cause
            );
        }
    }

    private static string TextOf(ReadOnlySpan<char> field) =>
        field is [_] or [not '0', _] or [not '0', _, _]
        && int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? SmallNumbers[number]
            : CsvWriter.Unprotect(field.ToString());
}
