using System.Globalization;

namespace CircularInventory.Planning;

/// <summary>The periods of a history and those that follow it: their days, their length and their names.</summary>
/// <remarks>Immutable. Periods are counted from 0, the oldest. <see cref="Count"/> is the first that is yet to come.</remarks>
public sealed class PeriodCalendar
{
    internal const double DaysInYear = 365.2425;

    private const double DaysInMonth = DaysInYear / 12;
    private const int DaysInWeek = 7;

    private readonly IReadOnlyList<string> names;
    private readonly DateOnly[] dates;

    // A period is so many calendar months or, if that is 0, so many days. Both are 0 where there are no dates to tell.
    private readonly int months;
    private readonly int days;

    /// <summary>The calendar that some names and dates describe, as those of a <see cref="SalesHistory"/> do.</summary>
    /// <param name="count">The number of periods.</param>
    /// <param name="dates">The first day of each in rising order, or none. Names that periods print with then stand in for them.</param>
    /// <param name="names">The name of each, or none for those that follow from the dates.</param>
    /// <param name="perYear">How many make a year, if there are too few dates to tell. 365 stands for days.</param>
    public PeriodCalendar(int count, IReadOnlyList<DateOnly> dates, IReadOnlyList<string>? names = null, int? perYear = null)
    {
        ArgumentNullException.ThrowIfNull(dates);
        (Count, PeriodsPerYear) = (count, perYear);
        this.names = [.. names ?? []];
        this.dates = dates.Count != count && DatesIn(this.names) is [_, ..] named ? named : [.. dates];
        if (this.dates.Length < 2)
        {
            months = this.dates.Length == 1 && perYear is 12 or 4 or 1 ? 12 / perYear.Value : 0;
            days = this.dates.Length == 1 && perYear > 0 ? Math.Max(1, (int)(DaysInYear / perYear.Value)) : 0;
            OpenDays = days == 1 ? Enum.GetValues<DayOfWeek>() : [];
            return;
        }

        int[] gaps = [.. this.dates.Skip(1).Zip(this.dates, (later, earlier) => later.DayNumber - earlier.DayNumber).Order()];
        days = Math.Max(1, gaps[gaps.Length / 2]);
        if (days >= 4 * DaysInWeek && this.dates.All(date => date.Day == this.dates[0].Day || Period.IsLastOfMonth(date)))
            months = (int)Math.Round(days / DaysInMonth);
        if (days == 1)
            OpenDays = OpenIn(this.dates);
        PeriodsPerYear = DaysInYear / DaysPerPeriod;
    }

    internal PeriodCalendar(DateOnly[] dates, PeriodLength length)
    {
        (Count, names, this.dates) = (dates.Length, [], dates);
        (months, days) = length switch
        {
            PeriodLength.Day => (0, 1),
            PeriodLength.Week => (0, DaysInWeek),
            PeriodLength.Month => (1, 30),
            _ => (3, 91),
        };
        OpenDays = days == 1 ? Enum.GetValues<DayOfWeek>() : [];
        PeriodsPerYear = DaysInYear / DaysPerPeriod;
    }

    /// <summary>The number of periods in the history.</summary>
    public int Count { get; }

    /// <summary>Whether the days of every period are known. Too many or too few dates tell only how long a period is.</summary>
    public bool HasDates => days > 0 && dates.Length == Count;

    /// <summary>How many periods make a year, or null if that is unknown.</summary>
    public double? PeriodsPerYear
    {
        get => months > 0 ? 12.0 / months : field;
        private init;
    }

    /// <summary>The mean number of calendar days from one period to the next, or null if that is unknown.</summary>
    public double? DaysPerPeriod =>
        (months, days) switch
        {
            ( > 0, _) => months * DaysInMonth,
            (_, 1) => (double)DaysInWeek / OpenDays.Count,
            (_, > 1) => days,
            _ when PeriodsPerYear is 365 => 1,
            _ => PeriodsPerYear is 13 or 26 or 52 ? 52 * DaysInWeek / PeriodsPerYear : DaysInYear / PeriodsPerYear,
        };

    /// <summary>The days of the week that have a period, or none if the periods are not days.</summary>
    public IReadOnlyList<DayOfWeek> OpenDays { get; } = [];

    /// <summary>What a period is called in a sentence: "month", "week" and so on, or "period".</summary>
    public string Noun =>
        (PeriodsPerYear, DaysPerPeriod) switch
        {
            _ when days == 1 => OpenDays.Count < DaysInWeek ? "working day" : "day",
            (_, 1) => "day",
            (_, DaysInWeek) => "week",
            (12, _) => "month",
            (4, _) => "quarter",
            (1, _) => "year",
            _ => "period",
        };

