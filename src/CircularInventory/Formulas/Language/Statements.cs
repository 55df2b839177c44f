using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>One statement of a model, on one line or several.</summary>
/// <param name="Code">Its text, with spaces in place of comments, so that every character keeps its place.</param>
/// <param name="Comment">Its first comment, or empty text.</param>
/// <param name="Line">The number of its first line.</param>
/// <param name="Start">Where it starts in the text.</param>
internal readonly record struct Statement(string Code, string Comment, int Line, int Start)
{
    public static readonly string[] Openers = ["choose", "maximize", "maximise", "minimize", "minimise", "require"];

    /// <summary>Whether it has an '=' that no comparison comes before, as a definition has.</summary>
    public bool HasEqualsSign => Code.Split('=') is [var head, _, ..] && !HasComparison(head);

    /// <summary>What to say if its first word starts no statement.</summary>
    public string AdviceOn(string firstWord)
    {
        string nearest = Scope.Nearest(firstWord, Openers)!;
        bool isShortened = firstWord.Length >= 3 && nearest.StartsWith(firstWord, StringComparison.OrdinalIgnoreCase);
        if (isShortened || (firstWord.Length >= 5 && EditDistance.Between(firstWord.ToLowerInvariant(), nearest) <= 2))
            return $"The nearest keyword is '{nearest}'.";
        return HasComparison(Code)
            ? "Start a constraint with 'require', as in 'require Q >= 50'."
            : "A line defines a name of one word, as in 'HoldingCost = 2', or starts with choose, maximize, minimize or require.";
    }

    private static bool HasComparison(string code) => code.AsSpan().ContainsAny("<>≤≥");
}

/// <summary>Splits a text into statements.</summary>
internal static class Statements
{
    private const string Unfinished = "+-*/^=<>,(−·×⋅≤≥";

    /// <summary>A line goes on if it ends in an operator, a comma or an open bracket, or if the next starts with a closing one.</summary>
    public static IEnumerable<Statement> Of(string source)
    {
        string[] lines = source.Split('\n');
        string[][] parts = Array.ConvertAll(lines, line => line.Split('#', 2));
        int start = 0;
        for (int first = 0, last; first < lines.Length; first = last + 1)
        {
            last = first;
            while (NextLine(last) is { } next)
                last = next;

            IEnumerable<string> padded = Enumerable.Range(first, last - first).Select(i => parts[i][0].PadRight(lines[i].Length) + "\n");
            IEnumerable<string> comments = parts[first..(last + 1)].Select(each => each is [_, var text] ? text.TrimStart('#').Trim() : "");
            string comment = comments.FirstOrDefault(each => each.Length > 0, "");
            yield return new(string.Concat(padded) + parts[last][0], comment, first + 1, start);
            start += lines[first..(last + 1)].Sum(line => line.Length + 1);
        }

        // Blank lines and comments may stand between the lines of a statement.
        int? NextLine(int line)
        {
            if (parts[line][0].TrimEnd() is not [.., char end])
                return null;
            int next = Array.FindIndex(parts, line + 1, each => !string.IsNullOrWhiteSpace(each[0]));
            return next >= 0 && (Unfinished.Contains(end, StringComparison.Ordinal) || parts[next][0].TrimStart()[0] == ')') ? next : null;
        }
    }
}
