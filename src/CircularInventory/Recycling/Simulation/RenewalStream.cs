using MathNet.Numerics.Distributions;

namespace CircularInventory.Recycling;

/// <summary>Equal batches that arrive with independent gamma gaps, matched to a mean rate and a variance over one period.</summary>
/// <remarks>
/// Poisson arrivals of batches of variance/mean units match both moments exactly, and are unit Poisson demand when the two are equal.
/// For steadier demand such batches would be needlessly fine, so they keep a least size and the gaps become more regular instead.
/// </remarks>
internal sealed class RenewalStream
{
    // A cv that stands for Poisson demand is a square root, typed or computed to about this accuracy.
    private const double InputRounding = 1e-9;

    // Gaps with less relative variance than this are all the same to six digits.
    private const double Clockwork = 1e-12;

    private readonly Random random;
    private readonly double meanGap;
    private readonly double gapVariability;

    public RenewalStream(double rate, double cv, double cvPeriod, double deliveredLot, Random random)
    {
        this.random = random;
        double dispersion = cv * cv * rate * cvPeriod;
        Batch = Math.Max(dispersion, Math.Clamp(1, deliveredLot / 1e5, deliveredLot / 1e3));

        // A batch of 1 + 1e-16 would drift off the whole numbers on which a discrete policy reorders.
        if (Math.Abs(Batch - Math.Round(Batch)) < InputRounding * Batch)
            Batch = Math.Round(Batch);
        (meanGap, gapVariability) = (Batch / rate, Math.Min(1, dispersion / Batch));
        Next = rate > 0 ? Gap() : double.PositiveInfinity;
    }

    public double Batch { get; }

    /// <summary>When the next batch arrives.</summary>
    public double Next { get; private set; }

    public double ArrivalsPerTime => 1 / meanGap;

    public void Advance() => Next += Gap();

    private double Gap() =>
        meanGap
        * gapVariability switch
        {
            > 1 - InputRounding => -Math.Log(1 - random.NextDouble()),
            < Clockwork => 1,
            _ => Gamma.Sample(random, 1 / gapVariability, 1 / gapVariability),
        };
}
