namespace CircularInventory.Recycling;

/// <summary>The amount that a Poisson stream of equal batches brings in a lead time.</summary>
internal readonly struct BatchStream
{
    // More batches than this are as good as normal, so fewer and larger ones with the same mean and variance stand for them.
    private const double MostBatches = 2500;

    private const double Negligible = 1e-14;

    private readonly double batch;

    // The chance of each number of batches, from the fewest that can matter.
    private readonly double[] chances = [1];

    /// <param name="mean">The mean amount.</param>
    /// <param name="size">The size of a batch, which is the amount's variance over its mean.</param>
    public BatchStream(double mean, double size)
    {
        Least = mean;
        if (!(mean * size > 0))
            return;

        double count = Math.Min(mean / size, MostBatches);
        batch = Math.Sqrt(mean / count * size);
        int fewest = (int)count;
        double weight = 1;
        for (; fewest > 0 && weight > Negligible; fewest--)
            weight *= fewest / count;

        List<double> weights = [];
        for (int n = fewest; n <= count || weight > Negligible; weight *= count / ++n)
            weights.Add(weight);
        double total = weights.Sum();
        chances = [.. weights.Select(each => each / total)];
        Least = mean - (count - fewest) * batch;
    }

    public double Least { get; }

    public double Width => (chances.Length - 1) * batch;

    /// <summary>The law on a grid that starts at one end. An amount between two points is shared by them, which keeps the mean.</summary>
    public double[] OnGrid(double step, bool fromMost)
    {
        double[] grid = new double[(int)(Width / step) + 2];
        for (int n = 0; n < chances.Length; n++)
        {
            double chance = chances[fromMost ? chances.Length - 1 - n : n];
            double place = n * batch / step;
            int before = (int)place;
            grid[before] += chance * (before + 1 - place);
            grid[before + 1] += chance * (place - before);
        }

        return grid;
    }
}
