using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>The first rows under a header, which show what each column holds whatever its heading says.</summary>
internal sealed class RowSample(Row[] rows)
{
    private const int EnoughCells = 200;

    public Row[] Rows => rows;

    /// <summary>The rows that follow a header, without rules and without the header's repeats.</summary>
    public static RowSample Below(Row header, IEnumerable<Row> rows) =>
        new([.. rows.Where(row => row.Number > header.Number && !BodyRows.IsRule(row) && !BodyRows.Repeats(row, header))]);

    public IEnumerable<Cell> Stated(int column) => rows.Select(row => row[column]).Where(HistoryCells.IsStated);

    public IEnumerable<string> Texts(int column) => Stated(column).Select(cell => cell.Text.Trim());

    /// <summary>The share of a column's stated cells that pass a test, or 0 if it has none.</summary>
    public double Share(int column, Func<Cell, bool> test) =>
        Stated(column).Select(cell => test(cell) ? 1.0 : 0).DefaultIfEmpty().Average();

    /// <summary>Whether at least half of a column's stated cells pass a test. A few are always totals, units or slips.</summary>
    public bool Mostly(int column, Func<Cell, bool> test)
    {
        Cell[] cells = [.. Stated(column).Take(EnoughCells)];
        return cells.Length > 0 && 2 * cells.Count(test) >= cells.Length;
    }

    public bool HasNumbers(int column) => Mostly(column, HistoryCells.IsNumber);

    public bool HasMoney(int column) => Mostly(column, HistoryCells.IsMoney);

    /// <summary>Whether a column holds dates or periods that no one could take for codes, as one could 45292 or 202401.</summary>
    public bool HasDates(int column) =>
        Mostly(column, cell => !HistoryCells.IsNumber(cell) && PeriodLabels.Of(cell) is { IsComplete: true });

    public bool HasPeriods(int column) => Mostly(column, cell => PeriodLabels.Of(cell) is not null);

    public bool HasCents(int column) =>
        Mostly(column, cell =>
            cell.Number is { } number ? !double.IsInteger(number) : cell.Text.Trim() is [.., '.' or ',', _, _] or [.., '.' or ',', not '0']
        );

    public bool Varies(int column) => Texts(column).Distinct().Skip(1).Any();

    public bool Repeats(int column) => Texts(column).Distinct().Count() < Texts(column).Count();

    /// <summary>The share of one column's values that stand beside more than one value of another.</summary>
    public double ShareWithSeveral(int column, int other) =>
        rows.Where(row => !row[column].IsEmpty && !row[other].IsEmpty)
            .GroupBy(row => row[column].Text, row => row[other].Text)
            .Select(values => values.Distinct().Skip(1).Any() ? 1.0 : 0)
            .DefaultIfEmpty()
            .Average();
}
