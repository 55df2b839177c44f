using System.Globalization;

namespace CircularInventory.Planning;

/// <summary>The whole periods that a list of transactions covers.</summary>
internal sealed class PeriodCalendar
{
    // A period is incomplete when more days are missing from it than a weekend, or this many usual gaps between dates, can explain.
    private const int UsualGaps = 3;
    private const int DaysInMonth = 30;
    private const int SuspectGapDays = 180;

    private readonly PeriodLength length;
    private readonly int lastDay;
    private readonly int first;

    /// <param name="days">The distinct day numbers that have a line, in rising order.</param>
    /// <param name="length">The length of a period.</param>
    public PeriodCalendar(int[] days, PeriodLength length)
    {
        (this.length, lastDay) = (length, days[^1]);
        int[] gaps = [.. days.Skip(1).Zip(days, (later, earlier) => later - earlier)];
        int usualGap = gaps.Order().ElementAtOrDefault(gaps.Length / 2);

        // Three monthly gaps would explain any quarter, but one with two monthly sums is not complete.
        int explained = length == PeriodLength.Quarter && usualGap is >= 28 and <= 31 ? DaysInMonth : UsualGaps * usualGap;
        first = Number(days[0]);
        int last = Number(lastDay);
        bool mayBePartial = length != PeriodLength.Day;
        if (mayBePartial && first < last && Number(Math.Min(lastDay + explained + 1, DateOnly.MaxValue.DayNumber)) == last)
            Notices.Add($"The last period, {Name(last--)}, is left out, because the lines end on {Day(lastDay)} and it is not complete.");
        if (mayBePartial && first < last && Number(Math.Max(days[0] - explained - 1, 0)) == first)
        {
            Notices.Add(
                $"The first period, {Name(first++)}, is left out, because the lines start on {Day(days[0])} and it is not complete."
            );
        }

        Count = last - first + 1;
        int widest = gaps.Length > 0 ? Array.IndexOf(gaps, gaps.Max()) : -1;
        if (widest >= 0 && gaps[widest] > Math.Max(SuspectGapDays, UsualGaps * explained))
        {
            Notices.Add(
                $"No item has a line between {Day(days[widest])} and {Day(days[widest + 1])}. Check that neither date is mistyped."
            );
        }

        if (Count > SalesHistory.MostPeriods)
        {
            throw new InvalidModelException(
                "sales",
                $"The sales run from {Day(days[0])} to {Day(lastDay)}, which is more than 20,000 periods. Check both "
                    + "dates, or take longer periods."
            );
        }
    }

    public int Count { get; }

    public List<string> Notices { get; } = [];

    public IEnumerable<string> Names => Enumerable.Range(first, Count).Select(Name);

    /// <summary>The first day of each period.</summary>
    public IEnumerable<DateOnly> Dates => Enumerable.Range(first, Count).Select(Start);

    /// <summary>A day's period, which is outside 0 to <see cref="Count"/> − 1 where that period is left out.</summary>
    public int PeriodOf(int day) => Number(day) - first;

    private static string Day(int day) => DateOnly.FromDayNumber(Math.Max(0, day)).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static int MonthNumber(int day) => DateOnly.FromDayNumber(day).Year * 12 + DateOnly.FromDayNumber(day).Month - 1;

    private int Number(int day) =>
        length switch
        {
            PeriodLength.Day => day,
            PeriodLength.Week => (int)Math.Ceiling((day - lastDay) / 7.0),
            PeriodLength.Month => MonthNumber(day),
            _ => MonthNumber(day) / 3,
        };

    private DateOnly Start(int number) =>
        length switch
        {
            PeriodLength.Day => DateOnly.FromDayNumber(number),
            PeriodLength.Week => DateOnly.FromDayNumber(Math.Max(0, lastDay + 7 * number - 6)),
            PeriodLength.Month => new(number / 12, number % 12 + 1, 1),
            _ => new(number / 4, number % 4 * 3 + 1, 1),
        };

    private string Name(int number) =>
        length switch
        {
            PeriodLength.Day => Day(number),
            PeriodLength.Week => $"the week to {Day(lastDay + 7 * number)}",
            PeriodLength.Month => FormattableString.Invariant($"{number / 12:0000}-{number % 12 + 1:00}"),
            _ => FormattableString.Invariant($"{number / 4:0000}-Q{number % 4 + 1}"),
        };
}
