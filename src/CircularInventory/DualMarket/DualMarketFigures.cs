using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Breaks a policy's profit into the parts that a result shows.</summary>
internal static class DualMarketFigures
{
    private static readonly ModelWarning BothMargins = new(
        WarningCode.ProcuredUnitsEarnBothMargins,
        "Each procured unit earns both ModerateQualityMargin and ProcuredMargin here, as in the paper's equation 13, which "
            + "favours procuring. "
            + "If ProcuredMargin is all that such a unit earns, set ProcuredUnitsEarn to ProcuredMarginOnly."
    );

    private static readonly ModelWarning RepairTooSlow = new(
        WarningCode.RepairRateExceeded,
        "Demand exceeds a repair rate at this circularity, so a stock in the formulas is negative and the holding cost is too low. "
            + "Set EnforceRepairRates to true for a policy that can be carried out."
    );

    public static DualMarketResult Describe(DualMarketModel model, double x, double cycle, double? threshold, Optimum? optimum)
    {
        var terms = new DualMarketTerms(model, x);
        double d1 = model.PrimaryDemand.Shape.ValueAt(x),
            d2 = model.SecondaryDemand.Shape.ValueAt(x),
            high = model.HighQualityShare * x;
        double u = DualMarketTerms.ModerateReturns<Real>(model, x, d1).Value;
        double repaired = terms.Regime == Regime.Procuring ? u : d2,
            procured = d2 - repaired;
        Real newStock = terms.NewStock<Real>(d1, high),
            returnedStock = terms.ReturnedStock<Real>(d1, d2, high, u);
        Real repairedStock = terms.RepairedStock<Real>(d1, d2, high, u),
            procuredStock = terms.ProcuredStock<Real>(d2, u);
        double holding = terms.Holding(newStock, returnedStock, repairedStock, procuredStock).Value;
        optimum?.And(model.Cycles.Binding(cycle, TradeOff.FreeBest(terms.Setup, holding)));

        double moderateMargin = model.ModerateQualityMargin.Shape.ValueAt(x);
        bool earnsBoth = model.ProcuredUnitsEarn == ProcuredUnitsEarn.BothMargins && procured > 0 && moderateMargin != 0;
        double newProfit = model.NewMargin.Shape.ValueAt(x) * d1 * (1 - high),
            highProfit = model.HighQualityMargin.Shape.ValueAt(x) * d1 * high;
        double procuredProfit = (model.ProcuredMargin.Shape.ValueAt(x) + (earnsBoth ? moderateMargin : 0)) * procured;
        double disposal = model.DisposalCost.Shape.ValueAt(x) * (model.LowQualityShare * x * d1 + Math.Max(0, u - repaired));
        double margin = newProfit + highProfit + moderateMargin * repaired + procuredProfit - disposal;

        bool overRepairRate =
            Real.Headroom(d1, model.HighQualityRepairRate).Value < 0 || Real.Headroom(d2, model.ModerateQualityRepairRate).Value < 0;
        Limits broken = optimum is null
            ? SearchRange.BrokenBy(x, model.MinCircularity, model.MaxCircularity) | model.Cycles.BrokenBy(cycle)
            : Limits.None;

        // In an infinite cycle H is 0, though with negative stocks its parts need not be.
        double halfCycle = double.IsInfinity(cycle) ? 0 : cycle / 2;
        return new(optimum)
        {
            Circularity = x,
            CycleTime = cycle,
            Profit = optimum?.Best.Profit ?? margin - TradeOff.Cost(terms.Setup, holding, cycle),
            Regime = terms.Regime,
            Threshold = threshold,
            PrimaryDemandRate = d1,
            SecondaryDemandRate = d2,
            NewLot = TradeOff.Rising(d1 * (1 - high), cycle),
            HighQualityLot = TradeOff.Rising(d1 * high, cycle),
            ModerateQualityLot = TradeOff.Rising(repaired, cycle),
            ProcuredLot = TradeOff.Rising(procured, cycle),
            NewGrossProfit = newProfit,
            HighQualityGrossProfit = highProfit,
            ModerateQualityGrossProfit = moderateMargin * repaired,
            ProcuredGrossProfit = procuredProfit,
            TotalDisposalCost = disposal,
            TotalSetupCost = TradeOff.Falling(terms.Setup, cycle),
            TotalNewHoldingCost = model.NewHoldingCost * newStock.Value * halfCycle,
            TotalReturnedHoldingCost = model.ReturnedHoldingCost * returnedStock.Value * halfCycle,
            TotalRepairedHoldingCost = model.RepairedHoldingCost * repairedStock.Value * halfCycle,
            TotalProcuredHoldingCost = model.ProcuredHoldingCost * procuredStock.Value * halfCycle,
            Warnings = Optimum
                .AddWarnings(optimum, CommonWarnings.ForCycle(cycle))
                .AndIf(earnsBoth, BothMargins)
                .AndIf(overRepairRate, RepairTooSlow)
                .AndBroken(broken),
        };
    }
}
