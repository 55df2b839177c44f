using System.Runtime.CompilerServices;

namespace CircularInventory.Expressions;

/// <summary>The range of a function on a panel, and a bound on the size of each of its Taylor coefficients there.</summary>
/// <remarks>
/// Cauchy's method of majorants: the rules for sums, products and compositions of series hold for the sizes too. Nothing is
/// subtracted, so plain doubles lose no digits. A coefficient that may not exist, as at a kink, is infinite or NaN.
/// </remarks>
internal struct Majorant
{
    public const int Order = 2 * Panel.MostPoints;

    // A composition is scaled by the inner slope, or by this where that is smaller.
    private const double LeastStep = 1e-250;

    private Sizes sizes;

    /// <summary>Every value that it has. It is empty if it has none.</summary>
    public Interval Value { get; set; }

    /// <summary>Whether it surely has a value everywhere.</summary>
    public bool IsDefined { get; set; }

    /// <summary>The coefficients after this one are 0.</summary>
    public int Degree { get; private set; }

    /// <summary>The bound on the k-th coefficient, from 1 on.</summary>
    public readonly double this[int k] => sizes[k];

    /// <summary>A straight line, or with a slope of 0 a constant.</summary>
    public static Majorant Line(Interval value, double slope = 0)
    {
        var line = new Majorant { Value = value, IsDefined = !value.IsEmpty, Degree = slope == 0 ? 0 : 1 };
        line.sizes[1] = slope;
        return line;
    }

    /// <summary>Bounds every step of a tape.</summary>
    public static void Run(Tape tape, ReadOnlySpan<Majorant> variables, Span<Majorant> all)
    {
        ReadOnlySpan<Step> steps = tape.Steps;
        for (int i = 0; i < steps.Length; i++)
        {
            ref readonly Step step = ref steps[i];
            all[i] = step.Operation switch
            {
                Operation.Constant or Operation.RoundedConstant => Line(step.ConstantRange),
                Operation.Variable => variables[step.Left],
                Operation.If => Choose(all[step.Condition], all[step.Left], all[step.Right]),
                Operation.Integral => step.Integral!.Bound(tape, step, all),
                _ => Apply(step, all[step.Left], all[step.Right]),
            };
        }
    }

    /// <summary>The coefficients of a sum. Its value is left to the caller, as in all that follow.</summary>
    public static Majorant Sum(in Majorant a, in Majorant b)
    {
        var sum = new Majorant { Degree = Math.Max(a.Degree, b.Degree) };
        for (int k = 1; k <= sum.Degree; k++)
            sum.sizes[k] = a.sizes[k] + b.sizes[k];
        return sum;
    }

    // A coefficient that underflows has an absolute error.
    public static Majorant Product(in Majorant a, in Majorant b)
    {
        var product = new Majorant { Degree = Math.Min(a.Degree + b.Degree, Order) };
        var (sizeOfA, sizeOfB) = (a.Value.Size, b.Value.Size);
        for (int k = 1; k <= product.Degree; k++)
        {
            double sum = (k <= a.Degree ? a.sizes[k] * sizeOfB : 0) + (k <= b.Degree ? sizeOfA * b.sizes[k] : 0);
            for (int j = Math.Max(1, k - b.Degree); j < k && j <= a.Degree; j++)
                sum += a.sizes[j] * b.sizes[k - j];
            product.sizes[k] = sum + Interval.Tiny;
        }

        return product;
    }

    /// <summary>The same for x to a constant power, as <see cref="Function.BoundCoefficients"/> gives for a function.</summary>
    public static void BoundPower(Interval x, double power, double step, Span<double> bounds)
    {
        var (nearest, furthest) = x.Abs();
        double atNearest = Math.Pow(nearest, power) + Interval.Tiny;
        double atFurthest = power < 1 ? 0 : Math.Pow(furthest, power) + Interval.Tiny;
        double binomial = 1;
        for (int k = 1; k < bounds.Length; k++)
        {
            binomial *= Math.Abs(power - (k - 1)) / k;
            atNearest *= step / nearest;
            atFurthest *= step / furthest;
            bounds[k] = binomial == 0 ? 0 : binomial * (k <= power ? atFurthest : atNearest);
        }
    }

