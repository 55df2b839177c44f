using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CircularInventory.Numerics;

/// <summary>Eight doubles as an <see cref="ILaneNumber{T}"/>.</summary>
internal readonly struct AllLanes(LaneVector lanes) : ILaneNumber<AllLanes>
{
    public const int Count = 8;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly LaneVector Vector = lanes;

    [MethodImpl(Inline)]
    public static implicit operator AllLanes(double constant) => new(Vector512.Create(constant));

    [MethodImpl(Inline)]
    public static AllLanes operator +(AllLanes a, AllLanes b) => new(a.Vector + b.Vector);

    [MethodImpl(Inline)]
    public static AllLanes operator -(AllLanes a, AllLanes b) => new(a.Vector - b.Vector);

    [MethodImpl(Inline)]
    public static AllLanes operator -(AllLanes a) => new(-a.Vector);

    [MethodImpl(Inline)]
    public static AllLanes operator *(AllLanes a, AllLanes b) => new(a.Vector * b.Vector);

    [MethodImpl(Inline)]
    public static AllLanes operator /(AllLanes a, AllLanes b) => new(a.Vector / b.Vector);

    [MethodImpl(Inline)]
    public static AllLanes MultiplyAdd(AllLanes a, AllLanes b, AllLanes c) => new(Vector512.MultiplyAddEstimate(a.Vector, b.Vector, c.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Abs(AllLanes a) => new(Vector512.Abs(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Sqrt(AllLanes a) => new(Vector512.Sqrt(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Exp(AllLanes a) => new(Vector512.Exp(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Log(AllLanes a) => new(Vector512.Log(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes IfNegative(AllLanes test, AllLanes negative, AllLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(test.Vector, LaneVector.Zero), negative.Vector, otherwise.Vector));
}
