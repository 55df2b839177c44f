using static CircularInventory.FigureRole;
using static CircularInventory.Texts.Units;
using In = CircularInventory.Schemas.Inputs<CircularInventory.Pools.PoolModel>;
using Out = CircularInventory.Figure<CircularInventory.Pools.PoolResult>;

namespace CircularInventory.Pools;

internal static class PoolSchema
{
    private const string PerUnit = "emission/unit";

    private static readonly Parameter<PoolModel> Deviation = new(
        nameof(PoolModel.DemandDeviation),
        "σ",
        Quantity,
        m => m.DemandDeviation,
        (m, v) => m with { DemandDeviation = v }
    );

    public static readonly ModelSchema<PoolModel, PoolResult> Instance = new(
        "Pool of reusable items",
        PoolExamples.Kegs,
        [
            In.Number("d", Rate, m => m.DemandRate, (m, v) => m with { DemandRate = v }),
            In.Number("m", Time, m => m.UseTime, (m, v) => m with { UseTime = v }),
            In.Number("h", Holding, m => m.HoldingCost, (m, v) => m with { HoldingCost = v }),
            In.Compound("σ", Quantity, m => m.DemandDeviation, (m, v) => m with { DemandDeviation = v }, _ => [Deviation]).Optional(null),
            In.Number("t", Time, m => m.TurnaroundTime, (m, v) => m with { TurnaroundTime = v }).Optional(0.0),
            In.Number("ℓ", Share, m => m.LossShare, (m, v) => m with { LossShare = v }).Optional(0.0),
            In.Number("L", Time, m => m.LeadTime, (m, v) => m with { LeadTime = v }).Optional(0.0),
            In.Setting(false, m => m.CustomersWait, (m, v) => m with { CustomersWait = v }),
            In.Number("", MoneyPerUnit, m => m.Fee, (m, v) => m with { Fee = v }).Optional(0.0),
            In.Number("", MoneyPerUnit, m => m.TripCost, (m, v) => m with { TripCost = v }).Optional(0.0),
            In.Number("", MoneyPerUnit, m => m.PurchaseCost, (m, v) => m with { PurchaseCost = v }).Optional(0.0),
            In.Number("", MoneyPerUnit, m => m.StockoutCost, (m, v) => m with { StockoutCost = v }).Optional(0.0),
            In.Number("", PerUnit, m => m.TripEmission, (m, v) => m with { TripEmission = v }).Optional(0.0),
            In.Number("", PerUnit, m => m.UnitEmission, (m, v) => m with { UnitEmission = v }).Optional(0.0),
            In.Limit(Share, m => m.MinFillRate, (m, v) => m with { MinFillRate = v }),
        ],
        [
            Out.Number(Decision, Quantity, r => r.PoolSize),
            Out.Number(Objective, MoneyPerTime, r => r.Profit),
            Out.Number(Detail, Share, r => r.FillRate),
            Out.Number(Detail, Rate, r => r.TripRate),
            Out.Number(Detail, Quantity, r => r.MeanStock),
            Out.Number(Detail, Quantity, r => r.UnitsInUse),
            Out.Number(Detail, Quantity, r => r.UnitsInTurnaround),
            Out.Number(Detail, Quantity, r => r.UnitsOnOrder),
            Out.Number(Detail, Quantity, r => r.MeanBackorders),
            Out.Number(Detail, Rate, r => r.PurchaseRate),
            Out.Number(Detail, None, r => r.TripsPerLife),
            Out.Number(Detail, "emission/time", r => r.Emissions),
            Out.Number(Detail, PerUnit, r => r.EmissionsPerTrip),
            Out.Number(Income, MoneyPerTime, r => r.Revenue),
            Out.Number(Cost, MoneyPerTime, r => r.TotalTripCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalPurchaseCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalHoldingCost),
            Out.Number(Cost, MoneyPerTime, r => r.TotalStockoutCost),
            Out.State(Detail, r => r.BindingLimits),
        ],
        (model, kept) => model.Evaluate(((PoolResult)kept).PoolSize)
    )
    {
        DecidesWholeUnits = true,
    };
}
