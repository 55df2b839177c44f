using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>The standard normal's distribution, density and loss function E[(Z − z)⁺], at a point and over an interval.</summary>
internal static class NormalFunctions
{
    /// <summary>The relative error of the density, the tail and the loss at z deviations is below (2 + z²) times this.</summary>
    /// <remarks>
    /// Mills' ratio, the exponential and their product take about a dozen roundings of half of <see cref="Tolerances.Epsilon"/> each.
    /// The exponent multiplies its own rounding by z²/2, and the loss cancels to a share 1/z² of its terms. Past
    /// <see cref="StandardNormal.Reach"/> the error is absolute, and below <see cref="Interval.Tiny"/>.
    /// </remarks>
    private const double ErrorUnit = 16 * Tolerances.Epsilon;

    public static double RelativeError(double z) => ErrorUnit * (2 + Math.Min(z * z, StandardNormal.Reach * StandardNormal.Reach));

    public static double Cdf(double z)
    {
        double tail = StandardNormal.Tail<OneLane>(z, out _).Value;
        return z < 0 ? tail : 1 - tail;
    }

    public static double Pdf(double z)
    {
        StandardNormal.Tail<OneLane>(z, out OneLane density);
        return density.Value;
    }

    public static double Loss(double z)
    {
        double tail = StandardNormal.Tail<OneLane>(z, out OneLane density).Value;
        return Math.Max(-z, 0) + (density.Value - Math.Min(Math.Abs(z), StandardNormal.Reach) * tail);
    }

    // Above 0 the tail is too small a part of the result for its error to grow with z. The same goes for the loss below 0.
    public static Interval Cdf(Interval z) =>
        new(Enclose(Cdf(z.Lower), Math.Min(z.Lower, 0)).Lower, Math.Min(Enclose(Cdf(z.Upper), Math.Min(z.Upper, 0)).Upper, 1));

    public static Interval Pdf(Interval z)
    {
        var (nearest, furthest) = z.Abs();
        return new(Enclose(Pdf(furthest), furthest).Lower, Enclose(Pdf(nearest), nearest).Upper);
    }

    public static Interval Loss(Interval z) =>
        new(Enclose(Loss(z.Upper), Math.Max(z.Upper, 0)).Lower, Enclose(Loss(z.Lower), Math.Max(z.Lower, 0)).Upper);

    private static Interval Enclose(double value, double z) => Interval.AroundPositive(value, RelativeError(z));
}
