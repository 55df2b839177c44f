using CircularInventory.Reorder;

namespace CircularInventory.Tests.Reorder;

public class ReorderSimulatorTests
{
    private static readonly ReorderModel Slow = ReorderExamples.SlowMover;

    [Fact]
    public void Simulate_AgreesWithTheFormula() =>
        ForAll(
            60,
            random => (Model: RandomItems.Small(random) with { MinFillRate = 0.8, MinReorderPoint = -1 }, Seed: random.Next()),
            drawn =>
            {
                ReorderResult exact = drawn.Model.Solve();
                var settings = new SimulationSettings { Seed = drawn.Seed, Confidence = 0.99999 };
                ReorderSimulation run = drawn.Model.Simulate(exact.OrderQuantity, exact.ReorderPoint, settings);
                if (run.MeanStock.HalfWidth > 0.1 * exact.MeanStock)
                    run = drawn.Model.Simulate(exact.OrderQuantity, exact.ReorderPoint, settings with { Duration = 4 * run.Duration });
                run.Cost.Mean.ShouldBeNear(exact.Cost, 1e-9, run.Cost.HalfWidth);
                run.FillRate.Mean.ShouldBeNear(exact.FillRate, 0, run.FillRate.HalfWidth + 1e-3);
                run.MeanStock.Mean.ShouldBeNear(exact.MeanStock, 1e-9, run.MeanStock.HalfWidth);
                run.OrderRate.Mean.ShouldBeNear(exact.OrderRate, 1e-3, run.OrderRate.HalfWidth);
                run.MeanStock.HalfWidth.Should().BeLessThan(0.15 * exact.MeanStock);
            }
        );

    [Fact]
    public void Simulate_WithEveryOptionAtOnce_AgreesClosely()
    {
        ReorderModel model = Slow with { DemandRate = 6, DemandDeviation = 5, ReturnRate = 3, LeadTimeDeviation = 1.2, ReviewPeriod = 0.7 };
        ReorderResult exact = model.Evaluate(4, 6);
        ReorderSimulation run = model.Simulate(4, 6, new() { Duration = 3e5, Confidence = 0.999 });
        run.FillRate.HalfWidth.Should().BeLessThan(0.01);
        run.FillRate.Contains(exact.FillRate).Should().BeTrue();
        run.MeanBackorders.Contains(exact.MeanBackorders).Should().BeTrue();
        run.OrderRate.Contains(exact.OrderRate).Should().BeTrue();
        run.FillRate.Contains((model with { LeadTimeDeviation = 0 }).Evaluate(4, 6).FillRate).Should().BeFalse();
    }

    [Fact]
    public void Simulate_RepeatsWithItsSeed_ReportsProgress_AndCanBeCancelled()
    {
        var progress = new Recorder<double>();
        ReorderSimulation run = Slow.Simulate(11, 2, progress: progress);
        run.Should().Be(Slow.Simulate(11, 2)).And.NotBe(Slow.Simulate(11, 2, new() { Seed = 2 }));
        run.Trace.Should().HaveCount(1000).And.OnlyContain(point => point.Position >= 2 && point.Position <= 13);
        progress.Reports.Should().BeInAscendingOrder().And.EndWith(1);
        Assert.Throws<OperationCanceledException>(() => Slow.Simulate(11, 2, cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void Simulate_RefusesARunThatWouldNotEnd()
    {
        WrongInputs(() => Slow.Simulate(11, 2, new() { Duration = 1e12 })).Should().Equal("Duration");
        WrongInputs(() => (Slow with { ReviewPeriod = 1e-12 }).Simulate(11, 2)).Should().Equal("Duration");
    }
}
