using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>Where a value stands against a limit.</summary>
internal enum Side : byte
{
    Below,
    On,
    Above,
}

/// <summary>The values that count as being on a limit. This is the one place where that is decided.</summary>
/// <remarks>
/// A search cuts its range where a value enters or leaves the band, so that the side is fixed on each part. Formulas then take the
/// side as given, and their arithmetic needs no tolerance.
/// </remarks>
internal readonly record struct Band(double Low, double High)
{
    /// <summary>Numbers that are equal on paper differ by less than this after some arithmetic, or in a spreadsheet's 15 digits.</summary>
    public const double Narrowest = 1e-14;

    /// <summary>A steep curve moves this much between neighbouring doubles of its argument, and must still land on its limit.</summary>
    public const double Widest = 1e-12;

    // Close to 100 %, a band around the target itself would be a large part of the shortage that it allows.
    private const double OfShortage = 1e-6;

    // The far tail of an exponential, which is on a limit of 0.
    private const double Nothing = 1e-100;

    /// <summary>The band for a value that only rounding keeps from its limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band Around(double limit) => new(limit * (1 - Narrowest), limit * (1 + Narrowest) + Nothing);

    /// <summary>The band for a value that is steered to its limit through a curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Band WidelyAround(double limit) => new(limit * (1 - Widest), limit * (1 + Widest) + Nothing);

    /// <summary>Whether a figure of a given policy exceeds a limit by more than any band allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Breaks(double value, double limit) => WidelyAround(limit).SideOf(value) == Side.Above;

    /// <summary>Whether the share of demand that is short misses a service target by more than any band allows.</summary>
    public static bool Misses(double target, double shortShare) =>
        target > 0 && (Breaks(target, Math.Max(0, 1 - shortShare)) || shortShare > (1 - target) * (1 + OfShortage) + Tolerances.Rounding);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Side SideOf(double value)
    {
        if (value < Low)
            return Side.Below;
        return value > High ? Side.Above : Side.On;
    }

    /// <summary>The same band for the negated value.</summary>
    public Band Negated() => new(-High, -Low);
}
