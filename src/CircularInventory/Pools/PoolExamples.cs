namespace CircularInventory.Pools;

/// <summary>Invented examples of pools, as models to solve or to change with <c>with</c>.</summary>
public static class PoolExamples
{
    /// <summary>
    /// A brewery's kegs, in months: 3,000 are filled a month, pubs keep them for five weeks, and one in fifty never comes back.
    /// An order for which no keg is there is lost.
    /// </summary>
    public static PoolModel Kegs { get; } =
        new()
        {
            DemandRate = 3000,
            DemandDeviation = 150,
            UseTime = 1.2,
            TurnaroundTime = 0.2,
            LossShare = 0.02,
            LeadTime = 2,
            HoldingCost = 1,
            Fee = 12,
            TripCost = 4,
            PurchaseCost = 90,
            TripEmission = 1.5,
            UnitEmission = 60,
        };

    /// <summary>
    /// Spare gearboxes, in months: six fail a month, repair takes six weeks, and one in twenty is scrapped. A machine without a spare
    /// waits, which may happen to 5 % of them.
    /// </summary>
    public static PoolModel RepairableSpares { get; } =
        new()
        {
            DemandRate = 6,
            UseTime = 0,
            TurnaroundTime = 1.5,
            LossShare = 0.05,
            LeadTime = 4,
            CustomersWait = true,
            HoldingCost = 40,
            TripCost = 600,
            PurchaseCost = 4000,
            MinFillRate = 0.95,
        };
}
