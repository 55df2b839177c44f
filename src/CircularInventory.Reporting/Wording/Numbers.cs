using System.Globalization;

namespace CircularInventory.Reporting.Wording;

/// <summary>Numbers with the digits that a manager would read out, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>A difference below this share of a figure is not worth a sentence or a chart.</summary>
    public const double Negligible = 1e-3;

    private const double Million = 1e6;
    private const double SmallestWritten = 1e-9;
    private const double LargestWritten = 1e15;
    private const int MostTypedDigits = 8;

    // A value that has no more digits than this, apart from rounding error, is a round one.
    private const int ReliableDigits = 12;

    private static readonly (double Size, string Word)[] Magnitudes = [(1e12, "trillion"), (1e9, "billion"), (Million, "million")];

    /// <summary>At most so many significant digits, though every digit before the point, with thousands separators.</summary>
    public static string Significant(double value, int digits = 4)
    {
        if (double.IsNaN(value))
            return "none";
        if (double.IsInfinity(value))
            return value > 0 ? "unlimited" : "−unlimited";
        if (value == 0)
            return "0";

        double size = Math.Abs(value);
        if (size is < SmallestWritten or >= LargestWritten)
            return Format(value, "0.##E+0");
        return Format(size >= Math.Pow(10, digits - 1) ? value : Rounded(value, digits), DecimalsFor(size, digits));
    }

    /// <summary>An input: as it was typed, or shortened if it was computed.</summary>
    public static string Typed(double value) => Significant(value, IsRound(value, MostTypedDigits) ? MostTypedDigits : 4);

    /// <summary>A number of things: whole from 10 up, and in millions when it is that large. Packs and limits stay exact.</summary>
    public static string Count(double value)
    {
        if (Math.Abs(value) < Million)
            return Significant(value, IsRound(value, 3) ? 3 : 2);
        return double.IsInteger(value) && !IsRound(value, 3) ? Significant(value) : Rough(value);
    }

    /// <summary>A computed figure of any kind: four digits, and in millions when it is that large.</summary>
    public static string Short(double value) => Math.Abs(value) < Million ? Significant(value) : Rough(value);

    /// <summary>A sum for a sentence: 4,875 or 12.3 million.</summary>
    public static string Rough(double value)
    {
        double size = Math.Abs(Rounded(value, 3));
        foreach (var (magnitude, word) in Magnitudes)
        {
            if (size >= magnitude && size < LargestWritten)
                return $"{Significant(value / magnitude, 3)} {word}";
        }

        return Significant(value, 2);
    }

    /// <summary>A price: in cents where those are enough, and with three digits below.</summary>
    public static string Price(double value) => Math.Abs(value) is >= 1 and < 100 ? Format(value, "0.00") : Significant(value, 3);

    /// <summary>A share as a percentage, which is 100 % only if the share is the whole.</summary>
    public static string Percent(double share)
    {
        const int MostDigits = 6;
        int digits = Math.Abs(share) < 0.1 ? 2 : 3;
        while (share < 1 && digits < MostDigits && Rounded(share, digits) == 1)
            digits++;
        return $"{Significant(100 * share, digits)}\u00A0%";
    }

    public static string Format(double value, string pattern) =>
        value.ToString(pattern, CultureInfo.InvariantCulture) switch
        {
            ['-', .. var size] => size.Any(digit => digit is >= '1' and <= '9') ? "−" + size : size,
            var text => text,
        };

    public static double Rounded(double value, int digits)
    {
        string text = value.ToString(FormattableString.Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>Whether values differ by too little to be worth drawing.</summary>
    public static bool AreAlike(IEnumerable<double> values) => AreAlike(values, Negligible);

    /// <summary>Whether values differ by less than a share of their size.</summary>
    public static bool AreAlike(IEnumerable<double> values, double share)
    {
        double[] known = [.. values.Where(value => !double.IsNaN(value)).DefaultIfEmpty(0)];
        double min = known.Min();
        double max = known.Max();
        return min == max || max - min < share * Math.Min(Math.Abs(min), Math.Abs(max));
    }

    private static bool IsRound(double value, int digits) => Rounded(value, digits) == Rounded(value, ReliableDigits);

    private static string DecimalsFor(double size, int digits) =>
        "#,0." + new string('#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size))));
}
