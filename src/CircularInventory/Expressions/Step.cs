using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Expressions;

/// <summary>One operation on the results of earlier steps.</summary>
/// <param name="Operation">What it does.</param>
/// <param name="Left">The step of its first operand, or which variable it is.</param>
/// <param name="Right">The step of its second operand. With one operand, the same as the first.</param>
/// <param name="Value">A constant's value, or 1 for an optional argument.</param>
internal readonly record struct Step(Operation Operation, int Left, int Right, double Value = 0)
{
    /// <summary>The comparison that an <see cref="Operation.If"/> follows.</summary>
    public int Condition { get; init; }

    /// <summary>What an <see cref="Operation.Integral"/> works out. Only a run of the tape can give its result.</summary>
    public Integral? Integral { get; init; }

    /// <summary>Whether an <see cref="Operation.Argument"/> need not be defined, because only a branch of an <c>if</c> uses it.</summary>
    public bool IsOptional => Operation == Operation.Argument && Value == 1;

    /// <summary>How far rounding may have taken a constant that was worked out from others.</summary>
    public double Error { get; init; }

    /// <summary>Whether it is a constant whose terms all but cancelled, so that its error counts.</summary>
    public bool IsBlurred => Error > 10 * Tolerances.Accumulated * Math.Abs(Value);

    public bool HasOperands => Operation > Operation.Variable;

    public bool IsFunction => Operation >= Operation.Sqrt;

    /// <summary>Whether the second operand picks one function of a family.</summary>
    public bool HasIndex => Operation >= Operation.ExpRemainder;

    /// <summary>Whether the slope can jump here.</summary>
    public bool IsKink => Operation is Operation.Min or Operation.Max or Operation.Abs;

    /// <summary>Whether the value can jump here.</summary>
    public bool IsJump => Operation is Operation.Floor or Operation.Ceil or Operation.Less;

    /// <summary>The range of a constant, rounded or not.</summary>
    public Interval ConstantRange =>
        Operation switch
        {
            _ when IsBlurred => Value + new Interval(-Error, Error),
            Operation.Constant => Value,
            _ => Interval.Around(Value, Tolerances.Epsilon),
        };

    /// <summary>A kink's two sides meet where this is 0.</summary>
    public double Switch(ReadOnlySpan<double> values) => Operation == Operation.Abs ? values[Left] : values[Left] - values[Right];

    /// <summary>The result, or NaN where it or an operand is undefined. Only an overflow is infinite.</summary>
    public double Apply(double a, double b) =>
        Operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => b == 0 ? double.NaN : a / b,
            Operation.Power or Operation.Less when double.IsNaN(a) || double.IsNaN(b) => double.NaN,
            Operation.Power => a == 0 && b < 0 ? double.NaN : Math.Pow(a, b),
            Operation.Min => Math.Min(a, b),
            Operation.Max => Math.Max(a, b),
            Operation.Negate => -a,
            Operation.Square => a * a,
            Operation.Abs => Math.Abs(a),
            Operation.Floor => Decimals.Floor(a, b),
            Operation.Ceil => -Decimals.Floor(-a, b),
            Operation.Less => Decimals.IsLess(a, b) ? 1 : 0,
            Operation.Intersect => a,
            Operation.Argument or Operation.Integral => 0,
            _ => Function.Of(Operation, b).At(a),
        };

    /// <summary>Every result that is defined for operands in these intervals, neither of which may be empty.</summary>
    public Interval Apply(Interval a, Interval b) =>
        Operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.Power => Interval.Pow(a, b),
            Operation.Min => Interval.Min(a, b),
            Operation.Max => Interval.Max(a, b),
            Operation.Negate => -a,
            Operation.Square => a.Square(),
            Operation.Abs => a.Abs(),
            Operation.Floor => Decimals.Floor(a, b),
            Operation.Ceil => -Decimals.Floor(-a, b),
            Operation.Less => new(Apply(a.Upper, b.Lower), Apply(a.Lower, b.Upper)),
            Operation.Intersect => a.Intersect(b) is { IsEmpty: false } both ? both : a,
            Operation.Argument or Operation.Integral => Interval.Whole,
            _ => FunctionAt(b)?.Over(a) ?? Function.Of(Operation, b.Lower).Over(a).Hull(Function.Of(Operation, b.Upper).Over(a)),
        };

    /// <summary>The step's function, or null if the range of its second operand leaves several of a family.</summary>
    public Function? FunctionAt(Interval b) =>
        HasIndex && Math.Floor(b.Lower) != Math.Floor(b.Upper) ? null : Function.Of(Operation, b.Lower);

    /// <summary>The result of an <see cref="Operation.If"/>.</summary>
    public double Choose(ReadOnlySpan<double> values) =>
        values[Condition] switch
        {
            1 => values[Left],
            0 => values[Right],
            _ => double.NaN,
        };

    /// <summary>Every result of an <see cref="Operation.If"/>.</summary>
    public Interval Choose(ReadOnlySpan<Interval> ranges)
    {
        Interval whenTrue = ranges[Condition].Contains(1) ? ranges[Left] : Interval.Empty;
        Interval whenFalse = ranges[Condition].Contains(0) ? ranges[Right] : Interval.Empty;
        return whenTrue.Hull(whenFalse);
    }

    /// <summary>Whether the first operand must not be negative, given the range of the second.</summary>
    public bool RefusesNegative(Interval b) =>
        IsFunction ? Function.Of(Operation).Domain.Lower == 0 : Operation == Operation.Power && Math.Floor(b.Upper) < b.Lower;

    /// <summary>Whether the result is defined for all operands in these intervals. An integral answers for its last run.</summary>
    /// <remarks>Most steps are sums and products, which are not worth a call.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsDefinedOn(Interval a, Interval b) => Operation < Operation.Divide || IsInDomain(a, b);

    public override int GetHashCode() => (((Left * 397) ^ Right) * 397) ^ (int)Operation ^ Value.GetHashCode();

    private bool IsInDomain(Interval a, Interval b) =>
        Operation switch
        {
            Operation.Divide => !b.Contains(0),
            Operation.Power => (a.Lower >= 0 || (b.Width == 0 && double.IsInteger(b.Lower))) && (b.Lower >= 0 || !a.Contains(0)),
            Operation.Integral => Integral!.Partition.IsDefined,
            _ => !IsFunction || Function.Of(Operation).IsDefinedOn(a),
        };
}
