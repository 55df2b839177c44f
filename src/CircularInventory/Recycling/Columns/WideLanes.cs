using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Eight doubles, for long columns on processors with AVX-512, where the runtime's own vector still holds four.</summary>
internal readonly struct WideLanes(Vector512<double> lanes) : IVectorNumber<WideLanes>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly Vector512<double> Vector = lanes;

    public static int Count => Vector512<double>.Count;

    public double this[int lane] => Vector[lane];

    [MethodImpl(Inline)]
    public static implicit operator WideLanes(double constant) => new(Vector512.Create(constant));

    [MethodImpl(Inline)]
    public static WideLanes operator +(WideLanes a, WideLanes b) => new(a.Vector + b.Vector);

    [MethodImpl(Inline)]
    public static WideLanes operator -(WideLanes a, WideLanes b) => new(a.Vector - b.Vector);

    [MethodImpl(Inline)]
    public static WideLanes operator -(WideLanes a) => new(-a.Vector);

    [MethodImpl(Inline)]
    public static WideLanes operator *(WideLanes a, WideLanes b) => new(a.Vector * b.Vector);

    [MethodImpl(Inline)]
    public static WideLanes operator /(WideLanes a, WideLanes b) => new(a.Vector / b.Vector);

    [MethodImpl(Inline)]
    public static WideLanes MultiplyAdd(WideLanes a, WideLanes b, WideLanes c) =>
        new(Vector512.MultiplyAddEstimate(a.Vector, b.Vector, c.Vector));

    [MethodImpl(Inline)]
    public static WideLanes Abs(WideLanes a) => new(Vector512.Abs(a.Vector));

    [MethodImpl(Inline)]
    public static WideLanes Sqrt(WideLanes a) => new(Vector512.Sqrt(a.Vector));

    [MethodImpl(Inline)]
    public static WideLanes Exp(WideLanes a) => new(Vector512.Exp(a.Vector));

    [MethodImpl(Inline)]
    public static WideLanes Log(WideLanes a) => new(Vector512.Log(a.Vector));

    [MethodImpl(Inline)]
    public static WideLanes IfNegative(WideLanes test, WideLanes negative, WideLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(test.Vector, Vector512<double>.Zero), negative.Vector, otherwise.Vector));

    [MethodImpl(Inline)]
    public static WideLanes Load(ReadOnlySpan<double> values) => new(Vector512.Create(values));

    [MethodImpl(Inline)]
    public static WideLanes IfWithin(WideLanes test, double least, double most, WideLanes within, WideLanes otherwise)
    {
        var isEnough = Vector512.GreaterThanOrEqual(test.Vector, Vector512.Create(least));
        var isNotTooMuch = Vector512.LessThanOrEqual(test.Vector, Vector512.Create(most));
        return new(Vector512.ConditionalSelect(isEnough & isNotTooMuch, within.Vector, otherwise.Vector));
    }

    [MethodImpl(Inline)]
    public static ulong Positive(WideLanes a) => Vector512.GreaterThan(a.Vector, Vector512<double>.Zero).ExtractMostSignificantBits();
}
