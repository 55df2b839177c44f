using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>Makes decimals mean what they do on paper, where 0.3/0.1 is 3 and 1.1·400 is not above 440.</summary>
/// <remarks>
/// Constants are worked out in fractions. A jump takes a value that only rounding keeps from its threshold to be on it, which is
/// the comparison tolerance of APL (Lathwell, 1976).
/// </remarks>
internal static class Decimals
{
    /// <summary>A value is on a threshold within this share of the terms that it is made of.</summary>
    public const double Tolerance = Band.Narrowest;

    // Whole numbers below this are exact.
    private const double LargestExact = 1L << 53;

    // A smaller error is that of a number that underflowed.
    private const double Negligible = 1e-200;

    // A fraction whose two parts have a greater product than this can equal a double by chance.
    private const double Simplest = 1e14;

    /// <summary>A step on two constants as one. Simple fractions are rounded only once, and all else keeps its error.</summary>
    public static Step Fold(in Step step, in Step a, in Step b)
    {
        double? exact = a.Error + b.Error == 0 ? InFractions(step.Operation, a.Value, b.Value) : null;
        var constant = new Step(Operation.Constant, 0, 0, (exact ?? step.Apply(a.Value, b.Value)) + 0.0);
        bool cancelsItself = step.Operation == Operation.Subtract && step.Left == step.Right;
        if (exact is not null || step.IsJump || cancelsItself || !double.IsFinite(constant.Value + a.Value + b.Value))
            return constant;

        Interval range = step.Apply(a.Value + new Interval(-a.Error, a.Error), b.Value + new Interval(-b.Error, b.Error));
        double error = (range - constant.Value).Size;
        return constant with { Error = error > Negligible ? error : 0 };
    }

    /// <summary>Whether a is below b by more than rounding.</summary>
    public static bool IsLess(double a, double b) => b - a > Tolerance * Math.Min(Math.Min(Math.Abs(a), Math.Abs(b)), double.MaxValue);

    /// <summary>A value rounded down, given the size of the terms that cancel in it.</summary>
    public static double Floor(double value, double terms)
    {
        double nearest = Math.Round(value);
        return nearest - value <= Tolerance * Math.Max(Math.Abs(value), Math.Abs(terms)) ? nearest : Math.Floor(value);
    }

    public static Interval Floor(Interval value, Interval terms) =>
        new(Floor(value.Lower, terms.Abs().Lower), Floor(value.Upper, terms.Size));

    private static double? InFractions(Operation operation, double a, double b)
    {
        bool isArithmetic = operation is Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Divide;
        if (!isArithmetic || AsFraction(a) is not var (p, q) || AsFraction(b) is not var (r, s))
            return null;

        var (first, second, divisor) = operation switch
        {
            Operation.Add => (p * s, r * q, q * s),
            Operation.Subtract => (p * s, -r * q, q * s),
            Operation.Multiply => (p * r, 0, q * s),
            _ => (p * s, 0, q * r),
        };
        return divisor != 0 && Math.Abs(first) + Math.Abs(second) + Math.Abs(divisor) < LargestExact ? (first + second) / divisor : null;
    }

    // The first convergent of a number's continued fraction that rounds to it, or null.
    private static (double Numerator, double Denominator)? AsFraction(double value)
    {
        var (p, q, lastP, lastQ) = (1.0, 0.0, 0.0, 1.0);
        for (double rest = Math.Abs(value); double.IsFinite(rest); rest = 1 / (rest - Math.Floor(rest)))
        {
            (p, q, lastP, lastQ) = (Math.Floor(rest) * p + lastP, Math.Floor(rest) * q + lastQ, p, q);
            if (p * q > Simplest)
                break;
            if (p / q == Math.Abs(value))
                return (Math.CopySign(p, value), q);
        }

        return null;
    }
}
