namespace CircularInventory.Recycling;

/// <summary>Estimates what both cost formulas leave out when recovered items join the stock as they come.</summary>
/// <remarks>
/// Returns can lift the inventory position above r + Q, and that pile is a queue which demand serves. The formulas also charge
/// shortages on net demand, though every customer who finds no stock waits.
/// </remarks>
internal static class PiledReturns
{
    // Simulated errors run about 2 points above the estimate, since demand comes in whole units. So this one guards 5 %.
    private const double LeastToWarnOf = 0.025;
    private const double Guarded = 0.05;

    /// <summary>A warning if the order, holding and stockout costs of an in-house policy are likely to be well off.</summary>
    public static ModelWarning? Check(RecyclingModel model, in OptionChoice choice, double policyCost)
    {
        double recovered = model.CollectedShare * model.RecoverableShare;
        double period = model.CvPeriod ?? model.LeadTime;

        // Kingman's formula, in the two streams' ratios of variance to mean. Poisson streams give f/(1 − f) exactly.
        double dispersions = (model.DemandCv * model.DemandCv + model.ReturnCv * model.ReturnCv * recovered) * model.DemandRate * period;
        double pile = recovered * dispersions / (2 * (1 - recovered));

        // The pile also prevents shortages, by as much as raising r by an exponential amount would.
        double shortage = choice.ShortShare * choice.OrderQuantity;
        double left = shortage > 0 ? shortage / (shortage + pile * (1 - choice.CycleService)) : 0;
        double stockouts = model.StockoutCost * model.DemandRate * choice.ShortShare;
        double missing = model.HoldingCost * pile + stockouts * (left - (1 - recovered));
        return missing > LeastToWarnOf * Math.Abs(policyCost + missing) ? Warning(missing / (Math.Abs(policyCost) + missing)) : null;
    }

    private static ModelWarning Warning(double error) =>
        new(
            WarningCode.ReturnsPileUp,
            "So much is recovered that returns pile up stock, and customers wait, in ways that the formula leaves out. The order, "
                + FormattableString.Invariant(
                    $"holding and stockout costs are likely to be about {100 * Math.Max(error, Guarded):F0} % too low. "
                )
                + "ReorderModel counts both."
        );
}
