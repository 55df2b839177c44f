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
    private const int UnsolvedCount = 4;

    private static readonly FormulaModel[] Models = FormulaSolves.Load("literature.json", Count);

    // A 0·∞ on a limit, a line of optima, a root that cancels to noise, and eight decisions with generous limits.
    private static readonly FormulaModel[] Unsolved =
    [
        Parse("choose T from 0 to 100; minimize 100/T + 2000*T + 30*T*ln(T)"),
        Parse("choose a from 0 to 10; choose b from 0 to 10; minimize a^2 - 2*a*b + b^2"),
        Parse("a = 1e-6; choose T from 0.01 to 5; minimize (100 + 8000*(1 + a*T/2 - sqrt(1 + a*T))/a^2)/T"),
        Parse(
            ForFourItems(k => Invariant($"choose Q{k} from 0 to 1e6; choose z{k} from 0 to 10;"))
                + ForFourItems(k => Invariant($"C{k} = (50 + 300*normloss(z{k}))*{400 * k}/Q{k} + {k}*(Q{k}/2 + 30*z{k});"))
                + "minimize C1 + C2 + C3 + C4; require Q1 + Q2 + Q3 + Q4 <= 600"
        ),
    ];

    public static void ReportUnproven()
    {
        Console.WriteLine(Invariant($"{Count} models of the literature, {Models.Count(IsUnproven)} without a proof."));
        Console.WriteLine(Invariant($"{UnsolvedCount} models kept as unsolved, {Unsolved.Count(IsUnproven)} without a proof."));

        static bool IsUnproven(FormulaModel model) => !model.Solve().IsCertified;
    }

    [Benchmark(Baseline = true)]
    public double RemanufacturingExample() => RemanufacturingExamples.BaseCase.Solve().Profit;

    [Benchmark(OperationsPerInvoke = Count)]
    public double Mean() => Models.Sum(model => model.Solve().Objective);

    [Benchmark(OperationsPerInvoke = UnsolvedCount)]
    public double UnsolvedMean() => Unsolved.Sum(model => model.Solve().Objective);

    private static string ForFourItems(Func<int, string> lines) => string.Concat(Enumerable.Range(1, 4).Select(lines));

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));
}
