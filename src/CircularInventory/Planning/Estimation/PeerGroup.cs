namespace CircularInventory.Planning;

/// <summary>How the forecasts of like items turned out: those with a like rate, direction and horizon.</summary>
internal sealed class PeerGroup
{
    private const double BiasFading = 0.15;

    // A group's correction starts as if this many periods, of at least a unit each, had been forecast exactly.
    private const double TrustedPeriods = 40;

    private Smoothed outcomes;
    private Smoothed errors;
    private Smoothed perPeriod;

    /// <summary>Squared errors per unit of demand.</summary>
    public double Dispersion => errors.Ratio;

    /// <summary>How many errors that rests on, with old ones counting less.</summary>
    public double Evidence { get; private set; }

    /// <summary>How many times one of its items went on to sell. A sale counts once, though it falls within several horizons.</summary>
    public double Sales { get; private set; }

    /// <summary>What one of its items went on to sell per period.</summary>
    public double MeanRate => perPeriod.Ratio;

    /// <summary>A rate, scaled by how much more or less the group sold than such rates said.</summary>
    public double Correct(double rate)
    {
        double trust = TrustedPeriods * Math.Max(1, rate);
        return rate * (outcomes.Above + trust) / (outcomes.Below + trust);
    }

    public void Fade()
    {
        outcomes.Fade(BiasFading);
        perPeriod.Fade(BiasFading);
        errors.Fade(ItemForecaster.ErrorFading);
        Evidence *= 1 - ItemForecaster.ErrorFading;
    }

    public void Learn(double sold, double uncorrected, int periods, double squaredError, double size)
    {
        outcomes.Add(sold, uncorrected);
        perPeriod.Add(sold, periods);
        errors.Add(squaredError, size);
        Evidence++;
        Sales += sold > 0 ? 1.0 / periods : 0;
    }
}
