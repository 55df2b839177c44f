namespace CircularInventory.Expressions;

internal enum Operation
{
    Constant,
    Variable,
    Parameter,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Negate,
    Square,
    Sqrt,
    Exp,
    Ln,
    Abs,
}

/// <summary>One operation on the results of earlier steps.</summary>
/// <param name="Operation">What it does.</param>
/// <param name="Left">The step of its first operand, or which variable or parameter it is.</param>
/// <param name="Right">The step of its second operand. With one operand, the same as the first.</param>
/// <param name="Value">A constant's value.</param>
internal readonly record struct Step(Operation Operation, int Left, int Right, double Value = 0)
{
    public bool HasOperands => Operation > Operation.Parameter;

    /// <summary>Whether the slope can jump here.</summary>
    public bool IsKink => Operation is Operation.Min or Operation.Max or Operation.Abs;

    /// <summary>A kink's two sides meet where this is 0.</summary>
    public double Switch(ReadOnlySpan<double> values) => Operation == Operation.Abs ? values[Left] : values[Left] - values[Right];

    /// <summary>The result, or NaN where it is undefined. Only an overflow is infinite.</summary>
    public double Apply(double a, double b) =>
        Operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => b == 0 ? double.NaN : a / b,
            Operation.Power => a == 0 && b < 0 ? double.NaN : Math.Pow(a, b),
            Operation.Min => Math.Min(a, b),
            Operation.Max => Math.Max(a, b),
            Operation.Negate => -a,
            Operation.Square => a * a,
            Operation.Sqrt => Math.Sqrt(a),
            Operation.Exp => Math.Exp(a),
            Operation.Ln => a == 0 ? double.NaN : Math.Log(a),
            _ => Math.Abs(a),
        };

    /// <summary>Every result that is defined for operands in these intervals.</summary>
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
            Operation.Sqrt => a.Sqrt(),
            Operation.Exp => a.Exp(),
            Operation.Ln => a.Log(),
            _ => a.Abs(),
        };

    /// <summary>Whether the first operand must not be negative, given the range of the second.</summary>
    public bool RefusesNegative(Interval b) =>
        Operation is Operation.Sqrt or Operation.Ln || (Operation == Operation.Power && Math.Floor(b.Upper) < b.Lower);

    /// <summary>Whether the result is defined for all operands in these intervals.</summary>
    public bool IsDefinedOn(Interval a, Interval b) =>
        Operation switch
        {
            Operation.Divide => !b.Contains(0),
            Operation.Sqrt => a.Lower >= 0,
            Operation.Ln => a.Lower > 0,
            Operation.Power => (a.Lower >= 0 || (b.Width == 0 && double.IsInteger(b.Lower))) && (b.Lower >= 0 || !a.Contains(0)),
            _ => true,
        };
}
