using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// Returns as a share of earlier sales, spread over a delay: the distributed-lag model of Kelle and Silver (1989), and of Toktay, Wein
/// and Zenios (2000). Each law of a grid has a quasi-Poisson likelihood, in which the share has a gamma prior, and the forecast is the
/// posterior mean. Each law is tried twice: for an item that started with its first figure, and for one that sold as much before.
/// </summary>
internal sealed class DistributedLag
{
    private const float Kept = 0.96f;

    // The range's share counts as so many returns of the item's own.
    private const double PriorReturns = 3;

    // An item that sold in the history's first period has most likely sold before, and one that came later has not.
    private const float Likely = 0.9f;

    // Keeps a return that no sale explains from ruling a law out for good.
    private const float LeastDue = 0.01f;

    private readonly DelayLaws laws;
    private readonly double? givenShare;
    private readonly bool isDelayGiven;
    private readonly float soldEarlier;

    // For each law, without and then with earlier sales: Σ due, and Σ returned·ln(due/returned), where "due" is what would come back
    // if everything did.
    private readonly Vector<float>[] dueSums;
    private readonly Vector<float>[] fits;
    private double returnedSum;

    public DistributedLag(DelayLaws laws, ReturnTerms given, PastSales sales, bool startsWithHistory)
    {
        (this.laws, Sales) = (laws, sales);
        (givenShare, isDelayGiven) = (given.Share, given.Delay is not null);
        soldEarlier = startsWithHistory ? Likely : 1 - Likely;
        dueSums = new Vector<float>[2 * laws.Vectors];
        fits = new Vector<float>[2 * laws.Vectors];
    }

    public PastSales Sales { get; }

    /// <summary>The share of sales that comes back, by the latest <see cref="Predict"/>.</summary>
    public double Share { get; private set; }

    /// <summary>The mean delay, likewise.</summary>
    public double Delay { get; private set; }

    /// <summary>Takes in the returns of the latest period of <see cref="Sales"/>.</summary>
    public void Observe(double returned)
    {
        int period = Sales.Count - 1;
        int count = laws.Vectors;
        Span<Vector<float>> due = stackalloc Vector<float>[2 * count];
        due.Fill(new(LeastDue));
        int band = 0;
        for (; band < laws.Bands && laws.Edges[band] <= period; band++)
            AddTo(due[..count], laws.Within(band), Sales.MeanAt(period, laws.Edges[band], laws.Edges[band + 1]));

        due[..count].CopyTo(due[count..]);
        double partlyEarlier = PastSales.EarlierShare(period, laws.Edges[band - 1], laws.Edges[band]);
        AddTo(due[count..], laws.Within(band - 1), partlyEarlier * Sales.FirstLevel);
        AddTo(due[count..], laws.From(band), Sales.FirstLevel);

        returnedSum = returnedSum * Kept + returned;
        float units = (float)returned;
        for (int i = 0; i < due.Length; i++)
        {
            dueSums[i] = dueSums[i] * Kept + due[i];
            fits[i] = fits[i] * Kept + (units > 0 ? units * Vector.Log(due[i] / Math.Max(units, LeastDue)) : default);
        }
    }

