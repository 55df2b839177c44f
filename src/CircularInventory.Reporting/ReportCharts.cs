using CircularInventory.Analysis;
using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Weee;

namespace CircularInventory.Reporting;

/// <summary>The charts that suit each model.</summary>
internal static class ReportCharts
{
    /// <summary>Each is made on demand, so that one which has no answer can be replaced by its reason.</summary>
    public static IEnumerable<Func<Chart>> For(object model, IResult best) =>
        (model, best) switch
        {
            (PaasModel m, PaasResult r) =>
            [
                () => Charts.CostParts(m),
                () => Charts.StockOverTime(m.StockOverTime(r)),
                () => Charts.Sweep(m.Sweep(nameof(m.RecyclingRate), Sweeps.Range(0.5 * m.RecyclingRate, 3 * m.RecyclingRate, 51))),
            ],
            (RemanufacturingModel m, RemanufacturingResult r) => Circular(m, m.StockOverTime(r)),
            (DualMarketModel m, DualMarketResult r) => Circular(m, m.StockOverTime(r)),
            (WeeeModel m, WeeeResult r) => r.Emissions > 0
                ? Circular(m, m.StockOverTime(r)).Append(() => Charts.EmissionFrontier(m))
                : Circular(m, m.StockOverTime(r)),
            (RecyclingModel m, RecyclingResult r) => Recycling(m, r),
            _ => [],
        };

    private static Func<Chart>[] Circular<TModel, TResult>(IModel<TModel, TResult> model, IReadOnlyList<StockPath> stock)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult =>
        [
            () => Charts.ProfitByCircularity(model),
            () => Charts.ProfitSurface(model),
            () => Charts.CostParts(model),
            () => Charts.StockOverTime(stock),
            () => Charts.InputCurves(model),
        ];

    private static Func<Chart>[] Recycling(RecyclingModel model, RecyclingResult best)
    {
        double highest = 1.5 * Math.Max(model.RecoveredItemPrice, best.BreakEvenRecoveredItemPrice ?? 0) is > 0 and var price ? price : 1;
        var briefly = new SimulationSettings { Duration = 6 * best.Best.CycleTime + 3 * model.LeadTime };
        return
        [
            () =>
                Charts.Sweep(
                    model.Sweep(nameof(model.RecoveredItemPrice), Sweeps.Range(0, highest, 31)),
                    "Outsourced.Cost",
                    "InHouse.Cost"
                ),
            () =>
                Charts.ChoiceMap(
                    model.Grid(
                        nameof(model.RecoveredItemPrice),
                        Sweeps.Range(0, highest, 41),
                        nameof(model.RecoverableShare),
                        Sweeps.Range(0.05, 0.95, 31)
                    )
                ),
            () => Charts.CostParts(model),
            () => Charts.SimulatedStock(model.Simulate(best.Cheaper, best.Best.OrderQuantity, best.Best.ReorderPoint, briefly)),
        ];
    }
}
