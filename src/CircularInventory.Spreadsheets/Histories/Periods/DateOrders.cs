using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Works out in which order a file writes day, month and year.</summary>
internal static class DateOrders
{
    // Read with the year in the wrong place, dates scatter over decades. So an order is dropped if it spreads them this much wider.
    private const int WiderSpread = 5;
    private const int DaysInYear = 366;

    /// <summary>The orders under which the most dates exist, and which give different days.</summary>
    public static DateOrder[] Possible(IReadOnlyCollection<WrittenDate> dates)
    {
        WrittenDate[] open = [.. dates.Where(date => date.Order is null)];
        var readings = Enum.GetValues<DateOrder>()
            .Select(order => (Order: order, Days: open.Select(date => date.Under(order)).ToArray()))
            .ToList();
        int most = readings.Max(reading => reading.Days.Count(day => day is not null));
        readings.RemoveAll(reading => reading.Days.Count(day => day is not null) < most);
        int narrowest = readings.Min(reading => Spread(reading.Days));
        readings.RemoveAll(reading => Spread(reading.Days) > WiderSpread * Math.Max(DaysInYear, narrowest));
        return
        [
            .. readings.Where((reading, i) => !readings.Take(i).Any(other => other.Days.SequenceEqual(reading.Days))).Select(r => r.Order),
        ];
    }

    /// <exception cref="SpreadsheetException">Some dates need one order, and some another.</exception>
    public static DateOrder Settle(PeriodLabel[] labels, ReadingLog log)
    {
        WrittenDate[] dates = [.. labels.Select(label => label.Date).OfType<WrittenDate>()];
        DateOrder[] possible = Possible(dates);
        if (possible is [var one, var other, ..] && dates.First(date => date.Under(one) != date.Under(other)) is var unclear)
        {
            var choices = Choice.Among(nameof(HistoryOptions.DateOrder), possible);
            log.Doubt(NoticeCode.UnclearDateOrder, choices, Show(unclear), Show(unclear.Under(one)), Show(unclear.Under(other)));
            return one;
        }

        DateOrder swapped = possible[0] == DateOrder.DayMonthYear ? DateOrder.MonthDayYear : DateOrder.DayMonthYear;
        foreach (WrittenDate date in dates.Where(date => date.Under(possible[0]) is null && date.Under(swapped) is not null))
        {
            throw new SpreadsheetException(
                $"Most dates are in the order {possible[0]}, but {Show(date)} cannot be. Write them all alike.",
                nameof(HistoryOptions.DateOrder)
            );
        }

        return possible[0];
    }

    private static int Spread(DateOnly?[] days) => days.Max()?.DayNumber - days.Min()?.DayNumber ?? 0;

    private static string Show(WrittenDate date) => FormattableString.Invariant($"{date.First:00}/{date.Second:00}/{date.Third:00}");

    private static string Show(DateOnly? day) => day is null ? "no date" : FormattableString.Invariant($"{day:d MMMM yyyy}");
}
