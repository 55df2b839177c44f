using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Bounds the procuring policies that rounding hides beside a threshold.</summary>
/// <remarks>
/// Where returns only touch the secondary demand, they are within rounding of it over some 1e-8 of the index. Those indices are priced
/// as self-sufficient. On paper they procure, and may earn that much more, so the bound must hold for that too.
/// </remarks>
internal static class TouchingThreshold
{
    // A shortfall that vanishes with the n-th power of the distance does so n times as far away as its tangent says.
    private const double HighestPower = 4;

    /// <summary>A bound on the formula of a procuring stretch, just beyond those of its ends that are such thresholds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UpperBound Beyond(DualMarketModel model, in DualMarketTerms terms, SearchRange range, int place)
    {
        Stretch stretch = range[place];
        UpperBound bound = UpperBound.OfNothing;
        if (stretch.LowerLimit == Limits.RegimeThreshold && place > 0)
            bound = Within(model, terms, stretch.Lower, range[place - 1]);
        if (stretch.UpperLimit == Limits.RegimeThreshold && place + 1 < range.Count)
            bound = bound.Join(Within(model, terms, stretch.Upper, range[place + 1]));
        return bound;
    }

    [MethodImpl(Compile.Hot)]
    private static UpperBound Within(DualMarketModel model, in DualMarketTerms terms, double end, Stretch neighbour)
    {
        terms.Stocks.Flows.At(Jet.Variable(end), out _, out Jet demand, out Jet returns);
        double reach = HighestPower * (1 - DualMarketFlows.Enough) * demand.Value / Math.Abs(demand.Slope - returns.Slope);
        double from = Math.Max(end - reach, neighbour.Lower);
        double to = Math.Min(end + reach, neighbour.Upper);
        if (!(reach > Stretch.SamePoint && from <= to))
            return UpperBound.OfNothing;

        var profit = new ReducedProfit<DualMarketTerms>(terms, model.Cycles.Range);
        var search = new KktMaximizer<ReducedProfit<DualMarketTerms>>(profit, from, to, new Peak[1]);
        return search.Run().Bound;
    }
}
