using System.Data;
using System.Globalization;
using System.Text;
using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>The table that every analysis gives. It prints well, and converts to Markdown, LaTeX and a <see cref="DataTable"/>.</summary>
[JsonConverter(typeof(AnalysisJsonConverter))]
public sealed class ResultTable : IJsonMembers
{
    private const string Reason = "Reason";

    private readonly bool[] isNumeric;

    /// <summary>A last column named Reason is left out when it is empty.</summary>
    internal ResultTable(IEnumerable<string> columns, IEnumerable<object?[]> rows, IReadOnlyList<ModelWarning> warnings)
    {
        Warnings = warnings;
        List<string> names = [];
        foreach (string column in columns)
        {
            // A DataTable refuses two columns of one name, and a user's label can be anything.
            string name = column;
            for (int copy = 2; name.Length == 0 || names.Contains(name); copy++)
                name = FormattableString.Invariant($"{column} ({copy})");
            names.Add(name);
        }

        object?[][] cells = [.. rows.Select(row => row.Select(cell => cell is null or double or string ? cell : Convert(cell)).ToArray())];
        int width = names[^1] == Reason && cells.All(row => row[^1] is null) ? names.Count - 1 : names.Count;
        Columns = names[..width].AsReadOnly();
        Rows = Array.AsReadOnly(Array.ConvertAll(cells, row => (IReadOnlyList<object?>)row[..width].AsReadOnly()));
        isNumeric = [.. Columns.Select((_, i) => cells.All(row => row[i] is not string))];

        static object Convert(object cell) => cell is int count ? (double)count : $"{cell}";
    }

    /// <summary>The column names, all different.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The rows. A cell is a double at full precision, a string, or null where there is no value.</summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows { get; }

    /// <summary>What to know before reading the table. They are printed below it.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    (string Name, object? Value)[] IJsonMembers.JsonMembers => JsonMembers;

    internal (string Name, object? Value)[] JsonMembers =>
        [(nameof(Columns), Columns), (nameof(Rows), Rows), (nameof(Warnings), Warnings)];

    /// <summary>A copy with a double or string column for each column, and <see cref="DBNull"/> for missing values.</summary>
    public DataTable ToDataTable()
    {
        var table = new DataTable { Locale = CultureInfo.InvariantCulture };
        for (int i = 0; i < Columns.Count; i++)
            table.Columns.Add(Columns[i], isNumeric[i] ? typeof(double) : typeof(string));
        foreach (IReadOnlyList<object?> row in Rows)
            table.Rows.Add([.. row.Select(cell => cell ?? DBNull.Value)]);
        return table;
    }

    /// <summary>The table in Markdown, with rounded numbers. Text is escaped, so it stays text.</summary>
    public string ToMarkdown() =>
        string.Join(
            '\n',
            (string[])
                [
                    MarkdownRow(Columns.Select(EscapeMarkdown)),
                    MarkdownRow(isNumeric.Select(right => right ? "---:" : "---")),
                    .. Rows.Select(row => MarkdownRow(row.Select(cell => cell is string text ? EscapeMarkdown(text) : Show(cell)))),
                    .. Warnings.Select(warning => $"\nWarning: {EscapeMarkdown(warning.Message)}"),
                ]
        );

    /// <summary>
    /// The table as a LaTeX <c>tabular</c> that needs no package, with rounded numbers, and any warnings as paragraphs after it. Text is
    /// escaped, so it stays text.
    /// </summary>
    public string ToLatex()
    {
        string[] alignments = [.. isNumeric.Select(right => right ? "r" : "l")];
        if (Columns[^1] == Reason)
            alignments[^1] = @"p{0.3\linewidth}";
        return string.Join(
            '\n',
            (string[])
                [
                    $@"\begin{{tabular}}{{{string.Concat(alignments)}}}",
                    @"\hline",
                    LatexRow(Columns),
                    @"\hline",
                    .. Rows.Select(LatexRow),
                    @"\hline",
                    @"\end{tabular}",
                    .. Warnings.Select(warning => $"\nWarning: {Latex.Escape(Show(warning.Message))}"),
                ]
        );
    }

    /// <summary>The table in aligned columns, with rounded numbers, the same in every locale.</summary>
    public override string ToString()
    {
        string[][] lines =
        [
            [.. Columns.Select(Show)],
            .. Rows.Select(row => row.Select(Show).ToArray()),
        ];
        int[] widths = [.. Columns.Select((_, i) => lines.Max(line => line[i].Length))];
        return string.Join(
            '\n',
            lines.Select(line =>
                string.Join("  ", line.Select((cell, i) => isNumeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))).TrimEnd()
            )
        ) + Summary.Lines(Warnings, indent: "");
    }

    private static string MarkdownRow(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string LatexRow(IEnumerable<object?> cells) =>
        string.Join(" & ", cells.Select(cell => cell is double ? Latex.Number(Show(cell)) : Latex.Escape(Show(cell)))) + @" \\";

    private static string Show(object? cell) =>
        cell switch
        {
            double number when number == Math.Round(number) && Math.Abs(number) < 1e15 => (number + 0.0).ToString(
                "F0",
                CultureInfo.InvariantCulture
            ),
            double number => Text.Readable(number),
            _ => string.Concat($"{cell}".Select(letter => char.IsControl(letter) ? ' ' : letter)),
        };

    private static string EscapeMarkdown(string text)
    {
        var escaped = new StringBuilder();
        foreach (char letter in Show(text))
        {
            escaped.Append(
                letter switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    _ => @"\`*_[]|~$".Contains(letter) ? $"\\{letter}" : $"{letter}",
                }
            );
        }

        return escaped.ToString();
    }
}
