using CircularInventory.Expressions;
using CircularInventory.Numerics;

namespace CircularInventory.Formulas;

/// <summary>Searches a model or prices one point of it, and words the result.</summary>
internal static class FormulaSolver
{
    // A point this near a limit, relatively, is on it.
    private const double OnLimit = 1e-9;

    public static FormulaResult Solve(Problem problem, double steps, CancellationToken cancellationToken) =>
        Solve(problem, steps, Tolerances.Proof, cancellationToken);

    public static FormulaResult Solve(Problem problem, double steps, double gap, CancellationToken cancellationToken)
    {
        var budget = new Budget(steps, cancellationToken);
        SearchOutcome outcome = GlobalSearch.Run(problem, gap, budget);
        if (outcome.Refusal is not null)
            throw outcome.Refusal;
        if (!outcome.Best.Exists)
        {
            double[] middle = [.. problem.Limits.Select((limits, i) => problem.IsWhole(i) ? Math.Round(limits.Middle) : limits.Middle)];
            throw NoIntegral(problem, middle, "No allowed point was found. ")
                ?? NoPoint(problem, double.IsNegativeInfinity(outcome.Bound), UndefinedPoints.FindLine(problem.With([]), budget));
        }

        if (!outcome.IsCertified)
            ProofAdvice.ThrowIfNoise(outcome);

        ValueList<ModelWarning> warnings = CommonWarnings.None;
        if (UndefinedLine(outcome, budget) is { } line)
        {
            string message = $"The formula on line {line} may be undefined at some points within the limits. Such points are not allowed.";
            warnings = warnings.And(new(WarningCode.UndefinedPoints, message));
        }

        if (Jumps.Approached(outcome.Problem, outcome.Best) is var (jumpLine, decision))
        {
            double edge = Polish.Tidy(outcome.Best.Point[decision], problem.Limits[decision]);
            string where = $"{problem.Stated.Decisions[decision].Name} = {Text.Readable(edge)}";
            string message =
                $"The best value is only approached: the formula on line {jumpLine} jumps at {where}, and the jump itself is on the "
                + "worse side. This is the nearest allowed point.";
            warnings = warnings.And(new(WarningCode.BestOnlyApproached, message));
        }

        if (!outcome.IsCertified)
            warnings = warnings.And(ProofAdvice.For(outcome));
        return Describe(problem, outcome.Best.Point, outcome, warnings, budget);
    }

    public static FormulaResult Evaluate(Problem problem, double[] point)
    {
        double[] values = new double[problem.Tape.Count];
        if (problem.Tape.Run(point, values) is >= 0 and int step)
        {
            throw NoIntegral(problem, point)
                ?? new($"The formula on line {problem.Tape.LineOf(step)} is undefined at {problem.Describe(point)}.");
        }

        if (!double.IsFinite(values[problem.Goal]))
            throw new NoSolutionException($"{problem.Stated.Objective.Name} is too large for a number at {problem.Describe(point)}.");

        IEnumerable<Decision> fractions = problem.Stated.Decisions.Where((each, i) => each.IsWhole && !double.IsInteger(point[i]));

        // No allowance carries a point across a jump or a pole.
        double allowance = new Slivers(problem).Contain(point, values) ? 0 : Requirement.UsualTolerance;
        string[] broken =
        [
            .. LimitsWhere(problem, point, (inside, limit) => inside < -allowance * Math.Abs(limit)),
            .. fractions.Select(each => $"whole {each.Name}"),
            .. from each in problem.Requirements
            where !(each with { Tolerance = Math.Min(each.Tolerance, allowance) }).IsMet(values)
            select each.Text,
        ];
        var warning = new ModelWarning(WarningCode.OutsideLimits, $"This policy breaks the model's limits: {string.Join("; ", broken)}.");
        return Describe(problem, point, null, CommonWarnings.None.AndIf(broken.Length > 0, warning), new(Budget.Default, default));
    }

