using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Searches each regime, and picks the better.</summary>
internal static class DualMarketSolver
{
    [MethodImpl(Compile.Hot)]
    public static DualMarketResult Solve(DualMarketModel model)
    {
        SearchRange range = DualMarketRange.Feasible(model, out double? threshold);
        var selfSufficient = new CircularitySearch(range);
        var procuring = new CircularitySearch(range);
        for (int i = 0; i < range.Count; i++)
        {
            var terms = new DualMarketTerms(model, range[i].Middle);
            ref CircularitySearch search = ref terms.Regime == Regime.Procuring ? ref procuring : ref selfSufficient;
            search.Add(new ReducedProfit<DualMarketTerms>(terms, model.Cycles.Range), range[i]);
            if (terms.Regime == Regime.Procuring && range.IsCertifiable)
                procuring.Include(TouchingThreshold.Beyond(model, terms, range, i));
        }

        Optimum? own = selfSufficient.Finish();
        Optimum? bought = procuring.Finish();
        Optimum overall = own is null || bought is null ? (own ?? bought)! : Better(own, bought);
        return DualMarketFigures.Describe(model, overall.Best, threshold, overall, new(model, threshold, own, bought));
    }

    public static DualMarketResult Evaluate(DualMarketModel model, double x, double cycle)
    {
        DualMarketRange.ThrowIfInfeasible(model, x);
        DualMarketRange.RegimeChanges(model, out double? threshold, out _);
        Policy policy = Policy.Of(new DualMarketTerms(model, x), x, new(cycle, cycle));
        return DualMarketFigures.Describe(model, policy, threshold, optimum: null, regimes: null);
    }

    // The better regime's policy, with the bound and the candidates of both.
    private static Optimum Better(Optimum own, Optimum bought)
    {
        Optimum winner = Procures(own, bought) ? bought : own;
        return new(winner.Best, winner.IndexLimits, own.Bound.Join(bought.Bound), CandidateList.Merge(own.Candidates, bought.Candidates));
    }

    // At a shared threshold the regimes can tie, and the threshold itself is self-sufficient whichever side it is on.
    private static bool Procures(Optimum own, Optimum bought)
    {
        bool isShared = false;
        for (int i = 0; i < own.Candidates.Count; i++)
            isShared |= Math.Abs(own.Candidates[i].Circularity - bought.Best.Circularity) <= Stretch.SamePoint;
        if (!isShared)
            return bought.Best.Beats(own.Best);
        return bought.Best.Profit - own.Best.Profit > Math.Max(own.Best.Negligible, own.Bound.RoundingAllowance);
    }
}
