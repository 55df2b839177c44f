using CircularInventory.Expressions;

namespace CircularInventory.Formulas;

/// <summary>Climbs from a point to an optimum near it, and offers that. No proof depends on this.</summary>
internal sealed class LocalSearch(Problem problem, Incumbent best, Budget budget)
{
    /// <summary>Lets the whole decisions move freely at first, and rounds them on the way.</summary>
    public void From(double[] start)
    {
        double[] point = [.. start];
        int[] whole = [.. Enumerable.Range(0, point.Length).Where(i => problem.IsWhole(i) && problem.Limits[i].Width > 0)];
        if (whole.Length > 0)
            new AugmentedLagrangian(problem, [.. problem.Continuous, .. whole], budget).Climb(point);
        WithWholeFixed(point);
    }

    /// <summary>Steps each whole decision of the best point up and down, and crosses each jump, for as long as that gains.</summary>
    public void ThroughNeighbours()
    {
        double before = double.NegativeInfinity;
        while (best.Reached > before + best.Target && !budget.IsSpent)
        {
            before = best.Reached;
            foreach (int step in (ReadOnlySpan<int>)[-1, 1])
            {
                foreach (int decision in Enumerable.Range(0, problem.Limits.Length).Where(problem.IsWhole))
                    StepWhole(decision, step);
                foreach (int jump in problem.Jumps.TakeWhile(_ => !budget.IsSpent))
                    Cross(jump, step);
            }
        }
    }

    /// <summary>Rounds the whole decisions, and moves only the others.</summary>
    public void WithWholeFixed(double[] start)
    {
        double[] point = [.. start.Select((x, i) => problem.IsWhole(i) ? Math.Round(x) : x)];
        new AugmentedLagrangian(problem, problem.Continuous, budget).Climb(point);
        best.Offer(point);

        // A jump stops a climb, but as a requirement it can be followed.
        Problem smooth = Cases.Around(problem, point);
        if (smooth != problem)
            new AugmentedLagrangian(smooth, smooth.Continuous, budget).Climb(point);
        if (new ActiveSetNewton(smooth, point, budget).Solve() is { } optimum)
            best.Offer(optimum);
    }

    private void StepWhole(int decision, int step)
    {
        double[] point = [.. best.Point];
        point[decision] += step;
        if (problem.Limits[decision].Contains(point[decision]))
            WithWholeFixed(point);
    }

    private void Cross(int jump, int step)
    {
        double[] values = new double[problem.Tape.Count];
        problem.Tape.Run(best.Point, values);
        double next = values[jump] + step;
        if (!(Math.Abs(next) < Cases.LargestWhole) || (problem.Tape.Steps[jump].Operation == Operation.Less && next is not (0 or 1)))
            return;

        Problem across = Cases.Assuming(problem, new() { [jump] = next });
        budget.SpendOnBoxes(problem, 1);
        new LocalSearch(across, best, budget).WithWholeFixed(best.Point);
    }
}
