using System.Numerics;
using System.Runtime.InteropServices;

namespace CircularInventory.Planning;

/// <summary>What a <see cref="DistributedLag"/> believes of an item's returns, as a chance and a share for each delay law.</summary>
internal readonly ref struct LagPosterior
{
    private readonly DelayLaws laws;
    private readonly PastSales sales;

    // The first half of each is for both kinds of start together, and the second for a start before the history.
    private readonly Span<Vector<float>> chances;
    private readonly Span<Vector<float>> weightedShares;

    /// <summary>Takes over chances and shares whose halves are for the two kinds of start.</summary>
    public LagPosterior(DelayLaws laws, PastSales sales, Span<Vector<float>> chances, Span<Vector<float>> shares)
    {
        (this.laws, this.sales) = (laws, sales);
        this.chances = chances;
        weightedShares = shares;
        double squares = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            squares += Vector.Sum(chances[i] * shares[i] * shares[i]);
            shares[i] *= chances[i];
        }

        for (int i = 0; i < laws.Vectors; i++)
        {
            shares[i] += shares[laws.Vectors + i];
            chances[i] += chances[laws.Vectors + i];
        }

        double mean = Dot(shares, laws.From(0));
        Share = new(mean, Math.Max(0, squares - mean * mean));
    }

    /// <summary>The share of sales that comes back, with its variance over the laws.</summary>
    public PeriodEstimate Share { get; }

    /// <summary>ln(1 + mean delay).</summary>
    public PeriodEstimate LogDelay
    {
        get
        {
            double mean = Dot(chances, laws.LogMeans);
            double squares = 0;
            for (int i = 0; i < laws.Vectors; i++)
                squares += Vector.Sum(chances[i] * laws.LogMeans[i] * laws.LogMeans[i]);
            return new(mean, Math.Max(0, squares - mean * mean));
        }
    }

    public void AddChancesTo(PooledRatios range)
    {
        ReadOnlySpan<float> each = MemoryMarshal.Cast<Vector<float>, float>(chances);
        for (int law = 0; law < laws.Count; law++)
            range.Add(law, 0, each[law]);
    }

    /// <summary>From here on, every law has this share.</summary>
    public void Assume(double share)
    {
        for (int i = 0; i < chances.Length; i++)
            weightedShares[i] = chances[i] * (float)share;
    }

    /// <summary>Gives the share of a period's sales that comes back at each lag from 0 on.</summary>
    public void SharesByLag(Span<double> shares)
    {
        shares.Clear();
        for (int band = 0; band < laws.Bands && laws.Edges[band] < shares.Length; band++)
        {
            var (firstLag, endLag) = (laws.Edges[band], laws.Edges[band + 1]);
            shares[firstLag..Math.Min(endLag, shares.Length)].Fill(Dot(weightedShares, laws.Within(band)) / (endLag - firstLag));
        }
    }

    /// <summary>Gives the mean returns of some periods, whose sales must be known or forecast.</summary>
    /// <param name="first">The first of them, counted from the item's first figure.</param>
    /// <param name="returns">Receives the means.</param>
    public void Expect(int first, Span<double> returns)
    {
        ReadOnlySpan<Vector<float>> ifSoldEarlier = weightedShares[laws.Vectors..];
        returns.Clear();
        int band = 0;
        for (; band < laws.Bands && laws.Edges[band] < first + returns.Length; band++)
        {
            var (firstLag, endLag) = (laws.Edges[band], laws.Edges[band + 1]);
            double ofSales = Dot(weightedShares, laws.Within(band));
            double ofEarlier = endLag > first ? sales.FirstRate * Dot(ifSoldEarlier, laws.Within(band)) : 0;
            for (int i = 0; i < returns.Length; i++)
            {
                returns[i] += ofSales * sales.MeanAt(first + i, firstLag, endLag);
                returns[i] += ofEarlier * PastSales.EarlierShare(first + i, firstLag, endLag);
            }
        }

        double fromLongAgo = sales.FirstRate * Dot(ifSoldEarlier, laws.From(band));
        foreach (ref double returned in returns)
            returned += fromLongAgo;
    }

    private static double Dot(ReadOnlySpan<Vector<float>> weights, ReadOnlySpan<Vector<float>> ofLaws)
    {
        Vector<float> sum = default;
        for (int i = 0; i < ofLaws.Length; i++)
            sum += weights[i] * ofLaws[i];
        return Vector.Sum(sum);
    }
}
