namespace CircularInventory.Planning;

/// <summary>
/// Holds the variances of a range's forecasts to what came, over the past year or so. Only sales above a forecast empty a shelf, so
/// it compares their excess over half a deviation with what a normal error would have (Gneiting, Balabdaoui and Raftery,
/// "Probabilistic forecasts, calibration and sharpness", 2007).
/// </summary>
internal sealed class Calibration
{
    private const double Deviations = 0.5;

    // E[(Z − ½)⁺] for a standard normal Z.
    private const double NormalExcess = 0.1978;

    // With so many errors of equal size, half of the difference is corrected.
    private const double ErrorsForHalf = 60;
    private const double LowestFactor = 0.5;
    private const double HighestFactor = 2;

    // With so many orders in its horizon, an item's errors are half-way to normal. Rarer items take less part.
    private const double OrdersForHalf = 4;

    private FadingRatio excess;
    private double squaredWeights;
    private int periods;
    private double logFactor;

    /// <summary>The factor on the dispersion of a forecast.</summary>
    public double FactorFor(double expected, double dispersion) => Math.Exp(logFactor * Normality(expected, dispersion));

    public void Add(double sold, double expected, double dispersion, int horizon)
    {
        double deviation = Math.Sqrt(Math.Max(1, expected * dispersion));
        double normality = Normality(expected, dispersion);
        double due = normality * NormalExcess * deviation;
        excess = excess.Plus(normality * Math.Max(0, sold - expected - Deviations * deviation), due);
        squaredWeights += horizon * due * due;
    }

    public void Absorb(IEnumerable<Calibration> parts, double periodsPerYear)
    {
        double fading = 1 / Math.Max(2, periodsPerYear);
        excess = excess.Faded(fading);
        squaredWeights *= (1 - fading) * (1 - fading);
        foreach (Calibration part in parts)
        {
            (excess, squaredWeights) = (excess.Plus(part.excess), squaredWeights + part.squaredWeights);
            (part.excess, part.squaredWeights) = (default, 0);
        }

        // Less than a year may have been a quiet season.
        if (squaredWeights == 0 || ++periods < periodsPerYear)
            return;

        double errors = excess.Denominator * excess.Denominator / squaredWeights;
        logFactor = Math.Log(Math.Clamp(double.Lerp(1, excess.Value, errors / (errors + ErrorsForHalf)), LowestFactor, HighestFactor));
    }

    private static double Normality(double expected, double dispersion) => expected / (expected + OrdersForHalf * dispersion);
}
