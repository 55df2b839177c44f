namespace CircularInventory.Planning;

/// <summary>Says why an item has no policy, or needs a look.</summary>
internal sealed class ItemNotes(SalesHistory history, string periodName, int longestEmptyShelf)
{
    // Above this rate, whole units are fine enough for an item that is not counted in them.
    private const double FineRate = 1000;

    // A jump is news for so many periods.
    private const int RecentPeriods = 12;

    public string? For(PlannedItem item, ItemPlan plan, BacktestScore? score)
    {
        string?[] sentences =
        [
            OnStatus(item, plan),
            OnPile(item, plan),
            .. plan.Status is ItemStatus.Dead ? [] : OnIrregularities(item),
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

    private string? OnStatus(PlannedItem item, ItemPlan plan)
    {
        SalesRecord record = item.Forecaster.Sales.Record;
        return plan.Status switch
        {
            ItemStatus.NoData => "No period has a figure for its sales.",
            ItemStatus.NeverSold when plan.Policy is not null =>
                "It has never sold. It is planned like the other such items, some of which started to sell.",
            ItemStatus.NeverSold => "It has never sold. Order it only when a customer asks.",
            ItemStatus.Dead when record.Unknown >= SalesRecord.LeastSilence => $"Its figures end with {LatestKnown()}.",
            ItemStatus.Dead =>
                $"It used to sell often, but has not for {Text.Count(record.Silence, periodName)}. Order it only when a customer asks.",
            ItemStatus.MoreReturnsThanSales => "Its returns will cover its demand, so order nothing.",
            ItemStatus.New =>
                $"It has figures for only {Text.Count(record.Age, periodName)} of selling, so its demand is a rough estimate.",
            _ when record.Unknown > 0 => $"Its latest figure is for {LatestKnown()}.",
            _ => null,
        };

        string LatestKnown() => history.NameOf(history.PeriodCount - 1 - record.Unknown);
    }

    private string? OnPile(PlannedItem item, ItemPlan plan)
    {
        var (sales, returns) = (plan.ExpectedSales ?? 0, plan.ExpectedReturns ?? 0);
        if (plan.Policy is not null || returns < Math.Max(1, sales))
            return null;

        return $"In {LevelWords.Coming(item.Terms.Cover, periodName)}, about {LevelWords.Units(returns)} will come back and "
            + $"{LevelWords.Units(sales)} will sell, so {LevelWords.Units(returns - sales)} will pile up.";
    }

    private IEnumerable<string> OnIrregularities(PlannedItem item)
    {
        Irregularities seen = item.Forecaster.Sales.Irregularities;
        int? cancelled = item.Forecaster.Ledger.Cancelled;
        if (cancelled is { } sale)
            yield return $"A large sale in {history.NameOf(sale)} came straight back, and is left out as cancelled.";
        if (seen.Freak is { } freak)
            yield return $"Its sales in {history.NameOf(freak)} were far above the usual, and are taken for a one-off.";
        if (seen.Zeros is var (start, length))
            yield return OnZeros(start, length);

        // Sales that have stopped are a jump too, and the zeros have told of it.
        bool hasStopped = seen.Zeros?.Start + seen.Zeros?.Length == history.PeriodCount;
        if (seen.Jump is { } jump && jump >= history.PeriodCount - RecentPeriods && jump != seen.Zeros?.Start && !hasStopped)
            yield return $"Its sales changed level in {history.NameOf(jump)}, and the forecast goes by the time since.";
    }

    private string OnZeros(int start, int length)
    {
        string zeros = $"It used to sell steadily, but sold nothing for {Text.Count(length, periodName)} from {history.NameOf(start)}.";
        if (length > longestEmptyShelf)
            return $"{zeros} That is taken for the end of its sales. If it was an empty shelf, leave those periods blank.";

        bool goesOn = start + length == history.PeriodCount;
        return $"{zeros} That is taken for an empty shelf" + (goesOn ? ", so check that it is not discontinued before you order it." : ".");
    }
}
