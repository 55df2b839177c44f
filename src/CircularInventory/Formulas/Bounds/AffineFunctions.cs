using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Functions of one <see cref="Affine"/> form, whose values are known to lie in a range.</summary>
/// <remarks>A function that is convex or concave on the range lies between a tangent and the chord.</remarks>
internal static class AffineFunctions
{
    // The relative error of the runtime's exp, log and pow, and of a few operations on them.
    private const double RuntimeError = 2 * Tolerances.Rounding;

    // The greatest curvature of the normal distribution, at ±1, and of its density, at 0, both rounded up.
    private const double CdfCurvature = 0.242;
    private const double PdfCurvature = 0.399;

    [MethodImpl(Compile.Hot)]
    public static Affine Exp(in Affine a, Interval range)
    {
        double value = Math.Exp(range.Middle);
        return Chord(a, range, Math.Exp(range.Lower), Math.Exp(range.Upper), range.Middle, new(value, value));
    }

    [MethodImpl(Compile.Hot)]
    public static Affine Log(in Affine a, Interval range)
    {
        double touch = range.Middle;
        return Chord(a, range, Math.Log(range.Lower), Math.Log(range.Upper), touch, new(Math.Log(touch), 1 / touch));
    }

    [MethodImpl(Compile.Hot)]
    public static Affine Inverse(in Affine a, Interval range)
    {
        if (range.Contains(0))
            return Affine.Unknown;

        // The tangent at the geometric mean is parallel to the chord, which leaves the least error.
        double touch = Math.Clamp(range.Lower * Math.Sqrt(range.Upper / range.Lower), range.Lower, range.Upper);
        double value = 1 / touch;
        return Chord(a, range, 1 / range.Lower, 1 / range.Upper, touch, new(value, -value * value));
    }

    [MethodImpl(Compile.Hot)]
    public static Affine Square(in Affine a, Interval range)
    {
        double touch = range.Middle;
        return Chord(a, range, range.Lower * range.Lower, range.Upper * range.Upper, touch, new(touch * touch, 2 * touch));
    }

    /// <summary>A constant power, which may have been rounded.</summary>
    [MethodImpl(Compile.Hot)]
    public static Affine Power(in Affine a, Interval range, double power, bool isRounded = false)
    {
        if (!double.IsInteger(power))
            range = range with { Lower = Math.Max(range.Lower, 0) };
        bool bendsOneWay = range.Lower >= 0 || range.Upper <= 0 || (power > 0 && double.IsEvenInteger(power));
        if (!bendsOneWay)
            return Affine.Unknown;

        double error = RuntimeError;
        if (isRounded)
            error += Tolerances.Rounding * Math.Abs(power) * Math.Max(Math.Abs(Math.Log(range.Lower)), Math.Abs(Math.Log(range.Upper)));
        double touch = range.Middle;
        double value = Math.Pow(touch, power);
        var tangent = new Tangent(value, touch == 0 ? 0 : power * value / touch);
        return Chord(a, range, Math.Pow(range.Lower, power), Math.Pow(range.Upper, power), touch, tangent, error);
    }

    public static Affine Remainder(in Affine a, Interval range, int order)
    {
        double touch = range.Middle;
        double value = ExpRemainder.At(touch, order);
        var tangent = new Tangent(value, value - order * ExpRemainder.At(touch, order + 1));

        // The slope is a difference, so its error is a share of the value, and not of itself.
        double error = 2 * ExpRemainder.RelativeError * (1 + range.Width);
        return Chord(a, range, ExpRemainder.At(range.Lower, order), ExpRemainder.At(range.Upper, order), touch, tangent, error);
    }

    public static Affine NormalLoss(in Affine a, Interval range)
    {
        double touch = range.Middle;
        var tangent = new Tangent(NormalFunctions.Loss(touch), -NormalFunctions.Cdf(-touch));
        double error = 2 * NormalFunctions.RelativeError(Math.Max(range.Upper, 0));
        return Chord(a, range, NormalFunctions.Loss(range.Lower), NormalFunctions.Loss(range.Upper), touch, tangent, error);
    }

    public static Affine NormalCdf(in Affine a, Interval range)
    {
        double touch = range.Middle;
        var tangent = new Tangent(NormalFunctions.Cdf(touch), NormalFunctions.Pdf(touch));
        double error = 2 * NormalFunctions.RelativeError(Math.Min(range.Lower, 0));
        return range.Contains(0)
            ? Taylor(a, range, tangent, CdfCurvature, error)
            : Chord(a, range, NormalFunctions.Cdf(range.Lower), NormalFunctions.Cdf(range.Upper), touch, tangent, error);
    }

    public static Affine NormalPdf(in Affine a, Interval range)
    {
        double touch = range.Middle;
        double value = NormalFunctions.Pdf(touch);
        var tangent = new Tangent(value, -touch * value);
        double error = 2 * NormalFunctions.RelativeError(range.Size);
        return range.Abs().Contains(1)
            ? Taylor(a, range, tangent, PdfCurvature, error)
            : Chord(a, range, NormalFunctions.Pdf(range.Lower), NormalFunctions.Pdf(range.Upper), touch, tangent, error);
    }

    [MethodImpl(Compile.Hot)]
    private static Affine Chord(
        in Affine a,
        Interval range,
        double atLower,
        double atUpper,
        double touch,
        Tangent tangent,
        double error = RuntimeError
    )
    {
        var (value, slope) = tangent;
        double offLower = atLower - value - slope * (range.Lower - touch);
        double offUpper = atUpper - value - slope * (range.Upper - touch);
        var distance = new Interval(Math.Min(0, Math.Min(offLower, offUpper)), Math.Max(0, Math.Max(offLower, offUpper)));

        // A slope that underflows has an absolute error.
        double terms = Math.Abs(atLower) + Math.Abs(atUpper) + Math.Abs(value) + Math.Abs(slope) * range.Width;
        return a.Along(touch, tangent, distance, error * terms + Interval.Tiny * range.Width);
    }

    // Across an inflection, by the remainder of Taylor's theorem about the middle. The function and its slope are at most 1.
    private static Affine Taylor(in Affine a, Interval range, Tangent tangent, double curvature, double error)
    {
        double radius = range.Width / 2;
        double distance = curvature * radius * radius / 2;
        return a.Along(range.Middle, tangent, new(-distance, distance), error * (1 + range.Width));
    }
}
