using System.Globalization;

namespace CircularInventory.Texts;

/// <summary>Numbers and names as the library writes them, the same in every locale.</summary>
internal static partial class Text
{
    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Two decimals for a number of 100 or more, as money is written, and six significant digits otherwise.</summary>
    public static string Readable(double value) =>
        (value + 0.0).ToString(Math.Abs(value) is >= 100 and < 1e15 ? "F2" : "G6", CultureInfo.InvariantCulture);

    /// <summary>A number for a sentence: whole, with thousands separators, from 100 up, and three significant digits below.</summary>
    public static string Rough(double value) =>
        (value + 0.0).ToString(Math.Abs(value) is >= 100 and < 1e15 ? "#,0" : "G3", CultureInfo.InvariantCulture);

    /// <summary>A share as a percentage with one decimal, which reads 100 % only if it is.</summary>
    public static string Percent(double? share) =>
        share is { } known
            ? (100 * (known < 1 ? Math.Min(known, 0.999) : known)).ToString("F1", CultureInfo.InvariantCulture) + " %"
            : "none";

    /// <summary>A positive minimum to six digits, rounded up so that it is enough when typed in.</summary>
    public static string AtLeast(double value)
    {
        string nearest = value.ToString("G6", CultureInfo.InvariantCulture);
        return double.Parse(nearest, CultureInfo.InvariantCulture) >= value
            ? nearest
            : (value + Math.Pow(10, Math.Floor(Math.Log10(value)) - 5)).ToString("G6", CultureInfo.InvariantCulture);
    }

    /// <summary>The property path that a lambda such as <c>m => m.Lots.Minimum</c> reads.</summary>
    public static string PathOf(string lambda) =>
        lambda[(lambda.IndexOf('.', StringComparison.Ordinal) + 1)..].Replace("?", "", StringComparison.Ordinal);
}
