using System.Globalization;

namespace CircularInventory.Analysis;

/// <summary>Writes a table as plain text, Markdown or LaTeX, with rounded numbers and its warnings below it.</summary>
internal static class TableText
{
    public static string Plain(ResultTable table)
    {
        string[][] lines = [[.. table.Columns.Select(Show)], .. table.Rows.Select(row => row.Select(Show).ToArray())];
        int[] widths = [.. table.Columns.Select((_, i) => lines.Max(line => line[i].Length))];
        return string.Join('\n', lines.Select(line => string.Join("  ", line.Select(Padded)).TrimEnd()))
            + Summary.Lines(table.Warnings, indent: "");

        string Padded(string cell, int i) => table.IsNumeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]);
    }

    public static string Markdown(ResultTable table)
    {
        string[] lines =
        [
            Row(table.Columns.Select(EscapeMarkdown)),
            Row(table.IsNumeric.Select(right => right ? "---:" : "---")),
            .. table.Rows.Select(row => Row(row.Select(cell => cell is string text ? EscapeMarkdown(text) : Show(cell)))),
            .. table.Warnings.Select(warning => $"\nWarning: {EscapeMarkdown(warning.Message)}"),
        ];
        return string.Join('\n', lines);

        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
    }

    public static string Tabular(ResultTable table)
    {
        string[] alignments = [.. table.IsNumeric.Select(right => right ? "r" : "l")];
        if (table.Columns[^1] == ResultTable.Reason)
            alignments[^1] = @"p{0.3\linewidth}";
        string[] lines =
        [
            $@"\begin{{tabular}}{{{string.Concat(alignments)}}}",
            @"\hline",
            Row(table.Columns),
            @"\hline",
            .. table.Rows.Select(Row),
            @"\hline",
            @"\end{tabular}",
            .. table.Warnings.Select(warning => $"\nWarning: {Latex.Escape(Show(warning.Message))}"),
        ];
        return string.Join('\n', lines);

        static string Row(IEnumerable<object?> cells) =>
            string.Join(" & ", cells.Select(cell => cell is double ? Latex.Number(Show(cell)) : Latex.Escape(Show(cell)))) + @" \\";
    }

    private static string Show(object? cell) =>
        cell switch
        {
            double number when double.IsInteger(number) && Math.Abs(number) < 1e15 =>
                (number + 0.0).ToString("F0", CultureInfo.InvariantCulture),
            double number => Text.Readable(number),
            _ => string.Concat($"{cell}".Select(letter => char.IsControl(letter) ? ' ' : letter)),
        };

    private static string EscapeMarkdown(string text) =>
        string.Concat(
            Show(text).Select(letter =>
                letter switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    _ => @"\`*_[]|~$".Contains(letter) ? $"\\{letter}" : $"{letter}",
                }
            )
        );
}
