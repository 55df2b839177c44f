using static CircularInventory.FigureRole;
using static CircularInventory.Texts.Units;
using In = CircularInventory.Schemas.Inputs<CircularInventory.DualMarket.DualMarketModel>;
using Out = CircularInventory.Figure<CircularInventory.DualMarket.DualMarketResult>;

namespace CircularInventory.DualMarket;

internal static class DualMarketSchema
{
    public static readonly ModelSchema<DualMarketModel, DualMarketResult> Instance = new(
        "Dual-market EPQ",
        DualMarketExamples.BaseCase,
        [
            In.Shaped("D₁", Rate, m => m.PrimaryDemand, (m, v) => m with { PrimaryDemand = v }),
            In.Shaped("D₂", Rate, m => m.SecondaryDemand, (m, v) => m with { SecondaryDemand = v }),
            In.Shaped("g_p", MoneyPerUnit, m => m.NewMargin, (m, v) => m with { NewMargin = v }),
            In.Shaped("P₁", MoneyPerUnit, m => m.HighQualityMargin, (m, v) => m with { HighQualityMargin = v }),
            In.Shaped("P₂", MoneyPerUnit, m => m.ModerateQualityMargin, (m, v) => m with { ModerateQualityMargin = v }),
            In.Shaped("g_o", MoneyPerUnit, m => m.ProcuredMargin, (m, v) => m with { ProcuredMargin = v }),
            In.Shaped("c_d", MoneyPerUnit, m => m.DisposalCost, (m, v) => m with { DisposalCost = v }),
            In.Number("α", Share, m => m.HighQualityShare, (m, v) => m with { HighQualityShare = v }),
            In.Number("β", Share, m => m.ModerateQualityShare, (m, v) => m with { ModerateQualityShare = v }),
            In.Number("γ", Share, m => m.LowQualityShare, (m, v) => m with { LowQualityShare = v }),
            In.Number("P", Rate, m => m.ProductionRate, (m, v) => m with { ProductionRate = v }),
            In.Number("R₁", Rate, m => m.HighQualityRepairRate, (m, v) => m with { HighQualityRepairRate = v }),
            In.Number("R₂", Rate, m => m.ModerateQualityRepairRate, (m, v) => m with { ModerateQualityRepairRate = v }),
            In.Number("k₀", Money, m => m.ProcurementSetupCost, (m, v) => m with { ProcurementSetupCost = v }),
            In.Number("k₁", Money, m => m.ProductionSetupCost, (m, v) => m with { ProductionSetupCost = v }),
            In.Number("k₂", Money, m => m.RepairSetupCost, (m, v) => m with { RepairSetupCost = v }),
            In.Number("h₀", Holding, m => m.ProcuredHoldingCost, (m, v) => m with { ProcuredHoldingCost = v }),
            In.Number("h₁", Holding, m => m.NewHoldingCost, (m, v) => m with { NewHoldingCost = v }),
            In.Number("h₂", Holding, m => m.ReturnedHoldingCost, (m, v) => m with { ReturnedHoldingCost = v }),
            In.Number("h₃", Holding, m => m.RepairedHoldingCost, (m, v) => m with { RepairedHoldingCost = v }),
            In.Setting(ProcuredUnitsEarn.ProcuredMarginOnly, m => m.ProcuredUnitsEarn, (m, v) => m with { ProcuredUnitsEarn = v }),
            In.Setting(true, m => m.EnforceRepairRates, (m, v) => m with { EnforceRepairRates = v }),
            In.Number("", IndexUnit, m => m.MinCircularity, (m, v) => m with { MinCircularity = v }).Rule(0.0),
            In.Number("", IndexUnit, m => m.MaxCircularity, (m, v) => m with { MaxCircularity = v }).Rule(1.0),
            In.Limit(Time, m => m.MinCycleTime, (m, v) => m with { MinCycleTime = v }),
            In.Limit(Time, m => m.MaxCycleTime, (m, v) => m with { MaxCycleTime = v }),
        ],
        [
            Out.Number(Decision, IndexUnit, r => r.Circularity),
            Out.Number(Decision, Time, r => r.CycleTime),
            Out.Number(Objective, MoneyPerTime, r => r.Profit),
            Out.State(Choice, r => r.Regime),
            Out.Number(Detail, IndexUnit, r => r.Threshold),
            Out.Number(Detail, Quantity, r => r.NewLot),
            Out.Number(Detail, Quantity, r => r.HighQualityLot),
            Out.Number(Detail, Quantity, r => r.ModerateQualityLot),
            Out.Number(Detail, Quantity, r => r.ProcuredLot),
            Out.Number(Detail, Rate, r => r.PrimaryDemandRate),
            Out.Number(Detail, Rate, r => r.SecondaryDemandRate),
            Out.Number(Income, MoneyPerTime, r => r.NewGrossProfit),
            Out.Number(Income, MoneyPerTime, r => r.HighQualityGrossProfit),
            Out.Number(Income, MoneyPerTime, r => r.ModerateQualityGrossProfit),
            Out.Number(Income, MoneyPerTime, r => r.ProcuredGrossProfit),
            Out.Number(Cost, MoneyPerTime, r => r.TotalDisposalCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalSetupCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalNewHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalReturnedHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalRepairedHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalProcuredHoldingCost),
            Out.Number(Detail, IndexUnit, r => r.BestSelfSufficient?.Circularity),
            Out.Number(Detail, Time, r => r.BestSelfSufficient?.CycleTime),
            Out.Number(Detail, MoneyPerTime, r => r.BestSelfSufficient?.Profit),
            Out.Number(Detail, IndexUnit, r => r.BestProcuring?.Circularity),
            Out.Number(Detail, Time, r => r.BestProcuring?.CycleTime),
            Out.Number(Detail, MoneyPerTime, r => r.BestProcuring?.Profit),
            .. CircularityResult.ProofFigures<DualMarketResult>(),
        ],
        (model, policy) => model.Evaluate(((DualMarketResult)policy).Circularity, ((DualMarketResult)policy).CycleTime)
    );
}
