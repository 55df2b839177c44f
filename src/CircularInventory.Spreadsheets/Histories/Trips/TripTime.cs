using System.Globalization;
using System.Text.RegularExpressions;

namespace CircularInventory.Spreadsheets;

/// <summary>A date as a log writes it, with the time of day if it has one.</summary>
internal readonly partial record struct TripTime(WrittenDate Date, TimeSpan? Clock)
{
    public static bool IsDate(Cell cell) => PeriodLabels.Of(cell)?.Date is not null;

    /// <summary>Whether a cell says that there is no date: by a word such as "lost", or by what a database writes for none.</summary>
    public static bool IsNone(Cell cell) => cell.Value is not UncalculatedFormula && NoDate().IsMatch(cell.Text);

    /// <summary>The time in a cell, or null if it has no whole date.</summary>
    public static TripTime? In(Cell cell)
    {
        if (PeriodLabels.Of(cell)?.Date is not { CanExist: true } date)
            return null;
        if (ClockText().Match(cell.Value as string ?? "") is { Success: true } clock)
            return new(date, DateTime.TryParse(clock.Value, CultureInfo.InvariantCulture, out DateTime time) ? time.TimeOfDay : null);

        // A count of days has the time as its fraction, which is rounded to seconds.
        double fraction = (cell.Value as double? ?? HistoryCells.AnyNumberIn(cell) ?? 0) % 1;
        return new(date, fraction > 0 ? TimeSpan.FromSeconds(Math.Min(86_399, Math.Round(86_400 * fraction))) : null);
    }

    public DateTime? Under(DateOrder order) => Date.Under(order)?.ToDateTime(TimeOnly.MinValue) + (Clock ?? TimeSpan.Zero);

    [GeneratedRegex(@"^[^0-9]*$|^[0\s./:-]+$|\b(0001|1753|1899|1900|[2-9]999)\b", RegexOptions.ExplicitCapture)]
    private static partial Regex NoDate();

    [GeneratedRegex(@"[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?(\s*[AaPp][Mm])?", RegexOptions.ExplicitCapture)]
    private static partial Regex ClockText();
}
