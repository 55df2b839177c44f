using System.Buffers;
using System.Globalization;
using System.Text;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Csv;

/// <summary>Writes rows as delimited text that a spreadsheet program opens correctly and safely.</summary>
/// <remarks>Formatting numbers is most of a large job's time, and the CSV library's writer could not share it among cores.</remarks>
internal sealed class CsvWriter(Dialect dialect)
{
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@");
    private static readonly SearchValues<char> NumberLetters = SearchValues.Create("0123456789.,");

    // Any delimiter is quoted, since a program set to another locale would split on that one and could find a formula behind it.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\"\r\n,;\t|");

    [ThreadStatic]
    private static StringBuilder? line;

    /// <summary>Takes off the apostrophe that keeps a cell from being run as a formula.</summary>
    public static string Unprotect(string cell) => cell is ['\'', ..] && LooksLikeFormula(cell.AsSpan(1)) ? cell[1..] : cell;

    public string Format(object?[] cells)
    {
        StringBuilder text = (line ??= new()).Clear();
        Span<char> digits = stackalloc char[32];
        for (int i = 0; i < cells.Length; i++)
        {
            if (i > 0)
                text.Append(dialect.Delimiter);
            object? value = cells[i] is Cell cell ? Unwrapped(cell) : cells[i];
            if (value is not double number || !double.IsFinite(number))
                Append(text, Convert.ToString(value, CultureInfo.InvariantCulture));
            else if (dialect.Decimal == dialect.Delimiter)
                Append(text, Digits(number, digits));
            else
                text.Append(Digits(number, digits));
        }

        return text.Append(dialect.LineEnd).ToString();
    }

    public void Write(Stream file, IEnumerable<string> lines)
    {
        // Excel needs a byte-order mark. It overlooks UTF-8's before a sep= line, and splits at tabs only in UTF-16.
        Encoding encoding = dialect.DeclaresDelimiter || dialect is { Delimiter: '\t', IsUtf16: true } ? Encoding.Unicode : Encoding.UTF8;
        using var writer = new StreamWriter(file, encoding, 1 << 16, leaveOpen: true);
        if (dialect.DeclaresDelimiter)
            writer.Write($"sep={dialect.Delimiter}{dialect.LineEnd}");
        foreach (string text in lines)
            writer.Write(text);
    }

    private static bool LooksLikeFormula(ReadOnlySpan<char> cell) => cell.TrimStart() is [var first, ..] && FormulaStarts.Contains(first);

    // Such as -0.25, -1E-05 or -5%.
    private static bool IsNegativeNumber(ReadOnlySpan<char> cell)
    {
        if (cell is not ['-', >= '0' and <= '9', ..])
            return false;
        int end = cell[1..].IndexOfAnyExcept(NumberLetters) + 1;
        return end == 0
            || cell[end..] is "%"
            || (cell[end..] is ['E' or 'e', '-' or '+', _, ..] power && !power[2..].ContainsAnyExceptInRange('0', '9'));
    }

    // Such as -$1,200.50. Without a letter it can call nothing.
    private static bool IsNegativeAmount(ReadOnlySpan<char> cell)
    {
        string text = cell.ToString();
        return text.StartsWith('-') && !text.Any(char.IsLetter) && text.Any(char.IsAsciiDigit)
            && NumberReader.ReadAny(text, null) is not null;
    }

    private object? Unwrapped(Cell cell) =>
        cell.Value is double number ? cell.Format?.ShowWhole(number, dialect.Decimal) ?? cell.Value : cell.Shown(dialect.Decimal);

    private ReadOnlySpan<char> Digits(double number, Span<char> buffer)
    {
        number.TryFormat(buffer, out int length, "R", NumberReader.Format(dialect.Decimal));

        // 1,125 could be read back as a thousand, and 1,1250 cannot.
        if (
            dialect is not { Delimiter: ',', Decimal: '.' }
            && length is >= 5 and <= 8
            && buffer[length - 4] == dialect.Decimal
            && Math.Abs(number) is >= 1 and < 1000
        )
        {
            buffer[length++] = '0';
        }

        return buffer[..length];
    }

    private void Append(StringBuilder text, ReadOnlySpan<char> cell)
    {
        bool isFormula = LooksLikeFormula(cell) && !IsNegativeNumber(cell) && !IsNegativeAmount(cell);
        bool isDecimalComma = dialect.Delimiter != ',' && !cell.ContainsAnyExcept(NumberLetters);
        bool quotes = cell.ContainsAny(NeedQuotes) && !isDecimalComma && !(dialect.Delimiter != ',' && IsNegativeNumber(cell));
        if (!quotes && !isFormula)
            text.Append(cell);
        else if (!quotes)
            text.Append('\'').Append(cell);
        else
            text.Append(isFormula ? "\"'" : "\"").Append(cell.ToString().Replace("\"", "\"\"", StringComparison.Ordinal)).Append('"');
    }
}
