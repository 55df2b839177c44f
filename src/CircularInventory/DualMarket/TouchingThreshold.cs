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
    public static UpperBound Beyond(DualMarketModel model, in DualMarketTerms terms, Stretch stretch)
    {
        UpperBound bound = UpperBound.OfNothing;
        if (stretch.LowerLimit == Limits.RegimeThreshold)
            bound = Beyond(model, terms, stretch.Lower, -1);
        if (stretch.UpperLimit == Limits.RegimeThreshold)
            bound = bound.Join(Beyond(model, terms, stretch.Upper, 1));
        return bound;
    }

    [MethodImpl(Compile.Hot)]
    private static UpperBound Beyond(DualMarketModel model, in DualMarketTerms terms, double end, int direction)
    {
        terms.Stocks.Flows.At(Jet.Variable(end), out _, out Jet demand, out Jet returns);
        double reach = HighestPower * (1 - DualMarketFlows.Enough) * demand.Value / Math.Abs(demand.Slope - returns.Slope);
        if (!(reach > Stretch.SamePoint))
            return UpperBound.OfNothing;

        double far = Math.Clamp(end + direction * reach, model.MinCircularity, model.MaxCircularity);
        var profit = new ReducedProfit<DualMarketTerms>(terms, model.Cycles.Range);
        var search = new KktMaximizer<ReducedProfit<DualMarketTerms>>(profit, Math.Min(end, far), Math.Max(end, far), new Peak[1]);
        return search.Run().Bound;
    }
}
