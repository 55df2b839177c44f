using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Texts;

/// <summary>Reads the numbers between the brackets of a curve or a level, and refuses any that could be meant in two ways.</summary>
internal static partial class NumberList
{
    /// <summary>
    /// Reads one number for each name, or throws the exception that <paramref name="refuse"/> makes from a sentence of advice.
    /// </summary>
    public static double[] Parse(string list, string[] names, Func<string, FormatException> refuse)
    {
        bool semicolons = list.Contains(';', StringComparison.Ordinal);
        if (!semicolons && CommaInsideNumber().IsMatch(list) && (CommaBeforeSpace().IsMatch(list) || ZerosAfterComma().IsMatch(list)))
        {
            throw refuse(
                "A comma here may be inside a number. Leave out thousands separators, and with decimal commas put semicolons "
                    + "between numbers."
            );
        }

        string[] parts = list.Split(semicolons ? ';' : ',', StringSplitOptions.TrimEntries);
        if (parts.Length != names.Length)
            throw refuse($"It has {parts.Length} numbers where {names.Length} belong: {string.Join(", ", names)}.");

        // Semicolons go with decimal commas, and those with dots between thousands.
        if (semicolons && parts.FirstOrDefault(MayBeThousands().IsMatch) is { } unclear)
            throw refuse($"{unclear} may be thousands or a fraction. Leave out the thousands separator, or add a 0 after the fraction.");
        return [.. parts.Select(part => Number(part.Replace(',', '.').Replace('−', '-'), refuse))];
    }

    private static double Number(string part, Func<string, FormatException> refuse)
    {
        string digits = part.EndsWith('%') ? part[..^1].TrimEnd() + "e-2" : part;
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw refuse($"{Text.Quote(part)} is not a number.");
    }

    [GeneratedRegex("[0-9],[0-9]")]
    private static partial Regex CommaInsideNumber();

    [GeneratedRegex(@",\s")]
    private static partial Regex CommaBeforeSpace();

    [GeneratedRegex(",0[0-9]")]
    private static partial Regex ZerosAfterComma();

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex MayBeThousands();
}
