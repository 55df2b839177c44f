using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vectors = System.Numerics.Vector;

namespace CircularInventory.Numerics;

/// <summary>As many doubles as the processor's vector holds: two, four or eight.</summary>
internal readonly struct AllLanes(LaneVector lanes) : IVectorNumber<AllLanes>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly LaneVector Vector = lanes;

    public static int Count => LaneVector.Count;

    public double this[int lane] => Vector[lane];

    [MethodImpl(Inline)]
    public static implicit operator AllLanes(double constant) => new(Vectors.Create(constant));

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
    public static AllLanes MultiplyAdd(AllLanes a, AllLanes b, AllLanes c) =>
        new(Vectors.MultiplyAddEstimate(a.Vector, b.Vector, c.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Abs(AllLanes a) => new(Vectors.Abs(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Sqrt(AllLanes a) => new(Vectors.SquareRoot(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Exp(AllLanes a) => new(LaneMath.ExpOf(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Log(AllLanes a) => new(LaneMath.LogOf(a.Vector));

    [MethodImpl(Inline)]
    public static AllLanes IfNegative(AllLanes test, AllLanes negative, AllLanes otherwise) =>
        new(Vectors.ConditionalSelect(Vectors.LessThan(test.Vector, LaneVector.Zero), negative.Vector, otherwise.Vector));

    [MethodImpl(Inline)]
    public static AllLanes Load(ReadOnlySpan<double> values) => new(Vectors.Create(values));

    [MethodImpl(Inline)]
    public static AllLanes IfWithin(AllLanes test, double least, double most, AllLanes within, AllLanes otherwise)
    {
        var isEnough = Vectors.GreaterThanOrEqual(test.Vector, Vectors.Create(least));
        var isNotTooMuch = Vectors.LessThanOrEqual(test.Vector, Vectors.Create(most));
        return new(Vectors.ConditionalSelect(isEnough & isNotTooMuch, within.Vector, otherwise.Vector));
    }

    [MethodImpl(Inline)]
    public static ulong Positive(AllLanes a) => Bits(Vectors.GreaterThan<double>(a.Vector, LaneVector.Zero));

    /// <summary>A bit for each lane in which a comparison holds.</summary>
    [MethodImpl(Inline)]
    public static ulong Bits(LaneVector mask)
    {
        if (LaneVector.Count == Vector128<double>.Count)
            return mask.AsVector128().ExtractMostSignificantBits();
        if (LaneVector.Count == Vector256<double>.Count)
            return mask.AsVector256().ExtractMostSignificantBits();
        return mask.AsVector512().ExtractMostSignificantBits();
    }
}
