using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Remanufacturing;

/// <summary>Breaks a policy's profit into the parts that a result shows.</summary>
internal static class RemanufacturingFigures
{
    [MethodImpl(Compile.Hot)]
    public static RemanufacturingResult Describe(RemanufacturingModel model, IndexPolicy policy, Optimum? optimum)
    {
        var (x, cycle, profit, _) = policy;
        var terms = new RemanufacturingTerms(model, x);
        double demand = model.Demand.Shape.ValueAt(x);
        double carbon = Math.Max(0, model.StorageCarbonCost.Shape.ValueAt(x));
        double fraction = Math.Clamp(model.ReturnFraction.Shape.ValueAt(x), 0, 1);
        double returns = fraction * demand;
        double finished = terms.FinishedStock<PlainValue>(demand, fraction).Value;
        double used = terms.UsedStock<PlainValue>(demand, fraction).Value;
        double holding = terms.Holding<PlainValue>(finished, used, carbon).Value;
        double holdingScale =
            (model.FinishedHoldingCost + model.UsedHoldingCost + double.MaxNumber(carbon, model.StorageCarbonCost.Most)) * demand;
        bool isHuge = optimum is not null && model.Cycles.IsHuge(cycle, holding / holdingScale);
        Limits broken = SearchRange.BrokenBy(x, model.MinCircularity, model.MaxCircularity) | model.Cycles.BrokenBy(cycle);
        double free = TradeOff.FreeBest(model.SetupCost, holding);
        return new(optimum, model.Cycles.Binding(cycle, free))
        {
            Circularity = x,
            CycleTime = cycle,
            Profit = profit,
            DemandRate = demand,
            RemanufacturingLot = TradeOff.Rising(returns, cycle),
            ManufacturingLot = TradeOff.Rising(demand - returns, cycle),
            RemanufacturingEnd = TradeOff.Rising(returns / model.RemanufacturingRate, cycle),
            ManufacturingStart = TradeOff.Rising(fraction, cycle),
            ManufacturingEnd = TradeOff.Rising(fraction + (demand - returns) / model.ManufacturingRate, cycle),
            RemanufacturingGrossProfit = model.RemanufacturingMargin.Shape.ValueAt(x) * returns,
            ManufacturingGrossProfit = model.ManufacturingMargin.Shape.ValueAt(x) * (demand - returns),
            TotalSetupCost = TradeOff.Falling(model.SetupCost, cycle),
            TotalFinishedHoldingCost = TradeOff.Rising(model.FinishedHoldingCost * finished, cycle),
            TotalUsedHoldingCost = TradeOff.Rising(model.UsedHoldingCost * used, cycle),
            TotalStorageCarbonCost = TradeOff.Rising(carbon * (finished + used), cycle),
            Warnings = Optimum.AddWarnings(optimum, CommonWarnings.ForCycle(cycle, isHuge)).AndBroken(broken),
        };
    }
}
