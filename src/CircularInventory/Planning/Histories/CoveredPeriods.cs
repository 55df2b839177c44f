namespace CircularInventory.Planning;

/// <summary>Finds the whole periods that a list of transactions covers.</summary>
/// <param name="days">The distinct day numbers that have a line, in rising order.</param>
/// <param name="length">The length of a period.</param>
internal sealed class CoveredPeriods(int[] days, PeriodLength length)
{
    // A period is incomplete when more days are missing from it than a weekend, or this many usual gaps between dates, can explain.
    private const int UsualGaps = 3;
    private const int DaysInMonth = 30;
    private const int SuspectGapDays = 180;

    public PeriodCalendar Calendar(ICollection<Notice> notices)
    {
        if (days.Length == 0)
            throw new InvalidModelException("sales", "sales has no line.");

        int[] gaps = [.. days.Skip(1).Zip(days, (later, earlier) => later - earlier)];
        int usualGap = gaps.Order().ElementAtOrDefault(gaps.Length / 2);

        // Three monthly gaps would explain any quarter, but one with two monthly sums is not complete.
        int explained = length == PeriodLength.Quarter && usualGap is >= 28 and <= 31 ? DaysInMonth : UsualGaps * usualGap;
        int first = Number(days[0]);
        int last = Number(days[^1]);
        bool mayBePartial = length != PeriodLength.Day;
        if (mayBePartial && first < last && Number(Math.Min(days[^1] + explained + 1, DateOnly.MaxValue.DayNumber)) == last)
            notices.Add(Partial("last", last--, $"end on {Day(days[^1])}"));
        if (mayBePartial && first < last && Number(Math.Max(days[0] - explained - 1, 0)) == first)
            notices.Add(Partial("first", first++, $"start on {Day(days[0])}"));

        int widest = gaps.Length > 0 ? Array.IndexOf(gaps, gaps.Max()) : -1;
        if (widest >= 0 && gaps[widest] > Math.Max(SuspectGapDays, UsualGaps * explained))
        {
            string between = $"between {Day(days[widest])} and {Day(days[widest + 1])}";
            notices.Add(new(NoticeCode.LongGap, $"No item has a line {between}. Check that neither date is mistyped."));
        }

        if (last - first >= SalesHistory.MostPeriods)
        {
            throw new InvalidModelException(
                "sales",
                $"The sales run from {Day(days[0])} to {Day(days[^1])}, which is more than 20,000 periods. Check both "
                    + "dates, or take longer periods."
            );
        }

        return new([.. Enumerable.Range(first, last - first + 1).Select(Start)], length);
    }

    private static Period Day(int day) => new(DateOnly.FromDayNumber(day), DateOnly.FromDayNumber(day));

    private static int MonthNumber(int day) => DateOnly.FromDayNumber(day).Year * 12 + DateOnly.FromDayNumber(day).Month - 1;

    private Notice Partial(string end, int number, string reason)
    {
        var alone = new PeriodCalendar([Start(number)], length);
        return new(
            NoticeCode.PartialPeriod,
            $"The {end} {alone.Noun}, {alone[0]}, is left out, because the lines {reason} and it is not complete."
        );
    }

    private int Number(int day) =>
        length switch
        {
            PeriodLength.Day => day,
            PeriodLength.Week => (int)Math.Ceiling((day - days[^1]) / 7.0),
            PeriodLength.Month => MonthNumber(day),
            _ => MonthNumber(day) / 3,
        };

    private DateOnly Start(int number) =>
        length switch
        {
            PeriodLength.Day => DateOnly.FromDayNumber(number),
            PeriodLength.Week => DateOnly.FromDayNumber(Math.Max(0, days[^1] + 7 * number - 6)),
            PeriodLength.Month => new(number / 12, number % 12 + 1, 1),
            _ => new(number / 4, number % 4 * 3 + 1, 1),
        };
}
