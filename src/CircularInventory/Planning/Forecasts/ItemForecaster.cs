namespace CircularInventory.Planning;

/// <summary>What an item is expected to sell and get back.</summary>
/// <param name="Status">What its history is taken for.</param>
/// <param name="Rate">The mean sales per period over its lead time and review period, or 0 if it is not to be stocked.</param>
/// <param name="Dispersion">The variance of that forecast's error, divided by the sales in that time.</param>
/// <param name="Returns">The returns in that time that are fit for use.</param>
/// <param name="TimelyReturns">Those of them that come early enough to meet demand.</param>
/// <param name="TimelyVariance">The variance of the error in those.</param>
internal readonly record struct Forecast(
    ItemStatus Status,
    double Rate,
    double Dispersion,
    double Returns,
    double TimelyReturns,
    double TimelyVariance
);

/// <summary>Forecasts the sales and returns of one item, period after period.</summary>
internal sealed class ItemForecaster
{
    private readonly ForecastSetup setup;
    private readonly ItemTerms item;

    public ItemForecaster(ForecastSetup setup, ItemTerms item, Ledger ledger)
    {
        (this.setup, this.item, Ledger) = (setup, item, ledger);
        Sales = new(setup, ledger, Horizon);
        if (item.Returns.Share is not null && item.Error is null)
            Returns = new(setup, item.Returns, Horizon, ledger, hasReturns: false);
    }

    /// <summary>The periods that must be forecast for a policy.</summary>
    public int Horizon => Math.Min(item.Horizon, ForecastSetup.MostAhead);

    public Ledger Ledger { get; }

    public SalesForecaster Sales { get; private set; }

    /// <summary>Null until something has come back, unless a share is given.</summary>
    public ReturnsForecaster? Returns { get; private set; }

    /// <summary>Takes in the period that the ledger has just read.</summary>
    public void Observe(RangeEvidence range, RangeEvidence lessons)
    {
        int period = Ledger.Count - 1;
        if (Ledger.Latest.Returned > 0 && Returns is not { HasReturns: true })
            Returns = new(setup, item.Returns, Horizon, Ledger, hasReturns: true);
        else
            Returns?.Observe(period, Ledger.Latest);

        if (Ledger.Revised is { } revised)
        {
            for (int past = revised; past < period; past++)
            {
                if (Ledger[past].Sold is { } sold)
                    Returns?.ReviseSales(period - past, sold);
            }

            Relive(period, range);
        }

        Sales.Observe(Ledger.Latest.Sold, range, lessons);
    }

    /// <summary>Forecasts the coming periods. It must follow each <see cref="Observe"/>, once the range has absorbed the period.</summary>
    /// <param name="range">What the range has shown.</param>
    /// <param name="lessons">Receives what this item adds to that.</param>
    /// <param name="sales">Receives the sales of each coming period, for at least the horizon.</param>
    /// <param name="returns">Receives as many returns, fit for use or not.</param>
    public Forecast Predict(RangeEvidence range, RangeEvidence lessons, Span<double> sales, Span<double> returns)
    {
        double dispersion = Sales.Predict(range, sales);
        double cover = item.Cover;
        double rate = cover > 1 ? Total(sales, cover) / cover : sales[0];
        returns.Clear();
        if (Returns is null)
            return new(Sales.Record.Status, rate, dispersion, 0, 0, 0);

        Returns.Predict(Ledger.Count, sales, range.Returns, lessons.Returns, returns);
        double recoverable = item.Returns.Recoverable;
        double usable = recoverable * Total(returns, cover);

        // A history does not tell when in a period its returns came, so those of the last period are not counted on.
        double timely = recoverable * Total(returns, cover - Math.Min(1, item.Model.ReviewPeriod));
        double variance = timely * double.Lerp(1, Returns.Dispersion, recoverable);
        bool isCovered = usable >= Math.Max(1, rate * cover) && Sales.Record.Status is not (ItemStatus.Dead or ItemStatus.NoData);
        return new(isCovered ? ItemStatus.MoreReturnsThanSales : Sales.Record.Status, rate, dispersion, usable, timely, variance);
    }

    // The total over a time that need not be whole. Past the horizon, its mean goes on.
    private double Total(ReadOnlySpan<double> path, double time)
    {
        double total = 0;
        for (int ahead = 0; ahead < Horizon && ahead < time; ahead++)
            total += path[ahead] * Math.Min(1, time - ahead);
        return time > Horizon ? total * time / Horizon : total;
    }

    // Goes through the revised past again. The range has had its lessons from it.
    private void Relive(int periods, RangeEvidence range)
    {
        Sales = new(setup, Ledger, Horizon);
        var unheard = new RangeEvidence(setup);
        Span<double> path = stackalloc double[Horizon];
        for (int period = 0; period < periods; period++)
        {
            Sales.Observe(Ledger[period].Sold, range, unheard);
            Sales.Predict(range, path);
        }
    }
}
