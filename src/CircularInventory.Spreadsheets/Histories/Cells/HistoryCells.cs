using System.Globalization;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads the numbers of a history.</summary>
/// <param name="source">Names a cell in an error.</param>
/// <param name="headings">The table's headings.</param>
/// <param name="separator">The decimal separator, or null if each cell must speak for itself.</param>
internal sealed class HistoryCells(Source source, Heading[] headings, Lazy<char?> separator)
{
    private static readonly HashSet<string> Unknown = new(["NA", "N/A", "#N/A", "NULL", "NAN", "?"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads some columns, with the decimal separator that they or the table's other numbers show.</summary>
    public static HistoryCells For(
        Source source,
        Heading[] headings,
        IEnumerable<Row> rows,
        RowSample sample,
        int[] columns,
        ReadingLog log
    )
    {
        if (log.Options.File?.DecimalSeparator is { } stated)
            return new(source, headings, new(stated));

        // Codes and dates have dots too, so only amounts bear witness.
        bool IsAmount(int column) =>
            headings[column].Measure != Measure.Unstated || (headings[column].Role == Role.None && sample.Share(column, IsNumber) == 1);
        Cell[] witnesses = [.. Enumerable.Range(0, headings.Length).Except(columns).Where(IsAmount).SelectMany(sample.Stated)];
        bool isCommaDelimited = source.Table is { IsCsv: true, Dialect.Delimiter: ',' };
        char? Find() => DecimalEvidence.Find(rows, [.. columns.Select(i => (i, headings[i].Text))], isCommaDelimited, witnesses);

        // Most histories have only whole numbers, and a search for a separator would read them all twice.
        return new(source, headings, source.Table.IsCsv ? new Lazy<char?>(Find) : new(Find()));
    }

    /// <summary>Whether a cell holds more than a dash or a word for "unknown".</summary>
    public static bool IsStated(Cell cell) =>
        cell.IsEntered && !(cell.Value is string text && (NumberReader.IsDash(text) || Unknown.Contains(text.Trim())));

    /// <summary>Whether a cell has a number, or a formula for one.</summary>
    public static bool IsNumber(Cell cell) => cell.Value is UncalculatedFormula || AnyNumberIn(cell) is not null;

    public static bool IsMoney(Cell cell) =>
        IsNumber(cell)
        && cell.Text.Any(letter =>
            Heading.IsCurrency(letter) || (cell.Value is string && char.IsLetter(letter) && letter is not ('e' or 'E'))
        );

    /// <summary>A cell's number under either decimal separator, which is enough to judge a column by.</summary>
    public static double? AnyNumberIn(Cell cell) =>
        cell.Value is string text ? (text.AsSpan().ContainsAnyInRange('0', '9') ? NumberReader.ReadAny(text, null) : null) : cell.Number;

    /// <summary>A cell's number, or null if it is unknown or cannot be read. The first that cannot is put in the error.</summary>
    public double? Read(Row row, int column, ref string? error)
    {
        Cell cell = row[column];
        if (cell.Value is string digits && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int whole))
            return whole;
        if (cell.IsEmpty || (cell.Value is string word && Unknown.Contains(word.Trim())))
            return null;

        double? number = cell.Number;
        if (cell.Value is string text)
            number = NumberReader.IsDash(text) ? 0 : ReadText(text);
        if (number is { } known && double.IsFinite(known))
            return known;

        string cause = cell.Value is UncalculatedFormula ? UncalculatedFormula.Fault : "is not a clear number";
        error ??= $"{Name(row, column)}: {Text.Quote(cell.Text)} {cause}.";
        return null;
    }

    public string Name(Row row, int column) => $"{source.Row(row.Number)}, column {headings.ElementAtOrDefault(column) ?? Heading.Of("")}";

    /// <summary>What is wrong with a row that is wider than its header, in which cells may have slipped, or null.</summary>
    public string? Overhang(Row row, int width) =>
        row.Cells.Length > width && row.Cells.Skip(width).Any(cell => cell.IsEntered)
            ? $"{source.Row(row.Number)} has more cells than there are headings. Look for a delimiter inside a cell."
            : null;

    private double? ReadText(string text)
    {
        if (!text.AsSpan().ContainsAny('.', ','))
            return NumberReader.Read(text, '.');
        if (separator.Value is { } known)
            return NumberReader.Read(text, known);

        double? withDot = NumberReader.Read(text, '.');
        double? withComma = NumberReader.Read(text, ',');
        return withDot is null || withComma is null || withDot == withComma ? withDot ?? withComma : null;
    }
}
