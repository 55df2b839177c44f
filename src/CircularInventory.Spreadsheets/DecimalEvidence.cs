namespace CircularInventory.Spreadsheets;

/// <summary>Works out a file's decimal separator from the numbers that can be read in only one way.</summary>
internal static class DecimalEvidence
{
    private const int EnoughRows = 1000;

    /// <summary>The separator, or null if the file needs none or uses both. Then each cell must speak for itself.</summary>
    /// <exception cref="SpreadsheetException">A number can be read in two ways, and nothing in the file decides.</exception>
    public static char? Find(IEnumerable<Row> rows, IReadOnlyList<(int Index, string Name)> columns, bool isCommaDelimited)
    {
        bool dots = false,
            commas = false,
            unclearComma = false;
        string? unclear = null;
        foreach (var (count, row) in rows.Index())
        {
            foreach (var (index, name) in columns)
            {
                if (row[index] is not string text || text.AsSpan().IndexOfAny('.', ',') < 0)
                    continue;

                double? withDot = Numbers.Read(text, '.'),
                    withComma = Numbers.Read(text, ',');
                (dots, commas) = (dots || (withDot.HasValue && withComma is null), commas || (withComma.HasValue && withDot is null));
                if (
                    withDot.HasValue
                    && withComma.HasValue
                    && (unclear is null || (!unclearComma && text.Contains(',', StringComparison.Ordinal)))
                )
                {
                    (unclear, unclearComma) = (
                        $"Row {row.Number}, column {name}: {Ambiguity(text)}",
                        text.Contains(',', StringComparison.Ordinal)
                    );
                }
            }

            if (count >= EnoughRows && (dots || commas))
                break;
        }

        if (dots || commas || unclear is null)
        {
            return dots == commas ? null
                : dots ? '.'
                : ',';
        }

        // Commas between cells, and none inside a number, are evidence for dots.
        return isCommaDelimited && !unclearComma ? '.' : throw new SpreadsheetException(unclear);
    }

    public static string Ambiguity(string text) =>
        $"{Row.Quote(text)} is {Row.TextOf(Numbers.Read(text, '.'))} with decimal dots but "
            + $"{Row.TextOf(Numbers.Read(text, ','))} with decimal commas, "
        + "and the file does not settle which it uses. Set DecimalSeparator in SpreadsheetOptions.";
}
