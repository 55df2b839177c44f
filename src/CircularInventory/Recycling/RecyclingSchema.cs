using static CircularInventory.FigureRole;
using static CircularInventory.Texts.Units;
using In = CircularInventory.Schemas.Inputs<CircularInventory.Recycling.RecyclingModel>;
using Out = CircularInventory.Figure<CircularInventory.Recycling.RecyclingResult>;
using Policy = CircularInventory.Figure<CircularInventory.Recycling.RecyclingPolicy>;

namespace CircularInventory.Recycling;

internal static class RecyclingSchema
{
    private const string PerUnit = "emission/unit";

    public static readonly Figure<RecyclingPolicy>[] PolicyFigures =
    [
        Policy.Number(Decision, Quantity, r => r.OrderQuantity),
        Policy.Number(Decision, Quantity, r => r.ReorderPoint),
        Policy.Number(Objective, MoneyPerTime, r => r.Cost),
        Policy.Number(Detail, MoneyPerTime, r => r.InventoryCost),
        Policy.Number(Detail, Quantity, r => r.DeliveredLot),
        Policy.Number(Detail, Time, r => r.CycleTime),
        Policy.Number(Detail, Quantity, r => r.SafetyStock),
        Policy.Number(Detail, Share, r => r.FillRate),
        Policy.Number(Detail, Share, r => r.CycleServiceLevel),
        Policy.Number(Cost, MoneyPerTime, r => r.TotalPurchaseCost),
        Policy.Number(Cost, MoneyPerTime, r => r.TotalCollectionCost),
        Policy.Number(Cost, MoneyPerTime, r => r.TotalDisposalCost),
        Policy.Number(Cost, MoneyPerTime, r => r.TotalRecoveryCost),
        Policy.Number(Cost, MoneyPerTime, r => r.TotalOrderCost),
        Policy.Number(Cost, MoneyPerTime, r => r.TotalHoldingCost),
        Policy.Number(Cost, MoneyPerTime, r => r.TotalStockoutCost),
        Policy.State(Detail, r => r.BindingLimits),
        Policy.State(Detail, r => r.CostFormula),
        Policy.State(Detail, r => r.Distribution),
    ];

    public static readonly Figure<RecyclingResult>[] ComparisonFigures =
    [
        Out.State(Choice, r => r.Cheaper),
        Out.Number(Objective, MoneyPerTime, r => r.Cost),
        Out.Number(Detail, Share, r => r.InHouseSaving),
        Out.Number(Detail, MoneyPerUnit, r => r.BreakEvenRecoveredItemPrice),
        Out.Number(Detail, MoneyPerUnit, r => r.CostPerCollectedItem),
        Out.Number(Detail, Rate, r => r.NewItemRate),
        Out.Number(Detail, "emission/time", r => r.Emissions),
    ];

    private static readonly Parameter<RecyclingModel> LeadTime = new(
        nameof(RecyclingModel.LeadTime),
        "L",
        Time,
        m => m.LeadTime,
        (m, v) => KeepCvPeriod(m, m with { LeadTime = v })
    );

