using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Numerics.Vector;

namespace CircularInventory.Numerics;

/// <summary>The choice of T between two limits that minimises K/T + H·T, for K and H not below 0: Harris's (1913) square root.</summary>
internal readonly record struct TradeOff(double Min, double Max)
{
    // Below this a quotient nears the subnormal numbers, and above its inverse it nears overflow.
    private const double LeastSafeRatio = 1e-300;

    // No model's K or H exceeds 1e150, so a quotient of terms above this stays within that ratio.
    private const double LeastSafeTerm = 1e-150;

    public static TradeOff Unlimited => new(0, double.PositiveInfinity);

    /// <summary>K/T, with nothing to pay when K is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Falling(double k, double t) => k == 0 ? 0 : k / t;

    /// <summary>H·T, with nothing to pay when H is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Rising(double h, double t) => h == 0 ? 0 : h * t;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cost(double k, double h, double t) => Falling(k, t) + Rising(h > 0 ? h : 0, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FreeBest(double k, double h)
    {
        if (!(h > 0))
            return double.PositiveInfinity;
        double ratio = k / h;
        return ratio is > LeastSafeRatio and < 1 / LeastSafeRatio ? Math.Sqrt(ratio) : Math.Sqrt(k) / Math.Sqrt(h);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Best(double k, double h)
    {
        double free = FreeBest(k, h);
        if (free < Min)
            return Min;
        return free > Max ? Max : free;
    }

    /// <summary>M − K/T − H·T at the best T. By the envelope theorem, the change of T shows only in the curvature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet Net(in Jet m, in Jet k, in Jet h)
    {
        // With K = 0 any T costs nothing where H = 0, and the slope is that of the shortest, which is best nearby.
        double t = k.Value == 0 ? Min : Best(k.Value, h.Value);
        double cost = Cost(k.Value, h.Value, t);
        double fallingSlope = Falling(k.Slope, t);
        double risingSlope = Rising(h.Slope, t);
        double curvature = m.Curvature - Falling(k.Curvature, t) - Rising(h.Curvature, t);
        if (t > Min && t < Max)
            curvature += (fallingSlope - risingSlope) * (fallingSlope - risingSlope) / cost;
        return new(m.Value - cost, m.Slope - fallingSlope - risingSlope, curvature);
    }

    /// <summary>Bounds on what the other overload returns. T and 1/T may be infinite, and their product with 0 is 0.</summary>
    [MethodImpl(Compile.Hot)]
    public void Net(in Enclosure m, in Enclosure k, in Enclosure h, out Bounds net)
    {
        LaneVector min = Create(Min);
        LaneVector max = Create(Max);
        LaneVector leastK = Floored(k.Value.Lower);
        LaneVector mostK = Raised(k.Value.Upper);
        LaneVector leastH = Floored(h.Value.Lower);
        LaneVector mostH = Raised(h.Value.Upper);
        LaneVector leastFree = Free(leastK, mostH) * (1 - 2 * Tolerances.Epsilon);
        LaneVector mostFree = Free(mostK, leastH) * (1 + 2 * Tolerances.Epsilon);
        LaneVector leastT = Clamped(leastFree, min, max);
        LaneVector mostT = Clamped(mostFree, min, max);
        LaneVector leastInverse = LaneVector.One / mostT;
        LaneVector mostInverse = LaneVector.One / leastT;
        LaneVector leastCost = LeastCost(leastK, leastH, min, max);
        LaneVector mostCost = (Times(mostK, mostInverse) + Times(mostH, leastT)) * (1 + Tolerances.Rounding);
        net.LeastValue = Down(m.Value.Lower - mostCost);
        net.MostValue = -Down(leastCost - m.Value.Upper);
        net.Overestimator = new(m.Value, m.Slope, m.Curvature);
        net.LeastGap = leastCost;

        // End points, not balls: near H = 0 the range of T is unbounded on one side, and the slope still has a sign.
        LaneVector leastFalling = LeastProduct(k.Slope.Lower, leastInverse, mostInverse);
        LaneVector mostFalling = -LeastProduct(-k.Slope.Upper, leastInverse, mostInverse);
        LaneVector leastRising = LeastProduct(h.Slope.Lower, leastT, mostT);
        LaneVector mostRising = -LeastProduct(-h.Slope.Upper, leastT, mostT);
        net.LeastSlope = Down(Down(m.Slope.Lower - mostFalling) - mostRising);
        net.MostSlope = -Down(Down(leastFalling - m.Slope.Upper) + leastRising);

        LaneVector leastGap = Down(leastFalling - mostRising);
        LaneVector mostGap = -Down(leastRising - mostFalling);
        LaneVector nearest = MaxNative(LaneVector.Zero, MaxNative(leastGap, -mostGap));
        LaneVector farthest = Vector.Max(-leastGap, mostGap);
        LaneVector alwaysFree = GreaterThan<double>(leastFree, min) & LessThan<double>(mostFree, max);
        LaneVector everFree = GreaterThan<double>(mostFree, min) & LessThan<double>(leastFree, max) & LessThan<double>(min, max);
        LaneVector leastBend = (nearest * nearest / mostCost * (1 - Tolerances.Rounding)) & alwaysFree;
        LaneVector mostBend = (Times(farthest * farthest, LaneVector.One / leastCost) * (1 + Tolerances.Rounding)) & everFree;
        LaneVector leastFixed = Down(m.Curvature.Lower + LeastProduct(-k.Curvature.Upper, leastInverse, mostInverse));
        LaneVector mostFixed = -Down(LeastProduct(k.Curvature.Lower, leastInverse, mostInverse) - m.Curvature.Upper);
        net.LeastCurvature = Down(leastFixed + LeastProduct(-h.Curvature.Upper, leastT, mostT)) + leastBend;
        net.MostCurvature = mostBend - Down(LeastProduct(h.Curvature.Lower, leastT, mostT) - mostFixed);
    }

    /// <summary>Sets the upper bounds on M − K/T − H·T when each lane has further limits of its own. A NaN limit is no limit.</summary>
    public void Cap(in Enclosure m, in Ball k, in Ball h, LaneVector min, LaneVector max, ref Bounds net)
    {
        min = MinNumber(MaxNumber(min, Create(Min)), Create(Max));
        max = MaxNumber(MinNumber(max, Create(Max)), Create(Min));
        (net.Overestimator, net.LeastGap) = (m, LeastCost(Floored(k.Lower), Floored(h.Lower), min, max));
        net.MostValue = MinNumber(net.MostValue, MinNumber(-Down(net.LeastGap - m.Value.Upper), m.Value.Upper));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector LeastCost(LaneVector k, LaneVector h, LaneVector min, LaneVector max)
    {
        LaneVector t = Clamped(Free(k, h), min, max);
        return (AndNot(k / t, Vector.Equals<double>(k, LaneVector.Zero)) + Times(h, t)) * (1 - Tolerances.Rounding);
    }

    // Bounds on K and H are rounded outwards, to 0 or LeastSafeTerm. A NaN stays one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Floored(LaneVector x) => AndNot(x, LessThan<double>(x, Create(LeastSafeTerm)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Raised(LaneVector x) =>
        ConditionalSelect(LessThan<double>(x, Create(LeastSafeTerm)), Create(LeastSafeTerm) & GreaterThan<double>(x, LaneVector.Zero), x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Free(LaneVector k, LaneVector h) => AndNot(SquareRoot(k / h), Vector.Equals<double>(k, LaneVector.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Times(LaneVector a, LaneVector t) => AndNot(a * t, Vector.Equals<double>(a, LaneVector.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Clamped(LaneVector t, LaneVector min, LaneVector max) =>
        ConditionalSelect(LessThan<double>(t, min), min, ConditionalSelect(GreaterThan<double>(t, max), max, t));

    // The least of a·t for a positive t between two ends, each of which may be rounded once.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector LeastProduct(LaneVector a, LaneVector least, LaneVector most) =>
        Down(Times(a, ConditionalSelect(LessThan<double>(a, LaneVector.Zero), most, least)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Down(LaneVector x) => MultiplyAddEstimate(Abs(x), Create(-2 * Tolerances.Epsilon), x);
}
