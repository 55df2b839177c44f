namespace CircularInventory.Pools;

/// <summary>How long units stay away, by Kaplan and Meier's (1958) estimate. An open trip is censored at the log's latest date.</summary>
/// <param name="UseTime">The mean days of the trips that return.</param>
/// <param name="LossShare">The share that is still away where the curve flattens, after the longest trip that returned.</param>
/// <param name="WriteOffTicks">The time within which nearly all trips that return have done so.</param>
internal readonly record struct TimeAway(double UseTime, double LossShare, long WriteOffTicks)
{
    private const double NearlyAll = 0.99;

    // The curve has flattened only if the log lasts well beyond the trips that return.
    private const double LeastFollowUp = 1.5;

    /// <param name="trips">The trips, in the order in which they went out.</param>
    /// <param name="latest">The last moment of which the log knows.</param>
    /// <exception cref="NoSolutionException">The log cannot tell losses from long trips.</exception>
    public static TimeAway Of(Trip[] trips, DateTime latest)
    {
        // An odd key is an open trip, which so sorts after the returns of the same length.
        long[] keys = Array.ConvertAll(trips, trip => 2 * ((trip.Back ?? latest) - trip.Out).Ticks + (trip.Back is null ? 1 : 0));
        int[] units = Array.ConvertAll(trips, trip => trip.Quantity);
        Array.Sort(keys, units);

        double[] returning = new double[keys.Length];
        double atRisk = units.Sum(count => (double)count);
        double away = 1;
        for (int i = 0; i < keys.Length; atRisk -= units[i++])
        {
            returning[i] = keys[i] % 2 == 0 ? away * (units[i] / atRisk) : 0;
            away -= returning[i];
        }

        if (away == 1)
            throw new NoSolutionException("No trip has come back, so the log cannot say how long one takes.");

        double ticks = 0;
        double returned = 0;
        long writeOff = 0;
        for (int i = 0; i < keys.Length; i++)
        {
            if (returning[i] > 0 && returned < NearlyAll * (1 - away) * (1 - 1e-9))
                writeOff = keys[i] / 2;
            returned += returning[i];
            ticks += returning[i] * (keys[i] / 2);
        }

        if (away > 1 - NearlyAll && (latest - trips[0].Out).Ticks < LeastFollowUp * writeOff)
            throw new NoSolutionException("The log is too short to tell lost units from long trips: its first are still coming back.");
        return new(ticks / returned / TimeSpan.TicksPerDay, away, writeOff);
    }
}
