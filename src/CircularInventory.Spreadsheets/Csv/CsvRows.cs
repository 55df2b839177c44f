using System.Globalization;
using System.Text;
using Sylvan.Data.Csv;

namespace CircularInventory.Spreadsheets;

/// <summary>Splits text into rows at one delimiter.</summary>
/// <param name="open">Gives the text from its first row on.</param>
/// <param name="delimiter">The delimiter.</param>
/// <param name="mostColumns">The most cells that a row may have.</param>
/// <param name="cancellationToken">Stops the reading.</param>
internal sealed class CsvRows(Func<TextReader> open, char delimiter, int mostColumns, CancellationToken cancellationToken)
{
    private const int MostRowLength = 4_000_000;

    // Most cells of a history are small whole numbers, which need no text of their own.
    private static readonly string[] SmallNumbers = [.. Enumerable.Range(0, 1000).Select(n => n.ToString(CultureInfo.InvariantCulture))];

    /// <summary>The rows that are not blank.</summary>
    /// <remarks>
    /// Many systems write a text such as <c>"Classic" mug</c> as it stands. From the first such row on, quotes are read leniently.
    /// A quote that is never closed would then swallow rows unseen, so no cell may span lines any more.
    /// </remarks>
    public IEnumerable<Row> All()
    {
        long done = 0;
        bool hasStrayQuote = false;
        using (IEnumerator<Row> strict = Rows(CsvStyle.Standard).GetEnumerator())
        {
            while (MoveNext(strict, ref hasStrayQuote))
            {
                done = strict.Current.Number;
                yield return strict.Current;
            }
        }

        foreach (Row row in hasStrayQuote ? Rows(CsvStyle.Lax).Where(row => row.Number > done) : [])
        {
            bool spansLines = Array.Exists(row.Cells, cell => cell.Text.Contains('\n', StringComparison.Ordinal));
            yield return spansLines ? throw OpenQuote(row.Number) : row;
        }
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
        catch (CsvFormatException cause)
        {
            throw OpenQuote(number, cause);
        }
        catch (DecoderFallbackException cause)
        {
            throw new SpreadsheetException(
                $"The file's encoding is unclear: at or after row {number} it has bytes that are not valid UTF-8. "
                    + $"Save it again as UTF-8, or give {TextEncodings.CodePages}.",
                nameof(SpreadsheetOptions.Encoding),
                cause
            );
        }
    }

    private static SpreadsheetException OpenQuote(long number, Exception? cause = null) =>
        new($"Row {number} has a quote that is never closed. Write a quote inside a quoted cell twice.", cause);

    private static bool MoveNext(IEnumerator<Row> rows, ref bool hasStrayQuote)
    {
        try
        {
            return rows.MoveNext();
        }
        catch (SpreadsheetException fault) when (fault.InnerException is CsvFormatException)
        {
            hasStrayQuote = true;
            return false;
        }
    }

    private static string TextOf(ReadOnlySpan<char> field) =>
        field is [_] or [not '0', _] or [not '0', _, _]
        && int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? SmallNumbers[number]
            : CsvWriter.Unprotect(field.ToString());

    private IEnumerable<Row> Rows(CsvStyle style)
    {
        using TextReader text = open();

        // The parser would drop a row that starts with #. It is given a comment mark that never reaches it.
        var settings = new CsvDataReaderOptions
        {
            Delimiter = delimiter,
            CsvStyle = style,
            Comment = LineFeedReader.EndMark,
            HasHeaders = true,
            BufferSize = 1 << 16,
            MaxBufferSize = MostRowLength + 2,
        };
        using CsvDataReader csv = Guarded(1, () => CsvDataReader.Create(new LineFeedReader(text), settings));
        Func<bool> read = csv.Read;
        for (long number = 1; Guarded(number, read); number++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Row.CheckWidth(number, csv.RowFieldCount, mostColumns);
            var cells = new Cell[csv.RowFieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                ReadOnlySpan<char> field = csv.GetFieldSpan(i);
                cells[i] = field.Length <= Row.MostCellLength ? new(TextOf(field)) : throw Row.CellTooLong(number);
            }

            if (new Row(number, cells) is { IsBlank: false } row)
                yield return row;
        }
    }
}
