namespace CircularInventory.Planning;

/// <summary>Rounds estimates to well within their own error, so that they read well and like items share one solve.</summary>
internal static class Rounding
{
    private const double StepsPerSize = 20;

    /// <summary>The mean and standard deviation of a period's demand. The deviation is null for Poisson demand.</summary>
    public static (double Rate, double? Deviation) Demand(double rate, double dispersion)
    {
        double deviation = Math.Sqrt(rate * dispersion);
        rate = ToStep(rate, Math.Min(rate, deviation));
        deviation = ToStep(deviation, deviation);
        return (rate, dispersion > 1 && deviation * deviation > rate ? deviation : null);
    }

    /// <summary>To a step of 1, 2 or 5 times a power of ten, which is at most a twentieth of a size.</summary>
    public static double ToStep(double value, double size)
    {
        double widest = size / StepsPerSize;
        double digits = Math.Floor(Math.Log10(widest));

        // Only the positive powers of ten are exact, so a small step divides by one.
        double power = double.Exp10(Math.Abs(digits));
        double step = (digits < 0 ? widest * power : widest / power) switch
        {
            >= 5 => 5,
            >= 2 => 2,
            _ => 1,
        };
        return digits < 0 ? Math.Round(value * power / step) * step / power : Math.Round(value / power / step) * step * power;
    }
}
