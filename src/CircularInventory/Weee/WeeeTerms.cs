using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Weee;

/// <summary>Equation 2 of the paper, with the tax folded into the margin, the setup cost and the holding cost.</summary>
internal readonly struct WeeeTerms(WeeeModel model, double around) : IProfitTerms
{
    private readonly Shape demand = model.Demand.Around(around, model.ProductionRate),
        unitMargin = model.Margin.Around(around);

    /// <summary>K + t·e.</summary>
    public double SetupCost => model.SetupCost + model.CarbonTax * model.SetupEmission;

    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        T d = T.Of(demand, x),
            idle = T.Headroom(d, model.ProductionRate);
        margin = d * (-model.CarbonTax * model.UnitEmission + T.Of(unitMargin, x));
        setup = SetupCost * d;
        holding = idle * HoldingCost(idle);
    }

    /// <summary>(H + t·G)/2 + w·ρ, where ρ = 1 − d/R is the share of time that production is idle.</summary>
    public T HoldingCost<T>(in T idle)
        where T : struct, IFormulaNumber<T> =>
        (model.HoldingCost + model.CarbonTax * model.StorageEmission) / 2 + model.SurplusPenalty * idle;
}

/// <summary>Emissions F·d + e·d/Q + G·ρ·Q/2, negated so that they have the form of a profit and the same search minimises them.</summary>
internal readonly struct EmissionTerms(WeeeModel model, double around) : IProfitTerms
{
    private readonly Shape demand = model.Demand.Around(around, model.ProductionRate);

    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        T d = T.Of(demand, x);
        margin = -model.UnitEmission * d;
        setup = model.SetupEmission * d;
        holding = model.StorageEmission / 2 * T.Headroom(d, model.ProductionRate);
    }

    /// <summary>The emissions with the cleanest lot between two limits.</summary>
    public double Least(double x, TradeOff lots) => -new ReducedProfit<EmissionTerms>(this, lots).ValueAt(x);

    public double With(double x, double lot) => Least(x, new(lot, lot));
}
