using System.Diagnostics;
using System.Text.Json;
using CircularInventory.Expressions;
using CircularInventory.Formulas;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using static System.FormattableString;

namespace CircularInventory.Benchmarks;

/// <summary>
/// The reference formula models, against the remanufacturing example's own solver and against Nelder–Mead, which proves nothing.
/// Times are per model, and leave out parsing.
/// </summary>
public class FormulaSolves
{
    private const int Count = 17;
    private const double Miss = 1e-6;

    private static readonly FormulaModel[] Models = Load("formulas.json", Count);

    private FormulaModel[] ranked = Models;

    public static void ReportMisses()
    {
        int certified = Models.Count(model => model.Solve().IsCertified);
        int missed = Models.Count(model => Math.Abs(NelderMead(model) / model.Solve().Objective - 1) > Miss);
        Console.WriteLine(Invariant($"{Models.Length} formula models, {certified} certified. Nelder-Mead misses {missed} by {Miss}."));
        LiteratureSolves.ReportUnproven();
    }

    [GlobalSetup]
    public void Setup() => ranked = RankedByTime(Models, rounds: 40);

    [Benchmark(Baseline = true)]
    public double RemanufacturingExample() => RemanufacturingExamples.BaseCase.Solve().Profit;

    [Benchmark]
    public double Median() => ranked[Count / 2].Solve().Objective;

    [Benchmark]
    public double Slowest() => ranked[^1].Solve().Objective;

    [Benchmark(OperationsPerInvoke = Count)]
    public double Mean() => Models.Sum(model => model.Solve().Objective);

    [Benchmark(OperationsPerInvoke = Count)]
    public double NelderMeadMean() => Models.Sum(NelderMead);

    // It runs the same tape from the middle of the limits, with a wide range on a log scale and a penalty for a broken requirement.
    private static double NelderMead(FormulaModel model)
    {
        const double Penalty = 1e7;
        const double Tolerance = 1e-12;
        Problem problem = model.ToProblem();
        double[] point = new double[problem.Limits.Length];
        double[] values = new double[problem.Tape.Count];
        double best = double.NegativeInfinity;
        try
        {
            var start = Vector<double>.Build.Dense(point.Length, 0.5);
            NelderMeadSimplex.Minimum(ObjectiveFunction.Value(Loss), start, start / 2, Tolerance, maximumIterations: 2000);
        }
        catch (MaximumIterationsException)
        {
            // Its best allowed point still counts.
        }

        return problem.Stated.Minimizes ? -best : best;

        double Loss(Vector<double> shares)
        {
            double excess = 0;
            for (int i = 0; i < point.Length; i++)
            {
                double share = Math.Clamp(shares[i], 0, 1);
                Interval limits = problem.Limits[i];
                point[i] = limits.Lower + double.ExpM1(share * Math.Log(1 + limits.Width));
                excess += Math.Abs(shares[i] - share);
            }

            if (problem.Allows(point, values))
                best = Math.Max(best, values[problem.Goal]);
            foreach (Requirement each in problem.Requirements)
                excess += Math.Max(0, values[each.Lesser] - values[each.Greater]) / each.Size(values);
            return Penalty * excess - values[problem.Goal];
        }
    }

    // The least of many runs is that of fully compiled code, whatever else the machine is doing.
    internal static FormulaModel[] RankedByTime(FormulaModel[] models, int rounds)
    {
        TimeSpan[] least = [.. models.Select(_ => TimeSpan.MaxValue)];
        for (int run = 0; run < rounds * models.Length; run++)
        {
            int i = run % models.Length;
            long start = Stopwatch.GetTimestamp();
            if (!models[i].Solve().IsCertified)
                throw new InvalidOperationException("Every benchmark model must be certified.");
            TimeSpan took = Stopwatch.GetElapsedTime(start);
            least[i] = took < least[i] ? took : least[i];
        }

        FormulaModel[] sorted = [.. models];
        Array.Sort(least, sorted);
        return sorted;
    }

    internal static FormulaModel[] Load(string file, int count)
    {
        using var json = JsonDocument.Parse(typeof(FormulaSolves).Assembly.GetManifestResourceStream(file)!);
        IEnumerable<string> texts = json.RootElement.EnumerateArray().Select(each => each.GetProperty("input").GetString()!);
        FormulaModel[] models = [.. texts.Select(FormulaModel.Parse)];
        return models.Length == count ? models : throw new InvalidOperationException($"The count must be that of the cases in {file}.");
    }
}
