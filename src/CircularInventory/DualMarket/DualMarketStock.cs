namespace CircularInventory.DualMarket;

/// <summary>Follows a cycle's lots by their flows alone. Both repair runs start the cycle.</summary>
internal static class DualMarketStock
{
    public static IReadOnlyList<StockPath> OverTime(DualMarketModel model, DualMarketResult at)
    {
        double cycle = at.CycleTime;
        double d1 = at.PrimaryDemandRate;
        double d2 = at.SecondaryDemandRate;
        double returns = at.Circularity * d1;
        return
        [
            Sold("New items", at.NewLot, at.HighQualityLot / d1, model.ProductionRate, d1),
            Sold("High-quality repaired", at.HighQualityLot, 0, model.HighQualityRepairRate, d1),
            Sold("Moderate-quality repaired", at.ModerateQualityLot, 0, model.ModerateQualityRepairRate, d2),
            Sold("Procured items", at.ProcuredLot, at.ModerateQualityLot / d2, double.PositiveInfinity, d2),
            Returned(
                "High-quality returns",
                at.HighQualityLot,
                model.HighQualityShare * returns,
                model.HighQualityRepairRate,
                inSurplus: false
            ),
            Returned(
                "Moderate-quality returns",
                at.ModerateQualityLot,
                model.ModerateQualityShare * returns,
                model.ModerateQualityRepairRate,
                inSurplus: at.Regime == Regime.SelfSufficient
            ),
        ];

        StockPath Sold(string name, double lot, double start, double rate, double demand) =>
            cycle is 0 or double.PositiveInfinity
                ? StockPath.Empty(name)
                : StockPath.FromFlows(name, cycle, 0, new(start, lot / rate, lot), new(start, lot / demand, -lot));

        // Returns gather just in time for the repair run, and keep coming in during it.
        StockPath Returned(string name, double lot, double inflow, double rate, bool inSurplus)
        {
            if (cycle is 0 or double.PositiveInfinity)
                return StockPath.Empty(name);
            if (lot == 0 || (inSurplus && inflow >= rate))
                return StockPath.FromFlows(name, cycle, 0);

            double repairing = lot / rate;
            double gathered = lot - inflow * repairing;
            return gathered < 0
                ? StockPath.FromFlows(name, cycle, gathered, [new(0, cycle, -gathered)])
                : StockPath.FromFlows(
                    name,
                    cycle,
                    gathered,
                    new(0, repairing, -gathered),
                    new(cycle - gathered / inflow, gathered / inflow, gathered)
                );
        }
    }
}
