namespace CircularInventory.Planning;

/// <summary>What an item is expected to sell and get back in its lead time and review period.</summary>
/// <param name="Status">What its history is taken for.</param>
/// <param name="Rate">The mean sales per period, or 0 if it is not to be stocked.</param>
/// <param name="Dispersion">The variance of the error in the sales, divided by the sales.</param>
/// <param name="Returns">The returns that are fit for use.</param>
/// <param name="TimelyReturns">Those of them that come early enough to meet demand.</param>
/// <param name="NetDispersion">The variance of the error in the sales less those returns, divided by the sales.</param>
internal readonly record struct Forecast(
    ItemStatus Status,
    double Rate,
    double Dispersion,
    double Returns,
    double TimelyReturns,
    double NetDispersion
);

/// <summary>Hands one item's past to its forecasters of sales and of returns, and joins their forecasts.</summary>
internal sealed class ItemForecaster
{
    private readonly ForecastSetup setup;
    private readonly ItemTerms item;
    private IForecaster sales;
    private PastSales? pastSales;
    private bool hasReturns;

    public ItemForecaster(ForecastSetup setup, ItemTerms item, Ledger ledger)
    {
        (this.setup, this.item, Ledger) = (setup, item, ledger);
        (Baseline, Promoted, sales) = NewSalesForecaster();
    }

    /// <summary>The periods that must be forecast for a policy.</summary>
    public int Horizon => Math.Min(item.Horizon, ForecastSetup.MostAhead);

    public Ledger Ledger { get; }

    public SalesForecaster Baseline { get; private set; }

    /// <summary>Null for an item that is never on promotion.</summary>
    public PromotedSales? Promoted { get; private set; }

    /// <summary>Null until something has come back, unless a share is given.</summary>
    public ReturnsForecaster? Returns { get; private set; }

    /// <summary>Takes in the period that the ledger has just read.</summary>
    public void Observe(RangeEvidence range)
    {
        int period = Ledger.Count - 1;
        Entry latest = Ledger.Latest;

        // Before anything has come back, zeros may only mean that returns are not recorded.
        bool isFirstReturn = !hasReturns && latest.Returned > 0;
        hasReturns |= isFirstReturn;
        if (isFirstReturn || (Returns is null && item.Returns.Share is not null))
            RefitReturns(period, range.Shared);
        ObserveReturns(period, latest, range);
        for (int past = Ledger.Revised ?? period; past < period; past++)
        {
            if (item.OwnPartOf(Ledger[past].Sold, past) is { } sold)
                pastSales?.Revise(period - past, sold);
        }

        if (item.IsReplaced)
            return;
        if (Ledger.Revised is not null)
            RefitSales(period, range.Shared);
        sales.Observe(latest.Sold, range);
    }

    /// <summary>Forecasts the coming periods. It must follow each <see cref="Observe"/>, once the range has been updated.</summary>
    /// <param name="path">Receives each coming period, for at least the horizon.</param>
    /// <param name="returned">Receives as many returns, fit for use or not.</param>
    /// <param name="range">What the range has shown.</param>
    public Forecast Predict(Span<PeriodForecast> path, Span<PeriodEstimate> returned, RangeEvidence range)
    {
        Span<PeriodEstimate> sold = stackalloc PeriodEstimate[path.Length];
        sales.Predict(sold, range);
        returned.Clear();
        if (Returns is not null && pastSales!.Count > 0)
        {
            pastSales.Forecast(sold);
            Returns.Predict(returned, range);
        }

        double fit = item.Returns.Recoverable;
        for (int ahead = 0; ahead < path.Length; ahead++)
        {
            var (mean, variance) = returned[ahead];
            path[ahead] = new(sold[ahead].Mean, sold[ahead].Variance, fit * mean, fit * double.Lerp(mean, variance, fit));
        }

        return Summarise(path);
    }

