using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.DualMarket;

/// <summary>h₁, h₂, h₃ and h₀. With all but one at 0, H is the cost of that one stock.</summary>
internal readonly record struct HoldingCosts(double New = 0, double Returned = 0, double Repaired = 0, double Procured = 0);

/// <summary>The stocks of a cycle and their cost H, for the regime and the rates that are reached around one index.</summary>
/// <remarks>Each stock is one triangle a cycle.</remarks>
internal readonly struct DualMarketHolding
{
    private readonly DualMarketModel model;
    private readonly bool procuresNothing;

    // Where surplus returns arrive faster than they are repaired, none waits; equation 12 would give a negative stock.
    private readonly bool returnsWait;

    // Where D₁ stands against P and R₁, αxD₁ against R₁, and D₂ and u against R₂.
    private readonly Side production;
    private readonly Side highRepair;
    private readonly Side highIntake;
    private readonly Side moderateRepair;
    private readonly Side moderateIntake;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DualMarketHolding(DualMarketModel model, double around)
        : this(model, around, out _) { }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DualMarketHolding(DualMarketModel model, double around, out (double D1, double D2, double U) flows)
    {
        this.model = model;
        Flows = new(model, around);
        Flows.At<PlainValue>(around, out PlainValue d1, out PlainValue d2, out PlainValue u);
        flows = (d1.Value, d2.Value, u.Value);
        Regime = DualMarketFlows.Shortfall(DualMarketFlows.Enough, d2, u).Value > 0 ? Regime.Procuring : Regime.SelfSufficient;
        procuresNothing = DualMarketFlows.Shortfall(DualMarketFlows.AllButEnough, d2, u).Value <= 0;

        Band highRate = Band.WidelyAround(model.HighQualityRepairRate);
        Band moderateRate = Band.WidelyAround(model.ModerateQualityRepairRate);
        production = Band.WidelyAround(model.ProductionRate).SideOf(d1.Value);
        highRepair = highRate.SideOf(d1.Value);
        highIntake = highRate.SideOf(DualMarketFlows.Returns<PlainValue>(model.HighQualityShare, around, d1).Value);
        moderateRepair = moderateRate.SideOf(d2.Value);
        moderateIntake = moderateRate.SideOf(u.Value);
        returnsWait = Regime == Regime.Procuring || moderateIntake == Side.Below;
    }

    public DualMarketFlows Flows { get; }

    public Regime Regime { get; }

    /// <summary>Whether demand exceeds a repair rate, so that a stock is negative.</summary>
    public bool HasNegativeStock => highRepair == Side.Above || moderateRepair == Side.Above;

    /// <summary>Whether a negative stock also has a size and a cost, so that H itself may be negative.</summary>
    public bool HasNegativeCost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            bool repaired = (highRepair == Side.Above && model.HighQualityShare > 0) || moderateRepair == Side.Above;
            bool returned = highIntake == Side.Above || (returnsWait && moderateIntake == Side.Above);
            return (repaired && model.RepairedHoldingCost > 0) || (returned && model.ReturnedHoldingCost > 0);
        }
    }

    // With nothing taken from a rate that is not reached, the formulas give the size of their terms.
    private bool IsGross { get; init; }

    /// <summary>Where H stands against 0. Stocks of both signs cancel only to rounding, so the band follows their size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Side SideOfZero(double x)
    {
        if (!HasNegativeCost || Beyond<PlainValue>(1, x).Value > 0)
            return Side.Above;
        return Beyond<PlainValue>(-1, x).Value > 0 ? Side.Below : Side.On;
    }

    /// <summary>Positive where H is beyond the band around 0, upwards for a direction of 1 and downwards for −1.</summary>
    /// <remarks>It is seldom needed, and inlined it would make every caller clear its locals.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public T Beyond<T>(double direction, in T x)
        where T : struct, IFormulaNumber<T>
    {
        DualMarketHolding gross = this with { IsGross = true };
        Flows.At(x, out T d1, out T d2, out T u);
        return direction * Cost(model.HoldingCosts, x, d1, d2, u) - Band.Widest * gross.Cost(model.HoldingCosts, x, d1, d2, u);
    }

    /// <summary>H: each stock's mean level per unit of cycle time, at its holding cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Cost<T>(in HoldingCosts costs, in T x, in T d1, in T d2, in T u)
        where T : struct, IFormulaNumber<T> => PrimaryCost(costs, model.HighQualityShare * x, d1, SecondaryCost(costs, d2, u));

    // ½·[h₁·(1 − αx)²·D₁·(1 − D₁/P) + h₂·αxD₁·(1 − αxD₁/R₁) + h₃·(αx)²·D₁·(1 − D₁/R₁)], added to the rest.
    [MethodImpl(Compile.Hot)]
    private T PrimaryCost<T>(in HoldingCosts costs, in T high, in T d1, in T rest)
        where T : struct, IFormulaNumber<T>
    {
        T returned = CapacityOf(model.HighQualityRepairRate, highIntake).PeakStock(high * d1, costs.Returned / 2);
        T repaired = CapacityOf(model.HighQualityRepairRate, highRepair).PeakStock(d1, costs.Repaired / 2);
        T made = CapacityOf(model.ProductionRate, production).PeakStock(d1, costs.New / 2);
        return T.MultiplyAdd(T.Square(1 - high), made, T.MultiplyAdd(T.Square(high), repaired, returned + rest));
    }

    [MethodImpl(Compile.Hot)]
    private T SecondaryCost<T>(in HoldingCosts costs, in T d2, in T u)
        where T : struct, IFormulaNumber<T>
    {
        if (Regime == Regime.Procuring)
            return ProcuringCost(costs, d2, u);

        // ½·[h₂·(D₂²/u)·max(0, 1 − u/R₂) + h₃·D₂·(1 − D₂/R₂)]
        T repaired = CapacityOf(model.ModerateQualityRepairRate, moderateRepair).PeakStock(d2, costs.Repaired / 2);
        if (!returnsWait)
            return repaired;
        T waiting = CapacityOf(model.ModerateQualityRepairRate, moderateIntake).Idle(u, costs.Returned / 2);
        return T.MultiplyAdd(T.Square(d2) / u, waiting, repaired);
    }

    // ½·[h₀·(D₂ − u)²/D₂ + h₂·u·(1 − u/R₂) + h₃·u²·(1/D₂ − 1/R₂)]
    [MethodImpl(Compile.Hot)]
    private T ProcuringCost<T>(in HoldingCosts costs, in T d2, in T u)
        where T : struct, IFormulaNumber<T>
    {
        T procured = (procuresNothing ? 0 : costs.Procured / 2) * T.Square(d2 - u);
        T repaired = CapacityOf(model.ModerateQualityRepairRate, moderateRepair).Idle(d2, costs.Repaired / 2);
        T returned = CapacityOf(model.ModerateQualityRepairRate, moderateIntake).PeakStock(u, costs.Returned / 2);
        return T.MultiplyAdd(T.Square(u), repaired, procured) / d2 + returned;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Capacity CapacityOf(double rate, Side side) => new(IsGross ? double.PositiveInfinity : rate, side);
}

/// <summary><see cref="DualMarketHolding.Beyond"/> as a formula of the index.</summary>
internal readonly struct HoldingBeyondZero(DualMarketHolding stocks, double direction) : IFormula
{
    public T At<T>(in T x)
        where T : struct, IFormulaNumber<T> => stocks.HasNegativeCost ? stocks.Beyond(direction, x) : 0;
}
