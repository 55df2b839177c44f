using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>A formula's plain value.</summary>
internal readonly struct PlainValue(double value) : IFormulaNumber<PlainValue>
{
    public readonly double Value = value;

    public static implicit operator PlainValue(double constant) => new(constant);

    public static PlainValue operator +(in PlainValue a, in PlainValue b) => new(a.Value + b.Value);

    public static PlainValue operator +(double a, in PlainValue b) => new(a + b.Value);

    public static PlainValue operator -(in PlainValue a, in PlainValue b) => new(a.Value - b.Value);

    public static PlainValue operator -(double a, in PlainValue b) => new(a - b.Value);

    public static PlainValue operator *(in PlainValue a, in PlainValue b) => new(a.Value * b.Value);

    public static PlainValue operator *(double a, in PlainValue b) => new(a * b.Value);

    public static PlainValue operator /(in PlainValue a, in PlainValue b) => new(a.Value / b.Value);

    public static PlainValue MultiplyAdd(in PlainValue a, in PlainValue b, in PlainValue c) => new(a.Value * b.Value + c.Value);

    public static PlainValue Square(in PlainValue a) => new(a.Value * a.Value);

    public static PlainValue Sqrt(in PlainValue a) => new(Math.Sqrt(Math.Max(0, a.Value)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlainValue Headroom(double weight, in PlainValue a, double limit) =>
        new(weight == 0 ? 0 : weight * (1 - a.Value / limit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlainValue TimesHeadroom(double weight, in PlainValue a, double limit) =>
        new(weight == 0 ? 0 : weight * a.Value * (1 - a.Value / limit));

    public static PlainValue Blend(in PlainValue share, in PlainValue a, in PlainValue b) => a * share + b * (1 - share);

    public static PlainValue Of(Shape shape, in PlainValue x) => new(shape.ValueAt(x.Value));
}
