using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Takes the first method that the model allows and that holds: the paper's formula, the exact one, or batches.</summary>
internal static class FormulaChoice
{
    // A service target may be missed by this share of the shortages that it allows.
    private const double MostExtraShortage = 0.25;

    public static void Check(ref InputCheck check, CostFormula formula, DemandDistribution distribution)
    {
        check.Defined(formula, nameof(RecyclingModel.CostFormula));
        check.Defined(distribution, nameof(RecyclingModel.Distribution));
        if (formula == CostFormula.Approximate && distribution == DemandDistribution.Batches)
            check.Add(nameof(RecyclingModel.CostFormula), "CostFormula is Approximate, but must be Exact when Distribution is Batches.");
    }

    /// <summary>The cheapest policy, or null if the last formula that was tried has none.</summary>
    public static OptionChoice? Solve(RecyclingModel model, RecyclingOption option, out OptionProblem problem)
    {
        problem = new(model, option);
        OptionChoice? best = problem.TrySolve();
        while (CanRefine(model, problem) && !(best is { } found && Accepts(problem, found)))
        {
            problem = Refine(model, option, problem);
            best = problem.TrySolve();
        }

        return best;
    }

    /// <summary>Prices another policy by the formula that gives the cheapest, or by a finer one if that does not hold there.</summary>
    public static OptionChoice Price(
        RecyclingModel model,
        RecyclingOption option,
        Func<OptionProblem, OptionChoice> choose,
        out OptionProblem problem
    )
    {
        problem = new(model, option);
        while (CanRefine(model, problem))
        {
            if (problem.TrySolve() is { } best && Accepts(problem, best))
            {
                OptionChoice choice = choose(problem);
                if (Holds(problem, choice))
                    return choice;
            }

            problem = Refine(model, option, problem);
        }

        return choose(problem);
    }

    /// <summary>Whether a formula's cheapest policy can be trusted.</summary>
    /// <remarks>With free orders, the paper's formula has a least cost only through the shortages that it counts twice.</remarks>
    public static bool Accepts(in OptionProblem problem, in OptionChoice best) =>
        Holds(problem, best) && (problem.IsExact || problem.EconomicLot > 0) && (problem.HasTarget || problem.BeatsNoStock(best));

    private static bool CanRefine(RecyclingModel model, in OptionProblem problem) =>
        problem.IsExact
            ? model.Distribution == DemandDistribution.Automatic && problem.Distribution != DemandDistribution.Batches
            : model.CostFormula == CostFormula.Automatic;

    private static OptionProblem Refine(RecyclingModel model, RecyclingOption option, in OptionProblem problem) =>
        new(model, option, CostFormula.Exact, problem.IsExact ? DemandDistribution.Batches : problem.Distribution);

    private static bool Holds(in OptionProblem problem, in OptionChoice choice)
    {
        FormulaError<OneLane> error = problem.ErrorAt(choice, problem.IsExact);
        return error.Margin.Value > 0 && (!problem.HasTarget || HoldsForTargets(problem, choice, error));
    }

    private static bool HoldsForTargets(in OptionProblem problem, in OptionChoice choice, in FormulaError<OneLane> error)
    {
        double share = error.OfShortages.Value;
        return problem.HoldingCost * error.OfReorderPoint.Value < error.CostMargin.Value
            && IsKept(problem.MinFillRate, choice.ShortShare)
            && IsKept(problem.MinCycleService, 1 - choice.CycleService);

        bool IsKept(double? target, double missed) =>
            1 - target is not { } allowed
            || missed * (1 + share) <= Math.Max(missed, allowed)
                + Math.Min(MostExtraShortage * allowed, FormulaError<OneLane>.MostServiceError);
    }
}
