using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CircularInventory.Reporting;

/// <summary>Names and numbers as a reader should see them.</summary>
internal static partial class Labels
{
    /// <summary>An invisible character that keeps OxyPlot from reading _{…} and ^{…} as markup. It is taken out of the SVG again.</summary>
    public const string MarkupBreak = "\u2060";

    /// <summary>A property path in words: InHouse.TotalOrderCost becomes "In-house order cost".</summary>
    public static string Words(string path)
    {
        string numbered = ListItem()
            .Replace(path.Replace(".Rate", ".CurveRate", StringComparison.Ordinal), item =>
                $"{item.Groups[1].Value} {int.Parse(item.Groups[2].Value, CultureInfo.InvariantCulture) + 1}"
            );
        string words = WordStart()
            .Replace(numbered.Replace("Total", "", StringComparison.Ordinal), " ")
            .Replace('.', ' ')
            .ToLowerInvariant();
        foreach (string compound in (string[])["in house", "self sufficient", "high quality", "moderate quality", "low quality"])
            words = words.Replace(compound, compound.Replace(' ', '-'), StringComparison.Ordinal);
        words = words.Replace(" cv", " variability", StringComparison.Ordinal).Replace("lots ", "lot ", StringComparison.Ordinal);
        return char.ToUpperInvariant(words[0]) + words[1..];
    }

    /// <summary>A user's text without the characters that XML forbids.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));

    /// <summary>A user's text for a chart: printable, no longer than an axis, and never markup.</summary>
    public static string ForChart(string text) =>
        Printable(text.Length > 60 ? text[..59] + "…" : text).Replace("{", MarkupBreak + "{", StringComparison.Ordinal);

    /// <summary>A whole number with thousands separators from 1000 up, and four significant digits below.</summary>
    public static string Number(double value) =>
        double.IsInfinity(value)
            ? value > 0
                ? "∞"
                : "−∞"
            : (value + 0.0).ToString(Math.Abs(value) is >= 1000 and < 1e15 ? "#,0" : "G4", CultureInfo.InvariantCulture);

    public static string Money(double value) =>
        Math.Abs(value) is 0 or (>= 1 and < 1e15) ? (value + 0.0).ToString("N2", CultureInfo.InvariantCulture) : Number(value);

    public static string Tick(double value) =>
        (value + 0.0).ToString(Math.Abs(value) is 0 or (>= 1e-4 and < 1e9) ? "#,0.#########" : "0.#####E+0", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(\w+)s\[(\d+)\]")]
    private static partial Regex ListItem();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}
