using MathNet.Numerics.Distributions;

namespace CircularInventory.Recycling;

/// <summary>Equal batches that arrive with independent gamma gaps, matched to a mean rate and a variance over one lead time.</summary>
/// <remarks>
/// Poisson arrivals of batches of variance/mean units match both moments exactly, and are unit Poisson demand when the two are equal.
/// For steadier demand such batches would be needlessly fine, so they keep a least size and the gaps become more regular instead.
/// </remarks>
internal sealed class RenewalStream
{
    private readonly Random random;
    private readonly double meanGap,
        gapVariability;

    public RenewalStream(double rate, double cv, double leadTime, double deliveredLot, Random random)
    {
        this.random = random;
        double dispersion = cv * cv * rate * leadTime;
        Batch = Math.Max(dispersion, Math.Clamp(1, deliveredLot / 1e5, deliveredLot / 1e3));

        // A batch of 1 + 1e-16 would drift off the whole numbers on which a discrete policy reorders.
        if (Math.Abs(Batch - Math.Round(Batch)) < 1e-9 * Batch)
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
            > 1 - 1e-9 => -Math.Log(1 - random.NextDouble()),
            < 1e-12 => 1,
            _ => Gamma.Sample(random, 1 / gapVariability, 1 / gapVariability),
        };
}
