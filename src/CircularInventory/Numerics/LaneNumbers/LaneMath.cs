using System.Runtime.CompilerServices;
using static System.Numerics.Vector;

namespace CircularInventory.Numerics;

/// <summary>The exponential and the logarithm of a vector, within two units in the last place.</summary>
/// <remarks>
/// Each reduces its argument as Cody and Waite (1980) do, and sums a Taylor series.
/// The runtime's are too large to inline, so a young process runs them unoptimised, at many times the cost. They still take the
/// arguments near overflow and underflow.
/// </remarks>
internal static class LaneMath
{
    // ln 2 in two parts. The first ends in so many zero bits that its product with an exponent is exact.
    private const double Ln2High = 2977044471.0 / (1L << 32);
    private const double Ln2Low = 1.9082149292705877e-10;

    // Adding this rounds a number to a whole one, which then stands in the sum's lowest bits.
    private const double Rounder = 3L << 51;

    private const int FractionBits = 52;
    private const long BitsOfOne = 1023L << FractionBits;
    private const long BitsOfRootHalf = 0x3FE6A09E667F3BCD;
    private const double LargestExponent = 700;
    private const double LeastArgument = 1e-300;

    [MethodImpl(Compile.Hot)]
    public static LaneVector ExpOf(LaneVector x)
    {
        if (!LessThanAll(Abs(x), Create(LargestExponent)))
            return Exp(x);

        // x = n·ln 2 + r, and Taylor's series to r¹³ is exact to rounding for such an r.
        LaneVector rounded = MultiplyAddEstimate(x, Create(1.4426950408889634), Create(Rounder));
        LaneVector n = rounded - Create(Rounder);
        LaneVector r = MultiplyAddEstimate(n, Create(-Ln2Low), MultiplyAddEstimate(n, Create(-Ln2High), x));
        LaneVector square = r * r;
        LaneVector even = Quintic(square, 1.0 / 2, 1.0 / 24, 1.0 / 720, 1.0 / 40320, 1.0 / 3628800, 1.0 / 479001600);
        LaneVector odd = Quintic(square, 1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800, 1.0 / 6227020800);
        LaneVector growth = MultiplyAddEstimate(MultiplyAddEstimate(odd, r, even), square, r);
        return AsVectorDouble(AsVectorInt64(LaneVector.One + growth) + (AsVectorInt64(rounded) << FractionBits));
    }

    [MethodImpl(Compile.Hot)]
    public static LaneVector LogOf(LaneVector x)
    {
        if (!(GreaterThanAll(x, Create(LeastArgument)) && LessThanAll(x, Create(1 / LeastArgument))))
            return Log(x);

        // x = 2ⁿ·(1 + f), with 1 + f between √½ and √2.
        var power = ((AsVectorInt64(x) + Create(BitsOfOne - BitsOfRootHalf)) >>> FractionBits) - Create(BitsOfOne >> FractionBits);
        LaneVector n = AsVectorDouble(AsVectorInt64(Create(Rounder)) + power) - Create(Rounder);
        LaneVector f = AsVectorDouble(AsVectorInt64(x) - (power << FractionBits)) - LaneVector.One;

        // ln(1 + f) = 2·atanh(s), whose first term 2s is f − s·f.
        LaneVector s = f / (f + Create(2.0));
        LaneVector square = s * s;
        LaneVector fourth = square * square;
        LaneVector even = Quintic(fourth, 2.0 / 3, 2.0 / 7, 2.0 / 11, 2.0 / 15, 2.0 / 19, 2.0 / 23);
        LaneVector odd = Quintic(fourth, 2.0 / 5, 2.0 / 9, 2.0 / 13, 2.0 / 17, 2.0 / 21, 2.0 / 25);
        LaneVector rest = MultiplyAddEstimate(odd, fourth, MultiplyAddEstimate(even, square, -f));
        return MultiplyAddEstimate(n, Create(Ln2High), f + MultiplyAddEstimate(s, rest, n * Create(Ln2Low)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneVector Quintic(LaneVector x, double c0, double c1, double c2, double c3, double c4, double c5)
    {
        LaneVector high = MultiplyAddEstimate(MultiplyAddEstimate(Create(c5), x, Create(c4)), x, Create(c3));
        return MultiplyAddEstimate(MultiplyAddEstimate(MultiplyAddEstimate(high, x, Create(c2)), x, Create(c1)), x, Create(c0));
    }
}
