namespace CircularInventory.Formulas;

/// <summary>Deals with a best point that lies beside a jump.</summary>
internal static class Jumps
{
    // How far from a jump Newton's method may leave a point, and how far to look for a slope towards it, in units of the decision.
    private const double BesideJump = 1e-9;
    private const double AwayFromJump = 1e-6;

    // Doubles crowd towards 0, so the last one before a jump there is not worth finding.
    private const int MostBisections = 64;

    /// <summary>Bisects for the last double on the best point's side, and offers it with some loss.</summary>
    public static void MoveOnto(Problem smooth, Incumbent best, double loss)
    {
        Problem sides = smooth.With(smooth.Requirements.Where(each => each.IsJump));
        double[] values = new double[smooth.Tape.Count];
        foreach (var (i, unit) in Directions(smooth, best.Point))
        {
            double[] point = Moved(smooth, best.Point, i, BesideJump * unit);
            var (inside, outside) = (best.Point[i], point[i]);
            if (sides.Allows(point, values))
                continue;

            for (int count = 0; count < MostBisections; count++)
            {
                point[i] = inside + (outside - inside) / 2;
                (inside, outside) = sides.Allows(point, values) ? (point[i], outside) : (inside, point[i]);
            }

            best.Offer(With(best.Point, i, inside), loss);
        }
    }

    /// <summary>The jump that the best point gains by nearing, but may not reach, with the decision that leads to it. Or null.</summary>
    public static (int Line, int Decision)? Approached(Problem problem, Incumbent best)
    {
        if (!problem.HasJumps)
            return null;

        Problem smooth = Cases.Around(problem, best.Point);
        Requirement[] open = [.. smooth.Requirements.Where(each => each.IsOpen)];
        double[] values = new double[smooth.Tape.Count];
        foreach (var (i, towards) in Directions(problem, best.Point))
        {
            double[] across = Moved(problem, best.Point, i, BesideJump * towards);
            int undefined = smooth.Tape.Run(across, values);
            int jump = Array.FindIndex(open, IsBroken);
            if (jump < 0)
                continue;

            // The objective rises to the jump, where it falls or is not allowed.
            double back = ValueAt(problem, Moved(problem, best.Point, i, -AwayFromJump * towards));
            if (!(back >= best.Value) && !(ValueAt(problem, across) >= best.Value - Incumbent.WidestGap * Math.Abs(best.Value)))
                return (open[jump].JumpLine, i);

            bool IsBroken(Requirement each) => (undefined < 0 || Math.Max(each.Lesser, each.Greater) < undefined) && !each.IsMet(values);
        }

        return null;
    }

    private static double ValueAt(Problem problem, double[] point)
    {
        double[] values = new double[problem.Tape.Count];
        return problem.Allows(point, values) ? values[problem.Goal] : double.NaN;
    }

    // Each continuous decision, with its unit upwards and downwards.
    private static List<(int Decision, double Unit)> Directions(Problem problem, double[] point) =>
        [
            .. from i in problem.Continuous
            from sign in (int[])[-1, 1]
            select (i, sign * ActiveSetNewton.Unit(point[i], problem.Limits[i])),
        ];

    private static double[] Moved(Problem problem, double[] point, int decision, double step) =>
        With(point, decision, Math.Clamp(point[decision] + step, problem.Limits[decision].Lower, problem.Limits[decision].Upper));

    private static double[] With(double[] point, int decision, double value) => [.. point.Select((x, i) => i == decision ? value : x)];
}
