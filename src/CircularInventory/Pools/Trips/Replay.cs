namespace CircularInventory.Pools;

/// <summary>Plays the trips of one kind against a pool of any size, in time that is linear in their number.</summary>
/// <remarks>A trip takes as many of its units as the shelf has. A larger pool then serves every unit that a smaller one does.</remarks>
internal sealed class Replay
{
    private readonly long[] outs;
    private readonly double[] units;

    // When each trip's units stop being in use, whether they are written off then, and when they or new ones are on the shelf again.
    private readonly (long UseEnds, bool IsWrittenOff, long Ready)[] loops;

    // The first later trip that can have them.
    private readonly int[] readyFor;
    private readonly DayRange scored;
    private readonly int firstScored;

    public Replay(Trip[] trips, TimeAway away, DayRange scored, PoolSettings settings)
    {
        this.scored = scored;
        outs = [.. trips.Select(trip => trip.Out.Ticks).TakeWhile(time => time < scored.End)];
        (units, loops, readyFor) = (new double[outs.Length], new (long, bool, long)[outs.Length], new int[outs.Length]);
        firstScored = FirstFrom(scored.Start);

        var (turnaround, leadTime) = (DayRange.Ticks(settings.TurnaroundTime), DayRange.Ticks(settings.LeadTime));
        double avoided = 0;
        for (int i = 0; i < outs.Length; i++)
        {
            // Avoided losses are spread evenly over the trips that have no date back.
            long? back = trips[i].Back?.Ticks;
            if (back is null && (avoided += settings.AvoidedLossShare) >= 1)
                (back, avoided) = (outs[i] + DayRange.Ticks(away.UseTime), avoided - 1);

            long writeOff = outs[i] + away.WriteOffTicks;
            loops[i] = back <= writeOff
                ? (back.Value, false, back.Value + turnaround)
                : (writeOff, true, Math.Min(writeOff + leadTime, back + turnaround ?? long.MaxValue));
            readyFor[i] = Math.Max(i + 1, FirstFrom(loops[i].Ready));
            units[i] = trips[i].Quantity * (1 + settings.Growth);
        }

        Demand = units.Skip(firstScored).Sum();
    }

    /// <summary>The units asked for on the scored days.</summary>
    public double Demand { get; }

    /// <summary>The units that each trip up to the last scored day gets.</summary>
    /// <param name="size">The size of the pool.</param>
    /// <param name="earlier">An earlier answer whose memory may be used again, or null.</param>
    public double[] Served(double size, double[]? earlier = null)
    {
        // Until a trip's turn, its place holds the units that are ready for it.
        double[] served = earlier ?? new double[outs.Length + 1];
        Array.Clear(served);
        double shelf = size;
        for (int i = 0; i < outs.Length; i++)
        {
            shelf += served[i];
            double taken = served[i] = shelf < units[i] ? shelf : units[i];
            shelf -= taken;
            served[readyFor[i]] += taken;
        }

        return served;
    }

    /// <summary>The share of the units asked for on the scored days that are not met.</summary>
    public double Unmet(double[] served)
    {
        double unmet = 0;
        for (int i = firstScored; i < outs.Length; i++)
            unmet += units[i] - served[i];
        return unmet > 0 ? unmet / Demand : 0;
    }

    /// <summary>The mean units in use, in turnaround, and written off but not yet replaced, over the scored days.</summary>
    public (double InUse, double InTurnaround, double OnOrder) Whereabouts(double[] served)
    {
        var (inUse, inTurnaround, onOrder) = (0.0, 0.0, 0.0);
        foreach (var (i, (useEnds, isWrittenOff, ready)) in loops.Index())
        {
            inUse += served[i] * scored.ShareIn(outs[i], useEnds);
            (isWrittenOff ? ref onOrder : ref inTurnaround) += served[i] * scored.ShareIn(useEnds, ready);
        }

        return (inUse, inTurnaround, onOrder);
    }

    /// <summary>The units that are off the shelf as each trip leaves, if all are served.</summary>
    public IEnumerable<(long Time, double Units)> Needed()
    {
        double[] ready = new double[outs.Length + 1];
        double needed = 0;
        for (int i = 0; i < outs.Length; i++)
        {
            needed += units[i] - ready[i];
            ready[readyFor[i]] += units[i];
            yield return (outs[i], needed);
        }
    }

    /// <summary>The most units that are off the shelf on each scored day, if all trips are served.</summary>
    public double[] NeededByDay()
    {
        // The units at the start of a day are a running sum, and the day's own trips add to them.
        double[] days = new double[scored.Count + 1];
        for (int i = 0; i < outs.Length; i++)
        {
            days[FirstDayFrom(outs[i])] += units[i];
            days[FirstDayFrom(loops[i].Ready)] -= units[i];
        }

        for (int day = 1; day < days.Length; day++)
            days[day] += days[day - 1];
        foreach (var (time, needed) in Needed().Skip(firstScored))
        {
            long day = (time - scored.Start) / TimeSpan.TicksPerDay;
            days[day] = Math.Max(days[day], needed);
        }

        return days[..^1];

        long FirstDayFrom(long time) =>
            Math.Clamp((time - scored.Start + TimeSpan.TicksPerDay - 1) / TimeSpan.TicksPerDay, 0, scored.Count);
    }

    private int FirstFrom(long time)
    {
        var (low, high) = (0, outs.Length);
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = outs[middle] < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
