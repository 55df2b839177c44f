using System.Runtime.CompilerServices;
using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Remanufacturing;

/// <summary>Equations 11 and 13 of the paper, with D divided out so that each factor encloses tightly.</summary>
internal readonly struct RemanufacturingTerms : IProfitTerms<RemanufacturingTerms>
{
    private readonly RemanufacturingModel model;
    private readonly Shape demand;
    private readonly Shape returnFraction;
    private readonly Shape remadeMargin;
    private readonly Shape newMargin;
    private readonly Shape carbonCost;
    private readonly Capacity making;
    private readonly Capacity remaking;
    private readonly bool allReturn;

    [MethodImpl(Compile.Hot)]
    public RemanufacturingTerms(RemanufacturingModel model, double around)
    {
        this.model = model;
        demand = model.Demand.Around(around);
        returnFraction = model.ReturnFraction.Around(around, 0, 1);
        remadeMargin = model.RemanufacturingMargin.Around(around);
        newMargin = model.ManufacturingMargin.Around(around);
        carbonCost = model.StorageCarbonCost.Around(around, 0, double.PositiveInfinity);
        making = Capacity.Of(model.Demand, model.ManufacturingRate, around);
        remaking = Capacity.Of(model.Demand, model.RemanufacturingRate, around);
        allReturn = remaking.Side == Side.On && Band.Around(1).SideOf(returnFraction.ValueAt(around)) != Side.Below;
    }

    public RemanufacturingTerms Around(double x) => new(model, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At<T>(in T x, out T margin, out T setup, out T holding)
        where T : struct, IFormulaNumber<T>
    {
        T d = T.Of(demand, x);
        T k = T.Of(returnFraction, x);
        margin = d * T.Blend(k, T.Of(remadeMargin, x), T.Of(newMargin, x));
        setup = model.SetupCost;
        holding = Holding(FinishedStock(d, k), UsedStock(d, k), T.Of(carbonCost, x));
    }

    /// <summary>Mean finished stock per unit of cycle time: [(1 − D/R)·U² + (1 − D/P)·(D − U)²]/(2D).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T FinishedStock<T>(in T d, in T k)
        where T : struct, IFormulaNumber<T> =>
        T.MultiplyAdd(remaking.PeakStock(d, 0.5), T.Square(k), making.PeakStock(d, 0.5) * T.Square(1 - k));

    /// <summary>Mean used stock per unit of cycle time: U·(1 − U/R)/2. With demand on the rate, U/R is k.</summary>
    [MethodImpl(Compile.Hot)]
    public T UsedStock<T>(in T d, in T k)
        where T : struct, IFormulaNumber<T>
    {
        if (remaking.Side != Side.On)
            return remaking.PeakStock(k * d, 0.5);
        return d * T.TimesHeadroom(allReturn ? 0 : 0.5, k, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Holding<T>(in T finished, in T used, in T carbon)
        where T : struct, IFormulaNumber<T> =>
        T.MultiplyAdd(model.FinishedHoldingCost + carbon, finished, (model.UsedHoldingCost + carbon) * used);
}
