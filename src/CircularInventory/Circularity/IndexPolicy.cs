using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Circularity;

/// <summary>An index with its lot or cycle.</summary>
/// <param name="Circularity">The index.</param>
/// <param name="Lot">The lot or cycle.</param>
/// <param name="Profit">What they earn.</param>
/// <param name="RoundingScale">The size of the terms that the profit is the difference of, which sets its rounding error.</param>
internal readonly record struct IndexPolicy(double Circularity, double Lot, double Profit, double RoundingScale)
{
    // Far inside the gap that a proof allows, so that choosing between such policies never costs one.
    private const double NegligibleShare = Tolerances.Proof / 10;
    private const double NegligibleOfScale = Tolerances.Accumulated / 10;

    public static IndexPolicy None
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(double.NaN, double.NaN, double.NegativeInfinity, 0);
    }

    public bool Exists => double.IsFinite(Profit);

    /// <summary>How much profit may be given up for a plainer policy at what is, for a user, the same index.</summary>
    public double Negligible => Math.Max(NegligibleShare * Math.Abs(Profit), NegligibleOfScale * RoundingScale);

    /// <summary>The best lot between two limits, and what it earns. Every profit that a result shows is computed here.</summary>
    [MethodImpl(Compile.Hot)]
    public static IndexPolicy Of<TTerms>(in TTerms terms, double x, TradeOff lots)
        where TTerms : struct, IProfitTerms<TTerms>
    {
        terms.At<PlainValue>(x, out PlainValue m, out PlainValue k, out PlainValue h);
        return Of(x, m.Value, k.Value, h.Value, lots);
    }

    /// <summary>The same from the values of M, K and H at the index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IndexPolicy Of(double x, double margin, double setup, double holding, TradeOff lots)
    {
        double lot = lots.Best(setup, holding);
        double cost = TradeOff.Cost(setup, holding, lot);
        return new(x, lot, margin - cost, Math.Abs(margin) + cost);
    }

    /// <summary>Whether this is the better policy. Among equal profits the higher index wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Beats(in IndexPolicy other) => Ties(other) ? Circularity > other.Circularity : Profit > other.Profit;

    /// <summary>Whether the two profits differ by rounding at most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Ties(in IndexPolicy other) =>
        Math.Abs(Profit - other.Profit) <= Tolerances.Tie * Math.Min(RoundingScale, other.RoundingScale);
}
