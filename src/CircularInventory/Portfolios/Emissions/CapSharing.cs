using CircularInventory.Numerics;
using CircularInventory.Weee;

namespace CircularInventory.Portfolios;

/// <summary>The checked products of an emission portfolio, to be solved under any cap.</summary>
internal sealed class CapSharing
{
    private const double AcceptedGap = 5e-5;
    private const int MostForProof = 30;

    // A first price, as a share of the profit per emission.
    private const double FirstPriceShare = 0.1;

    private readonly EmissionPortfolio portfolio;
    private readonly int? threads;
    private readonly CancellationToken cancellationToken;
    private readonly DistinctModels<WeeeModel> models;
    private readonly Group[] groups;
    private readonly Solution[] free;
    private double[]? least;

    public CapSharing(EmissionPortfolio portfolio, InputCheck check, int? threads, CancellationToken cancellationToken)
    {
        (this.portfolio, this.threads, this.cancellationToken) = (portfolio, Workers.Count(threads), cancellationToken);
        check.NonNegative(portfolio.EmissionCap, nameof(portfolio.EmissionCap));
        check.NonNegative(portfolio.AllowancePrice ?? 0, nameof(portfolio.AllowancePrice));
        CheckToday(ref check);
        models = new(portfolio.Products, portfolio.Ids, nameof(portfolio.Products), check, product => product.ThrowIfInvalid());
        groups = [.. models.Indices.Select((alike, i) => new Group(models.With(i, model => new ProductSubproblem(model, model)), alike))];
        free = RelaxationOf(0).Map(groups.Length, i => models.With(i, _ => groups[i].Subproblem.BestAt(0)));
    }

    public double UncappedEmissions => Total(i => free[i].Usage);

    public double LeastEmissions
    {
        get
        {
            least ??= RelaxationOf(0).Map(groups.Length, i => ((ProductSubproblem)groups[i].Subproblem).LeastEmissions());
            return Total(i => least[i]);
        }
    }

    /// <summary>The best policies, or null if the cap cannot be met.</summary>
    public EmissionPortfolioResult? TrySolve(double cap, double? allowancePrice, IProgress<double>? progress)
    {
        LagrangianRelaxation relaxation = RelaxationOf(Band.Around(cap).High);
        Solution[]? equalCut = CutEqually(relaxation, cap);
        BoundedAllocation? allocation = allowancePrice is { } price ? Trade(relaxation, price) : Share(relaxation, cap, equalCut, progress);
        return allocation is null ? null : Describe(relaxation, allocation, cap, allowancePrice ?? 0, equalCut);
    }

    private void CheckToday(ref InputCheck check)
    {
        const string Name = nameof(portfolio.CircularityToday);
        IReadOnlyList<double?> today = portfolio.CircularityToday;
        if (today.Count > 0 && today.Count != portfolio.Products.Count)
            check.Fail($"{Name}.Count", today.Count, $"0 or {Text.Exact(portfolio.Products.Count)}, one for each product");
        foreach (var (index, wrong) in today.Index().Where(each => !InputCheck.IsShare(each.Item ?? 0)).Take(1))
            check.Share(wrong!.Value, $"{Name}[{index}]");
    }

    private LagrangianRelaxation RelaxationOf(double limit) => new(limit, threads, cancellationToken);

    private double Total(Func<int, double> ofDistinct) =>
        Enumerable.Range(0, groups.Length).Sum(i => groups[i].Indices.Count * ofDistinct(i));

    private Solution[]? CutEqually(LagrangianRelaxation relaxation, double cap)
    {
        double kept = cap / UncappedEmissions;
        if (!(kept < 1))
            return models.ByIndex(free);
        return double.IsFinite(UncappedEmissions) ? Within(relaxation, i => kept * free[i].Usage) : null;
    }

    private Solution[]? Within(LagrangianRelaxation relaxation, Func<int, double> usage)
    {
        // One product that cannot is enough.
        bool failed = false;
        Solution?[] solutions = relaxation.Map(groups.Length, i => failed ? null : Noted(groups[i].Subproblem.BestWithin(usage(i))));
        return failed ? null : models.ByIndex(Array.ConvertAll(solutions, solution => solution!.Value));

        Solution? Noted(Solution? solution)
        {
            if (solution is null)
                failed = true;
            return solution;
        }
    }

    private BoundedAllocation Trade(LagrangianRelaxation relaxation, double price)
    {
        DualPoint point = relaxation.Evaluate(groups, price);
        double rounding = Tolerances.Accumulated * (Math.Abs(point.Cost) + price * relaxation.Limit);
        return new(models.ByIndex(point.Solutions), point.Bound - point.Gap - rounding, price);
    }

    private BoundedAllocation? Share(LagrangianRelaxation relaxation, double cap, Solution[]? equalCut, IProgress<double>? progress)
    {
        var unpriced = new DualPoint(groups, free, 0, relaxation.Limit);
        Solution[]? feasible = equalCut;
        if (feasible is null || feasible.Sum(solution => solution.Usage) > relaxation.Limit)
        {
            if (Band.Breaks(LeastEmissions, cap))
                return null;

            // Half of what is to spare, so that no rounding can take the total over the cap.
            double spare = Math.Max(0, cap - LeastEmissions) / 2 / portfolio.Products.Count;
            feasible = Within(relaxation, i => least![i] + spare);
        }

        if (feasible is null)
            return null;

        double guess = FirstPriceShare * Total(i => Math.Abs(free[i].Cost)) / cap;
        var search = new LagrangianBranchAndBound(relaxation, groups.Length <= MostForProof ? 0 : AcceptedGap, progress);
        return search.Run(groups, unpriced, feasible, guess is > 0 and < InputCheck.Largest ? guess : 1);
    }

    private EmissionPortfolioResult Describe(
        LagrangianRelaxation relaxation,
        BoundedAllocation allocation,
        double cap,
        double price,
        Solution[]? equalCut
    )
    {
        Solution[] solutions = allocation.Solutions;
        Solution[] uncapped = models.ByIndex(free);
        WeeeResult[] products = relaxation.Map(solutions.Length, i => ProductSubproblem.Describe(portfolio.Products[i], solutions[i]));
        double profit = ProfitOf(solutions);
        double bound = Math.Max(profit, 0 - allocation.Bound);
        return new(products, [.. solutions.Select(ShareOf)], OptimalityGap.Warnings(profit, bound))
        {
            Profit = profit,
            Emissions = solutions.Sum(solution => solution.Usage),
            EmissionCap = cap,
            AllowanceIncome = Income(solutions),
            UpperBound = bound,
            EmissionShadowPrice = allocation.Price,
            UncappedProfit = -Total(i => free[i].Cost),
            UncappedEmissions = UncappedEmissions,
            GainOverEqualCut = equalCut is null ? null : Math.Max(0, profit - ProfitOf(equalCut)),
        };

        double Income(Solution[] policies) => price == 0 ? 0 : price * (cap - policies.Sum(solution => solution.Usage));

        double ProfitOf(Solution[] policies) => Income(policies) - policies.Sum(solution => solution.Cost);

        EmissionShare ShareOf(Solution solution, int index) =>
            new(
                models.IdOf(index),
                solution.Usage == uncapped[index].Usage ? 0 : uncapped[index].Usage - solution.Usage,
                solution.Cost - uncapped[index].Cost,
                solution.Level - portfolio.CircularityToday.ElementAtOrDefault(index)
            );
    }
}
