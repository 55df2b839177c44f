using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>
/// Complex numbers a[j] and then their fast Fourier transform, for sizes that are powers of two. MathNet's is many times slower at
/// every size used here.
/// </summary>
/// <remarks>
/// It is Cooley and Tukey's (1965) at radix 4, decimated in frequency.
/// With L lanes to a vector, each lane holds every L-th number and is transformed on its own, so no step moves data between lanes.
/// Reading a term joins the lanes.
/// </remarks>
internal readonly struct Fft : IDisposable
{
    private const int LeastSize = 16;

    // Borrowed, since a fresh array this large costs the collector about as much as the transform takes.
    private readonly ComplexLanes[] blocks;

    /// <summary>Zeros, in the least size that holds so many numbers.</summary>
    public Fft(int count)
    {
        Size = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(LeastSize, count));
        Roots = UnitRoots.Of(Size);
        blocks = ArrayPool<ComplexLanes>.Shared.Rent(BlockCount);
        blocks.AsSpan(0, BlockCount).Clear();
    }

    public int Size { get; }

    public UnitRoots Roots { get; }

    private int BlockCount => Size / ComplexLanes.Count;

    public void Dispose() => ArrayPool<ComplexLanes>.Shared.Return(blocks);

    /// <summary>Adds to a[j], with j taken modulo the size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int j, double real, double imaginary)
    {
        Span<double> numbers = MemoryMarshal.Cast<ComplexLanes, double>(blocks.AsSpan());
        int place = 2 * (j & (Size - 1)) - (j & (ComplexLanes.Count - 1));
        numbers[place] += real;
        numbers[place + ComplexLanes.Count] += imaginary;
    }

    /// <summary>Fills a[j] and a[−j] for one vector of consecutive j, as far as size/2.</summary>
    [MethodImpl(Compile.Hot)]
    public void SetBothWays(int first, in ComplexLanes forwards, in ComplexLanes backwards)
    {
        if (first == Size / 2)
        {
            Add(first, forwards.Real[0], forwards.Imaginary[0]);
            return;
        }

        blocks[first / ComplexLanes.Count] = forwards;
        for (int lane = first == 0 ? 1 : 0; lane < ComplexLanes.Count; lane++)
            Add(-first - lane, backwards.Real[lane], backwards.Imaginary[lane]);
    }

    /// <summary>Ends the filling, and makes the terms ready.</summary>
    [MethodImpl(Compile.Hot)]
    public void Transform()
    {
        Span<ComplexLanes> values = blocks.AsSpan(0, BlockCount);
        Transform(values);
        int reversed = 0;
        for (int i = 1; i < values.Length; i++)
        {
            // Adding one flips the trailing ones and the next bit of i, and so the same number of leading bits of its mirror image.
            reversed ^= values.Length - (values.Length >> (BitOperations.TrailingZeroCount(i) + 1));
            if (i < reversed)
                (values[i], values[reversed]) = (values[reversed], values[i]);
        }
    }

    /// <summary>Σ a[j]·exp(−2πi·j·k/size), once transformed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Real, double Imaginary) Term(long k)
    {
        int index = (int)(k & (Size - 1));
        ref ComplexLanes block = ref blocks[index & (BlockCount - 1)];
        ReadOnlySpan<double> lanes = MemoryMarshal.Cast<ComplexLanes, double>(new Span<ComplexLanes>(ref block));
        var (cos, sin) = Roots.Inverse(index);
        double real = lanes[ComplexLanes.Count - 1];
        double imaginary = lanes[2 * ComplexLanes.Count - 1];
        for (int lane = ComplexLanes.Count - 2; lane >= 0; lane--)
        {
            double turned = double.MultiplyAddEstimate(real, cos, double.MultiplyAddEstimate(-imaginary, sin, lanes[lane]));
            imaginary = double.MultiplyAddEstimate(real, sin, double.MultiplyAddEstimate(imaginary, cos, lanes[ComplexLanes.Count + lane]));
            real = turned;
        }

        return (real, imaginary);
    }

    /// <summary>One vector of consecutive terms.</summary>
    [MethodImpl(Compile.Hot)]
    public ComplexLanes TermsFrom(int first)
    {
        Span<double> real = stackalloc double[ComplexLanes.Count];
        Span<double> imaginary = stackalloc double[ComplexLanes.Count];
        for (int lane = 0; lane < ComplexLanes.Count; lane++)
            (real[lane], imaginary[lane]) = Term(first + lane);
        return new(new(real), new(imaginary));
    }

    // Leaves the terms in bit-reversed order. Each quarter is finished before the next, so the work soon fits any cache.
    [MethodImpl(Compile.Hot)]
    private static void Transform(Span<ComplexLanes> values)
    {
        if (values.Length == 2)
        {
            (values[0], values[1]) = (values[0] + values[1], values[0] - values[1]);
            return;
        }

        UnitRoots roots = UnitRoots.Of(values.Length);
        int quarter = values.Length / 4;
        for (int j = 0; j < quarter; j++)
        {
            ref ComplexLanes a = ref values[j];
            ref ComplexLanes b = ref values[j + quarter];
            ref ComplexLanes c = ref values[j + 2 * quarter];
            ref ComplexLanes d = ref values[j + 3 * quarter];
            ComplexLanes evenSum = a + c;
            ComplexLanes evenGap = a - c;
            ComplexLanes oddSum = b + d;
            ComplexLanes oddGap = (b - d).TimesI;
            a = evenSum + oddSum;
            b = Turned(evenSum - oddSum, roots.Inverse(2 * j));
            c = Turned(evenGap - oddGap, roots.Inverse(j));
            d = Turned(evenGap + oddGap, roots.Inverse(3 * j));
        }

        for (int start = 0; quarter > 1 && start < values.Length; start += quarter)
            Transform(values.Slice(start, quarter));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes Turned(ComplexLanes value, (double Real, double Imaginary) root) =>
        value * new ComplexLanes(Vector.Create(root.Real), Vector.Create(root.Imaginary));
}
