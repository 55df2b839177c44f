using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>What is left of exp(z) after the first k terms of its series, over z^k: (exp(z) − 1)/z, then (exp(z) − 1 − z)/z².</summary>
/// <remarks>
/// These are the φ-functions of exponential integrators (Hochbruck and Ostermann, 2010). Each is positive, rising and convex, also
/// through z = 0, where the quotient as typed cancels to nothing.
/// </remarks>
internal static class ExpRemainder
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

    public static Interval Over(Interval z, int order) =>
        new(Enclose(Math.Min(z.Lower, LargestExponent), order).Lower, Enclose(z.Upper, order).Upper);

    private static Interval Enclose(double z, int order) => Interval.AroundPositive(At(z, order), RelativeError);

    // The remainder times the factorial of its order.
    private static double Series(double z, int order)
    {
        double sum = 1;
        for (int term = SeriesTerms; term > 0; term--)
            sum = 1 + sum * (z / (order + term));
        return sum;
    }
}
