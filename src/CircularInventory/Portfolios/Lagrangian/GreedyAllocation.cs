namespace CircularInventory.Portfolios;

/// <summary>A policy for every member that keeps the limit, made from the dual points on either side of it.</summary>
/// <remarks>The greedy rule for a knapsack: members take their cheaper solution in the order of saving per usage, while it fits.</remarks>
internal sealed class GreedyAllocation
{
    // What is left of the limit is offered to the member that did not fit, and to this many others.
    private const int OthersOffered = 6;

    // A member meets a usage only within its own band, so it is offered a little less than there is.
    private const double Margin = 2e-12;

    private readonly Group[] groups;
    private readonly DualPoint feasible;
    private readonly DualPoint infeasible;

    // How many of each group take the cheaper solution that has the larger usage.
    private readonly int[] moved;
    private (int Group, Solution Solution)? toppedUp;

    public GreedyAllocation(LagrangianRelaxation relaxation, Group[] groups, DualPoint feasible, DualPoint? infeasible)
    {
        (this.groups, this.feasible, this.infeasible) = (groups, feasible, infeasible ?? feasible);
        moved = new int[groups.Length];
        Cost = feasible.Cost;
        if (infeasible is null)
            return;

        double spare = -feasible.Excess - Margin * relaxation.Limit;
        int[] movers =
        [
            .. Enumerable.Range(0, groups.Length).Where(i => ExtraUsage(i) > 0).OrderByDescending(i => Saving(i) / ExtraUsage(i)),
        ];
        foreach (int i in movers)
        {
            moved[i] = (int)Math.Clamp(spare / ExtraUsage(i), 0, groups[i].Indices.Count);
            if (moved[i] < groups[i].Indices.Count)
                Critical ??= (i, moved[i]);
            if (moved[i] > 0)
                (spare, Cost) = (spare - moved[i] * ExtraUsage(i), Cost - moved[i] * Saving(i));
        }

        if (spare > 0)
            TopUp(relaxation, spare);
    }

    public double Cost { get; private set; }

    /// <summary>The critical group, the first that could not move as a whole, and how many of it did.</summary>
    public (int Group, int Moved)? Critical { get; }

    public Solution[] ByIndex()
    {
        var solutions = new Solution[groups.Sum(group => group.Indices.Count)];
        for (int i = 0; i < groups.Length; i++)
        {
            ArraySegment<int> indices = groups[i].Indices;
            for (int k = 0; k < indices.Count; k++)
                solutions[indices[k]] = k < moved[i] ? infeasible.Solutions[i] : feasible.Solutions[i];
        }

        if (toppedUp is var (group, solution))
            solutions[groups[group].Indices[^1]] = solution;
        return solutions;
    }

    private double ExtraUsage(int group) => infeasible.Solutions[group].Usage - feasible.Solutions[group].Usage;

    private double Saving(int group) => feasible.Solutions[group].Cost - infeasible.Solutions[group].Cost;

    private void TopUp(LagrangianRelaxation relaxation, double spare)
    {
        double gain = 0;
        var largest = Enumerable.Range(0, groups.Length).OrderByDescending(i => feasible.Solutions[i].Usage).Take(OthersOffered);
        foreach (int i in largest.Union([Critical?.Group ?? 0]))
        {
            Solution last = moved[i] == groups[i].Indices.Count ? infeasible.Solutions[i] : feasible.Solutions[i];
            relaxation.Effort += 2 * groups[i].Subproblem.Effort;
            if (groups[i].Subproblem.BestWithin(last.Usage + spare) is { } better && last.Cost - better.Cost > gain)
                (gain, toppedUp) = (last.Cost - better.Cost, (i, better));
        }

        Cost -= gain;
    }
}
