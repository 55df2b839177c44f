using System.Numerics;
using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>A complex number in each lane of a vector.</summary>
internal readonly struct ComplexLanes(LaneVector real, LaneVector imaginary)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly LaneVector Real = real;
    public readonly LaneVector Imaginary = imaginary;

    public static int Count => AllLanes.Count;

    public ComplexLanes Conjugate
    {
        [MethodImpl(Inline)]
        get => new(Real, -Imaginary);
    }

    public ComplexLanes TimesI
    {
        [MethodImpl(Inline)]
        get => new(-Imaginary, Real);
    }

    public LaneVector SquaredSize
    {
        [MethodImpl(Inline)]
        get => Vector.MultiplyAddEstimate(Real, Real, Imaginary * Imaginary);
    }

    [MethodImpl(Inline)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(Inline)]
    public static ComplexLanes operator +(ComplexLanes a, double b) => new(a.Real + Vector.Create(b), a.Imaginary);

    [MethodImpl(Inline)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(Inline)]
    public static ComplexLanes operator -(ComplexLanes a) => new(-a.Real, -a.Imaginary);

    [MethodImpl(Inline)]
    public static ComplexLanes operator *(ComplexLanes a, ComplexLanes b) =>
        new(
            Vector.MultiplyAddEstimate(a.Real, b.Real, -(a.Imaginary * b.Imaginary)),
            Vector.MultiplyAddEstimate(a.Real, b.Imaginary, a.Imaginary * b.Real)
        );

    [MethodImpl(Inline)]
    public static ComplexLanes operator *(ComplexLanes a, LaneVector b) => new(a.Real * b, a.Imaginary * b);

    [MethodImpl(Inline)]
    public static ComplexLanes operator *(ComplexLanes a, double b) => a * Vector.Create(b);

    [MethodImpl(Inline)]
    public static ComplexLanes Select(Vector<long> condition, ComplexLanes whenTrue, ComplexLanes otherwise) =>
        new(
            Vector.ConditionalSelect(condition, whenTrue.Real, otherwise.Real),
            Vector.ConditionalSelect(condition, whenTrue.Imaginary, otherwise.Imaginary)
        );
}
