using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Tries to show that every formula is defined at every point within the limits that meets the requirements.</summary>
internal sealed class UndefinedPoints
{
    // A point this near a limit is on it, as a share of the limit, or of 1 for a limit of 0.
    private const double OnLimit = 1e-9;

    private const int MostBoxes = 1024;
    private const double ShareOfBudget = 0.1;

    private readonly Problem problem;
    private readonly double margin;
    private readonly Budget budget;
    private readonly Dictionary<Subproblem, (BoxEnclosure Enclosure, int[] Candidates)> prepared = [];

    private UndefinedPoints(Problem problem, double margin, Budget budget) =>
        (this.problem, this.margin, this.budget) = (problem, margin, budget.Share(ShareOfBudget));

    /// <summary>The line of a formula for which that fails, or null.</summary>
    public static int? FindLine(Problem problem, Budget budget) => new UndefinedPoints(problem, 0, budget).Find();

    /// <summary>The same, without the points on a limit or on the edge of a requirement.</summary>
    public static int? FindLineInside(Problem problem, Budget budget) => new UndefinedPoints(problem, OnLimit, budget).Find();

    /// <summary>The line that is undefined on a limit beside which the objective is about as good as the best, or null.</summary>
    public static int? FindLineBeside(Problem problem, Incumbent best)
    {
        double[] values = new double[problem.Tape.Count];
        double[] beside = [.. best.Point];
        double[] onLimits = [.. best.Point];
        double least = best.Reached - Incumbent.WidestGap * Math.Abs(best.Reached) - Math.Min(best.Gap, best.FineTarget + best.Rounding);
        foreach (int i in problem.Continuous)
        {
            Interval limits = problem.Limits[i];
            Interval inside = Inside(limits, OnLimit);
            foreach (var (limit, near) in (ReadOnlySpan<(double, double)>)[(limits.Lower, inside.Lower), (limits.Upper, inside.Upper)])
            {
                double before = beside[i];
                beside[i] = Math.Abs(best.Point[i] - limit) < Math.Abs(near - limit) ? best.Point[i] : near;
                if (!problem.Allows(beside, values) || best.Enclose(beside).Lower < least)
                {
                    beside[i] = before;
                    continue;
                }

                onLimits[i] = limit;
                if (problem.Tape.Run(onLimits, values) is >= 0 and int step)
                    return problem.Tape.LineOf(step);
            }
        }

        return null;
    }

    private static Interval Inside(Interval range, double margin)
    {
        var inside = new Interval(range.Lower + Step(range.Lower), range.Upper - Step(range.Upper));
        return inside.IsEmpty ? range : inside;

        double Step(double end) => double.IsFinite(end) ? margin * (end == 0 ? Math.Min(1, range.Width) : Math.Abs(end)) : 0;
    }

    // The steps that are positive on paper. Far out, an exponential underflows to 0 without making a quotient undefined.
    private static bool[] Positive(Tape tape, Interval[] ranges)
    {
        bool[] isPositive = new bool[tape.Count];
        for (int i = 0; i < tape.Count; i++)
        {
            var (operation, a, b, _) = tape.Steps[i];
            isPositive[i] = operation switch
            {
                _ when ranges[i].Lower > 0 => true,
                _ when tape.Steps[i].IsFunction && Function.Of(operation).IsPositive => true,
                Operation.Add or Operation.Multiply or Operation.Divide or Operation.Min => isPositive[a] && isPositive[b],
                Operation.Power or Operation.Square or Operation.Sqrt => isPositive[a],
                _ => false,
            };
        }

        return isPositive;
    }

    private int? Find()
    {
        Box all = Box.Of([.. problem.Limits.Select(Drawn)]);
        var branching = new Branching(problem, new(problem));
        var open = new Stack<(Box, Subproblem)>([(all, new(problem, reformulates: false, budget))]);
        for (int boxes = 1; open.TryPop(out var next); boxes++)
        {
            var (box, part) = next;
            budget.SpendOnBoxes(part.Problem, 1);
            Tape tape = part.Problem.Tape;
            var (enclosure, candidates) = Prepare(part, all);
            bool hasPoints = enclosure.Run(box);
            if (!hasPoints && !enclosure.IsOutsideKnownRanges)
                return tape.LineOf(enclosure.EmptyStep);
            if (!hasPoints || Array.Exists(part.Problem.Requirements, each => each.FailsOn(enclosure.Ranges)))
                continue;

            int doubtful = Array.FindIndex(candidates, step => MayBeUndefined(tape.Steps[step], enclosure.Ranges, step));
            if (doubtful < 0)
                continue;

            Subproblem[] sides = part.Split(jump => enclosure.Ranges[jump], budget);
            int side = SideToCut(box, enclosure.Conditions.OnDecisions(enclosure.Doubt));
            if (boxes >= MostBoxes || budget.IsSpent || (sides.Length == 0 && side < 0))
                return tape.LineOf(candidates[doubtful]);

            Array.ForEach(sides, each => open.Push((box, each)));
            if (sides.Length == 0)
            {
                var (below, above) = branching.Cut(box, side, hasPole: false);
                open.Push((above, part));
                open.Push((below, part));
            }
        }

        return null;
    }

    private static bool MayBeUndefined(Step step, Interval[] ranges, int index) =>
        ranges[index].IsEmpty || (step.HasOperands && !step.IsDefinedOn(ranges[step.Left], ranges[step.Right]));

    // A count from 0 is left without its 0.
    private Interval Drawn(Interval limits, int decision)
    {
        if (!problem.IsWhole(decision))
            return Inside(limits, margin);
        return margin > 0 && limits.Lower == 0 && limits.Upper > 0 ? limits with { Lower = 1 } : limits;
    }

    // An enclosure, and the steps that may be undefined for all that is known of signs.
    private (BoxEnclosure, int[]) Prepare(Subproblem part, Box all)
    {
        if (prepared.TryGetValue(part, out var found))
            return found;

        Tape tape = part.Problem.Tape;
        var ranges = new Interval[tape.Count];
        tape.Run(all, ranges);
        bool[] isPositive = Positive(tape, ranges);
        bool[] isLive = tape.Live();
        Interval[]? known = KnownRanges.Of(part.Problem, isExact: true)?.Select(each => Inside(each, margin)).ToArray();
        var enclosure = new BoxEnclosure(part.Problem, known) { StopsOutsideKnownRanges = true };
        return prepared[part] = (enclosure, [.. tape.Where(step => !IsSafe(step)).Where(step => isLive[step])]);

        bool IsSafe(Step step) =>
            step.HasOperands
            && isPositive[step.Operation == Operation.Divide ? step.Right : step.Left]
            && !(step.IsFunction && double.IsFinite(Function.Of(step.Operation).Domain.Upper));
    }

    private int SideToCut(Box box, PerUnknown doubt)
    {
        for (int i = 0; i < problem.Limits.Length; i++)
        {
            if (doubt[i] == 0)
                box[i] = default;
        }

        return box.Widest(problem.Limits);
    }
}
