using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>The stocks of a cycle and their cost H, for the regime and the rates that are reached around one index.</summary>
/// <remarks>Each stock is one triangle a cycle. The methods give twice its mean level per unit of cycle time.</remarks>
internal readonly struct DualMarketHolding
{
    private readonly DualMarketModel model;
    private readonly bool procuresNothing;

    // Where surplus returns arrive faster than they are repaired, none waits; equation 12 would give a negative stock.
    private readonly bool returnsWait;

    [MethodImpl(Compile.Hot)]
    public DualMarketHolding(DualMarketModel model, double around)
    {
        this.model = model;
        Flows = new(model, around);
        Flows.At<PlainValue>(around, out PlainValue d1, out PlainValue d2, out PlainValue u);
        Regime = DualMarketFlows.Shortfall(DualMarketFlows.Enough, d2, u).Value > 0 ? Regime.Procuring : Regime.SelfSufficient;
        procuresNothing = DualMarketFlows.Shortfall(DualMarketFlows.AllButEnough, d2, u).Value <= 0;

        double highReturns = DualMarketFlows.Returns<PlainValue>(model.HighQualityShare, around, d1).Value;
        Production = Capacity.Of(d1.Value, model.ProductionRate);
        HighRepair = Capacity.Of(d1.Value, model.HighQualityRepairRate);
        HighIntake = Capacity.Of(highReturns, model.HighQualityRepairRate);
        ModerateRepair = Capacity.Of(d2.Value, model.ModerateQualityRepairRate);
        ModerateIntake = Capacity.Of(u.Value, model.ModerateQualityRepairRate);
        returnsWait = Regime == Regime.Procuring || ModerateIntake.Side == Side.Below;
    }

    public DualMarketFlows Flows { get; }

    public Regime Regime { get; }

    /// <summary>Whether demand exceeds a repair rate, so that a stock is negative.</summary>
    public bool HasNegativeStock => HighRepair.Side == Side.Above || ModerateRepair.Side == Side.Above;

    /// <summary>Whether a negative stock also has a size and a cost, so that H itself may be negative.</summary>
    public bool HasNegativeCost
    {
        get
        {
            bool repaired = (HighRepair.Side == Side.Above && model.HighQualityShare > 0) || ModerateRepair.Side == Side.Above;
            bool returned = HighIntake.Side == Side.Above || (returnsWait && ModerateIntake.Side == Side.Above);
            return (repaired && model.RepairedHoldingCost > 0) || (returned && model.ReturnedHoldingCost > 0);
        }
    }

    private Capacity Production { get; init; }

    private Capacity HighRepair { get; init; }

    private Capacity HighIntake { get; init; }

    private Capacity ModerateRepair { get; init; }

    private Capacity ModerateIntake { get; init; }

    /// <summary>Where H stands against 0. Stocks of both signs cancel only to rounding, so the band follows their size.</summary>
    public Side SideOfZero(double x)
    {
        if (!HasNegativeCost || Beyond<PlainValue>(1, x).Value > 0)
            return Side.Above;
        return Beyond<PlainValue>(-1, x).Value > 0 ? Side.Below : Side.On;
    }

    /// <summary>Positive where H is beyond the band around 0, upwards for a direction of 1 and downwards for −1.</summary>
    public T Beyond<T>(double direction, in T x)
        where T : struct, IFormulaNumber<T>
    {
        DualMarketHolding gross = this with
        {
            Production = Production.Unused,
            HighRepair = HighRepair.Unused,
            HighIntake = HighIntake.Unused,
            ModerateRepair = ModerateRepair.Unused,
            ModerateIntake = ModerateIntake.Unused,
        };
        Flows.At(x, out T d1, out T d2, out T u);
        return direction * Cost(x, d1, d2, u) - Band.Widest * gross.Cost(x, d1, d2, u);
    }

    /// <summary>H.</summary>
    [MethodImpl(Compile.Hot)]
    public T Cost<T>(in T x, in T d1, in T d2, in T u)
        where T : struct, IFormulaNumber<T>
    {
        T high = model.HighQualityShare * x;
        return model.NewHoldingCost / 2 * NewStock(d1, high)
            + model.ReturnedHoldingCost / 2 * ReturnedStock(d1, d2, high, u)
            + model.RepairedHoldingCost / 2 * RepairedStock(d1, d2, high, u)
            + model.ProcuredHoldingCost / 2 * ProcuredStock(d2, u);
    }

    /// <summary>(1 − αx)²·D₁·(1 − D₁/P).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T NewStock<T>(in T d1, in T high)
        where T : struct, IFormulaNumber<T> => T.Square(1 - high) * Production.Peak(d1);

    /// <summary>αxD₁·(1 − αxD₁/R₁), plus (D₂²/u)·max(0, 1 − u/R₂) or, while procuring, u·(1 − u/R₂).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReturnedStock<T>(in T d1, in T d2, in T high, in T u)
        where T : struct, IFormulaNumber<T>
    {
        T highQuality = HighIntake.Peak(high * d1);
        if (!returnsWait)
            return highQuality;
        return highQuality + (Regime == Regime.Procuring ? ModerateIntake.Peak(u) : T.Square(d2) / u * ModerateIntake.Idle(u));
    }

    /// <summary>(αx)²·D₁·(1 − D₁/R₁), plus D₂·(1 − D₂/R₂) or, while procuring, u²·(1/D₂ − 1/R₂).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T RepairedStock<T>(in T d1, in T d2, in T high, in T u)
        where T : struct, IFormulaNumber<T> =>
        T.Square(high) * HighRepair.Peak(d1)
        + (Regime == Regime.Procuring ? T.Square(u) / d2 * ModerateRepair.Idle(d2) : ModerateRepair.Peak(d2));

    /// <summary>(D₂ − u)²/D₂ while procuring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ProcuredStock<T>(in T d2, in T u)
        where T : struct, IFormulaNumber<T> => procuresNothing ? 0 : T.Square(d2 - u) / d2;
}

/// <summary><see cref="DualMarketHolding.Beyond"/> as a formula of the index.</summary>
internal readonly struct HoldingBeyondZero(DualMarketHolding stocks, double direction) : IFormula
{
    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T> => stocks.HasNegativeCost ? stocks.Beyond(direction, x) : 0;
}
