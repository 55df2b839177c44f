using System.Runtime.CompilerServices;

namespace CircularInventory.Numerics;

/// <summary>One double as an <see cref="ILaneNumber{T}"/>.</summary>
internal readonly struct OneLane(double value) : ILaneNumber<OneLane>
{
    public readonly double Value = value;

    public static implicit operator OneLane(double constant) => new(constant);

    public static OneLane operator +(OneLane a, OneLane b) => new(a.Value + b.Value);

    public static OneLane operator -(OneLane a, OneLane b) => new(a.Value - b.Value);

    public static OneLane operator -(OneLane a) => new(-a.Value);

    public static OneLane operator *(OneLane a, OneLane b) => new(a.Value * b.Value);

    public static OneLane operator /(OneLane a, OneLane b) => new(a.Value / b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane MultiplyAdd(OneLane a, OneLane b, OneLane c) => new(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    public static OneLane Abs(OneLane a) => new(Math.Abs(a.Value));

    public static OneLane Sqrt(OneLane a) => new(Math.Sqrt(a.Value));

    public static OneLane Exp(OneLane a) => new(Math.Exp(a.Value));

    public static OneLane Log(OneLane a) => new(Math.Log(a.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane IfNegative(OneLane test, OneLane negative, OneLane otherwise) => test.Value < 0 ? negative : otherwise;
}
