namespace CircularInventory.Expressions;

// The runs of a tape at a point, and over a box.
internal sealed partial class Tape
{
    /// <summary>Works out every step at a point. Returns the first required one that is undefined, where it stops, or −1.</summary>
    /// <remarks>Most steps are sums and products, which are not worth a call.</remarks>
    public int Run(ReadOnlySpan<double> point, Span<double> values)
    {
        ReadOnlySpan<Step> all = Steps;
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly Step step = ref all[i];
            values[i] = step.Operation switch
            {
                Operation.Constant or Operation.RoundedConstant => step.Value,
                Operation.Variable => point[step.Left],
                Operation.Add => values[step.Left] + values[step.Right],
                Operation.Subtract => values[step.Left] - values[step.Right],
                Operation.Multiply => values[step.Left] * values[step.Right],
                Operation.If => step.Choose(values),
                Operation.Integral => step.Integral!.At(this, step, values),
                _ => step.Apply(values[step.Left], values[step.Right]),
            };
            if (double.IsNaN(values[i]) && required[i])
                return i;
        }

        return -1;
    }

    /// <summary>The step that leaves an undefined one without a value, given the values of a run.</summary>
    public int CauseOf(int undefined, ReadOnlySpan<double> values)
    {
        while (steps[undefined] is { HasOperands: true } step)
        {
            int operand = double.IsNaN(values[step.Left]) ? step.Left : step.Right;
            if (step.Operation == Operation.If)
                operand = double.IsNaN(values[step.Condition]) ? step.Condition : values[step.Condition] == 1 ? step.Left : step.Right;
            if (!double.IsNaN(values[operand]))
                break;
            undefined = operand;
        }

        return undefined;
    }

    /// <summary>Encloses every step over a box. Returns the first that may be undefined somewhere in it, or −1.</summary>
    /// <param name="box">The range of each variable.</param>
    /// <param name="ranges">Receives the range of each step.</param>
    /// <param name="values">For a box that is one point, the steps' values there. They settle on which side of each jump it lies.</param>
    public int Run(ReadOnlySpan<Interval> box, Span<Interval> ranges, ReadOnlySpan<double> values = default)
    {
        int doubtful = -1;
        ReadOnlySpan<Step> all = Steps;
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly Step step = ref all[i];
            ranges[i] = step.Operation switch
            {
                Operation.Constant or Operation.RoundedConstant => step.ConstantRange,
                Operation.Variable => box[step.Left],
                Operation.If => step.Choose(ranges),
                Operation.Integral => step.Integral!.Over(this, step, ranges),
                _ when step.IsJump && !values.IsEmpty => values[i],
                _ => step.Apply(ranges[step.Left], ranges[step.Right]),
            };
            if (doubtful < 0 && (ranges[i].IsEmpty || (step.HasOperands && !step.IsDefinedOn(ranges[step.Left], ranges[step.Right]))))
                doubtful = i;
            if (ranges[i].IsEmpty)
                ranges[i] = Interval.Whole;
        }

        return doubtful;
    }
}
