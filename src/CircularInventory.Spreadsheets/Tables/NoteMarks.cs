using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets;

/// <summary>Knows how people mark a note under a table, such as by an asterisk, "Source:" or a final colon.</summary>
internal static partial class NoteMarks
{
    public static bool AreIn(string text) => Mark().IsMatch(text);

    [GeneratedRegex(
        @"^\s*(?:[*†¹²³※注]|#\s|//|\(?[0-9a-z]\)\s"
            + @"|(?:Notes?|N\.?B|Sources?|Remarks?|Comments?|Hinweise?|Quellen?|Anmerkung(?:en)?)\s*[0-9]*[:.])|:\s*$",
        RegexOptions.IgnoreCase,
        ""
    )]
    private static partial Regex Mark();
}
