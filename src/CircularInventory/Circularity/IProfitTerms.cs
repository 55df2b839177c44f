using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>
/// A model's profit per unit time as M(x) − K(x)/T − H(x)·T, on a stretch where its curves are smooth and no flow reaches or leaves
/// a limit.
/// </summary>
internal interface IProfitTerms<TSelf>
    where TSelf : struct, IProfitTerms<TSelf>
{
    void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>;

    /// <summary>The same model's terms as they hold at an index.</summary>
    TSelf Around(double x);
}

/// <summary>An index with its lot or cycle.</summary>
/// <param name="Circularity">The index.</param>
/// <param name="Lot">The lot or cycle.</param>
/// <param name="Profit">What they earn.</param>
/// <param name="Turnover">The size of the terms that the profit is the difference of, which sets its rounding error.</param>
internal readonly record struct Policy(double Circularity, double Lot, double Profit, double Turnover)
{
    // Far inside the gap that a proof allows, so that choosing between such policies never costs one.
    private const double NegligibleShare = Tolerances.Proof / 100;
    private const double NegligibleOfTurnover = Tolerances.Accumulated / 10;

    public static Policy None => new(double.NaN, double.NaN, double.NegativeInfinity, 0);

    public bool Exists => double.IsFinite(Profit);

    /// <summary>How much profit may be given up for a plainer policy at what is, for a user, the same index.</summary>
    public double Negligible => Math.Max(NegligibleShare * Math.Abs(Profit), NegligibleOfTurnover * Turnover);

    /// <summary>The best lot between two limits, and what it earns. Every profit that a result shows is computed here.</summary>
    public static Policy Of<TTerms>(TTerms terms, double x, TradeOff lots)
        where TTerms : struct, IProfitTerms<TTerms>
    {
        terms.At<Real>(x, out Real m, out Real k, out Real h);
        double lot = lots.Best(k.Value, h.Value);
        double cost = TradeOff.Cost(k.Value, h.Value, lot);
        return new(x, lot, m.Value - cost, Math.Abs(m.Value) + cost);
    }

    /// <summary>Whether this is the better policy. Among equal profits the higher index wins.</summary>
    public bool Beats(in Policy other) =>
        Math.Abs(Profit - other.Profit) <= Tolerances.Tie * Math.Min(Turnover, other.Turnover)
            ? Circularity > other.Circularity
            : Profit > other.Profit;
}

/// <summary>Profit as a function of circularity alone, the lot or cycle having been chosen.</summary>
internal interface IReducedProfit : IObjective
{
    /// <summary>The policy at an index, priced exactly as <c>Evaluate</c> prices it.</summary>
    Policy PolicyAt(double x);
}

/// <summary>Profit with the best lot or cycle between fixed limits.</summary>
/// <remarks>Each evaluation is a call, so that the JIT's inlining budget goes to the formula and not to the loop around it.</remarks>
internal struct ReducedProfit<TTerms>(TTerms terms, TradeOff lots) : IReducedProfit
    where TTerms : struct, IProfitTerms<TTerms>
{
    private TTerms terms = terms;

    public Policy PolicyAt(double x) => Policy.Of(terms.Around(x), x, lots);

    public readonly double ValueAt(double x) => Policy.Of(terms, x, lots).Profit;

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
