namespace CircularInventory.Planning;

/// <summary>
/// One item's seasonal indices in one cycle, by classical decomposition: each period's sales over the mean of the turn that is centred
/// on it. The same ratios go into the range's indices.
/// </summary>
/// <param name="cycle">The cycle.</param>
/// <param name="discount">The share by which a turn's weight falls with each later turn.</param>
internal sealed class SeasonalIndices(Cycle cycle, double discount)
{
    private const double LeastKnownShare = 0.75;
    private const double LeastMean = 1e-6;

    // The sales of the latest turn as a ring, with NaN where they are unknown.
    private readonly float[] latest = new float[cycle.Length];
    private readonly (float Sales, float Means)[] slots = new (float, float)[cycle.Slots];
    private double sum;
    private int unknown;
    private int age;

    /// <summary>The mean sales of the latest turn.</summary>
    public double Mean => sum / (cycle.Length - unknown);

    /// <summary>Whether the first turn has just ended, so that it has indices for the first time.</summary>
    public bool HasJustBegun => age == cycle.Length && HasMean;

    private bool HasMean => age >= cycle.Length && cycle.Length - unknown >= LeastKnownShare * cycle.Length && Mean > LeastMean;

    public static SeasonalIndices[] For(ForecastSetup setup) =>
        Array.ConvertAll(setup.Cycles, cycle => new SeasonalIndices(cycle, setup.Tuning.SeasonDiscount));

    /// <summary>The item's own index, or the given one where it has none yet.</summary>
    public double IndexOr(int slot, double other) => slots[slot].Means > 0 ? slots[slot].Sales / slots[slot].Means : other;

    /// <summary>Takes in each period from the item's first sale on, and adds what it shows to the range's indices.</summary>
    public void Observe(int period, double? sales, int? loneShift, PooledRatios rangeIndices)
    {
        ref float oldest = ref latest[period % cycle.Length];
        Count(oldest, -1);
        oldest = (float)(sales ?? double.NaN);
        Count(oldest, 1);
        age++;

        // A mean across a shift would pass it off as a season. In the first turn, though, a season's own start looks like one.
        bool isAcrossShift = period - loneShift < cycle.Length - 1 && age - cycle.Length / 2 > cycle.Length;
        if (!HasMean || isAcrossShift)
            return;

        // The first half turn is never the centre of a whole one, so it is compared with the first.
        int centre = period - cycle.Length / 2;
        for (int past = age == cycle.Length ? period - cycle.Length + 1 : centre; past <= centre; past++)
            Record(past, rangeIndices);
    }

    private void Count(float sales, int sign)
    {
        if (float.IsNaN(sales))
            unknown += sign;
        else
            sum += sign * (double)sales;
    }

    private void Record(int period, PooledRatios rangeIndices)
    {
        double sales = latest[period % cycle.Length];
        if (double.IsNaN(sales))
            return;

        // Weighted by the root of the mean, large items have more say, but do not drown the others.
        double root = Math.Sqrt(Mean);
        for (int neighbour = -cycle.Reach; neighbour <= cycle.Reach; neighbour++)
        {
            int slot = (cycle.SlotOf(period) + neighbour + cycle.Slots) % cycle.Slots;
            double share = cycle.ShareOf(period, neighbour);
            double kept = 1 - discount * share * Math.Min(1, (double)cycle.Slots / cycle.Length);
            slots[slot] = ((float)(slots[slot].Sales * kept + share * sales / root), (float)(slots[slot].Means * kept + share * root));
            rangeIndices.Add(slot, share * sales / root, share * root);
        }
    }
}
