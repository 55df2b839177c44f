using MathNet.Numerics;

namespace CircularInventory.Benchmarks;

/// <summary>How a solve grows with the number of quality levels, beside a numerical search of the same profit.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PaasSolves
{
    private PaasModel model = PaasExamples.BaseCase;

    [Params(4, 40, 400, 4000)]
    public int Levels { get; set; }

    [GlobalSetup]
    public void Setup() => model = Scenarios.Paas(new(5), Levels);

    [Benchmark(Baseline = true)]
    public double Solve() => model.Solve().OrderQuantity;

    [Benchmark]
    public double MathNetGoldenSection()
    {
        IReadOnlyList<QualityLevel> levels = model.Levels;
        double lags = 0;
        double first = levels[0].DemandRate;
        double last = levels[^1].DemandRate;
        for (int i = 1; i < levels.Count; i++)
            lags += Math.Max(0, 1 / Math.Min(levels[i].DemandRate, levels[i].ScreeningRate ?? 0) - 1 / levels[i - 1].DemandRate);
        double holding = model.HoldingCost * (1 + first * (lags + 1 / last + 2 * Math.Max(0, 1 / model.RecyclingRate - 1 / last)));
        return FindMinimum.OfScalarFunctionConstrained(lot => holding * lot / 2 + first * model.OrderCost / lot, 0.01, 1000, 1e-6);
    }
}
