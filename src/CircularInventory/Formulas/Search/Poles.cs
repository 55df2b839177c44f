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
    private const double Beside = 1000 * Problem.Tolerance;

    // Rungs far apart show a logarithm, whose gains are equal. Close ones show a pole within the tolerance of a requirement.
    private static readonly (double Spacing, double LeastGrowth)[] Ladders = [(256, 0.95), (4, 1.5)];

    public static NoSolutionException Unbounded(Problem problem, double[] point) =>
        new(
            $"{problem.Stated.Objective.Name} {(problem.Stated.Minimizes ? "falls" : "grows")} without bound near "
                + $"{problem.Describe(point)}. Keep the decisions away from there, with a limit or a requirement."
        );

    /// <summary>Whether some divisor is all but 0 at a point, as R − D is where D ≤ R binds.</summary>
    public static bool IsBeside(double[] point, Problem problem)
    {
        Interval[] around = Array.ConvertAll(point, x => new Interval(x - Beside * Math.Abs(x), x + Beside * Math.Abs(x)));
        var ranges = new Interval[problem.Tape.Count];
        problem.Tape.Run(around, ranges);
        foreach (var (operation, left, right, _) in problem.Tape.Steps)
        {
            if (operation == Operation.Divide && ranges[right].Contains(0))
                return true;
            if (operation == Operation.Power && ranges[right].Upper < 0 && ranges[left].Contains(0))
                return true;
        }

        return false;
    }

    /// <summary>Looks for a pole by moving one decision at a time from the best point, and throws if there is one.</summary>
    public static void ThrowIfInLine(Problem problem, Incumbent best)
    {
        var relaxation = new Relaxation(problem);
        for (int side = 0; best.Exists && side < best.Point.Length; side++)
        {
            Box line = Box.Around(best.Point);
            line[side] = problem.Limits[side];
            var open = new Queue<Box>([line]);
            for (int pieces = 0; pieces < MostPieces && open.TryDequeue(out Box piece); pieces++)
            {
                if (relaxation.Bound(piece) < double.PositiveInfinity)
                    continue;
                if (!Box.CanCut(piece[side]))
                {
                    ThrowIfAt(piece, problem, best);
                    continue;
                }

                var (below, above) = piece.Cut(side, Box.CutAtPole(piece[side]));
                open.Enqueue(below);
                open.Enqueue(above);
            }
        }
    }

    /// <summary>Throws if allowed points gain more and more as they near a box that is too small to cut.</summary>
    public static void ThrowIfAt(in Box box, Problem problem, Incumbent best)
    {
        double[] centre = new double[problem.Limits.Length];
        for (int i = 0; i < centre.Length; i++)
            centre[i] = box[i].Contains(0) ? 0 : box[i].Middle;

        for (int side = 0; side < centre.Length; side++)
        {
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
