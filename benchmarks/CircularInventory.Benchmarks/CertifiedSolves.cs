namespace CircularInventory.Benchmarks;

/// <summary>A certified solve, validation and result included, against local optimisers that prove nothing. Times are per model.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class CertifiedSolves
{
    private const int Count = 100;

    private Func<CircularityResult>[] solves = [];
    private (BareProblem Problem, double NelderMead, double Bfgs)[] problems = [];

    [Params("Remanufacturing", "Weee", "DualMarket")]
    public string Model { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        (Func<CircularityResult> Solve, BareProblem[] Problems)[] cases = Model switch
        {
            "Remanufacturing" => [.. Scenarios.Many(2 * Count, Scenarios.Remanufacturing).Select(m => Case(m.Solve, BareProblem.Of(m)))],
            "Weee" => [.. Scenarios.Many(2 * Count, Scenarios.Weee).Select(m => Case(m.Solve, BareProblem.Of(m)))],
            _ => [.. Scenarios.Many(2 * Count, Scenarios.DualMarket).Select(m => Case(m.Solve, BareProblem.Of(m)))],
        };

        // A baseline that gives up costs thousands of iterations and an exception, which would flatter the ratio.
        var usable = cases
            .Select(c =>
                (
                    c.Solve,
                    Problems: c.Problems.Select(p =>
                            (Problem: p, NelderMead: BareProblem.Calibrate(p.NelderMead), Bfgs: BareProblem.Calibrate(p.Bfgs))
                        )
                        .ToList()
                )
            )
            .Where(c =>
                c.Problems.TrueForAll(p => double.IsFinite(p.Problem.NelderMead(p.NelderMead).Profit + p.Problem.Bfgs(p.Bfgs).Profit))
            )
            .Take(Count)
            .ToList();
        (solves, problems) = ([.. usable.Select(c => c.Solve)], [.. usable.SelectMany(c => c.Problems)]);
        if (solves.Length < Count || !Array.TrueForAll(solves, solve => solve().IsCertified))
            throw new InvalidOperationException("Every benchmark model must be solved by the baselines, and certified.");

        static (Func<CircularityResult>, BareProblem[]) Case(Func<CircularityResult> solve, params BareProblem[] problems) =>
            (solve, problems);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public double Certified() => solves.Sum(solve => solve().Profit);

    [Benchmark(OperationsPerInvoke = Count)]
    public double NelderMead() => problems.Sum(p => p.Problem.NelderMead(p.NelderMead).X);

    [Benchmark(OperationsPerInvoke = Count)]
    public double BfgsB() => problems.Sum(p => p.Problem.Bfgs(p.Bfgs).X);

    [Benchmark(OperationsPerInvoke = Count)]
    public double OneBareEvaluation()
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
            sum += problems[i].Problem.Profit(0.3 + i * 0.004, 0.3);
        return sum;
    }
}

/// <summary>The remanufacturing paper's own example, with Nelder–Mead at a tolerance of 1e-12.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class RemanufacturingExample
{
    private readonly BareProblem problem = BareProblem.Of(RemanufacturingExamples.BaseCase);

    [Benchmark(Baseline = true)]
    public double Certified() => RemanufacturingExamples.BaseCase.Solve().Profit;

    [Benchmark]
    public double NelderMead() => problem.NelderMead(1e-12).Profit;
}
