using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Headings;

/// <summary>Looks texts up in a table of <see cref="HeadingWords"/>.</summary>
internal sealed class Glossary<TMeaning>((TMeaning Meaning, string Texts, string Marks)[] table)
    where TMeaning : struct
{
    // No mark with a star has fewer letters.
    private const int ShortestPart = 4;

    private readonly Dictionary<string, (TMeaning, int)> wholes = (
        from row in table
        from text in GlossaryWords.List(row.Texts).Index()
        select (text.Item, (row.Meaning, text.Index))
    ).ToDictionary();

    private readonly ILookup<string, int> rowsByMark = (
        from row in table.Index()
        from mark in GlossaryWords.List(row.Item.Marks)
        select (Mark: mark, row.Index)
    ).ToLookup(each => each.Mark, each => each.Index);

    /// <summary>What the words mean as a whole, and their place among the texts with that meaning, or null.</summary>
    public (TMeaning Meaning, int Rank)? Whole(IEnumerable<string> words) =>
        wholes.TryGetValue(string.Concat(words), out var found) ? found : null;

    /// <summary>Every meaning that one of the words marks, in the table's order.</summary>
    public IEnumerable<TMeaning> Marked(string[] words)
    {
        List<int> rows = [];
        foreach (string word in words)
        {
            rows.AddRange(rowsByMark[word]);
            for (int length = ShortestPart; length <= word.Length; length++)
                rows.AddRange([.. rowsByMark[$"{word[..length]}*"], .. rowsByMark[$"*{word[^length..]}"]]);
        }

        rows.Sort();
        return rows.Select(row => table[row].Meaning);
    }
}

/// <summary>Splits texts into the words that a glossary holds.</summary>
internal static partial class GlossaryWords
{
    private const string Accented = "ÀÁÂÄÇÈÉÊËÍÎÏÑÓÔÖÙÚÛÜ";
    private const string Plain = "AAAACEEEEIIINOOOUUUU";

    public static readonly Glossary<Role> Columns = new(HeadingWords.Columns);
    public static readonly Glossary<LineKind> Lines = new(HeadingWords.Lines);

    public static string[] List(string words) => words.ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A text's words and numbers, in capitals without accents. A capital after a small letter starts a word.</summary>
    public static string[] WordsOf(string text) =>
        text.Length > Unit.LongestText ? [] : [.. Word().Matches(text).Select(word => WithoutAccents(word.Value.ToUpperInvariant()))];

    private static string WithoutAccents(string word) =>
        string.Concat(
            word.Where(letter => !IsOrnament(letter)).Select(letter => Accented.IndexOf(letter) is >= 0 and int i ? Plain[i] : letter)
        );

    // An accent that is stored apart from its letter, or the º of Nº.
    private static bool IsOrnament(char letter) => letter is (>= '\u0300' and <= '\u036F') or 'º';

    [GeneratedRegex(@"[0-9]+|%|\p{L}(?:(?!(?<=\p{Ll})\p{Lu})[\p{L}\p{Mn}])*")]
    private static partial Regex Word();
}
