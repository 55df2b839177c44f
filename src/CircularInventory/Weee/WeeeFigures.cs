using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Breaks a policy's profit into the parts that a result shows, and examines the derivatives there.</summary>
internal static class WeeeFigures
{
    // A lot that a cap moves by this factor is finite in name only.
    private const double Squeezed = 1e4;

    private const string NoRoom =
        "EmissionCap leaves next to nothing for the emissions of setups and storage, which forces an order quantity";

    private static readonly ModelWarning HugeUnderCap = new(WarningCode.InfiniteLot, $"{NoRoom} too large to use. Raise EmissionCap.");
    private static readonly ModelWarning TinyUnderCap = new(WarningCode.ZeroLot, $"{NoRoom} too small to use. Raise EmissionCap.");

    [MethodImpl(Compile.Hot)]
    public static WeeeResult Describe(WeeeModel model, IndexPolicy policy, Optimum? optimum)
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
        double movedByCap = 1;
        if (optimum is not null && double.IsFinite(model.Cap))
        {
            bool isOnCap = Band.WidelyAround(model.Cap).SideOf(emissions) == Side.On || optimum.IndexLimits.HasFlag(Limits.EmissionCap);
            shadowPrice = isOnCap ? EmissionPrice.At(model, policy, optimum.IndexLimits) : 0;
            double uncapped = lots.Best(k.Value, h.Value);
            if (shadowPrice > 0 || Band.Breaks(emitting.With(x, uncapped), model.Cap))
                binding |= Limits.EmissionCap;
            if (lot is > 0 and < double.PositiveInfinity && uncapped is > 0 and < double.PositiveInfinity)
                movedByCap = lot / uncapped;
        }

        Limits broken =
            SearchRange.BrokenBy(x, model.MinCircularity, model.MaxCircularity)
            | lots.BrokenBy(lot)
            | (Band.Breaks(emissions, model.Cap) ? Limits.EmissionCap : Limits.None);

        // A cap can keep the lot ordinary, however little is held.
        double usualHolding = terms.HoldingCost<PlainValue>(1).Value;
        double heldShare = usualHolding > 0 ? Math.Max(h.Value, k.Value / (lot * lot)) / usualHolding : idle;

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
                .AddWarnings(optimum, CommonWarnings.ForLot(lot, optimum is not null && lots.IsHuge(lot, heldShare)))
                .AndIf(movedByCap > Squeezed, HugeUnderCap)
                .AndIf(movedByCap < 1 / Squeezed, TinyUnderCap)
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
