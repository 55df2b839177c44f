using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>
/// Lives through a history from its start, planning as it goes. The last of those plans is the answer, and the others its backtest.
/// </summary>
internal sealed class Planner
{
    // A working week. Days that were typed where weeks or months are due come to at least this.
    private const double ShortestDoubtedLeadTime = 5;

    private readonly SalesHistory history;
    private readonly PlanSettings settings;
    private readonly CancellationToken cancellationToken;
    private readonly int scored;
    private readonly ItemTerms[] items;
    private readonly ItemForecaster[] forecasters;
    private readonly ItemReplay[] replays;
    private readonly Forecast[] forecasts;
    private readonly ReorderModel?[] models;
    private readonly Solved[] solved;
    private readonly RangeExperience range = new();
    private readonly ForecastModels forecastModels = new();
    private readonly PolicyFinder finder;

    public Planner(SalesHistory history, PlanSettings settings, int? threads, CancellationToken cancellationToken)
    {
        (this.history, this.settings, this.cancellationToken) = (history, settings, cancellationToken);
        finder = new(settings, Workers.Count(threads), cancellationToken);
        scored = ItemReplay.ScoredPeriods(history, settings);
        items = ItemTerms.Of(history, settings);
        forecasters = Array.ConvertAll(items, item => new ItemForecaster(Math.Max(1, item.Horizon), history.PeriodCount));
        replays = Array.ConvertAll(items, item => new ItemReplay(item, settings, scored));
        forecasts = new Forecast[items.Length];
        models = new ReorderModel?[items.Length];
        solved = new Solved[items.Length];
    }

    public StockPlan Run(IProgress<double>? progress)
    {
        // Nearly all the time goes into the plans, so only they count as progress.
        int firstPlanned = history.PeriodCount;
        for (int period = 0; period < history.PeriodCount; period++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Array.Exists(replays, replay => replay.NeedsPolicy))
            {
                firstPlanned = Math.Min(firstPlanned, period);
                PlanAhead(i => settings.SharesFillRate || replays[i].NeedsPolicy, null);
                progress?.Report((period + 1.0 - firstPlanned) / (history.PeriodCount + 1 - firstPlanned));
            }

            LiveThrough();
        }

        PlanAhead(_ => true, firstPlanned == history.PeriodCount ? progress : null);
        Backtest? backtest = Array.Exists(replays, replay => replay.WasScored)
            ? new(scored, Array.ConvertAll(replays, r => r.Result))
            : null;
        var plans = new ItemPlan[items.Length];
        for (int i = 0; i < plans.Length; i++)
            plans[i] = ItemPlans.Describe(history, items[i], forecasters[i].Record, models[i], solved[i], backtest?.Items[i]);
        progress?.Report(1);
        return new(settings, plans, backtest, history.Reading, new ValueList<string>([.. history.Notices, .. LongLeadTimes()]));
    }

    private IEnumerable<string> LongLeadTimes()
    {
        ItemTerms[] slow = Array.FindAll(
            items,
            item => item.Error is null && item.Model.LeadTime >= Math.Max(ShortestDoubtedLeadTime, history.PeriodCount / 5.0)
        );
        if (slow is not [var first, ..])
            yield break;

        string others = slow.Length > 1 ? $", as it is for {Text.Rough(slow.Length - 1)} more of the items" : "";
        yield return $"The lead time of item {Text.Quote(first.History.Id ?? "")} is {Text.Exact(Math.Round(first.Model.LeadTime, 2))} "
            + $"periods. That is long for a history of {Text.Rough(history.PeriodCount)} periods{others}. Check that lead times are in "
            + "the history's periods. If they are, few forecasts could be checked, so the plan and any backtest are rough.";
    }

    private void PlanAhead(Func<int, bool> isWanted, IProgress<double>? progress)
    {
        for (int i = 0; i < models.Length; i++)
        {
            bool isPlanned = forecasts[i].Rate > 0 && isWanted(i);
            models[i] = isPlanned ? forecastModels.Of(items[i].Model, forecasts[i], forecasters[i].Record.ReturnShare) : null;
        }

        finder.Solve(models, solved, progress);
    }

    // One thread does this, in the items' order, so that the range's sums never depend on timing.
    private void LiveThrough()
    {
        range.OpenPeriod();
        for (int i = 0; i < items.Length; i++)
        {
            ReorderResult? planned = solved[i].Policy;
            var (sold, returned) = replays[i]
                .Play(planned is null ? null : new(planned.OrderQuantity, planned.ReorderPoint, planned.FillRate));
            forecasters[i].Observe(sold, returned, range);
        }

        range.ClosePeriod();
        for (int i = 0; i < items.Length; i++)
            forecasts[i] = forecasters[i].Predict(range);
    }
}
