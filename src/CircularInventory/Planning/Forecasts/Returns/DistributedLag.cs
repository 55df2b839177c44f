using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// Returns as a share of earlier sales, spread over a delay: the distributed-lag model of Kelle and Silver (1989), and of Toktay, Wein
/// and Zenios (2000). Each law of a grid has a quasi-Poisson likelihood, in which the share has a gamma prior. Each law is tried twice:
/// for an item that started with its first figure, and for one that sold as much before.
/// </summary>
internal sealed class DistributedLag
{
    private const double UsualShare = 0.3;

    // The prior share counts as so many returns of the item's own.
    private const double PriorReturns = 3;

    // The prior of the laws holds the range's items, and so many more that could have any law.
    private const float OpenItems = 2;

    // An item that sold in the history's first period has most likely sold before, and one that came later has not.
    private const float Likely = 0.9f;

    // Keeps a return that no sale explains from ruling a law out for good.
    private const float LeastDue = 0.01f;

    private readonly ReturnTerms given;
    private readonly PastSales sales;
    private readonly float kept;

    // For each law, without and then with earlier sales: Σ due, and Σ returned·ln(due/returned), where "due" is what would come back
    // if everything did.
    private readonly Vector<float>[] dueSums;
    private readonly Vector<float>[] fits;
    private double returnedSum;

    public DistributedLag(ForecastSetup setup, ReturnTerms given, PastSales sales)
    {
        (this.given, this.sales, Laws) = (given, sales, setup.DelaysOf(given));
        kept = (float)(1 - setup.LagDiscount);
        dueSums = new Vector<float>[2 * Laws.Vectors];
        fits = new Vector<float>[2 * Laws.Vectors];
    }

    public DelayLaws Laws { get; }

    /// <summary>The vectors that <see cref="Fit"/> needs.</summary>
    public int BufferLength => 4 * Laws.Vectors;

    /// <summary>Takes in the returns of the latest period of the sales.</summary>
    public void Observe(double returned)
    {
        int period = sales.Count - 1;
        int count = Laws.Vectors;
        Span<Vector<float>> due = stackalloc Vector<float>[2 * count];
        due.Fill(new(LeastDue));
        int band = 0;
        for (; band < Laws.Bands && Laws.Edges[band] <= period; band++)
            AddTo(due[..count], Laws.Within(band), sales.MeanAt(period, Laws.Edges[band], Laws.Edges[band + 1]));

        due[..count].CopyTo(due[count..]);
        double partlyEarlier = PastSales.EarlierShare(period, Laws.Edges[band - 1], Laws.Edges[band]);
        AddTo(due[count..], Laws.Within(band - 1), partlyEarlier * sales.FirstRate);
        AddTo(due[count..], Laws.From(band), sales.FirstRate);

        returnedSum = returnedSum * kept + returned;
        float units = (float)returned;
        for (int i = 0; i < due.Length; i++)
        {
            dueSums[i] = dueSums[i] * kept + due[i];
            fits[i] = fits[i] * kept + (units > 0 ? units * Vector.Log(due[i] / Math.Max(units, LeastDue)) : default);
        }
    }

    /// <summary>The posterior. A given share is only its prior, so that a share that the history belies cannot distort the delay.</summary>
    /// <param name="dispersion">The variance of returns over their mean, which tempers the likelihood.</param>
    /// <param name="range">The prior, or null for none.</param>
    /// <param name="buffer">Holds the posterior.</param>
    public LagPosterior Fit(double dispersion, RangeEvidence? range, Span<Vector<float>> buffer)
    {
        Span<Vector<float>> chances = buffer[..dueSums.Length];
        Span<Vector<float>> shares = buffer[dueSums.Length..];
        double priorShare = Math.Max(LeastDue, given.Share ?? range?.ReturnShare[0].ShrunkTo(UsualShare, 1) ?? UsualShare);
        float tempering = (float)(1 / dispersion);
        float returns = (float)(returnedSum / dispersion + PriorReturns);
        var priorDue = new Vector<float>((float)(PriorReturns / priorShare));
        var highest = new Vector<float>(float.MinValue);
        for (int i = 0; i < chances.Length; i++)
        {
            shares[i] = new Vector<float>(returns) / (dueSums[i] * tempering + priorDue);

            // The places that only fill the last vector have no law.
            Vector<int> isLaw = Vector.GreaterThan(Laws.Uniform[i % Laws.Vectors], Vector<float>.Zero);
            chances[i] = Vector.ConditionalSelect(isLaw, fits[i] * tempering + returns * Vector.Log(shares[i]), new(float.MinValue));
            highest = Vector.Max(highest, chances[i]);
        }

        float peak = float.MinValue;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
            peak = Math.Max(peak, highest[lane]);
        Normalise(chances, peak, given.HasDelay ? null : range?.ReturnDelays);
        return new(Laws, sales, chances, shares);
    }

    private static void AddTo(Span<Vector<float>> sums, ReadOnlySpan<Vector<float>> terms, double factor)
    {
        for (int i = 0; i < sums.Length && factor > 0; i++)
            sums[i] += terms[i] * (float)factor;
    }

    // Turns log-likelihoods into chances. Less likely laws are cut off before their chances become subnormal numbers, which are slow.
    private void Normalise(Span<Vector<float>> chances, float peak, PooledRatios? ofRange)
    {
        var least = new Vector<float>(-40);
        float soldEarlier = sales.FirstPeriod == 0 ? Likely : 1 - Likely;
        Span<float> lanes = stackalloc float[Vector<float>.Count];
        Vector<float> total = default;
        for (int i = 0; i < Laws.Vectors; i++)
        {
            for (int lane = 0; lane < lanes.Length; lane++)
                lanes[lane] = (float)(ofRange?[i * lanes.Length + lane].Denominator ?? 0);

            Vector<float> prior = OpenItems * Laws.Uniform[i] + new Vector<float>(lanes);
            total += chances[i] = Likelihood(chances[i]) * prior * (1 - soldEarlier);
            total += chances[Laws.Vectors + i] = Likelihood(chances[Laws.Vectors + i]) * prior * soldEarlier;
        }

        float scale = 1 / Vector.Sum(total);
        foreach (ref Vector<float> chance in chances)
            chance *= scale;

        Vector<float> Likelihood(Vector<float> logarithm) => Vector.Exp(Vector.Max(logarithm - new Vector<float>(peak), least));
    }
}
