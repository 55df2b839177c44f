using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Tells an objective that grows without bound, as 1/x does, from one whose enclosure merely fails, as for x/x.</summary>
internal static class Poles
{
    private const int Rungs = 4;
    private const int MostPieces = 1000;

    // The nearest rung, in widths of the box, so that it matters little where in the box the pole lies.
    private const double Nearest = 32;

    // A point this near a pole, relatively, may have crossed it within the tolerance of a requirement.
    private const double Beside = 1000 * Requirement.UsualTolerance;

    // Rungs far apart show a logarithm, whose gains are equal. Close ones show a pole within the tolerance of a requirement.
    private static readonly (double Spacing, double LeastGrowth)[] Ladders = [(256, 0.95), (4, 1.5)];

    public static NoSolutionException Unbounded(Problem problem, double[] point) =>
        new(
            $"{problem.Stated.Objective.Name} {(problem.Stated.Minimizes ? "falls" : "grows")} without bound near "
                + $"{problem.Describe(point)}. Keep the decisions away from there, with a limit or a requirement."
        );

    /// <summary>The steps that are divided by, or raised to a negative power.</summary>
    public static IEnumerable<int> Divisors(Tape tape, Interval[] ranges)
    {
        IEnumerable<int> quotients = tape.Where(step => step.Operation == Operation.Divide);
        IEnumerable<int> powers = tape.Where(step => step.Operation == Operation.Power && ranges[step.Right].Upper < 0);
        return quotients.Select(i => tape.Steps[i].Right).Concat(powers.Select(i => tape.Steps[i].Left));
    }

    /// <summary>The points that the tolerance of a requirement cannot tell from one.</summary>
    public static Interval[] Neighbourhood(double[] point, Problem problem) =>
        [.. point.Select((x, i) => problem.IsWhole(i) ? x : Interval.Around(x, Beside))];

    /// <summary>Whether some divisor is all but 0 at a point, as R − D is where D ≤ R binds.</summary>
    public static bool IsBeside(double[] point, Problem problem)
    {
        Problem smooth = Cases.Around(problem, point);
        var ranges = new Interval[smooth.Tape.Count];
        smooth.Tape.Run(Neighbourhood(point, problem), ranges);
        return Divisors(smooth.Tape, ranges).Any(step => smooth.Tape.IsRequired(step) && ranges[step].Contains(0));
    }

    /// <summary>Looks for a pole by moving one decision at a time from the best point, and throws if there is one.</summary>
    public static void ThrowIfInLine(Subproblem whole, Incumbent best, Budget budget)
    {
        Problem problem = whole.Problem;
        foreach (int side in best.Exists ? problem.Continuous : [])
        {
            Box line = Box.Around(best.Point);
            line[side] = problem.Limits[side];
            var open = new Queue<Box>([line]);
            for (int pieces = 0; pieces < MostPieces && open.TryDequeue(out Box piece); pieces++)
            {
                budget.CancellationToken.ThrowIfCancellationRequested();
                if (whole.Relaxation.Bound(piece) < double.PositiveInfinity)
                    continue;
                if (!Box.CanCut(piece[side]))
                {
                    ThrowIfAt(piece, problem, best, budget);
                    continue;
                }

                double at = Box.CutAtPole(piece[side]);
                var (below, above) = piece.Cut(side, at, at);
                open.Enqueue(below);
                open.Enqueue(above);
            }
        }
    }

    /// <summary>Throws if allowed points gain more and more as they near a box that is too small to cut.</summary>
    public static void ThrowIfAt(in Box box, Problem problem, Incumbent best, Budget budget)
    {
        double[] centre = new double[problem.Limits.Length];
        for (int i = 0; i < centre.Length; i++)
        {
            double middle = problem.IsWhole(i) ? box[i].Lower : box[i].Middle;
            centre[i] = box[i].Contains(0) ? 0 : middle;
        }

        foreach (int side in problem.Continuous)
        {
            budget.SpendOnBoxes(problem, 1);
            double step = Nearest * Box.Grain(box[side]);
            foreach (var ladder in Ladders)
            {
                if (Climbs(side, step, ladder) || Climbs(side, -step, ladder))
                    throw Unbounded(problem, centre);
            }
        }

        bool Climbs(int side, double step, (double Spacing, double LeastGrowth) ladder)
        {
            double[] point = [.. centre];
            double[] values = new double[problem.Tape.Count];
            Interval before = Interval.Empty;
            double gain = 0;
            for (int rung = Rungs - 1; rung >= 0; rung--)
            {
                point[side] = centre[side] + step * Math.Pow(ladder.Spacing, rung);
                if (!problem.Limits[side].Contains(point[side]) || !problem.Allows(point, values))
                    return false;

                Interval here = best.Enclose(point);
                if (!before.IsEmpty && !(here.Lower > before.Upper && here.Middle - before.Middle >= ladder.LeastGrowth * gain))
                    return false;
                gain = before.IsEmpty ? 0 : here.Middle - before.Middle;
                before = here;
            }

            return true;
        }
    }
}