    private static Majorant Choose(in Majorant condition, in Majorant whenTrue, in Majorant whenFalse)
    {
        Interval side = condition.Value;
        if (side.IsEmpty)
            return condition;

        Majorant result = side.Width == 0 ? (side.Lower == 1 ? whenTrue : whenFalse) : Sum(Sum(whenTrue, whenFalse), condition);
        if (side.Width > 0)
            (result.Value, result.IsDefined) = (whenTrue.Value.Hull(whenFalse.Value), whenTrue.IsDefined && whenFalse.IsDefined);
        result.IsDefined &= condition.IsDefined;
        return result;
    }

    private static Majorant Apply(in Step step, in Majorant a, in Majorant b)
    {
        Interval value = a.Value.IsEmpty || b.Value.IsEmpty ? Interval.Empty : step.Apply(a.Value, b.Value);
        bool isDefined = step.IsDefinedOn(a.Value, b.Value);
        Majorant result = step.Operation switch
        {
            _ when value.IsEmpty || a.Degree + b.Degree == 0 => default,
            _ when !isDefined => Rough(),
            Operation.Add or Operation.Subtract => Sum(a, b),
            Operation.Multiply or Operation.Square => Product(a, b),
            Operation.Divide => Product(a, b.ToPower(-1) with { Value = 1 / b.Value }),
            Operation.Power => Power(a, b, value),
            Operation.Negate => a,
            Operation.Abs => a.Value is { Lower: < 0, Upper: > 0 } ? Kink(a, a) : a,
            Operation.Min or Operation.Max when a.Value.Upper <= b.Value.Lower => step.Operation == Operation.Min ? a : b,
            Operation.Min or Operation.Max when b.Value.Upper <= a.Value.Lower => step.Operation == Operation.Min ? b : a,
            Operation.Min or Operation.Max => Kink(a, b),
            _ when step.IsJump => value.Width == 0 ? default : Rough(),
            _ when step.IsFunction && !(step.HasIndex && b.Degree > 0) => a.Through(Function.Of(step.Operation, b.Value.Lower), value),
            _ => Rough(),
        };
        (result.Value, result.IsDefined) = (value, isDefined && a.IsDefined && b.IsDefined);
        return result;
    }

    private static Majorant Rough()
    {
        var rough = new Majorant { Degree = Order };
        rough.sizes[1..].Fill(double.PositiveInfinity);
        return rough;
    }

    private static Majorant Kink(in Majorant a, in Majorant b)
    {
        Majorant kink = Rough();
        kink.sizes[1] = Math.Max(a.sizes[1], b.sizes[1]);
        return kink;
    }

    private static Majorant Power(in Majorant a, in Majorant b, Interval value)
    {
        if (b.Degree == 0 && b.Value.Width == 0)
            return a.ToPower(b.Value.Lower);
        if (!(a.Value.Lower > 0))
            return Rough();

        Majorant log = a.Through(Function.Of(Operation.Ln), a.Value.Log()) with { Value = a.Value.Log() };
        return (Product(log, b) with { Value = log.Value * b.Value }).Through(Function.Of(Operation.Exp), value);
    }

    private readonly Majorant ToPower(double power)
    {
        Sizes outer = default;
        BoundPower(Value, power, Math.Max(sizes[1], LeastStep), outer);
        return Compose(outer);
    }

    private readonly Majorant Through(Function function, Interval value)
    {
        Sizes outer = default;
        function.BoundCoefficients(Value, value, Math.Max(sizes[1], LeastStep), outer);
        return Compose(outer);
    }

    // The sum of outer[j] times the j-th power of this series, without its value and with its slope as the unit.
    private readonly Majorant Compose(in Sizes outer)
    {
        if (Degree == 0)
            return default;

        var result = new Majorant { Degree = Order };
        Sizes inner = default;
        for (int k = 1; k <= Degree; k++)
            inner[k] = sizes[k] / Math.Max(sizes[1], LeastStep);

        Sizes power = inner;
        for (int j = 1; j <= Order; j++)
        {
            int last = Math.Min(j * Degree, Order);
            for (int k = j; k <= last; k++)
                result.sizes[k] += outer[j] * power[k];
            result.sizes[j] += Interval.Tiny;

            for (int k = Math.Min(last + Degree, Order); k > j; k--)
            {
                double sum = 0;
                for (int i = Math.Max(1, k - last); i <= Degree && i <= k - j; i++)
                    sum += inner[i] * power[k - i];
                power[k] = sum;
            }
        }

        return result;
    }

    [InlineArray(Order + 1)]
    private struct Sizes
    {
        private double first;
    }
}
