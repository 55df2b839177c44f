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
        foreach (int i in whole)
            point[i] = Math.Round(point[i]);
        WithWholeFixed(point);
    }

    /// <summary>Steps each whole decision of the best point up and down, for as long as that gains.</summary>
    public void ThroughNeighbours()
    {
        for (double before = double.NegativeInfinity; best.Reached > before + best.Target && !budget.IsSpent; )
        {
            before = best.Reached;
            foreach (int i in Enumerable.Range(0, problem.Limits.Length).Where(problem.IsWhole))
            {
                foreach (int step in (ReadOnlySpan<int>)[-1, 1])
                {
                    double[] point = [.. best.Point];
                    point[i] += step;
                    if (problem.Limits[i].Contains(point[i]))
                        WithWholeFixed(point);
                }
            }
        }
    }

    private void WithWholeFixed(double[] point)
    {
        new AugmentedLagrangian(problem, problem.Continuous, budget).Climb(point);
        best.Offer(point);

        // A jump stops a climb, but as a requirement it can be followed.
        Problem smooth = Cases.Around(problem, point);
        if (smooth != problem)
            new AugmentedLagrangian(smooth, smooth.Continuous, budget).Climb(point);
        if (new ActiveSetNewton(smooth, point, budget).Solve() is { } optimum)
            best.Offer(optimum);
    }
}
