using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>An inequality as it was written, with the steps of its two sides.</summary>
internal readonly record struct Requirement(string Text, int Lesser, int Greater)
{
    public const double UsualTolerance = Band.Widest;

    /// <summary>The share of its larger side by which it may be missed. A negative one is a clearance.</summary>
    public double Tolerance { get; init; } = UsualTolerance;

    /// <summary>Whether the sides must differ.</summary>
    public bool IsOpen { get; init; }

    /// <summary>For one that keeps a search to one side of a jump, the line of that jump. It is 0 for the user's own.</summary>
    public int JumpLine { get; init; }

    public bool IsJump => JumpLine > 0;

    public double LargerSide(ReadOnlySpan<double> values) => Math.Max(Math.Abs(values[Lesser]), Math.Abs(values[Greater]));

    public bool IsMet(ReadOnlySpan<double> values)
    {
        double excess = values[Lesser] - values[Greater];
        if (IsOpen)
            return values[Lesser] < values[Greater] && !(excess > Tolerance * LargerSide(values));
        return values[Lesser] <= values[Greater] || (double.IsFinite(excess) && excess <= Tolerance * LargerSide(values));
    }

    /// <summary>Whether no values in these ranges meet it.</summary>
    public bool FailsOn(ReadOnlySpan<Interval> ranges)
    {
        double least = ranges[Lesser].Lower;
        double most = ranges[Greater].Upper;
        return IsOpen ? least >= most : least - most > 2 * Tolerance * Math.Max(Math.Abs(least), Math.Abs(most));
    }
}