    private Forecast Summarise(Span<PeriodForecast> path)
    {
        double cover = Math.Max(item.Cover, InputCheck.Smallest);
        PeriodForecast total = PeriodForecast.Total(path[..Horizon], 0, cover);
        double dispersion = total.Sales > 0 ? total.SalesVariance / total.Sales : 1;
        if (total.Returns == 0)
            return new(StatusFor(total), total.Sales / cover, dispersion, 0, 0, dispersion);

        // A history does not tell when in a period its returns came, so those of the last period are not counted on.
        double timelyCover = cover - Math.Min(1, item.Model.ReviewPeriod);
        PeriodForecast timely = PeriodForecast.Total(path[..Horizon], 0, timelyCover);
        double independent = total.SalesVariance + timely.ReturnsVariance;
        double net = NetVariance(path, independent, total.SalesVariance, timelyCover);
        double share = independent > 0 ? net / independent : 1;
        foreach (ref PeriodForecast period in path)
            period = period with { SalesVariance = share * period.SalesVariance, ReturnsVariance = share * period.ReturnsVariance };
        double netDispersion = total.Sales > 0 ? net / total.Sales : 1;
        return new(StatusFor(total), total.Sales / cover, dispersion, total.Returns, timely.Returns, netDispersion);
    }

    // More sales than expected bring more returns too, where those come back in time. What stays out is uncertain in any case.
    private double NetVariance(ReadOnlySpan<PeriodForecast> path, double independent, double ofSales, double timelyCover)
    {
        int periods = (int)Math.Min(timelyCover, Horizon);
        double back = 0;
        double covariance = 0;
        double leastVariance = ofSales;
        for (int lag = 0; lag < periods; lag++)
        {
            back = Math.Min(1, back + item.Returns.Recoverable * Returns!.SharesByLag[lag]);
            double variance = path[periods - 1 - lag].SalesVariance;
            covariance += back * variance;
            leastVariance -= back * (2 - back) * variance;
        }

        return Math.Max(independent - 2 * covariance, leastVariance);
    }

    private ItemStatus StatusFor(PeriodForecast total)
    {
        if (item.IsDiscontinued && Ledger.Count == setup.Periods)
            return ItemStatus.Discontinued;

        // Only the user's forecast gives sales to an item that is dead or has no figures.
        ItemStatus status = Baseline.Activity.Status;
        bool isTold = Ledger.Count == setup.Periods && item.History.Outlook.Take(Horizon).Any(period => period.Forecast > 0);
        if (isTold && status is ItemStatus.Dead or ItemStatus.NoData or ItemStatus.NeverSold)
            status = ItemStatus.New;
        bool isCovered = total.Returns >= Math.Max(1, total.Sales) && status is not (ItemStatus.Dead or ItemStatus.NoData);
        return isCovered ? ItemStatus.MoreReturnsThanSales : status;
    }

    private (SalesForecaster Baseline, PromotedSales? Promoted, IForecaster Whole) NewSalesForecaster()
    {
        ItemHistory history = item.History;
        var baseline = new SalesForecaster(setup, Ledger, Horizon);
        bool isTold = item.Error is null && !item.IsReplaced;
        bool isPromoted = isTold && (history.Promotions.Count > 0 || history.Outlook.Any(period => period.Promotion > 0));
        PromotedSales? promoted = isPromoted ? new(baseline, history, setup.Tuning) : null;
        IForecaster own = promoted ?? (IForecaster)baseline;
        return (baseline, promoted, isTold && history.Outlook.Count > 0 ? new UserForecast(own, history, Horizon) : own);
    }

    private void RefitSales(int periods, RangeEvidence range)
    {
        SalesForecaster former = Baseline;
        (Baseline, Promoted, sales) = NewSalesForecaster();
        Span<PeriodEstimate> path = stackalloc PeriodEstimate[Horizon];
        for (int period = 0; period < periods; period++)
        {
            sales.Observe(Ledger[period].Sold, range);
            sales.Predict(path, range);
        }

        // The range's indices have seen these periods by now, so they would seem to forecast better than they did.
        Baseline.TakeSeasonWeights(former);
    }

    private void RefitReturns(int periods, RangeEvidence range)
    {
        pastSales = new(setup.Periods + Horizon);
        Returns = new(setup, item.Returns, pastSales, Horizon);
        for (int period = 0; period < periods; period++)
            ObserveReturns(period, Ledger[period], range);
    }

    private void ObserveReturns(int period, Entry entry, RangeEvidence range)
    {
        if (Returns is null)
            return;

        Entry own = entry with { Sold = item.OwnPartOf(entry.Sold, period) };
        if (pastSales!.TryAdd(own))
            Returns.Observe(hasReturns ? own.KnownReturns : null, range);
    }
}
