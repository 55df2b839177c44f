using CircularInventory.Tests.Support;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Benchmarks;

/// <summary>The in-house (r, Q) problem on one core, against the paper's iteration on MathNet. Times are per model.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class RecyclingSolves
{
    private const int Count = 1024;

    private static readonly RecyclingModel[] Models = Scenarios.Many(Count, Scenarios.Recycling);
    private static readonly RecyclingModel[] WithOptions =
    [
        .. Models
            .Take(16)
            .Select(m =>
                m with
                {
                    CostFormula = CostFormula.Exact,
                    Distribution = DemandDistribution.Gamma,
                    MinFillRate = 0.999,
                    Lots = new() { Multiple = 500 },
                }
            ),
    ];

    private readonly ModelColumns columns = new(Models);
    private readonly RecyclingRow[] rows = new RecyclingRow[Count];

    [GlobalSetup]
    public void Setup()
    {
        if (Math.Abs(PapersIteration() / SolveInHouse() - 1) > 1e-9)
            throw new InvalidOperationException("The baseline must give the same answers.");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public double PapersIteration() => Models.Sum(Iterate);

    [Benchmark(OperationsPerInvoke = Count)]
    public double SolveInHouse() => Models.Sum(model => model.SolveInHouse().OrderQuantity);

    [Benchmark(OperationsPerInvoke = Count)]
    public int Columns() => columns.Spans.Solve(RecyclingOption.InHouse, rows);

    [Benchmark(OperationsPerInvoke = 16)]
    public double ExactGammaWithTargetAndPacks() => WithOptions.Sum(model => model.SolveInHouse().OrderQuantity);

    // Section 3.2.3, with ε = 1e-6 and no validation.
    private static double Iterate(RecyclingModel m)
    {
        double f = m.CollectedShare * m.RecoverableShare,
            rate = (1 - f) * m.DemandRate,
            perLeadTime = m.DemandRate * m.LeadTime;
        double deviation = Math.Sqrt(Math.Pow(m.DemandCv * perLeadTime, 2) + Math.Pow(m.ReturnCv * f * perLeadTime, 2));
        double lot = Math.Sqrt(2 * m.OrderCost * rate / m.HoldingCost);
        for (int i = 0; i < 1000; i++)
        {
            double tail = lot * m.HoldingCost / (m.StockoutCost * rate),
                z = Normal.InvCDF(0, 1, 1 - tail);
            double next = Math.Sqrt(
                2 * rate * (m.StockoutCost * deviation * (Normal.PDF(0, 1, z) - z * tail) + m.OrderCost) / m.HoldingCost
            );
            if (Math.Abs(next - lot) <= 1e-6)
                return next;
            lot = next;
        }

        return double.NaN;
    }
}
