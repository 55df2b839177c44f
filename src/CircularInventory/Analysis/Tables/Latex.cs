namespace CircularInventory.Analysis;

/// <summary>Writes the cells of a table as LaTeX that needs no package.</summary>
internal static class Latex
{
    // From α and Α on, in the order of Unicode. A letter that looks Latin has no command of its own.
    private static readonly string[] SmallGreek =
    [
        @"\alpha", @"\beta", @"\gamma", @"\delta", @"\varepsilon", @"\zeta", @"\eta", @"\theta", @"\iota", @"\kappa", @"\lambda", @"\mu",
        @"\nu", @"\xi", "o", @"\pi", @"\rho", @"\varsigma", @"\sigma", @"\tau", @"\upsilon", @"\varphi", @"\chi", @"\psi", @"\omega",
    ];

    private static readonly string[] CapitalGreek =
    [
        "A", "B", @"\Gamma", @"\Delta", "E", "Z", "H", @"\Theta", "I", "K", @"\Lambda", "M",
        "N", @"\Xi", "O", @"\Pi", "P", @"\Sigma", @"\Sigma", "T", @"\Upsilon", @"\Phi", "X", @"\Psi", @"\Omega",
    ];

    /// <summary>A number that is already rounded to text, with a true minus sign and a power of ten.</summary>
    public static string Number(string text)
    {
        if (text.Split('E') is not [var digits, var power])
            return $"${text.Replace("Infinity", @"\infty", StringComparison.Ordinal)}$";
        string sign = power.StartsWith('-') ? "-" : "";
        return $@"${digits}\times10^{{{sign}{power.TrimStart('-', '+', '0')}}}$";
    }

    /// <summary>Any text, so that it prints as it reads.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(Escape)).Replace("--", "-{}-", StringComparison.Ordinal).Replace("--", "-{}-", StringComparison.Ordinal);

    private static string Escape(char letter) =>
        letter switch
        {
            '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '`' => @"\textasciigrave{}",

            // At the start of a row, the line break before it would take either as its own argument.
            '[' or '*' => $"{{{letter}}}",
            _ => Symbol(letter) is { } symbol ? $"${symbol}$" : $"{letter}",
        };

    // What formulas' names and the library's messages hold, and pdfLaTeX has no letter for.
    private static string? Symbol(char letter) =>
        letter switch
        {
            >= 'α' and <= 'ω' => SmallGreek[letter - 'α'],
            >= 'Α' and <= 'Ω' => CapitalGreek[letter - 'Α'],
            >= '₀' and <= '₉' => $"{{}}_{(char)('0' + letter - '₀')}",
            '−' => "-",
            '∞' => @"\infty",
            '≤' => @"\le",
            '≥' => @"\ge",
            'ℓ' => @"\ell",
            _ => null,
        };
}
