using CircularInventory.Reorder;

namespace CircularInventory.Portfolios;

/// <summary>The checked items of a stock portfolio with their tables, to be solved for any target.</summary>
internal sealed class TargetSharing
{
    private const double AcceptedGap = 0.99e-4;
    private const double AcceptedGapOfFew = 0.99e-3;
    private const int Few = 999;

    // About 400 MB. The tables of further items are worked out again whenever they are needed.
    private const long MostKeptEntries = 10_000_000;
    private const int EntriesInUnitOfEffort = 100;

    private readonly StockPortfolio portfolio;
    private readonly int? threads;
    private readonly CancellationToken cancellationToken;
    private readonly DistinctModels<ReorderModel> models;
    private readonly Group[] groups;
    private readonly Solution[] free;
    private readonly double demand;
    private long keptEntries;

    public TargetSharing(StockPortfolio portfolio, InputCheck check, int? threads, CancellationToken cancellationToken)
    {
        (this.portfolio, this.threads, this.cancellationToken) = (portfolio, Workers.Count(threads), cancellationToken);
        CheckTarget(ref check, portfolio.MinFillRate, nameof(portfolio.MinFillRate));
        models = new(portfolio.Items, portfolio.Ids, nameof(portfolio.Items), check, item => item.ThrowIfInvalid());
        demand = portfolio.Items.Sum(item => item.DemandRate);
        var relaxation = new LagrangianRelaxation(0, threads, cancellationToken);
        groups = relaxation.Map(models.Indices.Length, i => new Group(models.With(i, Tabulate), models.Indices[i]));
        free = relaxation.Map(groups.Length, i => models.With(i, _ => groups[i].Subproblem.BestAt(0)));
    }

    public static void CheckTarget(ref InputCheck check, double target, string name)
    {
        if (target is not (> 0 and < 1))
            check.Fail(name, target, "above 0 and below 1 (write 95 % as 0.95)");
    }

    public StockPortfolioResult Solve(double target, IProgress<double>? progress, double? acceptedGap = null)
    {
        double mostUnmet = 1 - target + PolicyRules.FillTolerance;
        var relaxation = new LagrangianRelaxation(mostUnmet * demand, threads, cancellationToken);
        Solution[] same = models.ByIndex(
            relaxation.Map(groups.Length, i => models.With(i, item => groups[i].Subproblem.BestWithin(mostUnmet * item.DemandRate)!.Value))
        );

        // Where demand has an exponential tail, this is what meeting one more unit costs.
        var unpriced = new DualPoint(groups, free, 0, relaxation.Limit);
        double sameCost = same.Sum(solution => solution.Cost);
        double guess = (sameCost - unpriced.Cost) / relaxation.Limit / Math.Max(1, -2 * Math.Log(mostUnmet));
        acceptedGap ??= portfolio.Items.Count <= Few ? AcceptedGapOfFew : AcceptedGap;
        var search = new LagrangianBranchAndBound(relaxation, acceptedGap.Value, progress);
        BoundedAllocation allocation = search.Run(groups, unpriced, same, guess > 0 ? guess : 1);

        ItemSubproblem[] members = models.ByIndex(Array.ConvertAll(groups, group => (ItemSubproblem)group.Subproblem));
        ReorderResult[] items = relaxation.Map(members.Length, i => members[i].Describe(allocation.Solutions[i]));
        double cost = items.Sum(item => item.Cost);
        double bound = Math.Clamp(allocation.Bound, 0, cost);
        return new(items, [.. allocation.Solutions.Select(ShareOf)], OptimalityGap.Warnings(cost, bound))
        {
            Cost = cost,
            FillRate = 1 - allocation.Solutions.Sum(solution => solution.Usage) / demand,
            MinFillRate = target,
            MeanStock = items.Sum(item => item.MeanStock),
            LowerBound = bound,
            StockoutShadowPrice = allocation.Price,
            GainOverSameTarget = Math.Max(0, sameCost - cost),
        };

        StockShare ShareOf(Solution solution, int index)
        {
            double fillRateChange = (same[index].Usage - solution.Usage) / portfolio.Items[index].DemandRate;
            return new(models.IdOf(index), fillRateChange, solution.Cost - same[index].Cost);
        }
    }

    private ItemSubproblem Tabulate(ReorderModel item)
    {
        var problem = new ReorderProblem(item, TableMemory.Lasting);

        // Made now, so that a refusal names its item and no two threads make them at once.
        problem.OrderRate(1);
        int entries = problem.Table.Stock.Count;
        bool isKept = Interlocked.Add(ref keptEntries, entries) <= MostKeptEntries;
        return new(isKept ? Keep(problem) : Rebuild(item), 2 + entries / EntriesInUnitOfEffort, problem.Rules);

        static Func<ReorderProblem> Keep(ReorderProblem made) => () => made;

        static Func<ReorderProblem> Rebuild(ReorderModel model) => () => new(model, TableMemory.Lasting);
    }
}
