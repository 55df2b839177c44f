using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Expressions;

internal enum TokenKind
{
    End,
    Number,
    Name,
    Symbol,
}

/// <summary>A number, name or symbol, and its place in its statement. A printed symbol such as ≤ has its typed form.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Start, int End)
{
    public override string ToString() => Kind == TokenKind.End ? "the end of the line" : Texts.Text.Quote(Text);
}

/// <summary>Reads one statement, token by token. It may run over several lines.</summary>
internal sealed partial class Tokens
{
    private const int LongestName = 100;

    private readonly string line;
    private readonly int number;

    public Tokens(string line, int number)
    {
        (this.line, this.number) = (line, number);
        Next = Scan(0);
    }

    public Token Next { get; private set; }

    /// <summary>Where the last token that was taken ends.</summary>
    public int Position { get; private set; }

    public Token AfterNext => Scan(Next.End);

    /// <summary>The text that was taken, from a position on, as one line.</summary>
    public string Since(int start) =>
        string.Join(' ', line[start..Position].Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    public Token Take()
    {
        Token taken = Next;
        (Position, Next) = (taken.End, Scan(taken.End));
        return taken;
    }

    public bool TryTake(string text)
    {
        bool isNext = Next.Text == text;
        if (isNext)
            Take();
        return isNext;
    }

    /// <summary>Takes a symbol or a word, or with empty text the end of the line.</summary>
    public void Expect(string text)
    {
        if (!TryTake(text))
            throw Unexpected(text.Length == 0 ? "an operator or the end of the line" : $"'{text}'");
    }

    public FormatException Unexpected(string wanted)
    {
        string advice = Next switch
        {
            { Text: "," } => " Write numbers with a decimal point and no thousands separators.",
            { Text: "<" or ">" } when wanted.Contains("<=", StringComparison.Ordinal) =>
                $" A requirement allows equality, so write {Next.Text}=.",
            { Text: "*", Start: > 0 } when line[Next.Start - 1] == '*' => " Write a power with ^, as in x^2.",
            { Text: "<=" or ">=" or "<" or ">" } => " Only 'if' and 'require' take a comparison, and 'require' one to a line.",
            { Kind: TokenKind.Name or TokenKind.Number } or { Text: "(" } when wanted.Contains("operator", StringComparison.Ordinal) =>
                " Write a product with *.",
            _ => "",
        };
        return Error(Next.Start, $"expected {wanted}, but found {Next}.{advice}");
    }

    public TextPosition PositionOf(int position)
    {
        ReadOnlySpan<char> before = line.AsSpan(0, position);
        return new(number + before.Count('\n'), position - before.LastIndexOf('\n'));
    }

    public FormatException Error(int position, string cause) => PositionOf(position).Error(cause);

    public double ValueOf(Token token) =>
        double.Parse(token.Text, CultureInfo.InvariantCulture) is var value && double.IsFinite(value)
            ? value
            : throw Error(token.Start, $"{token} is too large for a number.");

    private static bool IsHidden(char letter) =>
        char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Surrogate or UnicodeCategory.Format;

    private Token Scan(int start)
    {
        while (start < line.Length && (char.IsWhiteSpace(line[start]) || line[start] == '\uFEFF'))
            start++;
        if (start == line.Length)
            return new(TokenKind.End, "", start, start);
        if (NumberPattern().Match(line, start) is { Success: true } digits)
            return new(TokenKind.Number, digits.Value, start, start + digits.Length);
        if (NamePattern().Match(line, start) is { Success: true } name)
        {
            return name.Length <= LongestName
                ? new(TokenKind.Name, name.Value, start, start + name.Length)
                : throw Error(start, $"a name may have up to {LongestName} characters.");
        }

        if (line.AsSpan(start) is ['<' or '>', '=', ..])
            return new(TokenKind.Symbol, line.Substring(start, 2), start, start + 2);
        return new(TokenKind.Symbol, Symbol(start), start, start + 1);
    }

    private string Symbol(int position) =>
        line[position] switch
        {
            '−' => "-",
            '·' or '×' or '⋅' => "*",
            '≤' => "<=",
            '≥' => ">=",
            '²' or '³' => throw Error(position, "write a power with ^, as in x^2."),
            '%' => throw Error(position, "'%' has no meaning in a formula. Write 20 % as a fraction, 0.2."),
            var typed when "+-*/^(),=<>".Contains(typed, StringComparison.Ordinal) => typed.ToString(),
            var hidden when IsHidden(hidden) => throw Error(position, $"the character U+{(int)hidden:X4} has no meaning in a formula."),
            var other => throw Error(position, $"'{other}' has no meaning in a formula."),
        };

    [GeneratedRegex(@"\G(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"\G[\p{L}_][\p{L}\p{Mn}0-9₀-₉_]*")]
    private static partial Regex NamePattern();
}
