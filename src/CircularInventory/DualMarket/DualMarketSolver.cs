using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Searches each regime, and picks the better.</summary>
/// <remarks>Where a <see cref="Ceiling"/> proves that the self-sufficient regime loses, its search waits until it is read.</remarks>
internal static class DualMarketSolver
{
    [MethodImpl(Compile.Hot)]
    public static DualMarketResult Solve(DualMarketModel model)
    {
        SearchRange range = DualMarketRange.Feasible(model, out double? threshold);
        var procuring = new CircularitySearch(range);
        bool procuringLeads = range.IsCertifiable && range.IsSmall;
        bool isEverSelfSufficient = false;
        for (int i = 0; i < range.Count; i++)
        {
            var terms = new DualMarketTerms(model, range[i].Middle);
            var profit = new ReducedProfit<DualMarketTerms>(terms, model.Cycles.Range);
            if (terms.Regime == Regime.SelfSufficient)
            {
                isEverSelfSufficient = true;
                procuringLeads = procuringLeads && Ceiling.IsBelow(procuring.Best, ref profit, range[i]);
                continue;
            }

            procuring.Add(profit, range[i]);
            if (range.IsCertifiable)
                procuring.Include(TouchingThreshold.Beyond(model, terms, range, i));
        }

        Optimum? bought = procuring.Finish();
        bool isDecided = procuringLeads && bought is { IsCertified: true };
        Optimum? own = isDecided ? null : SearchSelfSufficient(model, range);
        Optimum overall = own is null || bought is null ? (own ?? bought)! : Better(own, bought);
        if (overall.IsFlat && bought is not null && isEverSelfSufficient)
            overall = overall with { IsFlat = false };
        var regimes = new RegimeOptima(model, threshold, own, bought, unsearched: isDecided ? range : null);
        return DualMarketFigures.Describe(model, overall.Best, threshold, overall, regimes);
    }

    /// <summary>The best policy that does not procure, or null if no feasible index has one.</summary>
    [MethodImpl(Compile.Hot)]
    public static Optimum? SearchSelfSufficient(DualMarketModel model, SearchRange range)
    {
        var search = new CircularitySearch(range);
        for (int i = 0; i < range.Count; i++)
        {
            var terms = new DualMarketTerms(model, range[i].Middle);
            if (terms.Regime == Regime.SelfSufficient)
                search.Add(new ReducedProfit<DualMarketTerms>(terms, model.Cycles.Range), range[i]);
        }

        return search.Finish();
    }

    public static DualMarketResult Evaluate(DualMarketModel model, double x, double cycle)
    {
        DualMarketRange.ThrowIfInfeasible(model, x);
        DualMarketRange.RegimeChanges(model, out double? threshold, out _);
        IndexPolicy policy = IndexPolicy.Of(new DualMarketTerms(model, x), x, new(cycle, cycle));
        return DualMarketFigures.Describe(model, policy, threshold, optimum: null, regimes: null);
    }

    // The better regime's policy, with the bound of both.
    private static Optimum Better(Optimum own, Optimum bought) =>
        (Procures(own, bought) ? bought : own) with { Bound = own.Bound.Join(bought.Bound) };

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
