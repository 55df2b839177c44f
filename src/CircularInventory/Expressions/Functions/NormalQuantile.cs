using CircularInventory.Numerics;
using MathNet.Numerics;

namespace CircularInventory.Expressions;

/// <summary>The z below which the standard normal has some probability.</summary>
internal sealed class NormalQuantile : Function
{
    /// <summary>The error of z is below (1 + |z|) times this: that of the tail's logarithm, times Mills' ratio.</summary>
    public const double ErrorUnit = 32 * Tolerances.Epsilon;

    // The least positive double has a smaller |z| than this.
    private const double Furthest = 39;

    public override Interval Domain => new(0, 1);

    public override bool IsDefinedOn(Interval x) => x.Lower > 0 && x.Upper < 1;

    // MathNet states no error, so two of Newton's steps on the tail's logarithm tie its answer to a ratio whose error is known.
    public override double At(double x)
    {
        if (!(x > 0 && x < 1))
            return double.NaN;
        if (x == 0.5)
            return 0;

        double tail = Math.Min(x, 1 - x);
        double z = Math.Min(Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * tail), Furthest);
        for (int step = 0; step < 2; step++)
        {
            double mills = StandardNormal.MillsRatio<OneLane>(z).Value;
            z += mills * (Math.Log(mills * Constants.InvSqrt2Pi) - z * z / 2 - Math.Log(tail));
        }

        return x < 0.5 ? -z : z;
    }

    public override Jet JetAt(double x)
    {
        double z = At(x);
        double slope = Constants.Sqrt2Pi * Math.Exp(z * z / 2);
        return new(z, slope, z * slope * slope);
    }

    public override Interval Over(Interval x)
    {
        if (x.Upper <= 0 || x.Lower >= 1)
            return Interval.Empty;
        double least = x.Lower > 0 ? Enclose(x.Lower).Lower : double.NegativeInfinity;
        return new(least, x.Upper < 1 ? Enclose(x.Upper).Upper : double.PositiveInfinity);
    }

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value)
    {
        Interval slope = 1 / Of(Operation.NormalPdf).Over(value);
        return (slope, value * slope.Square());
    }

    // From z″ = z·z′², in which every term grows with |z|.
    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds)
    {
        Span<double> squares = stackalloc double[bounds.Length];
        (bounds[0], bounds[1]) = (value.Size, step * DerivativesOver(x, value).Slope.Upper);
        for (int k = 0; k + 2 < bounds.Length; k++)
        {
            (squares[k], bounds[k + 2]) = (0, 0);
            for (int j = 0; j <= k; j++)
                squares[k] += (j + 1) * bounds[j + 1] * (k - j + 1) * bounds[k - j + 1];
            for (int j = 0; j <= k; j++)
                bounds[k + 2] += bounds[j] * squares[k - j] / ((k + 1) * (k + 2));
        }
    }

    public override bool BendsOneWay(Interval x) => !x.Contains(0.5);

    // The slope's relative error is |z| times the error of z.
    public override double RoundingOf(double sizes, Interval x) => 4 * ErrorUnit * (1 + Over(x).Square().Upper) * (1 + sizes);

    public override Interval Inverse(Interval value) => Of(Operation.NormalCdf).Over(value);

    private Interval Enclose(double x)
    {
        double z = At(x);
        return z + new Interval(-ErrorUnit, ErrorUnit) * (z == 0 ? 0 : 1 + Math.Abs(z));
    }
}
