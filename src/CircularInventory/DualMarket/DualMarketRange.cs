using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Finds the feasible indices, and cuts them wherever a flow meets a rate or the regime changes.</summary>
internal static class DualMarketRange
{
    private const string NegativeHolding =
        "with the repair rates not enforced, the negative stocks outweigh the others and the holding cost is "
        + "below 0. Raise HighQualityRepairRate or ModerateQualityRepairRate to the demand they serve.";

    public static SearchRange Feasible(DualMarketModel model, out double? threshold)
    {
        var range = new SearchRange(
            model.MinCircularity,
            model.MaxCircularity,
            model.PrimaryDemand,
            model.SecondaryDemand,
            model.NewMargin,
            model.HighQualityMargin,
            model.ModerateQualityMargin,
            model.ProcuredMargin,
            model.DisposalCost
        );
        range.KeepWithin(model.PrimaryLimit);
        if (model.EnforceRepairRates)
            range.KeepWithin(model.SecondaryLimit);
        else
            range.SplitAtRate(model.SecondaryDemand, model.ModerateQualityRepairRate);

        double mostPrimary = double.MinNumber(model.PrimaryDemand.Most, Band.WidelyAround(model.PrimaryLimit.Rate).High);
        foreach (double rate in (ReadOnlySpan<double>)[model.ProductionRate, model.HighQualityRepairRate])
        {
            if (rate != model.PrimaryLimit.Rate && mostPrimary >= Band.WidelyAround(rate).Low)
                range.SplitAtRate(model.PrimaryDemand, rate);
        }

        range.SplitAt(RegimeChanges(model, out threshold, out bool isComplete), Limits.RegimeThreshold);
        range.IsComplete &= isComplete;

        double mostReturns = range[range.Count - 1].Upper * mostPrimary * (1 + Tolerances.Rounding);
        if (model.HighQualityShare * mostReturns >= Band.WidelyAround(model.HighQualityRepairRate).Low)
            SplitAtReturns(model, range, model.HighQualityShare, model.HighQualityRepairRate);
        if (model.ModerateQualityShare * mostReturns >= Band.WidelyAround(model.ModerateQualityRepairRate).Low)
            SplitAtReturns(model, range, model.ModerateQualityShare, model.ModerateQualityRepairRate);

        // Beside any stock of new items, what little is procured next to the threshold is lost in rounding and needs no cut.
        if (model.NewHoldingCost == 0 || mostPrimary >= Band.WidelyAround(model.ProductionRate).Low)
            SplitNearThreshold(model, range);
        if (!model.EnforceRepairRates)
            KeepHoldingStock(model, range);
        return range;
    }

    /// <summary>Refuses an index to evaluate that is not feasible.</summary>
    public static void ThrowIfInfeasible(DualMarketModel model, double x)
    {
        model.PrimaryLimit.ThrowIfExceededAt(x);
        if (model.EnforceRepairRates)
            model.SecondaryLimit.ThrowIfExceededAt(x);
        else if (!HoldsStock(model, x))
            throw new NoSolutionException($"Circularity {Text.Readable(x)} is infeasible: {NegativeHolding}");
    }

    /// <summary>Where the regime changes on all of [0, 1].</summary>
    public static List<Crossing> RegimeChanges(DualMarketModel model, out double? threshold, out bool isComplete)
    {
        List<Crossing> changes = FindRegimeChanges(model, out isComplete);
        threshold = null;
        if (model.SecondaryDemand.Shape.ValueAt(0) <= 0)
            threshold = 0;
        else if (changes is [var first, ..])
            threshold = Math.Max(first.After, Stretch.SnapToDecimal(first.After));
        return changes;
    }

    private static List<Crossing> FindRegimeChanges(DualMarketModel model, out bool isComplete)
    {
        if (!model.PrimaryDemand.IsSmooth() || !model.SecondaryDemand.IsSmooth())
            return FindByStretch(model, out isComplete);

        List<Crossing> changes = new(1);
        var shortfall = new FormulaObjective<Shortfall>(new(new(model, 0.5), DualMarketFlows.Enough));
        isComplete = new SignChanges<FormulaObjective<Shortfall>>(shortfall, Threshold.Above(0), changes).Isolate(0, 1);
        return changes;
    }

    private static bool IsSmooth(this Curve curve) => curve.IsCertifiable && !curve.HasKnots;

    private static List<Crossing> FindByStretch(DualMarketModel model, out bool isComplete)
    {
        var whole = new SearchRange(0, 1, model.PrimaryDemand, model.SecondaryDemand);
        List<Crossing> changes = whole.SignChanges(x => new Shortfall(new(model, x), DualMarketFlows.Enough));
        isComplete = whole.IsComplete;
        return changes;
    }

    private static void SplitAtReturns(DualMarketModel model, SearchRange range, double share, double rate) =>
        range.SplitAtBand(x => new FormulaObjective<ReturnFlow>(new(model.PrimaryDemand.Around(x), share)), Band.WidelyAround(rate));

    private static void SplitNearThreshold(DualMarketModel model, SearchRange range) =>
        range.SplitAtSign(x => new Shortfall(new(model, x), DualMarketFlows.AllButEnough));

    private static void KeepHoldingStock(DualMarketModel model, SearchRange range)
    {
        range.SplitAtSign(x => new HoldingBeyondZero(new(model, x), -1));
        range.Keep(x => HoldsStock(model, x), Limits.NonNegativeHolding);
        range.SplitAtSign(x => new HoldingBeyondZero(new(model, x), 1));
        if (range.Count == 0)
            throw new NoSolutionException($"No circularity is feasible: {NegativeHolding}");
    }

    private static bool HoldsStock(DualMarketModel model, double x) => new DualMarketHolding(model, x).SideOfZero(x) != Side.Below;
}
