namespace CircularInventory.Tests.Remanufacturing;

public class RemanufacturingModelTests()
    : ModelContract<RemanufacturingModel, RemanufacturingResult>(RemanufacturingModel.Schema, RandomModels.Remanufacturing)
{
    private static readonly RemanufacturingModel Example = RemanufacturingExamples.BaseCase;

    [Fact]
    public void Limits_AreNamedWhenTheyBind()
    {
        Example.Solve().BindingLimits.Should().Be(Limits.None);
        (Example with { MinCircularity = 0.7, MaxCycleTime = 0.1 })
            .Solve()
            .BindingLimits.Should()
            .Be(Limits.MinCircularity | Limits.MaxCycleTime);
        (Example with { MaxCircularity = 0.2, MinCycleTime = 1 })
            .Solve()
            .BindingLimits.Should()
            .Be(Limits.MaxCircularity | Limits.MinCycleTime);
        (Example with { MinCircularity = 0.2, MaxCircularity = 0.2 })
            .Solve()
            .Candidates.Should()
            .ContainSingle()
            .Which.BindingLimits.Should()
            .Be(Limits.MaxCircularity);
        (Example with { MinCircularity = 0.7, MinCycleTime = 1 })
            .Evaluate(0.2, 0.5)
            .Warnings.Single()
            .Message.Should()
            .Contain("MinCircularity, MinCycleTime");
    }

    [Fact]
    public void Capacity_CutsTheRange_AndSaysSo()
    {
        RemanufacturingModel model = Example with { RemanufacturingRate = 1500 };
        RemanufacturingResult best = model.Solve();
        best.Circularity.ShouldBeNear((Math.Exp(2.5) - 1) / 50);
        (best.BindingLimits, best.Warnings.Single().Code).Should().Be((Limits.RemanufacturingRate, WarningCode.CapacityBinds));
        Assert.Throws<NoSolutionException>(() => model.Evaluate(0.5, 0.3)).Message.Should().Contain("RemanufacturingRate");
        Assert
            .Throws<NoSolutionException>((Example with { ManufacturingRate = 900 }).Solve)
            .Message.Should()
            .Contain("ManufacturingRate (900)")
            .And.Contain("1000,");
        Assert.Throws<NoSolutionException>((Example with { Demand = 3000.001 }).Solve).Message.Should().Contain("3000.01,");
    }

    [Fact]
    public void DemandExactlyAtCapacity_NeverStops_AndMakesNoneOfWhatIsNotMade()
    {
        RemanufacturingModel model = Example with { ManufacturingRate = 1000, RemanufacturingRate = 1000 };
        RemanufacturingResult best = model.Solve();
        (best.Circularity, best.CycleTime, best.RemanufacturingLot, best.ManufacturingLot)
            .Should()
            .Be((0, double.PositiveInfinity, 0, double.PositiveInfinity));
        best.Profit.ShouldBeNear(1000 * (4 - 2 * Math.Exp(-3)));
        best.Codes().Should().Equal(WarningCode.InfiniteLot, WarningCode.CapacityBinds);
        (model with { MaxCycleTime = 2 }).Solve().Profit.ShouldBeNear(best.Profit - 100);
    }

    [Fact]
    public void Curves_NeedBeValidOnlyWithinTheLimits()
    {
        RemanufacturingModel model = Example with { ReturnFraction = Curve.Linear(0.5, 1), MaxCircularity = 0.5 };
        model.Solve().IsCertified.Should().BeTrue();
        WrongInputs(() => model.Evaluate(0.6, -1)).Should().Equal("cycleTime", "ReturnFraction");
        WrongInputs((model with { MinCircularity = 0.6, MinCycleTime = 2, MaxCycleTime = 1 }).Solve)
            .Should()
            .Equal("MinCircularity", "ReturnFraction", "MinCycleTime");
    }

    [Fact]
    public void ToString_IsATableAPersonCanRead() =>
        Example.Solve().ToString().Should().MatchRegex(@"Circularity +0\.573652  index").And.MatchRegex(@"Profit +4875\.15  money/time");
}
