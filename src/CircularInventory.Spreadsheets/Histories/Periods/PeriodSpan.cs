using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>How long a history's periods are.</summary>
/// <param name="Name">What one is called.</param>
/// <param name="Days">The mean number of calendar days from one to the next.</param>
/// <param name="Length">The setting that asks for such periods, or null.</param>
internal sealed record PeriodSpan(string Name, double Days, PeriodLength? Length = null)
{
    public const double DaysInYear = 365.25;

    public static readonly PeriodSpan Day = new("day", 1, PeriodLength.Day);
    public static readonly PeriodSpan Week = new("week", 7, PeriodLength.Week);
    public static readonly PeriodSpan FourWeeks = new("four-week period", 28);
    public static readonly PeriodSpan Month = new("month", DaysInYear / 12, PeriodLength.Month) { Months = 1 };
    public static readonly PeriodSpan Quarter = new("quarter", DaysInYear / 4, PeriodLength.Quarter) { Months = 3 };
    public static readonly PeriodSpan Year = new("year", DaysInYear) { Months = 12 };

    private const double Rounding = 1e-9;

    /// <summary>The calendar months in one, or 0 if it is counted in days.</summary>
    public int Months { get; private init; }

    /// <summary>The whole periods in a year.</summary>
    public int PerYear => Math.Max(1, (int)(DaysInYear / Days + Rounding));

    // Only a history of working days shows how many there are.
    private int WorkingDaysPerWeek { get; init; } = 5;

    public static PeriodSpan? Of(PeriodLength? length) =>
        length is null ? null : Array.Find([Day, Week, Month, Quarter], span => span.Length == length);

    public static PeriodSpan WorkingDay(int perWeek) =>
        new("working day", 7.0 / perWeek, PeriodLength.Day) { WorkingDaysPerWeek = perWeek };

    /// <summary>The longest period of which the dates are all a whole number apart, or null if that is only a day.</summary>
    public static PeriodSpan? Between(DateOnly[] days)
    {
        if (days.Length < 2)
            return null;
        if (!days.All(day => day.Day == days[0].Day) && !days.All(day => day.Day == DateTime.DaysInMonth(day.Year, day.Month)))
            return days.All(day => day.DayOfWeek == days[0].DayOfWeek) ? Week : null;
        return Array.Find([Year, Quarter, Month], span => days.All(day => (day.Month - days[0].Month) % span.Months == 0));
    }

    /// <summary>The day that is some periods after another, or the last day of the calendar.</summary>
    public DateOnly After(DateOnly day, int periods)
    {
        DateOnly last = DateOnly.MaxValue;
        if (Months == 0)
            return DateOnly.FromDayNumber(Math.Min(day.DayNumber + periods * (int)Days, last.DayNumber));
        return day > last.AddMonths(-periods * Months) ? last : day.AddMonths(periods * Months);
    }

    /// <summary>The name of the period that starts on a day.</summary>
    public string NameOf(int dayNumber)
    {
        DateOnly day = DateOnly.FromDayNumber(dayNumber);
        FormattableString name = Length switch
        {
            PeriodLength.Week => $"{ISOWeek.GetYear(day)}-W{ISOWeek.GetWeekOfYear(day):00}",
            PeriodLength.Month => $"{day:yyyy-MM}",
            PeriodLength.Quarter => $"{day.Year}-Q{(day.Month + 2) / 3}",
            _ => (FormattableString)$"{day:O}",
        };
        return FormattableString.Invariant(name);
    }

    /// <summary>The number of periods in a unit of time, or null if it is none.</summary>
    public double? CountIn(string? time) =>
        time switch
        {
            "hour" => 1 / 24.0,
            "day" => 1,
            "working day" => 7.0 / WorkingDaysPerWeek,
            "week" => Week.Days,
            "month" => Month.Days,
            "quarter" => Quarter.Days,
            "year" => Year.Days,
            _ => (double?)null,
        } / Days;
}
