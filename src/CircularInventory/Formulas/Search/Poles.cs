using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Tells an objective that grows without bound, as 1/x does, from one whose enclosure merely fails, as for x/x.</summary>
internal static class Poles
{
    private const int Rungs = 4;
    private const int MostPieces = 1000;

    // The nearest rung, in widths of the box, so that it is clear of the pole and of a jump that stands on it.
    private const double Nearest = 256;

    // Rungs far apart show a logarithm, whose gains are equal. Close ones show a pole within the tolerance of a requirement.
    private static readonly (double Spacing, double LeastGrowth)[] Ladders = [(256, 0.95), (4, 1.5)];

    public static NoSolutionException Unbounded(Problem problem, double[] point) =>
        new(
            $"{problem.Stated.Objective.Name} {(problem.Stated.Minimizes ? "falls" : "grows")} without bound near "
                + $"{problem.Describe(point)}. Keep the decisions away from there, with a limit or a requirement."
        );

    /// <summary>The steps that are divided by, or raised to a negative power, and whose range holds 0.</summary>
    /// <remarks>Only where the quotient itself is required is a divisor of 0 ruled out, so those within a branch are left out.</remarks>
    public static IEnumerable<int> Divisors(Tape tape, Interval[] ranges, bool withBranches = false)
    {
        IEnumerable<int> quotients = tape.Where(step => step.Operation == Operation.Divide);
        IEnumerable<int> powers = tape.Where(step => step.Operation == Operation.Power && ranges[step.Right].Upper < 0);
        return quotients.Concat(powers)
            .Where(i => withBranches || tape.IsRequired(i))
            .Select(i => tape.Steps[i].Operation == Operation.Divide ? tape.Steps[i].Right : tape.Steps[i].Left)
            .Distinct()
            .Where(i => ranges[i].Contains(0));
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

        Problem? unrounded = null;
        foreach (int side in problem.Continuous)
        {
            budget.SpendOnBoxes(problem, 1);
            double nearest = Nearest * Box.Grain(box[side]);
            foreach (var (spacing, leastGrowth) in Ladders)
            {
                if (Climbs(Ladder(side, nearest, spacing), leastGrowth) || Climbs(Ladder(side, -nearest, spacing), leastGrowth))
                    throw Unbounded(problem, centre);
            }
        }

        double[][] Ladder(int side, double nearest, double spacing) =>
            [
                .. from rung in Enumerable.Range(0, Rungs).Reverse()
                select centre.Select((x, i) => i == side ? x + nearest * Math.Pow(spacing, rung) : x).ToArray(),
            ];

        // The steps of a floor or a ceil make the gains uneven, so these are also measured without them. The last rung
        // is offered, to show where the pole is.
        bool Climbs(double[][] rungs, double leastGrowth)
        {
            double[] values = new double[problem.Tape.Count];
            return Array.TrueForAll(rungs, IsAllowed)
                && Gains(rungs, best.Enclose, 0)
                && (Gains(rungs, best.Enclose, leastGrowth) || Gains(rungs, Unrounded, leastGrowth))
                && best.Offer(rungs[^1]);

            bool IsAllowed(double[] point) =>
                point.Index().All(each => problem.Limits[each.Index].Contains(each.Item)) && problem.Allows(point, values);
        }

        Interval Unrounded(ReadOnlySpan<double> point) => new PointEnclosure(unrounded ??= WithoutRounding(problem)).MoveTo(point);
    }

    // Whether the objective surely rises from rung to rung, each time by at least some multiple of the gain before.
    private static bool Gains(double[][] rungs, Func<ReadOnlySpan<double>, Interval> objective, double leastGrowth)
    {
        Interval before = objective(rungs[0]);
        double gain = 0;
        foreach (double[] rung in rungs[1..])
        {
            Interval here = objective(rung);
            if (!(here.Lower > before.Upper && here.Middle - before.Middle >= leastGrowth * gain))
                return false;
            (gain, before) = (here.Middle - before.Middle, here);
        }

        return true;
    }

    private static Problem WithoutRounding(Problem problem)
    {
        var tape = new Tape();
        int[] moves = new int[problem.Tape.Count];
        for (int i = 0; i < moves.Length; i++)
        {
            Step step = problem.Tape.Steps[i];
            moves[i] = step.Operation is Operation.Floor or Operation.Ceil ? moves[step.Left] : tape.Copy(step, moves);
        }

        return problem.On(tape, moves);
    }
}
