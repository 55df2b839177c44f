using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace CircularInventory.Numerics;

/// <summary>The choice of T between two limits that minimises K/T + H·T, for K and H not below 0.</summary>
internal readonly record struct TradeOff(double Min, double Max)
{
    // Stand-ins for 0 and ∞ in enclosures, whose products with a zero must stay zero.
    private const double Tiny = 1e-150,
        Huge = 1e150;

    public static TradeOff Unlimited => new(0, double.PositiveInfinity);

    /// <summary>K/T, with nothing to pay when K is 0.</summary>
    public static double Falling(double k, double t) => k == 0 ? 0 : k / t;

    /// <summary>H·T, with nothing to pay when H is 0.</summary>
    public static double Rising(double h, double t) => h == 0 ? 0 : h * t;

    public static double Cost(double k, double h, double t) => Falling(k, t) + Rising(h > 0 ? h : 0, t);

    // Two roots where K/H itself would overflow or vanish.
    public static double FreeBest(double k, double h) =>
        h > 0 ? (k / h is > 1e-300 and < 1e300 and var ratio ? Math.Sqrt(ratio) : Math.Sqrt(k) / Math.Sqrt(h)) : double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Best(double k, double h)
    {
        double free = FreeBest(k, h);
        return free < Min ? Min
            : free > Max ? Max
            : free;
    }

    /// <summary>M − K/T − H·T at the best T. By the envelope theorem, the change of T shows only in the curvature.</summary>
    public Jet Net(in Jet m, in Jet k, in Jet h)
    {
        // With K = 0 any T costs nothing where H = 0, and the slope is that of the shortest, which is best nearby.
        double t = k.Value == 0 ? Min : Best(k.Value, h.Value),
            cost = Cost(k.Value, h.Value, t);
        double fallingSlope = Falling(k.Slope, t),
            risingSlope = Rising(h.Slope, t);
        double curvature = m.Curvature - Falling(k.Curvature, t) - Rising(h.Curvature, t);
        if (t > Min && t < Max)
            curvature += (fallingSlope - risingSlope) * (fallingSlope - risingSlope) / cost;
        return new(m.Value - cost, m.Slope - fallingSlope - risingSlope, curvature);
    }

    /// <summary>Bounds on what the other overload returns.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Net(in Enclosure m, in Enclosure k, in Enclosure h, out Bounds net)
    {
        Lanes min = Create(Math.Clamp(Min, Tiny, Huge)),
            max = Create(Math.Clamp(Max, Tiny, Huge));
        Lanes leastK = MaxNative(Lanes.Zero, k.Value.Lower),
            mostK = k.Value.Upper;
        Lanes leastH = MaxNative(Create(Tiny * Tiny), h.Value.Lower),
            mostH = Vector512.Max(Create(Tiny * Tiny), h.Value.Upper);
        Lanes leastFree = Sqrt(leastK / mostH) * (1 - 2 * Tolerances.Epsilon),
            mostFree = Sqrt(mostK / leastH) * (1 + 2 * Tolerances.Epsilon);
        Lanes leastT = Clamped(leastFree, min, max),
            mostT = Clamped(mostFree, min, max);
        Lanes leastCost = LeastCost(leastK, leastH, min, max);
        Lanes leastInverse = Lanes.One / mostT,
            mostInverse = Lanes.One / leastT;
        Lanes mostCost = (mostK * mostInverse + mostH * leastT) * (1 + 4 * Tolerances.Epsilon);
        net.LeastValue = Down(m.Value.Lower - mostCost);
        net.MostValue = -Down(leastCost - m.Value.Upper);

        // End points, not balls: near H = 0 the range of T is all but unbounded on one side, and the slope still has a sign.
        Lanes leastFalling = LeastProduct(k.Slope.Lower, leastInverse, mostInverse);
        Lanes mostFalling = -LeastProduct(-k.Slope.Upper, leastInverse, mostInverse);
        Lanes leastRising = LeastProduct(h.Slope.Lower, leastT, mostT),
            mostRising = -LeastProduct(-h.Slope.Upper, leastT, mostT);
        net.LeastSlope = Down(Down(m.Slope.Lower - mostFalling) - mostRising);
        net.MostSlope = -Down(Down(leastFalling - m.Slope.Upper) + leastRising);

        Lanes leastGap = Down(leastFalling - mostRising),
            mostGap = -Down(leastRising - mostFalling);
        Lanes nearest = MaxNative(Lanes.Zero, MaxNative(leastGap, -mostGap)),
            farthest = Vector512.Max(-leastGap, mostGap);
        Lanes alwaysFree = GreaterThan(leastFree, min) & LessThan(mostFree, max);
        Lanes everFree = GreaterThan(mostFree, min) & LessThan(leastFree, max) & LessThan(min, max);
        Lanes leastBend = (nearest * nearest / mostCost * (1 - 4 * Tolerances.Epsilon)) & alwaysFree;
        Lanes mostBend = (farthest * farthest / leastCost * (1 + 4 * Tolerances.Epsilon)) & everFree;
        Lanes leastFixed = Down(m.Curvature.Lower + LeastProduct(-k.Curvature.Upper, leastInverse, mostInverse));
        Lanes mostFixed = -Down(LeastProduct(k.Curvature.Lower, leastInverse, mostInverse) - m.Curvature.Upper);
        net.LeastCurvature = Down(leastFixed + LeastProduct(-h.Curvature.Upper, leastT, mostT)) + leastBend;
        net.MostCurvature = mostBend - Down(LeastProduct(h.Curvature.Lower, leastT, mostT) - mostFixed);
    }

    /// <summary>An upper bound on M − K/T − H·T when each lane has limits of its own. A NaN limit is no limit.</summary>
    public static Lanes MostNet(in Ball m, in Ball k, in Ball h, Lanes min, Lanes max)
    {
        Lanes leastK = MaxNative(Lanes.Zero, k.Lower),
            leastH = MaxNative(Create(Tiny * Tiny), h.Lower);
        min = MinNumber(MaxNumber(min, Create(Tiny)), Create(Huge));
        max = MaxNumber(MinNumber(max, Create(Huge)), Create(Tiny));
        return -Down(LeastCost(leastK, leastH, min, max) - m.Upper);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes LeastCost(Lanes k, Lanes h, Lanes min, Lanes max)
    {
        Lanes t = Clamped(Sqrt(k / h), min, max);
        return (k / t + h * t) * (1 - 4 * Tolerances.Epsilon);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Clamped(Lanes t, Lanes min, Lanes max) =>
        ConditionalSelect(LessThan(t, min), min, ConditionalSelect(GreaterThan(t, max), max, t));

    // The least of a·t for a positive t between two ends, each of which may be rounded once.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes LeastProduct(Lanes a, Lanes least, Lanes most) =>
        Down(a * ConditionalSelect(LessThan(a, Lanes.Zero), most, least));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Down(Lanes x) => MultiplyAddEstimate(Abs(x), Create(-2 * Tolerances.Epsilon), x);
}
