using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>Runs a tape with first and second derivatives along one direction. At a kink they are those of one side.</summary>
/// <remarks>Forward-mode automatic differentiation. A step that jumps counts as a constant. Of two forms, the second is taken.</remarks>
internal static class TapeJets
{
    // At a base of 0 a power's slope or curvature is infinite. A huge finite one keeps its sign through later sums.
    private const double LeastBase = 1e-60;

    public static void Run(this Tape tape, ReadOnlySpan<Jet> point, Span<Jet> jets)
    {
        ReadOnlySpan<Step> steps = tape.Steps;
        for (int i = 0; i < steps.Length; i++)
        {
            ref readonly Step step = ref steps[i];
            jets[i] = step.Operation switch
            {
                Operation.Constant or Operation.RoundedConstant => step.Value,
                Operation.Variable => point[step.Left],
                Operation.If => jets[step.Condition].Value == 1 ? jets[step.Left] : jets[step.Right],
                Operation.Integral => step.Integral!.At(tape, step, jets),
                _ => Apply(step, jets[step.Left], jets[step.Right]),
            };
        }
    }

    private static Jet Apply(in Step step, in Jet a, in Jet b) =>
        step.Operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply or Operation.Square => a * b,
            Operation.Divide => double.IsInfinity(b.Value) ? a.Value / b.Value : a / b,
            Operation.Power => Power(a, b),
            Operation.Min => a.Value <= b.Value ? a : b,
            Operation.Max => a.Value >= b.Value ? a : b,
            Operation.Negate => -1 * a,
            Operation.Abs => a.Value < 0 ? -1 * a : a,
            Operation.Intersect => double.IsFinite(b.Value + b.Slope + b.Curvature) ? b : a,
            Operation.Argument => 0,
            _ when step.IsJump => step.Apply(a.Value, b.Value),
            _ => Chain(a, Function.Of(step.Operation, b.Value).JetAt(a.Value)),
        };

    private static Jet Chain(in Jet a, in Jet outer) =>
        new(outer.Value, outer.Slope * a.Slope, outer.Curvature * a.Slope * a.Slope + outer.Slope * a.Curvature);

    private static Jet Power(in Jet a, in Jet b)
    {
        double value = Math.Pow(a.Value, b.Value);
        if ((b.Slope != 0 || b.Curvature != 0) && a.Value > 0)
            return Chain(b * Chain(a, Function.Of(Operation.Ln).JetAt(a.Value)), new(value, value, value));

        double near = a.Value == 0 ? LeastBase : a.Value;
        double slope = b.Value * (a.Value == 0 ? Math.Pow(near, b.Value) : value) / near;
        return Chain(a, new(value, slope, (b.Value - 1) * slope / near));
    }
}
