namespace CircularInventory.Planning;

/// <summary>
/// Forecasts one item's sales, and learns from each forecast once its horizon has passed. It is only ever given the past.
/// </summary>
internal sealed class SalesForecaster
{
    /// <summary>No rate is below this.</summary>
    public const double LeastRate = 0.01;

    // An item that has never sold is stocked only once so many others like it have begun to sell.
    private const double FewestStarts = 10;

    // One period lifts the recent levels by at most so many deviations.
    private const double SteepestRise = 3;

    private readonly ForecastSetup setup;
    private readonly Ledger ledger;
    private readonly int horizon;
    private readonly SeasonalForecasts seasons;
    private readonly ForecastErrors errors;
    private SalesRecord record;
    private OutlierFilter filter;
    private Irregularities irregularities;
    private double expectedNext;
    private int now;

    public SalesForecaster(ForecastSetup setup, Ledger ledger, int horizon)
    {
        (this.setup, this.ledger, this.horizon) = (setup, ledger, horizon);
        seasons = new(setup);
        errors = new(setup, seasons.Ways, horizon);
    }

    public ref readonly SalesRecord Record => ref record;

    public ref readonly Irregularities Irregularities => ref irregularities;

    /// <summary>Takes in the period that has just ended.</summary>
    public void Observe(double? sales, RangeEvidence range, RangeEvidence lessons)
    {
        int period = now++;
        double? seasonal = null;
        if (sales is { } sold)
        {
            seasonal = Take(period, sold, range, lessons);
        }
        else
        {
            record.CountUnknown();
            errors.Forget();
        }

        if (record.Age > 0)
            seasons.Observe(period, seasonal, irregularities.LoneJump, range, lessons);
    }

    /// <summary>Forecasts the coming periods. It must follow each <see cref="Observe"/>.</summary>
    /// <param name="range">The range, with the latest period.</param>
    /// <param name="path">Receives the sales of each coming period, for at least the horizon, or 0 if it is not to be stocked.</param>
    /// <returns>The variance of the forecast's error over the horizon, divided by the sales in it.</returns>
    public double Predict(RangeEvidence range, Span<double> path)
    {
        path.Clear();
        if (!record.HasFigures)
            return 1;

        if (record.Age == 0)
        {
            PeerGroup peers = range.Peers[PeerClass.NeverSold(horizon)];
            if (peers.Bias.Value >= LeastRate && peers.Starts >= FewestStarts)
                path.Fill(peers.Bias.Value);
            return errors.ExpectFirstSale(now, peers.Bias.Value, record, range);
        }

        double dispersion = PredictFromLevels(range, path);
        if (record.Status == ItemStatus.Dead)
            path.Clear();
        return dispersion;
    }

    private double PredictFromLevels(RangeEvidence range, Span<double> path)
    {
        SeasonalForecast[] ways = seasons.Ways;
        Span<double> shares = stackalloc double[SeasonalForecasts.Most];
        Span<double> levels = stackalloc double[SeasonalForecasts.Most];
        Span<double> indices = stackalloc double[SeasonalForecasts.Most];
        Span<double> totals = stackalloc double[SeasonalForecasts.Most];
        seasons.Weigh(range, shares);
        for (int way = 0; way < ways.Length; way++)
            (levels[way], totals[way]) = (ways[way].Levels.Values.Dot(range.Memories.Weights), 0);

        for (int ahead = 0; ahead < path.Length; ahead++)
        {
            seasons.IndicesOf(now + ahead, range, indices);
            for (int way = 0; way < ways.Length; way++)
            {
                path[ahead] += shares[way] * levels[way] * indices[way];
                totals[way] += ahead < horizon ? indices[way] : 0;
            }

            path[ahead] += LeastRate;
        }

        Memories byMemory = default;
        for (int way = 0; way < ways.Length; way++)
        {
            byMemory = byMemory.Plus(ways[way].Levels.Values, shares[way] * totals[way]);
            totals[way] = totals[way] * levels[way] + LeastRate * horizon;
        }

        var (correction, dispersion) = errors.Expect(now, totals, byMemory, record, range);
        foreach (ref double sales in path)
            sales *= correction;
        expectedNext = path[0];
        return dispersion;
    }

    /// <returns>The sales as they count in a season.</returns>
    private double Take(int period, double sold, RangeEvidence range, RangeEvidence lessons)
    {
        Span<double> indices = stackalloc double[SeasonalForecasts.Most];
        double seasonalIndex = seasons.IndicesOf(period, range, indices);
        bool isRepeat = IsRepeat(period, sold);
        Verdict verdict = filter.Judge(sold, expectedNext, record, isRepeat, setup.LongestEmptyShelf);
        double counted = verdict == Verdict.Freak ? filter.HighSales : sold;
        double steepestRise = record.Age < SalesRecord.PeriodsWhileNew ? double.PositiveInfinity : SteepestRise * record.Spread;
        record.Count(sold, seasonalIndex);
        Verdict noted = period == ledger.EarlyFreak?.Period ? Verdict.Freak : verdict;
        irregularities.Note(period, noted, record.Silence, filter.RunLength, setup.PeriodsPerYear);
        if (isRepeat)
            irregularities.Withdraw(period, sold, setup.PeriodsPerYear);

        if (record.Age > 0)
        {
            FollowRun(sold, indices);
            if (verdict == Verdict.Jump)
                RestartFromRun();
            else if (verdict != Verdict.EmptyShelf)
                Smooth(counted, indices, steepestRise);
        }

        if (verdict is Verdict.Jump or Verdict.EmptyShelf)
            errors.Forget();
        else
            errors.Learn(now, counted, lessons);
        return verdict == Verdict.Freak ? OutlierFilter.FreakFactor * expectedNext : sold;
    }

    private void FollowRun(double sold, ReadOnlySpan<double> indices)
    {
        bool isFirst = filter.RunLength <= 1;
        for (int way = 0; way < seasons.Ways.Length; way++)
        {
            ref SeasonalForecast forecast = ref seasons.Ways[way];
            forecast.Levels.FollowRun(sold, indices[way], isFirst);
            if (isFirst)
                forecast.ErrorsBeforeRun = forecast.Errors;
        }
    }

    private void RestartFromRun()
    {
        foreach (ref SeasonalForecast forecast in seasons.Ways.AsSpan())
        {
            forecast.Levels.RestartFromRun();
            forecast.Errors = forecast.ErrorsBeforeRun;
        }

        record.RestartScatter(seasons.Ways[0].Levels.Values.Short, filter.RunLength);
    }

    private void Smooth(double sales, ReadOnlySpan<double> indices, double steepestRise)
    {
        for (int way = 0; way < seasons.Ways.Length; way++)
            seasons.Ways[way].Levels.Observe(sales, indices[way], steepestRise);
        record.AddToScatter(sales);
    }

    private bool IsRepeat(int period, double sold)
    {
        if (ledger.EarlyFreak is { } early && early.Period == period)
            return filter.IsRepeatedPeak(period, early.Sold, setup.PeriodsPerYear);
        if (sold > OutlierFilter.FreakFactor * expectedNext && record.Age > 0)
            return filter.IsRepeatedPeak(period, sold, setup.PeriodsPerYear);
        if (sold > 0 || record.Silence > 0)
            return false;

        // A first zero is the season if there was one at this time in the turn before.
        foreach (Cycle cycle in setup.Cycles)
        {
            for (int past = Math.Max(0, period - cycle.Length - cycle.Reach); past <= period - cycle.Length + cycle.Reach; past++)
            {
                if (ledger[past].Sold == 0)
                    return true;
            }
        }

        return false;
    }
}
