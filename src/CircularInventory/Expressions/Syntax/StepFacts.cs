namespace CircularInventory.Expressions;

/// <summary>What the limits of the decisions say of the steps of a tape that is still growing. It is worked out on demand.</summary>
internal sealed class StepFacts(Tape tape)
{
    private readonly List<(Interval Range, bool IsWhole)> decisions = [];
    private readonly List<(Interval Range, bool IsWhole)> steps = [];

    /// <summary>Returns which decision it is.</summary>
    public int AddDecision(Interval limits, bool isWhole)
    {
        decisions.Add((limits, isWhole));
        return decisions.Count - 1;
    }

    public Interval RangeOf(int step) => tape.ConstantAt(step) is { } number ? number : Of(step).Range;

    public bool IsWhole(int step) => Of(step).IsWhole;

    private (Interval Range, bool IsWhole) Of(int step)
    {
        while (steps.Count <= step)
            steps.Add(Next(tape.Steps[steps.Count]));
        return steps[step];
    }

    private (Interval Range, bool IsWhole) Next(in Step step)
    {
        if (step.Operation == Operation.Variable)
            return decisions[step.Left];
        if (!step.HasOperands)
            return (step.ConstantRange, double.IsInteger(step.Value));

        var (a, b) = (steps[step.Left], steps[step.Right]);
        bool isWhole = step.Operation switch
        {
            Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Negate or Operation.Square => a.IsWhole && b.IsWhole,
            _ => step.IsJump || ((step.IsKink || step.Operation == Operation.If) && a.IsWhole && b.IsWhole),
        };
        if (step.Operation == Operation.If)
            return (a.Range.Hull(b.Range), isWhole);
        return (a.Range.IsEmpty || b.Range.IsEmpty ? Interval.Empty : step.Apply(a.Range, b.Range), isWhole);
    }
}
