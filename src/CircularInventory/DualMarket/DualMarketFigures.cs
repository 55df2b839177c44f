using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Breaks a policy's profit into the parts that a result shows.</summary>
internal static class DualMarketFigures
{
    private static readonly ModelWarning BothMargins = new(
        WarningCode.ProcuredUnitsEarnBothMargins,
        "Each procured unit earns both ModerateQualityMargin and ProcuredMargin here, as the paper has it. If ProcuredMargin is all that "
            + "such a unit earns, set ProcuredUnitsEarn to ProcuredMarginOnly."
    );

    private static readonly ModelWarning NothingRepaired = new(
        WarningCode.NothingRepaired,
        "Nothing is repaired, yet every cycle pays RepairSetupCost, as the paper has it. A plant that never repairs would earn more: "
            + "to price one, set RepairSetupCost and MaxCircularity to 0."
    );

    private static readonly ModelWarning RepairTooSlow = new(
        WarningCode.RepairRateExceeded,
        "Demand exceeds a repair rate at this circularity, so a stock in the formulas is negative and the holding cost is too low. "
            + "Set EnforceRepairRates to true for a policy that can be carried out."
    );

    [MethodImpl(Compile.Hot)]
    public static DualMarketResult Describe(
        DualMarketModel model,
        IndexPolicy policy,
        double? threshold,
        Optimum? optimum,
        RegimeOptima? regimes
    )
    {
        var (x, cycle, profit, _) = policy;
        var terms = new DualMarketTerms(model, x, out var flows);
        DualMarketHolding stocks = terms.Stocks;
        var (d1, d2, u) = flows;
        double high = model.HighQualityShare * x;
        double repaired = terms.Regime == Regime.Procuring ? u : d2;
        double procured = d2 - repaired;
        double holding = HoldingAt(terms.Costs);
        double holdingCosts = model.NewHoldingCost + model.ReturnedHoldingCost + model.RepairedHoldingCost + model.ProcuredHoldingCost;
        bool isHuge = optimum is not null && model.Cycles.IsHuge(cycle, holding / (holdingCosts * (d1 + d2)));
        double free = TradeOff.FreeBest(terms.Setup, holding);

        double moderateMargin = model.ModerateQualityMargin.Shape.ValueAt(x);
        bool earnsBoth = model.ProcuredUnitsEarn == ProcuredUnitsEarn.BothMargins && procured > 0 && moderateMargin != 0;
        Limits broken = SearchRange.BrokenBy(x, model.MinCircularity, model.MaxCircularity) | model.Cycles.BrokenBy(cycle);
        ValueList<ModelWarning> warnings = Optimum
            .AddWarnings(optimum, CommonWarnings.ForCycle(cycle, isHuge))
            .AndIf(earnsBoth, BothMargins)
            .AndIf(high == 0 && repaired == 0 && model.RepairSetupCost > 0 && double.IsFinite(cycle), NothingRepaired)
            .AndIf(stocks.HasNegativeStock, RepairTooSlow)
            .AndBroken(broken);

        // In an infinite cycle H is 0, though with negative stocks its parts need not be.
        double finiteCycle = double.IsInfinity(cycle) ? 0 : cycle;
        return new(optimum, model.Cycles.Binding(cycle, free))
        {
            Circularity = x,
            CycleTime = cycle,
            Profit = profit,
            Regime = terms.Regime,
            Threshold = threshold,
            PrimaryDemandRate = d1,
            SecondaryDemandRate = d2,
            NewLot = TradeOff.Rising(d1 * (1 - high), cycle),
            HighQualityLot = TradeOff.Rising(d1 * high, cycle),
            ModerateQualityLot = TradeOff.Rising(repaired, cycle),
            ProcuredLot = TradeOff.Rising(procured, cycle),
            NewGrossProfit = model.NewMargin.Shape.ValueAt(x) * d1 * (1 - high),
            HighQualityGrossProfit = model.HighQualityMargin.Shape.ValueAt(x) * d1 * high,
            ModerateQualityGrossProfit = moderateMargin * repaired,
            ProcuredGrossProfit = (model.ProcuredMargin.Shape.ValueAt(x) + (earnsBoth ? moderateMargin : 0)) * procured,
            TotalDisposalCost = model.DisposalCost.Shape.ValueAt(x) * (model.LowQualityShare * x * d1 + Math.Max(0, u - repaired)),
            TotalSetupCost = TradeOff.Falling(terms.Setup, cycle),
            TotalNewHoldingCost = HoldingAt(new(New: model.NewHoldingCost)) * finiteCycle,
            TotalReturnedHoldingCost = HoldingAt(new(Returned: model.ReturnedHoldingCost)) * finiteCycle,
            TotalRepairedHoldingCost = HoldingAt(new(Repaired: model.RepairedHoldingCost)) * finiteCycle,
            TotalProcuredHoldingCost = HoldingAt(new(Procured: model.ProcuredHoldingCost)) * finiteCycle,
            Regimes = regimes,
            Warnings = warnings,
        };

        double HoldingAt(HoldingCosts costs) => stocks.Cost<PlainValue>(costs, x, d1, d2, u).Value;
    }
}
