namespace CircularInventory.Planning;

/// <summary>Exponential smoothing as a ratio of two sums, which needs no starting value (Brown's discounted least squares).</summary>
internal readonly record struct FadingRatio(double Numerator, double Denominator)
{
    public double Value => Denominator > 0 ? Numerator / Denominator : 0;

    /// <summary>The same ratio, on evidence that is so much of a share lighter.</summary>
    public FadingRatio Faded(double share) => new(Numerator * (1 - share), Denominator * (1 - share));

    public FadingRatio Plus(double numerator, double denominator = 1) => new(Numerator + numerator, Denominator + denominator);

    public FadingRatio Plus(FadingRatio other) => Plus(other.Numerator, other.Denominator);
}
