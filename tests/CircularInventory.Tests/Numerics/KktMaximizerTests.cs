using CircularInventory.Circularity;
using CircularInventory.Numerics;

namespace CircularInventory.Tests.Numerics;

public class KktMaximizerTests
{
    private static readonly ReducedProfit<RemanufacturingTerms> Example = new(
        new(RemanufacturingExamples.BaseCase, 0.5),
        TradeOff.Unlimited
    );

    [Fact]
    public void Run_ProvesTheExampleInAFewPasses_AndAllocatesNothing()
    {
        var peaks = new Peak[4];
        Maximum maximum = default;
        BytesAllocatedBy(() => maximum = new KktMaximizer<ReducedProfit<RemanufacturingTerms>>(Example, 0, 1, peaks).Run()).Should().Be(0);
        maximum.Passes.Should().BeLessThanOrEqualTo(4);
        maximum.PeakCount.Should().Be(1);
        peaks[0].X.ShouldBeNear(0.5736520102991, 1e-12);
    }

    [Fact]
    public void Run_OutOfBudget_KeepsAValidBound()
    {
        var narrow = new ReducedProfit<WeeeTerms>(new((WeeeModel)ReferenceCase.All["narrow-peak/5"].Model, 0.5), TradeOff.Unlimited);
        Maximum maximum = new KktMaximizer<ReducedProfit<WeeeTerms>>(narrow, 0, 1, new Peak[4], budget: 1).Run();
        maximum.Bound.Value.Should().BeInRange(10747.70302708 * 1.001, 20_000);
    }

    [Fact]
    public void Solve_ProvesAProfitThatIsFlatByCancellation_AndPicksTheHighestIndex()
    {
        // d·P = 1000/(2 − x)·(2 − x), with no lot costs.
        WeeeResult best = new WeeeModel
        {
            Demand = Curve.Reciprocal(1000, 2),
            Margin = Curve.Linear(2, -1),
            SetupCost = 0,
            HoldingCost = 0,
        }.Solve();
        (best.Circularity, best.IsCertified).Should().Be((1, true));
        best.Profit.ShouldBeNear(1000);
    }

    [Fact]
    public void Solve_CertifiesAProfitOfZero()
    {
        WeeeResult best = new WeeeModel
        {
            Demand = 100,
            Margin = 0.2,
            SetupCost = 2,
            HoldingCost = 1,
        }.Solve();
        best.Profit.ShouldBeNear(0, 0, 1e-13);
        best.IsCertified.Should().BeTrue();
    }

    [Fact]
    public void PeakList_WhenFull_KeepsTheHighestInOrder()
    {
        var buffer = new Peak[3];
        var peaks = new PeakList(buffer);
        foreach (Peak peak in (Peak[])[new(1, 5), new(1, 5), new(2, 1), new(3, 7), new(4, 6), new(5, 0)])
            peaks.Add(peak);
        buffer.Select(peak => peak.X).Should().Equal(1, 3, 4);
    }

    [Fact]
    public void SignChanges_FindsRootsThatAGridWouldMiss()
    {
        List<Crossing> crossings = [];
        new SignChanges<FormulaObjective<Cubic>>(default, Threshold.Above(0), crossings).Isolate(0, 1).Should().BeTrue();
        crossings.Select(crossing => Math.Round(crossing.After, 12)).Should().Equal(0.3, 0.300001, 0.9);
    }

    private readonly struct Cubic : IFormula
    {
        public T At<T>(in T x)
            where T : struct, IFormulaNumber<T> => (0.3 - x) * (0.300001 - x) * (0.9 - x);
    }
}
