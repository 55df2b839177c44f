using System.Diagnostics;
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
            Operation.Sqrt => Jet.Sqrt(a),
            Operation.Exp => Exp(a, Math.Exp(a.Value)),
            Operation.Ln => Log(a),
            Operation.Abs => a.Value < 0 ? -1 * a : a,
            Operation.NormalCdf or Operation.NormalPdf or Operation.NormalLoss => Normal(step.Operation, a),
            Operation.ExpRemainder => Remainder(a, (int)b.Value),
            Operation.Intersect => double.IsFinite(b.Value + b.Slope + b.Curvature) ? b : a,
            _ when step.IsJump => step.Apply(a.Value, b.Value),
            _ => throw new UnreachableException(),
        };

    private static Jet Remainder(in Jet a, int order)
    {
        double value = ExpRemainder.At(a.Value, order);
        double next = order * ExpRemainder.At(a.Value, order + 1);
        return Chain(a, value, value - next, value - 2 * next + order * (order + 1) * ExpRemainder.At(a.Value, order + 2));
    }

    private static Jet Normal(Operation function, in Jet a)
    {
        double z = a.Value;
        double density = NormalFunctions.Pdf(z);
        return function switch
        {
            Operation.NormalCdf => Chain(a, NormalFunctions.Cdf(z), density, -z * density),
            Operation.NormalPdf => Chain(a, density, -z * density, z * (z * density) - density),
            _ => Chain(a, NormalFunctions.Loss(z), -NormalFunctions.Cdf(-z), density),
        };
    }

    private static Jet Chain(in Jet a, double value, double slope, double curvature) =>
        new(value, slope * a.Slope, curvature * a.Slope * a.Slope + slope * a.Curvature);

    private static Jet Exp(in Jet a, double value) => Chain(a, value, value, value);

    private static Jet Log(in Jet a) => Chain(a, Math.Log(a.Value), 1 / a.Value, -1 / (a.Value * a.Value));

    private static Jet Power(in Jet a, in Jet b)
    {
        double value = Math.Pow(a.Value, b.Value);
        if ((b.Slope != 0 || b.Curvature != 0) && a.Value > 0)
            return Exp(b * Log(a), value);

        double near = a.Value == 0 ? LeastBase : a.Value;
        double slope = b.Value * (a.Value == 0 ? Math.Pow(near, b.Value) : value) / near;
        return Chain(a, value, slope, (b.Value - 1) * slope / near);
    }
}
