using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Functions of one <see cref="Affine"/> form, whose values are known to lie in a range.</summary>
/// <remarks>A function that is convex or concave on the range lies between a tangent and the chord.</remarks>
internal static class AffineFunctions
{
    [MethodImpl(Compile.Hot)]
    public static Affine Of(Function function, in Affine a, Interval range)
    {
        range = range.Intersect(function.Domain);
        if (!range.IsFinite)
            return Affine.Unknown;

        double touch = range.Middle;
        var (value, slope, _) = function.JetAt(touch);
        if (function.BendsOneWay(range))
            return Chord(a, range, function.At(range.Lower), function.At(range.Upper), touch, new(value, slope), function);

        // Across an inflection, by the remainder of Taylor's theorem about the middle.
        Interval values = function.Over(range);
        Interval distance = function.DerivativesOver(range, values).Curvature * (range - touch).Square() * 0.5;
        double rounding = function.RoundingOf(2 * values.Size + Math.Abs(slope) * range.Width + distance.Size, range);
        return a.Along(touch, new(value, slope), distance, rounding + Interval.Tiny * range.Width);
    }

    /// <summary>A power that varies, of a positive base.</summary>
    public static Affine Power(in Affine a, Interval range, in Affine power, Interval powers) =>
        Of(Function.Of(Operation.Exp), power * Of(Function.Of(Operation.Ln), a, range), powers * range.Log());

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

        double error = Function.RuntimeError;
        if (isRounded)
            error += Tolerances.Rounding * Math.Abs(power) * Math.Max(Math.Abs(Math.Log(range.Lower)), Math.Abs(Math.Log(range.Upper)));
        double touch = range.Middle;
        double value = Math.Pow(touch, power);
        var tangent = new Tangent(value, touch == 0 ? 0 : power * value / touch);
        return Chord(a, range, Math.Pow(range.Lower, power), Math.Pow(range.Upper, power), touch, tangent, error: error);
    }

    [MethodImpl(Compile.Hot)]
    private static Affine Chord(
        in Affine a,
        Interval range,
        double atLower,
        double atUpper,
        double touch,
        Tangent tangent,
        Function? function = null,
        double error = Function.RuntimeError
    )
    {
        var (value, slope) = tangent;
        double offLower = atLower - value - slope * (range.Lower - touch);
        double offUpper = atUpper - value - slope * (range.Upper - touch);
        var distance = new Interval(Math.Min(0, Math.Min(offLower, offUpper)), Math.Max(0, Math.Max(offLower, offUpper)));

        // A slope that underflows has an absolute error.
        double terms = Math.Abs(atLower) + Math.Abs(atUpper) + Math.Abs(value) + Math.Abs(slope) * range.Width;
        return a.Along(touch, tangent, distance, (function?.RoundingOf(terms, range) ?? error * terms) + Interval.Tiny * range.Width);
    }
}
