using System.Runtime.Intrinsics;
using CircularInventory.Expressions;
using CircularInventory.Numerics;
using static System.Runtime.Intrinsics.Vector256;
using Four = System.Runtime.Intrinsics.Vector256<double>;

namespace CircularInventory.Formulas;

/// <summary>A value over a box, as a straight-line function of unknowns between −1 and 1, give or take an error.</summary>
/// <remarks>
/// Affine arithmetic (Comba and Stolfi, 1993), with all errors gathered in one term (Messine, 2002).
/// Four unknowns place a point in the box, and four more stand for the depths of kinks. Terms that cancel in a formula cancel here
/// too, so the error shrinks with the square of the box. It includes all rounding. An overflow leaves a form that is not finite.
/// </remarks>
internal readonly struct Affine
{
    /// <summary>The number of unknowns of each kind.</summary>
    public const int Width = 4;

    public readonly Four Slopes;
    public readonly Four KinkSlopes;

    /// <summary>The branching scores: how much of the error each side of the box causes. No bound depends on them.</summary>
    public readonly Four Scores;

    /// <summary>The sides of the box that its kinks come from, as shares.</summary>
    public readonly Four KinkShares;

    public readonly double Centre;
    public readonly double Error;

    /// <summary>How far the value can be from the centre.</summary>
    public readonly double Radius;

    private Affine(double centre, Four slopes, Four kinkSlopes, double error, Four scores, Four kinkShares)
    {
        double reach = Sum(Abs(slopes) + Abs(kinkSlopes));
        (Centre, Slopes, KinkSlopes, Scores, KinkShares) = (centre, slopes, kinkSlopes, scores, kinkShares);
        Error = error + Tolerances.Rounding * (Math.Abs(centre) + reach + error) + Interval.Tiny;
        Radius = (reach + Error) * (1 + Tolerances.Rounding) + Tolerances.Epsilon * Math.Abs(centre);
    }

    public bool IsFinite => double.IsFinite(Radius);

    public Interval Range => IsFinite ? new(Centre - Radius, Centre + Radius) : Interval.Whole;

    /// <summary>What each side of the box adds to the part that is no straight line in the box's own unknowns.</summary>
    public Four Nonlinearity => Scores + KinkShares * Sum(Abs(KinkSlopes));

    /// <summary>What each side of the box adds to the radius.</summary>
    public Four Spread => Abs(Slopes) + Nonlinearity;

    /// <summary>The slope in one unknown, counting those of the box first.</summary>
    public double this[int unknown] => unknown < Width ? Slopes[unknown] : KinkSlopes[unknown - Width];

    public static implicit operator Affine(double constant) => new(constant, default, default, 0, default, default);

    public static Affine operator +(in Affine a, in Affine b) =>
        new(a.Centre + b.Centre, a.Slopes + b.Slopes, a.KinkSlopes + b.KinkSlopes, a.Error + b.Error, a.Scores + b.Scores, Kinks(a, b));

    public static Affine operator -(in Affine a, in Affine b) =>
        new(a.Centre - b.Centre, a.Slopes - b.Slopes, a.KinkSlopes - b.KinkSlopes, a.Error + b.Error, a.Scores + b.Scores, Kinks(a, b));

    public static Affine operator *(double a, in Affine b) =>
        new(a * b.Centre, a * b.Slopes, a * b.KinkSlopes, Math.Abs(a) * b.Error, Math.Abs(a) * b.Scores, b.KinkShares);

    public static Affine operator *(in Affine a, in Affine b)
    {
        // The square of an unknown is never negative, which halves its share of the error.
        Four squares = a.Slopes * b.Slopes * 0.5;
        double sizeA = Math.Abs(a.Centre);
        double sizeB = Math.Abs(b.Centre);
        double rounding = Tolerances.Rounding * (sizeA + a.Radius) * (sizeB + b.Radius);
        return new(
            a.Centre * b.Centre + Sum(squares),
            a.Centre * b.Slopes + b.Centre * a.Slopes,
            a.Centre * b.KinkSlopes + b.Centre * a.KinkSlopes,
            sizeA * b.Error + sizeB * a.Error + (a.Radius * b.Radius - Sum(Abs(squares))) + rounding,
            sizeA * b.Scores + sizeB * a.Scores + (a.Radius * b.Spread + b.Radius * a.Spread) * 0.5,
            Kinks(a, b)
        );
    }

    /// <summary>One side of the box.</summary>
    public static Affine Variable(int index, Interval side) =>
        new(side.Middle, Four.Zero.WithElement(index, side.Width / 2), default, 0, default, default);

    /// <summary>A value of which only the range is known.</summary>
    public static Affine Within(Interval range, Four causes) =>
        range.IsFinite
            ? new(range.Middle, default, default, range.Width / 2, Shares(causes) * (range.Width / 2), default)
            : new(0, default, default, double.PositiveInfinity, Shares(causes), default);

    /// <summary>A value from −depth to 0 that has an unknown of its own.</summary>
    public static Affine Kink(int index, double depth, Four causes) =>
        new(-depth / 2, default, Four.Zero.WithElement(index, depth / 2), 0, default, Shares(causes));

    /// <summary>The same proportions with a sum of 1, or zeros if there are none.</summary>
    public static Four Shares(Four amounts) => Sum(amounts) is > 0 and < double.PositiveInfinity and var sum ? amounts / sum : default;

    /// <summary>A function of this value that is convex or concave on its range, and so stays on one side of a tangent.</summary>
    /// <param name="range">The range.</param>
    /// <param name="atLower">The function at its lower end.</param>
    /// <param name="atUpper">The function at its upper end.</param>
    /// <param name="touch">Any point of the range.</param>
    /// <param name="tangent">The function and its slope there.</param>
    public Affine Through(Interval range, double atLower, double atUpper, double touch, Tangent tangent)
    {
        var (value, slope) = tangent;
        double offLower = atLower - value - slope * (range.Lower - touch);
        double offUpper = atUpper - value - slope * (range.Upper - touch);
        double least = Math.Min(0, Math.Min(offLower, offUpper));
        double most = Math.Max(0, Math.Max(offLower, offUpper));
        double steepness = Math.Abs(slope);
        double terms = Math.Abs(atLower) + Math.Abs(atUpper) + Math.Abs(value) + steepness * (range.Width + Math.Abs(Centre - touch));
        return new(
            value + slope * (Centre - touch) + (least + most) / 2,
            slope * Slopes,
            slope * KinkSlopes,
            steepness * Error + (most - least) / 2 + 2 * Tolerances.Rounding * terms,
            steepness * Scores + Shares(Spread) * ((most - least) / 2),
            KinkShares
        );
    }

    private static Four Kinks(in Affine a, in Affine b) => MaxNative(a.KinkShares, b.KinkShares);
}
