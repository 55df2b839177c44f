namespace CircularInventory.Recycling;

/// <summary>The warnings of one policy. Most say that a formula or a distribution which the model states does not hold.</summary>
internal static class RecyclingWarnings
{
    private const string Remedy =
        "The order, holding and stockout costs may be over 5 % off. Set CostFormula and Distribution to Automatic.";

    private static readonly ModelWarning SeveralOrders = new(
        WarningCode.SeveralOrdersOutstanding,
        "A delivery is smaller than the demand over a lead time, so several orders are outstanding at once. The approximate formula "
            + "assumes one; set CostFormula to Automatic."
    );

    private static readonly ModelWarning OftenNegative = new(
        WarningCode.DemandOftenNegative,
        "Lead-time demand varies by more than half its mean, so a normal distribution makes it negative over 2 % of the time and "
            + "understates the high tail. Set Distribution to Automatic."
    );

    private static readonly ModelWarning PlannedShortage = new(
        WarningCode.NegativeSafetyStock,
        "The reorder point is below the mean demand over a lead time, so shortages are planned. Check StockoutCost and any service target."
    );

    private static readonly ModelWarning NoStock = new(
        WarningCode.NoStockIsCheaper,
        "Holding no stock and paying StockoutCost on every unit would cost less than this policy."
    );

    private static readonly ModelWarning ReturnsPileUp = new(
        WarningCode.ReturnsPileUp,
        $"So much is recovered that returns pile up stock, and customers wait, in ways that the stated formula leaves out. {Remedy}"
    );

    private static readonly ModelWarning ComesInSteps = new(
        WarningCode.DemandComesInSteps,
        $"Demand that varies this much comes in steps, which the stated formula takes as a flow. {Remedy}"
    );

    public static ValueList<ModelWarning> Of(RecyclingModel model, RecyclingOption option, in OptionProblem problem, in OptionChoice choice)
    {
        bool isPlanned = choice.ReorderPoint < problem.MeanDemand;
        bool isOftenNegative = model.Distribution == DemandDistribution.Normal && problem.IsOftenNegativeIfNormal;
        ValueList<ModelWarning> warnings = CommonWarnings
            .None.AndIf(
                model.CostFormula == CostFormula.Approximate && choice.OrderQuantity < problem.MeanDemand * problem.NewShare,
                SeveralOrders
            )
            .AndIf(isOftenNegative, OftenNegative)
            .AndIf(isPlanned, PlannedShortage)
            .AndIf(problem.IsExact && !problem.HasTarget && !problem.BeatsNoStock(choice), NoStock);

        bool statesAFlow = model.CostFormula == CostFormula.Approximate
            || model.Distribution is DemandDistribution.Normal or DemandDistribution.Gamma;
        if (!statesAFlow || problem.ErrorAt(choice, isExact: true).CostMargin.Value > 0)
            return warnings;
        bool mostComesBack = option == RecyclingOption.InHouse && model.CollectedShare * model.RecoverableShare > 0.5;
        return warnings.AndIf(mostComesBack, ReturnsPileUp).AndIf(!mostComesBack && !isPlanned && !isOftenNegative, ComesInSteps);
    }
}
