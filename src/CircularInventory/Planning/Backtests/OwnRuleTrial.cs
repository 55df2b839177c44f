namespace CircularInventory.Planning;

/// <summary>Backtests a rule of the user's.</summary>
internal static class OwnRuleTrial
{
    public static Backtest Run(
        SalesHistory history,
        PlanSettings settings,
        Func<ItemHistory, ReorderPolicy?> rule,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        ItemTerms[] items = ItemTerms.Of(history, settings);
        if (Array.TrueForAll(items, item => item.Error is not null))
            throw new InvalidModelException(nameof(history.Items), $"Item {Text.Quote(items[0].History.Id ?? "")}: {items[0].Error}");

        var setup = new ForecastSetup(history.Calendar, items.Length, settings, Tuning.Default);
        ItemReplay[] replays = Array.ConvertAll(items, item => new ItemReplay(item, settings, setup, new(item.History, setup)));
        for (int period = 0; period < history.PeriodCount; period++)
        {
            foreach (var (item, replay) in items.Zip(replays))
            {
                cancellationToken.ThrowIfCancellationRequested();
                replay.Play(replay.NeedsPolicy ? Ask(rule, item.History, period) : null);
            }

            progress?.Report((period + 1.0) / history.PeriodCount);
        }

        return Array.Exists(replays, replay => replay.WasScored)
            ? new(setup.ScoredPeriods, Array.ConvertAll(replays, replay => replay.Result), null, null)
            : throw new InvalidModelException(
                nameof(settings.BacktestPeriods),
                "No period can be scored: BacktestPeriods is 0, or the history is too short for the lead time and review period."
            );
    }

    private static ReorderPolicy? Ask(Func<ItemHistory, ReorderPolicy?> rule, ItemHistory item, int period)
    {
        ReorderPolicy? policy = rule(item with { Sales = item.SalesSeries.Before(period), Returns = item.ReturnSeries.Before(period) });
        return policy is null or { OrderQuantity: >= 1, FillRate: null or (>= 0 and <= 1) }
            ? policy
            : throw new InvalidModelException(
                nameof(rule),
                $"The rule gave item {Text.Quote(item.Id ?? "")} an OrderQuantity below 1, or a FillRate outside 0 to 1."
            );
    }
}
