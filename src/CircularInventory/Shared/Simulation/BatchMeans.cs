using CircularInventory.Recycling;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Simulation;

/// <summary>Cuts a simulation into equal periods after a warm-up, and takes their tallies as independent samples.</summary>
/// <remarks>The method of batch means (Schmeiser, 1982).</remarks>
internal sealed class BatchMeans<TTally>
{
    public const int Periods = 30;

    private readonly double spread;

    /// <summary>Plays the warm-up, as period 0, and then each period.</summary>
    public BatchMeans(Func<int, TTally> play, double confidence, IProgress<double>? progress)
    {
        spread = StudentT.InvCDF(0, 1, Periods - 1, (1 + confidence) / 2) / Math.Sqrt(Periods * (Periods - 1.0));
        for (int i = 0; i <= Periods; i++)
        {
            TTally tally = play(i);
            if (i > 0)
                Tallies[i - 1] = tally;
            progress?.Report((i + 1.0) / (Periods + 1));
        }
    }

    public TTally[] Tallies { get; } = new TTally[Periods];

    /// <summary>A ratio of totals, with the delta method's standard error. With nothing observed, any share is possible.</summary>
    public Estimate Ratio(Func<TTally, double> above, Func<TTally, double> below)
    {
        double total = Tallies.Sum(below);
        if (total == 0)
            return new(0.5, 0.5);

        double mean = Tallies.Sum(above) / total;
        return new(mean, spread * Math.Sqrt(Tallies.Sum(t => Math.Pow(above(t) - mean * below(t), 2))) * Periods / total);
    }
}
