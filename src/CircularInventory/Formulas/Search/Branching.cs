using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>A box that is still open, on one side of some jumps.</summary>
internal sealed record Node(Box Box, Subproblem Subproblem, double Bound, int Depth);

/// <summary>Chooses which side of a box to cut, and where, from the relaxation that has just bounded it.</summary>
internal sealed class Branching(Problem problem, Incumbent best)
{
    // A side with less than this share of the scores cannot close the gap.
    private const double LeastScore = 1e-3;

    // How much the doubt about which points are allowed weighs, beside the slack in the bound.
    private const double WeightOfDoubt = 0.25;

    // Around a pole, one cut in this many goes to the widest side, since the pole hides what the others contribute.
    private const int TurnOfWidest = 3;

    // A suggested value this near a whole number is whole.
    private const double LeastFraction = 1e-12;

    // Fractions are to blame for a gap once curvature explains less than this share of it.
    private const double ShareOfCurvature = 0.5;

    /// <summary>The side to cut, or −1 if no cut can help.</summary>
    /// <param name="node">The box, with its own bound.</param>
    /// <param name="suggested">The point of it that looked best, before rounding.</param>
    /// <param name="isAllowed">Whether that point is allowed.</param>
    public int Side(Node node, double[] suggested, bool isAllowed)
    {
        Relaxation relaxation = node.Subproblem.Relaxation;
        PerUnknown slack = relaxation.Scores;
        double gap = node.Bound - best.Reached;
        int fractional = MostFractional(node.Box, suggested);
        if (fractional >= 0 && relaxation.IsFinite && slack.Sum < ShareOfCurvature * gap)
            return fractional;

        PerUnknown scores = slack.Shares();
        if (relaxation.IsFinite && !isAllowed)
        {
            bool isBoundTight = best.Exists && slack.Sum < LeastScore * gap;
            scores = (isBoundTight ? LeastScore : 1) * scores + WeightOfDoubt * relaxation.Doubt();
        }

        int side = HighestScoring(node.Box, scores);
        if (relaxation.IsFinite)
            return side < 0 && scores.Sum == 0 ? node.Box.Widest(problem.Limits) : Or(side, WidestWhole(node.Box));
        if (side < 0)
            return double.IsFinite(node.Bound) ? node.Box.Widest(problem.Limits) : WidestWhole(node.Box);
        return node.Depth % TurnOfWidest == TurnOfWidest - 1 ? node.Box.Widest(problem.Limits) : side;
    }

    /// <summary>Two boxes that hold every point of this one that is whole where it must be.</summary>
    public (Box Below, Box Above) Cut(in Box box, int side, bool hasPole)
    {
        double at = hasPole ? Box.CutAtPole(box[side]) : Box.CutOf(box[side]);
        if (!problem.IsWhole(side))
            return box.Cut(side, at, at);

        double below = Math.Min(Math.Floor(at), box[side].Upper - 1);
        return box.Cut(side, below, below + 1);
    }

    /// <summary>Draws the sides of whole decisions in to whole numbers. Returns false if a side is then empty.</summary>
    public bool Tighten(ref Box box)
    {
        for (int i = 0; i < problem.Limits.Length; i++)
        {
            if (problem.IsWhole(i))
                box[i] = new(Math.Ceiling(box[i].Lower), Math.Floor(box[i].Upper));
            if (box[i].IsEmpty)
                return false;
        }

        return true;
    }

    private static int Or(int side, int other) => side < 0 ? other : side;

    private int WidestWhole(Box box)
    {
        for (int i = 0; i < problem.Limits.Length; i++)
        {
            if (!problem.IsWhole(i))
                box[i] = default;
        }

        return box.Widest(problem.Limits);
    }

    private int MostFractional(in Box box, double[] point)
    {
        var (chosen, most) = (-1, LeastFraction);
        for (int i = 0; i < point.Length; i++)
        {
            double fraction = problem.IsWhole(i) && Box.CanCut(box[i]) ? Math.Abs(point[i] - Math.Round(point[i])) : 0;
            if (fraction > most)
                (chosen, most) = (i, fraction);
        }

        return chosen;
    }

    private int HighestScoring(in Box box, in PerUnknown scores)
    {
        var (chosen, most) = (-1, 0.0);
        double least = LeastScore * scores.Sum;
        for (int i = 0; i < problem.Limits.Length; i++)
        {
            Interval side = box[i];
            if (!Box.CanCut(side) || scores[i] < least)
                continue;

            // The two factors of a product share its error equally however thin one is, so the wider is preferred.
            double score = scores[i] * Math.Sqrt(side.Width / Math.Min(problem.Limits[i].Width, side.Size));
            if (score > most)
                (chosen, most) = (i, score);
        }

        return chosen;
    }
}
