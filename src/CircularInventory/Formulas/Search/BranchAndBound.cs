using System.Runtime.Intrinsics;

namespace CircularInventory.Formulas;

/// <summary>Finds the best allowed point and proves a bound, by always cutting the box whose bound is highest.</summary>
/// <remarks>Best-first interval branch and bound (Skelboe, 1974).</remarks>
internal sealed class BranchAndBound(Problem problem, Incumbent best)
{
    /// <summary>The steps of the tape that a search may enclose, over all its boxes.</summary>
    public const int DefaultBudget = 20_000_000;

    // What a box costs besides its tape, in steps.
    private const int StepsPerBox = 20;

    // The search closes this share of the gap that a proof allows, which leaves room to tidy the point.
    private const double ShareOfGap = 0.5;

    // Boxes without a bound come first, the largest first. They multiply along a pole, so they get only this share of the budget.
    private const double ShareWithoutBound = 0.1;

    // Most models have a bound on every box by now, and the rest are worth a look for a pole.
    private const int BoxesBeforePoleSearch = 256;

    // Once no finite bound is possible, each side is cut about this often, only to find a good point.
    private const int CutsWithoutProof = 12;

    // A side with less than this share of the scores cannot close the gap.
    private const double LeastScore = 1e-3;

    // How much the doubt about which points are allowed weighs, beside the slack in the bound.
    private const double WeightOfDoubt = 0.25;

    // Around a pole, one cut in this many goes to the widest side, since the pole hides what the others contribute.
    private const int TurnOfWidest = 3;

    private readonly Relaxation relaxation = new(problem);
    private readonly PriorityQueue<Branch, double> open = new();
    private readonly Queue<Branch> unbounded = new();
    private readonly double[] point = new double[problem.Limits.Length];

    /// <summary>No allowed point does better. It is −∞ when there is proven to be none.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    public int Boxes { get; private set; }

    private double Enough => best.Reached + ShareOfGap * best.Gap;

    /// <exception cref="NoSolutionException">The objective has no bound.</exception>
    public void Run(int budget, CancellationToken cancellationToken)
    {
        int mostBoxes = budget / (problem.Tape.Count + StepsPerBox + problem.Requirements.Length);
        Push(new(Box.Of(problem.Limits), double.PositiveInfinity, 0));
        while (Boxes <= mostBoxes * ShareWithoutBound && unbounded.TryDequeue(out Branch branch))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Examine(branch);
            if (Boxes == BoxesBeforePoleSearch)
                Poles.ThrowIfInLine(problem, best);
        }

        if (unbounded.Count > 0)
            Settle(double.PositiveInfinity);
        while (open.TryDequeue(out Branch branch, out _))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (branch.Bound <= Enough || Boxes >= mostBoxes)
            {
                // No box that is still open has a higher bound.
                Settle(branch.Bound);
                break;
            }

            if (!double.IsPositiveInfinity(Bound) || branch.Depth <= CutsWithoutProof * point.Length)
                Examine(branch);
        }

        if (double.IsPositiveInfinity(Bound))
            Poles.ThrowIfInLine(problem, best);

        // Narrowing drops points up to the value that was reached.
        Settle(best.Reached);
    }

    private void Settle(double bound) => Bound = Math.Max(Bound, bound);

    private void Push(in Branch branch)
    {
        if (double.IsFinite(branch.Bound))
            open.Enqueue(branch, -branch.Bound);
        else
            unbounded.Enqueue(branch);
    }

    private void Examine(in Branch branch)
    {
        Boxes++;
        Box box = branch.Box;
        double bound = Math.Min(branch.Bound, relaxation.Bound(box));
        bool isAllowed = bound > Enough && TryPoints(box);
        if (bound <= Enough)
        {
            Settle(bound);
            return;
        }

        Box part = relaxation.Narrow(box, best.Reached);
        for (int i = 0; i < point.Length; i++)
        {
            if (part[i].IsEmpty)
                return;
        }

        int side = SideToCut(branch with { Bound = bound }, isAllowed);
        if (side < 0)
        {
            Abandon(box, bound);
        }
        else if (part[side].Width <= box[side].Width / 2 || !Box.CanCut(part[side]))
        {
            Push(new(part, bound, branch.Depth + 1));
        }
        else
        {
            var (below, above) = part.Cut(side, relaxation.IsFinite ? Box.CutOf(part[side]) : Box.CutAtPole(part[side]));
            Push(new(below, bound, branch.Depth + 1));
            Push(new(above, bound, branch.Depth + 1));
        }
    }

    // Returns whether the point that looked best is allowed.
    private bool TryPoints(in Box box)
    {
        for (int i = 0; i < point.Length; i++)
            point[i] = box[i].Middle;
        best.Offer(point);
        relaxation.Suggest(box, point);
        return best.Offer(point);
    }

    // A box that is too small to cut keeps its own bound. Its corners are the only doubles that it may have left.
    private void Abandon(in Box box, double bound)
    {
        if (double.IsPositiveInfinity(bound))
            Poles.ThrowIfAt(box, problem, best);
        for (int corner = 0; corner < 1 << point.Length; corner++)
        {
            for (int i = 0; i < point.Length; i++)
                point[i] = (corner >> i & 1) == 0 ? box[i].Lower : box[i].Upper;
            best.Offer(point);
        }

        Settle(bound);
    }

    private int SideToCut(in Branch branch, bool isAllowed)
    {
        Vector256<double> scores = Affine.Shares(relaxation.Scores);
        if (relaxation.IsFinite && !isAllowed)
        {
            bool isBoundTight = best.Exists && Vector256.Sum(relaxation.Scores) < LeastScore * (branch.Bound - best.Reached);
            scores = (isBoundTight ? LeastScore : 1) * scores + WeightOfDoubt * relaxation.Doubt();
        }

        int side = HighestScoring(branch.Box, scores);
        if (relaxation.IsFinite)
            return side < 0 && scores == Vector256<double>.Zero ? branch.Box.Widest(problem.Limits) : side;
        if (side < 0)
            return double.IsFinite(branch.Bound) ? branch.Box.Widest(problem.Limits) : -1;
        return branch.Depth % TurnOfWidest == TurnOfWidest - 1 ? branch.Box.Widest(problem.Limits) : side;
    }

    private int HighestScoring(in Box box, Vector256<double> scores)
    {
        var (chosen, most) = (-1, 0.0);
        for (int i = 0; i < point.Length; i++)
        {
            if (!Box.CanCut(box[i]) || scores[i] < LeastScore * Vector256.Sum(scores))
                continue;

            // The two factors of a product share its error equally however thin one is, so the wider is preferred.
            double score = scores[i] * Math.Sqrt(box[i].Width / Math.Min(problem.Limits[i].Width, box[i].Size));
            if (score > most)
                (chosen, most) = (i, score);
        }

        return chosen;
    }

    private readonly record struct Branch(Box Box, double Bound, int Depth);
}
