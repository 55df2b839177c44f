using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets;

/// <summary>Reads a number as people write it, with thousands separators, a percent sign or a currency.</summary>
internal static partial class Numbers
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const string Currency = @"(?:(?:US|R|[AC])?\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|CZK|BRL|kr\.?|zł|Kč)";

    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    public static NumberFormatInfo Format(char separator) => separator == ',' ? Comma : NumberFormatInfo.InvariantInfo;

    /// <summary>The number that the text means under one decimal separator, or null if it means none.</summary>
    public static double? Read(string text, char separator)
    {
        if (double.TryParse(text, Plain, Format(separator), out double plain))
            return plain;

        // East Asian keyboards type full-width forms of the ASCII characters.
        text = string.Concat(text.Trim().Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter))
            .Replace('−', '-');
        if (text.ToUpperInvariant() is "INF" or "INFINITY" or "∞")
            return double.PositiveInfinity;

        // Accountants write a negative amount in brackets.
        bool inBrackets = text is ['(', .., ')'];
        if (text.Length > 400 || Decorated().Match(inBrackets ? text[1..^1] : text) is not { Success: true } parts)
            return null;

        string[] halves = parts.Groups["digits"].Value.Split(separator);
        bool isGrouped = Grouped().IsMatch(halves[0]);
        int signs = parts.Groups["sign"].Captures.Count + (inBrackets ? 1 : 0);
        if (halves.Length > 2 || signs > 1 || !halves.Skip(isGrouped ? 1 : 0).All(half => half.All(char.IsAsciiDigit)))
            return null;

        // The percent sign goes into the exponent, so that 7% is exactly the double that 0.07 is.
        int exponent =
            (parts.Groups["power"].Success ? int.Parse(parts.Groups["power"].Value, CultureInfo.InvariantCulture) : 0)
            - (parts.Groups["percent"].Success ? 2 : 0);
        string digits = string.Concat(halves[0].Where(char.IsAsciiDigit)) + "." + halves.ElementAtOrDefault(1);
        return double.TryParse(FormattableString.Invariant($"{digits}e{exponent}"), Plain, CultureInfo.InvariantCulture, out double size)
            ? (inBrackets || parts.Groups["sign"].Value == "-" ? -size : size)
            : null;
    }

    [GeneratedRegex(
        $@"^(?<sign>[-+])?\s*{Currency}?\s*(?<sign>[-+])?(?<digits>[0-9.,](?:[0-9.,'’\s]*[0-9.,])?)(?:[eE](?<power>[-+]?[0-9]{{1,3}}))?\s*(?:(?<percent>%)|{Currency})?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Decorated();

    // Groups of three with one kind of separator, or the Indian 12,34,567.
    [GeneratedRegex(@"^[1-9](?:[0-9]{0,2}([.,'’\s])[0-9]{3}(?:\1[0-9]{3})*|[0-9]?(?:,[0-9]{2})+,[0-9]{3})$")]
    private static partial Regex Grouped();
}
