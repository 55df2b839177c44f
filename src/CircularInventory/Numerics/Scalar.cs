using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>One double as an <see cref="IReal{T}"/>.</summary>
internal readonly struct Scalar(double value) : IReal<Scalar>
{
    public readonly double Value = value;

    public static implicit operator Scalar(double constant) => new(constant);

    public static Scalar operator +(Scalar a, Scalar b) => new(a.Value + b.Value);

    public static Scalar operator -(Scalar a, Scalar b) => new(a.Value - b.Value);

    public static Scalar operator -(Scalar a) => new(-a.Value);

    public static Scalar operator *(Scalar a, Scalar b) => new(a.Value * b.Value);

    public static Scalar operator /(Scalar a, Scalar b) => new(a.Value / b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) => new(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    public static Scalar Abs(Scalar a) => new(Math.Abs(a.Value));

    public static Scalar Sqrt(Scalar a) => new(Math.Sqrt(a.Value));

    public static Scalar Exp(Scalar a) => new(Math.Exp(a.Value));

    public static Scalar Log(Scalar a) => new(Math.Log(a.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scalar IfNegative(Scalar test, Scalar negative, Scalar otherwise) => test.Value < 0 ? negative : otherwise;
}
