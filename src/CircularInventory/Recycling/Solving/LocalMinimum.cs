using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>The one local minimum of the paper's cost formula, which is not convex and falls without bound beyond S = pλ/h.</summary>
/// <remarks>
/// At a stationary point the lot that r is best for, (pλ/h)·P(X > r), equals the lot that is best for r. Their difference has the
/// sign of g(r), which falls wherever the density exceeds h/(pλ) and is negative at that interval's right end.
/// </remarks>
/// <param name="Demand">Demand over a lead time.</param>
/// <param name="EconomicLot">√(2Kλ/h).</param>
/// <param name="CriticalLot">pλ/h.</param>
internal readonly record struct LocalMinimum(LeadTimeDemand Demand, double EconomicLot, double CriticalLot)
{
    // The least stockout cost is quoted to six digits.
    private const double QuotedAccuracy = 1e-9;

    public bool Exists =>
        Demand.IsCertain
            ? EconomicLot < CriticalLot
            : Demand.At(Demand.Mode).Density * CriticalLot > 1 && Excess(Edge(Demand.Least, Demand.Mode)) > 0;

    /// <summary>The lot at the minimum, or null if there is no minimum.</summary>
    public double? FindLot()
    {
        if (!Exists)
            return null;
        if (Demand.IsCertain)
            return EconomicLot;

        double left = Edge(Demand.Least, Demand.Mode);
        double right = Edge(Demand.Mode, Demand.Most);
        return BestLot(RootFinder.Find(this, static (s, r) => new(s.Excess(r)), left, right, tolerance: 0).X);
    }

    /// <summary>The least pλ/h at which a minimum exists.</summary>
    public double LeastCriticalLot()
    {
        double lower = Math.Max(CriticalLot, Math.Max(EconomicLot, Math.Min(Demand.Deviation, Demand.Mean)));
        double upper = 2 * lower;
        for (int i = 0; i < 400 && !(this with { CriticalLot = upper }).Exists; i++)
            (lower, upper) = (upper, 2 * upper);
        return (this with { CriticalLot = lower }).Exists
            ? lower
            : RootFinder
                .Find(this, static (s, lot) => new((s with { CriticalLot = lot }).Exists ? 1 : -1), lower, upper, QuotedAccuracy * upper)
                .Upper;
    }

    private double BestLot(double point) => Math.Sqrt(EconomicLot * EconomicLot + 2 * CriticalLot * Demand.At(point).Shortage);

    private double Excess(double point) => Math.Log(CriticalLot * Demand.At(point).Upper / BestLot(point));

    // Where the density passes h/(pλ) on one side of the mode. A density that is highest at 0 has no left side.
    private double Edge(double from, double to) =>
        from == to ? from : RootFinder.Find(this, static (s, y) => new(Math.Log(s.Demand.At(y).Density * s.CriticalLot)), from, to, 0).X;
}
