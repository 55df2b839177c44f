namespace CircularInventory.Planning;

/// <summary>Says why an item has no policy, or needs a look.</summary>
internal sealed class ItemNotes(SalesHistory history, string periodName, int longestStockout)
{
    // Above this rate, whole units are fine enough for an item that is not counted in them.
    private const double FineRate = 1000;

    // A shift or a temporary change is news for so many periods.
    private const int RecentPeriods = 12;

    // In a closed loop, returns exceed sales half of the time. A pile is worth a note from so many deviations on.
    private const double PileDeviations = 2;

    // A given return share is worth a note if the history's is off by this part of it.
    private const double OtherShare = 0.25;

    public string? For(PlannedItem item, ItemPlan plan, BacktestScore? score)
    {
        string?[] sentences =
        [
            OnStatus(item, plan),
            OnPile(item, plan),
            .. plan.Status is ItemStatus.Dead or ItemStatus.Discontinued ? [] : OnIrregularities(item),
            OnReturnShare(item),
            OnPromotion(item),
            OnFractions(item, plan),
            item.Terms.History.OnHand < 0 ? "Its stock on hand is negative, which is counted as backorders." : null,
            plan.FellShort ? $"In the backtest it met only {Text.Percent(score?.FillRate)} of its demand." : null,
        ];
        string note = string.Join(' ', sentences.OfType<string>());
        return note.Length > 0 ? note : null;
    }

    private static string? OnFractions(PlannedItem item, ItemPlan plan) =>
        plan.Policy is not null && item.Forecast.Rate < FineRate && item.Terms.History.Sales.Any(sold => sold % 1 > 0)
            ? "Its quantities have fractions, but a plan counts whole units and so holds too much. Give it in a smaller unit, such as "
                + "kilograms for tonnes."
            : null;

    private static string? OnReturnShare(PlannedItem item) =>
        (item.Terms.Returns.Share, item.Forecaster.Returns?.EstimatedShare) is ({ } given, { } seen)
        && Math.Abs(seen - given) > OtherShare * given
            ? $"By its history {Text.Percent(seen)} comes back, but the plan and its backtest go by the {Text.Percent(given)} "
                + "that is given."
            : null;

    private static string? OnPromotion(PlannedItem item) =>
        item.Forecaster.Promoted is { KnowsLift: false }
        && item.Terms.History.Outlook.Any(period => period is { Promotion: > 0, Forecast: null })
            ? "Its coming promotion gets no lift, since the history marks none to learn from. Give a forecast for that period."
            : null;

    private string? OnStatus(PlannedItem item, ItemPlan plan)
    {
        SalesActivity activity = item.Forecaster.Baseline.Activity;
        return plan.Status switch
        {
            ItemStatus.NoData => "No period has a figure for its sales.",
            ItemStatus.NeverSold when plan.Policy is not null =>
                "It has never sold. It is planned like the other such items, some of which started to sell.",
            ItemStatus.NeverSold => "It has never sold. Order it only when a customer asks.",
            ItemStatus.Dead when activity.Unknown >= SalesActivity.LeastSilence => $"Its figures end with {LatestKnown()}.",
            ItemStatus.Dead =>
                $"It used to sell often, but has not for {Text.Count(activity.Silence, periodName)}. Order it only when a customer asks.",
            ItemStatus.Discontinued => item.Terms.Successor is { } successor
                ? $"It is replaced by {Text.Quote(successor)}, which is planned on the sales of both."
                : "It is discontinued.",
            _ when plan.Policy is null && plan.ExpectedReturns > 0 => "Its returns will cover its demand and its safety stock.",
            ItemStatus.New when activity.Status != ItemStatus.New => "It has no recent sales, and is planned on your forecast alone.",
            ItemStatus.New =>
                $"It has figures for only {Text.Count(activity.Age, periodName)} of selling, so its demand is a rough estimate.",
            _ when activity.Unknown > 0 => $"Its latest figure is for {LatestKnown()}.",
            _ => null,
        };

        string LatestKnown() => history.NameOf(history.PeriodCount - 1 - activity.Unknown);
    }

    private string? OnPile(PlannedItem item, ItemPlan plan)
    {
        var (sales, returns) = (plan.ExpectedSales ?? 0, plan.ExpectedReturns ?? 0);
        if (returns < 1 || returns - sales < PileDeviations * Math.Sqrt(sales * item.Forecast.NetDispersion))
            return null;

        return $"In {LevelWords.Coming(item.Terms.Cover, periodName)}, about {LevelWords.Units(returns)} will come back and "
            + $"{LevelWords.Units(sales)} will sell, so {LevelWords.Units(returns - sales)} will pile up.";
    }

    private IEnumerable<string> OnIrregularities(PlannedItem item)
    {
        Irregularities seen = item.Forecaster.Baseline.Irregularities;
        int? cancelled = item.Forecaster.Ledger.Cancelled;
        if (cancelled is { } sale)
            yield return $"A large sale in {history.NameOf(sale)} came straight back, and is left out as cancelled.";
        if (seen.Outlier is { } outlier)
            yield return $"Its sales in {history.NameOf(outlier)} were far above the usual, and are taken for a one-off.";
        if (seen.Zeros is var (start, length))
            yield return OnZeros(start, length, isOver: seen.Episode?.End == start + length);

        // The zeros have told of any shift or temporary change that they made.
        int recent = history.PeriodCount - RecentPeriods;
        int zerosEnd = seen.Zeros?.Start + seen.Zeros?.Length ?? 0;
        if (seen.Episode is var (first, end) && end >= recent && end != zerosEnd)
        {
            yield return $"Its sales were out of the usual from {history.NameOf(first)}, and back to normal in {history.NameOf(end)}. "
                + "The forecast leaves that time out.";
        }

        bool isTold = seen.Shift < seen.Episode?.End || seen.Shift == seen.Zeros?.Start || zerosEnd == history.PeriodCount;
        if (seen.Shift is { } shift && shift >= recent && !isTold)
            yield return $"Its sales moved to a new rate in {history.NameOf(shift)}, and the forecast goes by the time since.";
    }

    private string OnZeros(int start, int length, bool isOver)
    {
        string zeros = $"It used to sell steadily, but sold nothing for {Text.Count(length, periodName)} from {history.NameOf(start)}.";
        if (length > longestStockout && !isOver)
            return $"{zeros} That is taken for the end of its sales. If it was an empty shelf, leave those periods blank.";

        bool goesOn = start + length == history.PeriodCount;
        return $"{zeros} That is taken for an empty shelf" + (goesOn ? ", so check that it is not discontinued before you order it." : ".");
    }
}
