using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets;

/// <summary>How long a history's periods are.</summary>
/// <param name="Name">What one is called.</param>
/// <param name="Days">The mean number of calendar days from one to the next.</param>
/// <param name="WorkingDaysPerWeek">The working days of a week, which only a history of working days shows.</param>
internal sealed record PeriodSpan(string Name, double Days, int WorkingDaysPerWeek = 5)
{
    public const double DaysInYear = 365.25;

    public static readonly PeriodSpan Day = new("day", 1);
    public static readonly PeriodSpan Week = new("week", 7);
    public static readonly PeriodSpan Month = new("month", DaysInYear / 12);
    public static readonly PeriodSpan Quarter = new("quarter", DaysInYear / 4);
    public static readonly PeriodSpan Year = new("year", DaysInYear);

    public static PeriodSpan? Of(PeriodLength? length) =>
        length switch
        {
            null => null,
            PeriodLength.Day => Day,
            PeriodLength.Week => Week,
            PeriodLength.Month => Month,
            _ => Quarter,
        };

    public static PeriodSpan WorkingDay(int perWeek) => new("working day", 7.0 / perWeek, perWeek);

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
