using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Shuts the side of a pole that only tolerance or rounding can reach, as 3 + x ≥ 3 does for 1/x at x = −1e-17.</summary>
internal static class PoleSides
{
    /// <summary>The problem with a required sign for each divisor that is all but 0 at a point, and never clearly has the other.</summary>
    /// <returns>Null if there is no such divisor.</returns>
    public static Problem? Settled(Problem problem, double[] point, Budget budget)
    {
        Interval[] ranges = problem.Ranges();
        int[] divisors = [.. Poles.Divisors(problem.Tape, ranges).Distinct().Where(step => ranges[step].Contains(0))];
        if (divisors.Length == 0)
            return null;

        Interval[] near = problem.Ranges(Neighbourhood.Of(point, problem));
        Problem settled = problem;
        foreach (int divisor in divisors.Where(step => near[step].Contains(0) && IsPlain(step)))
        {
            double margin = near[divisor].Width;
            if (ranges[divisor].Lower < 0 && HasNoPoint(Keeping(problem, divisor, -margin, isBelow: true), budget))
                settled = Keeping(settled, divisor, 0, isBelow: false);
            if (ranges[divisor].Upper > 0 && HasNoPoint(Keeping(problem, divisor, margin, isBelow: false), budget))
                settled = Keeping(settled, divisor, 0, isBelow: true);
        }

        return settled == problem ? null : settled;

        // Beside a jump or a pole of its own, a divisor's range is no measure of rounding. And a requirement on one within a branch of
        // an 'if' would rule out the points at which it has no value.
        bool IsPlain(int divisor)
        {
            Tape tape = problem.Tape;
            bool[] feeds = tape.Feeding([divisor]);
            return near[divisor].IsFinite && tape.Where(step => step.HasOperands).Where(i => feeds[i]).All(IsPlainStep);

            bool IsPlainStep(int i)
            {
                Step step = tape.Steps[i];
                Interval[] over = tape.IsRequired(i) ? near : ranges;
                return step.IsDefinedOn(over[step.Left], over[step.Right]) && !(step.IsJump && near[i].Width > 0);
            }
        }
    }

    private static Problem Keeping(Problem problem, int step, double limit, bool isBelow)
    {
        Tape tape = problem.Tape.Clone();
        var (kept, number) = (tape.Require(step), tape.Require(tape.Constant(limit)));
        Requirement added = isBelow ? new("", kept, number) : new("", number, kept);
        return problem.On(tape, [.. Enumerable.Range(0, tape.Count)]).With([.. problem.Requirements, added with { Tolerance = 0 }]);
    }

    // With a constant to maximise, the search ends at the first allowed point.
    private static bool HasNoPoint(Problem problem, Budget budget)
    {
        if (budget.IsSpent)
            return false;

        Problem level = problem.WithGoal(problem.Tape.Require(problem.Tape.Constant(1)));
        var search = new BranchAndBound(level, new(level), budget);
        search.Run(new(level, reformulates: true, budget));
        return double.IsNegativeInfinity(search.Bound);
    }
}
