namespace CircularInventory.Expressions;

/// <summary>What the limits of the decisions say of the steps of a tape that is still growing. It is worked out on demand.</summary>
/// <remarks>Until its integral is lowered, the variable of one that is d deep stands on the tape as variable −d.</remarks>
internal sealed class StepFacts(Tape tape)
{
    private readonly List<Facts> decisions = [];
    private readonly List<Facts> steps = [];

    /// <summary>Returns which decision it is.</summary>
    public int AddDecision(Interval limits, bool isWhole)
    {
        decisions.Add(new(limits, isWhole));
        return decisions.Count - 1;
    }

    public Interval RangeOf(int step) => tape.ConstantAt(step) is { } number ? number : Of(step).Range;

    public bool IsWhole(int step) => Of(step).IsWhole;

    /// <summary>How many integrals deep the innermost variable that a step depends on is, or 0.</summary>
    public int DepthOf(int step) => Of(step).Depth;

    private Facts Of(int step)
    {
        while (steps.Count <= step)
            steps.Add(Next(tape.Steps[steps.Count]));
        return steps[step];
    }

    private Facts Next(in Step step)
    {
        if (step.Operation == Operation.Variable)
            return step.Left < 0 ? new(Interval.Whole, IsWhole: false, -step.Left) : decisions[step.Left];
        if (!step.HasOperands)
            return new(step.ConstantRange, double.IsInteger(step.Value));

        var (a, b) = (steps[step.Left], steps[step.Right]);
        bool isWhole = step.Operation switch
        {
            Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Negate or Operation.Square => a.IsWhole && b.IsWhole,
            _ => step.IsJump || ((step.IsKink || step.Operation == Operation.If) && a.IsWhole && b.IsWhole),
        };
        int depth = Math.Max(a.Depth, b.Depth);
        if (step.Operation == Operation.If)
            return new(a.Range.Hull(b.Range), isWhole, Math.Max(depth, steps[step.Condition].Depth));
        return new(a.Range.IsEmpty || b.Range.IsEmpty ? Interval.Empty : step.Apply(a.Range, b.Range), isWhole, depth);
    }

    private readonly record struct Facts(Interval Range, bool IsWhole, int Depth = 0);
}
