using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Shrinks a box by running the tape backwards, from the values that the objective and the requirements must have.</summary>
/// <remarks>
/// The HC4 contractor (Benhamou and others, 1999). It is what takes a limit of 0 or 1e6 down to size: if a cost of 500 is known, then
/// 6000/Q + Q/2 leaves only Q from 12 to 1000.
/// </remarks>
internal sealed class RangePropagation(Problem problem)
{
    private readonly Interval[] ranges = new Interval[problem.Tape.Count];
    private readonly bool[] isNarrowed = new bool[problem.Tape.Count];
    private bool isEmpty;

    /// <summary>Drops points at which a requirement fails or the objective is below a level. Returns false if none is left.</summary>
    /// <param name="box">A part of the box that was last enclosed.</param>
    /// <param name="enclosure">That enclosure.</param>
    /// <param name="level">The level, or −∞.</param>
    public bool Narrow(ref Box box, BoxEnclosure enclosure, double level)
    {
        enclosure.Ranges.CopyTo(ranges, 0);
        isEmpty = false;
        Array.Clear(isNarrowed);

        // A known range allows for no rounding, so it is found again from its requirement, which does.
        for (int i = 0; i < ranges.Length; i++)
        {
            if (enclosure.IsClipped(i))
                ranges[i] = ranges[i].Hull(enclosure.Unclipped[i]);
        }

        Keep(problem.Goal, AtLeast(level));
        foreach (Requirement each in problem.Requirements)
        {
            double tolerance = 2 * each.Tolerance;
            double ofTerms = each.Terms is { } terms && tolerance > 0 ? tolerance * ranges[terms].Size : 0;
            Keep(each.Lesser, AtMost(Widened(ranges[each.Greater], tolerance).Upper + ofTerms));
            Keep(each.Greater, AtLeast(Widened(ranges[each.Lesser], tolerance).Lower - ofTerms));
        }

        ReadOnlySpan<Step> steps = problem.Tape.Steps;
        for (int i = steps.Length - 1; i >= 0 && !isEmpty; i--)
        {
            if (isNarrowed[i] && steps[i].Operation == Operation.Variable)
                box[steps[i].Left] = box[steps[i].Left].Intersect(ranges[i]);
            else if (isNarrowed[i] && steps[i].HasOperands)
                Invert(steps[i], Widened(ranges[i], Tolerances.Rounding));
        }

        return !isEmpty;
    }

    private static Interval AtLeast(double least) => new(least, double.PositiveInfinity);

    private static Interval AtMost(double most) => new(double.NegativeInfinity, most);

    // A result in doubles differs this much from the exact one, whose inverse is taken.
    private static Interval Widened(Interval range, double error) =>
        new(
            range.Lower - (error + Tolerances.Epsilon) * Math.Min(Math.Abs(range.Lower), double.MaxValue) - Interval.Tiny,
            range.Upper + (error + Tolerances.Epsilon) * Math.Min(Math.Abs(range.Upper), double.MaxValue) + Interval.Tiny
        );

    // The numbers that give a product when they are multiplied by a factor.
    private static Interval OtherFactor(Interval product, Interval factor) =>
        product.Contains(0) && factor.Contains(0) ? Interval.Whole : product / factor;

    private static Interval WithSize(Interval size, Interval known) =>
        (known.Upper >= size.Lower ? size : Interval.Empty).Hull(known.Lower <= -size.Lower ? -size : Interval.Empty);

    private void Keep(int step, Interval range)
    {
        Interval before = ranges[step];
        if (before.IsEmpty || (range.Lower <= before.Lower && range.Upper >= before.Upper))
            return;

        ranges[step] = before.Intersect(range);
        isNarrowed[step] = true;
        isEmpty |= ranges[step].IsEmpty;
    }

    // Nothing is passed into the branches of an 'if', which need not be defined.
    private void Invert(in Step step, Interval result)
    {
        var (operation, left, right, _) = step;
        Interval a = ranges[left];
        Interval b = ranges[right];
        var (forLeft, forRight) = operation switch
        {
            Operation.Add => (result - b, result - a),
            Operation.Subtract => (result + b, a - result),
            Operation.Multiply => (OtherFactor(result, b), OtherFactor(result, a)),
            Operation.Divide => (result * b, OtherFactor(a, result)),
            Operation.Min => (AtLeast(result.Lower), AtLeast(result.Lower)),
            Operation.Max => (AtMost(result.Upper), AtMost(result.Upper)),
            Operation.Intersect => (result, a.Intersect(b).IsEmpty ? Interval.Whole : result),
            _ => (Argument(step, result, a, b), Interval.Whole),
        };
        Keep(left, forLeft);
        Keep(right, forRight);
    }

    private static Interval Argument(in Step step, Interval result, Interval a, Interval b) =>
        step.Operation switch
        {
            Operation.Negate => -result,
            Operation.Square => WithSize(result.Sqrt(), a),
            Operation.Abs => WithSize(result.Intersect(AtLeast(0)), a),
            Operation.Power when a.Lower >= 0 && !b.Contains(0) => Interval.Pow(result.Intersect(AtLeast(0)), 1 / b),
            _ => step.IsFunction ? Function.Of(step.Operation).Inverse(result) : Interval.Whole,
        };
}
