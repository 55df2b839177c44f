namespace CircularInventory.Planning;

/// <summary>Units on their way to the shelf.</summary>
/// <param name="Time">The periods from now until they come, 0 or more.</param>
/// <param name="Units">How many.</param>
internal readonly record struct Arrival(double Time, double Units)
{
    /// <summary>When an open order comes, counted from the end of the history. One that is overdue or has no date comes now.</summary>
    public static Arrival Of(OpenOrder order, PeriodCalendar calendar)
    {
        if (order.Due is not { } due)
            return new(Math.Max(0, order.DueIn ?? 0), order.Quantity);

        int index = calendar.IndexOf(due);
        if (index < calendar.Count)
            return new(0, order.Quantity);

        // A closed day lies after the last day of its period, so its delivery is there when the next one starts.
        Period period = calendar[index];
        double days = period.LastDay.DayNumber - period.FirstDay.DayNumber + 1;
        return new(index - calendar.Count + Math.Min(1, (due.DayNumber - period.FirstDay.DayNumber) / days), order.Quantity);
    }
}
