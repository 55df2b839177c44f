namespace CircularInventory.Expressions;

/// <summary>Intervals that hold a formula's value, slope and curvature on a range of its one variable.</summary>
/// <remarks>
/// On a range that holds a kink, even at its very end, the slope covers both sides and the curvature is unbounded. So no search can
/// take a kink for a smooth stretch, whether or not it knows where the kinks are.
/// </remarks>
internal readonly record struct IntervalJet(Interval Value, Interval Slope, Interval Curvature)
{
    /// <summary>Encloses every step of a tape that is defined on the range.</summary>
    public static void Run(Tape tape, Interval x, Span<IntervalJet> jets)
    {
        ReadOnlySpan<Step> steps = tape.Steps;
        for (int i = 0; i < steps.Length; i++)
        {
            ref readonly Step step = ref steps[i];
            jets[i] = step.Operation switch
            {
                Operation.Constant => new(step.Value, 0, 0),
                Operation.Variable => new(x, 1, 0),
                _ => Apply(step, jets[step.Left], jets[step.Right]),
            };
        }
    }

    private bool IsFlat => Slope == 0 && Curvature == 0;

    private static IntervalJet Apply(in Step step, in IntervalJet a, in IntervalJet b)
    {
        // The tape is defined, so only rounding takes the argument of a root below 0.
        Interval value = step.Apply(step.RefusesNegative(b.Value) ? Interval.Max(a.Value, 0) : a.Value, b.Value);
        if (value.IsEmpty)
            return Rough(Interval.Whole);
        if (a.IsFlat && b.IsFlat)
            return new(value, 0, 0);

        IntervalJet result = step.Operation switch
        {
            Operation.Add => new(value, a.Slope + b.Slope, a.Curvature + b.Curvature),
            Operation.Subtract => new(value, a.Slope - b.Slope, a.Curvature - b.Curvature),
            Operation.Multiply => Product(a, b),
            Operation.Divide => Quotient(value, a, b),
            Operation.Power => Power(value, a, b),
            Operation.Min => Lesser(a, b),
            Operation.Max => Lesser(a.Negated(), b.Negated()).Negated(),
            Operation.Negate => a.Negated(),
            Operation.Square => a.Chain(value, 2 * a.Value, 2),
            Operation.Abs => Lesser(a, a.Negated()).Negated(),
            _ when step.IsFunction && !step.HasIndex => a.Through(Function.Of(step.Operation), value),
            _ => Rough(value),
        };
        return result with { Value = value };
    }

    private static IntervalJet Rough(Interval value) => new(value, Interval.Whole, Interval.Whole);

    private static IntervalJet Product(in IntervalJet a, in IntervalJet b) =>
        new(
            a.Value * b.Value,
            a.Slope * b.Value + a.Value * b.Slope,
            a.Curvature * b.Value + 2 * (a.Slope * b.Slope) + a.Value * b.Curvature
        );

    private static IntervalJet Quotient(Interval value, in IntervalJet a, in IntervalJet b)
    {
        Interval slope = (a.Slope - value * b.Slope) / b.Value;
        return new(value, slope, (a.Curvature - 2 * (slope * b.Slope) - value * b.Curvature) / b.Value);
    }

    private static IntervalJet Power(Interval value, in IntervalJet a, in IntervalJet b)
    {
        if (!b.IsFlat)
        {
            if (a.Value.Lower <= 0)
                return Rough(value);
            return Product(b, a.Through(Function.Of(Operation.Ln), a.Value.Log())).Through(Function.Of(Operation.Exp), value);
        }

        // Rounding can take a base just below 0, where only a whole power goes on.
        Interval power = b.Value;
        bool isWhole = power.Width == 0 && double.IsInteger(power.Lower);
        Interval at = isWhole ? a.Value : a.Value.Intersect(Interval.NotNegative);
        Interval slope = power * Interval.Pow(at, power - 1).OrWhole();
        return a.Chain(value, slope, power * (power - 1) * Interval.Pow(at, power - 2).OrWhole());
    }

    private static IntervalJet Lesser(in IntervalJet a, in IntervalJet b)
    {
        if (a.Value.Upper < b.Value.Lower)
            return a;
        if (b.Value.Upper < a.Value.Lower)
            return b;
        return new(Interval.Min(a.Value, b.Value), a.Slope.Hull(b.Slope), Interval.Whole);
    }

    private IntervalJet Negated() => new(-Value, -Slope, -Curvature);

    private IntervalJet Chain(Interval value, Interval slope, Interval curvature)
    {
        // Where an infinite slope meets a slope of 0, as in sqrt(x^2) at 0, their product can be anything.
        if (!slope.IsFinite && Slope.Contains(0))
            return Rough(value);
        return new(value, slope * Slope, curvature * Slope.Square() + slope * Curvature);
    }

    private IntervalJet Through(Function function, Interval value)
    {
        var (slope, curvature) = function.DerivativesOver(Value, value);
        return Chain(value, slope, curvature);
    }
}
