using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>An inequality as it was written, with the steps of its two sides. An equation is two opposite ones.</summary>
internal readonly record struct Requirement(string Text, int Lesser, int Greater)
{
    public const double UsualTolerance = Band.Widest;

    /// <summary>Sides that differ by this share are apart, however the jump between them was written.</summary>
    public const double Apart = 3 * Decimals.Tolerance;

    /// <summary>The share of its size by which it may be missed. A negative one is a clearance.</summary>
    public double Tolerance { get; init; } = UsualTolerance;

    /// <summary>The step that gives the size of the terms that cancel in it, if there is one.</summary>
    public int? Terms { get; init; }

    /// <summary>Whether the sides must differ.</summary>
    public bool IsOpen { get; init; }

    /// <summary>For one that keeps a search to one side of a jump, the line of that jump. It is 0 for the user's own.</summary>
    public int JumpLine { get; init; }

    public bool IsJump => JumpLine > 0;

    /// <summary>Whether this is half of an equation.</summary>
    public bool HasOppositeIn(Requirement[] requirements)
    {
        var sides = (Greater, Lesser);
        return !IsJump && Array.Exists(requirements, other => !other.IsJump && (other.Lesser, other.Greater) == sides);
    }

    /// <summary>The larger of its sides and of the terms that cancel in them.</summary>
    public double Size(ReadOnlySpan<double> values) =>
        double.MaxNumber(Math.Max(Math.Abs(values[Lesser]), Math.Abs(values[Greater])), values[Terms ?? Lesser]);

    /// <inheritdoc cref="Size(ReadOnlySpan{double})"/>
    public Interval Size(ReadOnlySpan<Interval> ranges) =>
        Interval.Max(Interval.Max(ranges[Lesser].Abs(), ranges[Greater].Abs()), ranges[Terms ?? Lesser]);

    public bool IsMet(ReadOnlySpan<double> values)
    {
        double excess = values[Lesser] - values[Greater];
        if (IsOpen)
            return excess < 0 && !(excess > -Apart * Size(values));
        return values[Lesser] <= values[Greater] || (double.IsFinite(excess) && excess <= Tolerance * Size(values));
    }

    /// <summary>Whether no values in these ranges meet it.</summary>
    public bool FailsOn(ReadOnlySpan<Interval> ranges)
    {
        double least = ranges[Lesser].Lower;
        double most = ranges[Greater].Upper;
        if (IsOpen || least <= most)
            return IsOpen && least >= most;

        double size = Math.Max(Math.Abs(least), Math.Abs(most));
        return least - most > 2 * Tolerance * (Terms is { } terms ? Math.Max(size, ranges[terms].Upper) : size);
    }

    /// <summary>The same on another tape, given where each step went.</summary>
    public Requirement Moved(int[] moves) =>
        this with { Lesser = moves[Lesser], Greater = moves[Greater], Terms = Terms is { } terms ? moves[terms] : null };
}
