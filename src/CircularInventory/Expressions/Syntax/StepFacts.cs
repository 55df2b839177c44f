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

    /// <summary>Whether a step may lack a value somewhere within the limits, for another cause than an integral that diverges.</summary>
    public bool MayBeUndefined(int step) => Of(step).MayBeUndefined;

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
            return new(step.ConstantRange, double.IsInteger(step.Value), MayBeUndefined: double.IsNaN(step.Value));

        var (a, b) = (steps[step.Left], steps[step.Right]);
        bool isWhole = step.Operation switch
        {
            Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Negate or Operation.Square => a.IsWhole && b.IsWhole,
            _ => step.IsJump || ((step.IsKink || step.Operation == Operation.If) && a.IsWhole && b.IsWhole),
        };
        Facts condition = step.Operation == Operation.If ? steps[step.Condition] : default;
        int depth = Math.Max(Math.Max(a.Depth, b.Depth), condition.Depth);
        bool mayBeUndefined = a.MayBeUndefined || b.MayBeUndefined || condition.MayBeUndefined;
        Interval range = step.Operation switch
        {
            Operation.If => a.Range.Hull(b.Range),
            _ => (a.Range.IsEmpty && !step.IsOptional) || b.Range.IsEmpty ? Interval.Empty : step.Apply(a.Range, b.Range),
        };
        return new(range, isWhole, depth, mayBeUndefined || (step.Integral is null && !step.IsDefinedOn(a.Range, b.Range)));
    }

    private readonly record struct Facts(Interval Range, bool IsWhole, int Depth = 0, bool MayBeUndefined = false);
}
