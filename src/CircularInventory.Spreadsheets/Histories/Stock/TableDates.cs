using System.Globalization;
using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Reads due dates, expiry dates and the like. All those of one table write day and month in the same order.</summary>
internal sealed class TableDates
{
    private readonly Layout layout;
    private readonly int years;
    private readonly DateOrder order;

    public TableDates(Layout layout, int[] columns)
    {
        this.layout = layout;
        years = Heading.Ranked(layout.Headings, Role.Year, Role.Year).FirstOrDefault(-1);
        IEnumerable<PeriodLabel?> labels = columns is [] ? [] : layout.Rows.SelectMany(row => columns.Select(i => LabelIn(row, i)));
        order = layout.Log.Options.DateOrder ?? DateOrders.Settle([.. labels.OfType<PeriodLabel>().Distinct()], layout.Log);
    }

    /// <summary>The days that a cell names, or null if it is empty or no date. The first that is no date is put in the error.</summary>
    public Period? Read(Row row, int column, HistoryCells cells, ref string? error)
    {
        if (column < 0 || !HistoryCells.IsStated(row[column]))
            return null;

        Period? days = Read(row, column);
        if (days is null)
            error ??= $"{cells.Name(row, column)}: {Text.Quote(row[column].Text)} is not a date.";
        return days;
    }

    public Period? Read(Row row, int column) =>
        LabelIn(row, column) switch
        {
            { Date: { } date } => date.Under(order) is { } day ? new(day, day) : null,
            { Year: { } year, Unit: PeriodUnit.Year } => Months(year, 1, 12),
            { Year: { } year, Unit: PeriodUnit.Quarter, Number: >= 1 and <= 4 and var quarter } => Months(year, 3 * quarter - 2, 3),
            { Year: { } year, Unit: PeriodUnit.Month or PeriodUnit.Unstated, Number: >= 1 and <= 12 and var month } =>
                Months(year, month, 1),
            { Year: { } year, Unit: PeriodUnit.Week, Number: >= 1 and var week } when week <= ISOWeek.GetWeeksInYear(year) =>
                new(ISOWeek.ToDateOnly(year, week, DayOfWeek.Monday), ISOWeek.ToDateOnly(year, week, DayOfWeek.Sunday)),
            _ => null,
        };

    private static Period Months(int year, int first, int count) =>
        new(new(year, first, 1), new DateOnly(year, first, 1).AddMonths(count).AddDays(-1));

    // A month or a week may have its year in another column.
    private PeriodLabel? LabelIn(Row row, int column)
    {
        PeriodLabel? label = PeriodLabels.Of(row[column], layout.Headings[column]) ?? PeriodLabels.ShortMonth(row[column].Text);
        return label is { IsComplete: false } part && years >= 0 && PeriodLabels.Of(row[years]) is { } year ? part.With(year) : label;
    }
}
