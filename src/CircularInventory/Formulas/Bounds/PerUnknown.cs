using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>A number for each unknown of an <see cref="Affine"/> form: first the decisions, and then as many kinks as fit.</summary>
internal readonly struct PerUnknown(Vector256<double> first, Vector256<double> second, Vector256<double> third)
{
    public const int Count = 12;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector256<double> first = first;
    private readonly Vector256<double> second = second;
    private readonly Vector256<double> third = third;

    public double Sum
    {
        [MethodImpl(Inline)]
        get => Vector256.Sum(first + second + third);
    }

    public double this[int unknown]
    {
        [MethodImpl(Inline)]
        get => MemoryMarshal.Cast<PerUnknown, double>(new ReadOnlySpan<PerUnknown>(in this))[unknown];
    }

    [MethodImpl(Inline)]
    public static PerUnknown operator +(in PerUnknown a, in PerUnknown b) => new(a.first + b.first, a.second + b.second, a.third + b.third);

    [MethodImpl(Inline)]
    public static PerUnknown operator -(in PerUnknown a, in PerUnknown b) => new(a.first - b.first, a.second - b.second, a.third - b.third);

    [MethodImpl(Inline)]
    public static PerUnknown operator *(in PerUnknown a, in PerUnknown b) => new(a.first * b.first, a.second * b.second, a.third * b.third);

    [MethodImpl(Inline)]
    public static PerUnknown operator *(double a, in PerUnknown b) => new(a * b.first, a * b.second, a * b.third);

    /// <summary>A number for one unknown, and 0 for the others.</summary>
    [MethodImpl(Inline)]
    public static PerUnknown Only(int unknown, double value)
    {
        Vector256<double> offsets = Vector256<double>.Indices - Vector256.Create<double>(unknown);
        Vector256<double> all = Vector256.Create(value);
        return new(
            all & Vector256.Equals(offsets, Vector256<double>.Zero),
            all & Vector256.Equals(offsets, Vector256.Create(-4.0)),
            all & Vector256.Equals(offsets, Vector256.Create(-8.0))
        );
    }

    /// <summary>1 for the first few unknowns, and 0 for the others.</summary>
    [MethodImpl(Inline)]
    public static PerUnknown First(int count)
    {
        Vector256<double> left = Vector256.Create<double>(count) - Vector256<double>.Indices;
        return new(Unit(left), Unit(left - Vector256.Create(4.0)), Unit(left - Vector256.Create(8.0)));

        static Vector256<double> Unit(Vector256<double> x) => Vector256<double>.One & Vector256.GreaterThan(x, Vector256<double>.Zero);
    }

    [MethodImpl(Inline)]
    public PerUnknown Abs() => new(Vector256.Abs(first), Vector256.Abs(second), Vector256.Abs(third));

    /// <summary>The same proportions with a sum of 1, or zeros if there are none.</summary>
    [MethodImpl(Inline)]
    public PerUnknown Shares() => Sum is > Interval.Tiny and < double.PositiveInfinity and var sum ? 1 / sum * this : default;
}
