using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Equation 2 of the paper, with the tax folded into the margin, the setup cost and the holding cost.</summary>
internal readonly struct WeeeTerms(WeeeModel model, double around) : IProfitTerms<WeeeTerms>
{
    private readonly Shape demand = model.Demand.Around(around);
    private readonly Shape unitMargin = model.Margin.Around(around);
    private readonly UnitEmissions unit = new(model, around);

    public Capacity Production { get; init; } = Capacity.Of(model.Demand, model.ProductionRate, around);

    /// <summary>K + t·e.</summary>
    public double SetupCost => model.SetupCost + model.CarbonTax * model.SetupEmission;

    /// <summary>Whether a larger lot costs more to hold.</summary>
    public bool HasHoldingCost => Production.Side != Side.On && HoldingCost<PlainValue>(1).Value > 0;

    public WeeeTerms Around(double x) => new(model, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        T d = T.Of(demand, x);
        T idle = Production.Idle(d);
        margin = d * unit.Add(-model.CarbonTax, x, T.Of(unitMargin, x));
        setup = SetupCost * d;
        holding = idle * HoldingCost(idle);
    }

    /// <summary>(H + t·G)/2 + w·ρ, where ρ = 1 − d/R is the share of time that production is idle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T HoldingCost<T>(in T idle)
        where T : struct, IFormulaNumber<T> =>
        (model.HoldingCost + model.CarbonTax * model.StorageEmission) / 2 + model.SurplusPenalty * idle;
}

/// <summary>Emissions F·φ·d + e·d/Q + G·ρ·Q/2, negated so that they have the form of a profit and the same search minimises them.</summary>
internal readonly struct EmissionTerms(WeeeModel model, double around) : IProfitTerms<EmissionTerms>
{
    private readonly Shape demand = model.Demand.Around(around);
    private readonly UnitEmissions unit = new(model, around);
    private readonly Capacity production = Capacity.Of(model.Demand, model.ProductionRate, around);

    public bool FallsWithLot => model.SetupEmission > 0;

    public bool RisesWithLot => model.StorageEmission > 0 && production.Side != Side.On;

    public EmissionTerms Around(double x) => new(model, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        T d = T.Of(demand, x);
        margin = unit.Times(-1, x, d);
        setup = model.SetupEmission * d;
        holding = production.Idle(d, model.StorageEmission / 2);
    }

    /// <summary>The emissions with a given lot.</summary>
    public double With(double x, double lot) => 0 - IndexPolicy.Of(this, x, new(lot, lot)).Profit;
}

/// <summary>F·φ(x), the emission of making one unit. A constant φ, which is usual, costs a formula nothing.</summary>
internal readonly struct UnitEmissions
{
    private readonly double amount;
    private readonly Shape? factor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UnitEmissions(WeeeModel model, double around)
    {
        Curve curve = model.UnitEmissionFactor;
        bool isConstant = curve.Kind == CurveKind.Constant || model.UnitEmission == 0;
        amount = isConstant && model.UnitEmission > 0 ? model.UnitEmission * Math.Max(0, curve.Least) : model.UnitEmission;
        factor = isConstant ? null : curve.Around(around, 0, double.PositiveInfinity);

        // A factor that has levelled off at 0 meets a cap of 0, which the rounding error of its enclosure would leave in doubt.
        if (factor is not null && model.Cap == 0 && factor.ValueAt(around) <= 0)
            (amount, factor) = (0, null);
    }

    /// <summary>weight·F·φ + other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Add<T>(double weight, in T x, in T other)
        where T : struct, IFormulaNumber<T> => factor is null ? weight * amount + other : weight * amount * T.Of(factor, x) + other;

    /// <summary>weight·F·φ·other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Times<T>(double weight, in T x, in T other)
        where T : struct, IFormulaNumber<T> => factor is null ? weight * amount * other : weight * amount * T.Of(factor, x) * other;
}
