using CircularInventory.Formulas;
using static System.FormattableString;

namespace CircularInventory.Benchmarks;

/// <summary>
/// Formula models as researchers type them, with standard test problems, and some of each kind that the search cannot prove.
/// Times are per model, and leave out parsing.
/// </summary>
public class LiteratureSolves
{
    private const int Count = 73;
    private const int LargerCount = 4;
    private const int UnsolvedCount = 3;

    private static readonly FormulaModel[] Models = FormulaSolves.Load("literature.json", Count);
    private static readonly FormulaModel[] Larger = FormulaSolves.Load("larger.json", LargerCount);

    // A 0·∞ on a limit, a line of optima, and a root that all but cancels.
    private static readonly FormulaModel[] Unsolved =
    [
        Parse("choose T from 0 to 100; minimize 100/T + 2000*T + 30*T*ln(T)"),
        Parse("choose a from 0 to 10; choose b from 0 to 10; minimize a^2 - 2*a*b + b^2"),
        Parse("a = 1e-4; choose T from 0.01 to 5; minimize (100 + 8000*(1 + a*T/2 - sqrt(1 + a*T))/a^2)/T"),
    ];

    private FormulaModel[] ranked = Models;

    public static void ReportUnproven()
    {
        Console.WriteLine(Invariant($"{Count} models of the literature, {Models.Count(IsUnproven)} without a proof."));
        Console.WriteLine(Invariant($"{LargerCount} larger models, {Larger.Count(IsUnproven)} without a proof."));
        Console.WriteLine(Invariant($"{UnsolvedCount} models kept as unsolved, {Unsolved.Count(IsUnproven)} without a proof."));

        static bool IsUnproven(FormulaModel model) => !model.Solve().IsCertified;
    }

    [GlobalSetup(Targets = [nameof(Median), nameof(Slowest)])]
    public void Rank() => ranked = FormulaSolves.RankedByTime(Models, rounds: 10);

    [GlobalSetup(Targets = [nameof(LargerMedian), nameof(LargerSlowest)])]
    public void RankLarger() => ranked = FormulaSolves.RankedByTime(Larger, rounds: 3);

    [Benchmark(Baseline = true)]
    public double RemanufacturingExample() => RemanufacturingExamples.BaseCase.Solve().Profit;

    [Benchmark]
    public double Median() => ranked[Count / 2].Solve().Objective;

    [Benchmark]
    public double Slowest() => ranked[^1].Solve().Objective;

    [Benchmark(OperationsPerInvoke = Count)]
    public double Mean() => Models.Sum(model => model.Solve().Objective);

    // The count is even, so the median is the mean of two.
    [Benchmark(OperationsPerInvoke = 2)]
    public double LargerMedian() => ranked[LargerCount / 2 - 1].Solve().Objective + ranked[LargerCount / 2].Solve().Objective;

    [Benchmark]
    public double LargerSlowest() => ranked[^1].Solve().Objective;

    [Benchmark(OperationsPerInvoke = UnsolvedCount)]
    public double UnsolvedMean() => Unsolved.Sum(model => model.Solve().Objective);

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));
}
