namespace CircularInventory.Formulas;

/// <summary>Finds the best allowed point and proves a bound, by always cutting the box whose bound is highest.</summary>
/// <remarks>Best-first interval branch and bound (Skelboe, 1974).</remarks>
internal sealed class BranchAndBound(Problem problem, Incumbent best, Budget budget)
{
    // The search closes this share of the gap that a proof allows, which leaves room to tidy the point.
    private const double ShareOfGap = 0.5;

    // Boxes without a bound come first, the largest first. They multiply along a pole, so they get only this share of the budget.
    private const double ShareWithoutBound = 0.1;

    // Most models have a bound on every box by now, and the rest are worth a look for a pole.
    private const int BoxesBeforePoleSearch = 256;

    // A search that has come this far is worth the work of splitting its objective into parts.
    private const double ShareBeforeParts = 0.015;

    // Once no finite bound is possible, each side is cut about this often, only to find a good point.
    private const int CutsWithoutProof = 12;

    // A local search starts from this box, and again whenever the count has doubled. Boxes alone seldom hit an equation.
    private const int FirstLocalSearch = 512;
    private const int FirstLocalSearchWithoutPoint = 32;

    // Where curvature explains less than this share of a gap that rounding can explain, no cut will close it.
    private const double ShareOfCurvature = 0.1;

    // A box that is this thin for its size, and gave no allowed point, is tested for a sliver after every few cuts.
    private const double Hairline = 1e-7;
    private const int TurnOfSliverTest = 4;

    // Whatever the effort, a search ends when it holds about a gigabyte. A subproblem takes the memory of this many boxes.
    private const int MostBoxesKept = 5_000_000;
    private const int BoxesPerPart = 400;

    private readonly Branching branching = new(problem, best);
    private readonly PriorityQueue<Node, double> open = new();
    private readonly Queue<Node> unbounded = new();
    private readonly double[] point = new double[problem.Limits.Length];
    private int lastLocalSearch;
    private IndependentParts? parts;
    private bool hasLookedForParts;

    /// <summary>No allowed point does better. It is −∞ when there is proven to be none.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The box that has that bound.</summary>
    public Box Hardest { get; private set; } = Box.Of(problem.Limits);

    public int Boxes { get; private set; }

    /// <summary>Whether to stop as soon as no finite bound is possible.</summary>
    public bool IsTrial { get; init; }

    private double Enough => best.Reached + ShareOfGap * best.Target;

    /// <exception cref="NoSolutionException">The objective has no bound.</exception>
    public void Run(Subproblem whole)
    {
        Push(new(Box.Of(problem.Limits), whole, double.PositiveInfinity, 0));
        while (budget.Spent <= ShareWithoutBound * budget.Total && !IsOver() && unbounded.TryDequeue(out Node? node))
        {
            Examine(node);
            if (Boxes == BoxesBeforePoleSearch && !IsTrial)
                Poles.ThrowIfInLine(whole, best, budget);
        }

        if (unbounded.TryPeek(out Node? left))
            Settle(left.Box, double.PositiveInfinity);
        while (!IsOver() && open.TryDequeue(out Node? node, out _))
        {
            if (node.Bound <= Enough || budget.IsSpent || open.Count + BoxesPerPart * budget.Parts > MostBoxesKept)
            {
                // No box that is still open has a higher bound.
                Settle(node.Box, node.Bound);
                break;
            }

            if (!double.IsPositiveInfinity(Bound) || node.Depth <= CutsWithoutProof * point.Length)
                Examine(node);
        }

        if (double.IsPositiveInfinity(Bound) && !IsTrial)
            Poles.ThrowIfInLine(whole, best, budget);

        // Narrowing drops points up to the value that was reached.
        Bound = Math.Max(Bound, best.Reached);

        bool IsOver() => IsTrial && double.IsPositiveInfinity(Bound);
    }

    private void Settle(in Box box, double bound)
    {
        if (bound > Bound)
            (Bound, Hardest) = (bound, box);
    }

    private void Push(Node node)
    {
        if (double.IsFinite(node.Bound))
            open.Enqueue(node, -node.Bound);
        else
            unbounded.Enqueue(node);
    }

