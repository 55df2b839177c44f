using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>A function of the standard normal distribution, at z deviations.</summary>
internal abstract class NormalFunction : Function
{
    /// <summary>The relative error of the density, the tail and the loss at z deviations is below (2 + z²) times this.</summary>
    /// <remarks>
    /// Mills' ratio, the exponential and their product take about a dozen roundings of half of <see cref="Tolerances.Epsilon"/> each.
    /// The exponent multiplies its own rounding by z²/2, and the loss cancels to a share 1/z² of its terms. Past
    /// <see cref="StandardNormal.Reach"/> the error is absolute, and below <see cref="Interval.Tiny"/>.
    /// </remarks>
    private const double ErrorUnit = 16 * Tolerances.Epsilon;

    public override bool IsPositive => true;

    public static double RelativeError(double z) => ErrorUnit * (2 + Math.Min(z * z, StandardNormal.Reach * StandardNormal.Reach));

    /// <summary>The probability below z, and the density there.</summary>
    protected static double Below(double z, out double density)
    {
        double tail = Tail(z, out density);
        return z < 0 ? tail : 1 - tail;
    }

    /// <summary>The probability beyond |z|, and the density there.</summary>
    protected static double Tail(double z, out double density)
    {
        double tail = StandardNormal.Tail<OneLane>(z, out OneLane lane).Value;
        density = lane.Value;
        return tail;
    }

    /// <summary>The value at z, with the error that it has at some number of deviations.</summary>
    protected Interval Enclose(double z, double deviations) => Interval.AroundPositive(At(z), RelativeError(deviations));
}

internal sealed class NormalCdf : NormalFunction
{
    // The greatest curvature, at ±1, rounded up.
    private const double MostCurvature = 0.242;

    public override double At(double x) => Below(x, out _);

    public override Jet JetAt(double x) => new(Below(x, out double density), density, -x * density);

    // Above 0 the tail is too small a part of the result for its error to grow with z.
    public override Interval Over(Interval x) =>
        new(Enclose(x.Lower, Math.Min(x.Lower, 0)).Lower, Math.Min(Enclose(x.Upper, Math.Min(x.Upper, 0)).Upper, 1));

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value)
    {
        Interval density = Of(Operation.NormalPdf).Over(x);
        return (density, (-x * density).Intersect(new(-MostCurvature, MostCurvature)));
    }

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds)
    {
        Function density = Of(Operation.NormalPdf);
        density.BoundCoefficients(x, density.Over(x), step, bounds);
        Integrate(step, bounds);
    }

    public override bool BendsOneWay(Interval x) => !x.Contains(0);

    public override double RoundingOf(double sizes, Interval x) => 2 * RelativeError(Math.Min(x.Lower, 0)) * sizes;
}

internal sealed class NormalPdf : NormalFunction
{
    // No k-th derivative is above this times √k! and exp(−z²/4) (Abramowitz and Stegun, 22.14.17).
    private const double CramerBound = 0.4335;

    // The least curvature, at 0, and the greatest, at ±√3, both rounded outwards.
    private static readonly Interval Curvatures = new(-0.399, 0.179);

    public override double At(double x)
    {
        Tail(x, out double density);
        return density;
    }

    public override Jet JetAt(double x)
    {
        double density = At(x);
        return new(density, -x * density, x * (x * density) - density);
    }

    public override Interval Over(Interval x)
    {
        var (nearest, furthest) = x.Abs();
        return new(Enclose(furthest, furthest).Lower, Enclose(nearest, nearest).Upper);
    }

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value) =>
        (-x * value, ((x.Square() - 1) * value).Intersect(Curvatures));

    // The derivatives are Hermite polynomials times the density. Their recurrence is tight in a tail, and Cramér's bound elsewhere.
    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds)
    {
        double nearest = x.Abs().Lower;
        double cramer = CramerBound * Math.Exp(-nearest * nearest / 4) + Interval.Tiny;
        bounds[0] = value.Upper;
        for (int k = 1; k < bounds.Length; k++)
        {
            cramer *= step / Math.Sqrt(k);
            bounds[k] = Math.Min(cramer, (x.Size * bounds[k - 1] + (k > 1 ? step * bounds[k - 2] : 0)) * (step / k));
        }
    }

    public override bool BendsOneWay(Interval x) => !x.Abs().Contains(1);

    public override double RoundingOf(double sizes, Interval x) => 2 * RelativeError(x.Size) * sizes;
}

/// <summary>E[(Z − z)⁺].</summary>
internal sealed class NormalLoss : NormalFunction
{
    public override double At(double x) => JetAt(x).Value;

    public override Jet JetAt(double x)
    {
        double tail = Tail(x, out double density);
        double loss = Math.Max(-x, 0) + (density - Math.Min(Math.Abs(x), StandardNormal.Reach) * tail);
        return new(loss, x > 0 ? -tail : tail - 1, density);
    }

    // Below 0 the tail is too small a part of the result for its error to grow with z.
    public override Interval Over(Interval x) =>
        new(Enclose(x.Upper, Math.Max(x.Upper, 0)).Lower, Enclose(x.Lower, Math.Max(x.Lower, 0)).Upper);

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value) =>
        (-Of(Operation.NormalCdf).Over(-x), Of(Operation.NormalPdf).Over(x));

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds)
    {
        Function cdf = Of(Operation.NormalCdf);
        cdf.BoundCoefficients(x, value, step, bounds);
        bounds[0] = cdf.Over(-x).Upper;
        Integrate(step, bounds);
    }

    public override double RoundingOf(double sizes, Interval x) => 2 * RelativeError(Math.Max(x.Upper, 0)) * sizes;
}
