using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets.Tables;

/// <summary>Reads a number as people write it, with thousands separators, a percent sign or a currency.</summary>
internal static partial class NumberReader
{
    /// <summary>A pattern for a currency. Codes are listed, since PCS and MIO have three letters too.</summary>
    public const string Currency =
        @"(?:(?:US|CA|AU|NZ|HK|MX|NT|CN|JP|[ACRS])?[\p{Sc}-[¢]]|R[Mp]?|TL|Ft\.?|[元円원]|(?i:S?Frs?\.?|[DNS]?kr\.?|Rs\.?|zł|Kč"
        + @"|lei|лв\.?|руб\.?|грн\.?|euros?|dollars?|USD|EUR|GBP|CHF|JPY|CNY|RMB|CAD|AUD|NZD|INR|SEK|NOK|DKK|ISK|PLN|CZK"
        + @"|HUF|RON|BGN|RSD|UAH|RUB|TRY|BRL|MXN|ARS|CLP|COP|PEN|ZAR|EGP|NGN|KES|MAD|AED|SAR|QAR|ILS|HKD|SGD|TWD|KRW|THB"
        + @"|MYR|IDR|PHP|VND|PKR|BDT))";

    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const int LongestNumber = 400;

    private static readonly SearchValues<char> Dashes = SearchValues.Create("-−\u2010\u2011\u2012\u2013\u2014\u2015\uFF0D");
    private static readonly NumberFormatInfo Comma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    public static NumberFormatInfo Format(char separator) => separator == ',' ? Comma : NumberFormatInfo.InvariantInfo;

    /// <summary>The number that the text means under one decimal separator, or null if it means none.</summary>
    public static double? Read(string text, char separator)
    {
        if (double.TryParse(text, Plain, Format(separator), out double plain))
            return plain;

        text = InAscii(text.Trim());
        if (text.ToUpperInvariant() is "INF" or "INFINITY" or "∞")
            return double.PositiveInfinity;
        if (text.Length > LongestNumber)
            return null;
        if (AccountingZero().IsMatch(text))
            return 0;

        // Accountants write a negative amount in brackets, with the currency inside or outside.
        if (Bracketed().Match(text) is { Success: true } bracketed)
            return ReadDecorated($"-{bracketed.Groups["before"]}{bracketed.Groups["inside"]}{bracketed.Groups["after"]}", separator);
        return ReadDecorated(text, separator);
    }

    /// <summary>The number that the text means under the file's separator or, if it has none, under either.</summary>
    public static double? ReadAny(string text, char? separator) =>
        separator is { } known ? Read(text, known) : Read(text, '.') ?? Read(text, ',');

    /// <summary>Whether the text is nothing but a dash, which is an accountant's zero and everybody else's "none".</summary>
    public static bool IsDash(string text) => text.AsSpan().Trim() is { Length: > 0 and <= 3 } marks && !marks.ContainsAnyExcept(Dashes);

    /// <summary>The text with a hyphen for every dash, and without the full-width forms that East Asian keyboards type.</summary>
    public static string InAscii(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(InAscii));

    private static char InAscii(char letter) =>
        letter switch
        {
            >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
            _ when Dashes.Contains(letter) => '-',
            _ => letter,
        };

    private static double? ReadDecorated(string text, char separator)
    {
        if (Decorated().Match(text) is not { Success: true } parts)
            return null;

        // 1.500,- shows its own decimal separator.
        string digits = parts.Groups["digits"].Value;
        if (parts.Groups["noCents"] is { Success: true } mark)
        {
            separator = mark.Value[0];
            digits += separator;
        }

        string[] halves = digits.Split(separator);
        bool isGrouped = Grouped().IsMatch(halves[0]);
        if (halves.Length > 2 || parts.Groups["sign"].Captures.Count > 1 || !halves.Skip(isGrouped ? 1 : 0).All(IsDigits))
            return null;

        // The percent sign goes into the exponent, so that 7% is exactly the double that 0.07 is.
        int exponent = parts.Groups["power"].Success ? int.Parse(parts.Groups["power"].Value, CultureInfo.InvariantCulture) : 0;
        if (parts.Groups["percent"].Success)
            exponent -= 2;

        string whole = string.Concat(halves[0].Where(char.IsAsciiDigit));
        string plain = FormattableString.Invariant($"{parts.Groups["sign"]}{whole}.{halves.ElementAtOrDefault(1)}e{exponent}");
        return double.TryParse(plain, Plain, CultureInfo.InvariantCulture, out double number) ? number : null;
    }

    private static bool IsDigits(string text) => text.All(char.IsAsciiDigit);

    [GeneratedRegex(
        $@"^(?<sign>[-+])?\s*{Currency}?\s*(?<sign>[-+])?(?<digits>[0-9.,](?:[0-9.,'’\s]*?[0-9.,])??)"
            + $@"(?:(?<noCents>[.,])--?|[eE](?<power>[-+]?[0-9]{{1,3}})|\s*(?<sign>-))?\s*(?:(?<percent>%)|{Currency})?(?<sign>-)?$",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Decorated();

    [GeneratedRegex(
        $@"^(?<before>{Currency})?\s*\((?<inside>[^()]*)\)\s*(?<after>{Currency})?$",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Bracketed();

    [GeneratedRegex($@"^(?:{Currency}\s*-(?:[.,]--?)?|-(?:[.,]--?)?\s*{Currency}|-[.,]--?)$", RegexOptions.CultureInvariant)]
    private static partial Regex AccountingZero();

    // Groups of three with one kind of separator, or the Indian 12,34,567.
    [GeneratedRegex(@"^[1-9](?:[0-9]{0,2}([.,'’\s])[0-9]{3}(?:\1[0-9]{3})*|[0-9]?(?:,[0-9]{2})+,[0-9]{3})$")]
    private static partial Regex Grouped();
}
