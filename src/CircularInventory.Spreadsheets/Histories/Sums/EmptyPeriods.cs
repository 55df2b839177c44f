using Day = CircularInventory.Spreadsheets.ListSheet.Day;

namespace CircularInventory.Spreadsheets;

/// <summary>Looks for periods in which nothing at all was sold. They are often missing from the export, or still to come.</summary>
internal static class EmptyPeriods
{
    /// <summary>Tells of the periods of a list in which no item has a line, and makes them unknown if the user says so.</summary>
    public static PlacedItems WithoutLines(PlacedItems placed, (int Period, Day Day)[] days, ReadingLog log)
    {
        int[] empty = [.. Enumerable.Range(0, placed.Periods.Names.Length).Except(days.Select(day => day.Period))];
        placed = placed with { WithoutLines = empty.ToHashSet() };
        empty = OnOpenDays(empty, placed.Periods);
        if (empty.Length == 0 || log.Options.BlanksAreZero == true)
            return placed;
        if (log.Options.BlanksAreZero == false)
        {
            log.Lines.Add($"{Listed(empty, placed.Periods)} without any line {(empty.Length == 1 ? "is" : "are")} taken as unknown.");
            Timeline gapped = Regrouping.Cut(placed.Periods, 0, placed.Periods.Names.Length);
            Array.ForEach(empty, period => gapped.Places[period] = -1);
            return placed with { Items = Array.ConvertAll(placed.Items, item => Regrouping.Move(item, gapped)) };
        }

        // If a mistyped date made the gap, it is the one on the side that has fewer dates.
        var longest = empty.Index().GroupBy(each => each.Item - each.Index, each => each.Item).MaxBy(run => run.Count())!;
        var before = Array.FindAll(days, day => day.Period < longest.First());
        var after = Array.FindAll(days, day => day.Period > longest.Last());
        Day edge = (before.Length < after.Length ? before : after)
            .DefaultIfEmpty(days[0])
            .MinBy(day => Math.Abs(day.Period - longest.First()))
            .Day;
        log.Doubt(
            $"No item has a line in {Listed(empty, placed.Periods)}, so all count as selling 0 then. Lines may be missing, "
                + $"or a date such as {Text.Quote(edge.Text)} in {edge.Row} may be wrong.",
            nameof(HistoryOptions.BlanksAreZero)
        );
        return placed;
    }

    /// <summary>Tells of the periods in which every figure is 0 or empty, and leaves out those at the end that are not over yet.</summary>
    public static PlacedItems WithoutSales(PlacedItems placed, DateOnly today, ReadingLog log)
    {
        Timeline periods = placed.Periods;
        int count = periods.Names.Length;
        bool IsEmpty(int period) =>
            !placed.Items.Any(item => item.Sales[period] > 0 || (item.Returns.Count > 0 && item.Returns[period] > 0));
        bool IsOver(int period) =>
            periods.Dates.Length == 0 || (periods.Span?.After(periods.Dates[period], 1) ?? periods.Dates[period]) <= today;
        int end = count;
        while (end > 1 && !IsOver(end - 1) && IsEmpty(end - 1) && log.Options.LastDate is null)
            end--;
        if (end < count)
        {
            log.Doubt($"{Listed([.. Enumerable.Range(end, count - end)], periods)} without sales are not over yet, and are left out.");
            periods = Regrouping.Cut(periods, 0, end);
            placed = placed with { Items = Array.ConvertAll(placed.Items, item => Regrouping.Move(item, periods)), Periods = periods };
        }

        if (periods.Dates is [.., var latest] && latest > today && log.Options.LastDate is null)
        {
            log.Doubt($"The history runs to {periods.Names[^1]}, which is still to come.", nameof(HistoryOptions.LastDate));
        }

        // A period without a line or a column has its own notice.
        bool IsStated(int period) => periods.Names[period] != Timeline.Missing && !placed.WithoutLines.Contains(period);
        int[] empty = OnOpenDays([.. Enumerable.Range(0, end).Where(period => IsEmpty(period) && IsStated(period))], periods);
        int[] last = [.. empty.Where((period, i) => end - period == empty.Length - i)];
        if (last.Length > 0 && last.Length < end && (placed.Items.Length > 1 || (last.Length > 1 && last.Length == empty.Length)))
        {
            string? setting = periods.Dates.Length > 0 ? nameof(HistoryOptions.LastDate) : null;
            log.Doubt(
                $"Nothing at all was sold at the end, in {Listed(last, periods)}. That counts as 0, but may not be filled in yet.",
                setting
            );
        }

        if (empty.Length > last.Length && placed.Items.Length > 1)
        {
            log.Doubt($"Nothing at all was sold in {Listed(empty[..^last.Length], periods)}. If figures are missing, leave them empty.");
        }

        return placed;
    }

    // Weekdays on which hardly anything is ever sold are closed.
    private static int[] OnOpenDays(int[] empty, Timeline periods)
    {
        if (periods.Span != PeriodSpan.Day || periods.Dates.Length < 14)
            return empty;

        var byWeekday = empty.CountBy(period => periods.Dates[period].DayOfWeek).ToDictionary();
        return Array.FindAll(empty, period =>
            2 * 7 * byWeekday[periods.Dates[period].DayOfWeek] < periods.Dates.Length || byWeekday.Count == 7
        );
    }

    private static string Listed(int[] periods, Timeline timeline) =>
        $"{ReadingLog.Count(periods.Length, timeline.Span?.Name ?? "period")} "
        + $"({ReadingLog.Some(Array.ConvertAll(periods, period => timeline.Names[period]))})";
}
