using CircularInventory.Pools;
using CircularInventory.Reorder;

namespace CircularInventory.Benchmarks;

/// <summary>Pools of about 50, 50,000 and 10,000,000 units, against a slow mover.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PoolSolves
{
    private static readonly PoolModel Lost = new()
    {
        DemandRate = 45,
        UseTime = 1,
        HoldingCost = 1,
        MinFillRate = 0.95,
    };

    private static readonly PoolModel Waiting = Lost with { DemandRate = 40, CustomersWait = true };

    [Benchmark(Baseline = true)]
    public double SlowMover() => ReorderExamples.SlowMover.Solve().Cost;

    [Benchmark]
    [Arguments(1)]
    [Arguments(1200)]
    [Arguments(240_000)]
    public double OrdersAreLost(int scale) => Scaled(Lost, scale).Solve().Profit;

    [Benchmark]
    [Arguments(1)]
    [Arguments(1200)]
    [Arguments(240_000)]
    public double CustomersWait(int scale) => Scaled(Waiting, scale).Solve().Profit;

    private static PoolModel Scaled(PoolModel pool, int scale) => pool with { DemandRate = scale * pool.DemandRate };
}
