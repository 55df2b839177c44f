using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>The points that the requirements cannot tell from a given one, for their tolerance or for rounding.</summary>
/// <remarks>A decision's own size does not say how far that is: x + y ≤ 1e6 cannot tell x = 0 from x = 1e-7 where y is 1e6.</remarks>
internal static class Neighbourhood
{
    // Whatever the requirements, a decision is in doubt by this many tolerances of its own size.
    private const double OwnDoubt = 1000;

    // A decision at 0 has this size, and a requirement that notices no move this far does not hold it. Both are shares of up to 1.
    private const double LeastSize = 1e-6;
    private const double Furthest = 1e-4;

    // The doubt about one decision passes to the next through this many requirements.
    private const int Links = 2;

    /// <summary>The range of each decision, if every requirement has some tolerance.</summary>
    public static Interval[] Of(double[] point, Problem problem, double tolerance = Requirement.UsualTolerance)
    {
        double[] least = new double[point.Length];
        foreach (int i in problem.Continuous)
            least[i] = tolerance * Math.Max(Math.Abs(point[i]), LeastSize * Math.Min(1, problem.Limits[i].Width));

        double[] plays = [.. least];
        for (int link = 0; link < Links && problem.Requirements.Length > 0; link++)
            plays = [.. least.Select((first, i) => first > 0 ? Play(problem, point, i, first, plays, tolerance) : 0)];
        return Around(point, [.. plays.Zip(least, (play, first) => Math.Max(play, OwnDoubt * first))]);
    }

    private static Interval[] Around(double[] point, double[] radii) =>
        [.. point.Zip(radii, (x, radius) => x + new Interval(-radius, radius))];

    // Doubles a move of one decision until each requirement on it changes by more than its tolerance and the others' play explain.
    private static double Play(Problem problem, double[] point, int decision, double move, double[] plays, double tolerance)
    {
        Interval[] ranges = problem.Ranges(Around(point, [.. plays.Select((play, i) => i == decision ? 0 : play)]));
        double[] values = new double[problem.Tape.Count];
        double[] moved = [.. point];
        double furthest = Furthest * Math.Max(Math.Abs(point[decision]), Math.Min(1, problem.Limits[decision].Width));
        List<Requirement> unmoved = [.. Noticing(furthest).Union(Noticing(-furthest))];
        for (; move < furthest && unmoved.Count > 0; move *= 2)
            unmoved = [.. unmoved.Except(Noticing(move)).Except(Noticing(-move))];
        return move;

        Requirement[] Noticing(double step)
        {
            moved[decision] = point[decision] + step;
            return problem.Tape.Run(moved, values) < 0 ? Array.FindAll(problem.Requirements, Notices) : [];
        }

        bool Notices(Requirement each)
        {
            Interval excess = ranges[each.Lesser] - ranges[each.Greater];
            double change = Math.Abs(values[each.Lesser] - values[each.Greater] - excess.Middle);
            return change > excess.Width / 2 + tolerance * each.LargerSide(values);
        }
    }
}
