using System.Globalization;
using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Fixes some decisions of a model, so that a search chooses only the rest.</summary>
internal static class FixedDecisions
{
    /// <summary>A decision as something to vary. It has no value until it is fixed, and is a plain parameter from then on.</summary>
    public static Parameter<FormulaModel> AsParameter(Decision decision) =>
        new(
            decision.Name,
            "",
            Units.None,
            model => model.Chooses(decision.Name) ? null : model.ValueOf(decision.Name),
            (model, value) =>
            {
                // A limit that is a formula is left to its requirement, as another parameter may yet change it.
                bool isOutside = value < Plain(decision.From.Name) || value > Plain(decision.To.Name);
                if (isOutside || (decision.IsWhole && !double.IsInteger(value)))
                {
                    string allowed = $"{(decision.IsWhole ? "a whole number " : "")}from {decision.From.Name} to {decision.To.Name}";
                    throw new InvalidModelException(decision.Name, $"{decision.Name} is {Text.Exact(value)}, but must be {allowed}.");
                }

                return (model.Chooses(decision.Name) ? Fix(model, [decision]) : model).With(decision.Name, value);
            }
        );

    /// <summary>
    /// Prices a policy of one model in another with the same decisions. An equation says how one decision follows from the others, as
    /// in Q = D·T, so where the policy breaks one, that decision is worked out anew.
    /// </summary>
    public static FormulaResult Keep(FormulaModel model, FormulaResult policy)
    {
        Decision[] decisions = model.Stated.Decisions;
        Problem problem = model.ToProblem();
        double[] point = [.. decisions.Select(decision => policy[decision.Name])];
        if (problem.With(EquationsOf(problem)) is var tied && (tied.Requirements is [] || tied.Allows(point, new double[tied.Tape.Count])))
            return At(policy);

        HashSet<int> defined = DefinedDecisions(tied, point);
        Decision[] kept = [.. decisions.Where((_, i) => !defined.Contains(i))];
        Problem rest = kept.Aggregate(Fix(model, kept), (each, decision) => each.With(decision.Name, policy[decision.Name])).ToProblem();
        return At(FormulaSolver.Solve(rest.With(EquationsOf(rest)), Budget.Default, CancellationToken.None));

        FormulaResult At(FormulaResult values) => model.Evaluate(decisions.Select(decision => (decision.Name, values[decision.Name])));
    }

    private static double? Plain(string limit) =>
        double.TryParse(limit, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static bool Chooses(this FormulaModel model, string name) => model.Stated.Decisions.Any(decision => decision.Name == name);

    // Each decision becomes a parameter on its own line, and its limits become requirements below the last, so no line's number changes.
    private static FormulaModel Fix(FormulaModel model, Decision[] decisions)
    {
        List<string> lines = [.. model.ToString().Split('\n')];
        foreach (var (name, firstLine, lastLine, from, to, _) in decisions)
        {
            for (int line = firstLine; line <= lastLine; line++)
                lines[line - 1] = line == firstLine ? $"{name} = 0 # {model.Labels.GetValueOrDefault(name)}" : "";
            lines.AddRange($"require {name} >= {from.Name}", $"require {name} <= {to.Name}");
        }

        return FormulaModel.Parse(string.Join('\n', lines));
    }

    private static Requirement[] EquationsOf(Problem problem) =>
        Array.FindAll(problem.Requirements, each => each.HasOppositeIn(problem.Requirements));

    // Each equation gets a decision of its own, by Kuhn's (1955) augmenting paths.
    private static HashSet<int> DefinedDecisions(Problem problem, double[] point)
    {
        int[][] candidates = [.. problem.Requirements.DistinctBy(each => each.Text).Select(each => Candidates(problem, each, point))];
        Dictionary<int, int> equationOf = [];
        for (int equation = 0; equation < candidates.Length; equation++)
            Assign(equation, []);
        return [.. equationOf.Keys];

        bool Assign(int equation, HashSet<int> tried)
        {
            foreach (int decision in candidates[equation].OrderBy(equationOf.ContainsKey).Where(tried.Add))
            {
                if (equationOf.TryGetValue(decision, out int other) && !Assign(other, tried))
                    continue;
                equationOf[decision] = equation;
                return true;
            }

            return false;
        }
    }

    // The decisions in an equation: first one that stands alone on a side, then those that need not be whole, the last chosen first.
    private static int[] Candidates(Problem problem, Requirement equation, double[] point)
    {
        string[] sides = equation.Text.Split('=', StringSplitOptions.TrimEntries);
        return
        [
            .. from i in Enumerable.Range(0, point.Length)
            let name = problem.Stated.Decisions[i].Name
            where Spread(i) > Spread(-1)
            orderby name != sides[0], name != sides[^1], problem.IsWhole(i), i descending
            select i,
        ];

        // How far the two sides can move when one decision does. With none, that is their rounding.
        double Spread(int moving)
        {
            Interval[] ranges = problem.Ranges([.. point.Select((value, i) => i == moving ? problem.Limits[i].Hull(value) : value)]);
            return ranges[equation.Lesser].Width + ranges[equation.Greater].Width;
        }
    }
}