    // Undefined points on a limit are plainly no better if the objective has a bound beside them, and the best point is elsewhere.
    private static int? UndefinedLine(SearchOutcome outcome, Budget budget) =>
        double.IsFinite(outcome.Bound)
            ? UndefinedPoints.FindLineInside(outcome.Problem, budget) ?? UndefinedPoints.FindLineBeside(outcome.Problem, outcome.Best)
            : UndefinedPoints.FindLine(outcome.Problem, budget);

    private static FormulaResult Describe(
        Problem problem,
        double[] point,
        SearchOutcome? outcome,
        ValueList<ModelWarning> warnings,
        Budget budget
    )
    {
        ModelText text = problem.Stated;
        Func<NamedFormula, double> valueOf = Figures(problem, point, budget);
        double objective = valueOf(text.Objective);
        double sign = text.Minimizes ? -1 : 1;
        IEnumerable<string> limits = LimitsWhere(problem, point, (inside, limit) => Math.Abs(inside) <= OnLimit * Math.Abs(limit));
        return new(
            objective + 0.0,
            sign * Math.Max(outcome?.Bound ?? double.PositiveInfinity, sign * objective) + 0.0,
            outcome is { IsCertified: true },
            [.. text.Names.Select(named => KeyValuePair.Create(named.Name, valueOf(named) + 0.0))],
            [.. limits, .. BindingRequirements(problem, point, budget).Distinct()],
            warnings
        );
    }

    // The value of each name. One that cancels to noise as typed is taken from its second form.
    private static Func<NamedFormula, double> Figures(Problem problem, double[] point, Budget budget)
    {
        var enclosure = new PointEnclosure(problem);
        enclosure.MoveTo(point);
        int[] names = [.. problem.Stated.Names.Select(problem.StepOf)];
        if (names.Any(enclosure.IsBlurred))
        {
            problem = Reformulation.Of(problem.Holding(point), names, budget.CancellationToken).Problem;
            enclosure = new(problem);
            enclosure.MoveTo(point);
        }

        return named => enclosure.ValueOf(problem.StepOf(named));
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

    private static IEnumerable<string> BindingRequirements(Problem problem, double[] point, Budget budget)
    {
        if (problem.Requirements.Length == 0)
            yield break;

        // Where a side is 0, only the slopes can say what is near.
        int[] all = [.. Enumerable.Range(0, point.Length)];
        double[] values = new double[problem.Tape.Count];
        problem.Tape.Run(point, values);
        var derivatives = new Derivatives(problem, point, budget);
        derivatives.MoveTo(point, all);
        foreach (Requirement each in problem.Requirements)
        {
            double size = double.MaxNumber(each.Size(values), derivatives.Reach(new(each.Greater, each.Lesser), all));
            if (double.IsFinite(size) && Math.Abs(values[each.Greater] - values[each.Lesser]) <= OnLimit * size)
                yield return each.Text;
        }
    }

    // The error for a point at which an integral has no value, or null for any other.
    private static NoSolutionException? NoIntegral(Problem problem, double[] point, string opening = "")
    {
        Tape tape = problem.Tape;
        double[] values = new double[tape.Count];
        int cause = tape.Run(point, values) is >= 0 and int step ? tape.CauseOf(step, values) : -1;
        if (cause < 0 || tape.Steps[cause].Integral is null)
            return null;
        return new(
            $"{opening}The integral on line {tape.LineOf(cause)} has no value at {problem.Describe(point)}: it diverges, or its formula is "
                + "undefined or varies too fast between its limits."
        );
    }

    private static NoSolutionException NoPoint(Problem problem, bool isProven, int? undefined)
    {
        List<string> causes = [];
        if (problem.Requirements.Length > 0)
            causes.Add($"breaks a requirement ({string.Join("; ", problem.Requirements.Select(each => each.Text).Distinct())})");
        if (undefined is { } line)
            causes.Add($"leaves a formula undefined (see line {line})");
        if (causes.Count == 0 || !isProven)
            causes.Add("overflows");

        string finding = isProven
            ? "No point is allowed: each one within the limits"
            : "No allowed point was found, though one may exist: each one tried";
        return new($"{finding} {string.Join(" or ", causes)}. Change the limits, the requirements or the parameters.");
    }
}
