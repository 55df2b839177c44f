using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>W: the stock that in-house returns pile up above r + Q. It is a queue that demand serves.</summary>
/// <remarks>It is taken as 0, or else exponential.</remarks>
/// <param name="Mean">E[W].</param>
/// <param name="Scale">The mean of W where it is above 0.</param>
internal readonly record struct PiledReturns(double Mean, double Scale)
{
    /// <summary>The pile is above this with a chance of under 1e-5.</summary>
    public double Most => 12 * Scale;

    public static PiledReturns Of(double recovered, double demandBatch, double returnBatch)
    {
        // Kingman's (1962) mean is exact for equal batches and for steady demand, and too low for steady returns.
        double mean = recovered * (demandBatch + returnBatch) / (2 * (1 - recovered));
        if (!(mean > 0))
            return default;

        // The tail falls at Lundberg's rate θ, at which the net flow's cumulant function returns to 0. The search is on ln θ.
        double rough = -Math.Log(demandBatch + returnBatch);
        double scale = Math.Exp(-RootFinder.Find(0, (_, log) => new(NetGrowth(Math.Exp(log))), rough - 40, rough + 40, 1e-12).X);
        mean = Math.Max(mean, scale - returnBatch / 2);
        return new(mean, Math.Max(scale, mean));

        double NetGrowth(double rate) => Math.Log(recovered) + LogMeanGrowth(rate * returnBatch) - LogMeanGrowth(-rate * demandBatch);
    }

    /// <summary>E[(z − W)⁺].</summary>
    public double Surplus(double z) => z <= 0 ? 0 : z - (Mean > 0 ? Mean * (1 - Math.Exp(-z / Scale)) : 0);

    /// <summary>The law of X − W, from that of X on a grid that runs downwards. W is geometric there, with the same mean.</summary>
    public double[] TakeFrom(double[] chances, double step)
    {
        if (Mean == 0)
            return chances;

        double stays = Math.Exp(-step / Scale);
        double isPiled = Mean / step * (1 - stays);
        double[] lowered = new double[chances.Length + (int)(Most / step) + 1];
        double carried = 0;
        for (int i = 0; i < lowered.Length; i++)
        {
            double own = i < chances.Length ? chances[i] : 0;
            lowered[i] = own * (1 - isPiled) + carried * (i + 1 < lowered.Length ? 1 - stays : 1);
            carried = carried * stays + own * isPiled;
        }

        return lowered;
    }

    // ln((eˣ − 1)/x), without overflow or cancellation.
    private static double LogMeanGrowth(double x) =>
        Math.Abs(x) < 1e-4 ? x / 2 + x * x / 24 : Math.Max(x, 0) + Math.Log((1 - Math.Exp(-Math.Abs(x))) / Math.Abs(x));
}
