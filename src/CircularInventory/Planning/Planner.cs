namespace CircularInventory.Planning;

/// <summary>
/// Walks through a history from its start, planning as it goes. The last of those plans is the answer, and the others its backtest.
/// </summary>
internal sealed class Planner
{
    // Items are taken in blocks, whose evidence is added in order. The size does not depend on the threads, so no sum does.
    private const int MostBlocks = 64;
    private const int SmallestBlock = 64;

    private readonly SalesHistory history;
    private readonly PlanSettings settings;
    private readonly int threads;
    private readonly CancellationToken cancellationToken;
    private readonly PeriodCalendar calendar;
    private readonly ForecastSetup setup;
    private readonly PlannedItem[] items;
    private readonly int blockSize;
    private readonly RangeEvidence range;
    private readonly RangeEvidence[] views;
    private readonly PolicyFinder finder;

    public Planner(SalesHistory history, PlanSettings settings, Tuning tuning, int? threads, CancellationToken cancellationToken)
    {
        (this.history, this.settings, calendar) = (history, settings, history.Calendar);
        (this.threads, this.cancellationToken) = (Workers.Count(threads), cancellationToken);
        setup = new(calendar, history.Items.Count, settings, tuning);
        items = Array.ConvertAll(ItemTerms.Of(history, settings), terms => new PlannedItem(terms, settings, setup));
        blockSize = Math.Max(SmallestBlock, (items.Length + MostBlocks - 1) / MostBlocks);
        range = new(setup);
        views = [.. Enumerable.Range(0, (items.Length + blockSize - 1) / blockSize).Select(_ => new RangeEvidence(setup, range))];
        finder = new(settings, this.threads, cancellationToken);
    }

    public StockPlan Run(IProgress<double>? progress)
    {
        for (int period = 0; period < history.PeriodCount; period++)
        {
            PlanAndPlay();
            range.Update(views);
            progress?.Report((period + 1.0) / (history.PeriodCount + 1));
        }

        StockPlan plan = Finish();
        progress?.Report(1);
        return plan;
    }

    private void PlanAndPlay()
    {
        if (settings.SharesFillRate && Array.Exists(items, item => item.Replay.NeedsPolicy))
        {
            InBlocks((place, view) => PlanAhead(items[place], view, needsPolicy: true));
            finder.ShareTarget(items);
            InBlocks((place, view) => items[place].Play(view));
            return;
        }

        // In one pass, an item is fetched from memory only once.
        InBlocks(
            (place, view) =>
            {
                PlanAhead(items[place], view, items[place].Replay.NeedsPolicy);
                items[place].Play(view);
            }
        );
    }

    // A forecast is made in every period, to be learnt from, but a policy only where the backtest plays one.
    private void PlanAhead(PlannedItem item, RangeEvidence view, bool needsPolicy)
    {
        item.Predict(stackalloc PeriodEstimate[item.Forecaster.Horizon], view);
        item.Solved = needsPolicy ? finder.Solve(item.Terms, item.Forecast) : null;
    }

    private StockPlan Finish()
    {
        var paths = new (double[] Sales, double[] Returns)[items.Length];
        InBlocks(
            (place, view) =>
            {
                PlannedItem item = items[place];
                int kept = item.Terms.Error is null ? settings.ForecastPeriods : 0;
                var returns = new PeriodEstimate[Math.Max(kept, item.Forecaster.Horizon)];
                item.Predict(returns, view);
                item.Solved = finder.Solve(item.Terms, item.Forecast);
                paths[place] = (
                    Array.ConvertAll(item.Path[..kept], period => period.Sales),
                    item.Forecaster.Returns is null ? [] : Array.ConvertAll(returns[..kept], period => period.Mean)
                );
            }
        );
        if (settings.SharesFillRate)
            finder.ShareTarget(items);

        foreach (PlannedItem item in items.Where(item => item.Solved?.Error is not null))
            item.Replay.Withdraw();
        PlannedItem[] tested = Array.FindAll(items, item => item.Replay.WasScored);
        Backtest? backtest = tested.Length > 0 ? BacktestOf(tested) : null;
        Shortages shortages = tested.Aggregate(default(Shortages), (sum, item) => sum.Plus(item.Shortages));
        bool mayHideSeason = settings.SeasonLength is null && calendar.PeriodsPerYear is null;

        var describer = new ItemDescriber(history, calendar.Noun, setup, new(history, settings));
        ItemPlan[] plans = [.. items.Select((item, i) => describer.Describe(item, paths[i], backtest?.Items[i].Score))];
        return new(history, settings, plans, backtest, shortages.Warning(backtest?.Score, mayHideSeason))
        {
            ComingPeriods = new ValueList<string>([.. Enumerable.Range(calendar.Count, settings.ForecastPeriods).Select(calendar.NameOf)]),
            PeriodName = calendar.Noun,
            CodedNotices = new ValueList<Notice>([
                .. history.CodedNotices,
                .. PlanNotices.Of(history, settings, [.. items.Select(item => item.Terms)]),
            ]),
        };
    }

    private Backtest BacktestOf(PlannedItem[] tested) =>
        new(
            setup.ScoredPeriods,
            Array.ConvertAll(items, item => item.Replay.Result),
            ForecastCheck.Sum(tested.Select(item => item.SalesCheck)),
            ForecastCheck.Sum(tested.Select(item => item.ReturnsCheck))
        );

    private void InBlocks(Action<int, RangeEvidence> act) =>
        Workers.Fill(views, block => Take(block, act), threads, null, cancellationToken);

    private RangeEvidence Take(int block, Action<int, RangeEvidence> act)
    {
        int end = Math.Min(items.Length, (block + 1) * blockSize);
        for (int place = block * blockSize; place < end && !cancellationToken.IsCancellationRequested; place++)
            act(place, views[block]);
        return views[block];
    }
}