    public static readonly ModelSchema<RecyclingModel, RecyclingResult> Instance = new(
        "Stochastic (r, Q) with recycling",
        RecyclingExamples.BaseCase,
        [
            In.Number("d", Rate, m => m.DemandRate, (m, v) => m with { DemandRate = v }),
            In.Number("γ", Share, m => m.CollectedShare, (m, v) => m with { CollectedShare = v }),
            In.Number("θ", Share, m => m.RecoverableShare, (m, v) => m with { RecoverableShare = v }),
            In.Compound("L", Time, m => m.LeadTime, (m, v) => m with { LeadTime = v }, _ => [LeadTime]),
            In.Number("cv(D_L)", None, m => m.DemandCv, (m, v) => m with { DemandCv = v }),
            In.Number("cv(R_L)", None, m => m.ReturnCv, (m, v) => m with { ReturnCv = v }),
            In.Number("c_Q", MoneyPerUnit, m => m.NewItemPrice, (m, v) => m with { NewItemPrice = v }),
            In.Number("c_R", MoneyPerUnit, m => m.RecoveredItemPrice, (m, v) => m with { RecoveredItemPrice = v }),
            In.Number("c₁", MoneyPerUnit, m => m.CollectionCost, (m, v) => m with { CollectionCost = v }),
            In.Number("c₂", MoneyPerUnit, m => m.DisposalCost, (m, v) => m with { DisposalCost = v }),
            In.Number("c₃", MoneyPerUnit, m => m.RecoveryCost, (m, v) => m with { RecoveryCost = v }),
            In.Number("h", Holding, m => m.HoldingCost, (m, v) => m with { HoldingCost = v }),
            In.Number("p", MoneyPerUnit, m => m.StockoutCost, (m, v) => m with { StockoutCost = v }),
            In.Number("K", Money, m => m.OrderCost, (m, v) => m with { OrderCost = v }),
            In.Setting(CostFormula.Automatic, m => m.CostFormula, (m, v) => m with { CostFormula = v }),
            In.Setting(DemandDistribution.Automatic, m => m.Distribution, (m, v) => m with { Distribution = v }),
            In.Limit(Share, m => m.MinFillRate, (m, v) => m with { MinFillRate = v }),
            In.Limit(Share, m => m.MinCycleServiceLevel, (m, v) => m with { MinCycleServiceLevel = v }),
            .. In.Lots(m => m.Lots, (m, v) => m with { Lots = v }),
            In.Limit(Time, m => m.CvPeriod, (m, v) => m with { CvPeriod = v }),
            In.Number("e₁", PerUnit, m => m.NewItemEmission, (m, v) => m with { NewItemEmission = v }).Optional(0.0),
            In.Number("e₂", PerUnit, m => m.RecoveredItemEmission, (m, v) => m with { RecoveredItemEmission = v }).Optional(0.0),
            In.Number("e₃", PerUnit, m => m.DisposalEmission, (m, v) => m with { DisposalEmission = v }).Optional(0.0),
        ],
        [
            .. ComparisonFigures,
            Out.Number(Detail, Quantity, r => r.Best.OrderQuantity),
            Out.Number(Detail, Quantity, r => r.Best.ReorderPoint),
            .. PolicyFigures.Select(figure => figure.Within<RecyclingResult>(nameof(RecyclingResult.Outsourced), r => r.Outsourced)),
            .. PolicyFigures.Select(figure => figure.Within<RecyclingResult>(nameof(RecyclingResult.InHouse), r => r.InHouse)),
        ],
        Keep
    )
    {
        Minimizes = true,
        KeepMeanings = KeepCvPeriod,
    };

    // Cvs are per lead time unless a period is stated, so those that a model inherits belong to the lead time that it came from.
    private static RecyclingModel KeepCvPeriod(RecyclingModel basis, RecyclingModel changed)
    {
        bool inheritsCv = changed.DemandCv == basis.DemandCv && (changed.DemandCv > 0 || changed.ReturnCv == basis.ReturnCv);
        bool isMoved = changed.LeadTime != basis.LeadTime && basis.LeadTime > 0;
        return isMoved && inheritsCv && changed.CvPeriod is null ? changed with { CvPeriod = basis.LeadTime } : changed;
    }

    // Keeping a policy means keeping its option too, so that option stands on both sides of the comparison.
    private static RecyclingResult Keep(RecyclingModel model, IResult result)
    {
        RecyclingPolicy policy = result as RecyclingPolicy ?? ((RecyclingResult)result).Best;
        RecyclingPolicy kept = model.Evaluate(policy.Option, policy.OrderQuantity, policy.ReorderPoint);
        return new(model, kept, kept);
    }
}
