namespace CircularInventory.Expressions;

/// <summary>Takes the fractional powers out of an integrand by the substitution t = root ± vᵐ, so that t^1.5 becomes v³.</summary>
/// <remarks>
/// Beside its root, such a power takes dozens of panels, and hundreds in a nested integral, where a Weibull rate puts it. The
/// substitution is exact, and where no small m makes every power whole it still leaves them with many derivatives.
/// </remarks>
internal sealed class PowerSubstitution(Tape tape, StepFacts facts, StepAlgebra algebra)
{
    private const int LargestExactOrder = 10;
    private const int UsualOrder = 8;

    // The factors of a product are searched this deep for a power to join the substitution's derivative to.
    private const int DeepestFactor = 16;

    /// <summary>The limits and the formula of an equal integral, or null if this one has no such power beside a limit.</summary>
    public (int From, int To, int Formula)? Apply(int variable, int from, int to, int[] steps)
    {
        int[] powers = Array.FindAll(steps, IsFractional);
        Dictionary<int, LinearSwitch> bases = algebra.Crossings(variable, steps).Where(each => IsFractional(each.Step)).ToDictionary();
        if (powers.Length == 0 || bases.Count < powers.Length || Array.Exists(steps, i => tape.Steps[i].Operation == Operation.If))
            return null;

        var (root, _, rises) = bases[powers[0]];
        bool reachesRoot = from == root || to == root || facts.DepthOf(from) + facts.DepthOf(to) > 0;
        if (!reachesRoot || bases.Values.Any(each => (each.Root, each.Rises) != (root, rises)))
            return null;

        int order = OrderFor([.. powers.Select(power => tape.ConstantAt(Exponent(power))).OfType<double>()]);
        int distance = Raised(variable, order);
        int formula = algebra.Replace(steps, i => bases.ContainsKey(i) ? Substituted(i) : InNewVariable(i));
        formula = algebra.Times(tape.Constant(rises ? order : -order), TimesPower(formula, variable, order - 1));
        return (Limit(from), Limit(to), formula);

        // The distance from the root is written as itself, which keeps its digits.
        int? InNewVariable(int step) =>
            tape.Steps[step] switch
            {
                _ when step == variable => rises ? algebra.Plus(root, distance) : algebra.Less(root, distance),
                (Operation.Subtract, var a, var b, _) when (a, b) == (variable, root) || (a, b) == (root, variable) =>
                    rises == (a == variable) ? distance : algebra.Minus(distance),
                _ => null,
            };

        int Limit(int t) => Raised(rises ? algebra.Less(t, root) : algebra.Less(root, t), 1.0 / order);

        int Substituted(int power)
        {
            int exponent = algebra.Times(tape.Constant(order), Exponent(power));
            int steepness = bases[power].Steepness;
            int scale = steepness == algebra.One ? steepness : tape.Add(Operation.Power, steepness, Exponent(power));
            int raised = tape.ConstantAt(exponent) is { } number ? Raised(variable, number) : tape.Add(Operation.Power, variable, exponent);
            return algebra.Times(scale, raised);
        }
    }

    private static int OrderFor(double[] exponents)
    {
        for (int order = 2; order <= LargestExactOrder && exponents.Length > 0; order++)
        {
            if (Array.TrueForAll(exponents, exponent => double.IsInteger(Unrounded(order * exponent))))
                return order;
        }

        // An inner integral may have left a limit of t^(1/10).
        return exponents.Any(exponent => exponent is > 0 and < 1.0 / UsualOrder) ? LargestExactOrder : UsualOrder;
    }

    // 10·0.3 is whole on paper.
    private static double Unrounded(double exponent) =>
        Math.Abs(exponent - Math.Round(exponent)) <= Numerics.Tolerances.Rounding * Math.Abs(exponent) ? Math.Round(exponent) : exponent;

    private bool IsFractional(int step) =>
        tape.Steps[step].Operation is Operation.Sqrt or Operation.Power
        && !facts.IsWhole(Exponent(step))
        && facts.DepthOf(tape.Steps[step].Left) > facts.DepthOf(Exponent(step));

    private int Exponent(int power) => tape.Steps[power].Operation == Operation.Sqrt ? tape.Constant(0.5) : tape.Steps[power].Right;

    private int Raised(int step, double exponent) =>
        Unrounded(exponent) == 0 ? algebra.One : tape.Add(Operation.Power, step, tape.Constant(Unrounded(exponent)));

    // A formula times a power of the variable, joined to a power that it has as a factor, so that v·v⁻¹ is no 0·∞.
    private int TimesPower(int formula, int variable, int exponent)
    {
        return Joined(formula, 0) ?? algebra.Times(formula, Raised(variable, exponent));

        int? Joined(int step, int depth)
        {
            var (operation, left, right, _) = tape.Steps[step];
            return operation switch
            {
                _ when depth > DeepestFactor => null,
                Operation.Power when PowerOf(step) is < 0 and var own => Raised(variable, exponent + own),
                Operation.Divide when PowerOf(right) is { } own => algebra.Times(left, Raised(variable, exponent - own)),
                Operation.Multiply or Operation.Divide when Joined(left, depth + 1) is { } joined => tape.Add(operation, joined, right),
                Operation.Multiply when Joined(right, depth + 1) is { } joined => tape.Add(operation, left, joined),
                _ => null,
            };
        }

        double? PowerOf(int step) =>
            tape.Steps[step] switch
            {
                { Operation: Operation.Power } power when power.Left == variable => tape.ConstantAt(power.Right),
                _ => step == variable ? 1 : null,
            };
    }
}
