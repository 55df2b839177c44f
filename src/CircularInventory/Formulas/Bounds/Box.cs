using System.Runtime.CompilerServices;
using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>A range for each decision. The sides that a model does not use are the point 0.</summary>
[InlineArray(ModelParser.MostDecisions)]
internal struct Box
{
    /// <summary>Doubles crowd towards 0, and no cut need be finer than this, which is far below the least input there may be.</summary>
    public const double Finest = 1e-60;

    // A side whose ends are further apart than this factor is cut at their geometric mean.
    private const double WideRatio = 4;

    // A pole at 0 is reached in fewer cuts when each keeps only this share.
    private const double ShareAtPole = 1.0 / 16;

    private const double ThinShare = 0.25;

    private Interval first;

    public static Box Of(ReadOnlySpan<Interval> sides)
    {
        var box = default(Box);
        sides.CopyTo(box);
        return box;
    }

    public static Box Around(ReadOnlySpan<double> point)
    {
        var box = default(Box);
        for (int i = 0; i < point.Length; i++)
            box[i] = point[i];
        return box;
    }

    /// <summary>The width below which a side is not cut.</summary>
    public static double Grain(Interval side) => Math.Max(Tolerances.Epsilon * side.Size, Finest);

    public static bool CanCut(Interval side) => side.Width > Grain(side);

    public static double CutOf(Interval side)
    {
        Interval size = side.Abs();
        bool isWide = size.Lower > Finest && size.Upper > WideRatio * size.Lower;
        return isWide ? Math.CopySign(Math.Sqrt(size.Lower * size.Upper), side.Lower) : side.Middle;
    }

    /// <summary>Where to cut a side that has a pole, which is most often at 0.</summary>
    public static double CutAtPole(Interval side)
    {
        if (!side.Contains(0))
            return CutOf(side);
        return side.Lower < 0 && side.Upper > 0 ? 0 : (side.Lower + side.Upper) * ShareAtPole;
    }

    /// <summary>The value at a position from −1 to 1. The ends are met exactly.</summary>
    public static double At(Interval side, double position)
    {
        if (position >= 1)
            return side.Upper;
        return position > -1 ? Math.Clamp(side.Middle + position * side.Width / 2, side.Lower, side.Upper) : side.Lower;
    }

    public readonly (Box Below, Box Above) Cut(int side, double endBelow, double startAbove)
    {
        Box below = this;
        Box above = this;
        below[side] = this[side] with { Upper = endBelow };
        above[side] = this[side] with { Lower = startAbove };
        return (below, above);
    }

    /// <summary>Whether some side that could be cut in another box is at most half as long in this one.</summary>
    public readonly bool IsHalfOf(in Box other)
    {
        for (int i = 0; i < ModelParser.MostDecisions; i++)
        {
            if (CanCut(other[i]) && this[i].Width <= other[i].Width / 2)
                return true;
        }

        return false;
    }

    /// <summary>Whether every side is short beside its distance from 0.</summary>
    public readonly bool IsThin(int sides)
    {
        for (int i = 0; i < sides; i++)
        {
            if (this[i].Width > ThinShare * this[i].Size)
                return false;
        }

        return true;
    }

    /// <summary>The side that can be cut and has the greatest share of its limits left, or −1.</summary>
    public readonly int Widest(Interval[] limits)
    {
        var (widest, most) = (-1, 0.0);
        for (int i = 0; i < limits.Length; i++)
        {
            if (CanCut(this[i]) && this[i].Width / limits[i].Width > most)
                (widest, most) = (i, this[i].Width / limits[i].Width);
        }

        return widest;
    }

    /// <summary>Drops from a part of this box the points at which a form over this box is below a level.</summary>
    public readonly void Narrow(ref Box part, in Affine form, double level, int sides)
    {
        double room = form.Range.Upper - level;
        for (int i = 0; i < sides; i++)
        {
            double slope = form.Slopes[i];
            if (!(room < 2 * Math.Abs(slope)))
                continue;

            Interval side = this[i];
            double kept = room / Math.Abs(slope) * side.Width / 2 + 2 * Tolerances.Rounding * side.Size;
            part[i] = part[i].Intersect(slope > 0 ? new(side.Upper - kept, side.Upper) : new(side.Lower, side.Lower + kept));
        }
    }
}
