using System.Globalization;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Knows a column that only restates the date, such as its weekday, by its numbers.</summary>
internal static class DateParts
{
    // Over fewer rows, an item's sales may match by chance.
    private const int FewestRows = 14;

    private static readonly Func<DateTime, int>[] Parts =
    [
        // Weeks start on Sunday or on Monday, and their days count from 0 or from 1.
        day => (int)day.DayOfWeek,
        day => (int)day.DayOfWeek + 1,
        day => ((int)day.DayOfWeek + 6) % 7,
        day => (((int)day.DayOfWeek + 6) % 7) + 1,
        day => day.Day,
        day => day.DayOfYear,
        ISOWeek.GetWeekOfYear,
        day => day.Month,
        day => (day.Month + 2) / 3,
        day => day.Year,
    ];

    public static bool Restates(int column, int dates, RowSample sample)
    {
        var rows = sample
            .Rows.Select(row => (PeriodLabels.Of(row[dates])?.Date, Number: HistoryCells.AnyNumberIn(row[column])))
            .Where(row => row.Date is not null);
        bool Fits(Func<DateTime, int> part, DateOrder order) =>
            rows.All(row => row.Date?.Under(order) is { } day && part(day.ToDateTime(default)) == row.Number);

        // An item may well sell one a day throughout January.
        return Enum.GetValues<DateOrder>().Any(order => Parts.Any(part => Fits(part, order)))
            && rows.Count() >= FewestRows
            && (sample.Varies(column) || rows.First().Number > 366);
    }
}
