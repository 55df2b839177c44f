namespace CircularInventory.Benchmarks;

/// <summary>How a batch of remanufacturing models scales with cores and with its length.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Batches
{
    private RemanufacturingModel[] models = [];

    [Params(20_000, 200_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup() => models = Scenarios.Many(Count, Scenarios.Remanufacturing);

    [Benchmark(Baseline = true)]
    public int SolveAllOnOneCore() => models.SolveAll(threads: 1).Count;

    [Benchmark]
    public int SolveAllOnTwoCores() => models.SolveAll(threads: 2).Count;

    [Benchmark]
    public int SolveEachOnOneCore() => models.SolveEach(threads: 1).Count(outcome => outcome.IsSolved);

    [Benchmark]
    public int SolveEachOnTwoCores() => models.SolveEach(threads: 2).Count(outcome => outcome.IsSolved);
}
