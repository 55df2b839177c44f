using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace CircularInventory.Spreadsheets.Tables;

/// <summary>A workbook's number format, such as <c>0.0%</c> or <c>[h]:mm</c>.</summary>
/// <param name="code">The format's code.</param>
/// <param name="builtInId">The format's number if it is a built-in one, which programs may show in their user's own way.</param>
internal sealed partial class CellFormat(string code, int? builtInId = null)
{
    public const int LongestCode = 255;

    private const double SecondsADay = 86_400;

    // Too little to be shown, and enough to keep a whole second from falling just short as a count of days.
    private const double NudgeInSeconds = 1e-4;

    private static readonly CultureInfo DecimalCommas = WithDecimalCommas();

    private readonly Lazy<NumberFormat> formatter = new(() => new(BareWord().Replace(code, QuoteIfBare)));

    public string Code => code;

    public int? BuiltInId => builtInId;

    public FormatKind Kind { get; } = KindOf(code);

    public bool IsDateOrTime => Kind is FormatKind.Date or FormatKind.Time;

    /// <summary>What shows less than a day, if this format is a date in some regions and a time in others.</summary>
    public CellFormat? WithinOneDay { get; init; }

    public CellFormat For(double number) => number < 1 ? WithinOneDay ?? this : this;

    /// <summary>The number as this format shows it, or in full if the format is beyond the formatter or would change it.</summary>
    public string Show(double number, char decimalSeparator)
    {
        string shown = Formatted(number, decimalSeparator == ',' ? DecimalCommas : CultureInfo.InvariantCulture);
        return shown.Length > 0 && (IsDateOrTime || Says(shown, number, decimalSeparator)) ? shown : InFull(number, decimalSeparator);
    }

    /// <summary>The same, but a date is in full too if the format hides its day, its year or its time.</summary>
    public string ShowWhole(double number, char decimalSeparator)
    {
        string shown = Show(number, decimalSeparator);
        if (Kind != FormatKind.Date || DayCounts.ToDate(number) is not { Year: < 9999 } date)
            return shown;

        double[] others = [number - (date.Day - 1), number + (date.AddYears(1) - date).Days, Math.Floor(number)];
        return others.Any(other => other != number && Show(other, decimalSeparator) == shown) ? InFull(number, decimalSeparator) : shown;
    }

    // A barcode may be rounded to 4.01E+12, and a format may drop a sign. One for a code, such as 000-000, leaves its digits as they are.
    private static bool Says(string shown, double number, char decimalSeparator)
    {
        if (NumberReader.Read(shown, decimalSeparator) is not { } read)
            return double.TryParse(string.Concat(shown.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture, out read) && read == number;

        // A spreadsheet program shows 15 digits.
        return Math.Abs(read - number) <= 1e-15 * Math.Abs(number) && !shown.Contains("E+", StringComparison.OrdinalIgnoreCase);
    }

    private string InFull(double number, char decimalSeparator)
    {
        if (!IsDateOrTime || DayCounts.ToDate(number) is not { } date)
            return number.ToString(NumberReader.Format(decimalSeparator));

        string dateCode = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return date.ToString(Kind == FormatKind.Time && number < 1 ? "HH:mm:ss" : dateCode, CultureInfo.InvariantCulture);
    }

    private static FormatKind KindOf(string code)
    {
        string symbols = Literal().Replace(code, "").ToUpperInvariant();
        if (symbols.AsSpan().ContainsAny("0#?"))
            return symbols.Contains('%', StringComparison.Ordinal) ? FormatKind.Percentage : FormatKind.Number;

        // M is a month, unless hours or seconds make it a minute.
        bool hasClock = symbols.AsSpan().ContainsAny("HS[");
        if (symbols.AsSpan().ContainsAny(hasClock ? "YD" : "YDMEA"))
            return FormatKind.Date;
        return hasClock ? FormatKind.Time : FormatKind.Number;
    }

    private static string QuoteIfBare(Match word) => word.Groups["bare"].Success ? $"\"{word.Value}\"" : word.Value;

    private static CultureInfo WithDecimalCommas()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat = NumberReader.Format(',');
        return culture;
    }

    // Whatever is no placeholder: quoted and escaped text, padding, colours, conditions, regions and the fractions of a second.
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard|(?<=s\]?)[.,]0+", RegexOptions.IgnoreCase, "")]
    private static partial Regex Literal();

    [GeneratedRegex(@"(?<=[sS]\]?\.)0+")]
    private static partial Regex SecondFractions();

    // Spreadsheet programs take 年 or € without quotes, and the formatter does not.
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[[^\]]*\]|(?<bare>\P{IsBasicLatin}+)")]
    private static partial Regex BareWord();

    // Left to round by itself, the formatter shows two hours as 1:59:60.
    private double AtShownPrecision(double days)
    {
        int decimals = Math.Min(SecondFractions().Match(code).Length, 3);
        double seconds = Math.Round(days * SecondsADay, decimals, MidpointRounding.AwayFromZero);
        return (seconds + Math.Sign(seconds) * NudgeInSeconds) / SecondsADay;
    }

    private string Formatted(double number, CultureInfo culture)
    {
        try
        {
            return formatter.Value.IsValid ? formatter.Value.Format(IsDateOrTime ? AtShownPrecision(number) : number, culture).Trim() : "";
        }
        catch (Exception fault) when (fault is ArgumentException or ArithmeticException or FormatException or InvalidOperationException)
        {
            // The number is outside what the format can show, such as a duration of a million years.
            return "";
        }
    }
}

internal enum FormatKind
{
    Number,
    Percentage,

    /// <summary>A day, with or without its time.</summary>
    Date,

    /// <summary>A time of day or a duration.</summary>
    Time,
}
