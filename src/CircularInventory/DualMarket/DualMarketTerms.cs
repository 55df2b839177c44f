using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Equations 12 and 13 of the paper, for the regime that holds around one index.</summary>
internal readonly struct DualMarketTerms : IProfitTerms<DualMarketTerms>
{
    private readonly DualMarketModel model;
    private readonly Shape newMargin;
    private readonly Shape highMargin;
    private readonly Shape moderateMargin;
    private readonly Shape procuredMargin;
    private readonly Shape disposalCost;
    private readonly DualMarketHolding stocks;

    // A flag and not the costs themselves, since the runtime copies a struct of over 128 bytes by a slow call.
    private readonly bool stocksCancel;

    [MethodImpl(Compile.Hot)]
    public DualMarketTerms(DualMarketModel model, double around)
        : this(model, around, out _) { }

    /// <summary>The terms, and the flows at the index, which it takes to decide the regime.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DualMarketTerms(DualMarketModel model, double around, out (double D1, double D2, double U) flows)
    {
        this.model = model;
        newMargin = model.NewMargin.Around(around);
        highMargin = model.HighQualityMargin.Around(around);
        moderateMargin = model.ModerateQualityMargin.Around(around);
        procuredMargin = model.ProcuredMargin.Around(around);
        disposalCost = model.DisposalCost.Around(around);
        stocks = new(model, around, out flows);

        // Only a repair rate that is not enforced can take H to 0 or below.
        stocksCancel = stocks.SideOfZero(around) == Side.On;
        Setup = model.ProductionSetupCost + model.RepairSetupCost + (Regime == Regime.Procuring ? model.ProcurementSetupCost : 0);
    }

    public DualMarketHolding Stocks => stocks;

    public Regime Regime => stocks.Regime;

    public double Setup { get; }

    /// <summary>The holding costs that H charges: none where its stocks cancel.</summary>
    public HoldingCosts Costs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => stocksCancel ? default : model.HoldingCosts;
    }

    public DualMarketTerms Around(double x) => new(model, x);

    [MethodImpl(Compile.Hot)]
    public static IndexPolicy PolicyAround(ref DualMarketTerms terms, double x, TradeOff lots)
    {
        var here = new DualMarketTerms(terms.model, x, out var flows);
        var (d1, d2, u) = flows;
        double margin = here.Margin<PlainValue>(x, d1, d2, u).Value;
        return IndexPolicy.Of(x, margin, here.Setup, here.stocks.Cost<PlainValue>(here.Costs, x, d1, d2, u).Value, lots);
    }

    [MethodImpl(Compile.Hot)]
    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        stocks.Flows.At(x, out T d1, out T d2, out T u);
        margin = Margin(x, d1, d2, u);
        setup = Setup;
        holding = stocks.Cost(Costs, x, d1, d2, u);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Margin<T>(in T x, in T d1, in T d2, in T u)
        where T : struct, IFormulaNumber<T>
    {
        T disposal = T.Of(disposalCost, x);
        return T.MultiplyAdd(d1, PrimaryUnitMargin(x, disposal), SecondaryMargin(x, d2, u, disposal));
    }

    // g_p + x·(α·(P₁ − g_p) − γ·c_d)
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T PrimaryUnitMargin<T>(in T x, in T disposal)
        where T : struct, IFormulaNumber<T>
    {
        T onNew = T.Of(newMargin, x);
        return T.MultiplyAdd(x, model.HighQualityShare * (T.Of(highMargin, x) - onNew) - model.LowQualityShare * disposal, onNew);
    }

    // P₂·D₂ + c_d·(D₂ − u), which takes off the surplus. While procuring, g_o stands for c_d.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T SecondaryMargin<T>(in T x, in T d2, in T u, in T disposal)
        where T : struct, IFormulaNumber<T>
    {
        if (Regime == Regime.SelfSufficient)
            return T.MultiplyAdd(T.Of(moderateMargin, x), d2, disposal * (d2 - u));
        ref readonly T sold = ref model.ProcuredUnitsEarn == ProcuredUnitsEarn.BothMargins ? ref d2 : ref u;
        return T.MultiplyAdd(T.Of(moderateMargin, x), sold, T.Of(procuredMargin, x) * (d2 - u));
    }
}