    private void Examine(Node node)
    {
        Boxes++;
        if (!hasLookedForParts && !IsTrial && best.Exists && budget.Spent >= ShareBeforeParts * Math.Min(budget.Total, Budget.Default))
            (parts, hasLookedForParts) = (IndependentParts.Of(problem, best, budget), true);
        if (parts is not null)
        {
            Box box = node.Box;
            node = node with { Bound = Math.Min(node.Bound, parts.Bound(ref box, best.Reached)), Box = box };
            if (node.Bound <= Enough)
            {
                Settle(node.Box, node.Bound);
                return;
            }
        }

        budget.SpendOnBoxes(node.Subproblem.Relaxed, 1);
        Relaxation relaxation = node.Subproblem.Relaxation;
        node = node with { Bound = Math.Min(node.Bound, relaxation.Bound(node.Box, Enough)) };
        if (node.Bound > Enough && relaxation.IsFinite)
        {
            budget.SpendOnBoxes(node.Subproblem.Relaxed, 1);
            node = node with { Bound = Math.Min(node.Bound, relaxation.CurvedBound()) };
        }

        int inSlivers = best.PointsInSlivers;
        bool isAllowed = node.Bound > Enough && TryPoints(node);
        if (node.Bound <= Enough)
        {
            Settle(node.Box, node.Bound);
            return;
        }

        if (relaxation.Narrow(node.Box, best.Reached) is not { } part || !branching.Tighten(ref part))
            return;

        bool isLikely = best.PointsInSlivers > inSlivers || (!isAllowed && node.Depth % TurnOfSliverTest == 0 && IsHairline(part));
        if ((isLikely || !isAllowed) && node.Subproblem.IsSliver(part, isLikely, budget))
            return;

        if (!BranchOnJump(node with { Box = part }))
            BranchOnDecision(node, part, isAllowed);
    }

    private bool IsHairline(Box box) =>
        problem.HasJumps && Array.Exists(problem.Continuous, i => box[i].Width <= Hairline * Math.Max(box[i].Size, 1));

    // Returns false if no jump is ready for it.
    private bool BranchOnJump(Node node)
    {
        if (node.Subproblem.CutAtJump(node.Box, budget) is var (below, above))
        {
            if (branching.Tighten(ref below))
                Push(node with { Box = below });
            if (branching.Tighten(ref above))
                Push(node with { Box = above });
            return true;
        }

        Subproblem[] sides = node.Subproblem.Split(budget);
        foreach (Subproblem side in sides)
            Push(node with { Subproblem = side });
        return sides.Length > 0;
    }

    // The part is what narrowing has left of the node's box. Where that took half of a side, it stands in for a cut.
    private void BranchOnDecision(Node node, Box part, bool isAllowed)
    {
        Relaxation relaxation = node.Subproblem.Relaxation;
        double gap = node.Bound - best.Reached;
        bool isDownToRounding = isAllowed && gap <= best.Rounding && relaxation.Scores.Sum < ShareOfCurvature * gap;
        int side = isDownToRounding ? -1 : branching.Side(node, point, isAllowed);
        Node child = node with { Box = part, Depth = node.Depth + 1 };
        if (side < 0 && (isDownToRounding || !part.IsHalfOf(node.Box)))
        {
            Abandon(node);
        }
        else if (side < 0 || part[side].Width <= node.Box[side].Width / 2 || !Box.CanCut(part[side]))
        {
            Push(child);
        }
        else
        {
            var (below, above) = branching.Cut(part, side, hasPole: !relaxation.IsFinite);
            Push(child with { Box = below });
            Push(child with { Box = above });
        }
    }

    // Leaves the point that looked best in the field, and returns whether it is allowed on this side of the jumps.
    private bool TryPoints(Node node)
    {
        for (int i = 0; i < point.Length; i++)
            point[i] = node.Box[i].Middle;

        // With an integral, a point costs too much for a second try.
        if (problem.Tape.Work is null || !best.Exists)
            best.Offer(point);
        node.Subproblem.Relaxation.Suggest(node.Box, point);
        bool isAllowed = best.Offer(point) && node.Subproblem.IsOnItsSide(point);
        if (Boxes >= Math.Max(2 * lastLocalSearch, best.Exists ? FirstLocalSearch : FirstLocalSearchWithoutPoint))
        {
            lastLocalSearch = Boxes;
            new LocalSearch(node.Subproblem.Problem, best, budget).WithWholeFixed(point);
        }

        return isAllowed;
    }

    // A box that no cut can help keeps its own bound. Its corners may be the only doubles that it has left.
    private void Abandon(Node node)
    {
        Box box = node.Box;
        if (node.Subproblem.IsSliver(box, isLikely: problem.HasJumps || problem.Requirements.Length > 0, budget))
            return;
        if (double.IsPositiveInfinity(node.Bound))
            Poles.ThrowIfAt(box, problem, best, budget);

        int[] wide = [.. Enumerable.Range(0, point.Length).Where(i => box[i].Width > 0)];
        bool isAnyAllowed = false;
        for (int corner = 0; corner < 1 << wide.Length; corner++)
        {
            for (int i = 0; i < point.Length; i++)
                point[i] = box[i].Lower;
            for (int k = 0; k < wide.Length; k++)
                point[wide[k]] = (corner >> k & 1) == 0 ? box[wide[k]].Lower : box[wide[k]].Upper;
            budget.SpendOnPoints(problem, 1);
            isAnyAllowed |= best.Offer(point);
        }

        if (wide.Length > 0 || isAnyAllowed)
            Settle(box, node.Bound);
    }
}
