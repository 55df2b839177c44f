using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CircularInventory.Reporting.Wording;

/// <summary>Names and users' text as a reader should see them.</summary>
internal static partial class Labels
{
    /// <summary>An invisible character that keeps OxyPlot from reading _{…} and ^{…} as markup. The SVG is rid of it again.</summary>
    public const string MarkupBreak = "\u2060";

    private const int LongestOnChart = 60;

    // What splitting a name into words would leave as jargon.
    private static readonly (string Split, string Plain)[] Glossary =
    [
        ("lots minimum", "smallest order"),
        ("lots maximum", "largest order"),
        ("lots multiple", "pack size"),
        ("lot minimum", "smallest order"),
        ("lot maximum", "largest order"),
        ("lot multiple", "pack size"),
        ("min", "minimum"),
        ("max", "maximum"),
        ("cv", "variability"),
        ("curve through", "curve through points"),
        ("in house", "in-house"),
        ("self sufficient", "self-sufficient"),
        ("high quality", "high-quality"),
        ("moderate quality", "moderate-quality"),
        ("low quality", "low-quality"),
    ];

    /// <summary>Whether a name is shaped like one of the library's property paths.</summary>
    public static bool IsPath(string name) => Path().IsMatch(name);

    /// <summary>A property path in words: InHouse.TotalOrderCost becomes "In-house order cost". Any other text stays as it is.</summary>
    public static string Words(string path)
    {
        if (!IsPath(path))
            return path;

        string numbered = ListItem().Replace(path.Replace(".Rate", ".CurveRate", StringComparison.Ordinal), CountedFromOne);
        string split = WordStart().Replace(TotalPrefix().Replace(numbered, ""), " ").Replace('.', ' ').ToLowerInvariant();
        string words = $" {split} ";
        foreach (var (jargon, plain) in Glossary)
            words = words.Replace($" {jargon} ", $" {plain} ", StringComparison.Ordinal);
        return Capital(words.Trim());
    }

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A user's text without the characters that XML forbids.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => IsForbidden(rune) ? " " : rune.ToString()));

    /// <summary>Text of any length for a chart: printable, and never markup.</summary>
    public static string Unmarked(string text) =>
        Printable(text).Replace(MarkupBreak, "", StringComparison.Ordinal).Replace("{", MarkupBreak + "{", StringComparison.Ordinal);

    /// <summary>A user's text for a chart: printable, no longer than an axis, and never markup.</summary>
    public static string ForChart(string text) => Unmarked(Cut(text, LongestOnChart));

    public static string Cut(string text, int length) => text.Length > length ? text[..(length - 1)] + "…" : text;

    private static bool IsForbidden(Rune rune) => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF;

    private static string CountedFromOne(Match item)
    {
        int index = int.Parse(item.Groups[2].Value, CultureInfo.InvariantCulture);
        return FormattableString.Invariant($"{item.Groups[1].Value} {index + 1}");
    }

    [GeneratedRegex(@"^([A-Z][a-z]+)+[0-9]*(\[[0-9]{1,9}\])?(\.([A-Z][a-z]+)+(\[[0-9]{1,9}\])?)*$")]
    private static partial Regex Path();

    [GeneratedRegex(@"(\w+)s\[([0-9]+)\]")]
    private static partial Regex ListItem();

    [GeneratedRegex("Total(?=[A-Z])")]
    private static partial Regex TotalPrefix();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}
