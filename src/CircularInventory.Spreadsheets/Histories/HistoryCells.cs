namespace CircularInventory.Spreadsheets;

/// <summary>Reads the numbers of a history.</summary>
internal sealed class HistoryCells(string[] headings, char? separator)
{
    private static readonly HashSet<string> Unknown = new(["NA", "N/A", "#N/A", "NULL", "NAN", "?"], StringComparer.OrdinalIgnoreCase);

    /// <summary>The decimal separator, or null if each cell must speak for itself.</summary>
    public char? Separator => separator;

    /// <summary>Whether a cell holds more than a dash or a word for "unknown".</summary>
    public static bool IsStated(Cell cell) =>
        cell.IsEntered && !(cell.Value is string text && (Numbers.IsDash(text) || Unknown.Contains(text.Trim())));

    /// <summary>A cell's number, or null if it is unknown or cannot be read. The first that cannot is put in the error.</summary>
    public double? Read(Row row, int column, ref string? error)
    {
        Cell cell = row[column];
        if (cell.IsEmpty || (cell.Value is string word && Unknown.Contains(word.Trim())))
            return null;

        double? number = cell.Number;
        if (cell.Value is string text)
            number = Numbers.IsDash(text) ? 0 : ReadText(text);
        if (number is { } known && double.IsFinite(known))
            return known;

        string cause =
            cell.Value is UncalculatedFormula
                ? "is a formula without a value. Open the workbook and save it again"
                : "is not a clear number";
        error ??= $"Row {row.Number}, column {Text.Quote(headings[column])}: {Text.Quote(cell.Text)} {cause}.";
        return null;
    }

    /// <summary>What is wrong with a row that is wider than the header, in which cells may have slipped, or null.</summary>
    public string? Overhang(Row row) =>
        row.Cells.Length > headings.Length && row.Cells.Skip(headings.Length).Any(cell => cell.IsEntered)
            ? $"Row {row.Number} has more cells than there are headings. Look for a delimiter inside a cell."
            : null;

    private double? ReadText(string text)
    {
        if (separator is { } known)
            return Numbers.Read(text, known);

        double? withDot = Numbers.Read(text, '.');
        double? withComma = Numbers.Read(text, ',');
        return withDot is null || withComma is null || withDot == withComma ? withDot ?? withComma : null;
    }
}
