using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

internal sealed class SquareRoot : Function
{
    // At 0 the slope is infinite. A huge finite one keeps its sign through later sums, where ∞ − ∞ would lose it.
    private const double LeastRoot = 1e-60;

    public override Interval Domain => Interval.NotNegative;

    public override double At(double x) => Math.Sqrt(x);

    public override Jet JetAt(double x)
    {
        double root = Math.Sqrt(Math.Max(x, 0));
        double finite = 0.5 / Math.Max(root, LeastRoot);
        return new(root, root > 0 ? 0.5 / root : finite, -2 * finite * finite * finite);
    }

    public override Interval Over(Interval x) => x.Sqrt();

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value)
    {
        Interval slope = (0.5 / value).OrWhole();
        return (slope, -2 * slope * slope.Square());
    }

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds) =>
        Majorant.BoundPower(x, 0.5, step, bounds);

    public override Interval Inverse(Interval value) => value.Intersect(Interval.NotNegative).Square();
}

internal sealed class Exponential : Function
{
    public override bool IsPositive => true;

    public override double At(double x) => Math.Exp(x);

    public override Jet JetAt(double x)
    {
        double value = Math.Exp(x);
        return new(value, value, value);
    }

    public override Interval Over(Interval x) => x.Exp();

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value) => (value, value);

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds) =>
        BoundAlike(value.Upper, step, bounds);

    public override Interval Inverse(Interval value) => value.Log();
}

/// <summary>exp(x) − 1, with all its digits near 0.</summary>
internal sealed class ExpLessOne : Function
{
    private const double RelativeError = 2 * RuntimeError;

    // Kahan's formula, in which the rounding of the exponential cancels.
    public override double At(double x)
    {
        double exp = Math.Exp(x);
        return exp == 1 ? x : (exp - 1) * (Math.Abs(x) < 1 ? x / Math.Log(exp) : 1);
    }

    public override Jet JetAt(double x) => Of(Operation.Exp).JetAt(x) with { Value = At(x) };

    public override Interval Over(Interval x) =>
        new Interval(Math.Min(At(x.Lower), double.MaxValue), At(x.Upper)) * new Interval(1 - RelativeError, 1 + RelativeError);

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value) => (x.Exp(), x.Exp());

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds) =>
        BoundAlike(x.Exp().Upper, step, bounds);

    public override double RoundingOf(double sizes, Interval x) => 2 * RelativeError * sizes;
}

internal sealed class Logarithm : Function
{
    public override Interval Domain => Interval.NotNegative;

    public override bool IsDefinedOn(Interval x) => x.Lower > 0;

    public override double At(double x) => x == 0 ? double.NaN : Math.Log(x);

    public override Jet JetAt(double x) => new(Math.Log(x), 1 / x, -1 / (x * x));

    public override Interval Over(Interval x) => x.Log();

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value)
    {
        Interval inverse = (1 / x).OrWhole();
        return (inverse, -inverse.Square());
    }

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds)
    {
        double power = 1;
        for (int k = 1; k < bounds.Length; k++)
            bounds[k] = (power *= step / x.Lower) / k;
    }

    public override Interval Inverse(Interval value) => value.Exp();
}

/// <summary>The sine or the cosine.</summary>
internal sealed class Sinusoid(bool isCosine) : Function
{
    // Less than half a period, so that a range this short holds one peak or trough at most.
    private const double OneTurn = 3;

    // From here on, the runtime is not trusted to reduce an argument exactly.
    private const double LargestAngle = 1e9;

    public override double At(double x) => isCosine ? Math.Cos(x) : Math.Sin(x);

    public override Jet JetAt(double x) => new(At(x), SlopeAt(x), -At(x));

    public override Interval Over(Interval x)
    {
        var all = new Interval(-1, 1);
        if (!(x.Width < 2 * Math.PI && x.Size < LargestAngle))
            return all;
        if (x.Width > OneTurn)
            return Over(x with { Upper = x.Middle }).Hull(Over(x with { Lower = x.Middle }));

        Interval result = Interval.Around(At(x.Lower), Tolerances.Rounding).Hull(Interval.Around(At(x.Upper), Tolerances.Rounding));
        double first = SlopeAt(x.Lower);
        return (Math.Sign(first) * Math.Sign(SlopeAt(x.Upper)) < 0 ? result.Hull(Math.Sign(first)) : result).Intersect(all);
    }

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value) =>
        (isCosine ? -Of(Operation.Sin).Over(x) : Of(Operation.Cos).Over(x), -value);

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds) => BoundAlike(1, step, bounds);

    public override bool BendsOneWay(Interval x) => Over(x) is { Lower: >= 0 } or { Upper: <= 0 };

    public override double RoundingOf(double sizes, Interval x) => x.Size < LargestAngle ? RuntimeError * sizes : double.PositiveInfinity;

    private double SlopeAt(double x) => isCosine ? -Math.Sin(x) : Math.Cos(x);
}
