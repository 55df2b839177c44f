using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>A value over a box, as a straight-line function of unknowns between −1 and 1, give or take an error.</summary>
/// <remarks>
/// Affine arithmetic (Comba and Stolfi, 1993), with all errors gathered in one term (Messine, 2002). The first unknowns place a point
/// in the box, and the others stand for the depths of kinks. Terms that cancel in a formula cancel here too, so the error shrinks with
/// the square of the box. It includes all rounding. An overflow leaves a form that is not finite.
/// </remarks>
internal readonly struct Affine
{
    public readonly PerUnknown Slopes;

    /// <summary>The branching scores: how much of the error each unknown causes. They leave out rounding, and no bound uses them.</summary>
    public readonly PerUnknown Scores;

    public readonly double Centre;
    public readonly double Error;

    /// <summary>How far the value can be from the centre.</summary>
    public readonly double Radius;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Affine(double centre, in PerUnknown slopes, double error, in PerUnknown scores)
    {
        double reach = slopes.Abs().Sum;
        Centre = centre;
        Slopes = slopes;
        Scores = scores;
        Error = error + Tolerances.Rounding * (Math.Abs(centre) + reach + error) + Interval.Tiny;
        Radius = (reach + Error) * (1 + Tolerances.Rounding) + Tolerances.Epsilon * Math.Abs(centre);
    }

    /// <summary>A form that says nothing.</summary>
    public static Affine Unknown => new(0, default, double.PositiveInfinity, default);

    public bool IsFinite => double.IsFinite(Radius);

    public Interval Range => IsFinite ? new(Centre - Radius, Centre + Radius) : Interval.Whole;

    /// <summary>What each unknown adds to the radius.</summary>
    public PerUnknown Spread
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Slopes.Abs() + Scores;
    }

    [MethodImpl(Compile.Hot)]
    public static Affine operator +(in Affine a, double b) => new(a.Centre + b, a.Slopes, a.Error, a.Scores);

    [MethodImpl(Compile.Hot)]
    public static Affine operator +(in Affine a, in Affine b) =>
        new(a.Centre + b.Centre, a.Slopes + b.Slopes, a.Error + b.Error, a.Scores + b.Scores);

    [MethodImpl(Compile.Hot)]
    public static Affine operator -(in Affine a, in Affine b) =>
        new(a.Centre - b.Centre, a.Slopes - b.Slopes, a.Error + b.Error, a.Scores + b.Scores);

    /// <summary>A multiple. Half of the allowance for rounding is spare, so the factor may itself be rounded.</summary>
    [MethodImpl(Compile.Hot)]
    public static Affine operator *(double a, in Affine b) =>
        new(a * b.Centre, a * b.Slopes, Math.Abs(a) * b.Error, Math.Abs(a) * b.Scores);

    [MethodImpl(Compile.Hot)]
    public static Affine operator *(in Affine a, in Affine b)
    {
        // The square of an unknown is never negative, which halves its share of the error.
        PerUnknown squares = a.Slopes * b.Slopes;
        double sizeA = Math.Abs(a.Centre);
        double sizeB = Math.Abs(b.Centre);
        double rounding = Tolerances.Rounding * (sizeA + a.Radius) * (sizeB + b.Radius);
        return new(
            a.Centre * b.Centre + squares.Sum / 2,
            a.Centre * b.Slopes + b.Centre * a.Slopes,
            sizeA * b.Error + sizeB * a.Error + (a.Radius * b.Radius - squares.Abs().Sum / 2) + rounding,
            sizeA * b.Scores + sizeB * a.Scores + a.Radius / 2 * b.Spread + b.Radius / 2 * a.Spread
        );
    }

    /// <summary>A value that runs over a range as one unknown does.</summary>
    [MethodImpl(Compile.Hot)]
    public static Affine Variable(int unknown, Interval range) => new(range.Middle, PerUnknown.Only(unknown, range.Width / 2), 0, default);

    /// <summary>A straight line, with scores for whatever it stands above.</summary>
    public static Affine Line(double centre, in PerUnknown slopes, in PerUnknown scores) => new(centre, slopes, 0, scores);

    /// <summary>A value of which only the range is known.</summary>
    [MethodImpl(Compile.Hot)]
    public static Affine Within(Interval range, in PerUnknown causes) =>
        range.IsFinite
            ? new(range.Middle, default, range.Width / 2, range.Width / 2 * causes.Shares())
            : new(0, default, double.PositiveInfinity, causes.Shares());

    /// <summary>The slopes of the first few unknowns, and the error if the others count as error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (PerUnknown Slopes, double Error) InFirst(int unknowns)
    {
        PerUnknown kept = Slopes * PerUnknown.First(unknowns);
        return (kept, Error + (Slopes - kept).Abs().Sum);
    }

    /// <summary>A function of this value that stays within some distance of a tangent.</summary>
    /// <param name="touch">Where the tangent touches.</param>
    /// <param name="tangent">The function and its slope there.</param>
    /// <param name="distance">The range of the function less the tangent.</param>
    /// <param name="rounding">The error in those figures, and in the function as it is worked out.</param>
    [MethodImpl(Compile.Hot)]
    public Affine Along(double touch, Tangent tangent, Interval distance, double rounding)
    {
        var (value, slope) = tangent;
        double steepness = Math.Abs(slope);
        return new(
            value + slope * (Centre - touch) + distance.Middle,
            slope * Slopes,
            steepness * (Error + Tolerances.Rounding * Math.Abs(Centre - touch)) + distance.Width / 2 + rounding,
            steepness * Scores + distance.Width / 2 * Spread.Shares()
        );
    }
}
