namespace CircularInventory.Expressions;

/// <summary>A step that equals ±Steepness·(t − Root) in the variable t of an integral. The steepness is positive.</summary>
internal readonly record struct LinearSwitch(int Root, int Steepness, bool Rises);

/// <summary>Builds and inspects steps while an integral is lowered, leaving out what is plainly needless.</summary>
internal sealed class StepAlgebra(Tape tape, StepFacts facts)
{
    // Below this slope, the two sides of a kink differ by less than any rounding, wherever it is taken to be.
    private const double LeastSlope = 1e-100;

    // A rate whose limits differ by more than this factor can come near enough to 0 for exp(θ·t) − 1 to vanish with it.
    private const double WideRate = 1e3;

    // A product is taken apart this deep, which keeps the recursion shallow.
    private const int DeepestFactor = 32;

    public int Zero => tape.Constant(0);

    public int One => tape.Constant(1);

    public int Plus(int a, int b) => a == Zero ? b : b == Zero ? a : tape.Add(Operation.Add, a, b);

    public int Less(int a, int b) => a == b ? Zero : b == Zero ? a : a == Zero ? Minus(b) : tape.Add(Operation.Subtract, a, b);

    public int Minus(int a) => tape.Steps[a].Operation == Operation.Negate ? tape.Steps[a].Left : tape.Add(Operation.Negate, a);

    public int Times(int a, int b) => a == Zero || b == Zero ? Zero : tape.ConstantAt(a) == 1 ? b : Scaled(Operation.Multiply, a, b);

    public int Over(int a, int b) => a == Zero ? a : Scaled(Operation.Divide, a, b);

    public int Lesser(int a, int b) => IsAtMost(b, a) ? b : IsAtMost(a, b) ? a : tape.Add(Operation.Min, a, b);

    public int Greater(int a, int b) => IsAtMost(a, b) ? b : IsAtMost(b, a) ? a : tape.Add(Operation.Max, a, b);

    public bool IsAtMost(int a, int b) => facts.RangeOf(a).Upper <= facts.RangeOf(b).Lower;

    /// <summary>A formula as a factor that is the same for every value of the innermost variable, times the rest.</summary>
    /// <remarks>Outside its integral, the factor can cancel against others, as θ does in (exp(θ·t) − 1)/θ.</remarks>
    public (int Fixed, int Varying) Factorize(int variable, int formula, int depth = 0)
    {
        var (operation, left, right, _) = tape.Steps[formula];
        if (facts.DepthOf(formula) < facts.DepthOf(variable))
            return (formula, One);
        if (depth == DeepestFactor)
            return (One, formula);

        if (operation is Operation.Multiply or Operation.Divide)
        {
            var ((a, u), (b, v)) = (Factorize(variable, left, depth + 1), Factorize(variable, right, depth + 1));
            return operation == Operation.Multiply ? (Times(a, b), Times(u, v)) : (Over(a, b), Over(u, v));
        }

        if (operation == Operation.Subtract && right == One && tape.Steps[left] is { Operation: Operation.Exp, Left: var exponent })
        {
            var (rate, time) = Factorize(variable, exponent, depth + 1);
            if (facts.RangeOf(rate).Abs() is var size && WideRate * size.Lower < size.Upper)
                return (rate, Times(time, tape.Add(Operation.ExpRemainder, exponent, One)));
        }

        return (One, formula);
    }

    /// <summary>The steps of a formula that depend on the innermost variable, in order. A list of arguments stays whole.</summary>
    public int[] Varying(int variable, int formula)
    {
        HashSet<int> found = [];
        var open = new Stack<int>([formula]);
        while (open.TryPop(out int next))
        {
            Step step = tape.Steps[next];
            bool isVarying = step.Operation == Operation.Argument || facts.DepthOf(next) == facts.DepthOf(variable);
            if (!isVarying || !found.Add(next) || !step.HasOperands)
                continue;
            open.Push(step.Left);
            open.Push(step.Right);
            open.Push(step.Operation == Operation.If ? step.Condition : step.Left);
        }

        return [.. found.Order()];
    }

    /// <summary>The last of such steps, with others in place of some.</summary>
    public int Replace(int[] steps, Func<int, int?> replacement)
    {
        Dictionary<int, int> moved = [];
        foreach (int i in steps)
        {
            Step step = tape.Steps[i];
            moved[i] = replacement(i) ?? tape.Copy(step, Moved);
        }

        return moved[steps[^1]];

        int Moved(int step) => moved.GetValueOrDefault(step, step);
    }

    /// <summary>
    /// Of such steps, each kink, comparison and power whose behaviour turns on a straight line in the variable, and where that is 0.
    /// The line is the first operand, or else the difference of the two.
    /// </summary>
    public IEnumerable<(int Step, LinearSwitch Crossing)> Crossings(int variable, int[] steps)
    {
        Dictionary<int, (int Offset, int Slope)?> lines = new() { [variable] = (Zero, One) };
        foreach (int i in steps.Where(step => step != variable))
        {
            Step step = tape.Steps[i];
            lines[i] = null;
            if (LineOf(step.Left) is not var (a, p) || LineOf(step.Right) is not var (b, q))
                continue;

            lines[i] = step.Operation switch
            {
                Operation.Add => (Plus(a, b), Plus(p, q)),
                Operation.Subtract => (Less(a, b), Less(p, q)),
                Operation.Negate => (Minus(a), Minus(p)),
                Operation.Multiply when p == Zero || q == Zero => (Times(a, b), Plus(Times(a, q), Times(p, b))),
                Operation.Divide when q == Zero => (Over(a, b), Over(p, b)),
                _ => null,
            };
            LinearSwitch? crossing = step.Operation switch
            {
                Operation.Min or Operation.Max or Operation.Less => Cross(Less(a, b), Less(p, q), step.IsKink),
                Operation.Abs or Operation.Sqrt => Cross(a, p, step.IsKink),
                Operation.Power when q == Zero => Cross(a, p, isKink: false),
                _ => null,
            };
            if (crossing is { } found)
                yield return (i, found);
        }

        (int, int)? LineOf(int step) => lines.TryGetValue(step, out var line) ? line : (step, Zero);
    }

    private int Scaled(Operation operation, int a, int b) => tape.ConstantAt(b) == 1 ? a : tape.Add(operation, a, b);

    private LinearSwitch? Cross(int offset, int slope, bool isKink)
    {
        bool rises = facts.RangeOf(slope).Upper > 0;
        int steepness = rises ? slope : Minus(slope);
        if (isKink && facts.RangeOf(steepness).Lower == 0)
            steepness = Greater(steepness, tape.Constant(LeastSlope));
        return facts.RangeOf(steepness).Lower > 0 ? new(Over(rises ? Minus(offset) : offset, steepness), steepness, rises) : null;
    }
}
