using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets.Headings;

/// <summary>Tells a note from a name, in any kind of table.</summary>
internal static partial class NoteWords
{
    /// <summary>Whether it is marked as one, such as by an asterisk, "Source:" or a final colon.</summary>
    public static bool AreMarked(string text) => Mark().IsMatch(text);

    /// <summary>Whether it has three words or a colon. A name may too, so its row must show more.</summary>
    public static bool AreAPhrase(string text) =>
        text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length > 2 || text.Contains(": ", StringComparison.Ordinal);

    public static bool AreASentence(string text) => AreAPhrase(text) && text.EndsWith('.');

    [GeneratedRegex(
        @"^\s*(?:[*†¹²³※注]|#\s|//|\(?[0-9a-z]\)\s"
            + @"|(?:Notes?|N\.?B|Sources?|Remarks?|Comments?|Hinweise?|Quellen?|Anmerkung(?:en)?)\s*[0-9]*[:.])|:\s*$",
        RegexOptions.IgnoreCase,
        ""
    )]
    private static partial Regex Mark();
}
