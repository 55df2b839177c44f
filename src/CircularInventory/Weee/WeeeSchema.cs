using CircularInventory.Circularity;
using static CircularInventory.FigureRole;
using static CircularInventory.Texts.Units;
using In = CircularInventory.Schemas.Inputs<CircularInventory.Weee.WeeeModel>;
using Out = CircularInventory.Figure<CircularInventory.Weee.WeeeResult>;

namespace CircularInventory.Weee;

internal static class WeeeSchema
{
    public static readonly ModelSchema<WeeeModel, WeeeResult> Instance = new(
        "WEEE circularity EOQ",
        WeeeExamples.BaseCase,
        [
            In.Shaped("d", Rate, m => m.Demand, (m, v) => m with { Demand = v }),
            In.Shaped("P", MoneyPerUnit, m => m.Margin, (m, v) => m with { Margin = v }),
            In.Number("K", Money, m => m.SetupCost, (m, v) => m with { SetupCost = v }),
            In.Number("H", Holding, m => m.HoldingCost, (m, v) => m with { HoldingCost = v }),
            In.Number("R", Rate, m => m.ProductionRate, (m, v) => m with { ProductionRate = v }).Optional(double.PositiveInfinity),
            In.Number("t", "money/emission", m => m.CarbonTax, (m, v) => m with { CarbonTax = v }).Optional(0.0),
            In.Number("e", "emission", m => m.SetupEmission, (m, v) => m with { SetupEmission = v }).Optional(0.0),
            In.Number("F", "emission/unit", m => m.UnitEmission, (m, v) => m with { UnitEmission = v }).Optional(0.0),
            In.Number("G", "emission/unit/time", m => m.StorageEmission, (m, v) => m with { StorageEmission = v }).Optional(0.0),
            In.Number("w", Holding, m => m.SurplusPenalty, (m, v) => m with { SurplusPenalty = v }).Optional(0.0),
            In.Limit("emission/time", m => m.EmissionCap, (m, v) => m with { EmissionCap = v }),
            In.Number("", IndexUnit, m => m.MinCircularity, (m, v) => m with { MinCircularity = v }).Rule(0.0),
            In.Number("", IndexUnit, m => m.MaxCircularity, (m, v) => m with { MaxCircularity = v }).Rule(1.0),
            .. In.Lots(m => m.Lots, (m, v) => m with { Lots = v }),
            In.Shaped("φ", None, m => m.UnitEmissionFactor, (m, v) => m with { UnitEmissionFactor = v }).Optional(Curve.Constant(1)),
        ],
        [
            Out.Number(Decision, IndexUnit, r => r.Circularity),
            Out.Number(Decision, Quantity, r => r.OrderQuantity),
            Out.Number(Objective, MoneyPerTime, r => r.Profit),
            Out.Number(Detail, "emission/time", r => r.Emissions),
            Out.Number(Detail, "money/emission", r => r.EmissionShadowPrice),
            Out.Number(Detail, Time, r => r.CycleTime),
            Out.Number(Detail, Rate, r => r.DemandRate),
            Out.Number(Income, MoneyPerTime, r => r.GrossProfit),
            Out.Number(Cost, MoneyPerTime, r => r.TotalSetupCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalCarbonTax),
            Out.Number(Cost, MoneyPerTime, r => r.TotalSurplusPenalty),
            Out.State(Detail, r => r.IsHessianNegativeDefinite),
            .. CircularityResult.ProofFigures<WeeeResult>(),
        ],
        (model, policy) => model.Evaluate(((WeeeResult)policy).Circularity, ((WeeeResult)policy).OrderQuantity)
    )
    {
        LimitOn = (model, name) => name == nameof(WeeeResult.Emissions) ? LimitOnEmissions(model) : null,
    };

    private static FigureLimit<WeeeModel> LimitOnEmissions(WeeeModel model)
    {
        model.ThrowIfInvalid();
        Optimum cleanest = WeeeSolver.Cleanest(model);
        return new(_ => (0 - cleanest.Best.Profit, cleanest.IsCertified), cap => model with { EmissionCap = cap });
    }
}
