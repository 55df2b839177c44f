using static CircularInventory.FigureRole;
using static CircularInventory.Texts.Units;
using In = CircularInventory.Schemas.Inputs<CircularInventory.Reorder.ReorderModel>;
using Out = CircularInventory.Figure<CircularInventory.Reorder.ReorderResult>;

namespace CircularInventory.Reorder;

internal static class ReorderSchema
{
    public static readonly ModelSchema<ReorderModel, ReorderResult> Instance = new(
        "Reorder policy in whole units",
        ReorderExamples.SlowMover,
        [
            In.Number("d", Rate, m => m.DemandRate, (m, v) => m with { DemandRate = v }),
            In.Number("L", Time, m => m.LeadTime, (m, v) => m with { LeadTime = v }),
            In.Number("K", Money, m => m.OrderCost, (m, v) => m with { OrderCost = v }),
            In.Number("h", Holding, m => m.HoldingCost, (m, v) => m with { HoldingCost = v }),
            In.Compound(
                    "σ",
                    Quantity,
                    m => m.DemandDeviation,
                    (m, v) => m with { DemandDeviation = v },
                    _ =>
                        [
                            new(
                                nameof(ReorderModel.DemandDeviation),
                                "σ",
                                Quantity,
                                m => m.DemandDeviation,
                                (m, v) => m with { DemandDeviation = v }
                            ),
                        ]
                )
                .Optional(null),
            In.Number("u", Rate, m => m.ReturnRate, (m, v) => m with { ReturnRate = v }).Optional(0.0),
            In.Number("s", Time, m => m.LeadTimeDeviation, (m, v) => m with { LeadTimeDeviation = v }).Optional(0.0),
            In.Number("R", Time, m => m.ReviewPeriod, (m, v) => m with { ReviewPeriod = v }).Optional(0.0),
            In.Number("p", MoneyPerUnit, m => m.StockoutCost, (m, v) => m with { StockoutCost = v }).Optional(0.0),
            In.Number("b", Holding, m => m.BackorderCost, (m, v) => m with { BackorderCost = v }).Optional(0.0),
            In.Limit(Share, m => m.MinFillRate, (m, v) => m with { MinFillRate = v }),
            .. In.Lots(m => m.Lots, (m, v) => m with { Lots = v }),
            In.Number("", Quantity, m => m.MinReorderPoint, (m, v) => m with { MinReorderPoint = v }).Rule(-1.0),
        ],
        [
            Out.Number(Decision, Quantity, r => r.OrderQuantity),
            Out.Number(Decision, Quantity, r => r.ReorderPoint),
            Out.Number(Objective, MoneyPerTime, r => r.Cost),
            Out.Number(Detail, Share, r => r.FillRate),
            Out.Number(Detail, Quantity, r => r.MeanStock),
            Out.Number(Detail, Quantity, r => r.MeanBackorders),
            Out.Number(Detail, OrdersPerTime, r => r.OrderRate),
            Out.Number(Detail, Quantity, r => r.MeanOrderSize),
            Out.Number(Cost, MoneyPerTime, r => r.TotalOrderCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalBackorderCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalStockoutCost),
            Out.State(Detail, r => r.BindingLimits),
        ],
        (model, kept) => model.Evaluate(((ReorderResult)kept).OrderQuantity, ((ReorderResult)kept).ReorderPoint)
    )
    {
        Minimizes = true,
        DecidesWholeUnits = true,
    };
}
