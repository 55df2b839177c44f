using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>Puts into words what a plan made of each item.</summary>
internal static class ItemPlans
{
    // One item's fill rate is noisy, so it stands out only this far under its promise, and by this many units.
    private const double ShortShare = 0.2;
    private const double ShortUnits = 5;

    public static ItemPlan Describe(
        SalesHistory history,
        ItemTerms item,
        in ItemRecord record,
        ReorderModel? model,
        Solved solved,
        ItemBacktest? backtest
    )
    {
        if ((item.Error ?? solved.Error) is { } error)
            return new(item.History.Id, ItemStatus.Invalid) { Note = error };

        BacktestScore score = backtest?.Score ?? BacktestScore.Nothing;
        double shortfall = score.PromisedFillRate - score.FillRate ?? 0;
        bool fellShort = shortfall > ShortShare && shortfall * score.Demand >= ShortUnits;
        string? note = Explain(history, record, hasPolicy: model is not null);
        if (fellShort)
            note = $"{note} In the backtest it met only {Text.Percent(score.FillRate)} of its demand.".TrimStart();
        return new(item.History.Id, record.Status)
        {
            Model = model,
            Policy = solved.Policy,
            Note = note,
            FellShort = fellShort,
        };
    }

    private static string? Explain(SalesHistory history, in ItemRecord record, bool hasPolicy) =>
        record.Status switch
        {
            ItemStatus.NoData => "No period has a figure for it.",
            ItemStatus.NeverSold when hasPolicy =>
                "It has never sold. It is planned like the other such items, some of which started to sell.",
            ItemStatus.NeverSold => "It has never sold. Order it only when a customer asks.",
            ItemStatus.Dead when record.Unknown >= ItemRecord.LeastSilence =>
                $"Its figures end with {history.NameOf(history.PeriodCount - 1 - record.Unknown)}.",
            ItemStatus.Dead =>
                $"It used to sell often, but has not for {Text.Rough(record.Silence)} periods. Order it only when a customer asks.",
            ItemStatus.MoreReturnsThanSales => "Its returns are at least as large as its sales, so stock would not run down. Check them.",
            ItemStatus.New =>
                $"It has only {record.Age} {(record.Age == 1 ? "period" : "periods")} of sales, so its demand is a rough estimate.",
            _ when record.Unknown > 0 => $"Its latest figure is for {history.NameOf(history.PeriodCount - 1 - record.Unknown)}.",
            _ => null,
        };
}
