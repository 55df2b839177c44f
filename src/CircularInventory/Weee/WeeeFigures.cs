using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Breaks a policy's profit into the parts that a result shows, and examines the derivatives there.</summary>
internal static class WeeeFigures
{
    public static WeeeResult Describe(WeeeModel model, double x, double lot, Optimum? optimum)
    {
        new WeeeTerms(model, x).At(Jet.Variable(x), out Jet m, out Jet k, out Jet h);
        double demand = model.Demand.Shape.ValueAt(x),
            idle = Real.Headroom(demand, model.ProductionRate).Value;
        double emissions = new EmissionTerms(model, x).With(x, lot),
            shadowPrice = 0;
        var lots = new AllowedLots(model.Lots);
        Limits broken = Limits.None;
        if (optimum is null)
        {
            broken =
                SearchRange.BrokenBy(x, model.MinCircularity, model.MaxCircularity)
                | lots.BrokenBy(lot)
                | (emissions > model.Cap * (1 + Tolerances.Limit) ? Limits.EmissionCap : Limits.None);
        }
        else
        {
            double free = TradeOff.FreeBest(k.Value, h.Value),
                uncapped = lots.Best(k.Value, h.Value);
            bool isOnCap = emissions >= model.Cap * (1 - 1e-9) && double.IsFinite(model.Cap);
            shadowPrice = isOnCap ? ShadowPrice(model, x, lot, lots, optimum.Binding) : 0;
            bool capMovesLot = double.IsFinite(model.Cap) && new EmissionTerms(model, x).With(x, uncapped) > model.Cap * (1 + 1e-9);
            optimum.And(lots.Binding(lot, free) | (shadowPrice > 0 || capMovesLot ? Limits.EmissionCap : Limits.None));
        }

        double byLotTwice = -2 * k.Value / (lot * lot * lot),
            byBoth = k.Slope / (lot * lot) - h.Slope;
        double byIndexTwice = m.Curvature - k.Curvature / lot - h.Curvature * lot;
        return new(optimum)
        {
            Circularity = x,
            OrderQuantity = lot,
            Profit = optimum?.Best.Profit ?? m.Value - TradeOff.Cost(k.Value, h.Value, lot),
            CycleTime = lot / demand,
            DemandRate = demand,
            Emissions = emissions,
            EmissionShadowPrice = shadowPrice,
            GrossProfit = demand * model.Margin.Shape.ValueAt(x),
            TotalSetupCost = TradeOff.Falling(demand * model.SetupCost, lot),
            TotalHoldingCost = TradeOff.Rising(model.HoldingCost * idle / 2, lot),
            TotalCarbonTax = TradeOff.Rising(model.CarbonTax, emissions),
            TotalSurplusPenalty = TradeOff.Rising(model.SurplusPenalty * idle * idle, lot),
            IsHessianNegativeDefinite = byLotTwice < 0 && byLotTwice * byIndexTwice > byBoth * byBoth,
            Warnings = Optimum.AddWarnings(optimum, CommonWarnings.ForLot(lot)).AndBroken(broken),
        };
    }

    // A higher cap is spent on whichever decision is free to move and gains most per unit of emission. Where both are free, they agree.
    private static double ShadowPrice(WeeeModel model, double x, double lot, AllowedLots lots, Limits indexLimits)
    {
        double profitByLot = Gradient(new WeeeTerms(model, x), x, lot).ByLot,
            savingByLot = Gradient(new EmissionTerms(model, x), x, lot).ByLot;
        bool canGrow = lot < lots.Range.Max * (1 - Tolerances.Limit),
            canShrink = lot > lots.Range.Min * (1 + Tolerances.Limit);
        double byLot =
            lots.Pack > 0 || !(profitByLot > 0 ? canGrow : profitByLot < 0 && canShrink) ? 0
            : savingByLot == 0 ? double.PositiveInfinity
            : double.MaxNumber(0, -profitByLot / savingByLot);
        return (byLot > 0 && canGrow && canShrink) || indexLimits.HasFlag(Limits.ProductionRate)
            ? byLot
            : Math.Max(byLot, Math.Max(ByIndex(-1), ByIndex(1)));

        // Each side has its own slopes at a knot.
        double ByIndex(int direction)
        {
            double beside = x + direction * Tolerances.Limit;
            if (beside < model.MinCircularity || beside > model.MaxCircularity)
                return 0;
            double gain = direction * Gradient(new WeeeTerms(model, beside), x, lot).ByIndex,
                emitted = -direction * Gradient(new EmissionTerms(model, beside), x, lot).ByIndex;
            return gain > 0 && emitted > 0 ? gain / emitted : 0;
        }
    }

    // A derivative that is only the rounding left over from terms that cancel is taken as 0.
    private static (double ByIndex, double ByLot) Gradient<TTerms>(TTerms terms, double x, double lot)
        where TTerms : struct, IProfitTerms
    {
        terms.At(Jet.Variable(x), out Jet m, out Jet k, out Jet h);
        double lotCostSlope = TradeOff.Falling(k.Slope, lot) + TradeOff.Rising(h.Slope, lot);
        return (Difference(m.Slope, lotCostSlope), Difference(TradeOff.Falling(k.Value, lot * lot), h.Value));

        static double Difference(double a, double b) => Math.Abs(a - b) <= 1e-7 * Math.Abs(a) ? 0 : a - b;
    }
}
