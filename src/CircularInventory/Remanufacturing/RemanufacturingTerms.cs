using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Remanufacturing;

/// <summary>Equations 11 and 13 of the paper, with D divided out so that each factor encloses tightly.</summary>
internal readonly struct RemanufacturingTerms(RemanufacturingModel model, double around) : IProfitTerms
{
    private readonly Shape demand = model.Demand.Around(around, Math.Min(model.ManufacturingRate, model.RemanufacturingRate));
    private readonly Shape returnFraction = model.ReturnFraction.Around(around);
    private readonly Shape remadeMargin = model.RemanufacturingMargin.Around(around),
        newMargin = model.ManufacturingMargin.Around(around);
    private readonly Shape carbonCost = model.StorageCarbonCost.Around(around);

    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        T d = T.Of(demand, x),
            k = T.Of(returnFraction, x);
        margin = d * (T.Of(remadeMargin, x) * k + T.Of(newMargin, x) * (1 - k));
        setup = model.SetupCost;
        holding = Holding(FinishedStock(d, k), UsedStock(k * d), T.Of(carbonCost, x));
    }

    /// <summary>Mean finished stock per unit of cycle time: [(1 − D/R)·U² + (1 − D/P)·(D − U)²]/(2D), with U = k·D.</summary>
    public T FinishedStock<T>(in T d, in T k)
        where T : struct, IFormulaNumber<T> =>
        0.5 * d * (T.Headroom(d, model.RemanufacturingRate) * T.Square(k) + T.Headroom(d, model.ManufacturingRate) * T.Square(1 - k));

    /// <summary>Mean used stock per unit of cycle time: U·(1 − U/R)/2.</summary>
    public T UsedStock<T>(in T u)
        where T : struct, IFormulaNumber<T> => 0.5 * u * T.Headroom(u, model.RemanufacturingRate);

    public T Holding<T>(in T finished, in T used, in T carbon)
        where T : struct, IFormulaNumber<T> => (model.FinishedHoldingCost + carbon) * finished + (model.UsedHoldingCost + carbon) * used;
}
