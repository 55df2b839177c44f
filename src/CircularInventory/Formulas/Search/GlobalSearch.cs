namespace CircularInventory.Formulas;

/// <summary>Runs the methods in the order of their cost, until one gives a proof.</summary>
internal static class GlobalSearch
{
    // The shares of the budget for a search of the formulas as typed, which proves most models, and for each multistart.
    private const double ShareOfTrial = 0.005;
    private const double ShareOfMultistart = 0.01;
    private const double ShareOfLastMultistart = 0.2;

    private const int Starts = 8;
    private const int LastStarts = 128;

    /// <remarks>
    /// A requirement may stand on a jump, as Q ≤ 500 does on a discount for Q &gt; 500. Its tolerance, or mere rounding, then lets in
    /// the far side. So an optimum there counts only if points that are well clear of the jump come close to it.
    /// </remarks>
    public static Outcome Run(Problem problem, Budget budget)
    {
        Outcome outcome = SearchWithinPoles(problem, budget);
        if (!outcome.Best.Exists || !problem.HasJumps || !Cases.MayHaveCrossed(problem, outcome.Best.Point))
            return outcome;

        Outcome clear = SearchWithinPoles(problem.ClearOfJumps(), budget);
        double loss = outcome.Best.Reached - clear.Best.Reached;
        bool isApproached = outcome.Refusal is null && loss <= Incumbent.WidestGap * Math.Abs(outcome.Best.Reached) + outcome.Best.Gap;
        return isApproached ? outcome : clear;
    }

    // A requirement often stands on a pole, as D ≤ R does on that of 1/(R − D). Its tolerance then lets in the far side, where a cost
    // turns into an endless gain, or an endless wait into a negative one. Such a model is searched without tolerance.
    private static Outcome SearchWithinPoles(Problem problem, Budget budget)
    {
        Problem strict = Equations.WithoutTolerance(problem);
        if (strict.Requirements.SequenceEqual(problem.Requirements))
            return Search(problem, budget);
        if (KnownRanges.GuardAPole(strict) && Search(strict, budget) is var first && (first.Best.Exists || first.Refusal is not null))
            return first;

        Outcome outcome = Search(problem, budget);
        double[] point = outcome.Best.Point;
        bool hasCrossed = outcome.Best.Exists && !strict.Allows(point, new double[strict.Tape.Count]) && Poles.IsBeside(point, strict);
        if (!hasCrossed && outcome.Bound < double.PositiveInfinity)
            return outcome;

        Outcome second = Search(strict, budget);
        return second.Best.Exists || hasCrossed ? second : outcome;
    }

    private static Outcome Search(Problem problem, Budget budget)
    {
        var best = new Incumbent(problem);
        try
        {
            var trial = new BranchAndBound(problem, best, budget.Share(ShareOfTrial)) { IsTrial = true };
            trial.Run(new(problem, reformulates: false, budget));
            bool isSettled = best.Exists ? trial.Bound - best.Reached <= best.Target : double.IsNegativeInfinity(trial.Bound);
            return isSettled ? Polished(trial) : SearchInFull();
        }
        catch (NoSolutionException unbounded)
        {
            return new(problem, best, double.PositiveInfinity, default, unbounded);
        }

        Outcome SearchInFull()
        {
            var whole = new Subproblem(problem, reformulates: true, budget);
            best.Refine(whole.Relaxed);
            new Multistart(problem, best, budget.Share(ShareOfMultistart)).Run(Starts);
            if (best.Exists && problem.Tape.Where(step => step.IsKink).Any())
                Polish.TryCrossings(problem, best, budget.Share(ShareOfMultistart));

            var search = new BranchAndBound(problem, best, budget.Share(1));
            search.Run(whole);
            if (!(search.Bound - best.Reached <= best.Gap) && !double.IsNegativeInfinity(search.Bound))
                new Multistart(problem, best, budget.Share(ShareOfLastMultistart)).Run(LastStarts);
            return Polished(search);
        }

        Outcome Polished(BranchAndBound search)
        {
            if (best.Exists)
                Polish.Run(problem, best, budget.Share(ShareOfLastMultistart));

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
