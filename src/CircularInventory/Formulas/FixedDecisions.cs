using System.Globalization;
using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Fixes some decisions of a model, so that a search chooses only the rest.</summary>
internal static class FixedDecisions
{
    /// <summary>A decision as something to vary. It has a value only while its two limits are equal.</summary>
    public static Parameter<FormulaModel> AsParameter(Decision decision)
    {
        return new(decision.Name, "", Units.None, ValueIn, Set);

        double? ValueIn(FormulaModel model) =>
            model.GetDecisions().Single(each => each.Name == decision.Name) is var (_, from, to, _) && from == to ? from : null;

        FormulaModel Set(FormulaModel model, double value)
        {
            var (name, from, to) = (decision.Name, decision.From.Name, decision.To.Name);
            if (!double.IsFinite(value) || value < Plain(from) || value > Plain(to) || (decision.IsWhole && !double.IsInteger(value)))
            {
                string allowed = $"{(decision.IsWhole ? "a whole number " : "")}from {from} to {to}";
                throw new InvalidModelException(name, $"{name} is {Text.Exact(value)}, but must be {allowed}.");
            }

            // A limit that is a formula becomes a requirement, as another parameter may yet change it.
            string lower = Plain(from) is null ? $"\nrequire {name} >= {from}" : "";
            string upper = Plain(to) is null ? $"\nrequire {name} <= {to}" : "";
            return Fix(model, new() { [name] = value }, lower + upper);
        }
    }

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
        var kept = decisions.Where((_, i) => !defined.Contains(i)).ToDictionary(decision => decision.Name, each => policy[each.Name]);
        Problem rest = Fix(model, kept, furtherLines: "").ToProblem();
        return At(FormulaSolver.Solve(rest.With(EquationsOf(rest)), Budget.Default, CancellationToken.None));

        FormulaResult At(FormulaResult values) => model.Evaluate(decisions.Select(decision => (decision.Name, values[decision.Name])));
    }

    private static double? Plain(string limit) =>
        double.TryParse(limit, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    // A fixed decision stays a decision, with equal limits. As a parameter it would be worked into the formulas' constants, where terms
    // that cancel lose the digits that the search keeps. No line's number changes.
    private static FormulaModel Fix(FormulaModel model, Dictionary<string, double> values, string furtherLines)
    {
        string[] lines = model.ToString().Split('\n');
        foreach (Decision decision in model.Stated.Decisions.Where(each => values.ContainsKey(each.Name)))
        {
            var (name, value) = (decision.Name, Text.Exact(values[decision.Name]));
            string whole = decision.IsWhole ? "whole " : "";
            lines.AsSpan((decision.Line - 1)..decision.LastLine).Fill("");
            lines[decision.Line - 1] = $"choose {whole}{name} from {value} to {value} # {model.Labels.GetValueOrDefault(name)}";
        }

        return FormulaModel.Parse(string.Join('\n', lines) + furtherLines) with { Search = model.Search };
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
