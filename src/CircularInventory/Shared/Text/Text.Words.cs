using System.Globalization;

namespace CircularInventory.Texts;

// Every package compiles this file, so that counts and lists are worded in one way. It therefore uses nothing else of the library.
internal static partial class Text
{
    private const int LongestQuote = 80;

    /// <summary>A whole number with thousands separators.</summary>
    public static string Count(long count) => count.ToString("#,0", CultureInfo.InvariantCulture);

    /// <summary>A count with its noun, as in "1 item" and "2,500 items".</summary>
    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Items as a sentence lists them: "a, b and c", or beyond a limit "a, b and 5 more".</summary>
    public static string List(IEnumerable<string> items, int most = int.MaxValue)
    {
        string[] all = [.. items];
        string[] named = all.Length > most ? [.. all[..most], $"{Count(all.Length - most)} more"] : all;
        return named.Length < 2 ? string.Concat(named) : $"{string.Join(", ", named[..^1])} and {named[^1]}";
    }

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
