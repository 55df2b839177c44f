using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Tries to show that every formula is defined at every point within the limits that meets the requirements.</summary>
internal sealed class UndefinedPoints
{
    // A point this near a limit is on it, as a share of the limit, or of 1 for a limit of 0.
    private const double OnLimit = 1e-9;

    private const int MostBoxes = 1024;

    private readonly Problem problem;
    private readonly double margin;
    private readonly Budget budget;
    private readonly Dictionary<Subproblem, (BoxEnclosure Enclosure, bool[] IsPositive)> enclosures = [];

    private UndefinedPoints(Problem problem, double margin, Budget budget) =>
        (this.problem, this.margin, this.budget) = (problem, margin, budget);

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
        double least = best.Reached - Incumbent.WidestGap * Math.Abs(best.Reached) - best.Gap;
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
                Operation.Exp or Operation.NormalCdf or Operation.NormalPdf or Operation.NormalLoss => true,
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
            var (enclosure, isPositive) = EnclosureOf(part, all);
            bool hasPoints = enclosure.Run(box);
            if (hasPoints && Array.Exists(part.Problem.Requirements, each => each.FailsOn(enclosure.Ranges)))
                continue;

            Tape tape = part.Problem.Tape;
            int? line = enclosure.Doubtful.Where(step => !IsSafe(tape.Steps[step], isPositive)).Select(tape.LineOf).Cast<int?>().Min();
            if (!hasPoints && enclosure.IsOutsideKnownRanges)
                continue;
            if (!hasPoints || (boxes >= MostBoxes && line is not null))
                return line ?? tape.LineOf(enclosure.Doubtful[^1]);
            if (boxes >= MostBoxes)
                continue;

            bool hasBranches = tape.Where(step => step.Operation == Operation.If).Any(tape.IsRequired);
            if ((hasBranches || line is not null) && part.Split(jump => enclosure.Ranges[jump], budget) is [_, ..] sides)
            {
                Array.ForEach(sides, side => open.Push((box, side)));
            }
            else if (line is not null)
            {
                int side = SideToCut(box, enclosure.Conditions.OnDecisions(enclosure.Doubt));
                if (side < 0)
                    return line;

                var (below, above) = branching.Cut(box, side, hasPole: false);
                open.Push((above, part));
                open.Push((below, part));
            }
        }

        return null;
    }

    private static bool IsSafe(Step step, bool[] isPositive) =>
        step.HasOperands && isPositive[step.Operation == Operation.Divide ? step.Right : step.Left];

    // A whole decision's limit is left out by a whole step.
    private Interval Drawn(Interval limits, int decision)
    {
        if (!problem.IsWhole(decision))
            return Inside(limits, margin);
        return margin > 0 && limits.Lower == 0 && limits.Upper > 0 ? limits with { Lower = 1 } : limits;
    }

    private (BoxEnclosure, bool[]) EnclosureOf(Subproblem part, Box all)
    {
        if (!enclosures.TryGetValue(part, out var found))
        {
            Tape tape = part.Problem.Tape;
            var ranges = new Interval[tape.Count];
            tape.Run(all, ranges);
            Interval[]? known = KnownRanges.Of(Equations.WithoutTolerance(part.Problem))?.Select(each => Inside(each, margin)).ToArray();
            enclosures[part] = found = (new(part.Problem, known), Positive(tape, ranges));
        }

        return found;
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
