using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Planning;

/// <summary>What a history's dates say of its periods, the coming ones included.</summary>
internal sealed partial class Timeline
{
    public const double DaysInYear = 365.2425;

    private const double DaysInMonth = DaysInYear / 12;
    private const int DaysInWeek = 7;

    private readonly SalesHistory history;
    private readonly DateOnly[] dates;
    private readonly int usualGap;

    // The length of a period in calendar months, or 0 if it is counted in days.
    private readonly int months;

    public Timeline(SalesHistory history)
    {
        this.history = history;
        dates = history.Dates.Count == Count ? [.. history.Dates] : DatesInNames(history.Periods);
        if (dates.Length == 0)
            dates = [.. history.Dates];
        if (dates.Length < 2)
        {
            dates = [];
            PeriodsPerYear = history.PeriodsPerYear;
            return;
        }

        int[] gaps = [.. dates.Skip(1).Zip(dates, (later, earlier) => later.DayNumber - earlier.DayNumber).Order()];
        usualGap = gaps[gaps.Length / 2];
        bool isByMonth = usualGap >= 4 * DaysInWeek && dates.All(date => date.Day == dates[0].Day || IsLastOfMonth(date));
        months = isByMonth ? (int)Math.Round(usualGap / DaysInMonth) : 0;
        if (usualGap == 1)
            OpenDays = [.. dates.Select(date => date.DayOfWeek).Distinct()];

        double days = usualGap == 1 ? (double)DaysInWeek / OpenDays.Length : usualGap;
        PeriodsPerYear = months > 0 ? 12.0 / months : DaysInYear / days;
    }

    public int Count => history.PeriodCount;

    // A program may have cut the periods of a history and left its dates.
    public bool HasDates => dates.Length == Count;

    public double? PeriodsPerYear { get; }

    /// <summary>The days of the week that have a period, or none if the periods are not days.</summary>
    public DayOfWeek[] OpenDays { get; } = [];

    /// <summary>What a period is called in a sentence.</summary>
    public string Noun =>
        (months, usualGap) switch
        {
            (1, _) => "month",
            (3, _) => "quarter",
            (12, _) => "year",
            (_, 1) => OpenDays.Length < DaysInWeek ? "working day" : "day",
            (_, DaysInWeek) => "week",
            _ => "period",
        };

    /// <summary>The first days of the history's periods and of so many more. It needs <see cref="HasDates"/>.</summary>
    public IEnumerable<DateOnly> DatesWith(int coming)
    {
        foreach (DateOnly date in dates)
            yield return date;

        DateOnly latest = dates[^1];
        for (int i = 0; i < coming; i++)
            yield return latest = After(latest);
    }

    /// <summary>The names of the periods that follow the history.</summary>
    public string[] ComingNames(int count)
    {
        if (HasDates)
            return [.. DatesWith(count).Skip(Count).Select(NameOf)];
        if (history.Periods.Count == 0)
            return Numbered("", Count);
        return int.TryParse(history.Periods[^1], NumberStyles.None, CultureInfo.InvariantCulture, out int last) && IsCountedUpTo(last)
            ? Numbered("", last)
            : Numbered("+", 0);

        string[] Numbered(string prefix, int latest) =>
            [.. Enumerable.Range(1, count).Select(i => prefix + Text.Exact((double)latest + i))];

        bool IsCountedUpTo(int latest) => history.Periods[0] == Text.Exact(latest - Count + 1);
    }

    // A history that is built in code, or was stored without dates, often has them in its names.
    private static DateOnly[] DatesInNames(IReadOnlyList<string> names)
    {
        var found = new DateOnly[names.Count];
        for (int i = 0; i < found.Length; i++)
        {
            if (DateIn(names[i] ?? "") is not { } date || (i > 0 && date <= found[i - 1]))
                return [];
            found[i] = date;
        }

        return found;
    }

    private static bool IsLastOfMonth(DateOnly date) => date.Day == DateTime.DaysInMonth(date.Year, date.Month);

    private static DateOnly? DateIn(string name)
    {
        Match match = DatedName().Match(name);
        if (!match.Success)
            return null;

        string month = match.Groups["quarter"].Success
            ? $"{3 * (match.Groups["quarter"].Value[0] - '0') - 2:00}"
            : match.Groups["month"].Value;
        string day = match.Groups["day"].Success ? match.Groups["day"].Value : "01";
        string iso = $"{match.Groups["year"].Value}-{month}-{day}";
        if (!DateOnly.TryParseExact(iso, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date))
            return null;
        return match.Groups["ending"].Success ? DateOnly.FromDayNumber(Math.Max(0, date.DayNumber + 1 - DaysInWeek)) : date;
    }

    [GeneratedRegex("^(?<ending>the week to )?(?<year>[0-9]{4})-(Q(?<quarter>[1-4])|(?<month>[0-9]{2})(-(?<day>[0-9]{2}))?)$")]
    private static partial Regex DatedName();

    private DateOnly After(DateOnly date)
    {
        if (date.DayNumber > DateOnly.MaxValue.DayNumber - usualGap - DaysInWeek)
            return date;
        if (months > 0)
            return date.AddMonths(months);

        do date = date.AddDays(usualGap);
        while (usualGap == 1 && !OpenDays.Contains(date.DayOfWeek));
        return date;
    }

    private string NameOf(DateOnly date) =>
        months switch
        {
            0 => date.ToString("O", CultureInfo.InvariantCulture),
            3 when date.Month % 3 == 1 => FormattableString.Invariant($"{date.Year:0000}-Q{date.Month / 3 + 1}"),
            _ => date.ToString("yyyy-MM", CultureInfo.InvariantCulture),
        };
}
