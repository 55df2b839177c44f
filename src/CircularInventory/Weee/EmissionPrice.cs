using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>The profit that one more unit of cap would bring, for a best policy that is on the cap.</summary>
/// <remarks>
/// A higher cap is spent on whichever decision is free to move and gains most per unit of emission. Where both are free, they agree.
/// </remarks>
internal static class EmissionPrice
{
    // A peak is located to about the square root of the rounding error, so a smaller derivative there is 0.
    private const double Cancelled = 1e-7;

    public static double At(WeeeModel model, IndexPolicy policy, Limits indexLimits)
    {
        var lots = new AllowedLots(model.Lots);
        bool canGrow = Band.Breaks(lots.Range.Max, policy.Lot);
        bool canShrink = Band.Breaks(policy.Lot, lots.Range.Min);
        double byLot = lots.Pack > 0 ? 0 : ByLot(model, policy, canGrow, canShrink);
        if ((byLot > 0 && canGrow && canShrink) || indexLimits.HasFlag(Limits.ProductionRate))
            return byLot;
        return Math.Max(byLot, Math.Max(ByIndex(model, policy, -1), ByIndex(model, policy, 1)));
    }

    private static double ByLot(WeeeModel model, IndexPolicy policy, bool canGrow, bool canShrink)
    {
        double gain = Gradient(new WeeeTerms(model, policy.Circularity), policy).ByLot;
        double saving = Gradient(new EmissionTerms(model, policy.Circularity), policy).ByLot;
        if (!((gain > 0 && canGrow) || (gain < 0 && canShrink)))
            return 0;
        return saving == 0 ? double.PositiveInfinity : double.MaxNumber(0, -gain / saving);
    }

    // Each side has its own slopes at a knot.
    private static double ByIndex(WeeeModel model, IndexPolicy policy, int direction)
    {
        double beside = policy.Circularity + direction * Band.Widest;
        if (beside < model.MinCircularity || beside > model.MaxCircularity)
            return 0;
        double gain = direction * Gradient(new WeeeTerms(model, beside), policy).ByIndex;
        double emitted = -direction * Gradient(new EmissionTerms(model, beside), policy).ByIndex;
        return gain > 0 && emitted > 0 ? double.MaxNumber(0, gain / emitted) : 0;
    }

    private static (double ByIndex, double ByLot) Gradient<TTerms>(TTerms terms, IndexPolicy policy)
        where TTerms : struct, IProfitTerms<TTerms>
    {
        terms.At(Jet.Variable(policy.Circularity), out Jet m, out Jet k, out Jet h);
        double lotCostSlope = TradeOff.Falling(k.Slope, policy.Lot) + TradeOff.Rising(h.Slope, policy.Lot);
        return (Difference(m.Slope, lotCostSlope), Difference(TradeOff.Falling(k.Value, policy.Lot * policy.Lot), h.Value));
    }

    private static double Difference(double a, double b) => Math.Abs(a - b) <= Cancelled * Math.Abs(a) ? 0 : a - b;
}
