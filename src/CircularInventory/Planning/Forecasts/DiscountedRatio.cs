namespace CircularInventory.Planning;

/// <summary>Exponential smoothing as a ratio of two sums, which needs no starting value (Brown's discounted least squares).</summary>
internal readonly record struct DiscountedRatio(double Numerator, double Denominator)
{
    public double Value => ValueOr(0);

    public double ValueOr(double other) => Denominator > 0 ? Numerator / Denominator : other;

    /// <summary>The ratio with a prior value that counts for so much of the denominator.</summary>
    public double ShrunkTo(double prior, double weight) => (Numerator + weight * prior) / (Denominator + weight);

    /// <summary>The same ratio, on evidence that is lighter by a share.</summary>
    public DiscountedRatio Discounted(double share) => new(Numerator * (1 - share), Denominator * (1 - share));

    public DiscountedRatio Plus(double numerator, double denominator = 1) => new(Numerator + numerator, Denominator + denominator);
}
