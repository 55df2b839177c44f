using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Cuts a box exactly at a jump that follows one decision alone, as a price break or a truckload does.</summary>
/// <remarks>The two parts end on neighbouring doubles, so neither holds the jump. That is far cheaper than a subproblem for each.</remarks>
internal sealed class JumpCuts
{
    private const int NoDecision = -1;
    private const int SeveralDecisions = -2;

    private readonly Problem problem;
    private readonly (int Jump, int Decision)[] jumps;
    private readonly double[] values;
    private readonly Dictionary<(int Jump, double ValueBelow), double> edges = [];

    public JumpCuts(Problem problem)
    {
        Tape tape = problem.Tape;
        int[] decisions = new int[tape.Count];
        for (int i = 0; i < decisions.Length; i++)
            decisions[i] = DecisionOf(tape.Steps[i], decisions);

        jumps = [.. from jump in problem.Jumps where tape.IsRequired(jump) && decisions[jump] >= 0 select (jump, decisions[jump])];
        (this.problem, values) = (problem, new double[tape.Count]);
    }

    /// <summary>The parts of a box on either side of the first such jump that has two values on it, or null.</summary>
    public (Box Below, Box Above)? Cut(in Box box, Func<int, Interval> rangeOf, Budget budget)
    {
        foreach (var (jump, decision) in jumps)
        {
            if (rangeOf(jump).Width == 1 && LastBefore(jump, decision, box, budget) is { } edge)
                return box.Cut(decision, edge, Math.BitIncrement(edge));
        }

        return null;
    }

    private static int DecisionOf(Step step, int[] decisions)
    {
        if (!step.HasOperands)
            return step.Operation == Operation.Variable ? step.Left : NoDecision;

        var (a, b) = (decisions[step.Left], decisions[step.Right]);
        if (step.Operation == Operation.If || (a != b && a != NoDecision && b != NoDecision))
            return SeveralDecisions;
        return a == NoDecision ? b : a;
    }

    // The last double of a side at which a jump has the value that it starts with, or null if it ends with that too.
    private double? LastBefore(int jump, int decision, Box box, Budget budget)
    {
        double[] point = [.. problem.Limits.Select((_, i) => box[i].Middle)];
        var (below, above) = box[decision];
        double first = ValueAt(below);
        if (!(Math.Abs(ValueAt(above) - first) > 0))
            return null;
        if (edges.TryGetValue((jump, first), out double known) && known >= below && known < above)
            return known;

        (below, above) = Jumps.Bisect(below, above, x => ValueAt(x) == first);
        return Math.BitIncrement(below) == above ? edges[(jump, first)] = below : null;

        double ValueAt(double x)
        {
            budget.SpendOnPoints(problem, 1);
            point[decision] = x;
            return problem.Tape.Run(point, values) < 0 ? values[jump] : double.NaN;
        }
    }
}
