namespace CircularInventory.Numerics;

/// <summary>A formula's plain value.</summary>
internal readonly struct Real(double value) : IFormulaNumber<Real>
{
    public readonly double Value = value;

    public static implicit operator Real(double constant) => new(constant);

    public static Real operator +(in Real a, in Real b) => new(a.Value + b.Value);

    public static Real operator +(double a, in Real b) => new(a + b.Value);

    public static Real operator -(in Real a, in Real b) => new(a.Value - b.Value);

    public static Real operator -(double a, in Real b) => new(a - b.Value);

    public static Real operator *(in Real a, in Real b) => new(a.Value * b.Value);

    public static Real operator *(double a, in Real b) => new(a * b.Value);

    public static Real operator /(in Real a, in Real b) => new(a.Value / b.Value);

    public static Real Square(in Real a) => new(a.Value * a.Value);

    public static Real Sqrt(in Real a) => new(Math.Sqrt(Math.Max(0, a.Value)));

    public static Real Headroom(in Real a, double limit) => new(1 - a.Value / limit);

    public static Real Of(Shape shape, in Real x) => new(shape.ValueAt(x.Value));
}
