using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Benchmarks;

/// <summary>A shared limit on one core, against solving each product once.</summary>
[GroupBenchmarksBy(
    BenchmarkDotNet.Configs.BenchmarkLogicalGroupRule.ByCategory,
    BenchmarkDotNet.Configs.BenchmarkLogicalGroupRule.ByParams
)]
public class PortfolioSolves
{
    private EmissionPortfolio capped = null!;
    private StockPortfolio stocked = null!;
    private ReorderModel[] alone = [];

    [Params(10_000, 100_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        WeeeModel[] products = Scenarios.Many(Count, Scenarios.Weee);
        capped = new() { Products = products, EmissionCap = 0.97 * products.Sum(product => product.Solve().Emissions) };
        stocked = new() { Items = Scenarios.Many(Count, Item), MinFillRate = 0.95 };
        alone = [.. stocked.Items.Select(item => item with { MinFillRate = 0.95 })];
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Emissions")]
    public double EachProductOnce() => capped.Products.Sum(product => product.Solve().Profit);

    [Benchmark, BenchmarkCategory("Emissions")]
    public double SharedCap() => capped.Solve(threads: 1).Profit;

    [Benchmark(Baseline = true), BenchmarkCategory("Stock")]
    public double EachItemOnce() => alone.Sum(item => item.Solve().Cost);

    [Benchmark, BenchmarkCategory("Stock")]
    public double SharedFillRate() => stocked.Solve(threads: 1).Cost;

    // Poisson items are the quickest to solve alone, and so the hardest case for the ratio.
    private static ReorderModel Item(Random random) =>
        new()
        {
            DemandRate = 0.1 * Math.Pow(300, random.NextDouble()),
            LeadTime = 0.2 + 2 * random.NextDouble(),
            OrderCost = 50 * random.NextDouble(),
            HoldingCost = 0.1 * Math.Pow(100, random.NextDouble()),
        };
}
