namespace CircularInventory;

// The spreadsheet package compiles this file too, so it uses nothing else of the library.
internal static partial class Text
{
    private const int LongestQuote = 80;

    /// <summary>A user's text in quotes, on one line and cut short so that a message stays readable.</summary>
    public static string Quote(string text)
    {
        string line = text.ReplaceLineEndings(" ");
        if (line.Length <= LongestQuote)
            return $"'{line}'";

        // A letter such as 𠮷 takes two chars, which must stay together.
        string start = line[..(LongestQuote - 3)];
        return $"'{(char.IsHighSurrogate(start[^1]) ? start[..^1] : start)}…'";
    }
}
