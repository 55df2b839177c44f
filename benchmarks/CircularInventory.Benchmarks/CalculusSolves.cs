using CircularInventory.Formulas;

namespace CircularInventory.Benchmarks;

/// <summary>Formula models with functions, integrals and sums. Times are per model, and leave out parsing.</summary>
public class CalculusSolves
{
    private const int Count = 15;

    private static readonly FormulaModel[] Models = FormulaSolves.Load("calculus.json", Count);

    private FormulaModel[] ranked = Models;

    [GlobalSetup]
    public void Setup() => ranked = FormulaSolves.RankedByTime(Models, rounds: 5);

    [Benchmark(Baseline = true)]
    public double RemanufacturingExample() => RemanufacturingExamples.BaseCase.Solve().Profit;

    [Benchmark]
    public double Median() => ranked[Count / 2].Solve().Objective;

    [Benchmark]
    public double Slowest() => ranked[^1].Solve().Objective;
}
