using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Recycling;

public class SimulatorTests
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase;

    [Theory]
    [InlineData(RecyclingOption.InHouse, 30, 18)]
    [InlineData(RecyclingOption.Outsourced, 4, 22)]
    [InlineData(RecyclingOption.InHouse, 1, 15)]
    [InlineData(RecyclingOption.Outsourced, 40, -3)]
    public void PoissonDemandWithoutReturns_MatchesTheExactDiscreteCost(RecyclingOption option, int lot, int point)
    {
        const double Rate = 10;
        const double Mean = 20;
        RecyclingModel model = Bottles with
        {
            DemandRate = Rate,
            LeadTime = 2,
            DemandCv = 1 / Math.Sqrt(Mean),
            CollectedShare = 0,
            HoldingCost = 1,
            StockoutCost = 7,
            OrderCost = 15,
        };
        IEnumerable<int> positions = Enumerable.Range(point + 1, lot);
        double onHand = positions.Average(y => Enumerable.Range(0, Math.Max(0, y)).Sum(x => (y - x) * Poisson.PMF(Mean, x)));
        double filled = positions.Average(y => y < 1 ? 0 : Poisson.CDF(Mean, y - 1));

        SimulationResult run = model.Simulate(option, lot, point, new() { Duration = 60_000, Confidence = 0.999 });
        run.Cost.Contains(Rate * 0.018 + 15 * Rate / lot + onHand + 7 * Rate * (1 - filled)).Should().BeTrue($"the run gave {run}");
        run.TotalHoldingCost.Contains(onHand).Should().BeTrue();
        run.FillRate.Contains(filled).Should().BeTrue();
        run.CycleServiceLevel.Contains(point < 0 ? 0 : Poisson.CDF(Mean, point)).Should().BeTrue();
        run.Cost.HalfWidth.Should().BeLessThan(0.02 * run.Cost.Mean);
        run.MostOrdersOutstanding.Should().BeGreaterThan((long)Mean / lot);
    }

    [Fact]
    public void Intervals_CoverTheTruthAsOftenAsTheyClaim()
    {
        int covered = Enumerable
            .Range(0, 300)
            .Count(seed =>
                Bottles
                    .Simulate(
                        RecyclingOption.InHouse,
                        60_000,
                        16_000,
                        new()
                        {
                            Duration = 60,
                            Seed = seed,
                            Confidence = 0.8,
                        }
                    )
                    .TotalCollectionCost.Contains(15)
            );
        covered.Should().BeInRange(220, 260);
    }

    [Theory]
    [InlineData(RecyclingOption.Outsourced, 0.02)]
    [InlineData(RecyclingOption.InHouse, 0.02)]
    [InlineData(RecyclingOption.InHouse, 0.007)]
    public void NearlyNormalDemandWithReturns_MatchesEachCostOfTheExactFormula(RecyclingOption option, double cv)
    {
        RecyclingModel model = Bottles with { DemandCv = cv, ReturnCv = cv, CostFormula = CostFormula.Exact };
        double point = option == RecyclingOption.InHouse ? 7520 : 10_020;
        RecyclingPolicy formula = model.Evaluate(option, 4000, point);
        SimulationResult run = model.Simulate(option, 4000, point, new() { Duration = 400, Confidence = 0.999 });
        foreach (
            string name in (string[])
                [
                    "TotalPurchaseCost",
                    "TotalCollectionCost",
                    "TotalDisposalCost",
                    "TotalRecoveryCost",
                    "TotalOrderCost",
                    "TotalHoldingCost",
                    "FillRate",
                ]
        )
        {
            var estimate = (Estimate)ReferenceCase.Get(run, name)!;
            estimate.Mean.ShouldBeNear((double)ReferenceCase.Get(formula, name)!, 0.003, estimate.HalfWidth, name);
        }

        // During a stockout all of demand is backordered, where the in-house formula counts it net of returns.
        run.TotalStockoutCost.Contains(formula.TotalStockoutCost * (option == RecyclingOption.InHouse ? 4 / 3.0 : 1))
            .Should()
            .BeTrue($"the run gave {run}");
        run.InventoryCost.Mean.ShouldBeNear(run.TotalOrderCost.Mean + run.TotalHoldingCost.Mean + run.TotalStockoutCost.Mean);
    }

    [Fact]
    public void Trace_ShowsOrdersArrivingOneLeadTimeLater()
    {
        IReadOnlyList<TracePoint> trace = Bottles
            .Simulate(RecyclingOption.InHouse, 60_000, 16_000, new() { Duration = 30, TracePoints = 500 })
            .Trace;
        trace.Should().HaveCount(500).And.BeInAscendingOrder(point => point.Time);
        var steps = trace.Zip(trace.Skip(1)).ToList();
        var ordered = steps.First(step => step.Second.Position - step.First.Position > 50_000);
        ordered.First.Position.Should().BeLessThanOrEqualTo(16_000);
        steps.First(step => step.Second.NetStock - step.First.NetStock > 50_000).Second.Time.ShouldBeNear(ordered.Second.Time + 0.2);
    }

    [Fact]
    public void Run_IsSeeded_AndItsMemoryDoesNotGrowWithItsLength()
    {
        Run(100, 1).Should().Be(Run(100, 1)).And.NotBe(Run(100, 2));
        BytesAllocatedBy(() => Run(5000, 1)).Should().BeLessThan(BytesAllocatedBy(() => Run(100, 1)) + 2000);

        static SimulationResult Run(double duration, int seed) =>
            Bottles.Simulate(RecyclingOption.Outsourced, 5e4, 18_000, new() { Duration = duration, Seed = seed });
    }

    [Fact]
    public void Run_ReportsProgress_CanBeCancelled_AndRefusesTheEndless()
    {
        var progress = new Recorder<double>();
        Bottles.Simulate(RecyclingOption.InHouse, 5e4, 18_000, new() { Duration = 10 }, progress);
        progress.Reports.Should().BeInAscendingOrder().And.EndWith(1);

        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            Bottles.Simulate(RecyclingOption.InHouse, 5e4, 18_000, null, new Recorder<double>(_ => stop.Cancel()), stop.Token)
        );
        WrongInputs(() => Bottles.Simulate(RecyclingOption.InHouse, 5e4, 0, new() { Duration = 1e12 })).Should().Equal("Duration");
        WrongInputs(() => Bottles.Simulate(RecyclingOption.InHouse, 1e-9, 0, new() { Duration = 1 })).Should().Equal("orderQuantity");
        WrongInputs(() => Bottles.Simulate(RecyclingOption.InHouse, 0, 0, new() { Confidence = 95, TracePoints = -1 }))
            .Should()
            .Equal("Confidence", "TracePoints", "orderQuantity");
    }
}
