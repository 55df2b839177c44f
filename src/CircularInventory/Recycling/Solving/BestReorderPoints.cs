using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>The best r for each lot that a search asks about. Its lots close in on one, so each root starts from those before it.</summary>
internal readonly struct BestReorderPoints(LeadTimeDemand demand, bool isExact, double criticalLot, double? minFillRate)
{
    // Interpolating within a bracket of this share of the distribution's own scale gives the root to rounding.
    private const double PointBracket = 1e-8;

    private readonly LeadTimeDemand demand = demand;
    private readonly double mostShort = 1 - minFillRate.GetValueOrDefault();

    // The paper's own problem needs neither, so a column of such rows allocates nothing.
    private readonly WarmStart? free = isExact ? new(demand.Mean + demand.Deviation) : null;
    private readonly WarmStart? fill = minFillRate.HasValue ? new(demand.Mean + demand.Deviation) : null;

    public Performance PerformanceOf(double lot, double point) => Performance.Of(demand, isExact, lot, point);

    /// <summary>The best r for a lot when no target holds it up, or −∞ if cost falls with r for ever.</summary>
    public double Free(double lot)
    {
        if (criticalLot == 0 || (!isExact && Band.Around(criticalLot).SideOf(lot) != Side.Below))
            return double.NegativeInfinity;
        if (!isExact)
            return demand.Quantile((criticalLot - lot) / criticalLot, lot / criticalLot);
        if (demand.IsCertain)
            return demand.Mean - Math.Max(0, lot - criticalLot);
        return Follow(free!, lot, static (s, point) => s.Points.StockOverShortage(s.Lot, point), PointBracket).X;
    }

    /// <summary>The best r for a lot that is not below a floor.</summary>
    public double FreeFrom(double floor, double lot)
    {
        bool isHeldUp = isExact && !demand.IsCertain && double.IsFinite(floor) && StockOverShortage(lot, floor).Value > 0;
        return isHeldUp ? floor : Math.Max(floor, Free(lot));
    }

    /// <summary>The r at which the fill rate is on its target, to rounding.</summary>
    public double OnFillTarget(double lot) => FillRoot(lot, PointBracket).X;

    /// <summary>The least r that meets the fill-rate target.</summary>
    public double LeastForFillTarget(double lot) => FillRoot(lot, 0).Upper;

    private Root FillRoot(double lot, double bracket) => Follow(fill!, lot, static (s, point) => s.Points.Spare(s.Lot, point), bracket);

    private Root Follow(WarmStart start, double lot, Func<(BestReorderPoints Points, double Lot), double, Tangent> rising, double bracket)
    {
        double guess = start.Guess(lot);
        double tolerance = bracket * demand.SmoothReach(Math.Abs(guess));
        Root root = RootFinder.FindRise((this, lot), rising, demand.Least - lot, guess, demand.Most, tolerance);
        start.Add(lot, root.X);
        return root;
    }

    // What raising r adds in stock, over what it saves in shortages. Both vanish far to the left, but their ratio rises throughout.
    private Tangent StockOverShortage(double lot, double point)
    {
        Performance at = PerformanceOf(lot, point);
        if (!(at.OnHandByPoint > 0))
            return new(double.NegativeInfinity);

        double ratio = at.OnHandByPoint / Math.Abs(criticalLot * at.ShortByPoint);
        return new(Math.Log(ratio), -at.ShortByPoint / at.OnHandByPoint - at.ShortCurvature / at.ShortByPoint);
    }

    private Tangent Spare(double lot, double point)
    {
        Performance at = PerformanceOf(lot, point);
        return new(Math.Log(mostShort / at.Short), -at.ShortByPoint / at.Short);
    }

    /// <summary>The line through the last two roots.</summary>
    private sealed class WarmStart(double firstGuess)
    {
        private double lastLot;
        private double lastPoint = firstGuess;
        private double slope;

        public double Guess(double lot) => lastPoint + slope * (lot - lastLot);

        // As the lot grows by a unit, r falls by at most that unit. A slope beyond that is the noise of two lots that all but agree.
        public void Add(double lot, double point)
        {
            if (lastLot > 0 && lot != lastLot)
                slope = Math.Clamp((point - lastPoint) / (lot - lastLot), -1, 0);
            (lastLot, lastPoint) = (lot, point);
        }
    }
}
