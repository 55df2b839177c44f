using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>Maximises profit stretch by stretch, from left to right, and gathers the KKT candidates and the bound.</summary>
internal struct CircularitySearch(SearchRange range)
{
    private const int MostPeaks = 32;

    // The share of its sums by which profit changes across a band, where they move ten times as fast as the demand.
    private const double AcrossBand = 10 * Band.Widest;

    // The share of its sums up to which the rounding of a formula curve excuses a gap.
    private const double MostAllowance = 10 * AcrossBand;

    private CandidateList candidates;
    private Junction junction = new();
    private IndexPolicy best = IndexPolicy.None;
    private KktCandidate winner;
    private bool isWinnerListed;
    private UpperBound bound = UpperBound.OfNothing;
    private double roundingScaleAtEnds;
    private bool hasWidth;
    private bool varies;
    private IndexPolicy atFirstEnd = IndexPolicy.None;

    /// <summary>The best policy so far.</summary>
    public readonly IndexPolicy Best => best;

    [MethodImpl(Compile.Hot)]
    public void Add<TProfit>(in TProfit objective, Stretch stretch)
        where TProfit : struct, IReducedProfit
    {
        TProfit profit = objective;
        IndexPolicy atLower = profit.PolicyAt(stretch.Lower);
        IndexPolicy atUpper = profit.PolicyAt(stretch.Upper);
        double atEnds = double.MaxNumber(atLower.Profit, atUpper.Profit);
        hasWidth |= !stretch.IsPoint;
        if (!atFirstEnd.Exists)
            atFirstEnd = atLower;
        varies = varies || !atFirstEnd.Ties(atUpper) || !atFirstEnd.Ties(atLower) || Dips(ref profit, stretch, atLower);
        Span<Peak> buffer = stackalloc Peak[MostPeaks];
        Maximum maximum = range.IsCertifiable
            ? new KktMaximizer<TProfit>(profit, stretch.Lower, stretch.Upper, atEnds, buffer).Run()
            : GridMaximizer.Maximize(profit, stretch.Lower, stretch.Upper, buffer);
        bound = bound.Join(maximum.Bound);

        junction.LowerLimit |= stretch.LowerLimit;
        if (stretch.IsPoint)
        {
            AllowForBand(maximum);
            OfferEnd(ref profit, stretch, atLower, stretch.LowerLimit);
            OfferEnd(ref profit, stretch, atUpper, stretch.UpperLimit);
            OfferWithin(ref profit, stretch, buffer[..maximum.PeakCount]);
        }
        else
        {
            OfferEnd(ref profit, stretch, atLower, stretch.LowerLimit);
            junction.FromAbove = ApproachTo(ref profit, atLower, maximum.AtLower, Stretch.SamePoint);
            AddPeaks(ref profit, stretch, buffer[..maximum.PeakCount]);
            OfferEnd(ref profit, stretch, atUpper, stretch.UpperLimit);
            junction.FromBelow = ApproachTo(ref profit, atUpper, maximum.AtUpper, -Stretch.SamePoint);
        }

        junction.UpperLimit = stretch.UpperLimit;
        if (stretch.UpperLimit != Limits.None)
            CloseJunction();
    }

    /// <summary>Includes a bound on policies that no stretch holds.</summary>
    public void Include(UpperBound other) => bound = bound.Join(other);

    /// <summary>The outcome, or null if no stretch had a policy with a finite profit.</summary>
    [MethodImpl(Compile.Hot)]
    public Optimum? Finish()
    {
        CloseJunction();
        if (!best.Exists)
            return null;

        if (range.HasFormula)
        {
            double scale = Math.Max(best.RoundingScale, roundingScaleAtEnds);
            bound = bound.WithAllowance(Math.Min(bound.RoundingAllowance, MostAllowance * scale));
        }

        // No policy beats the winner, so a multiplier below 0 there is the rounding of a flat profit.
        KktCandidate first = winner with { Multiplier = Math.Max(0, winner.Multiplier) };
        CandidateList all = isWinnerListed ? candidates.With(winner, first) : CandidateList.Merge(candidates, CandidateList.Of([first]));
        return new(best, first.BindingLimits, range.IsComplete ? bound : UpperBound.Unknown, all)
        {
            IsFlat = hasWidth && !varies && best.Ties(atFirstEnd),
        };
    }

