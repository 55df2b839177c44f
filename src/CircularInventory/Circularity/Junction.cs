using System.Runtime.CompilerServices;

namespace CircularInventory.Circularity;

/// <summary>How profit comes up to the end of a stretch.</summary>
/// <param name="Slope">The slope there, from inside the stretch.</param>
/// <param name="IsCusp">Whether it is steepening without bound, as the square root of a vanishing holding cost does.</param>
internal readonly record struct Approach(double Slope, bool IsCusp);

/// <summary>Why a policy is plainer than others at what is, for a user, the same index. A higher flag outweighs all lower ones.</summary>
[Flags]
internal enum Preference
{
    None = 0,

    /// <summary>Its index is a round number or the middle of a band, and so nearest to the limit itself.</summary>
    Round = 1,

    /// <summary>Its index is one that the user typed, as a limit or a knot.</summary>
    Typed = 2,

    /// <summary>Its lot is infinite, where the others' are merely huge.</summary>
    InfiniteLot = 4,
}

/// <summary>An end or a joint of stretches, with any stretches there that are too short to be more than a point.</summary>
/// <remarks>The policies offered all lie at one index as a user sees it, and the plainest of the best stands for them.</remarks>
internal struct Junction()
{
    private Preference preference;

    public IndexPolicy Best { get; private set; } = IndexPolicy.None;

    /// <summary>The limit that keeps the index from falling, if any.</summary>
    public Limits LowerLimit { get; set; }

    /// <summary>The limit that keeps the index from rising, if any.</summary>
    public Limits UpperLimit { get; set; }

    public Approach FromBelow { get; set; }

    public Approach FromAbove { get; set; }

    /// <summary>A difference in profit that counts as none even where the profit itself is 0.</summary>
    public double RoundingAllowance { get; set; }

    /// <summary>The slope within, for a feasible part that is nothing but this point.</summary>
    public double OwnSlope { get; set; }

    /// <summary>Whether KKT conditions single it out: it is an end, or profit turns downwards here.</summary>
    public readonly bool IsCandidate => (LowerLimit | UpperLimit) != Limits.None || (Slope(FromBelow) >= 0 && Slope(FromAbove) < 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(in IndexPolicy policy, Preference ofIndex = Preference.None)
    {
        Preference offered = double.IsInfinity(policy.Lot) ? ofIndex | Preference.InfiniteLot : ofIndex;
        if (policy.Exists && Replaces(policy, offered))
            (Best, preference) = (policy, offered);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly KktCandidate ToCandidate()
    {
        var (limits, multiplier) = (LowerLimit != Limits.None, UpperLimit != Limits.None) switch
        {
            (true, true) => ((LowerLimit | UpperLimit) & ~SlackLimit(), Math.Abs(OwnSlope)),
            (true, false) => (LowerLimit, 0 - Slope(FromAbove)),
            (false, true) => (UpperLimit, Slope(FromBelow)),
            _ => (Limits.None, 0),
        };
        return KktCandidate.At(Best, limits, multiplier);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Replaces(in IndexPolicy policy, Preference offered)
    {
        double lead = policy.Profit - Best.Profit;
        if (offered == preference)
            return lead > 0;

        // Whatever a huge lot seems to gain on an infinite one at an index that nobody typed, it gains from the band's width.
        var (plainer, other) = offered > preference ? (offered, preference) : (preference, offered);
        bool isLeadSpurious = plainer >= Preference.InfiniteLot && other < Preference.Typed;
        bool isTie = Math.Abs(lead) <= Math.Max(policy.Negligible, RoundingAllowance);
        return isTie || isLeadSpurious ? offered > preference : lead > 0;
    }

    // Of the user's two limits on a fixed index, only the one that profit pushes against binds.
    private readonly Limits SlackLimit() =>
        Math.Sign(OwnSlope) switch
        {
            1 => Limits.MinCircularity,
            -1 => Limits.MaxCircularity,
            _ => Limits.None,
        };

    private readonly double Slope(Approach approach) =>
        approach.IsCusp && double.IsInfinity(Best.Lot) ? Math.CopySign(double.PositiveInfinity, approach.Slope) : approach.Slope;
}
