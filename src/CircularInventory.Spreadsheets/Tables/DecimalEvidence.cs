namespace CircularInventory.Spreadsheets.Tables;

/// <summary>Works out a file's decimal separator from the numbers that can be read in only one way.</summary>
internal static class DecimalEvidence
{
    private const int EnoughRows = 1000;

    /// <summary>The separator, or null if the file needs none or uses both. Then each cell must speak for itself.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="columns">The columns whose numbers are read.</param>
    /// <param name="isCommaDelimited">Whether commas stand between the cells.</param>
    /// <param name="witnesses">Other numbers of the file, such as prices, for when those columns do not decide.</param>
    /// <exception cref="SpreadsheetException">A number can be read in two ways, and nothing in the file decides.</exception>
    public static char? Find(
        IEnumerable<Row> rows,
        (int Index, string Name)[] columns,
        bool isCommaDelimited,
        IEnumerable<Cell>? witnesses = null
    )
    {
        bool dots = false;
        bool commas = false;
        string? unclearDot = null;
        string? unclearComma = null;
        foreach (var (count, row) in rows.Index())
        {
            foreach (var (index, name) in columns)
            {
                if (row[index].Value is not string text || text.AsSpan().IndexOfAny('.', ',') < 0)
                    continue;

                double? withDot = NumberReader.Read(text, '.');
                double? withComma = NumberReader.Read(text, ',');
                if (withDot.Equals(withComma))
                    continue;

                if (withComma is null)
                    dots = true;
                else if (withDot is null)
                    commas = true;
                else if (text.Contains(',', StringComparison.Ordinal))
                    unclearComma ??= $"Row {row.Number}, column {name}: {Ambiguity(text)}";
                else
                    unclearDot ??= $"Row {row.Number}, column {name}: {Ambiguity(text)}";
            }

            if (count >= EnoughRows && (dots || commas))
                break;
        }

        if (dots != commas)
            return dots ? '.' : ',';
        if (dots || (unclearComma ?? unclearDot) is not { } unclear)
            return null;

        if ((witnesses ?? []).Select(SeparatorIn).OfType<char>().Distinct().ToArray() is [var shown])
            return shown;

        // Commas between cells, and none inside a number, are evidence for dots.
        if (isCommaDelimited && unclearComma is null)
            return '.';
        throw new SpreadsheetException(unclear, nameof(SpreadsheetOptions.DecimalSeparator));
    }

    public static string Ambiguity(string text) =>
        FormattableString.Invariant(
            $"{Text.Quote(text)} is {NumberReader.Read(text, '.')} with a decimal dot but {NumberReader.Read(text, ',')} with a comma, "
        ) + "and the file does not settle which it uses.";

    private static char? SeparatorIn(Cell cell) =>
        (cell.Value is string text ? (NumberReader.Read(text, '.'), NumberReader.Read(text, ',')) : default) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };
}
