using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Lengths of periods, each as the number of them in a year, and the one that some dates show.</summary>
internal static class Spacing
{
    public const int Days = 365;
    public const int Weeks = 52;
    public const int FourWeeks = 13;
    public const int Months = 12;
    public const int Quarters = 4;
    public const int Years = 1;

    private static readonly int[] ByLength = [Days, Weeks, Months, Quarters];

    public static IEnumerable<Choice> Choices =>
        Choice.Among(nameof(HistoryOptions.Period), [PeriodLength.Week, PeriodLength.Month, PeriodLength.Day]);

    public static int? Of(PeriodLength? length) => length is { } known ? ByLength[(int)known] : null;

    public static PeriodLength LengthOf(int perYear) => (PeriodLength)Array.IndexOf(ByLength, perYear);

    public static string Noun(int perYear) => new PeriodCalendar(0, [], perYear: perYear).Noun;

    /// <summary>The longest period of which the dates are all a whole number apart, or null if that is only a day.</summary>
    public static int? Between(DateOnly[] days)
    {
        if (days.Length < 2)
            return null;
        if (!days.All(day => day.Day == days[0].Day) && !days.All(IsLastOfMonth))
            return days.All(day => day.DayOfWeek == days[0].DayOfWeek) ? Weeks : null;
        return Array.Find([Years, Quarters, Months], perYear => days.All(day => (day.Month - days[0].Month) % (Months / perYear) == 0));
    }

    /// <summary>Whether rising dates are evenly spaced, or leave out hardly any of the weekdays that they have.</summary>
    public static bool AreRegular(DateOnly[] days)
    {
        double open = (days[^1].DayNumber - days[0].DayNumber + 1) * days.DistinctBy(day => day.DayOfWeek).Count() / 7.0;
        return Between(days) is < Weeks || days.Length >= 0.9 * open || Strides(days, Days) is [_];
    }

    /// <summary>The calendar in which each of some rising dates has a period of its own.</summary>
    /// <param name="days">The dates.</param>
    /// <param name="perYear">The length of the periods.</param>
    /// <param name="areColumns">Whether dates that never follow each other, as those of fortnights, are longer periods.</param>
    /// <param name="endWeeks">Whether the date of a week is its last day.</param>
    public static PeriodCalendar CalendarOf(DateOnly[] days, int perYear, bool areColumns, bool endWeeks)
    {
        int[] strides = Strides(days, perYear);
        if (perYear == Days || (areColumns && strides is [_, ..] && !strides.Contains(1)))
            return new(days.Length, days, perYear: perYear);

        int count = StepOf(days[^1], days[0], perYear) + 1;
        HistoryLimits.Check(0, count);
        DateOnly first = days[0].AddDays(perYear == Weeks && endWeeks ? -6 : 0);
        if (perYear == Weeks)
            return new(count, [.. Enumerable.Range(0, count).Select(week => first.AddDays(7 * week))], perYear: perYear);

        // A month's last day stands for the period that it ends.
        int months = Months / perYear;
        first = new DateOnly(first.Year, first.Month, 1).AddMonths(IsLastOfMonth(first) ? 1 - months : 0);
        return new(count, [.. Enumerable.Range(0, count).Select(period => first.AddMonths(months * period))], perYear: perYear);
    }

    private static bool IsLastOfMonth(DateOnly day) => day.Day == DateTime.DaysInMonth(day.Year, day.Month);

    private static int[] Strides(DateOnly[] days, int perYear) =>
        [.. days.Skip(1).Zip(days, (later, earlier) => StepOf(later, earlier, perYear)).Distinct()];

    private static int StepOf(DateOnly day, DateOnly first, int perYear) =>
        perYear <= Months
            ? ((day.Year - first.Year) * Months + day.Month - first.Month) * perYear / Months
            : (day.DayNumber - first.DayNumber) / (Days / perYear);
}
