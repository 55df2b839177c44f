using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CircularInventory.Numerics;

/// <summary>Eight doubles as an <see cref="IReal{T}"/>.</summary>
internal readonly struct Wide(Lanes lanes) : IReal<Wide>
{
    public const int Count = 8;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly Lanes Lanes = lanes;

    [MethodImpl(Inline)]
    public static implicit operator Wide(double constant) => new(Vector512.Create(constant));

    [MethodImpl(Inline)]
    public static Wide operator +(Wide a, Wide b) => new(a.Lanes + b.Lanes);

    [MethodImpl(Inline)]
    public static Wide operator -(Wide a, Wide b) => new(a.Lanes - b.Lanes);

    [MethodImpl(Inline)]
    public static Wide operator -(Wide a) => new(-a.Lanes);

    [MethodImpl(Inline)]
    public static Wide operator *(Wide a, Wide b) => new(a.Lanes * b.Lanes);

    [MethodImpl(Inline)]
    public static Wide operator /(Wide a, Wide b) => new(a.Lanes / b.Lanes);

    [MethodImpl(Inline)]
    public static Wide MultiplyAdd(Wide a, Wide b, Wide c) => new(Vector512.MultiplyAddEstimate(a.Lanes, b.Lanes, c.Lanes));

    [MethodImpl(Inline)]
    public static Wide Abs(Wide a) => new(Vector512.Abs(a.Lanes));

    [MethodImpl(Inline)]
    public static Wide Sqrt(Wide a) => new(Vector512.Sqrt(a.Lanes));

    [MethodImpl(Inline)]
    public static Wide Exp(Wide a) => new(Vector512.Exp(a.Lanes));

    [MethodImpl(Inline)]
    public static Wide Log(Wide a) => new(Vector512.Log(a.Lanes));

    [MethodImpl(Inline)]
    public static Wide IfNegative(Wide test, Wide negative, Wide otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(test.Lanes, Lanes.Zero), negative.Lanes, otherwise.Lanes));
}
