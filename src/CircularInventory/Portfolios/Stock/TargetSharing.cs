using CircularInventory.Reorder;

namespace CircularInventory.Portfolios;

/// <summary>The checked items of a stock portfolio with their tables, to be solved for any target.</summary>
internal sealed class TargetSharing
{
    private const double FairGap = 0.99e-4;
    private const double FairGapOfFew = 0.99e-3;
    private const int Few = 999;

    // About 400 MB. The tables of further items are worked out again whenever they are needed.
    private const long MostKeptEntries = 10_000_000;
    private const int EntriesInUnitOfEffort = 100;

    private readonly StockPortfolio portfolio;
    private readonly int? threads;
    private readonly CancellationToken cancellationToken;
    private readonly Roster<ReorderModel> roster;
    private readonly Group[] groups;
    private readonly Choice[] free;
    private readonly double demand;
    private long keptEntries;

    public TargetSharing(StockPortfolio portfolio, InputCheck check, int? threads, CancellationToken cancellationToken)
    {
        (this.portfolio, this.threads, this.cancellationToken) = (portfolio, Workers.Count(threads), cancellationToken);
        CheckTarget(ref check, portfolio.MinFillRate, nameof(portfolio.MinFillRate));
        roster = new(portfolio.Items, portfolio.Ids, nameof(portfolio.Items), check, item => item.ThrowIfInvalid());
        demand = portfolio.Items.Sum(item => item.DemandRate);
        var market = new Market(0, threads, cancellationToken);
        groups = market.Map(roster.Places.Length, i => new Group(roster.With(i, Tabulate), roster.Places[i]));
        free = market.Map(groups.Length, i => roster.With(i, _ => groups[i].Member.BestAt(0)));
    }

    public static void CheckTarget(ref InputCheck check, double target, string name)
    {
        if (target is not (> 0 and < 1))
            check.Fail(name, target, "above 0 and below 1 (write 95 % as 0.95)");
    }

    public StockPortfolioResult Solve(double target, IProgress<double>? progress, double? fairGap = null)
    {
        double mostUnmet = 1 - target + PolicyRules.FillTolerance;
        var market = new Market(mostUnmet * demand, threads, cancellationToken);
        Choice[] same = roster.ByPlace(
            market.Map(groups.Length, i => roster.With(i, item => groups[i].Member.BestWithin(mostUnmet * item.DemandRate)!.Value))
        );

        // Where demand has an exponential tail, this is what meeting one more unit costs.
        var unpriced = new Response(groups, free, 0, market.Limit);
        double sameCost = same.Sum(choice => choice.Cost);
        double guess = (sameCost - unpriced.Cost) / market.Limit / Math.Max(1, -2 * Math.Log(mostUnmet));
        var search = new LimitSharing(market, fairGap ?? (portfolio.Items.Count <= Few ? FairGapOfFew : FairGap), progress);
        Sharing sharing = search.Run(groups, unpriced, same, guess > 0 ? guess : 1);

        StockedItem[] members = roster.ByPlace(Array.ConvertAll(groups, group => (StockedItem)group.Member));
        ReorderResult[] items = market.Map(members.Length, i => members[i].Describe(sharing.Choices[i]));
        double cost = items.Sum(item => item.Cost);
        double bound = Math.Clamp(sharing.Bound, 0, cost);
        return new(items, [.. sharing.Choices.Select(ShareOf)], GapWarning.For(cost, bound))
        {
            Cost = cost,
            FillRate = 1 - sharing.Choices.Sum(choice => choice.Load) / demand,
            MinFillRate = target,
            MeanStock = items.Sum(item => item.MeanStock),
            LowerBound = bound,
            StockoutShadowPrice = sharing.Price,
            GainOverSameTarget = Math.Max(0, sameCost - cost),
        };

        StockShare ShareOf(Choice choice, int place) =>
            new(roster.IdOf(place), (same[place].Load - choice.Load) / portfolio.Items[place].DemandRate, choice.Cost - same[place].Cost);
    }

    private StockedItem Tabulate(ReorderModel item)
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
