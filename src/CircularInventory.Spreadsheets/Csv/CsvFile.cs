using System.Text;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Csv;

/// <summary>Opens a text file, as a table for each delimiter that it may have.</summary>
internal static class CsvFile
{
    private static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    public static IEnumerable<Table> Open(FileStream file, SpreadsheetOptions options, int mostColumns, CancellationToken cancellationToken)
    {
        using StreamReader first = FromTheStart(file, options.Encoding);
        char[] letters = new char[4096];
        string start = CsvRows.Guarded(1, () => new string(letters, 0, first.ReadBlock(letters)));
        bool isUtf16 = first.CurrentEncoding is UnicodeEncoding;
        string firstLine = start.Split('\r', '\n')[0].Trim(' ', '"', '\uFEFF');
        if (start.Contains('\0', StringComparison.Ordinal))
        {
            throw new SpreadsheetException(
                "The file has NUL characters, so it is no workbook and no UTF-8 text. Save it as xlsx or \"CSV UTF-8\", or give its code "
                    + "page, which is 1200 for UTF-16.",
                nameof(options.Encoding)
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
            CsvRows.Of(FromFirstRow, delimiter, mostColumns, cancellationToken),
            new(delimiter, delimiter == ';' ? ',' : '.', lineEnd, declared is not null, isUtf16)
        )
        {
            Bytes = file.Length,
        });

        // A spreadsheet program hides the line that declares the delimiter, so it has no row number.
        TextReader FromFirstRow()
        {
            StreamReader text = FromTheStart(file, options.Encoding);
            if (declared is not null)
                text.ReadLine();
            return text;
        }
    }

    // Each reader has a stream of its own, so that one can look ahead of another.
    private static StreamReader FromTheStart(FileStream file, Encoding? stated) =>
        new(TableFile.OpenShared(file.Name), stated ?? StrictUtf8, detectEncodingFromByteOrderMarks: true, 1 << 16);
}
