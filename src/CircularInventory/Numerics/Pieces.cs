using System.Runtime.Intrinsics;

namespace CircularInventory.Numerics;

/// <summary>An interval cut into eight equal pieces that share their ends exactly.</summary>
internal readonly struct Pieces
{
    // Doubles crowd towards 0, so a piece below this point is cut no finer than one at it.
    private const double NearZero = 1e-3;

    public readonly Lanes Lower;
    public readonly Lanes Upper;

    public Pieces(double lower, double upper)
    {
        Lanes start = Vector512.Create(lower);
        double width = (upper - lower) / Wide.Count;
        Lower = start + Lanes.Indices * width;
        Upper = (start + (Lanes.Indices + Lanes.One) * width).WithElement(Wide.Count - 1, upper);
    }

    /// <summary>Whether an interval within [0, 1] is wide enough to be worth cutting.</summary>
    public static bool CanCut(double lower, double upper) => upper - lower > Wide.Count * Tolerances.Epsilon * Math.Max(upper, NearZero);
}
