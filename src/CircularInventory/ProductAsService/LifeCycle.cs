using CircularInventory.Numerics;

namespace CircularInventory.ProductAsService;

/// <summary>The sums over a valid model's stages, and the figures that follow from them for a lot.</summary>
internal readonly struct LifeCycle
{
    private static readonly ModelWarning AgainstLemma1 = new(
        WarningCode.RecycledPriceTooHigh,
        "RecycledPrice less RecyclingCost exceeds PurchaseCost, so buying a product only to recycle it would pay. Check these prices."
    );

    private static readonly ModelWarning AgainstTheorem1 = new(
        WarningCode.NegativeUnitMargin,
        "Fees and recycled material do not cover purchase, screening and recycling, so no order quantity makes a profit."
    );

    private static readonly ModelWarning Overloaded = new(
        WarningCode.StageOverloaded,
        "The first level's demand exceeds a later stage's demand, screening or recycling rate. The model treats each lot alone; "
            + "lots that share that stage would queue without bound, and the true holding cost would be higher."
    );

    private static readonly ModelWarning FirstLevelScreening = new(
        WarningCode.IgnoredInput,
        "The first level rents out new products, so its ScreeningRate and ScreeningCost are not used."
    );

    private readonly PaasModel model;
    private readonly StageCondition[] conditions;
    private readonly double firstDemand,
        lastDemand,
        fees,
        screeningCosts,
        rentalPeriods,
        slowestRate;

    // How much longer a stage takes to pass a unit on than to receive it. This equals the paper's form with indicators.
    private readonly double reuseLag,
        recyclingLag;

    public LifeCycle(PaasModel model)
    {
        this.model = model;
        IReadOnlyList<QualityLevel> levels = model.Levels;
        conditions = new StageCondition[levels.Count + 1];
        (firstDemand, lastDemand, fees, rentalPeriods) = (
            levels[0].DemandRate,
            levels[0].DemandRate,
            levels[0].Fee,
            levels[0].RentalPeriod
        );
        slowestRate = model.RecyclingRate;
        for (int i = 1; i < levels.Count; i++)
        {
            QualityLevel level = levels[i];
            double screening = level.ScreeningRate.GetValueOrDefault(),
                outflow = Math.Min(level.DemandRate, screening);
            conditions[i] =
                outflow > lastDemand ? StageCondition.PassesThrough
                : screening <= level.DemandRate ? StageCondition.WaitsForScreening
                : StageCondition.WaitsForDemand;
            reuseLag += Math.Max(0, 1 / outflow - 1 / lastDemand);
            fees += level.Fee;
            screeningCosts += level.ScreeningCost;
            rentalPeriods += level.RentalPeriod;
            (slowestRate, lastDemand) = (Math.Min(slowestRate, outflow), level.DemandRate);
        }

        recyclingLag = Math.Max(0, 1 / model.RecyclingRate - 1 / lastDemand);
        conditions[^1] = model.RecyclingRate < lastDemand ? StageCondition.WaitsForRecycling : StageCondition.RecyclingKeepsUp;
    }

    /// <summary>The figures of a given lot, or of the best allowed one.</summary>
    public PaasResult Describe(double? given)
    {
        double reuse = firstDemand * reuseLag / 2,
            endOfLife = firstDemand * (1 / (2 * lastDemand) + recyclingLag);
        double margin = fees - screeningCosts + model.RecycledPrice - model.RecyclingCost - model.PurchaseCost;
        double setup = firstDemand * model.OrderCost,
            holding = model.HoldingCost * (1 + 2 * reuse + 2 * endOfLife) / 2;
        var lots = new AllowedLots(model.Lots);
        double lot = given ?? lots.Best(setup, holding);

        ValueList<ModelWarning> warnings = CommonWarnings
            .ForLot(lot)
            .AndIf(model.PurchaseCost < model.RecycledPrice - model.RecyclingCost, AgainstLemma1)
            .AndIf(margin < 0, AgainstTheorem1)
            .AndIf(firstDemand > slowestRate, Overloaded)
            .AndIf(model.Levels[0] is { ScreeningRate: not null } or { ScreeningCost: not 0 }, FirstLevelScreening)
            .AndBroken(given is null ? Limits.None : lots.BrokenBy(lot));
        return new(new ValueList<StageCondition>(conditions), warnings)
        {
            OrderQuantity = lot,
            Profit = margin * firstDemand - TradeOff.Cost(setup, holding, lot),
            CycleTime = lot / firstDemand,
            UnitMargin = margin,
            ReuseHoldingFactor = reuse,
            EndOfLifeHoldingFactor = endOfLife,
            Revenue = firstDemand * (fees + model.RecycledPrice),
            TotalPurchaseCost = firstDemand * model.PurchaseCost,
            TotalOrderCost = TradeOff.Falling(setup, lot),
            TotalHoldingCost = TradeOff.Rising(holding, lot),
            TotalScreeningCost = firstDemand * screeningCosts,
            TotalRecyclingCost = firstDemand * model.RecyclingCost,
            BindingLimits = given is null ? lots.Binding(lot, TradeOff.FreeBest(setup, holding)) : Limits.None,
        };
    }

    public PlanningHorizon Horizon(PaasResult policy, double salesPeriod)
    {
        double needed = firstDemand * salesPeriod,
            lot = policy.OrderQuantity;
        double lastLot = lot == 0 ? 0 : needed % lot;

        // When the lots come out even, rounding must not leave a sliver for one more.
        if (lastLot <= Band.Widest * needed)
            lastLot = lot;
        double length = salesPeriod + rentalPeriods + lastLot * (reuseLag + recyclingLag);
        return new(length, lastLot, policy.Profit * salesPeriod / length);
    }
}
