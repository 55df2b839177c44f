using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>One item while a plan lives through its history: its forecast, its policy and its backtest.</summary>
internal sealed class PlannedItem
{
    private readonly int firstScored;
    private ForecastCheck salesCheck;
    private ForecastCheck returnsCheck;
    private (double Sales, double Returns) overHorizon;

    // The latest status other than Regular, and the last period that an order placed under it had to cover.
    private (ItemStatus Status, int Until) handicap = (ItemStatus.NoData, -1);

    public PlannedItem(ItemTerms terms, PlanSettings settings, ForecastSetup setup, int scoredPeriods)
    {
        var ledger = new Ledger(terms.History, setup.CancellationWindow);
        Terms = terms;
        Forecaster = new(setup, terms, ledger);
        Replay = new(terms, settings, scoredPeriods, ledger);
        firstScored = setup.Periods - scoredPeriods;
        (salesCheck, returnsCheck) = (new(Forecaster.Horizon), new(Forecaster.Horizon));
    }

    public ItemTerms Terms { get; }

    public ItemForecaster Forecaster { get; }

    public ItemReplay Replay { get; }

    public Forecast Forecast { get; private set; }

    /// <summary>The latest forecast, period by period.</summary>
    public PeriodForecast[] Path { get; private set; } = [];

    /// <summary>What the forecast was solved to, or null if the item is not to be stocked.</summary>
    public Solved? Solved { get; set; }

    public ForecastCheck SalesCheck => salesCheck;

    public ForecastCheck ReturnsCheck => returnsCheck;

    public Shortages Shortages { get; private set; }

    /// <summary>The solved reorder point, less the returns that will come in time.</summary>
    public int ReorderPointUnder(ReorderResult policy) => (int)Math.Max(-1, policy.ReorderPoint - Math.Round(Forecast.TimelyReturns));

    /// <summary>Plays the coming period under the item's policy, and learns from it.</summary>
    public void LiveThrough(RangeEvidence range, RangeEvidence lessons)
    {
        if (Terms.Error is not null)
            return;

        int period = Forecaster.Ledger.Count;
        if (Forecast.Status != ItemStatus.Regular)
            handicap = (Forecast.Status, period + Terms.Horizon - 1);

        double unmetBefore = Replay.Unmet;
        Entry entry = Replay.Play(
            Solved?.Policy is { } policy ? new(policy.OrderQuantity, ReorderPointUnder(policy), policy.FillRate) : null,
            Path
        );
        Shortages = Shortages.Plus(period <= handicap.Until ? handicap.Status : ItemStatus.Regular, Replay.Unmet - unmetBefore);
        salesCheck.Observe(overHorizon.Sales, entry.Sold, period >= firstScored);
        returnsCheck.Observe(overHorizon.Returns, entry.Sold is null ? null : entry.Returned, period >= firstScored);
        Forecaster.Observe(range, lessons);
    }

    /// <summary>Forecasts the coming periods, and gives as many of them as the spans hold.</summary>
    public void Predict(RangeEvidence range, RangeEvidence lessons, Span<double> sales, Span<double> returns)
    {
        if (Terms.Error is not null)
            return;

        Forecast = Forecaster.Predict(range, lessons, sales, returns);
        if (Path.Length != sales.Length)
            Path = new PeriodForecast[sales.Length];
        double ofReturns = Forecast.TimelyReturns > 0 ? Forecast.TimelyVariance / Forecast.TimelyReturns : 1;
        for (int ahead = 0; ahead < sales.Length; ahead++)
        {
            double usable = Terms.Returns.Recoverable * returns[ahead];
            Path[ahead] = new(sales[ahead], Math.Max(1, Forecast.Dispersion) * sales[ahead], usable, ofReturns * usable);
        }

        overHorizon = default;
        for (int ahead = 0; ahead < Forecaster.Horizon; ahead++)
            overHorizon = (overHorizon.Sales + sales[ahead], overHorizon.Returns + returns[ahead]);
    }
}
