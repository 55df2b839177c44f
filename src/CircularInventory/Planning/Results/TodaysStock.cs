using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>What an item's plan means for the stock that it has today.</summary>
internal static class TodaysStock
{
    // Stock is far above need once it is this many times that need, and lasts for this many times the lead time and review period.
    private const double SurplusLevels = 2;
    private const double SurplusCovers = 3;

    public static ItemPlan AddTo(ItemPlan plan, ItemTerms item)
    {
        if (item.History.OnHand + (item.History.OnOrder ?? 0) - (item.History.Backorders ?? 0) is not { } position)
            return plan;

        double? cover = PeriodsOfCover(plan, item, position);
        double need = plan.Level ?? Math.Ceiling(plan.ExpectedSales ?? 0);
        bool isFarAbove = position > SurplusLevels * need && !(cover <= SurplusCovers * Math.Max(1, item.Cover));
        return plan with
        {
            StockPosition = position,
            OrderNow = OrderFor(plan, item, position),
            PeriodsOfCover = cover,
            Surplus = isFarAbove && plan.Status != ItemStatus.NoData ? position - need : 0,
        };
    }

    private static double OrderFor(ItemPlan plan, ItemTerms item, double position)
    {
        if (plan.Policy is { } policy)
            return Math.Max(0, Math.Ceiling((policy.ReorderPoint + 1.0 - position) / policy.OrderQuantity)) * policy.OrderQuantity;

        // Without a policy, only waiting customers are ordered for, as far as returns will not serve them.
        double owed = -position - Math.Max(0, plan.ExpectedReturns - plan.ExpectedSales ?? 0);
        PolicyRules rules = PolicyRules.Of(item.Model);
        return owed > 0 ? Math.Max(rules.FirstLot, Math.Ceiling(owed / rules.Pack) * rules.Pack) : 0;
    }

    private static double? PeriodsOfCover(ItemPlan plan, ItemTerms item, double position)
    {
        if (position <= 0)
            return plan.Status == ItemStatus.MoreReturnsThanSales ? null : 0;

        double left = position;
        int periods = plan.SalesForecast.Count;
        for (int ahead = 0; ahead < periods; ahead++)
        {
            double net = plan.SalesForecast[ahead] - item.Returns.Recoverable * plan.ReturnsForecast.ElementAtOrDefault(ahead);
            if (net >= left)
                return ahead + left / net;
            left -= net;
        }

        // Past the forecast, its mean goes on.
        double? rate = periods > 0 ? (position - left) / periods : (plan.ExpectedSales - plan.ExpectedReturns) / item.Cover;
        return rate > 0 ? periods + left / rate : null;
    }
}
