using CircularInventory.ProductAsService;

namespace CircularInventory.Spreadsheets;

/// <summary>Turns a cell into an input's value, and back.</summary>
internal static class Cells
{
    public static bool HoldsNumbers(Type type) => type == typeof(double) || type == typeof(double?) || type == typeof(Curve);

    /// <exception cref="FormatException">The cell does not hold a value of that type.</exception>
    /// <exception cref="InvalidModelException">It holds a curve that is undefined.</exception>
    public static object? Read(object cell, Type type, char? separator)
    {
        if (type == typeof(double))
            return Number(cell, separator);
        if (type == typeof(double?))
            return cell is string word && word.Trim().Equals("none", StringComparison.OrdinalIgnoreCase) ? null : Number(cell, separator);
        if (type == typeof(Curve))
        {
            return cell is string curve && curve.Any(char.IsLetter) && (Numbers.Read(curve, '.') ?? Numbers.Read(curve, ',')) is null
                ? Curve.Parse(curve)
                : (Curve)Number(cell, separator);
        }

        string text = Row.TextOf(cell),
            key = ColumnNames.Key(text);
        if (type == typeof(bool))
        {
            return key switch
            {
                "TRUE" or "YES" or "WAHR" or "VRAI" => true,
                "FALSE" or "NO" or "FALSCH" or "FAUX" => false,
                _ => Bit(text),
            };
        }

        if (type.IsEnum)
        {
            return Enum.GetValues(type).Cast<object>().FirstOrDefault(value => ColumnNames.Key($"{value}") == key)
                ?? throw new FormatException($"{Row.Quote(cell)} is not {string.Join(" or ", Enum.GetNames(type))}.");
        }

        return Levels(text);
    }

    /// <summary>The cell for an input's value, or null for a limit that is not set.</summary>
    public static object? Write(object? value, string input, long row) =>
        value switch
        {
            Curve { Kind: CurveKind.Custom } => throw new SpreadsheetException(
                $"Row {row}: {input} is a Custom curve, which is code and cannot be written to a file. Curve.Through can trace it."
            ),
            Curve { Kind: CurveKind.Constant } constant => constant.Coefficients[0].Value,
            IEnumerable<QualityLevel> levels => string.Join(" ", levels),
            null or double or bool => value,
            _ => value.ToString(),
        };

    public static double Number(object cell, char? separator)
    {
        if (cell is not string text)
        {
            return cell is double number
                ? number
                : throw new FormatException($"{Row.Quote(cell)} is a date or a truth value, not a number.");
        }

        if (separator is { } known && Numbers.Read(text, known) is { } read)
            return read;

        return (Numbers.Read(text, '.'), Numbers.Read(text, ',')) switch
        {
            (null, null) => throw new FormatException($"{Row.Quote(text)} is not a number."),
            _ when separator is not null => throw new FormatException(
                $"{Row.Quote(text)} is not a number with this file's decimal separator, '{separator}'."
            ),
            ({ } dot, { } comma) when !dot.Equals(comma) => throw new FormatException(DecimalEvidence.Ambiguity(text)),
            var (dot, comma) => dot ?? comma.GetValueOrDefault(),
        };
    }

    private static bool Bit(string text) =>
        text.Trim() is "0" or "1" ? text.Trim() == "1" : throw new FormatException($"{Row.Quote(text)} is not true or false.");

    // A list is also read as it prints, in square brackets and with commas between the levels.
    private static QualityLevel[] Levels(string text)
    {
        string[] parts = text.Trim().TrimStart('[').TrimEnd(']').Split(')');
        return
        [
            .. parts
                .Select((part, i) => part.TrimStart(',', ';', ' ', '\n') + (i < parts.Length - 1 ? ")" : ""))
                .Where((part, i) => i == 0 || !string.IsNullOrWhiteSpace(part))
                .Select(QualityLevel.Parse),
        ];
    }
}
