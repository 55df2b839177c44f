using System.Buffers;

namespace CircularInventory.Spreadsheets;

/// <summary>The rows of a history in either layout, without those that belong to its header or only rule it.</summary>
internal sealed class HistoryRows
{
    private const int MostUnitRows = 3;

    private static readonly SearchValues<char> RuleMarks = SearchValues.Create("-=_~`:+| ");

    private readonly HistoryLayout layout;
    private readonly int[] numberColumns;
    private readonly Row[] unitRows;

    /// <param name="layout">Where the history is.</param>
    /// <param name="numberColumns">The columns of its figures and terms.</param>
    public HistoryRows(HistoryLayout layout, int[] numberColumns)
    {
        (this.layout, this.numberColumns) = (layout, numberColumns);
        unitRows = [.. Unruled.Take(MostUnitRows).TakeWhile(HoldsUnits)];
    }

    public IEnumerable<Row> Body => Unruled.Skip(unitRows.Length);

    public IEnumerable<string> Notices =>
        unitRows.Select(row => $"Row {row.Number} is taken for units or a second row of headings. The sales are read as they stand.");

    private IEnumerable<Row> Unruled => layout.Rows.Where(row => !IsRule(row) && !RepeatsHeader(row));

    /// <summary>Whether a row has a number, or a formula for one, among its figures and terms.</summary>
    public bool HasNumber(Row row) => Array.Exists(numberColumns, column => IsNumber(row[column]));

    /// <summary>A column's heading, followed by any unit that stands under it.</summary>
    public string HeadingWithUnit(int column)
    {
        string? unit = unitRows.Select(row => row[column].Text).FirstOrDefault(text => Unit.Parse(text) is not null);
        return unit is null ? layout.Headings[column] : $"{layout.Headings[column]} ({unit.Trim(' ', '(', ')', '[', ']')})";
    }

    private static bool IsNumber(Cell cell) =>
        cell.Value is string text ? Numbers.ReadAny(text, null) is not null : cell.Number is not null || cell.Value is UncalculatedFormula;

    // Such as the dashes under the headings of a database's output, or the fence around a table in Markdown.
    private static bool IsRule(Row row) =>
        Array.TrueForAll(row.Cells, cell => cell.IsEmpty || (cell.Value is string text && !text.AsSpan().ContainsAnyExcept(RuleMarks)));

    // A printed report repeats its header on every page, and so do files that were joined.
    private bool RepeatsHeader(Row row)
    {
        if (layout.Id < 0 || !RepeatsHeading(row, layout.Id))
            return false;
        return layout.Date >= 0 ? RepeatsHeading(row, layout.Date) : numberColumns.All(column => RepeatsHeading(row, column));
    }

    private bool RepeatsHeading(Row row, int column) => row[column].Text.TrimStart('\uFEFF').Trim() == layout.Headings[column];

    private bool HoldsUnits(Row row)
    {
        string[] words = [.. numberColumns.Select(column => row[column]).Where(HistoryCells.IsStated).Select(cell => cell.Text)];
        if (words.Length == 0 || HasNumber(row) || (layout.Date >= 0 && WrittenDate.Of(row[layout.Date]) is not null))
            return false;

        bool lacksId = layout.Id >= 0 && !row[layout.Id].IsEntered;
        return lacksId || 2 * words.Count(word => Unit.Parse(word) is not null) >= words.Length;
    }
}
