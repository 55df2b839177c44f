using System.Text;

namespace CircularInventory.Spreadsheets;

/// <summary>Works out the encoding and the possible delimiters of a text file.</summary>
internal static class CsvFile
{
    /// <summary>The file as read with each delimiter that it may have.</summary>
    public static IEnumerable<Table> Open(
        Stream file,
        SpreadsheetOptions options,
        int mostColumns,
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
            new CsvRows(FromFirstRow, delimiter, mostColumns, cancellationToken).All(),
            new(delimiter, delimiter == ';' ? ',' : '.', lineEnd, declared is not null, encoding is UnicodeEncoding)
        )
        {
            Bytes = file.Length,
        });

        // A spreadsheet program hides the line that declares the delimiter, so it has no row number.
        TextReader FromFirstRow()
        {
            StreamReader text = FromTheStart(file, encoding);
            if (declared is not null)
                text.ReadLine();
            return text;
        }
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
        return CsvRows.Guarded(1, () => new string(start, 0, text.ReadBlock(start)));
    }
}
