using System.Diagnostics;
using CircularInventory.Planning;
using CircularInventory.Spreadsheets;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Benchmarks;

/// <summary>Planning sales with a backtest, against backtesting the plainest rule on them.</summary>
public class Plans
{
    private static readonly PlanSettings Settings = new() { LeadTime = 1 };

    private SalesHistory history = null!;

    [ParamsSource(nameof(Sizes))]
    public (int Items, int Periods) Size { get; set; }

    public static IEnumerable<(int, int)> Sizes => [(10_000, 52), (100_000, 52), (10_000, 520)];

    /// <summary>Reads and plans a million transactions of so many items, and prints the peak memory of the process.</summary>
    public static void MillionLines(int items)
    {
        string path = Path.GetTempFileName();
        var random = new Random(5);
        IEnumerable<string> lines = Enumerable.Range(0, 1_000_000).Select(_ => Line(random, items));
        File.WriteAllLines(path, lines.Prepend("Item,Date,Quantity"));
        var clock = Stopwatch.StartNew();
        StockPlan plan = Spreadsheet.ReadHistory(path, new() { Period = PeriodLength.Week }).Plan(Settings);
        File.Delete(path);
        long peak = Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000;
        Console.WriteLine(
            FormattableString.Invariant($"{plan.Items.Count} items in {clock.Elapsed.TotalSeconds:F1} s, with a peak of {peak} MB")
        );
    }

    [GlobalSetup]
    public void Setup() => history = new() { Items = Scenarios.Many(Size.Items, Item) };

    [Benchmark(Baseline = true)]
    public Backtest FixedLevel() => history.Backtest(Settings, _ => new(1, 10));

    [Benchmark]
    public StockPlan Plan() => history.Plan(Settings);

    private static string Line(Random random, int items)
    {
        int item = (int)(items * Math.Pow(random.NextDouble(), 2));
        return FormattableString.Invariant($"P{item},{new DateOnly(2024, 1, 1).AddDays(random.Next(364)):O},{random.Next(1, 6)}");
    }

    private ItemHistory Item(Random random)
    {
        double rate = 0.1 * Math.Pow(300, random.NextDouble());
        return new()
        {
            Id = "",
            Sales = [.. Enumerable.Range(0, Size.Periods).Select(_ => (double?)Poisson.Sample(random, Mean()))],
        };

        double Mean() => 1e-9 + rate * Gamma.Sample(random, 2, 2);
    }
}
