using System.Runtime.CompilerServices;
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

    /// <summary>Refines a model's problem until its cheapest policy holds. Returns false if the last formula has none.</summary>
    /// <remarks>Problem and policy stay in place, since a copy of numbers that are still being computed stalls the processor.</remarks>
    public static bool TrySolve(RecyclingModel model, RecyclingOption option, ref OptionProblem problem, out OptionChoice best)
    {
        while (true)
        {
            bool exists = problem.TrySolve(out best);
            if (!CanRefine(model, problem) || (exists && Accepts(problem, best)))
                return exists;
            Refine(model, option, ref problem);
        }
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
            if (problem.TrySolve(out OptionChoice best) && Accepts(problem, best))
            {
                OptionChoice choice = choose(problem);
                if (Holds(problem, choice))
                    return choice;
            }

            Refine(model, option, ref problem);
        }

        return choose(problem);
    }

    /// <summary>Whether a formula's cheapest policy can be trusted.</summary>
    /// <remarks>With free orders, the paper's formula has a least cost only through the shortages that it counts twice.</remarks>
    public static bool Accepts(in OptionProblem problem, in OptionChoice best) =>
        (problem.IsExact || problem.EconomicLot > 0) && (problem.HasTarget || problem.BeatsNoStock(best)) && Holds(problem, best);

    private static bool CanRefine(RecyclingModel model, in OptionProblem problem) =>
        problem.IsExact
            ? model.Distribution == DemandDistribution.Automatic && problem.Distribution != DemandDistribution.Batches
            : model.CostFormula == CostFormula.Automatic;

    private static void Refine(RecyclingModel model, RecyclingOption option, ref OptionProblem problem) =>
        problem = new(model, option, CostFormula.Exact, problem.IsExact ? DemandDistribution.Batches : problem.Distribution);

    [MethodImpl(Compile.Hot)]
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
