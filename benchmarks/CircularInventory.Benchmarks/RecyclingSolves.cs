using CircularInventory.Tests.Support;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace CircularInventory.Benchmarks;

/// <summary>The in-house (r, Q) problem on one core, against the paper's iteration on MathNet. Times are per model.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class RecyclingSolves
{
    private const int Count = 1024;

    // The models state no formula. Only where the paper's holds does its iteration give the same answers.
    private static readonly RecyclingModel[] Models = Draw(DemandDistribution.Normal);
    private static readonly RecyclingModel[] Lumpy = Draw(DemandDistribution.Batches);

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

    [Benchmark(OperationsPerInvoke = Count)]
    public double SolveInHouseInBatches() => Lumpy.Sum(model => model.SolveInHouse().OrderQuantity);

    private static RecyclingModel[] Draw(DemandDistribution used) =>
        Scenarios.Many(
            Count,
            random =>
                Enumerable
                    .Range(0, 10_000)
                    .Select(_ => Scenarios.Recycling(random))
                    .Select(model => model with { CostFormula = CostFormula.Automatic, Distribution = DemandDistribution.Automatic })
                    .First(model => model.SolveInHouse().Distribution == used)
        );

    // Section 3.2.3, with ε = 1e-6 and no validation.
    private static double Iterate(RecyclingModel m)
    {
        double f = m.CollectedShare * m.RecoverableShare;
        double rate = (1 - f) * m.DemandRate;
        double perLeadTime = m.DemandRate * m.LeadTime;
        double deviation = Math.Sqrt(Math.Pow(m.DemandCv * perLeadTime, 2) + Math.Pow(m.ReturnCv * f * perLeadTime, 2));
        double lot = Math.Sqrt(2 * m.OrderCost * rate / m.HoldingCost);
        for (int i = 0; i < 1000; i++)
        {
            double tail = lot * m.HoldingCost / (m.StockoutCost * rate);
            double z = Normal.InvCDF(0, 1, 1 - tail);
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

/// <summary>The exact formula with gamma demand, a fill-rate target and packs, against bisection and Brent's method on MathNet.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class RecyclingOptionSolves
{
    private const int Count = 16;
    private const double FillRate = 0.999;
    private const double Pack = 500;

    // As a share of σ. It is enough for costs that agree to 1e-9.
    private const double PointAccuracy = 1e-9;

    private static readonly RecyclingModel[] Models = Scenarios.Many(
        Count,
        random =>
            Scenarios.Recycling(random) with
            {
                CostFormula = CostFormula.Exact,
                Distribution = DemandDistribution.Gamma,
                MinFillRate = FillRate,
                Lots = new() { Multiple = Pack },
            }
    );

    [GlobalSetup]
    public void Setup()
    {
        if (BrentOnMathNet() != ExactGammaWithTargetAndPacks())
            throw new InvalidOperationException("The baseline must give the same answers.");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public double BrentOnMathNet() => Models.Sum(BestLot);

    [Benchmark(OperationsPerInvoke = Count)]
    public double ExactGammaWithTargetAndPacks() => Models.Sum(model => model.SolveInHouse().OrderQuantity);

    // The first number of packs, from the economic lot on, at which one more costs more. It takes cost to have one minimum.
    private static double BestLot(RecyclingModel m)
    {
        double recovered = m.CollectedShare * m.RecoverableShare;
        double rate = (1 - recovered) * m.DemandRate;
        double mean = rate * m.LeadTime;
        double deviation = m.DemandRate * m.LeadTime * double.Hypot(m.DemandCv, m.ReturnCv * recovered);
        double scale = deviation * deviation / mean;
        double shape = mean / scale;

        int low = Math.Max(1, (int)(Math.Sqrt(2 * m.OrderCost * rate / m.HoldingCost) / Pack));
        int high = 2 * low;
        while (!Rises(high))
            (low, high) = (high + 1, 2 * high);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Rises(middle) ? (low, middle) : (middle + 1, high);
        }

        return low * Pack;

        bool Rises(int packs) => Cost((packs + 1) * Pack) >= Cost(packs * Pack);

        double Cost(double lot)
        {
            // MathNet's Brent also stops on a value within its accuracy, so both functions are in units, as r is.
            double point = Root(r => deviation * (1 - Unmet(lot, r) / (1 - FillRate)), -lot);
            if (SlopeInPoint(lot, point) < 0)
                point = Root(r => SlopeInPoint(lot, r), point);
            double stock = point + lot / 2 - mean + (Losses(point).Second - Losses(point + lot).Second) / lot;
            return m.OrderCost * rate / lot + m.HoldingCost * stock + m.StockoutCost * rate * Unmet(lot, point);
        }

        double Root(Func<double, double> rising, double from) =>
            Brent.FindRoot(rising, from, mean + 10 * deviation + 20 * scale, PointAccuracy * deviation, 1000);

        double Unmet(double lot, double point) => (Losses(point).First - Losses(point + lot).First) / lot;

        double SlopeInPoint(double lot, double point)
        {
            var (bottom, top) = (Losses(point), Losses(point + lot));
            return lot - bottom.First + top.First - m.StockoutCost * rate / m.HoldingCost * (bottom.Tail - top.Tail);
        }

        (double Tail, double First, double Second) Losses(double y)
        {
            double gap = y - mean;
            double tail = y > 0 ? SpecialFunctions.GammaUpperRegularized(shape, y / scale) : 1;
            double moment = y > 0 ? scale * y * Gamma.PDF(shape, 1 / scale, y) : 0;
            return (tail, moment - gap * tail, ((gap * gap + deviation * deviation) * tail + moment * (scale - gap)) / 2);
        }
    }
}
