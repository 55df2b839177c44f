using System.Runtime.CompilerServices;
using static System.Numerics.Vector;

namespace CircularInventory.Numerics;

/// <summary>A vector of intervals, each as a centre and a radius: midpoint–radius, or ball, arithmetic (Rump, 1999).</summary>
/// <remarks>
/// Every operation adds the centre's rounding error to the radius. A radius is built from sums and products of non-negative
/// numbers, so its own rounding error stays relative, and <see cref="Reach"/> covers thousands of operations at once.
/// Unlike end points, this form needs no minimum or maximum to multiply, and an overflow spreads as NaN, which fails every
/// comparison and so proves nothing.
/// </remarks>
internal readonly struct Ball(LaneVector centre, LaneVector radius)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly LaneVector Centre = centre;
    public readonly LaneVector Radius = radius;

    public LaneVector Lower
    {
        [MethodImpl(Inline)]
        get => Centre - Reach;
    }

    public LaneVector Upper
    {
        [MethodImpl(Inline)]
        get => Centre + Reach;
    }

    /// <summary>The largest absolute value, for use in a radius.</summary>
    public LaneVector Size
    {
        [MethodImpl(Inline)]
        get => Abs(Centre) + Radius;
    }

    // A term of a sum is rounded at most four times on its way there, fused or not.
    private LaneVector PaddedRadius
    {
        [MethodImpl(Inline)]
        get => MultiplyAddEstimate(Abs(Centre), Create(2 * Tolerances.Epsilon), Radius);
    }

    private LaneVector Reach
    {
        [MethodImpl(Inline)]
        get => MultiplyAddEstimate(Abs(Centre), Create(Tolerances.Epsilon), Radius * (1 + Tolerances.Accumulated));
    }

    [MethodImpl(Inline)]
    public static Ball Exactly(double value) => new(Create(value), LaneVector.Zero);

    /// <summary>The interval between two exact ends, in either order.</summary>
    [MethodImpl(Inline)]
    public static Ball Between(LaneVector a, LaneVector b) => Rounded((a + b) * 0.5, Abs(b - a) * 0.5);

    /// <summary>The interval between two ends that each carry a relative error of up to <paramref name="error"/>.</summary>
    [MethodImpl(Inline)]
    public static Ball Between(LaneVector a, LaneVector b, LaneVector error) =>
        Rounded((a + b) * 0.5, MultiplyAddEstimate(Abs(a) + Abs(b), error, Abs(b - a) * 0.5));

    [MethodImpl(Inline)]
    public static Ball operator +(in Ball a, in Ball b) => Rounded(a.Centre + b.Centre, a.Radius + b.Radius);

    [MethodImpl(Inline)]
    public static Ball operator -(in Ball a, in Ball b) => Rounded(a.Centre - b.Centre, a.Radius + b.Radius);

    [MethodImpl(Inline)]
    public static Ball operator -(in Ball a) => new(-a.Centre, a.Radius);

    [MethodImpl(Inline)]
    public static Ball operator *(in Ball a, in Ball b) =>
        Rounded(a.Centre * b.Centre, MultiplyAddEstimate(Abs(a.Centre), b.Radius, a.Radius * b.Size));

    /// <summary>A product with a constant. Half of the rounding allowance is spare, so the constant may itself be rounded once.</summary>
    [MethodImpl(Inline)]
    public static Ball operator *(double a, in Ball b) => Rounded(b.Centre * a, b.Radius * Math.Abs(a));

    /// <summary>a·b as the first term of a sum, which up to three calls of <see cref="PlusProduct"/> continue.</summary>
    [MethodImpl(Inline)]
    public static Ball Product(in Ball a, in Ball b) =>
        new(a.Centre * b.Centre, MultiplyAddEstimate(Abs(a.Centre), b.PaddedRadius, a.Radius * b.Size));

    /// <summary>share·a + (1 − share)·b. The share's own radius counts only as far as a and b differ.</summary>
    [MethodImpl(Inline)]
    public static Ball Blend(in Ball share, in Ball a, in Ball b)
    {
        // The rest is rounded, and so is each product and their sum.
        LaneVector rest = LaneVector.One - share.Centre;
        LaneVector moved = share.Radius * (Abs(a.Centre - b.Centre) + a.Radius + b.Radius);
        return new(
            MultiplyAddEstimate(share.Centre, a.Centre, rest * b.Centre),
            MultiplyAddEstimate(Abs(share.Centre), a.PaddedRadius, MultiplyAddEstimate(Abs(rest), b.PaddedRadius, moved))
        );
    }

    /// <summary>This number as the first term of such a sum.</summary>
    [MethodImpl(Inline)]
    public Ball AsFirstTerm() => new(Centre, PaddedRadius);

    /// <summary>The sum so far, plus a·b. Each term allows for all its own roundings, which saves steps.</summary>
    [MethodImpl(Inline)]
    public Ball PlusProduct(in Ball a, in Ball b) =>
        new(
            MultiplyAddEstimate(a.Centre, b.Centre, Centre),
            MultiplyAddEstimate(Abs(a.Centre), b.PaddedRadius, MultiplyAddEstimate(a.Radius, b.Size, Radius))
        );

    [MethodImpl(Inline)]
    public Ball Doubled() => new(Centre + Centre, Radius + Radius);

    [MethodImpl(Inline)]
    public Ball Widened(LaneVector error) => new(Centre, Radius + error);

    [MethodImpl(Inline)]
    public Ball Square()
    {
        LaneVector size = Abs(Centre);
        LaneVector reach = Reach;
        LaneVector least = MaxNative(size - reach, LaneVector.Zero);
        LaneVector most = size + reach;
        return Between(least * least, most * most, Create(Tolerances.Epsilon));
    }

    /// <summary>1/x, or NaN where the interval is not positive.</summary>
    [MethodImpl(Inline)]
    public Ball Reciprocal()
    {
        LaneVector lower = Lower;
        lower = ConditionalSelect(GreaterThan<double>(lower, LaneVector.Zero), lower, Create(double.NaN));
        return Between(LaneVector.One / lower, LaneVector.One / Upper, Create(Tolerances.Epsilon));
    }

    [MethodImpl(Inline)]
    public Ball SqrtOfPositivePart() =>
        Between(SquareRoot(Max(Lower, LaneVector.Zero)), SquareRoot(Max(Upper, LaneVector.Zero)), Create(Tolerances.Epsilon));

    [MethodImpl(Inline)]
    private static Ball Rounded(LaneVector centre, LaneVector radius) =>
        new(centre, MultiplyAddEstimate(Abs(centre), Create(Tolerances.Epsilon), radius));
}