    // The search looks for peaks alone, so a profit that is equal at both ends is sampled between them.
    private static bool Dips<TProfit>(ref TProfit profit, in Stretch stretch, in IndexPolicy atEnd)
        where TProfit : struct, IReducedProfit
    {
        const int Samples = 32;
        for (int i = 1; i < Samples; i++)
        {
            if (!profit.PolicyAt(stretch.Lower + (stretch.Upper - stretch.Lower) * i / Samples).Ties(atEnd))
                return true;
        }

        return false;
    }

    private void AllowForBand(in Maximum maximum)
    {
        junction.OwnSlope = Known(maximum.AtLower.Slope);

        // Profit moves a little across a band. A profit of 0 cannot say how little, but its rounding error tells the size of its sums.
        double allowance = AcrossBand * maximum.Bound.Rounding / Tolerances.Epsilon;
        junction.RoundingAllowance = Math.Max(junction.RoundingAllowance, allowance);
        bound = bound.Join(maximum.Bound.WithAllowance(allowance));
    }

    private void OfferWithin<TProfit>(ref TProfit profit, in Stretch stretch, ReadOnlySpan<Peak> peaks)
        where TProfit : struct, IReducedProfit
    {
        double middle = Math.Clamp(Stretch.SnapToDecimal(stretch.Middle), stretch.Lower, stretch.Upper);
        junction.Offer(profit.PolicyAt(middle), Preference.Round);
        foreach (Peak peak in peaks)
            junction.Offer(profit.PolicyAt(peak.X));
    }

    [MethodImpl(Compile.Hot)]
    private void AddPeaks<TProfit>(ref TProfit profit, in Stretch stretch, ReadOnlySpan<Peak> peaks)
        where TProfit : struct, IReducedProfit
    {
        // A peak next to an end belongs to that end's junction.
        for (; peaks is [var near, ..] && near.X - stretch.Lower <= Stretch.SamePoint; peaks = peaks[1..])
            junction.Offer(profit.PolicyAt(near.X));
        CloseJunction();

        foreach (Peak peak in peaks)
        {
            IndexPolicy policy = profit.PolicyAt(peak.X);
            if (stretch.Upper - peak.X <= Stretch.SamePoint)
                junction.Offer(policy);
            else
                Consider(policy, KktCandidate.At(policy, Limits.None, 0), listed: true);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void OfferEnd<TProfit>(ref TProfit profit, in Stretch stretch, in IndexPolicy policy, Limits limit)
        where TProfit : struct, IReducedProfit
    {
        double x = policy.Circularity;
        if (range.HasFormula && policy.Exists)
            roundingScaleAtEnds = Math.Max(roundingScaleAtEnds, policy.RoundingScale);
        bool isStated = (limit & (Limits.MinCircularity | Limits.MaxCircularity)) != Limits.None || range.IsKnot(x);
        junction.Offer(policy, isStated ? Preference.Typed : Preference.None);
        if (!isStated && Stretch.SnapToDecimal(x) is var snapped && snapped != x && stretch.Contains(snapped))
            junction.Offer(profit.PolicyAt(snapped), Preference.Round);
    }

    // Where the lot is infinite the slope has no formula, so it is taken a step inside. A square root steepens by half within that step.
    private static Approach ApproachTo<TProfit>(ref TProfit profit, in IndexPolicy end, Jet jet, double inwards)
        where TProfit : struct, IReducedProfit
    {
        if (double.IsInfinity(end.Lot))
            jet = profit.JetAt(end.Circularity + inwards);
        return new(Known(jet.Slope), IsCusp: 4 * jet.Curvature * Math.Abs(inwards) > Math.Abs(jet.Slope) && jet.Slope != 0);
    }

    private static double Known(double slope) => double.IsNaN(slope) ? 0 : slope;

    [MethodImpl(Compile.Hot)]
    private void CloseJunction()
    {
        if (junction.Best.Exists)
            Consider(junction.Best, junction.ToCandidate(), junction.IsCandidate);
        junction = new();
    }

    [MethodImpl(Compile.Hot)]
    private void Consider(in IndexPolicy policy, in KktCandidate candidate, bool listed)
    {
        if (!policy.Exists)
            return;
        if (listed)
            candidates.Add(candidate);
        if (policy.Beats(best))
        {
            best = policy;
            winner = candidate;
            isWinnerListed = listed;
        }
    }
}
