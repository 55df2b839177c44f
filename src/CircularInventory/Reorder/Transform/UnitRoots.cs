using System.Numerics;
using System.Runtime.CompilerServices;

namespace CircularInventory.Reorder;

/// <summary>exp(2πi·j/size), for a size that is a power of two.</summary>
internal sealed class UnitRoots
{
    // The tables up to this size take 4 MB together.
    private const int LargestKeptPower = 18;

    // Two threads may both fill an entry, and then fill it alike.
    private static readonly UnitRoots?[] Kept = new UnitRoots[LargestKeptPower + 1];

    private readonly int half;
    private readonly double[] cosines;
    private readonly double[] sines;

    private UnitRoots(int size)
    {
        half = size / 2;
        cosines = new double[half + ComplexLanes.Count];
        sines = new double[half + ComplexLanes.Count];
        cosines.AsSpan(half).Fill(-1);
        for (int j = 0; j <= size / 4; j++)
        {
            var (sin, cos) = double.SinCosPi(2.0 * j / size);
            (cosines[j], sines[j]) = (cos, sin);
            (cosines[half - j], sines[half - j]) = (-cos, sin);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UnitRoots Of(int size)
    {
        int power = BitOperations.Log2((uint)size);
        return power <= LargestKeptPower ? Kept[power] ??= new(size) : new(size);
    }

    /// <summary>Consecutive roots from j on, for j up to size/2. Lanes beyond that hold −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes From(int j) => new(new(cosines, j), new(sines, j));

    /// <summary>exp(−2πi·j/size), for j below the size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Real, double Imaginary) Inverse(int j) => j <= half ? (cosines[j], -sines[j]) : (-cosines[j - half], sines[j - half]);
}
