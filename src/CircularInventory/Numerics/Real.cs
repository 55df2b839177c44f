using System.Runtime.CompilerServices;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Headroom(in Real a, double limit)
    {
        double headroom = 1 - a.Value / limit;
        return new(Math.Abs(headroom) <= Tolerances.Limit ? 0 : headroom);
    }

    public static Real Of(Shape shape, in Real x) => new(shape.ValueAt(x.Value));
}
