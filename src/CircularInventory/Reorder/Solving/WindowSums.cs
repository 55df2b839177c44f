using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Reorder;

/// <summary>
/// A function of the inventory position that is a table, continued by a straight line on each side, with its prefix sums.
/// </summary>
internal readonly struct WindowSums
{
    private readonly long first;
    private readonly ArraySegment<double> values;
    private readonly double[] sums;
    private readonly double riseBelow;
    private readonly double riseAbove;

    /// <param name="first">The position of the first value.</param>
    /// <param name="values">The table, of numbers that are 0 or more.</param>
    /// <param name="lowest">The index of the least value. Sums start there, so that large values cannot swamp small ones.</param>
    /// <param name="riseBelow">What each step below the table adds.</param>
    /// <param name="riseAbove">What each step above it adds.</param>
    /// <param name="memory">Holds the sums.</param>
    [MethodImpl(Compile.Hot)]
    public WindowSums(long first, ArraySegment<double> values, int lowest, double riseBelow, double riseAbove, TableMemory memory)
    {
        (this.first, this.values, this.riseBelow, this.riseAbove) = (first, values, riseBelow, riseAbove);
        sums = memory.Take(values.Count + 1).Array!;
        ReadOnlySpan<double> table = values;
        sums[lowest] = 0;
        double sum = 0;
        for (int i = lowest; i < table.Length; i++)
            sums[i + 1] = sum += table[i];
        sum = 0;
        for (int i = lowest - 1; i >= 0; i--)
            sums[i] = sum -= table[i];
    }

    public double At(long position)
    {
        long index = position - first;
        if ((ulong)index < (ulong)values.Count)
            return values[(int)index];
        return index < 0 ? values[0] - riseBelow * index : values[^1] + riseAbove * (index - values.Count + 1);
    }

    /// <summary>The sum over the positions from r + 1 to r + Q.</summary>
    public double Over(long reorderPoint, long quantity)
    {
        long start = reorderPoint + 1 - first;
        long end = start + quantity;
        if (start >= 0 && end <= values.Count)
            return sums[end] - sums[start];
        return sums[Math.Clamp(end, 0, values.Count)] - sums[Math.Clamp(start, 0, values.Count)]
            + Outside(values, start, end, riseBelow, riseAbove);
    }

    /// <summary>The sum over those indices from start to end − 1 that lie outside a table.</summary>
    public static double Outside(ReadOnlySpan<double> values, long start, long end, double riseBelow, double riseAbove)
    {
        double sum = 0;
        if (start < 0)
        {
            long stop = Math.Min(end, 0);
            sum += (stop - start) * (values[0] - riseBelow * (start + stop - 1) / 2);
        }

        if (end > values.Length)
        {
            long from = Math.Max(start, values.Length);
            sum += (end - from) * (values[^1] + riseAbove * (from + end + 1 - 2L * values.Length) / 2);
        }

        return sum;
    }
}
