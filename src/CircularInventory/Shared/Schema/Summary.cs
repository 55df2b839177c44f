using System.Text;

namespace CircularInventory.Schemas;

/// <summary>The short table that models and results print as.</summary>
internal static class Summary
{
    public static string Of<TResult>(
        string title,
        TResult result,
        IEnumerable<Figure<TResult>> figures,
        IEnumerable<ModelWarning> warnings
    ) => Of(title, figures.Select(figure => new[] { figure.Name, Cell(figure.GetValue(result)), figure.Unit }), warnings);

    /// <summary>Lays out rows of a name, one or more values and a unit.</summary>
    public static string Of(string title, IEnumerable<string[]> rows, IEnumerable<ModelWarning> warnings, bool alignRight = true)
    {
        List<string[]> all = [.. rows];
        int[] widths =
        [
            .. all[0].Select((_, column) => all.Select(row => row[column].Length).Where(length => length <= 40).DefaultIfEmpty().Max()),
        ];
        var text = new StringBuilder(title);
        foreach (string[] row in all)
        {
            var cells = row.Select(
                (cell, i) => alignRight && i > 0 && i < row.Length - 1 ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i])
            );
            text.Append("\n  ").Append(string.Join("  ", cells).TrimEnd());
        }

        return text.Append(Lines(warnings, indent: "  ")).ToString();
    }

    /// <summary>Each warning on a new line.</summary>
    public static string Lines(IEnumerable<ModelWarning> warnings, string indent) =>
        string.Concat(warnings.Select(warning => $"\n{indent}Warning: {warning.Message}"));

    public static string Cell(object? value) =>
        value switch
        {
            null => "none",
            double number => Text.Readable(number),
            _ => $"{value}",
        };
}
