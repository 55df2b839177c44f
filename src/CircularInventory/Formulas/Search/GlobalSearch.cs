namespace CircularInventory.Formulas;

/// <summary>Runs the methods in the order of their cost, until one gives a proof.</summary>
internal static class GlobalSearch
{
    // The shares of the budget for a search of the formulas as typed, which proves most models, and for the local searches.
    private const double ShareOfTrial = 0.005;
    private const double ShareOfMultistart = 0.01;
    private const double ShareOfLastMultistart = 1;
    private const double ShareOfPolish = 0.2;

    private const int Starts = 8;
    private const int LastStarts = 128;

    public static SearchOutcome Run(Problem problem, double gap, Budget budget)
    {
        var best = new Incumbent(problem, gap);
        try
        {
            Budget small = budget.Share(ShareOfTrial * Math.Min(1, Budget.Default / budget.Total));
            var trial = new BranchAndBound(problem, best, small) { IsTrial = true };
            trial.Run(new(problem, reformulates: false, budget));
            bool isSettled = best.Exists ? trial.Bound - best.Reached <= best.Target : double.IsNegativeInfinity(trial.Bound);
            return isSettled ? Polished(trial) : SearchInFull();
        }
        catch (NoSolutionException unbounded)
        {
            return new(problem, best, double.PositiveInfinity, default, unbounded);
        }

        SearchOutcome SearchInFull()
        {
            var whole = new Subproblem(problem, reformulates: true, budget);
            best.Refine(whole.Relaxed);
            new Multistart(problem, best, budget.Share(ShareOfMultistart)).Run(Starts);

            var search = new BranchAndBound(problem, best, budget.Share(1));
            search.Run(whole);
            if (!(search.Bound - best.Reached <= best.Gap) && !double.IsNegativeInfinity(search.Bound))
            {
                new Multistart(problem, best, budget.Share(ShareOfLastMultistart)).Run(LastStarts);
            }

            return Polished(search);
        }

        SearchOutcome Polished(BranchAndBound search)
        {
            if (best.Exists)
                Polish.Run(problem, best, budget.Share(ShareOfPolish));

            // A bound that is below a value reached, by more than rounding, is a broken proof, and then nothing is known.
            bool isBroken = best.Exists && search.Bound < best.Reached - best.Gap;
            double bound = isBroken ? double.PositiveInfinity : Math.Max(search.Bound, best.Value);

            // A second form bounds the exact objective, which the typed one can pass by its rounding.
            if (best.Exists && !search.IsTrial)
                bound = Math.Max(bound, best.Reached + Math.Min(best.Rounding, best.Target / 2));
            return new(problem, best, bound, search.Hardest);
        }
    }
}
