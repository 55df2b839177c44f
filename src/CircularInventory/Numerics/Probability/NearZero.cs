using System.Numerics;

namespace CircularInventory.Numerics;

/// <summary>Functions that keep all their digits near 0, which .NET's <c>LogP1</c> and <c>ExpM1</c> do not.</summary>
internal static class NearZero
{
    // Below this size, the first two terms of a series are exact to rounding.
    private const double Tiny = 1e-9;

    /// <summary>−ln(1 − x)/x, which is 1 at 0 and infinite from 1 on.</summary>
    public static double LogRatio(double x)
    {
        if (x >= 1)
            return double.PositiveInfinity;

        // Dividing by the rounded difference cancels the error of rounding it.
        double rest = 1 - x;
        return rest == 1 ? 1 : Math.Log(rest) / (rest - 1);
    }

    /// <summary>−ln(1 − x)/x, for a real part below 1.</summary>
    public static Complex LogRatio(Complex x)
    {
        double square = x.Real * x.Real + x.Imaginary * x.Imaginary;
        if (square < Tiny * Tiny)
            return 1 + x / 2;

        double fall = 2 * x.Real - square;
        double logSize = fall < 0.5 ? -fall * LogRatio(fall) : Math.Log((1 - x.Real) * (1 - x.Real) + x.Imaginary * x.Imaginary);
        return new Complex(-logSize / 2, Math.Atan(x.Imaginary / (1 - x.Real))) * Complex.Conjugate(x) * (1 / square);
    }

    /// <summary>eˣ − 1.</summary>
    public static double ExpLessOne(double x) => Math.Abs(x) > 0.5 ? Math.Exp(x) - 1 : x / LogRatio(1 - Math.Exp(x));

    /// <summary>eˣ − 1.</summary>
    public static Complex ExpLessOne(Complex x)
    {
        // Beside a large angle, the real part's own digits do not matter.
        double growth = Math.Abs(x.Imaginary) is > 0.1 and < 3 ? Math.Exp(x.Real) - 1 : ExpLessOne(x.Real);
        var (sin, cos) = Math.SinCos(x.Imaginary);
        return new(growth * cos + CosLessOne(cos, sin), (growth + 1) * sin);
    }

    /// <summary>(eˣ − 1)/x, which is 1 at 0.</summary>
    public static Complex ExpRatio(Complex x)
    {
        double square = x.Real * x.Real + x.Imaginary * x.Imaginary;
        return square < Tiny * Tiny ? 1 + x / 2 : ExpLessOne(x) * Complex.Conjugate(x) * (1 / square);
    }

    /// <summary>An angle's cosine less 1.</summary>
    public static double CosLessOne(double cos, double sin) => cos > 0 ? -sin * sin / (1 + cos) : cos - 1;
}
