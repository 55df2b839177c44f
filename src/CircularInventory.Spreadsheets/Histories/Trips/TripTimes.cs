using System.Globalization;
using System.Text.RegularExpressions;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>A date as a log writes it, with the time of day if it has one.</summary>
internal readonly record struct TripTime(WrittenDate Date, TimeSpan? Clock)
{
    public DateTime? Under(DateOrder order) => Date.Under(order)?.ToDateTime(TimeOnly.MinValue) + (Clock ?? TimeSpan.Zero);
}

/// <summary>Reads the times of a log. Many lines share a day, so each day's text is read once.</summary>
internal sealed partial class TripTimes
{
    private const int MostRemembered = 50_000;

    private readonly Dictionary<string, WrittenDate?> days = [];

    public static bool IsDate(Cell cell) => PeriodLabels.Of(cell)?.Date is not null;

    /// <summary>Whether a cell says that there is no date: by a word such as "lost", or by what a database writes for none.</summary>
    public static bool IsNone(Cell cell) => cell.Value is not UncalculatedFormula && NoDate().IsMatch(cell.Text);

    /// <summary>The time in a cell, or null if it has no whole date.</summary>
    public TripTime? In(Cell cell)
    {
        string text = cell.Value as string ?? "";
        Match? clock = text.Contains(':', StringComparison.Ordinal) && ClockText().Match(text) is { Success: true } found ? found : null;
        if (DayIn(cell, clock is null ? text : text.Remove(clock.Index, clock.Length)) is not { } date)
            return null;
        if (clock is not null)
            return TimeOnly.TryParse(clock.ValueSpan, CultureInfo.InvariantCulture, out TimeOnly at) ? new(date, at.ToTimeSpan()) : null;

        // A count of days has the time as its fraction, which is rounded to seconds.
        bool isCount = text is [_, _, _, _, _, '.' or ',', ..] && text.AsSpan().Count('.') < 2;
        double fraction = (cell.Value as double? ?? (isCount ? HistoryCells.AnyNumberIn(cell) : null) ?? 0) % 1;
        return new(date, fraction > 0 ? TimeSpan.FromSeconds(Math.Min(86_399, Math.Round(86_400 * fraction))) : null);
    }

    [GeneratedRegex(@"^[^0-9]*$|^[0\s./:-]+$|\b(0001|1753|1899|1900|[2-9]999)\b", RegexOptions.ExplicitCapture)]
    private static partial Regex NoDate();

    [GeneratedRegex(@"[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]{1,7})?)?(\s*[AaPp][Mm])?", RegexOptions.ExplicitCapture)]
    private static partial Regex ClockText();

    private WrittenDate? DayIn(Cell cell, string key)
    {
        if (cell.Value is string && days.TryGetValue(key, out WrittenDate? known))
            return known;

        WrittenDate? date = PeriodLabels.Of(cell)?.Date is { CanExist: true } whole ? whole : null;
        if (cell.Value is string && days.Count < MostRemembered)
            days[key] = date;
        return date;
    }
}
