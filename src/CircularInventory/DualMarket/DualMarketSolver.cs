using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Cuts the range at the capacities and regime changes, searches each regime, and picks the better.</summary>
internal static class DualMarketSolver
{
    private const string NegativeHolding =
        "with the repair rates not enforced, the negative stocks outweigh the others and the holding cost is "
        + "below 0. Raise HighQualityRepairRate or ModerateQualityRepairRate to the demand they serve.";

    public static DualMarketResult Solve(DualMarketModel model)
    {
        SearchRange range = FeasibleRange(model, out double? threshold);
        CircularitySearch selfSufficient = new(range),
            procuring = new(range);
        for (int i = 0; i < range.Count; i++)
        {
            var terms = new DualMarketTerms(model, range[i].Middle);
            ref CircularitySearch search = ref terms.Regime == Regime.Procuring ? ref procuring : ref selfSufficient;
            search.Add(new ReducedProfit<DualMarketTerms>(terms, model.Cycles.Range), range[i]);
        }

        Optimum? own = selfSufficient.Finish(),
            bought = procuring.Finish();
        DualMarketResult? bestOwn = Describe(own),
            bestBought = Describe(bought);
        if (own is null || bought is null)
            return (bestOwn ?? bestBought)! with { BestSelfSufficient = bestOwn, BestProcuring = bestBought };

        // At a shared threshold the regimes can tie, and the threshold itself is self-sufficient whichever side it is on.
        bool shareThreshold = Math.Abs(own.Best.Circularity - bought.Best.Circularity) <= Tolerances.Limit;
        bool procures = shareThreshold
            ? bought.Best.Profit - own.Best.Profit > 1e-13 * own.Turnover
            : Optimum.Beats(bought.Best.Circularity, bought.Best.Profit, own.Best);
        Optimum overall = (procures ? bought : own) with
        {
            UpperBound = Math.Max(own.UpperBound, bought.UpperBound),
            Candidates = CandidateList.Merge(own.Candidates, bought.Candidates),
        };
        DualMarketResult best = (procures ? bestBought : bestOwn)!;
        return best with
        {
            UpperBound = overall.UpperBound,
            IsCertified = overall.IsCertified,
            CandidateList = overall.Candidates,
            Warnings = overall.IsCertified == best.IsCertified ? best.Warnings : Describe(overall)!.Warnings,
            BestSelfSufficient = bestOwn,
            BestProcuring = bestBought,
        };

        DualMarketResult? Describe(Optimum? optimum) =>
            optimum is null ? null : DualMarketFigures.Describe(model, optimum.Best.Circularity, optimum.Lot, threshold, optimum);
    }

    public static DualMarketResult Evaluate(DualMarketModel model, double x, double cycle)
    {
        SearchRange.ThrowIfOver(
            model.PrimaryDemand,
            nameof(model.PrimaryDemand),
            model.PrimaryCapacity.Rate,
            model.PrimaryCapacity.Limit,
            x
        );
        if (model.EnforceRepairRates)
        {
            SearchRange.ThrowIfOver(
                model.SecondaryDemand,
                nameof(model.SecondaryDemand),
                model.ModerateQualityRepairRate,
                Limits.ModerateQualityRepairRate,
                x
            );
        }
        else if (!HoldsStock(model, x))
        {
            throw new NoSolutionException($"Circularity {Text.Readable(x)} is infeasible: {NegativeHolding}");
        }

        RegimeChanges(model, out double? threshold, out _);
        return DualMarketFigures.Describe(model, x, cycle, threshold, null);
    }

    private static SearchRange FeasibleRange(DualMarketModel model, out double? threshold)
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
        var (rate, limit) = model.PrimaryCapacity;
        range.KeepWithin(model.PrimaryDemand, nameof(model.PrimaryDemand), rate, limit);
        if (model.EnforceRepairRates)
        {
            range.KeepWithin(
                model.SecondaryDemand,
                nameof(model.SecondaryDemand),
                model.ModerateQualityRepairRate,
                Limits.ModerateQualityRepairRate
            );
        }
        else
        {
            range.SplitAtRate(model.PrimaryDemand, model.HighQualityRepairRate);
            range.SplitAtRate(model.SecondaryDemand, model.ModerateQualityRepairRate);
        }

        range.SplitAt(RegimeChanges(model, out threshold, out bool isComplete), Limits.RegimeThreshold);
        range.IsComplete &= isComplete;
        if (
            !(
                model.ModerateQualityShare * range[range.Count - 1].Upper * Math.Min(model.PrimaryDemand.Most, rate)
                < model.ModerateQualityRepairRate
            )
        )
        {
            range.SplitAt(range.Crossings(x => new RepairOverflow(model, x)), Limits.None);
        }

        bool withinRepairRates =
            model.PrimaryDemand.Most <= model.HighQualityRepairRate && model.SecondaryDemand.Most <= model.ModerateQualityRepairRate;
        if (!model.EnforceRepairRates && !withinRepairRates)
            KeepHoldingStock(model, range);
        return range;
    }

    private static List<Crossing> RegimeChanges(DualMarketModel model, out double? threshold, out bool isComplete)
    {
        var whole = new SearchRange(0, 1, model.PrimaryDemand, model.SecondaryDemand);
        List<Crossing> changes = whole.Crossings(x => new Shortfall(model, x));
        threshold =
            model.SecondaryDemand.Shape.ValueAt(0) <= 0 ? 0
            : changes is [var first, ..] ? first.After
            : null;
        isComplete = whole.IsComplete;
        return changes;
    }

    private static void KeepHoldingStock(DualMarketModel model, SearchRange range)
    {
        // Cut on the side where H is not positive, so that the end has an infinite cycle rather than a huge one.
        List<Crossing> crossings = range.Crossings(x => new HoldingRate(new(model, x)));
        range.SplitAt(
            [.. crossings.Select(at => Holding(model, at.Before) > 0 ? at.After : at.Before).Select(x => new Crossing(x, x))],
            Limits.None
        );
        range.Keep(x => HoldsStock(model, x), Limits.NonNegativeHolding);
        if (range.Count == 0)
            throw new NoSolutionException($"No circularity is feasible: {NegativeHolding}");
    }

    private static double Holding(DualMarketModel model, double x) => new HoldingRate(new(model, x)).At<Real>(x).Value;

    private static bool HoldsStock(DualMarketModel model, double x) =>
        Holding(model, x)
        >= -Tolerances.Limit
            * (model.ReturnedHoldingCost + model.RepairedHoldingCost)
            * (model.PrimaryDemand.At(x) + model.SecondaryDemand.At(x));
}
