namespace CircularInventory.Formulas;

/// <summary>Runs the methods in the order of their cost, until one gives a proof.</summary>
internal static class GlobalSearch
{
    // The shares of the budget for a search of the formulas as typed, which proves most models, and for the local searches.
    private const double ShareOfTrial = 0.005;
    private const double ShareOfMultistart = 0.01;
    private const double ShareOfLastMultistart = 1;
    private const double ShareOfExchanges = 0.5;
    private const double ShareOfPolish = 0.2;
    private const double ShareOfPoleSides = 0.02;

    private const int Starts = 8;
    private const int LastStarts = 128;

    // What keeping clear of a jump can cost an objective of about 0, as a multiple of that objective's rounding.
    private const double ClearanceInRoundings = 1000;

    /// <remarks>
    /// A requirement may stand on a jump, as Q ≤ 500 does on a discount for Q &gt; 500. Its tolerance, or mere rounding, then lets in
    /// the far side. So an optimum there counts only if points that are well clear of the jump come close to it.
    /// </remarks>
    public static Outcome Run(Problem problem, Budget budget)
    {
        Outcome outcome = SearchWithinPoles(problem, budget);
        if (!outcome.Best.Exists || !problem.HasJumps || !Cases.MayHaveCrossed(problem, outcome.Best.Point))
            return outcome;

        Outcome clear = SearchWithinPoles(Allowances.ClearOfJumps(problem, outcome.Best.Point), budget);
        if (!clear.Best.Exists)
            return clear;

        // A clearance also hides a pole that stands on a jump.
        if (IsEndless(outcome) && IsEndless(SearchWithinPoles(Cases.Around(problem, clear.Best.Point), budget)))
            return outcome;

        double reach = WithoutClearance(problem, clear.Best, budget.Share(ShareOfPolish));
        double costOfClearance = Incumbent.WidestGap * Math.Abs(outcome.Best.Reached) + ClearanceInRoundings * outcome.Best.Rounding;
        costOfClearance += 2 * (reach - clear.Best.Reached);
        if (outcome.Refusal is null && outcome.Best.Reached - clear.Best.Reached <= costOfClearance + outcome.Best.Gap)
            return outcome;

        // The points within the clearance of other jumps are allowed, and the bound leaves room for them.
        return clear with { Bound = Math.Max(clear.Bound, reach + clear.Best.Target / 2) };
    }

    private static bool IsEndless(Outcome outcome) => double.IsPositiveInfinity(outcome.Bound);

    // The value that a clear point comes to when it may near the jumps, on the sides that it is on.
    private static double WithoutClearance(Problem problem, Incumbent clear, Budget budget)
    {
        Problem smooth = Cases.Around(problem, clear.Point);
        if (new ActiveSetNewton(smooth, clear.Point, budget).Solve() is not { } point)
            return clear.Reached;
        return Math.Max(clear.Reached, new PointEnclosure(smooth).MoveTo(point).Lower);
    }

    // A requirement often stands on a pole, as D ≤ R does on that of 1/(R − D). Its tolerance then lets in the far side, where a cost
    // turns into an endless gain, or an endless wait into a negative one. Such a requirement loses its tolerance.
    private static Outcome SearchWithinPoles(Problem problem, Budget budget)
    {
        if (problem.Requirements.Length == 0)
            return Search(problem, budget);

        problem = Allowances.AtGuardedPoles(problem, budget.CancellationToken);
        Outcome outcome = Search(problem, budget);

        // A requirement in other terms than its pole's shows only by what the search finds.
        if (outcome.Best.Exists && PoleSides.Settled(problem, outcome.Best.Point, budget.Share(ShareOfPoleSides)) is { } settled)
        {
            problem = settled;
            outcome = Search(problem, budget);
        }

        // Points far beyond the pole may be allowed, as they are by x² ≥ 1 with 1/(x − 1).
        Problem strict = Allowances.NearPoles(problem);
        if (strict.Requirements.SequenceEqual(problem.Requirements))
            return outcome;

        double[] point = outcome.Best.Point;
        bool hasCrossed = outcome.Best.Exists && !strict.Allows(point, new double[strict.Tape.Count]) && Poles.IsBeside(point, strict);
        if (!hasCrossed && !IsEndless(outcome))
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
            {
                Polish.TryPlainPoint(problem, best, search.Hardest);
                new Multistart(problem, best, budget.Share(ShareOfLastMultistart)).Run(LastStarts);
                new Exchanges(problem, best, budget.Share(ShareOfExchanges)).Run();
            }

            return Polished(search);
        }

        Outcome Polished(BranchAndBound search)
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
