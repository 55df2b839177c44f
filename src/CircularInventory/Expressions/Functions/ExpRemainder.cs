using CircularInventory.Numerics;
using MathNet.Numerics;

namespace CircularInventory.Expressions;

/// <summary>What is left of exp(z) after the first k terms of its series, over z^k: (exp(z) − 1)/z, then (exp(z) − 1 − z)/z².</summary>
/// <remarks>
/// These are the φ-functions of exponential integrators (Hochbruck and Ostermann, 2010). Each is positive, rising and convex, also
/// through z = 0, where the quotient as typed cancels to nothing.
/// </remarks>
internal sealed class ExpRemainder(int order) : Function
{
    /// <summary>The relative error up to order 3. The series and the quotient each magnify a few roundings at most sevenfold.</summary>
    public const double RelativeError = 64 * Tolerances.Epsilon;

    // Within this distance of 0 the series is summed, and the terms after these are below 1e-18.
    private const double SeriesReach = 2;
    private const int SeriesTerms = 25;

    // Up to here exp(z) does not overflow.
    private const double LargestExponent = 700;

    public static double At(double z, int order)
    {
        if (z > LargestExponent)
            return double.PositiveInfinity;

        bool isNearZero = Math.Abs(z) < SeriesReach;
        double result = isNearZero ? Series(z, order) : Math.Exp(z);
        double factorial = 1;
        for (int k = 1; k <= order; k++)
        {
            result = isNearZero ? result / k : (result - 1 / factorial) / z;
            factorial *= k;
        }

        return result;
    }

    public override double At(double x) => At(x, order);

    // Near 0 each order follows from the next without loss, which saves summing three series.
    public override Jet JetAt(double x)
    {
        bool isNearZero = Math.Abs(x) < SeriesReach;
        double last = At(x, order + 2);
        double next = isNearZero ? 1 / SpecialFunctions.Factorial(order + 1) + x * last : At(x, order + 1);
        double value = isNearZero ? 1 / SpecialFunctions.Factorial(order) + x * next : At(x, order);
        return new(value, value - order * next, value - 2 * order * next + order * (order + 1) * last);
    }

    public override Interval Over(Interval x) => new(Enclose(Math.Min(x.Lower, LargestExponent)).Lower, Enclose(x.Upper).Upper);

    // It is a weighted mean of exp(s·z) over s from 0 to 1, so each derivative is positive, rising and below the value.
    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value)
    {
        if (!x.IsFinite || !value.IsFinite)
            return (value.Hull(0), value.Hull(0));

        var (low, high) = (JetAt(x.Lower), JetAt(x.Upper));
        var error = new Interval(-32 * RelativeError * low.Value, 32 * RelativeError * high.Value);
        return (new Interval(low.Slope, high.Slope) + error, new Interval(low.Curvature, high.Curvature) + error);
    }

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds) =>
        BoundAlike(value.Upper, step, bounds);

    // The slope is a difference, so its error is a share of the value, and not of itself.
    public override double RoundingOf(double sizes, Interval x) => 2 * RelativeError * (1 + x.Width) * sizes;

    private Interval Enclose(double z) => Interval.AroundPositive(At(z), RelativeError);

    // The remainder times the factorial of its order.
    private static double Series(double z, int order)
    {
        double sum = 1;
        for (int term = SeriesTerms; term > 0; term--)
            sum = 1 + sum * (z / (order + term));
        return sum;
    }
}
