using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>A model's profit per unit time as M(x) − K(x)/T − H(x)·T, on a stretch where its curves are smooth.</summary>
internal interface IProfitTerms
{
    void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>;
}

/// <summary>Profit as a function of circularity alone, the lot or cycle having been chosen.</summary>
internal interface IReducedProfit : IObjective
{
    /// <summary>The chosen lot or cycle, the profit, and the size of the terms that the profit is the difference of.</summary>
    (double Lot, double Profit, double Turnover) PolicyAt(double x);
}

/// <summary>Profit with the best lot or cycle between fixed limits.</summary>
/// <remarks>Each evaluation is a call, so that the JIT's inlining budget goes to the formula and not to the loop around it.</remarks>
internal struct ReducedProfit<TTerms>(TTerms terms, TradeOff lots) : IReducedProfit
    where TTerms : struct, IProfitTerms
{
    private TTerms terms = terms;

    public (double Lot, double Profit, double Turnover) PolicyAt(double x)
    {
        terms.At<Real>(x, out Real m, out Real k, out Real h);
        double lot = lots.Best(k.Value, h.Value),
            cost = TradeOff.Cost(k.Value, h.Value, lot);
        return (lot, m.Value - cost, Math.Abs(m.Value) + cost);
    }

    public double ValueAt(double x) => PolicyAt(x).Profit;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Jet JetAt(double x)
    {
        terms.At(Jet.Variable(x), out Jet m, out Jet k, out Jet h);
        return lots.Net(m, k, h);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Enclose(in Enclosure x, out Bounds bounds)
    {
        terms.At(x, out Enclosure m, out Enclosure k, out Enclosure h);
        lots.Net(m, k, h, out bounds);
    }
}
