namespace CircularInventory.Planning;

/// <summary>
/// Holds the variances of a range's forecasts to what came, over the past year or so. Only sales above a forecast empty a shelf, so
/// it compares their excess over half a deviation with what a normal error would have (Gneiting, Balabdaoui and Raftery,
/// "Probabilistic forecasts, calibration and sharpness", 2007).
/// </summary>
internal static class Calibration
{
    private const double Deviations = 0.5;

    // E[(Z − ½)⁺] for a standard normal Z.
    private const double NormalExcess = 0.1978;

    private const double LowestFactor = 0.5;
    private const double HighestFactor = 2;

    /// <summary>The factor on the dispersion of a forecast.</summary>
    public static double FactorFor(double expected, double dispersion, RangeEvidence range, Tuning tuning)
    {
        DiscountedRatio excess = range.Excess[0];
        double squaredWeights = range.ExcessWeights[0].Denominator;
        if (squaredWeights == 0)
            return 1;

        double errors = excess.Denominator * excess.Denominator / squaredWeights;
        double factor = double.Lerp(1, excess.Value, errors / (errors + tuning.CalibrationErrors));
        return Math.Pow(Math.Clamp(factor, LowestFactor, HighestFactor), Normality(expected, dispersion, tuning));
    }

    public static void Add(double sold, double expected, double dispersion, int horizon, RangeEvidence range, Tuning tuning)
    {
        double deviation = Math.Sqrt(Math.Max(1, expected * dispersion));
        double normality = Normality(expected, dispersion, tuning);
        double due = normality * NormalExcess * deviation;
        range.Excess.Add(0, normality * Math.Max(0, sold - expected - Deviations * deviation), due);
        range.ExcessWeights.Add(0, 0, horizon * due * due);
    }

    // The errors of an intermittent item are far from normal, so it takes less part.
    private static double Normality(double expected, double dispersion, Tuning tuning) =>
        expected / (expected + tuning.OrdersForNormal * dispersion);
}
