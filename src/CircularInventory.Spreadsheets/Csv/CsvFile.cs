using System.Text;
using Sylvan.Data.Csv;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads the rows of a delimited text file.</summary>
internal static class CsvFile
{
    private const int MostRowLength = 4_000_000;

    /// <summary>The file as read with each delimiter that it may have.</summary>
    public static IEnumerable<Table> Open(
        Stream file,
        SpreadsheetOptions options,
        List<string> notices,
        CancellationToken cancellationToken
    )
    {
        Encoding encoding = TextEncodings.Detect(file, options.Encoding, cancellationToken);
        if (encoding == TextEncodings.Windows1252 && options.Encoding is null)
        {
            notices.Add(
                $"The file is not UTF-8 and was read as Windows-1252. If its letters come out wrong, give {TextEncodings.CodePages}. "
                    + options.Advice(nameof(options.Encoding))
            );
        }

        string start = Start(file, encoding);
        string firstLine = start.Split('\r', '\n')[0].Trim(' ', '"', '\uFEFF');
        if (start.Contains('\0', StringComparison.Ordinal))
        {
            throw new SpreadsheetException(
                "The file has NUL characters, so it is neither text nor a workbook. Save it as CSV or xlsx."
            );
        }

        char? declared = firstLine.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && firstLine.Length > 4 ? firstLine[4] : null;
        if (declared is not (null or ',' or ';' or '\t' or '|'))
        {
            throw new SpreadsheetException(
                $"The file declares the delimiter {Text.Quote($"{declared}")}, but it must be a comma, a semicolon, a tab or a bar."
            );
        }

        string lineEnd = start.Contains('\r', StringComparison.Ordinal) ? "\r\n" : "\n";
        char[] delimiters = (options.Delimiter ?? declared) is { } known ? [known] : [',', ';', '\t', '|'];
        return delimiters.Select(delimiter => new Table(
            Rows(file, encoding, delimiter, skipFirstLine: declared is not null, cancellationToken),
            new(delimiter, delimiter == ';' ? ',' : '.', lineEnd, declared is not null, encoding is UnicodeEncoding)
        ));
    }

    private static StreamReader FromTheStart(Stream file, Encoding encoding)
    {
        // Another encoding would take UTF-8's mark for letters.
        file.Position = 0;
        bool hasMark = file.ReadByte() == 0xEF && file.ReadByte() == 0xBB && file.ReadByte() == 0xBF;
        file.Position = hasMark ? Encoding.UTF8.Preamble.Length : 0;
        return new(file, encoding, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
    }

    private static string Start(Stream file, Encoding encoding)
    {
        using StreamReader text = FromTheStart(file, encoding);
        char[] start = new char[4096];
        return Guarded(1, () => new string(start, 0, text.ReadBlock(start)));
    }

    private static IEnumerable<Row> Rows(
        Stream file,
        Encoding encoding,
        char delimiter,
        bool skipFirstLine,
        CancellationToken cancellationToken
    )
    {
        using StreamReader text = FromTheStart(file, encoding);

        // A spreadsheet program hides the line that declares the delimiter, so it has no row number.
        if (skipFirstLine)
            text.ReadLine();

        // The parser would drop a row that starts with #. It is given a comment mark that never reaches it.
        var settings = new CsvDataReaderOptions
        {
            Delimiter = delimiter,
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
            Row.CheckWidth(number, csv.RowFieldCount);
            var cells = new Cell[csv.RowFieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = csv.GetString(i) is { Length: <= Row.MostCellLength } cell
                    ? new(CsvWriter.Unprotect(cell))
                    : throw Row.CellTooLong(number);
            }

            if (new Row(number, cells) is { IsBlank: false } row)
                yield return row;
        }
    }

    private static T Guarded<T>(long number, Func<T> read)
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
            throw new SpreadsheetException(
                $"Row {number} has a quote that is never closed, or text after a closing quote. Write a quote inside a quoted cell twice.",
                cause
            );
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
}
