namespace CircularInventory.Pools;

/// <summary>The offered load X: the units that would be away if the pool had no end. It is Poisson or negative binomial.</summary>
/// <param name="Mean">a: demand times the mean loop.</param>
/// <param name="Dispersion">v: the variance over the mean.</param>
internal readonly record struct Load(double Mean, double Dispersion)
{
    public int Mode => (int)Math.Max(0, Mean - (Dispersion - 1));

    /// <summary>a + (v − 1)·n, which is v times the rate at which X leaves n upwards in a birth and death process with its law.</summary>
    public double Arrivals(int n) => Mean + (Dispersion - 1) * n;

    /// <summary>P(X = n + 1)/P(X = n). Only ratios are used, since P(X = 0) underflows.</summary>
    public double Ratio(int n) => Arrivals(n) / (Dispersion * (n + 1));
}

/// <summary>What a pool of some size achieves. Both shares are kept, since either can be too small to get from the other.</summary>
internal readonly record struct Service(double Met, double Unmet, double Stock, double Backorders)
{
    /// <summary>Takes the larger share from the smaller, which is the more accurate.</summary>
    public static Service Of(double met, double unmet, double stock, double backorders) =>
        met < unmet ? new(met, 1 - met, stock, backorders) : new(1 - unmet, unmet, stock, backorders);
}
