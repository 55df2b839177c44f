using System.Text.Json;
using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Benchmarks;

/// <summary>Whole-unit items, against the plain (r, Q) solve and the textbook search of Federgruen and Zheng on MathNet.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class ReorderSolves
{
    private static readonly RecyclingModel Flow = RecyclingExamples.BaseCase;
    private static readonly ReorderModel Slow = ReorderExamples.SlowMover;
    private static readonly ReorderModel Textbook = Slow with { MinFillRate = null, BackorderCost = 40 };
    private static readonly ReorderModel Large = Slow with { DemandRate = 1000, DemandDeviation = 300, ReviewPeriod = 1 };
    private static readonly ReorderModel TenTimes = Large with { DemandRate = 10_000, DemandDeviation = 3000 };

    private ReorderModel median = Slow;

    [GlobalSetup]
    public void Setup()
    {
        if (Math.Abs(FedergruenZheng() / TextbookCase() - 1) > 1e-9)
            throw new InvalidOperationException("The baseline must give the same answer.");
    }

    [GlobalSetup(Target = nameof(MedianReferenceCase))]
    public void FindMedian()
    {
        using Stream file = typeof(ReorderSolves).Assembly.GetManifestResourceStream("extensions.json")!;
        using var cases = JsonDocument.Parse(file);
        ReorderModel[] models =
        [
            .. cases
                .RootElement.EnumerateArray()
                .Where(each => each.GetProperty("model").GetString() == nameof(ReorderModel))
                .Select(each => each.GetProperty("input").Deserialize<ReorderModel>()!),
        ];

        // The first rounds only warm the code up.
        for (int round = 0; round < 10; round++)
            median = models.OrderBy(Ticks).ElementAt(models.Length / 2);
    }

    [Benchmark(Baseline = true)]
    public double SolveInHouse() => Flow.SolveInHouse().Cost;

    [Benchmark]
    public double SlowMover() => Slow.Solve().Cost;

    [Benchmark]
    public double TextbookCase() => Textbook.Solve().Cost;

    [Benchmark]
    public double FedergruenZheng()
    {
        double mean = Textbook.DemandRate * Textbook.LeadTime;
        int low = 0;
        while (PositionCost(low + 1) < PositionCost(low))
            low++;

        var (high, total) = (low, Textbook.OrderCost * Textbook.DemandRate + PositionCost(low));
        var (below, above) = (PositionCost(low - 1), PositionCost(high + 1));
        while (Math.Min(below, above) < total / (high - low + 1))
        {
            total += Math.Min(below, above);
            if (below < above)
                below = PositionCost(--low - 1);
            else
                above = PositionCost(++high + 1);
        }

        return total / (high - low + 1);

        double PositionCost(int y)
        {
            double stock = y <= 0 ? 0 : (y - mean) * Poisson.CDF(mean, y) + mean * Poisson.PMF(mean, y);
            return Textbook.HoldingCost * stock + Textbook.BackorderCost * (stock - y + mean);
        }
    }

    [Benchmark]
    public double MedianReferenceCase() => median.Solve().Cost;

    [Benchmark]
    public double ThousandAPeriod() => Large.Solve().Cost;

    [Benchmark]
    public double TenThousandAPeriod() => TenTimes.Solve().Cost;

    private static long Ticks(ReorderModel model) =>
        Enumerable
            .Range(0, 50)
            .Min(_ =>
            {
                long start = System.Diagnostics.Stopwatch.GetTimestamp();
                model.Solve();
                return System.Diagnostics.Stopwatch.GetTimestamp() - start;
            });
}