    /// <summary>Forecasts the returns of each coming period from the past sales and the coming ones.</summary>
    /// <param name="comingSales">The forecast of sales.</param>
    /// <param name="dispersion">The variance of returns over their mean, which tempers the likelihood.</param>
    /// <param name="range">The prior.</param>
    /// <param name="lessons">Receives the posterior, or null if it rests on no returns.</param>
    /// <param name="returns">Receives the forecast.</param>
    public void Predict(
        ReadOnlySpan<double> comingSales,
        double dispersion,
        RangeReturns range,
        RangeReturns? lessons,
        Span<double> returns
    )
    {
        int count = laws.Vectors;
        Span<Vector<float>> chances = stackalloc Vector<float>[2 * count];
        Span<Vector<float>> shares = stackalloc Vector<float>[2 * count];
        FindPosterior(dispersion, range, chances, shares);

        // From here on, the first half of each is for both kinds of start together, and the shares are weighted by their chances.
        for (int i = 0; i < count; i++)
        {
            shares[count + i] *= chances[count + i];
            shares[i] = shares[i] * chances[i] + shares[count + i];
            chances[i] += chances[count + i];
        }

        Share = Dot(shares[..count], laws.From(0));
        Delay = Math.Exp(Dot(chances[..count], laws.LogMeans)) - 1;
        if (!isDelayGiven)
            lessons?.AddLaws(chances[..count]);
        if (givenShare is null)
            lessons?.AddShare(Share);

        Sales.Forecast(comingSales);
        returns.Clear();
        int band = 0;
        for (; band < laws.Bands && laws.Edges[band] < Sales.Count + returns.Length; band++)
        {
            var (firstLag, endLag) = (laws.Edges[band], laws.Edges[band + 1]);
            double ofSales = Dot(shares[..count], laws.Within(band));
            double ofEarlier = endLag > Sales.Count ? Sales.FirstLevel * Dot(shares[count..], laws.Within(band)) : 0;
            for (int ahead = 0; ahead < returns.Length; ahead++)
            {
                returns[ahead] += ofSales * Sales.MeanAt(Sales.Count + ahead, firstLag, endLag);
                returns[ahead] += ofEarlier * PastSales.EarlierShare(Sales.Count + ahead, firstLag, endLag);
            }
        }

        double fromLongAgo = Sales.FirstLevel * Dot(shares[count..], laws.From(band));
        foreach (ref double returned in returns)
            returned += fromLongAgo;
    }

    private static void AddTo(Span<Vector<float>> sums, ReadOnlySpan<Vector<float>> terms, double factor)
    {
        for (int i = 0; i < sums.Length && factor > 0; i++)
            sums[i] += terms[i] * (float)factor;
    }

    private static double Dot(ReadOnlySpan<Vector<float>> left, ReadOnlySpan<Vector<float>> right)
    {
        Vector<float> sum = default;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return Vector.Sum(sum);
    }

    private void FindPosterior(double dispersion, RangeReturns range, Span<Vector<float>> chances, Span<Vector<float>> shares)
    {
        float tempering = (float)(1 / dispersion);
        float returns = (float)(returnedSum / dispersion + PriorReturns);
        var priorDue = new Vector<float>((float)(PriorReturns / range.Share));
        var highest = new Vector<float>(float.MinValue);
        for (int i = 0; i < chances.Length; i++)
        {
            Vector<float> due = dueSums[i] * tempering;
            shares[i] = givenShare is { } given ? new((float)given) : new Vector<float>(returns) / (due + priorDue);
            chances[i] = fits[i] * tempering + (givenShare is null ? returns * Vector.Log(shares[i]) : -shares[i] * due);

            // The places that only fill the last vector have no law.
            Vector<int> isLaw = Vector.GreaterThan(laws.Uniform[i % laws.Vectors], Vector<float>.Zero);
            chances[i] = Vector.ConditionalSelect(isLaw, chances[i], new(float.MinValue));
            highest = Vector.Max(highest, chances[i]);
        }

        float peak = float.MinValue;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
            peak = Math.Max(peak, highest[lane]);

        // Less likely laws are cut off before their chances become subnormal numbers, which are slow.
        var least = new Vector<float>(-40);
        Vector<float> total = default;
        for (int i = 0; i < chances.Length; i++)
        {
            int vector = i % laws.Vectors;
            Vector<float> prior = isDelayGiven ? laws.Uniform[vector] : range.Prior(laws, vector);
            chances[i] =
                Vector.Exp(Vector.Max(chances[i] - new Vector<float>(peak), least)) * prior * (i == vector ? 1 - soldEarlier : soldEarlier);
            total += chances[i];
        }

        float scale = 1 / Vector.Sum(total);
        foreach (ref Vector<float> chance in chances)
            chance *= scale;
    }
}
