using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Breaks a policy's profit into the parts that a result shows, and examines the derivatives there.</summary>
internal static class WeeeFigures
{
    [MethodImpl(Compile.Hot)]
    public static WeeeResult Describe(WeeeModel model, Policy policy, Optimum? optimum)
    {
        var (x, lot, profit, _) = policy;
        var terms = new WeeeTerms(model, x);
        var emitting = new EmissionTerms(model, x);
        var lots = new AllowedLots(model.Lots);
        terms.At<PlainValue>(x, out _, out PlainValue k, out PlainValue h);
        double demand = model.Demand.Shape.ValueAt(x);
        double idle = terms.Production.Idle<PlainValue>(demand).Value;
        double emissions = emitting.With(x, lot);
        double free = TradeOff.FreeBest(k.Value, h.Value);
        Limits binding = lots.Binding(lot, free);
        double shadowPrice = 0;
        if (optimum is not null && double.IsFinite(model.Cap))
        {
            bool isOnCap = Band.WidelyAround(model.Cap).SideOf(emissions) == Side.On || optimum.IndexLimits.HasFlag(Limits.EmissionCap);
            shadowPrice = isOnCap ? EmissionPrice.At(model, policy, optimum.IndexLimits) : 0;
            if (shadowPrice > 0 || Band.Breaks(emitting.With(x, lots.Best(k.Value, h.Value)), model.Cap))
                binding |= Limits.EmissionCap;
        }

        Limits broken =
            SearchRange.BrokenBy(x, model.MinCircularity, model.MaxCircularity)
            | lots.BrokenBy(lot)
            | (Band.Breaks(emissions, model.Cap) ? Limits.EmissionCap : Limits.None);

        // A demand can be so steep that it jumps past the rate between neighbouring doubles, and is on it at neither.
        Limits missed = terms.Production.Side == Side.On ? Limits.None : Limits.ProductionRate;
        return new(optimum, binding, missed)
        {
            Circularity = x,
            OrderQuantity = lot,
            Profit = profit,
            CycleTime = lot / demand,
            DemandRate = demand,
            Emissions = emissions,
            EmissionShadowPrice = shadowPrice,
            GrossProfit = demand * model.Margin.Shape.ValueAt(x),
            TotalSetupCost = TradeOff.Falling(demand * model.SetupCost, lot),
            TotalHoldingCost = TradeOff.Rising(model.HoldingCost * idle / 2, lot),
            TotalCarbonTax = TradeOff.Rising(model.CarbonTax, emissions),
            TotalSurplusPenalty = TradeOff.Rising(model.SurplusPenalty * idle * idle, lot),
            IsHessianNegativeDefinite = IsStrictlyConcave(terms, x, lot),
            Warnings = Optimum
                .AddWarnings(optimum, CommonWarnings.ForLot(lot, optimum is not null && lots.IsHuge(lot, idle)))
                .AndBroken(broken),
        };
    }

    // The derivatives are those of the formula itself, which goes on changing with demand at the production rate.
    private static bool IsStrictlyConcave(WeeeTerms terms, double x, double lot)
    {
        (terms with { Production = terms.Production with { Side = Side.Below } }).At(Jet.Variable(x), out Jet m, out Jet k, out Jet h);
        double byLotTwice = -2 * k.Value / (lot * lot * lot);
        double byBoth = k.Slope / (lot * lot) - h.Slope;
        double byIndexTwice = m.Curvature - k.Curvature / lot - h.Curvature * lot;
        return byLotTwice < 0 && byLotTwice * byIndexTwice > byBoth * byBoth;
    }
}
