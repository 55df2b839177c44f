using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>A function of the mean of a Poisson variable X, for one whole count k.</summary>
/// <remarks>Each tail is summed from k away from the mean, where all terms are positive and fall.</remarks>
internal abstract class PoissonFunction : Function
{
    /// <summary>A tail takes about nine terms for each unit of the mean's root, which this keeps below a millisecond.</summary>
    public const double LargestMean = 1e8;

    // From this count on, the five terms of Stirling's series leave less than one rounding.
    private const int LeastForStirling = 16;

    // The terms after one of this share add less than one rounding.
    private const double Negligible = 1e-20;

    public override Interval Domain => new(0, LargestMean);

    /// <summary>The exponent of a probability is below 750, and it magnifies a rounding of the mean by up to 40 of its roots.</summary>
    public static double RelativeError(double mean) => 8 * Tolerances.Epsilon * (1000 + 40 * Math.Sqrt(mean));

    public override double RoundingOf(double sizes, Interval x) => 2 * RelativeError(x.Upper) * sizes;

    public override Interval Over(Interval x)
    {
        x = x.Intersect(Domain);
        return x.IsEmpty ? Interval.Empty : Enclose(At(x.Lower), x.Lower).Hull(Enclose(At(x.Upper), x.Upper));
    }

    /// <summary>The coefficients of any P(X ≤ k), whose j + 1-th derivative is a j-th difference of the probabilities.</summary>
    /// <remarks>By Fourier's inversion that is at most the greatest of sʲ·exp(−mean·s²/2) for s up to 2.</remarks>
    protected static void BoundCdf(double leastMean, double step, Span<double> bounds)
    {
        BoundAlike(1, step, bounds);
        for (int j = 1; j + 1 < bounds.Length; j++)
            bounds[j + 1] *= Math.Pow(Math.Min(4, j / (Math.E * Math.Abs(leastMean))), j / 2.0);
    }

    /// <summary>P(X = k), in the saddle-point form of Loader (2000), in which no large terms cancel.</summary>
    protected static double Mass(double k, double mean)
    {
        if (k < 0 || mean == 0 || k > 2 * LargestMean)
            return k == 0 ? 1 : 0;
        if (k < LeastForStirling)
            return Math.Exp(k * Math.Log(mean) - mean) / MathNet.Numerics.SpecialFunctions.Factorial((int)k);

        double s = 1 / (k * k);
        double stirling = (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / k;
        double z = Math.Log(Math.Max(mean / k, Interval.Tiny));
        return Math.Exp(-stirling - k * z * z * ExpRemainder.At(z, 2)) / Math.Sqrt(2 * Math.PI * k);
    }

    /// <summary>P(X = k) over a range of means. It peaks where the mean is k.</summary>
    protected Interval MassOver(double k, Interval means)
    {
        var (least, most) = means.Intersect(Domain);
        double peak = Math.Clamp(k, least, most);
        return Enclose(Mass(k, least), least).Hull(Enclose(Mass(k, most), most)).Hull(Enclose(Mass(k, peak), peak));
    }

    /// <summary>P(X ≤ k), P(X &gt; k) and E[(X − k)⁺].</summary>
    protected (double Below, double Above, double Loss) Tails(double k, double mean)
    {
        if (!Domain.Contains(mean) || double.IsNaN(k))
            return (double.NaN, double.NaN, double.NaN);

        bool isUpper = k + 1 > mean && k >= 0;
        double j = isUpper ? k + 1 : k;
        var (mass, distance) = (0.0, 0.0);
        for (double term = Mass(j, mean); term > Negligible * mass; j += isUpper ? 1 : -1)
        {
            mass += term;
            distance += Math.Abs(j - k) * term;
            term *= isUpper ? mean / (j + 1) : j / mean;
        }

        return isUpper ? (1 - mass, mass, distance) : (mass, 1 - mass, mean - k + distance);
    }

    private static Interval Enclose(double value, double mean) => Interval.AroundPositive(value, RelativeError(mean));
}

/// <summary>P(X ≤ k).</summary>
internal sealed class PoissonCdf(double k) : PoissonFunction
{
    public override double At(double x) => Tails(k, x).Below;

    public override Jet JetAt(double x) => new(At(x), -Mass(k, x), Mass(k, x) - Mass(k - 1, x));

    public override Interval Over(Interval x) => base.Over(x).Intersect(new(0, 1));

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value) =>
        (-MassOver(k, x), MassOver(k, x) - MassOver(k - 1, x));

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds) => BoundCdf(x.Lower, step, bounds);

    public override bool BendsOneWay(Interval x) => k <= x.Lower || k >= x.Upper;
}

/// <summary>E[(X − k)⁺].</summary>
internal sealed class PoissonLoss(double k) : PoissonFunction
{
    public override double At(double x) => Tails(k, x).Loss;

    public override Jet JetAt(double x)
    {
        var (_, above, loss) = Tails(k, x);
        return new(loss, above + Mass(k, x), Mass(k - 1, x));
    }

    public override (Interval Slope, Interval Curvature) DerivativesOver(Interval x, Interval value) =>
        (1 - new PoissonCdf(k - 1).Over(x), MassOver(k - 1, x));

    public override void BoundCoefficients(Interval x, Interval value, double step, Span<double> bounds)
    {
        BoundCdf(x.Lower, step, bounds);
        Integrate(step, bounds);
    }
}
