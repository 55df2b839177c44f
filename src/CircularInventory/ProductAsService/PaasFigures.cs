using CircularInventory.Numerics;

namespace CircularInventory.ProductAsService;

/// <summary>The figures and warnings that follow from a valid model for a lot.</summary>
internal static class PaasFigures
{
    private static readonly ModelWarning AgainstLemma1 = new(
        WarningCode.RecycledPriceTooHigh,
        "RecycledPrice less RecyclingCost exceeds PurchaseCost, so buying a product only to recycle it would pay. Check these prices."
    );

    private static readonly ModelWarning RecyclingAtALoss = new(
        WarningCode.RecyclingLosesMoney,
        "RecycledPrice is below RecyclingCost, so recycling loses money on every product. The model recycles them all the same."
    );

    private static readonly ModelWarning AgainstTheorem1 = new(
        WarningCode.NegativeUnitMargin,
        "Fees and recycled material do not cover purchase, screening and recycling, so no order quantity makes a profit."
    );

    private static readonly ModelWarning FirstLevelScreening = new(
        WarningCode.IgnoredInput,
        "The first level rents out new products, so its ScreeningRate and ScreeningCost are not used."
    );

    /// <summary>The figures of a given lot, or of the best allowed one.</summary>
    public static PaasResult Describe(PaasModel model, double? given)
    {
        var life = new LifeCycle(model, model.Levels[0].DemandRate);
        var lots = new AllowedLots(model.Lots);
        double demand = life.FirstDemand;
        double setup = demand * model.OrderCost;
        double holding = life.HoldingCost / 2;
        double lot = given ?? lots.Best(setup, holding);
        double profit = ProfitOf(model, life, lot);
        double unitRevenue = life.Fees + life.RecycledShare * model.RecycledPrice;
        bool isOverloaded = Band.Breaks(demand, life.SustainableDemand);
        double sustainableProfit = isOverloaded ? SustainableProfit(model, life.SustainableDemand) : profit;

        ValueList<ModelWarning> warnings = CommonWarnings
            .ForLot(lot)
            .AndIf(model.PurchaseCost < model.RecycledPrice - model.RecyclingCost, AgainstLemma1)
            .AndIf(model.RecycledPrice < model.RecyclingCost, RecyclingAtALoss)
            .AndIf(life.Margin < 0, AgainstTheorem1);
        if (isOverloaded)
            warnings = warnings.And(Overloaded(life, sustainableProfit));
        warnings = warnings
            .AndIf(model.Levels[0] is { ScreeningRate: not null } or { ScreeningCost: not 0 }, FirstLevelScreening)
            .AndBroken(given is null ? Limits.None : lots.BrokenBy(lot));
        return new(Stages.Of(model), warnings)
        {
            OrderQuantity = lot,
            Profit = profit,
            CycleTime = lot / demand,
            UnitMargin = life.Margin,
            ReuseHoldingFactor = life.ReuseFactor,
            EndOfLifeHoldingFactor = life.EndOfLifeFactor,
            EffectiveHoldingCost = life.HoldingCost,
            RevenuePerUnit = unitRevenue,
            CostPerUnit = unitRevenue - profit / demand,
            ProfitPerUnit = profit / demand,
            UnitsOnRent = demand * life.TimeOnRent,
            SustainableDemandRate = life.SustainableDemand,
            SustainableProfit = sustainableProfit,
            Revenue = demand * unitRevenue,
            TotalPurchaseCost = demand * model.PurchaseCost,
            TotalOrderCost = TradeOff.Falling(setup, lot),
            TotalHoldingCost = TradeOff.Rising(holding, lot),
            TotalScreeningCost = demand * life.ScreeningCosts,
            TotalRecyclingCost = demand * life.RecycledShare * model.RecyclingCost,
            BindingLimits = given is null ? lots.Binding(lot, TradeOff.FreeBest(setup, holding)) : Limits.None,
        };
    }

    public static PlanningHorizon Horizon(PaasModel model, PaasResult policy, double salesPeriod)
    {
        var life = new LifeCycle(model, model.Levels[0].DemandRate);
        double needed = life.FirstDemand * salesPeriod;
        double lastLot = policy.OrderQuantity == 0 ? 0 : needed % policy.OrderQuantity;

        // When the lots come out even, rounding must not leave a sliver for one more.
        if (lastLot <= Band.Widest * needed)
            lastLot = policy.OrderQuantity;
        double length = salesPeriod + life.TailOf(lastLot);
        return new(length, lastLot, policy.Profit * salesPeriod / length);
    }

    private static double ProfitOf(PaasModel model, in LifeCycle life, double lot) =>
        life.Margin * life.FirstDemand - TradeOff.Cost(life.FirstDemand * model.OrderCost, life.HoldingCost / 2, lot);

    private static double SustainableProfit(PaasModel model, double demand)
    {
        var life = new LifeCycle(model, demand);
        return ProfitOf(model, life, new AllowedLots(model.Lots).Best(demand * model.OrderCost, life.HoldingCost / 2));
    }

    private static ModelWarning Overloaded(in LifeCycle life, double profit) =>
        new(
            WarningCode.StageOverloaded,
            $"The first level rents out {Text.Rough(life.FirstDemand)} products per unit of time, but a later stage keeps up with only "
                + $"{Text.Rough(life.SustainableDemand)}. The rest would queue without bound, so the revenue shown will not be earned. "
                + $"At the sustainable rate the best profit is {Text.Rough(profit)}."
        );
}
