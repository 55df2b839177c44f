using System.Text.RegularExpressions;
using CircularInventory.ProductAsService;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Turns a cell into an input's value, and back.</summary>
internal static partial class InputCells
{
    public static bool HoldsNumbers(Type type) => type == typeof(double) || type == typeof(double?) || type == typeof(Curve);

    public static bool IsList(Type type) => !type.IsValueType && type != typeof(Curve);

    /// <summary>Whether an input bounds something, so that its default means no limit.</summary>
    public static bool IsLimit<TModel>(ModelInput<TModel> input) =>
        input.ValueType == typeof(double?)
        || input.DefaultValue is double.PositiveInfinity
        || (!input.IsRequired && input.Name.StartsWith("Min", StringComparison.Ordinal))
        || (!input.IsRequired && input.Name.StartsWith("Max", StringComparison.Ordinal));

    /// <summary>Whether a cell has a dash, or a word such as n/a. An error such as #N/A is no such word.</summary>
    public static bool SaysNone(Cell cell) =>
        cell.Value is string { Length: < 20 } text
        && !text.AsSpan().ContainsAnyInRange('0', '9')
        && !text.Contains('#', StringComparison.Ordinal)
        && (NumberReader.IsDash(text) || ColumnNames.Key(text) is "NONE" or "NA" or "NOLIMIT" or "NOCAP" or "UNLIMITED" or "NOTAPPLICABLE");

    /// <summary>Whether text that is no number is a try at an input's value, sound or not, and so neither a unit nor a note.</summary>
    public static bool IsMeantAsValue<TModel>(string text, ModelInput<TModel> input)
    {
        if (SaysNone(new(text)) || text.TrimStart() is ['#', >= 'A' and <= 'Z', ..] or ['=', ..])
            return true;
        if (!input.ValueType.IsValueType)
        {
            if (input.ValueType == typeof(Curve) && (NamedCurve().IsMatch(text) || FormulaInX().IsMatch(text)))
                return true;

            string shape = text.Split('(', 2)[0].Trim(' ', '[');
            return shape.Equals("Level", StringComparison.OrdinalIgnoreCase) || Enum.TryParse<CurveKind>(shape, ignoreCase: true, out _);
        }

        if (input.ValueType == typeof(bool))
            return Truth(text) is not null;
        return input.ValueType.IsEnum && Setting(text, input.ValueType) is not null;
    }

    /// <exception cref="FormatException">The cell does not hold a value of the input's type.</exception>
    /// <exception cref="InvalidModelException">It holds a curve that is undefined.</exception>
    public static object? Read<TModel>(Cell cell, ModelInput<TModel> input, char? separator)
    {
        Type type = input.ValueType;
        RefuseUncalculated(cell);
        if (type == typeof(double) || type == typeof(double?))
            return SaysNone(cell) && IsLimit(input) ? input.DefaultValue : Number(cell, separator);
        if (type == typeof(Curve))
        {
            return cell.Value is string curve && curve.Any(char.IsLetter) && NumberReader.ReadAny(curve, null) is null
                ? Curve.Parse(NumberReader.InAscii(curve))
                : (Curve)Number(cell, separator);
        }

        // A format must not round 0.6 into a 1.
        string text = (cell with { Format = null }).Text;
        if (type == typeof(bool))
            return Truth(text) ?? throw new FormatException($"{Text.Quote(text)} is not true or false.");
        if (!type.IsEnum)
            return Levels(text);
        return Setting(text, type) ?? throw new FormatException($"{Text.Quote(text)} is not {string.Join(" or ", Enum.GetNames(type))}.");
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

    public static double Number(Cell cell, char? separator)
    {
        RefuseUncalculated(cell);
        if (cell.Value is not string text)
            return cell.Number ?? throw new FormatException($"{Text.Quote(cell.Text)} is a date, a time or a truth value, not a number.");
        if (separator is { } known && NumberReader.Read(text, known) is { } read)
            return read;
        if (NumberReader.IsDash(text))
            return 0;

        return (NumberReader.Read(text, '.'), NumberReader.Read(text, ',')) switch
        {
            (null, null) => throw new FormatException($"{Text.Quote(text)} is not a number."),
            _ when separator is not null => throw new FormatException(
                $"{Text.Quote(text)} is not a number with this file's decimal separator, '{separator}'."
            ),
            ({ } dot, { } comma) when !dot.Equals(comma) => throw new UnclearNumberException(text),
            var (dot, comma) => dot ?? comma.GetValueOrDefault(),
        };
    }

    // A sum may start with a number, and name its first curve later.
    [GeneratedRegex(@"\+ *[A-Za-z]+\( *[-(0-9x]")]
    private static partial Regex NamedCurve();

    // An x beside an operator or a bracket, unlike that of the unit "x 1000".
    [GeneratedRegex(@"[-+*/^(] *x *($|[-+*/^),])|^ *x *[-+*/^]")]
    private static partial Regex FormulaInX();

    private static void RefuseUncalculated(Cell cell)
    {
        if (cell.Value is UncalculatedFormula)
            throw new FormatException($"{Text.Quote(cell.Text)} {UncalculatedFormula.Fault}.");
    }

    private static bool? Truth(string text) =>
        ColumnNames.Key(text) switch
        {
            "TRUE" or "YES" or "WAHR" or "VRAI" => true,
            "FALSE" or "NO" or "FALSCH" or "FAUX" => false,
            _ => text.Trim() is "0" or "1" ? text.Trim() == "1" : null,
        };

    private static object? Setting(string text, Type type) =>
        Enum.GetValues(type).Cast<object>().FirstOrDefault(value => ColumnNames.Key($"{value}") == ColumnNames.Key(text));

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
