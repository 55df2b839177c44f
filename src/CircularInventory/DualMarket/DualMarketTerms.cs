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

    [MethodImpl(Compile.Hot)]
    public DualMarketTerms(DualMarketModel model, double around)
    {
        this.model = model;
        newMargin = model.NewMargin.Around(around);
        highMargin = model.HighQualityMargin.Around(around);
        moderateMargin = model.ModerateQualityMargin.Around(around);
        procuredMargin = model.ProcuredMargin.Around(around);
        disposalCost = model.DisposalCost.Around(around);
        stocks = new(model, around);
        HoldingSide = stocks.SideOfZero(around);
    }

    public DualMarketHolding Stocks => stocks;

    /// <summary>Where H stands against 0. Only a repair rate that is not enforced can take it below.</summary>
    public Side HoldingSide { get; }

    public Regime Regime => stocks.Regime;

    public double Setup =>
        model.ProductionSetupCost + model.RepairSetupCost + (Regime == Regime.Procuring ? model.ProcurementSetupCost : 0);

    public DualMarketTerms Around(double x) => new(model, x);

    [MethodImpl(Compile.Hot)]
    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        stocks.Flows.At(x, out T d1, out T d2, out T u);
        T disposal = T.Of(disposalCost, x);
        margin = PrimaryMargin(x, d1, disposal) + SecondaryMargin(x, d2, u, disposal);
        setup = Setup;
        holding = HoldingSide == Side.On ? 0 : stocks.Cost(x, d1, d2, u);
    }

    // D₁·[g_p + x·(α·(P₁ − g_p) − γ·c_d)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T PrimaryMargin<T>(in T x, in T d1, in T disposal)
        where T : struct, IFormulaNumber<T>
    {
        T onNew = T.Of(newMargin, x);
        return d1 * (onNew + x * (model.HighQualityShare * (T.Of(highMargin, x) - onNew) - model.LowQualityShare * disposal));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T SecondaryMargin<T>(in T x, in T d2, in T u, in T disposal)
        where T : struct, IFormulaNumber<T>
    {
        if (Regime == Regime.SelfSufficient)
            return T.Of(moderateMargin, x) * d2 - disposal * (u - d2);
        return T.Of(moderateMargin, x) * (model.ProcuredUnitsEarn == ProcuredUnitsEarn.BothMargins ? d2 : u)
            + T.Of(procuredMargin, x) * (d2 - u);
    }
}
