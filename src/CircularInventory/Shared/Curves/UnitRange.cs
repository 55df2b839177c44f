using System.Numerics;
using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Curves;

/// <summary>What the curve families share to enclose themselves on [0, 1].</summary>
internal static class UnitRange
{
    // Below this, exp nears the subnormal numbers, where products are slow and lose their relative accuracy.
    private const double LeastExponent = -300;
    private const double ExpOfLeast = 6e-131;

    /// <summary>A bound on what <see cref="Exp"/> drops, which enclosures add to their radius.</summary>
    public static LaneVector Flushed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector.Create(ExpOfLeast);
    }

    // Outward rounding can take a piece just beyond [0, 1], where a curve may be undefined.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AllLanes Lower(in Ball x) => new(Vector.MaxNative(x.Lower, LaneVector.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AllLanes Upper(in Ball x) => new(Vector.MinNative(x.Upper, LaneVector.One));

    /// <summary>exp(t), with anything below exp(−300) taken as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T t)
        where T : struct, ILaneNumber<T>
    {
        T excess = t - LeastExponent;
        return T.IfNegative(excess, 0, T.Exp(T.IfNegative(excess, 0, t)));
    }

    /// <summary>The relative error of exp at an argument of this size that was rounded twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneVector ExpError(AllLanes t) =>
        (Vector.MinNative(Vector.Abs(t.Vector), Vector.Create(-LeastExponent)) + Vector.Create(5.0)) * Tolerances.Epsilon;
}
