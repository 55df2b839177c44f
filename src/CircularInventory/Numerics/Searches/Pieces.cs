using System.Runtime.Intrinsics;

namespace CircularInventory.Numerics;

/// <summary>An interval cut into eight equal pieces that share their ends exactly.</summary>
internal readonly struct Pieces
{
    // Doubles crowd towards 0, so a piece below this point is cut no finer than one at it.
    private const double NearZero = 1e-3;

    public readonly LaneVector Lower;
    public readonly LaneVector Upper;

    public Pieces(double lower, double upper)
    {
        LaneVector start = Vector512.Create(lower);
        double width = (upper - lower) / AllLanes.Count;
        Lower = start + LaneVector.Indices * width;
        Upper = (start + (LaneVector.Indices + LaneVector.One) * width).WithElement(AllLanes.Count - 1, upper);
    }

    /// <summary>Whether an interval within [0, 1] is wide enough to be worth cutting.</summary>
    public static bool CanCut(double lower, double upper) => upper - lower > AllLanes.Count * Tolerances.Epsilon * Math.Max(upper, NearZero);
}
