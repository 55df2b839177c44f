using CircularInventory.Numerics;
using MathNet.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Both tails of a gamma distribution with scale 1, accurate from tiny shapes to huge ones.</summary>
/// <remarks>
/// MathNet's regularised gamma functions round an argument below about 1e-15 to 0, where a shape of 0.04 still has a quarter of
/// its mass, and their exponent loses seven digits at a shape of 1e8.
/// </remarks>
/// <param name="shape">The shape k, which is also the mean.</param>
internal readonly struct StandardGamma(double shape)
{
    private const double StirlingShape = 30;
    private const double LargeShape = 2000;
    private const int MostTerms = 2000;

    // Below this a tail nears the subnormal numbers, and is taken as 0.
    private const double LeastWeight = 1e-299;

    // A term below this share of a sum no longer changes it.
    private const double LastTerm = 1e-17;

    // Taylor coefficients in η of the first three terms of Temme's (1979) uniform expansion.
    private static readonly double[] C0 =
    [
        -0.3333333333333333,
        0.08333333333333333,
        -0.014814814814814815,
        0.0011574074074074073,
        0.0003527336860670194,
        -0.0001787551440329218,
        3.919263178522438e-05,
        -2.185448510679992e-06,
        -1.85406221071516e-06,
        8.296711340953087e-07,
        -1.7665952736826078e-07,
        6.707853543401498e-09,
        1.0261809784240309e-08,
        -4.382036018453353e-09,
        9.14769958223679e-10,
        -2.5514193994946248e-11,
    ];

    private static readonly double[] C1 =
    [
        -0.001851851851851852,
        -0.003472222222222222,
        0.0026455026455026454,
        -0.0009902263374485596,
        0.00020576131687242798,
        -4.018775720164609e-07,
        -1.8098550334489977e-05,
        7.64916091608111e-06,
        -1.6120900894563446e-06,
        4.647127802807434e-09,
    ];

    private static readonly double[] C2 =
    [
        0.004133597883597883,
        -0.0026813271604938273,
        0.0007716049382716049,
        2.0093878600823047e-06,
        -0.0001073665322636516,
    ];

    // ln Γ(k), or for a larger shape what Stirling's formula leaves of it.
    private readonly double logGamma = shape < StirlingShape ? SpecialFunctions.GammaLn(shape) : StirlingError(shape);

    /// <summary>P(X ≤ x), P(X > x), and x times the density.</summary>
    /// <param name="ratio">x/k, above 0.</param>
    /// <param name="excess">x/k − 1, which the caller can compute without cancellation.</param>
    public (double Lower, double Upper, double Weight) At(double ratio, double excess)
    {
        double x = shape * ratio;
        double deviance = shape < StirlingShape ? 0 : Deviance(ratio, excess);
        double weight =
            shape < StirlingShape
                ? Math.Exp(shape * Math.Log(x) - x - logGamma)
                : Math.Exp(-shape * deviance - logGamma) * Math.Sqrt(shape / Math.Tau);
        if (!(weight > LeastWeight))
            return excess < 0 ? (0, 1, 0) : (1, 0, 0);

        if (shape >= LargeShape)
        {
            double nearer = UniformTail(shape, Math.CopySign(Math.Sqrt(2 * deviance), excess));
            return excess < 0 ? (nearer, 1 - nearer, weight) : (1 - nearer, nearer, weight);
        }

        if (x < shape + 1)
        {
            double lower = Math.Min(1, weight * Series(shape, x));
            return (lower, 1 - lower, weight);
        }

        double upper = weight * ContinuedFraction(shape, x);
        return (1 - upper, upper, weight);
    }

    // excess − ln(ratio), by the series of atanh where the two nearly cancel.
    private static double Deviance(double ratio, double excess)
    {
        if (Math.Abs(excess) > 0.25)
            return excess - Math.Log(ratio);

        double t = excess / (2 + excess);
        double sum = 0;
        for (int n = 23; n >= 3; n -= 2)
            sum = (sum + 1.0 / n) * t * t;
        return t * (excess - 2 * sum);
    }

    private static double StirlingError(double shape)
    {
        double s = 1 / (shape * shape);
        return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s / 1680))) / shape;
    }

    private static double UniformTail(double shape, double eta)
    {
        double root = Math.Sqrt(shape);
        double tail = StandardNormal.Tail<OneLane>(eta * root, out OneLane density).Value;
        double correction = Polynomial.Evaluate(eta, C0) + (Polynomial.Evaluate(eta, C1) + Polynomial.Evaluate(eta, C2) / shape) / shape;
        return tail + (eta < 0 ? -1 : 1) * density.Value * correction / root;
    }

    private static double Series(double shape, double x)
    {
        double term = 1 / shape;
        double sum = term;

        // Two terms share a division.
        for (double n = 1; n < MostTerms && term > sum * LastTerm; n += 2)
        {
            double ratio = x / ((shape + n) * (shape + n + 1));
            sum += term * ratio * (shape + n + 1 + x);
            term *= ratio * x;
        }

        return sum;
    }

    // Legendre's fraction, as the sum of the changes between its convergents, so that no step waits for a division as in Lentz's method.
    // No denominator vanishes for x ≥ shape + 1, and with each level divided by its own b they stay far from overflow.
    private static double ContinuedFraction(double shape, double x)
    {
        double b = x + 1 - shape;
        double sum = 1 / b;
        double term = sum;
        double determinant = sum;
        double before = 1;
        double denominator = 1;
        for (double n = 1; n < MostTerms && Math.Abs(term) > sum * LastTerm; n++)
        {
            double a = n * (shape - n) / (b * (b + 2));
            b += 2;
            (before, denominator) = (denominator, denominator + a * before);
            determinant *= -a;
            term = determinant / (before * denominator);
            sum += term;
        }

        return sum;
    }
}
