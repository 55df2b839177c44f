namespace CircularInventory.Planning;

/// <summary>Doubts about the settings and terms of a plan.</summary>
internal static class PlanNotices
{
    // A working week. Days that were typed where weeks or months are due come to at least this.
    private const double ShortestDoubtedLeadTime = 5;

    public static IEnumerable<Notice> Of(SalesHistory history, PlanSettings settings, ItemTerms[] items) =>
        new[]
        {
            With(NoticeCode.LongLeadTime, LongLeadTimes(history, items)),
            With(NoticeCode.LongSeason, LongSeason(history, settings)),
            With(NoticeCode.NoStockOnHand, MissingStock(history)),
        }.OfType<Notice>();

    private static Notice? With(NoticeCode code, string? message) => message is null ? null : new(code, message);

    private static string? LongLeadTimes(SalesHistory history, ItemTerms[] items)
    {
        double doubted = Math.Max(ShortestDoubtedLeadTime, history.PeriodCount / 5.0);
        ItemTerms[] slow = Array.FindAll(items, item => item.Error is null && item.Model.LeadTime >= doubted);
        if (slow is not [var first, ..])
            return null;

        string others = slow.Length > 1 ? $", as it is for {Text.Rough(slow.Length - 1)} more of the items" : "";
        return $"The lead time of item {Text.Quote(first.History.Id ?? "")} is {Text.Exact(Math.Round(first.Model.LeadTime, 2))} "
            + $"periods. That is long for a history of {Text.Rough(history.PeriodCount)} periods{others}. Check that lead times are in "
            + "the history's periods. If they are, few forecasts could be checked, so the plan and any backtest are rough.";
    }

    private static string? LongSeason(SalesHistory history, PlanSettings settings) =>
        settings.SeasonLength is { } length && length > 1 && length >= history.PeriodCount
            ? $"A season of {Text.Count(length, "period")} cannot repeat within this history, so none is used."
            : null;

    private static string? MissingStock(SalesHistory history) =>
        history.Items.FirstOrDefault(item => item.OnHand is null && HasOtherStock(item)) is { } first
            ? $"Some items, such as {Text.Quote(first.Id ?? "")}, have units on order or owed, but no stock on hand is given. They get no "
                + "order for today. Give 0 for an empty shelf."
            : null;

    private static bool HasOtherStock(ItemHistory item) =>
        (item.OnOrder ?? item.Backorders ?? item.Reserved) is not null || item.OpenOrders.Count > 0;
}
