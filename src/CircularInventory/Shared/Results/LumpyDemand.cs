namespace CircularInventory.Results;

/// <summary>Demand in whole units that is given by its rate and deviation: Poisson, or negative binomial if it varies more.</summary>
internal static class LumpyDemand
{
    // A deviation that stands for Poisson demand is a square root, typed to about three digits.
    private const double TypedRoot = 1e-2;

    private static readonly ModelWarning SteadierThanPoisson = new(
        WarningCode.SteadierThanPoisson,
        "DemandDeviation is below the square root of DemandRate, so demand is steadier than Poisson demand. "
            + "Poisson demand is used, which is cautious."
    );

    /// <summary>v: the variance of demand over its mean.</summary>
    public static double Dispersion(double rate, double? deviation) => deviation is { } known ? Math.Max(1, known * known / rate) : 1;

    public static ValueList<ModelWarning> Warnings(double rate, double? deviation) =>
        CommonWarnings.None.AndIf(deviation * deviation < rate * (1 - TypedRoot), SteadierThanPoisson);
}
