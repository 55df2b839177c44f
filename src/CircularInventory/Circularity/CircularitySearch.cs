using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>Maximises profit stretch by stretch, from left to right, and gathers the KKT candidates and the bound.</summary>
internal struct CircularitySearch(SearchRange range)
{
    private const int MostPeaks = 32;
    private const double SamePoint = 1e-14;

    private CandidateList candidates;
    private KktCandidate best = new() { Profit = double.NegativeInfinity };
    private double lot,
        turnover,
        upperBound = double.NegativeInfinity,
        slopeBeforeJoint;

    public void Add<TProfit>(TProfit profit, Stretch stretch)
        where TProfit : struct, IReducedProfit
    {
        Span<Peak> peaks = stackalloc Peak[MostPeaks];
        Maximum maximum = range.IsCertifiable
            ? new KktMaximizer<TProfit>(profit, stretch.Lower, stretch.Upper, peaks).Run()
            : GridMaximizer.Maximize(profit, stretch.Lower, stretch.Upper, peaks);
        upperBound = Math.Max(upperBound, maximum.UpperBound);

        var before = (best.Circularity, best.Profit);
        AddCandidates(stretch, maximum, peaks[..maximum.PeakCount]);
        if (before != (best.Circularity, best.Profit))
            (lot, _, turnover) = profit.PolicyAt(best.Circularity);
    }

    private void AddCandidates(Stretch stretch, in Maximum maximum, ReadOnlySpan<Peak> peaks)
    {
        double lowerSlope = Known(maximum.AtLower.Slope),
            upperSlope = Known(maximum.AtUpper.Slope);
        if (stretch.Upper - stretch.Lower <= SamePoint && stretch.LowerLimit != Limits.None && stretch.UpperLimit != Limits.None)
        {
            // A single point. Of the user's two limits on the index, only the one that profit pushes against binds.
            var (x, value, slope) =
                maximum.AtUpper.Value > maximum.AtLower.Value
                    ? (stretch.Upper, maximum.AtUpper.Value, upperSlope)
                    : (stretch.Lower, maximum.AtLower.Value, lowerSlope);
            Limits slack =
                slope > 0 ? Limits.MinCircularity
                : slope < 0 ? Limits.MaxCircularity
                : Limits.None;
            Consider(x, value, (stretch.LowerLimit | stretch.UpperLimit) & ~slack, Math.Abs(slope), listed: true);
            return;
        }

        bool isEnd = stretch.LowerLimit != Limits.None,
            isKink = slopeBeforeJoint >= 0 && lowerSlope < 0;
        Consider(stretch.Lower, maximum.AtLower.Value, stretch.LowerLimit, isEnd ? 0 - lowerSlope : 0, isEnd || isKink);
        foreach (Peak peak in peaks)
            Consider(peak.X, peak.Value, Limits.None, 0, listed: true);
        isEnd = stretch.UpperLimit != Limits.None;
        Consider(stretch.Upper, maximum.AtUpper.Value, stretch.UpperLimit, isEnd ? upperSlope : 0, isEnd);
        slopeBeforeJoint = upperSlope;
    }

    /// <summary>The outcome, or null if no stretch had a policy with a finite profit.</summary>
    public readonly Optimum? Finish()
    {
        if (double.IsNegativeInfinity(best.Profit))
            return null;

        // The winner can be a joint between two stretches whose slopes, blurred by rounding, did not mark it as a peak.
        bool isListed = false;
        for (int i = 0; i < candidates.Count; i++)
            isListed |= Math.Abs(candidates[i].Circularity - best.Circularity) <= SamePoint;
        CandidateList all = isListed ? candidates : CandidateList.Merge(candidates, CandidateList.Of([best]));
        return new(best, lot, turnover, range.IsComplete ? Math.Max(upperBound, best.Profit) : double.PositiveInfinity, all);
    }

    private static double Known(double slope) => double.IsNaN(slope) ? 0 : slope;

    private void Consider(double x, double value, Limits limit, double multiplier, bool listed)
    {
        if (!double.IsFinite(value))
            return;

        var candidate = new KktCandidate
        {
            Circularity = x,
            Profit = value,
            BindingLimits = limit,
            Multiplier = multiplier,
        };
        if (listed)
            candidates.Add(candidate);
        if (Optimum.Beats(x, value, best))
            best = candidate;
    }
}
