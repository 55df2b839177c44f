using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets.Headings;

/// <summary>The labels of totals and averages, in any kind of table.</summary>
internal static partial class TotalWords
{
    private const string Total =
        @"(?:(?:grand|sub)[- _]?)?totals?|sums?|overall|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|(?:gesamt)?ergebnis"
        + "|total g[ée]n[ée]ral|sous-total|somme|totale|totaal|totalt|suma|summa|soma|razem|celkem"
        + "|итого|всего|合计|合計|总计|總計|総計|小计|小計|합계|Σ|∑";

    /// <summary>Whether the label is a word for a total and no more.</summary>
    public static bool Is(string label) => Whole().IsMatch(label);

    public static bool AreIn(string label) => Within().IsMatch(label);

    /// <summary>Whether a word for a total is also a garment's, and so proves nothing unless the figures add up.</summary>
    public static bool MayNameAProduct(string label) => label.Contains("overall", StringComparison.OrdinalIgnoreCase);

    public static bool IsAverage(string label) => Average().IsMatch(label);

    [GeneratedRegex($@"^\W*(?:{Total})\W*$", RegexOptions.IgnoreCase, "")]
    private static partial Regex Whole();

    [GeneratedRegex($@"(?<!\w)(?:{Total})(?!\w)", RegexOptions.IgnoreCase, "")]
    private static partial Regex Within();

    [GeneratedRegex(@"^\W*(?:average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|Ø|平均)\W*$", RegexOptions.IgnoreCase, "")]
    private static partial Regex Average();
}
