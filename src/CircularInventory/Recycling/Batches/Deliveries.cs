namespace CircularInventory.Recycling;

/// <summary>The sizes of a supplier's deliveries, which hold an order and what was recovered in the cycle before.</summary>
/// <param name="Shipped">The share of a mean delivery that is recovered. It is 0 in-house.</param>
/// <param name="Dispersion">A delivery's variance over its mean.</param>
internal readonly record struct Deliveries(double Shipped, double Dispersion)
{
    // The means of a standard normal's eighths, scaled to a variance of 1.
    private static ReadOnlySpan<double> Eighths => [-1.694, -0.921, -0.505, -0.162, 0.162, 0.505, 0.921, 1.694];

    // Each delivery sets the length of the cycle that fills the next, so their sizes are an autoregression with the factor f.
    public static Deliveries Of(double shipped, double demandBatch, double returnBatch) =>
        new(shipped, shipped * (returnBatch + shipped * demandBatch) / (1 - shipped * shipped));

    /// <summary>A few sizes, with their shares of all deliveries, that keep the mean and the variance.</summary>
    /// <remarks>
    /// The recovered part is taken as gamma. Weighted by its size it is gamma again, and Wilson and Hilferty's (1931) cube gives the
    /// eighths of that. The deliveries that those leave over hold the order alone.
    /// </remarks>
    public (double Size, double Share)[] Sizes(double lot)
    {
        if (!(Dispersion > 1e-12 * lot))
            return [(lot, 1)];

        var (recovered, scale) = (Shipped * lot, Dispersion / Shipped);
        double spread = 1 / (3 * Math.Sqrt(recovered / scale + 1));
        var sizes = new (double Size, double Share)[Eighths.Length + 1];
        double mean = 0;
        for (int i = 0; i < Eighths.Length; i++)
        {
            double root = 1 + spread * (Eighths[i] - spread);
            mean += (sizes[i].Size = root * root * root) / Eighths.Length;
        }

        sizes[^1] = (lot - recovered, 1);
        for (int i = 0; i < Eighths.Length; i++)
        {
            double part = sizes[i].Size / mean * (recovered + scale);
            sizes[i] = (lot - recovered + part, recovered / part / Eighths.Length);
            sizes[^1].Share -= sizes[i].Share;
        }

        return sizes;
    }
}
