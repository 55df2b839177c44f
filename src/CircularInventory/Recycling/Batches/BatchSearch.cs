using CircularInventory.Numerics;

namespace CircularInventory.Recycling;

/// <summary>Finds the cheapest (r, Q) by a <see cref="BatchFormula"/>, whose cost has corners and so is searched without slopes.</summary>
internal sealed class BatchSearch(OptionProblem problem, BatchFormula formula)
{
    private const int Samples = 10;
    private const int Refinements = 26;

    // A grid whose step is more than this share of the cost, in units of h, is too coarse to choose a policy.
    private const double CoarsestStep = 0.15;

    // Below this cost, in units of h, whole numbers for Q and r can save over 5 %.
    private const double FewUnits = 5;

    // A cv that is typed to two digits gives the size of a batch to about this share.
    private const double TypedBatch = 0.1;

    private double Spread => formula.Most - formula.Least;

    /// <summary>The cheapest policy, or null if there is none.</summary>
    /// <exception cref="NoSolutionException">The grid is too coarse, or the stock is a few whole units.</exception>
    public OptionChoice? Run()
    {
        double economic = problem.EconomicLot;
        if (economic == 0 && problem.Lots.Range.Min == 0)
            return null;

        // Stock leaves only when a batch comes, and holding a unit for that long can cost more than being short of it.
        if (!problem.HasTarget && problem.CriticalLot <= formula.Batch)
            return null;

        double ideal = economic > 0 ? BestLot(lot => Cost(lot, BestPoint(lot).Point), economic / 2, 4 * economic + Spread) : 0;
        OptionChoice best = BestAllowed(ideal, ideal, BestPoint)!.Value;
        if (!(formula.Step * problem.HoldingCost <= CoarsestStep * problem.PolicyCost(best)))
            throw NoMinimum.NoFormulaHolds();
        if (!problem.HasTarget && !problem.BeatsNoStock(best))
            return null;
        bool isFew = Math.Abs(formula.Batch - 1) < TypedBatch && problem.PolicyCost(best) < FewUnits * problem.HoldingCost;
        return isFew ? throw NoMinimum.TooFewUnits() : best;
    }

    /// <summary>The cheapest allowed lot for a given r.</summary>
    /// <exception cref="NoSolutionException">There is none.</exception>
    public OptionChoice AtPoint(double point)
    {
        double lacking = Math.Max(0, formula.Most - point);
        double most = 4 * (problem.EconomicLot + Math.Sqrt(problem.CriticalLot * lacking) + lacking / (1 - (problem.MinFillRate ?? 0)));
        if (problem.EconomicLot == 0 && problem.Lots.Range.Min == 0)
            throw NoMinimum.FreeOrders();

        double least = problem.EconomicLot > 0 ? problem.EconomicLot / 2 : problem.Lots.Range.Min;
        double ideal = most > least ? BestLot(lot => Cost(lot, point), least, most) : 0;
        double needed = ideal > 0 && Spare(ideal, point) < 0
            ? Math.Exp(FirstMet(log => Spare(Math.Exp(log), point), Math.Log(ideal), Math.Log(most)))
            : ideal;
        Limits targets = needed > ideal ? Missed(ideal, point) : Limits.None;
        return BestAllowed(needed, ideal, lot => (Spare(lot, point) >= 0 ? point : double.NaN, targets))
            ?? throw new NoSolutionException(
                "No allowed order quantity meets MinFillRate and MinCycleServiceLevel at this reorder point. Raise it, or Lots.Maximum."
            );
    }

    private static double BestLot(Func<double, double> cost, double least, double most) =>
        Math.Exp(Minimize(log => cost(Math.Exp(log)), Math.Log(least), Math.Log(most)));

    // Even samples, then Kiefer's golden section around the best of them.
    private static double Minimize(Func<double, double> function, double lower, double upper)
    {
        const double Golden = 0.3819660112501051;
        double cell = (upper - lower) / Samples;
        var (best, atBest) = (lower, function(lower));
        for (int i = 1; i <= Samples; i++)
            Try(lower + i * cell);

        (lower, upper) = (Math.Max(lower, best - cell), Math.Min(upper, best + cell));
        for (int i = 0; i < Refinements; i++)
        {
            double loser = Try(best + Golden * (upper - best > best - lower ? upper - best : lower - best));
            (lower, upper) = loser < best ? (loser, upper) : (lower, loser);
        }

        return best;

        double Try(double x)
        {
            double value = function(x);
            if (value < atBest)
                (best, atBest, x) = (x, value, best);
            return x;
        }
    }

    /// <summary>The least value at which a rising function is not negative, or the upper end if there is none.</summary>
    private static double FirstMet(Func<double, double> spare, double lower, double upper) =>
        spare(lower) >= 0 ? lower : RootFinder.Find(spare, static (f, x) => new(f(x)), lower, upper, 1e-9 * (upper - lower)).Upper;

    private OptionChoice? BestAllowed(double lot, double ideal, Func<double, (double Point, Limits Binding)> pointFor)
    {
        OptionChoice? best = null;
        var (below, above) = problem.Lots.Around(lot * problem.NewShare);
        foreach (double quantity in (ReadOnlySpan<double>)[below, above])
        {
            if (pointFor(quantity / problem.NewShare) is not (not double.NaN and var point, var binding))
                continue;
            OptionChoice choice = problem.Choose(quantity, point);
            if (best is not { } leader || problem.PolicyCost(choice) < problem.PolicyCost(leader))
                best = choice with { Binding = binding | problem.Lots.Binding(quantity, ideal * problem.NewShare) };
        }

        return best;
    }

    private (double Point, Limits Binding) BestPoint(double lot)
    {
        double floor = FirstMet(point => Spare(lot, point), formula.Least - lot, formula.Most);
        double best = problem.CriticalLot > 0 ? Minimize(point => Cost(lot, point), floor, formula.Most) : floor;
        return (best, best == floor ? Missed(lot, floor - 1e-6 * (lot + Spread)) : Limits.None);
    }

    private double Cost(double lot, double point)
    {
        var (onHand, shortShare) = formula.At(lot, point);
        return problem.PolicyCost(new(lot * problem.NewShare, point, onHand, shortShare, 0, Limits.None));
    }

    private double Spare(double lot, double point) => Math.Min(SpareFill(lot, point), SpareService(lot, point));

    private double SpareFill(double lot, double point) => problem.MinFillRate is { } target ? 1 - target - formula.At(lot, point).Short : 1;

    private double SpareService(double lot, double point) =>
        problem.MinCycleService is { } target ? 1 - target - formula.LateShare(lot, point) : 1;

    private Limits Missed(double lot, double point) =>
        (SpareFill(lot, point) < 0 ? Limits.MinFillRate : Limits.None)
        | (SpareService(lot, point) < 0 ? Limits.MinCycleServiceLevel : Limits.None);
}
