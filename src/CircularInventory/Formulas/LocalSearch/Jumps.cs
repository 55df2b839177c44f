namespace CircularInventory.Formulas;

/// <summary>Deals with a best point that lies beside a jump.</summary>
internal static class Jumps
{
    // How far from a jump Newton's method may leave a point, and how far to look for a slope towards it, in units of the decision.
    private const double BesideJump = 1e-9;
    private const double AwayFromJump = 1e-6;

    // Enough to reach neighbouring doubles, but for those that crowd towards 0, where the last one is not worth finding.
    private const int MostBisections = 80;

    /// <summary>Draws together a value that passes a test and one that does not.</summary>
    public static (double Inside, double Outside) Bisect(double inside, double outside, Predicate<double> test)
    {
        for (int count = 0; count < MostBisections; count++)
        {
            double middle = inside + (outside - inside) / 2;
            if (middle == inside || middle == outside)
                break;
            (inside, outside) = test(middle) ? (middle, outside) : (inside, middle);
        }

        return (inside, outside);
    }

    /// <summary>Bisects for the last double on the open side of a jump, and offers it with some loss.</summary>
    public static void MoveOnto(Problem problem, Problem smooth, Incumbent best, double loss)
    {
        Problem sides = smooth.With(smooth.Requirements.Where(each => each.IsOpen));
        double[] own = SidesAt(best.Point);
        foreach (var (i, unit) in Directions(smooth, best.Point))
        {
            double[] point = Moved(smooth, best.Point, i, BesideJump * unit);
            if (sides.Allows(point, new double[smooth.Tape.Count]))
                continue;

            double last = Bisect(best.Point[i], point[i], x => SidesAt(With(point, i, x)).SequenceEqual(own)).Inside;
            best.Offer(With(best.Point, i, last), loss);
        }

        double[] SidesAt(double[] point)
        {
            double[] values = new double[problem.Tape.Count];
            return problem.Tape.Run(point, values) < 0 ? Array.ConvertAll(problem.Jumps, jump => values[jump]) : [];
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
