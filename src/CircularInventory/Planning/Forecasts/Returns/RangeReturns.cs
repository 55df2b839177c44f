using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// How the items of a range come back, as the prior for each of them. The chance of a delay law is the mean of the items' latest
/// posteriors, so every period is one step of the EM algorithm for their mixture (empirical Bayes).
/// </summary>
internal sealed class RangeReturns
{
    private const double UsualShare = 0.3;

    // The prior holds so many items that could have any law.
    private const float OpenItems = 2;

    private Vector<float>[] laws = [];
    private FadingRatio shares;

    public double Share => shares.Plus(UsualShare).Value;

    /// <summary>The items' votes on the weight of the delay model against the recent returns.</summary>
    public FadingRatio Votes { get; private set; }

    /// <summary>The chances of some of the laws in a grid for any delay, up to a common factor.</summary>
    public Vector<float> Prior(DelayLaws grid, int vector) => OpenItems * grid.Uniform[vector] + (laws.Length > 0 ? laws[vector] : default);

    public void Vote(FadingRatio vote) => Votes = Votes.Plus(vote);

    public void AddShare(double share) => shares = shares.Plus(Math.Min(1, share));

    public void AddLaws(ReadOnlySpan<Vector<float>> chances)
    {
        if (laws.Length < chances.Length)
            laws = new Vector<float>[chances.Length];
        for (int i = 0; i < chances.Length; i++)
            laws[i] += chances[i];
    }

    public void Absorb(IEnumerable<RangeReturns> parts)
    {
        Clear();
        foreach (RangeReturns part in parts)
        {
            AddLaws(part.laws);
            Vote(part.Votes);
            shares = shares.Plus(part.shares);
            part.Clear();
        }
    }

    private void Clear()
    {
        Array.Clear(laws);
        (shares, Votes) = (default, default);
    }
}
