using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>Equations 12 and 13 of the paper, for the regime that holds around one index.</summary>
/// <remarks>Each stock is one triangle a cycle. The methods give twice its mean level per unit of cycle time.</remarks>
internal readonly struct DualMarketTerms : IProfitTerms
{
    private readonly DualMarketModel model;
    private readonly Shape primary,
        secondary,
        newMargin,
        highMargin,
        moderateMargin,
        procuredMargin,
        disposalCost;

    // Where surplus returns arrive faster than they are repaired, none waits; equation 12 would give a negative stock.
    private readonly bool returnsWait;

    public DualMarketTerms(DualMarketModel model, double around)
    {
        this.model = model;
        primary = model.PrimaryDemand.Around(around, model.ProductionRate, model.HighQualityRepairRate);
        secondary = model.SecondaryDemand.Around(around, model.ModerateQualityRepairRate);
        (newMargin, highMargin) = (model.NewMargin.Around(around), model.HighQualityMargin.Around(around));
        (moderateMargin, procuredMargin) = (model.ModerateQualityMargin.Around(around), model.ProcuredMargin.Around(around));
        disposalCost = model.DisposalCost.Around(around);

        Real returns = ModerateReturns<Real>(model, around, model.PrimaryDemand.Shape.ValueAt(around));
        Regime =
            Shortfall.Of<Real>(returns, model.SecondaryDemand.Shape.ValueAt(around)).Value > 0 ? Regime.Procuring : Regime.SelfSufficient;
        returnsWait = Regime == Regime.Procuring || returns.Value < model.ModerateQualityRepairRate;
    }

    public Regime Regime { get; }

    public double Setup =>
        model.ProductionSetupCost + model.RepairSetupCost + (Regime == Regime.Procuring ? model.ProcurementSetupCost : 0);

    /// <summary>u = β·x·D₁.</summary>
    public static T ModerateReturns<T>(DualMarketModel model, in T x, in T d1)
        where T : struct, IFormulaNumber<T> => model.ModerateQualityShare * (x * d1);

    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        T d1 = T.Of(primary, x),
            d2 = T.Of(secondary, x),
            high = model.HighQualityShare * x,
            u = ModerateReturns(model, x, d1);
        T disposal = T.Of(disposalCost, x);
        margin = PrimaryMargin(x, d1, disposal) + SecondaryMargin(x, d2, u, disposal);
        setup = Setup;
        holding = Holding(NewStock(d1, high), ReturnedStock(d1, d2, high, u), RepairedStock(d1, d2, high, u), ProcuredStock(d2, u));
    }

    /// <summary>(1 − αx)²·D₁·(1 − D₁/P).</summary>
    public T NewStock<T>(in T d1, in T high)
        where T : struct, IFormulaNumber<T> => T.Square(1 - high) * Peak(d1, model.ProductionRate);

    /// <summary>αxD₁·(1 − αxD₁/R₁), plus (D₂²/u)·max(0, 1 − u/R₂) or, while procuring, u·(1 − u/R₂).</summary>
    public T ReturnedStock<T>(in T d1, in T d2, in T high, in T u)
        where T : struct, IFormulaNumber<T>
    {
        T highQuality = Peak(high * d1, model.HighQualityRepairRate);
        return !returnsWait ? highQuality
            : Regime == Regime.Procuring ? highQuality + Peak(u, model.ModerateQualityRepairRate)
            : highQuality + T.Square(d2) / u * T.Headroom(u, model.ModerateQualityRepairRate);
    }

    /// <summary>(αx)²·D₁·(1 − D₁/R₁), plus D₂·(1 − D₂/R₂) or, while procuring, u²·(1/D₂ − 1/R₂).</summary>
    public T RepairedStock<T>(in T d1, in T d2, in T high, in T u)
        where T : struct, IFormulaNumber<T> =>
        T.Square(high) * Peak(d1, model.HighQualityRepairRate)
        + (Regime == Regime.Procuring ? T.Square(u) / d2 : d2) * T.Headroom(d2, model.ModerateQualityRepairRate);

    /// <summary>(D₂ − u)²/D₂ while procuring.</summary>
    public T ProcuredStock<T>(in T d2, in T u)
        where T : struct, IFormulaNumber<T> => Regime == Regime.Procuring ? T.Square(d2 - u) / d2 : 0;

    public T Holding<T>(in T @new, in T returned, in T repaired, in T procured)
        where T : struct, IFormulaNumber<T> =>
        model.NewHoldingCost / 2 * @new
        + model.ReturnedHoldingCost / 2 * returned
        + model.RepairedHoldingCost / 2 * repaired
        + model.ProcuredHoldingCost / 2 * procured;

    private static T Peak<T>(in T flow, double rate)
        where T : struct, IFormulaNumber<T> => flow * T.Headroom(flow, rate);

    // D₁·[g_p + x·(α·(P₁ − g_p) − γ·c_d)]
    private T PrimaryMargin<T>(in T x, in T d1, in T disposal)
        where T : struct, IFormulaNumber<T>
    {
        T onNew = T.Of(newMargin, x);
        return d1 * (onNew + x * (model.HighQualityShare * (T.Of(highMargin, x) - onNew) - model.LowQualityShare * disposal));
    }

    private T SecondaryMargin<T>(in T x, in T d2, in T u, in T disposal)
        where T : struct, IFormulaNumber<T> =>
        Regime == Regime.SelfSufficient
            ? T.Of(moderateMargin, x) * d2 - disposal * (u - d2)
            : T.Of(moderateMargin, x) * (model.ProcuredUnitsEarn == ProcuredUnitsEarn.BothMargins ? d2 : u)
                + T.Of(procuredMargin, x) * (d2 - u);
}

/// <summary>D₂ − u, which is positive while procuring.</summary>
internal readonly struct Shortfall(DualMarketModel model, double around) : IFormula
{
    private readonly Shape primary = model.PrimaryDemand.Around(around),
        secondary = model.SecondaryDemand.Around(around);

    // Returns that meet demand on paper may miss it by a rounding error, and must still count as enough.
    public static T Of<T>(in T u, in T d2)
        where T : struct, IFormulaNumber<T> => (1 - 4 * Tolerances.Epsilon) * d2 - u;

    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T> => Of(DualMarketTerms.ModerateReturns(model, x, T.Of(primary, x)), T.Of(secondary, x));
}

/// <summary>u − R₂, at whose roots the stock of moderate-quality returns has a kink.</summary>
internal readonly struct RepairOverflow(DualMarketModel model, double around) : IFormula
{
    private readonly Shape primary = model.PrimaryDemand.Around(around);

    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T> =>
        -model.ModerateQualityRepairRate + DualMarketTerms.ModerateReturns(model, x, T.Of(primary, x));
}

/// <summary>H, which only a repair rate that is not enforced can make negative.</summary>
internal readonly struct HoldingRate(DualMarketTerms terms) : IFormula
{
    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T>
    {
        terms.At(x, out _, out _, out T holding);
        return holding;
    }
}
