using static CircularInventory.FigureRole;
using static CircularInventory.Texts.Units;
using In = CircularInventory.Schemas.Inputs<CircularInventory.ProductAsService.PaasModel>;
using Out = CircularInventory.Figure<CircularInventory.ProductAsService.PaasResult>;

namespace CircularInventory.ProductAsService;

internal static class PaasSchema
{
    public static readonly ModelSchema<PaasModel, PaasResult> Instance = new(
        "Product-as-a-Service EOQ",
        PaasExamples.BaseCase,
        [
            In.Compound("", None, m => m.Levels, (m, v) => m with { Levels = v }, m => m.Levels.SelectMany((_, i) => FieldsOfLevel(i))),
            In.Number("c", MoneyPerUnit, m => m.PurchaseCost, (m, v) => m with { PurchaseCost = v }),
            In.Number("A", Money, m => m.OrderCost, (m, v) => m with { OrderCost = v }),
            In.Number("h", Holding, m => m.HoldingCost, (m, v) => m with { HoldingCost = v }),
            In.Number("R", Rate, m => m.RecyclingRate, (m, v) => m with { RecyclingRate = v }),
            In.Number("c_R", MoneyPerUnit, m => m.RecyclingCost, (m, v) => m with { RecyclingCost = v }),
            In.Number("p_R", MoneyPerUnit, m => m.RecycledPrice, (m, v) => m with { RecycledPrice = v }),
            .. In.Lots(m => m.Lots, (m, v) => m with { Lots = v }),
        ],
        [
            Out.Number(Decision, Quantity, r => r.OrderQuantity),
            Out.Number(Objective, MoneyPerTime, r => r.Profit),
            Out.Number(Detail, Time, r => r.CycleTime),
            Out.Number(Detail, MoneyPerUnit, r => r.UnitMargin),
            Out.Number(Detail, None, r => r.ReuseHoldingFactor),
            Out.Number(Detail, None, r => r.EndOfLifeHoldingFactor),
            Out.Number(Income, MoneyPerTime, r => r.Revenue),
            Out.Number(Cost, MoneyPerTime, r => r.TotalPurchaseCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalOrderCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalScreeningCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalRecyclingCost),
            Out.State(Detail, r => r.BindingLimits),
            Out.Number(Detail, Quantity, r => r.UnitsOnRent),
            Out.Number(Detail, Rate, r => r.SustainableDemandRate),
            Out.Number(Detail, MoneyPerTime, r => r.SustainableProfit),
            Out.Number(Detail, Holding, r => r.EffectiveHoldingCost),
            Out.Number(Detail, MoneyPerUnit, r => r.RevenuePerUnit),
            Out.Number(Detail, MoneyPerUnit, r => r.CostPerUnit),
            Out.Number(Detail, MoneyPerUnit, r => r.ProfitPerUnit),
            Out.State(Detail, r => r.IsRecyclingSlow),
        ],
        (model, policy) => model.Evaluate(((PaasResult)policy).OrderQuantity)
    );

    private static IEnumerable<Parameter<PaasModel>> FieldsOfLevel(int index)
    {
        yield return Field(nameof(QualityLevel.DemandRate), "D", Rate, l => l.DemandRate, (l, v) => l with { DemandRate = v });
        yield return Field(nameof(QualityLevel.Fee), "p", MoneyPerUnit, l => l.Fee, (l, v) => l with { Fee = v });
        yield return Field(nameof(QualityLevel.RentalPeriod), "m", Time, l => l.RentalPeriod, (l, v) => l with { RentalPeriod = v });
        yield return Field(nameof(QualityLevel.LossShare), "ℓ", Share, l => l.LossShare, (l, v) => l with { LossShare = v });
        yield return Field(nameof(QualityLevel.LossFee), "φ", MoneyPerUnit, l => l.LossFee, (l, v) => l with { LossFee = v });
        if (index == 0)
            yield break;
        yield return Field(nameof(QualityLevel.ScreeningRate), "r", Rate, l => l.ScreeningRate, (l, v) => l with { ScreeningRate = v });
        yield return Field(
            nameof(QualityLevel.ScreeningCost),
            "v",
            MoneyPerUnit,
            l => l.ScreeningCost,
            (l, v) => l with { ScreeningCost = v }
        );

        Parameter<PaasModel> Field(
            string field,
            string symbol,
            string unit,
            Func<QualityLevel, double?> get,
            Func<QualityLevel, double, QualityLevel> set
        ) =>
            new(
                $"Levels[{index}].{field}",
                $"{symbol}_{index + 1}",
                unit,
                model => get(model.Levels[index]),
                (model, value) => model with { Levels = [.. model.Levels.Select((level, i) => i == index ? set(level, value) : level)] }
            );
    }
}
