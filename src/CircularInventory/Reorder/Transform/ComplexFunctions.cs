using System.Numerics;
using System.Runtime.CompilerServices;
using CircularInventory.Numerics;
using MathNet.Numerics;

namespace CircularInventory.Reorder;

/// <summary>The exponentials and logarithms that generating functions are made of, on a vector of points at once.</summary>
internal static class ComplexFunctions
{
    // Below this size, the first two terms of a series are exact to rounding.
    private const double Tiny = 1e-9;

    // A lower exponent is raised to this one. It adds nothing to a chance either, and keeps products from the slow subnormal numbers.
    private const double LeastExponent = -200;

    private const double TanOfEighthPi = 0.41421356237309503;

    // Taylor series that are exact to rounding: atan(t)/t in t² for |t| up to tan(π/8), and (eˣ − 1)/x for |x| up to ½.
    private static readonly double[] AtanSeries = Generate.LinearRangeMap(0, 1, 19, n => (n % 2 == 0 ? 1 : -1) / (2 * n + 1));
    private static readonly double[] ExpSeries = Generate.LinearRangeMap(1, 1, 16, n => 1 / SpecialFunctions.Factorial((int)n));

    [MethodImpl(Compile.Hot)]
    public static ComplexLanes Exp(in ComplexLanes x)
    {
        var (sin, cos) = Vector.SinCos(x.Imaginary);
        return new ComplexLanes(cos, sin) * Exp(x.Real);
    }

    /// <summary>eˣ − 1, with all its digits near 0.</summary>
    [MethodImpl(Compile.Hot)]
    public static ComplexLanes Expm1(in ComplexLanes x)
    {
        var (sin, cos) = Vector.SinCos(x.Imaginary);
        LaneVector size = Exp(x.Real);
        LaneVector growth = size - LaneVector.One;
        Vector<long> isSmall = Vector.LessThan(Vector.Abs(x.Real), Vector.Create(0.5));
        if (isSmall != Vector<long>.Zero)
            growth = Vector.ConditionalSelect(isSmall, x.Real * Sum(ExpSeries, x.Real), growth);
        return new(growth * cos + Cosm1(cos, sin), size * sin);
    }

    /// <summary>(eˣ − 1)/x, which is 1 at 0.</summary>
    [MethodImpl(Compile.Hot)]
    public static ComplexLanes ExpRatio(in ComplexLanes x) => Ratio(Expm1(x), x);

    /// <summary>ln x, for a real part above 0.</summary>
    [MethodImpl(Compile.Hot)]
    public static ComplexLanes Log(in ComplexLanes x) => new(LaneMath.LogOf(x.SquaredSize) * 0.5, Angle(x.Real, x.Imaginary));

    /// <summary>−ln(1 − x)/x, for a real part below 1. It is 1 at 0.</summary>
    [MethodImpl(Compile.Hot)]
    public static ComplexLanes LogRatio(in ComplexLanes x)
    {
        ComplexLanes rest = -x + 1;
        LaneVector fall = x.Real + x.Real - x.SquaredSize;
        Vector<long> isSlight = Vector.LessThan(fall, Vector.Create(0.5));
        LaneVector square = Vector.ConditionalSelect(isSlight, LaneVector.One - fall, rest.SquaredSize);

        // This restores what 1 − fall rounds away.
        LaneVector lost = Vector.ConditionalSelect(isSlight, (LaneVector.One - square - fall) / square, LaneVector.Zero);
        return Ratio(new((LaneMath.LogOf(square) + lost) * -0.5, Angle(rest.Real, x.Imaginary)), x);
    }

    /// <summary>An angle's cosine less 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneVector Cosm1(LaneVector cos, LaneVector sin) =>
        Vector.ConditionalSelect(
            Vector.GreaterThan(cos, LaneVector.Zero),
            -(sin * sin) / (LaneVector.One + cos),
            cos - LaneVector.One
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Exp(LaneVector x) => LaneMath.ExpOf(Vector.MaxNative(x, Vector.Create(LeastExponent)));

    // f(x)/x, for an f whose series starts with x + x²/2.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes Ratio(ComplexLanes value, ComplexLanes x)
    {
        LaneVector square = x.SquaredSize;
        Vector<long> isTiny = Vector.LessThan(square, Vector.Create(Tiny * Tiny));
        return ComplexLanes.Select(isTiny, x * 0.5 + 1, value * (x.Conjugate * (LaneVector.One / square)));
    }

    // atan(y/x) for x above 0, measured from the nearest of 0, π/4 and π/2. The runtime has none for vectors.
    [MethodImpl(Compile.Hot)]
    private static LaneVector Angle(LaneVector x, LaneVector y)
    {
        LaneVector height = Vector.Abs(y);
        Vector<long> isFlat = Vector.LessThan(height, x * TanOfEighthPi);
        Vector<long> isSteep = Vector.LessThan(x, height * TanOfEighthPi);
        LaneVector rise = Choose(isFlat, height, isSteep, -x, height - x);
        LaneVector run = Choose(isFlat, x, isSteep, height, height + x);
        LaneVector start = Choose(isFlat, LaneVector.Zero, isSteep, Vector.Create(Math.PI / 2), Vector.Create(Math.PI / 4));
        LaneVector tangent = rise / run;
        return Vector.CopySign(Vector.MultiplyAddEstimate(tangent, Sum(AtanSeries, tangent * tangent), start), y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Choose(Vector<long> isA, LaneVector a, Vector<long> isB, LaneVector b, LaneVector other) =>
        Vector.ConditionalSelect(isA, a, Vector.ConditionalSelect(isB, b, other));

    // A series with an even number of terms. Even and odd powers go apart, so that two chains of multiply-adds run side by side.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Sum(double[] series, LaneVector x)
    {
        LaneVector square = x * x;
        LaneVector even = LaneVector.Zero;
        LaneVector odd = LaneVector.Zero;
        for (int n = series.Length - 1; n > 0; n -= 2)
        {
            odd = Vector.MultiplyAddEstimate(odd, square, Vector.Create(series[n]));
            even = Vector.MultiplyAddEstimate(even, square, Vector.Create(series[n - 1]));
        }

        return Vector.MultiplyAddEstimate(odd, x, even);
    }
}
