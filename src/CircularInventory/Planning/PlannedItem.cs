namespace CircularInventory.Planning;

/// <summary>One item while a plan walks through its history: its forecast, its policy and its backtest.</summary>
internal sealed class PlannedItem
{
    private ForecastCheck salesCheck;
    private ForecastCheck returnsCheck;
    private (double Sales, double Returns) overHorizon;

    // The latest status other than Regular, and the last period that an order placed under it had to cover.
    private (ItemStatus Status, int Until) irregular = (ItemStatus.NoData, -1);

    public PlannedItem(ItemTerms terms, PlanSettings settings, ForecastSetup setup)
    {
        var ledger = new Ledger(terms.History, setup);
        Terms = terms;
        Forecaster = new(setup, terms, ledger);
        Replay = new(terms, settings, setup, ledger);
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

    /// <summary>The solved policy, lowered by the returns that will come in time. Null where those leave nothing to stock.</summary>
    public ReorderPolicy? Policy
    {
        get
        {
            if (Solved?.Policy is not { } solved)
                return null;

            double timely = Math.Round(Forecast.TimelyReturns);
            bool isCovered = timely > 0 && timely >= (double)solved.ReorderPoint + solved.OrderQuantity;
            return isCovered ? null : new(solved.OrderQuantity, (int)Math.Max(-1, solved.ReorderPoint - timely), solved.FillRate);
        }
    }

    public ForecastCheck SalesCheck => salesCheck;

    public ForecastCheck ReturnsCheck => returnsCheck;

    public Shortages Shortages { get; private set; }

    /// <summary>Forecasts the coming periods.</summary>
    /// <param name="returns">Receives the returns of each, fit for use or not, for at least the horizon.</param>
    /// <param name="range">What the range has shown.</param>
    public void Predict(Span<PeriodEstimate> returns, RangeEvidence range)
    {
        if (Terms.Error is not null)
            return;

        if (Path.Length != returns.Length)
            Path = new PeriodForecast[returns.Length];
        Forecast = Forecaster.Predict(Path, returns, range);
        overHorizon = default;
        for (int ahead = 0; ahead < Forecaster.Horizon; ahead++)
            overHorizon = (overHorizon.Sales + Path[ahead].Sales, overHorizon.Returns + returns[ahead].Mean);
    }

    /// <summary>Plays the coming period under the item's policy, and learns from it.</summary>
    public void Play(RangeEvidence range)
    {
        if (Terms.Error is not null)
            return;

        int period = Forecaster.Ledger.Count;
        if (Forecast.Status != ItemStatus.Regular)
            irregular = (Forecast.Status, period + Terms.Horizon - 1);

        double unmetBefore = Replay.Unmet;
        Entry entry = Replay.Play(Policy, Path);
        if (Replay.Unmet > unmetBefore)
            Shortages = Shortages.Plus(period <= irregular.Until ? irregular.Status : ItemStatus.Regular, Replay.Unmet - unmetBefore);

        bool isScored = period >= Replay.FirstScored;
        salesCheck.Observe(overHorizon.Sales, entry.Sold, isScored);
        returnsCheck.Observe(overHorizon.Returns, entry.Sold is null || Replay.AssumesReturns ? null : entry.Returned, isScored);
        Forecaster.Observe(range);
    }
}
