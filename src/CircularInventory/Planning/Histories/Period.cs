using System.Globalization;

namespace CircularInventory.Planning;

/// <summary>One step of a dated history: the days from a first to a last, both included.</summary>
/// <param name="FirstDay">Its first day.</param>
/// <param name="LastDay">Its last day.</param>
public readonly record struct Period(DateOnly FirstDay, DateOnly LastDay)
{
    /// <summary>Whether a day lies in it.</summary>
    public bool Contains(DateOnly day) => FirstDay <= day && day <= LastDay;

    /// <summary>
    /// Its name, the same in every locale: <c>2025-03</c>, <c>2025-Q1</c> or <c>2025</c> for a month, quarter or year of the calendar,
    /// and its first day, <c>2025-03-10</c>, for a day, a week or any other.
    /// </summary>
    public override string ToString()
    {
        bool isWholeMonths = FirstDay.Day == 1 && IsLastOfMonth(LastDay) && FirstDay.Year == LastDay.Year;
        FormattableString name = (isWholeMonths ? LastDay.Month - FirstDay.Month + 1 : 0) switch
        {
            1 => $"{FirstDay:yyyy-MM}",
            3 when LastDay.Month % 3 == 0 => $"{FirstDay:yyyy}-Q{LastDay.Month / 3}",
            12 => $"{FirstDay:yyyy}",
            _ => (FormattableString)$"{FirstDay:O}",
        };
        return FormattableString.Invariant(name);
    }

    internal static bool IsLastOfMonth(DateOnly day) => day.Day == DateTime.DaysInMonth(day.Year, day.Month);

    /// <summary>The first day of the quarter, month or day that prints with a name, or null.</summary>
    internal static DateOnly? FirstDayOf(string? name)
    {
        if (name is [.. var year, '-', 'Q', >= '1' and <= '4' and var quarter])
            return FirstDayOf($"{year}-01")?.AddMonths(3 * (quarter - '1'));
        return DateOnly.TryParseExact(name, ["O", "yyyy-MM"], CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day)
            ? day
            : null;
    }
}
