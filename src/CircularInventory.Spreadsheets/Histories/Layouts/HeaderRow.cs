using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>What one cell of a header says: a period, other words, or both, as in "Mar 2024 Qty".</summary>
internal readonly record struct HeaderCell(string Text, PeriodLabel? Label, string Words, bool IsNumber);

/// <summary>A row as one of the rows of a header over periods.</summary>
internal sealed class HeaderRow
{
    // A row of a header may have a few other columns among its periods.
    private const double ShareAlike = 0.75;

    public HeaderRow(Row row)
    {
        Row = row;
        Cells = Array.ConvertAll(row.Cells, cell => new HeaderCell(
            cell.Text.Trim(),
            PeriodLabels.Within(cell, out string words),
            words,
            HistoryCells.IsNumber(cell)
        ));
        HasFigures = AreFigures([
            .. Cells.Where(cell => cell.IsNumber && cell.Label is not { IsComplete: true }).Select(cell => cell.Label?.Number ?? -1),
        ]);
        Heading[] corner = [.. row.Cells.TakeWhile(cell => !HistoryCells.IsNumber(cell)).Take(10).Select(cell => Heading.Of(cell.Text))];

        // Beside "Week", 202401 is a week.
        Heading unit = Array.FindLast(corner, heading => heading is { NamesTime: true, IsExact: true }) ?? Heading.Of("");
        HeaderCell[] hinted = Array.ConvertAll(Cells, cell => cell with { Label = cell.Label?.Under(unit) });
        bool fitsAll = hinted.Select(cell => cell.Label?.Unit).OfType<PeriodUnit>().Distinct().Count() == 1;
        Cells = fitsAll && !HasFigures ? hinted : Cells;
        HasNumbers = Array.Exists(Cells, cell => cell.IsNumber);
        IsMarkedAsHeader = row[0].IsEmpty || Array.Exists(corner, heading => heading.IsExact && (heading.NamesItem || heading.NamesTime));
        HoldsYears =
            Array.Exists(Cells, cell => cell.Label is not null)
            && Array.TrueForAll(Cells, cell => cell.Label is not { } label || label.AsYear() is not null);
    }

    public Row Row { get; }

    public HeaderCell[] Cells { get; }

    public bool HasNumbers { get; }

    /// <summary>Whether it starts with an empty corner or a known heading, and not with what may be an item's name.</summary>
    public bool IsMarkedAsHeader { get; }

    public bool HoldsYears { get; }

    /// <summary>Whether it has numbers that are neither years nor counted periods.</summary>
    public bool HasFigures { get; }

    public HeaderCell this[int column] => column < Cells.Length ? Cells[column] : new("", null, "", false);

    /// <summary>Whether some rows make one header over some columns. A title or a line of filters above a header does not.</summary>
    public static bool GoTogether(HeaderRow[] rows, int first, int last)
    {
        List<PeriodLabel[]> times = [];
        foreach (HeaderRow row in rows)
        {
            HeaderCell[] cells =
            [
                .. row.Cells.Take(last + 1).Skip(first).Where(cell => cell.Text.Length > 0 && !TotalWords.AreIn(cell.Text)),
            ];
            PeriodLabel[] labels = [.. cells.Select(cell => cell.Label).OfType<PeriodLabel>()];
            var uses = cells.CountBy(cell => cell.Text).ToDictionary();
            bool IsMeasure(HeaderCell cell) =>
                (row.IsMarkedAsHeader && uses[cell.Text] > 1) || Heading.Of(cell.Text).Measure != Measure.Unstated;
            if (cells.Length == 0 && row != rows[^1])
                return false;
            if (labels.Length > 0 && labels.Length >= ShareAlike * cells.Length)
                times.Add(labels);
            else if (labels.Length > 0 || cells.Count(IsMeasure) < ShareAlike * cells.Length)
                return false;
        }

        // Each row must give another part of the period. Bare numbers are one only where the others leave columns to tell apart.
        PeriodUnit UnitOf(PeriodLabel label) =>
            label.AsYear() is not null ? PeriodUnit.Year
            : label is { Unit: PeriodUnit.Unstated, Year: not null } ? PeriodUnit.Month
            : label.Unit;
        PeriodUnit[] units = [.. times.Select(labels => UnitOf(labels[0]))];
        int numbers = Array.IndexOf(units, PeriodUnit.Unstated);
        bool needsNumbers =
            numbers < 0 || times.Where((_, i) => i != numbers).All(labels => 2 * labels.Distinct().Count() <= times[numbers].Length);
        return times.Count == 1 || (units.Distinct().Count() == units.Length && !units.Contains(PeriodUnit.Day) && needsNumbers);
    }

    private static bool AreFigures(int[] numbers) =>
        numbers.Contains(-1)
        || numbers.Zip(numbers.Skip(1)).Count(pair => Math.Abs(pair.Second - pair.First) > 1 && pair.Second != 1) > numbers.Length / 10;
}
