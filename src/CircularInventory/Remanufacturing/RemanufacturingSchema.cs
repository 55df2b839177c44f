using static CircularInventory.FigureRole;
using static CircularInventory.Texts.Units;
using In = CircularInventory.Schemas.Inputs<CircularInventory.Remanufacturing.RemanufacturingModel>;
using Out = CircularInventory.Figure<CircularInventory.Remanufacturing.RemanufacturingResult>;

namespace CircularInventory.Remanufacturing;

internal static class RemanufacturingSchema
{
    public static readonly ModelSchema<RemanufacturingModel, RemanufacturingResult> Instance = new(
        "EPQ with remanufacturing",
        RemanufacturingExamples.BaseCase,
        [
            In.Shaped("D", Rate, m => m.Demand, (m, v) => m with { Demand = v }),
            In.Shaped("k", Share, m => m.ReturnFraction, (m, v) => m with { ReturnFraction = v }),
            In.Shaped("p", MoneyPerUnit, m => m.RemanufacturingMargin, (m, v) => m with { RemanufacturingMargin = v }),
            In.Shaped("q", MoneyPerUnit, m => m.ManufacturingMargin, (m, v) => m with { ManufacturingMargin = v }),
            In.Shaped("c", Holding, m => m.StorageCarbonCost, (m, v) => m with { StorageCarbonCost = v }).Optional(Curve.Constant(0)),
            In.Number("P", Rate, m => m.ManufacturingRate, (m, v) => m with { ManufacturingRate = v }),
            In.Number("R", Rate, m => m.RemanufacturingRate, (m, v) => m with { RemanufacturingRate = v }),
            In.Number("K", Money, m => m.SetupCost, (m, v) => m with { SetupCost = v }),
            In.Number("h_p", Holding, m => m.FinishedHoldingCost, (m, v) => m with { FinishedHoldingCost = v }),
            In.Number("h_r", Holding, m => m.UsedHoldingCost, (m, v) => m with { UsedHoldingCost = v }),
            In.Number("", IndexUnit, m => m.MinCircularity, (m, v) => m with { MinCircularity = v }).Rule(0.0),
            In.Number("", IndexUnit, m => m.MaxCircularity, (m, v) => m with { MaxCircularity = v }).Rule(1.0),
            In.Limit(Time, m => m.MinCycleTime, (m, v) => m with { MinCycleTime = v }),
            In.Limit(Time, m => m.MaxCycleTime, (m, v) => m with { MaxCycleTime = v }),
        ],
        [
            Out.Number(Decision, IndexUnit, r => r.Circularity),
            Out.Number(Decision, Time, r => r.CycleTime),
            Out.Number(Objective, MoneyPerTime, r => r.Profit),
            Out.Number(Detail, Quantity, r => r.RemanufacturingLot),
            Out.Number(Detail, Quantity, r => r.ManufacturingLot),
            Out.Number(Detail, Rate, r => r.DemandRate),
            Out.Number(Detail, Time, r => r.RemanufacturingEnd),
            Out.Number(Detail, Time, r => r.ManufacturingStart),
            Out.Number(Detail, Time, r => r.ManufacturingEnd),
            Out.Number(Income, MoneyPerTime, r => r.RemanufacturingGrossProfit),
            Out.Number(Income, MoneyPerTime, r => r.ManufacturingGrossProfit),
            Out.Number(Cost, MoneyPerTime, r => r.TotalSetupCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalFinishedHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalUsedHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalStorageCarbonCost),
            .. CircularityResult.ProofFigures<RemanufacturingResult>(),
        ],
        (model, policy) => model.Evaluate(((RemanufacturingResult)policy).Circularity, ((RemanufacturingResult)policy).CycleTime)
    );
}
