using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Searches a model or prices one point of it, and words the result.</summary>
internal static class FormulaSolver
{
    // A point this near a limit, relatively, is on it.
    private const double OnLimit = 1e-9;

    // The share of the budget for a first search, which proves most models, and then as much again for a multistart.
    private const double ShareOfTrial = 0.02;

    /// <remarks>
    /// A requirement often stands on a pole, as D ≤ R does on that of 1/(R − D). Its tolerance then lets in the far side, where a cost
    /// turns into an endless gain, or an endless wait into a negative one. So a search that finds no bound, or that ends in the
    /// tolerance beside a pole, is repeated without tolerance.
    /// </remarks>
    public static FormulaResult Solve(Problem problem, int budget, CancellationToken cancellationToken)
    {
        Outcome outcome = Search(problem, budget, cancellationToken);
        if (!Array.Exists(problem.Requirements, each => each.Tolerance > 0))
            return Word(outcome);

        double[] point = outcome.Best.Point;
        bool isOnPole = outcome.Best.Exists && Poles.IsBeside(point, problem);
        bool hasCrossed = isOnPole && !problem.Strict().Allows(point, new double[problem.Tape.Count]);
        if (hasCrossed || outcome.Bound == double.PositiveInfinity)
        {
            Outcome strict = Search(problem.Strict(), budget, cancellationToken);
            if (strict.Best.Exists || hasCrossed)
                outcome = strict;
        }

        return Word(outcome);
    }

    public static FormulaResult Evaluate(Problem problem, double[] point)
    {
        double[] values = new double[problem.Tape.Count];
        if (problem.Tape.Run(point, values) is >= 0 and int step)
            throw new NoSolutionException($"The formula on line {problem.Tape.LineOf(step)} is undefined at {problem.Describe(point)}.");
        if (!double.IsFinite(values[problem.Goal]))
            throw new NoSolutionException($"{problem.Stated.Objective.Name} is too large for a number at {problem.Describe(point)}.");

        IEnumerable<string> limits = LimitsWhere(problem, point, (inside, limit) => inside < -Problem.Tolerance * Math.Abs(limit));
        string[] broken = [.. limits, .. problem.Requirements.Where(each => !Problem.Meets(each, values)).Select(each => each.Text)];
        var warning = new ModelWarning(WarningCode.OutsideLimits, $"This policy breaks the model's limits: {string.Join("; ", broken)}.");
        return Describe(problem, point, double.PositiveInfinity, false, CommonWarnings.None.AndIf(broken.Length > 0, warning));
    }

    private static Outcome Search(Problem problem, int budget, CancellationToken cancellationToken)
    {
        var best = new Incumbent(problem);
        try
        {
            // A gap that only rounding excuses is searched again too, since the point may lie where the formula is mere noise.
            int trial = (int)(ShareOfTrial * budget);
            double bound = Prove(trial);
            if (double.IsNegativeInfinity(bound) || (best.Exists && bound - best.Reached <= Tolerances.Proof * Math.Abs(best.Reached)))
                return new(problem, best, bound, null);

            new Multistart(problem, best).Run(trial, cancellationToken);
            return new(problem, best, Prove(budget), null);
        }
        catch (NoSolutionException unbounded)
        {
            return new(problem, best, double.PositiveInfinity, unbounded);
        }

        double Prove(int steps)
        {
            var search = new BranchAndBound(problem, best);
            search.Run(steps, cancellationToken);
            return search.Bound;
        }
    }

