using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Weee;

namespace CircularInventory.Reporting;

/// <summary>A solved model's lot decision, an order quantity or a cycle time, with what other values of it would cost.</summary>
/// <param name="Name">The decision in words.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Best">Its best value, which may be 0 or infinite.</param>
/// <param name="PerUnitTime">The value that lasts one unit of time.</param>
/// <param name="Costs">The cost parts at a value, the other decisions staying at their best.</param>
/// <param name="Profit">The profit at an index and a value, for the models that have an index.</param>
internal sealed record LotView(
    string Name,
    string Unit,
    double Best,
    double PerUnitTime,
    Func<double, IEnumerable<(string Name, double Value)>> Costs,
    Func<double, double, double>? Profit = null
)
{
    /// <summary>A finite, positive value around which to draw.</summary>
    public double Typical => Best is > 0 and < double.PositiveInfinity ? Best : PerUnitTime;

    public string? Note =>
        Best == 0 ? "The best is 0: a continuous flow."
        : double.IsInfinity(Best) ? "The best is infinite: production never stops."
        : null;

    /// <summary>The one place that knows how each model's <c>Evaluate</c> is called.</summary>
    public static LotView Of(object model, IResult best) =>
        (model, best) switch
        {
            (PaasModel m, PaasResult r) => new("Order quantity", "units", r.OrderQuantity, m.Levels[0].DemandRate, q =>
                Parts(PaasModel.Schema, m.Evaluate(q))
            ),
            (RemanufacturingModel m, RemanufacturingResult r) => new(
                "Cycle time",
                "time",
                r.CycleTime,
                1,
                t => Parts(RemanufacturingModel.Schema, m.Evaluate(r.Circularity, t)),
                (x, t) => m.Evaluate(x, t).Profit
            ),
            (DualMarketModel m, DualMarketResult r) => new(
                "Cycle time",
                "time",
                r.CycleTime,
                1,
                t => Parts(DualMarketModel.Schema, m.Evaluate(r.Circularity, t)),
                (x, t) => m.Evaluate(x, t).Profit
            ),
            (WeeeModel m, WeeeResult r) => new(
                "Order quantity",
                "units",
                r.OrderQuantity,
                r.DemandRate,
                q => Parts(WeeeModel.Schema, m.Evaluate(r.Circularity, q)),
                (x, q) => m.Evaluate(x, q).Profit
            ),
            (RecyclingModel m, RecyclingResult r) => new("Order quantity", "units", r.Best.OrderQuantity, m.DemandRate, q =>
                Parts(m.Evaluate(r.Cheaper, q, r.Best.ReorderPoint))
            ),
            _ => throw new NotSupportedException($"There are no charts for a {model.GetType().Name}."),
        };

    private static IEnumerable<(string, double)> Parts<TModel, TResult>(ModelSchema<TModel, TResult> schema, TResult at)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult =>
        schema
            .Figures.Where(figure => figure.Role == FigureRole.Cost)
            .Select(figure => (Labels.Words(figure.Name), figure.GetNumber(at).GetValueOrDefault()));

    private static IEnumerable<(string, double)> Parts(RecyclingPolicy at) =>
        [("Order cost", at.TotalOrderCost), ("Holding cost", at.TotalHoldingCost), ("Stockout cost", at.TotalStockoutCost)];
}
