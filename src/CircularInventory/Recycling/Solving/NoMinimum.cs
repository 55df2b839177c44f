using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Says why a valid model has no cheapest policy, and what would give it one.</summary>
internal static class NoMinimum
{
    private const string Targets = "set MinFillRate or MinCycleServiceLevel";
    private const string EverSmaller = "OrderCost is 0, so ever smaller orders cost ever less. Set OrderCost or Lots.Minimum above 0.";

    public static NoSolutionException FreeOrders() => new(EverSmaller);

    public static NoSolutionException NoFormulaHolds() =>
        new(
            "No formula holds: DemandCv or ReturnCv stands for rare batches that are far larger than the stock. Check that they are shares "
                + "of the mean and not percentages, or use the reorder model, which counts whole units."
        );

    public static NoSolutionException TooFewUnits() =>
        new(
            "No formula holds: demand comes in single units and the stock is only a few of them, so whole numbers decide. "
                + "Use the reorder model, which counts whole units and their returns."
        );

    /// <summary>The reason, from the problem of each option that has no answer.</summary>
    public static NoSolutionException Explain(RecyclingModel model, OptionProblem? outsourced, OptionProblem? inHouse)
    {
        OptionProblem[] failing = [.. new[] { outsourced, inHouse }.OfType<OptionProblem>()];
        string subject =
            failing.Length == 2 ? "Neither option has a" : $"The {(inHouse is null ? "outsourced" : "in-house")} option has no";
        return new($"{subject} cheapest policy: {Reason(model, failing)}");
    }

    private static string Reason(RecyclingModel model, OptionProblem[] failing)
    {
        OptionProblem first = failing[0];
        string stockout = $"StockoutCost ({Text.Exact(model.StockoutCost)})";
        if (model.OrderCost == 0 && first.Lots.Range.Min == 0 && (first.Demand.IsCertain || first.IsExact || first.HasTarget))
            return EverSmaller;
        if (first.IsExact)
        {
            return $"at this {stockout}, holding no stock and backordering everything beats every allowed lot. Raise "
                + $"StockoutCost, or {Targets}.";
        }

        var minima = failing
            .Select(problem => (problem, minimum: new LocalMinimum(problem.Demand, problem.EconomicLot, problem.CriticalLot)))
            .ToList();
        if (minima.All(each => each.minimum.Exists))
        {
            return $"at the smallest lot that Lots allows, the approximate formula's cost falls without bound under this {stockout}. "
                + $"Lower Lots.Minimum or Lots.Multiple, raise StockoutCost, or {Targets}.";
        }

        double least = minima.Max(each => each.problem.StockoutCostFor(each.minimum.LeastCriticalLot())) * (1 + Band.Widest);
        return $"{stockout} is so low that the approximate formula's cost falls without bound. "
            + $"{(first.Lots.Range.Min > 0 ? "Lot rules aside, the" : "The")} least that gives a minimum is "
            + $"{Text.AtLeast(least)}. Raise StockoutCost, set CostFormula to Exact, or {Targets}.";
    }
}
