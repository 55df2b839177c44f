using CircularInventory.Reorder;

namespace CircularInventory.Tests.Support;

internal static class RandomItems
{
    /// <summary>An item that is small enough to enumerate, with each option on about a third of the time.</summary>
    public static ReorderModel Small(Random random)
    {
        double demand = random.LogBetween(0.05, 6);
        double holding = random.LogBetween(0.05, 10);
        double lead = random.Next(8) == 0 ? 0 : random.LogBetween(0.1, 2);
        return new()
        {
            DemandRate = demand,
            LeadTime = lead,
            HoldingCost = holding,
            OrderCost = random.Next(4) == 0 ? 0 : holding * random.LogBetween(0.05, 60),
            DemandDeviation = Sometimes(Math.Sqrt(demand * random.LogBetween(0.8, 3))),
            ReturnRate = Sometimes(demand * random.LogBetween(0.05, 0.5)) ?? 0,
            LeadTimeDeviation = Sometimes(lead * random.LogBetween(0.1, 0.7)) ?? 0,
            ReviewPeriod = Sometimes(random.LogBetween(0.2, 2)) ?? 0,
            StockoutCost = Sometimes(holding * random.LogBetween(0.3, 50)) ?? 0,
            BackorderCost = Sometimes(holding * random.LogBetween(0.3, 50)) ?? 0,
            MinFillRate = random.Next(2) == 0 ? 1 - random.LogBetween(0.001, 0.8) : null,
            MinReorderPoint = Sometimes(random.Next(-12, 6)) ?? -1,
            Lots = new()
            {
                Minimum = Sometimes(random.Next(1, 9)),
                Maximum = Sometimes(random.Next(9, 12)),
                Multiple = Sometimes(random.Next(1, 5)),
            },
        };

        double? Sometimes(double value) => random.Next(3) == 0 ? value : null;
    }
}
