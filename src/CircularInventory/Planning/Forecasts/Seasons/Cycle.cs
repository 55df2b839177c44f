namespace CircularInventory.Planning;

/// <summary>A stretch of periods after which sales may repeat, such as a year or a week, divided into slots.</summary>
internal sealed class Cycle
{
    private const int WeeksInYear = 52;

    // Slots this fine are smoothed over their neighbours: each holds few sales, and a season does not keep to the week.
    private const int FineSlots = 26;

    // Where in the cycle each period lies, in slots, for the history and for one more turn.
    private readonly double[] phases;
    private readonly int[] slots;

    private Cycle(int length, int slotCount, IEnumerable<double> phases)
    {
        (Length, Slots) = (length, slotCount);
        this.phases = [.. phases];
        slots = Array.ConvertAll(this.phases, phase => (int)(Math.Round(phase) % slotCount));
    }

    /// <summary>The periods in one turn.</summary>
    public int Length { get; }

    public int Slots { get; }

    /// <summary>For how many slots on each side of its own a period counts: 0 or 1.</summary>
    public int Reach => Slots >= FineSlots ? 1 : 0;

    /// <summary>The cycles that a history is long enough to show, the shortest first.</summary>
    public static Cycle[] Of(PeriodCalendar timeline, int? seasonLength)
    {
        List<Cycle> cycles = [];
        if (seasonLength is not null || !timeline.HasDates)
        {
            int length = seasonLength ?? (int)Math.Round(timeline.PeriodsPerYear ?? 0);
            if (Fits(length))
                cycles.Add(new(length, length, Enumerable.Range(0, timeline.Count + length).Select(period => (double)period)));
            return [.. cycles];
        }

        int week = timeline.OpenDays.Count;
        if (Fits(week))
            cycles.Add(new(week, 7, timeline.DatesWith(week).Select(date => (double)date.DayOfWeek)));

        int year = (int)Math.Round(timeline.PeriodsPerYear!.Value);
        if (Fits(year))
        {
            int slotCount = Math.Min(year, WeeksInYear);
            int start = timeline.DatesWith(0).First().DayNumber;
            var days = timeline.DatesWith(year).Select(day => day.DayNumber - start);
            cycles.Add(new(year, slotCount, days.Select(day => day * slotCount / PeriodCalendar.DaysInYear)));
        }

        return [.. cycles];

        bool Fits(int length) => length > 1 && length < timeline.Count;
    }

    public int SlotOf(int period)
    {
        int turnsTooFar = period < slots.Length ? 0 : (period - slots.Length) / Length + 1;
        return slots[period - turnsTooFar * Length];
    }

    /// <summary>The share of a past period that counts for the slot that is −1, 0 or 1 from its own: a quadratic B-spline.</summary>
    public double ShareOf(int period, int neighbour)
    {
        if (Reach == 0)
            return 1;

        double offset = phases[period] - Math.Round(phases[period]);
        double towards = 0.5 + neighbour * offset;
        return neighbour == 0 ? 0.75 - offset * offset : towards * towards / 2;
    }
}
