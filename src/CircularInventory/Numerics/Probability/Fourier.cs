using System.Numerics;

namespace CircularInventory.Numerics;

/// <summary>The fast Fourier transform for sizes that are powers of two. MathNet's is many times slower at every size used here.</summary>
internal static class Fourier
{
    private const int LargestKeptPower = 16;

    // Two threads may both fill an entry, and then fill it alike.
    private static readonly Complex[]?[] KeptRoots = new Complex[LargestKeptPower + 1][];

    /// <summary>The least size that holds so many numbers.</summary>
    public static int SizeFor(int count) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(8, count));

    /// <summary>exp(2πi·j/size) for j from 0 to size/2.</summary>
    public static Complex[] Roots(int size)
    {
        int power = BitOperations.Log2((uint)size);
        return power <= LargestKeptPower ? KeptRoots[power] ??= MakeRoots(size) : MakeRoots(size);
    }

    /// <summary>Replaces each a[k] by Σ a[j]·exp(−2πi·j·k/size).</summary>
    public static void Transform(Span<Complex> values, Complex[] roots)
    {
        PutInBitReversedOrder(values);
        for (int half = 1; half < values.Length; half *= 2)
        {
            int stride = values.Length / (2 * half);
            for (int start = 0; start < values.Length; start += 2 * half)
            {
                Span<Complex> even = values.Slice(start, half);
                Span<Complex> odd = values.Slice(start + half, half);
                for (int j = 0; j < even.Length; j++)
                {
                    Complex turned = odd[j] * Complex.Conjugate(roots[j * stride]);
                    odd[j] = even[j] - turned;
                    even[j] += turned;
                }
            }
        }
    }

    private static Complex[] MakeRoots(int size)
    {
        var roots = new Complex[size / 2 + 1];
        for (int j = 0; j <= size / 4; j++)
        {
            var (sin, cos) = double.SinCosPi(2.0 * j / size);
            roots[j] = new(cos, sin);
            roots[size / 2 - j] = new(-cos, sin);
        }

        return roots;
    }

    private static void PutInBitReversedOrder(Span<Complex> values)
    {
        int reversed = 0;
        for (int i = 1; i < values.Length; i++)
        {
            // Adding one flips the trailing ones and the next bit of i, and so the same number of leading bits of its mirror image.
            reversed ^= values.Length - (values.Length >> (BitOperations.TrailingZeroCount(i) + 1));
            if (i < reversed)
                (values[i], values[reversed]) = (values[reversed], values[i]);
        }
    }
}
