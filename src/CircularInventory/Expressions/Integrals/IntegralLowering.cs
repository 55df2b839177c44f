namespace CircularInventory.Expressions;

/// <summary>Moves the steps of an integrand to a tape of their own, and leaves one step for the integral.</summary>
/// <remarks>
/// An integrand that switches at one value of its variable, as min(t, μ) and if(t &lt; μ, …) do, is first split there into two smooth
/// integrals. Any other kink or jump is left to the panels.
/// </remarks>
internal sealed class IntegralLowering
{
    // Each switch can double the integrals that one is split into.
    private const int MostSplits = 24;

    // A few seconds.
    private const double MostWork = 5e7;

    private readonly Tape tape;
    private readonly StepFacts facts;
    private readonly StepAlgebra algebra;
    private readonly PowerSubstitution substitution;
    private readonly QuadratureWork work = new();
    private readonly Dictionary<(int Variable, int From, int To, int Formula), int> known = [];
    private int splits;
    private bool hasBranches;

    public IntegralLowering(Tape tape, StepFacts facts)
    {
        (this.tape, this.facts, algebra) = (tape, facts, new(tape, facts));
        substitution = new(tape, facts, algebra);
    }

    /// <summary>Whether the integrals without decisions have taken more work than reading a model may.</summary>
    public bool IsOverworked => work.Total > MostWork;

    /// <summary>The step of an integral, given those of its variable, its limits and its formula.</summary>
    public int Add(int variable, int from, int to, int formula)
    {
        splits = 0;
        hasBranches = algebra.Varying(variable, formula).Any(i => tape.Steps[i] is { Operation: Operation.If } or { IsOptional: true });
        return Split(variable, from, to, formula);
    }

    // A part of a branch that is the same all the way need have no value unless that branch is taken, so it must stay inside.
    private bool IsOptional(int step) => hasBranches && facts.MayBeUndefined(step);

    private int Split(int variable, int from, int to, int formula)
    {
        if (from == to)
            return algebra.Zero;

        int[] steps = algebra.Varying(variable, formula);
        if (steps.Length == 0 && !IsOptional(formula))
            return algebra.Times(algebra.Less(to, from), formula);

        var switches = algebra.Crossings(variable, steps).Where(each => tape.Steps[each.Step] is { IsKink: true } or { IsJump: true });
        if (splits == MostSplits || switches.Take(1).ToArray() is not [var (switching, (root, _, rises))])
        {
            (from, to, formula) = substitution.Apply(variable, from, to, steps) ?? (from, to, formula);
            var (factor, rest) = algebra.Factorize(variable, formula);
            (factor, rest) = IsOptional(factor) ? (algebra.One, formula) : (factor, rest);
            if (!known.TryGetValue((variable, from, to, rest), out int integral))
                known[(variable, from, to, rest)] = integral = Extract(variable, from, to, rest);
            return factor == algebra.One ? integral : tape.Add(Operation.Multiply, factor, integral);
        }

        // A root far outside the limits would make a part of no length out of two vast numbers.
        splits++;
        bool moves = tape.ConstantAt(root) is null;
        if (moves)
            root = algebra.Lesser(algebra.Greater(root, algebra.Lesser(from, to)), algebra.Greater(from, to));

        var (below, above) = (OnSide(isLess: rises), OnSide(isLess: !rises));
        return moves && algebra.IsAtMost(from, to)
            ? algebra.Plus(Split(variable, from, root, below), Split(variable, root, to, above))
            : algebra.Plus(Part(algebra.Lesser, below), Part(algebra.Greater, above));

        int Part(Func<int, int, int> side, int part) => Split(variable, side(from, root), side(to, root), part);

        // The formula where the first operand of the switch is below the second, or where it is not.
        int OnSide(bool isLess)
        {
            var (operation, left, right, _) = tape.Steps[switching];
            int side = operation switch
            {
                Operation.Less => tape.Constant(isLess ? 1 : 0),
                Operation.Abs => isLess ? algebra.Minus(left) : left,
                _ => isLess == (operation == Operation.Min) ? left : right,
            };
            return algebra.Replace(steps, i => i == switching ? side : null);
        }
    }

    private int Extract(int variable, int from, int to, int formula)
    {
        var body = new Tape { Line = tape.Line };
        List<int> arguments = [from, to, algebra.Less(to, from)];
        Dictionary<int, int> moved = [];
        foreach (int i in algebra.Varying(variable, formula))
        {
            Step step = tape.Steps[i];
            moved[i] = i == variable ? body.Variable(Integrand.Position) : WithoutCancelling(step) ?? body.Copy(step, Moved);
        }

        int result = body.Require(Moved(formula));
        body = body.With(_ => null, out int[] places);
        body.IsIntegrand = true;
        var integral = new Integral(new(body, places[result], arguments.Count, work));
        double[] numbers = [.. arguments.Select(tape.ConstantAt).OfType<double>()];
        double value = numbers.Length == arguments.Count ? integral.At(numbers) : double.NaN;

        // One without a value stays a step, so that the error can say what it is.
        return double.IsNaN(value) ? tape.Integral(integral, arguments, IsOptional) : tape.Constant(value);

        int Moved(int step)
        {
            if (moved.TryGetValue(step, out int place))
                return place;
            if (!tape.Steps[step].HasOperands && tape.Steps[step].Operation != Operation.Variable)
                return body.Copy(tape.Steps[step], Moved);
            if (!arguments.Contains(step))
                arguments.Add(step);
            return body.Variable(Integrand.From + arguments.IndexOf(step));
        }

        // The differences that fall to 0 at a limit, and exp(z) − 1, in forms that keep their signs and their digits.
        int? WithoutCancelling(Step step) =>
            step.Operation != Operation.Subtract
                ? null
                : Rising(step.Left, step.Right) ?? (Rising(step.Right, step.Left) is { } other ? body.Add(Operation.Negate, other) : null);

        int? Rising(int a, int b) =>
            (tape.Steps[a], tape.ConstantAt(b)) switch
            {
                _ when (a, b) == (variable, from) && from != algebra.Zero => body.Variable(Integrand.SinceStart),
                _ when (a, b) == (to, variable) => body.Variable(Integrand.UntilEnd),
                ({ Operation: Operation.Exp } exp, 1) => body.Add(Operation.ExpLessOne, Moved(exp.Left)),
                ({ Operation: Operation.Divide } share, 1) when (share.Left, share.Right) == (variable, to) =>
                    body.Add(Operation.Negate, body.Add(Operation.Divide, body.Variable(Integrand.UntilEnd), Moved(to))),
                _ => null,
            };
    }
}
