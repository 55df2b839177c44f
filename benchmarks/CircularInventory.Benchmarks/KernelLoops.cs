using CircularInventory.Circularity;
using CircularInventory.Numerics;
using MathNet.Numerics.RootFinding;

namespace CircularInventory.Benchmarks;

/// <summary>The search loops alone, on the remanufacturing example. None may allocate.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class KernelLoops
{
    private readonly Peak[] peaks = new Peak[8];
    private ReducedProfit<RemanufacturingTerms> profit = new(new(RemanufacturingExamples.BaseCase, 0.5), TradeOff.Unlimited);

    [Benchmark]
    public double Value() => profit.ValueAt(0.4);

    [Benchmark]
    public double ValueSlopeAndCurvature() => profit.JetAt(0.4).Curvature;

    [Benchmark]
    public double EncloseOneVectorOfPieces()
    {
        var pieces = new Pieces(0, 1);
        profit.Enclose(Enclosure.Variable(pieces.Lower(0), pieces.Upper(0)), out Bounds bounds);
        return bounds.MostValue[0];
    }

    [Benchmark]
    public double RootOfSlope() =>
        RootFinder.Find(profit, static (p, x) => p.JetAt(x) is var at ? new(at.Slope, at.Curvature) : default, 0, 1, 1e-12).X;

    [Benchmark(Baseline = true)]
    public double MathNetBrentOnSlope() => Brent.FindRoot(x => profit.JetAt(x).Slope, 0, 1, 1e-9);

    [Benchmark]
    public double ProvenMaximum() => new KktMaximizer<ReducedProfit<RemanufacturingTerms>>(profit, 0, 1, peaks).Run().Bound.Value;
}