    private static FormulaResult Word(Outcome outcome)
    {
        var (problem, best, found, refusal) = outcome;
        if (refusal is not null)
            throw refusal;
        int? undefined = UndefinedPoints.FindLine(problem);
        if (!best.Exists)
            throw NoPoint(problem, double.IsNegativeInfinity(found), undefined);

        ActiveSetNewton.Run(problem, best);

        // A bound below a value that was reached is a broken proof, and then nothing is known.
        double bound = found >= best.Value ? found : double.PositiveInfinity;
        bool isCertified = bound - best.Value <= best.Gap;
        ValueList<ModelWarning> warnings = CommonWarnings.None;
        if (undefined is { } line)
        {
            string message = $"The formula on line {line} may be undefined at some points within the limits. Such points are not allowed.";
            warnings = warnings.And(new(WarningCode.UndefinedPoints, message));
        }

        return Describe(problem, best.Point, bound, isCertified, warnings.AndIf(!isCertified, NotCertified(bound)));
    }

    private static FormulaResult Describe(Problem problem, double[] point, double bound, bool isProven, ValueList<ModelWarning> warnings)
    {
        double[] values = new double[problem.Tape.Count];
        problem.Tape.Run(point, values);
        ModelText text = problem.Stated;
        IEnumerable<string> limits = LimitsWhere(problem, point, (inside, limit) => Math.Abs(inside) <= OnLimit * Math.Abs(limit));
        return new(
            values[problem.StepOf(text.Objective)] + 0.0,
            (text.Minimizes ? -bound : bound) + 0.0,
            isProven,
            [.. text.Names.Select(named => KeyValuePair.Create(named.Name, values[problem.StepOf(named)] + 0.0))],
            [.. limits, .. BindingRequirements(problem, point, values)],
            warnings
        );
    }

    // The limits that pass a test of how far inside them the point is, and of their value.
    private static IEnumerable<string> LimitsWhere(Problem problem, double[] point, Func<double, double, bool> test)
    {
        foreach (var (decision, limits, value) in problem.Stated.Decisions.Zip(problem.Limits, point))
        {
            if (test(value - limits.Lower, limits.Lower))
                yield return $"{decision.Name} >= {decision.From.Name}";
            if (test(limits.Upper - value, limits.Upper))
                yield return $"{decision.Name} <= {decision.To.Name}";
        }
    }

    private static IEnumerable<string> BindingRequirements(Problem problem, double[] point, double[] values)
    {
        if (problem.Requirements.Length == 0)
            yield break;

        // Where a side is 0, only the slopes can say what is near.
        int[] all = [.. Enumerable.Range(0, point.Length)];
        var derivatives = new Derivatives(problem.Tape, point);
        derivatives.MoveTo(point, all);
        foreach (Requirement each in problem.Requirements)
        {
            double size = double.MaxNumber(Problem.Larger(each, values), derivatives.Reach(new(each.Greater, each.Lesser), all));
            if (double.IsFinite(size) && Math.Abs(values[each.Greater] - values[each.Lesser]) <= OnLimit * size)
                yield return each.Text;
        }
    }

    private static ModelWarning NotCertified(double bound) =>
        new(
            WarningCode.NotCertified,
            "This is the best policy found, but it is not proven best. "
                + (
                    double.IsFinite(bound)
                        ? "The search could not close the gap, and Bound says how much better a policy could be. Narrower limits help."
                        : "The search found no bound, as happens next to a division by 0. Move the limits away from such points."
                )
        );

    private static NoSolutionException NoPoint(Problem problem, bool isProven, int? undefined)
    {
        List<string> causes = [];
        if (problem.Requirements.Length > 0)
            causes.Add($"breaks a requirement ({string.Join("; ", problem.Requirements.Select(each => each.Text))})");
        if (undefined is { } line)
            causes.Add($"leaves a formula undefined (see line {line})");
        if (causes.Count == 0 || !isProven)
            causes.Add("overflows");

        string finding = isProven
            ? "No point is allowed: each one within the limits"
            : "No allowed point was found, though one may exist: each one tried";
        return new($"{finding} {string.Join(" or ", causes)}. Change the limits, the requirements or the parameters.");
    }

    private readonly record struct Outcome(Problem Problem, Incumbent Best, double Bound, NoSolutionException? Refusal);
}
