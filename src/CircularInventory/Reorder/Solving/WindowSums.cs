namespace CircularInventory.Reorder;

/// <summary>
/// A function of the inventory position that is a table, continued by a straight line on each side, with its running sums.
/// </summary>
internal readonly struct WindowSums
{
    private readonly long first;
    private readonly double[] values;
    private readonly double[] sums;
    private readonly double riseBelow;
    private readonly double riseAbove;

    /// <param name="first">The position of the first value.</param>
    /// <param name="values">The table, of numbers that are 0 or more.</param>
    /// <param name="lowest">The index of the least value. Sums start there, so that large values cannot swamp small ones.</param>
    /// <param name="riseBelow">What each step below the table adds.</param>
    /// <param name="riseAbove">What each step above it adds.</param>
    public WindowSums(long first, double[] values, int lowest, double riseBelow, double riseAbove)
    {
        (this.first, this.values, this.riseBelow, this.riseAbove) = (first, values, riseBelow, riseAbove);
        sums = GC.AllocateUninitializedArray<double>(values.Length + 1);
        sums[lowest] = 0;
        double sum = 0;
        for (int i = lowest; i < values.Length; i++)
            sums[i + 1] = sum += values[i];
        sum = 0;
        for (int i = lowest - 1; i >= 0; i--)
            sums[i] = sum -= values[i];
    }

    public double At(long position)
    {
        long index = position - first;
        if ((ulong)index < (ulong)values.Length)
            return values[index];
        return index < 0 ? values[0] - riseBelow * index : values[^1] + riseAbove * (index - values.Length + 1);
    }

    /// <summary>The sum over the positions from r + 1 to r + Q.</summary>
    public double Over(long reorderPoint, long quantity)
    {
        long start = reorderPoint + 1 - first;
        long end = start + quantity;
        if (start >= 0 && end <= values.Length)
            return sums[end] - sums[start];
        return sums[Math.Clamp(end, 0, values.Length)] - sums[Math.Clamp(start, 0, values.Length)]
            + Outside(values, start, end, riseBelow, riseAbove);
    }

    /// <summary>The sum over those indices from start to end − 1 that lie outside a table.</summary>
    public static double Outside(double[] values, long start, long end, double riseBelow, double riseAbove)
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