    /// <summary>A period of the history, or one that follows it.</summary>
    /// <param name="index">Its place, from 0.</param>
    /// <exception cref="InvalidOperationException">The periods have no dates.</exception>
    public Period this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            if (!HasDates)
                throw new InvalidOperationException("The periods have no dates.");

            DateOnly first = FirstDayOf(index);
            DateOnly next = FirstDayOf(index + 1);
            return new(first, days == 1 || next == first ? first : next.AddDays(-1));
        }
    }

    /// <summary>The whole periods that some days cover. A first or last one that they clearly cover only in part is left out.</summary>
    /// <param name="days">The days on which there was business, in any order.</param>
    /// <param name="length">The length of a period.</param>
    /// <param name="notices">Receives what was left out.</param>
    /// <exception cref="InvalidModelException">There is no day, or the days span over 20,000 periods.</exception>
    public static PeriodCalendar Covering(IEnumerable<DateOnly> days, PeriodLength length, ICollection<Notice> notices)
    {
        ArgumentNullException.ThrowIfNull(days);
        ArgumentNullException.ThrowIfNull(notices);
        return new CoveredPeriods([.. days.Select(day => day.DayNumber).Distinct().Order()], length).Calendar(notices);
    }

    /// <summary>The name of a period of the history, or of one that follows it.</summary>
    /// <param name="index">Its place, from 0.</param>
    public string NameOf(int index)
    {
        if (index < Count && index < names.Count)
            return names[index];
        if (HasDates)
            return this[index].ToString();
        if (names.Count == 0)
            return Text.Exact(index + 1.0);

        bool isCounted = int.TryParse(names[^1], NumberStyles.None, CultureInfo.InvariantCulture, out int last);
        double ahead = index + 1.0 - Count;
        return isCounted && names[0] == Text.Exact(last + 1.0 - Count) ? Text.Exact(last + ahead) : $"+{Text.Exact(ahead)}";
    }

    /// <summary>
    /// The place of the period in which a day lies: −1 before the history, and <see cref="Count"/> or more after it. A closed day
    /// counts with the open one before it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The periods have no dates.</exception>
    public int IndexOf(DateOnly day)
    {
        if (day < this[0].FirstDay)
            return -1;
        if (day <= dates[^1])
        {
            int found = Array.BinarySearch(dates, day);
            return found >= 0 ? found : ~found - 1;
        }

        // The estimate is at most a week or a period too far.
        int index = Count + DaysInWeek + (int)((day.DayNumber - dates[^1].DayNumber) / DaysPerPeriod!.Value);
        while (FirstDayOf(index) > day)
            index--;
        return index;
    }

    /// <summary>The first days of the history's periods and of so many more. It needs <see cref="HasDates"/>.</summary>
    internal IEnumerable<DateOnly> DatesWith(int coming) => Enumerable.Range(0, Count + coming).Select(FirstDayOf);

    // A weekday is closed if it is skipped more often than not. Holidays are too few to count.
    private static DayOfWeek[] OpenIn(DateOnly[] dates)
    {
        var seen = dates.CountBy(date => date.DayOfWeek).ToDictionary();
        int weeks = (dates[^1].DayNumber - dates[0].DayNumber + 1) / DaysInWeek;
        return [.. seen.Keys.Where(weekday => 2 * seen[weekday] >= Math.Min(weeks, seen.Values.Max()))];
    }

    // A history that is built in code, or was stored without dates, often has them in its names.
    private static DateOnly[] DatesIn(IReadOnlyList<string> names)
    {
        DateOnly[] found = [.. names.Select(Period.FirstDayOf).OfType<DateOnly>()];
        return found.Length == names.Count && found.Zip(found.Skip(1)).All(pair => pair.First < pair.Second) ? found : [];
    }

    // Periods beyond the year 9999 all start on its last day.
    private DateOnly FirstDayOf(int index)
    {
        if (index < Count)
            return dates[index];

        DateOnly latest = dates[^1];
        long ahead = index + 1L - Count;
        if (months > 0)
        {
            long monthsLeft = (DateOnly.MaxValue.Year - latest.Year) * 12 + 12 - latest.Month;
            return ahead * months > monthsLeft ? DateOnly.MaxValue : latest.AddMonths((int)ahead * months);
        }

        long further = ahead * days;
        if (days == 1)
        {
            int[] open = [.. Enumerable.Range(1, DaysInWeek).Where(i => OpenDays.Contains((DayOfWeek)(((int)latest.DayOfWeek + i) % 7)))];
            further = (ahead - 1) / open.Length * DaysInWeek + open[(ahead - 1) % open.Length];
        }

        return DateOnly.FromDayNumber((int)Math.Min(latest.DayNumber + further, DateOnly.MaxValue.DayNumber));
    }
}
