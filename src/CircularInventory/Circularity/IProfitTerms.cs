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

    /// <summary>The best policy at an index, by the terms as they hold there. A model may share work between the two steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual IndexPolicy PolicyAround(ref TSelf terms, double x, TradeOff lots) => IndexPolicy.Of(terms.Around(x), x, lots);
}

/// <summary>Profit as a function of circularity alone, the lot or cycle having been chosen.</summary>
internal interface IReducedProfit : IObjective
{
    /// <summary>The policy at an index, priced exactly as <c>Evaluate</c> prices it.</summary>
    IndexPolicy PolicyAt(double x);
}

/// <summary>Profit with the best lot or cycle between fixed limits.</summary>
/// <remarks>Each evaluation is a call, so that the JIT's inlining budget goes to the formula and not to the loop around it.</remarks>
internal struct ReducedProfit<TTerms>(TTerms terms, TradeOff lots) : IReducedProfit
    where TTerms : struct, IProfitTerms<TTerms>
{
    private TTerms terms = terms;

    public IndexPolicy PolicyAt(double x) => TTerms.PolicyAround(ref terms, x, lots);

    public readonly double ValueAt(double x) => IndexPolicy.Of(terms, x, lots).Profit;

    [MethodImpl(Compile.Hot)]
    public Jet JetAt(double x)
    {
        terms.At(Jet.Variable(x), out Jet m, out Jet k, out Jet h);
        return lots.Net(m, k, h);
    }

    [MethodImpl(Compile.Hot)]
    public void Enclose(in Enclosure x, out Bounds bounds)
    {
        terms.At(x, out Enclosure m, out Enclosure k, out Enclosure h);
        lots.Net(m, k, h, out bounds);
    }
}
