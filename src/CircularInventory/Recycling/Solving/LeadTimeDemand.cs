using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Demand X over a lead time: normal, gamma, or certain when it has no spread.</summary>
internal readonly struct LeadTimeDemand
{
    // The square of a smaller one would lose its digits among the subnormal numbers.
    private const double LeastDeviation = 1e-140;

    // The gamma's scale θ = σ²/μ. The normal's formulas are the gamma's with θ = 0.
    private readonly double scale;
    private readonly StandardGamma gamma;

    public LeadTimeDemand(double mean, double deviation, DemandDistribution kind)
    {
        // A spread too small to move the mean's last digits is none.
        (Mean, Deviation) = (mean, deviation > Band.Narrowest * mean && deviation > LeastDeviation ? deviation : 0);
        scale = kind == DemandDistribution.Gamma && Deviation > 0 ? deviation / mean * deviation : 0;
        gamma = scale > 0 ? new(mean / scale) : default;
    }

    public double Mean { get; }

    public double Deviation { get; }

    public bool IsCertain => Deviation == 0;

    /// <summary>No probability that a double can hold lies below this.</summary>
    public double Least => scale > 0 ? Math.Max(0, Mean - 40 * Deviation) : Mean - 40 * Deviation;

    /// <summary>Nor above this.</summary>
    public double Most => Mean + 40 * Deviation + 800 * scale;

    public double Mode => Math.Max(0, Mean - scale);

    /// <summary>The distance from <paramref name="y"/> over which the density changes smoothly.</summary>
    public double SmoothReach(double y) => scale > 0 ? Math.Min(Deviation, y) : Deviation;

    public DemandPoint At(double y)
    {
        double gap = y - Mean;
        double variance = Deviation * Deviation;
        if (IsCertain)
            return new(gap, 0, 0, gap < 0 ? 0 : 1, gap < 0 ? 1 : 0, 0, 0);
        if (scale == 0)
        {
            double tail = StandardNormal.Tail<OneLane>(gap / Deviation, out OneLane density).Value;
            var (below, above) = gap < 0 ? (tail, 1 - tail) : (1 - tail, tail);
            return new(gap, variance, Scale: 0, below, above, density.Value / Deviation, density.Value * Deviation);
        }

        if (y <= 0)
            return new(gap, variance, scale, Lower: 0, Upper: 1, y < 0 ? 0 : GammaDensityAtZero(), Moment: 0);

        var (lower, upper, weight) = gamma.At(y / Mean, gap / Mean);
        return new(gap, variance, scale, lower, upper, weight / y, weight * scale);
    }

    /// <summary>The least y with P(X ≤ y) at least <paramref name="lower"/>. The smaller of the two complements is the one used.</summary>
    public double Quantile(double lower, double upper)
    {
        if (IsCertain)
            return Mean;
        return RootFinder
            .Find(
                (demand: this, lower, upper),
                static (s, y) =>
                    s.demand.At(y) is var at && s.upper < 0.5
                        ? new(Math.Log(s.upper / at.Upper), at.Density / at.Upper)
                        : new(Math.Log(at.Lower / s.lower), at.Density / at.Lower),
                Least,
                Most,
                tolerance: 0
            )
            .Upper;
    }

    // The shape is μ/θ, and a shape of 1 is the exponential law.
    private double GammaDensityAtZero()
    {
        if (Mean == scale)
            return 1 / scale;
        return Mean > scale ? 0 : double.PositiveInfinity;
    }
}

/// <summary>The distribution of lead-time demand at one level y, and its loss functions there.</summary>
/// <param name="Gap">y − μ.</param>
/// <param name="Variance">σ².</param>
/// <param name="Scale">The gamma's θ, or 0.</param>
/// <param name="Lower">P(X ≤ y).</param>
/// <param name="Upper">P(X > y).</param>
/// <param name="Density">The density.</param>
/// <param name="Moment">E[X − μ; X > y].</param>
internal readonly record struct DemandPoint(
    double Gap,
    double Variance,
    double Scale,
    double Lower,
    double Upper,
    double Density,
    double Moment
)
{
    /// <summary>n(y) = E[(X − y)⁺].</summary>
    public double Shortage => Math.Max(0, Moment - Gap * Upper);

    /// <summary>E[(y − X)⁺].</summary>
    public double Surplus => Math.Max(0, Moment + Gap * Lower);

    /// <summary>n₂(y) = E[((X − y)⁺)²]/2.</summary>
    public double SecondShortage => ((Gap * Gap + Variance) * Upper + Moment * (Scale - Gap)) / 2;

    /// <summary>E[((y − X)⁺)²]/2.</summary>
    public double SecondSurplus => ((Gap * Gap + Variance) * Lower - Moment * (Scale - Gap)) / 2;
}
