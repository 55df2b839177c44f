namespace CircularInventory.Planning;

/// <summary>
/// Keeps an item's forecasts until their horizon has passed, learns from their errors, and says how far the next may be off. The errors
/// are those over the whole horizon, so they include the error of the rate itself.
/// </summary>
internal sealed class ForecastErrors
{
    // An item's own errors weigh this much against those of its peers, and more the more often it sells.
    private const double OwnWeight = 0.45;
    private const double OwnWeightOfFrequency = 0.3;

    // With so many errors, each source has half its full weight.
    private const double OwnErrorsForHalf = 3;
    private const double PeerErrorsForHalf = 10;

    // Sales count as at most so many times the forecast and a usual order above it, in an error and in the size that it relates to.
    // Since that grows with the errors, an item whose orders really are large soon has them counted in full.
    private const double LargestError = 4;
    private const double LargestSize = 10;

    // In the weights of the memories, errors count up to so many deviations (Huber).
    private const double HuberDeviations = 3;

    private readonly ForecastSetup setup;
    private readonly SeasonalForecast[] ways;
    private readonly int horizon;

    // Rings with a place for each period of the horizon. They are empty if no horizon passes within the history.
    private readonly Pending[] pending;
    private readonly RivalForecasts[] pendingWays;
    private double soldSoFar;

    public ForecastErrors(ForecastSetup setup, SeasonalForecast[] ways, int horizon)
    {
        (this.setup, this.ways, this.horizon) = (setup, ways, horizon);
        pending = new Pending[horizon < setup.Periods ? horizon : 0];
        pendingWays = new RivalForecasts[pending.Length * ways.Length];
    }

    /// <summary>Drops the open forecasts, whose outcome will not be known or says nothing.</summary>
    public void Forget() => Array.Clear(pending);

    /// <summary>Notes the forecast of an item that has never sold, and gives its dispersion.</summary>
    public double ExpectFirstSale(int now, double rate, in SalesRecord record, RangeEvidence range)
    {
        PeerClass peers = PeerClass.NeverSold(horizon);
        double dispersion = Dispersion(rate * horizon, range.Peers[peers], record);
        if (pending.Length > 0)
            pending[now % horizon] = new(true, peers, horizon, (float)(rate * horizon), (float)dispersion, default, soldSoFar);
        return dispersion;
    }

    /// <summary>Notes a forecast for the horizon, and gives the factor by which its peers correct it, and its dispersion.</summary>
    /// <param name="now">The horizon's first period.</param>
    /// <param name="byWay">What each way forecasts.</param>
    /// <param name="byMemory">What their mix forecasts with each memory.</param>
    /// <param name="record">The item.</param>
    /// <param name="range">Its range.</param>
    public (double Correction, double Dispersion) Expect(
        int now,
        ReadOnlySpan<double> byWay,
        in Memories byMemory,
        in SalesRecord record,
        RangeEvidence range
    )
    {
        double mix = byWay[0];
        for (int way = 0; way < ways.Length; way++)
        {
            if (pending.Length > 0)
                pendingWays[now % horizon * ways.Length + way] = new(mix, byWay[way]);
            mix = double.Lerp(mix, byWay[way], ways[way].Weight);
        }

        PeerClass peers = PeerClass.Of(horizon, mix / horizon);
        PeerGroup group = range.Peers[peers];
        double correction = group.Correction(mix / horizon);
        double dispersion = Dispersion(correction * mix, group, record);
        if (pending.Length > 0)
            pending[now % horizon] = new(true, peers, (float)mix, (float)(correction * mix), (float)dispersion, byMemory, soldSoFar);
        return (correction, dispersion * range.Calibration.FactorFor(correction * mix, dispersion));
    }

    /// <summary>Adds the sales of the period before <paramref name="now"/>, and learns from the forecast that ended with it.</summary>
    public void Learn(int now, double sales, RangeEvidence lessons)
    {
        soldSoFar += sales;
        if (pending.Length == 0 || pending[now % horizon] is not { IsOpen: true } made)
            return;

        // What a seasonal rival foresaw is no outlier, even if the rival had no weight yet.
        bool hadSold = made.Peers != PeerClass.NeverSold(horizon);
        ReadOnlySpan<RivalForecasts> byWay = hadSold ? pendingWays.AsSpan(now % horizon * ways.Length, ways.Length) : [];
        double highest = made.Expected;
        foreach (RivalForecasts forecasts in byWay)
            highest = Math.Max(highest, forecasts.Rival);

        double sold = Math.Max(0, soldSoFar - made.SoldBefore);
        double usualOrder = made.Expected + made.Dispersion;
        double outcome = Math.Min(sold, highest + LargestError * usualOrder);
        double counted = Math.Min(sold, highest + LargestSize * usualOrder);
        double size = (counted + made.Expected) / 2;
        double error = outcome - made.Expected;
        lessons.Peers.Add(made.Peers, new(new(error * error, size), 1, new(counted, made.Uncorrected), sold > 0 ? 1.0 / horizon : 0));
        if (!hadSold)
            return;

        for (int way = 0; way < ways.Length; way++)
        {
            ways[way].Errors.Fade(setup.ErrorFading, setup.SeasonFading);
            ways[way].Errors.Add(byWay[way], outcome, size, horizon);
        }

        lessons.Calibration.Add(outcome, made.Expected, made.Dispersion, horizon);
        double reach = HuberDeviations * Math.Sqrt(Math.Max(1, made.Dispersion * made.Expected));
        double robust = Math.Clamp(sold, made.Expected - reach, made.Expected + reach + HuberDeviations * made.Dispersion);
        lessons.Memories.Add(made.ByMemory, robust, made.Expected, made.Dispersion, horizon);
    }

    // A geometric mean of its own errors, its peers' and the plain scatter of its sales, so that no wild source drowns the others.
    private double Dispersion(double expected, in PeerGroup peers, in SalesRecord record)
    {
        ref readonly RivalErrors own = ref ways[^1].Errors;
        double frequency = (double)record.PeriodsWithSales / Math.Max(1, record.Age);
        double ownWeight = (OwnWeight + OwnWeightOfFrequency * frequency) * own.Count / (own.Count + OwnErrorsForHalf);
        double peerWeight = (1 - ownWeight) * peers.Count / (peers.Count + PeerErrorsForHalf);

        // Dispersion grows about as the root of demand (Taylor's law), so that of the past is scaled to the coming sales.
        double past = own.Dispersion(ways[^1].Weight);
        double ownDispersion = own.Size > 0 ? past * Math.Sqrt(expected * own.Count / own.Size) : 1;

        // The scatter of sales includes their season, so only the share counts that the seasons leave of the errors.
        double withoutSeasons = ways[0].Errors.Dispersion(0);
        double plainDispersion = record.PlainDispersion(horizon) * (past < withoutSeasons ? past / withoutSeasons : 1);
        return Math.Exp(
            ownWeight * Math.Log(Math.Max(1, ownDispersion))
                + peerWeight * Math.Log(Math.Max(1, peers.Errors.Value))
                + (1 - ownWeight - peerWeight) * Math.Log(Math.Max(1, plainDispersion))
        );
    }

    private readonly record struct Pending(
        bool IsOpen,
        PeerClass Peers,
        float Uncorrected,
        float Expected,
        float Dispersion,
        Memories ByMemory,
        double SoldBefore
    );
}
