namespace CircularInventory.Tests;

/// <summary>Limits, multipliers and peaks, on profits simple enough to solve on paper.</summary>
public class CandidateTests
{
    // Profit is (1 + x)·(2 − x), with slope 1 − 2x.
    private static readonly WeeeModel Parabola = new()
    {
        Demand = Curve.Linear(1, 1),
        Margin = Curve.Linear(2, -1),
        SetupCost = 0,
        HoldingCost = 1,
    };

    [Theory]
    [InlineData(0.2, Limits.MaxCircularity, 0.6)]
    [InlineData(0.9, Limits.MinCircularity, 0.8)]
    public void FixedIndex_BindsTheLimitThatProfitPushesAgainst(double x, Limits limit, double multiplier)
    {
        KktCandidate only = (Parabola with { MinCircularity = x, MaxCircularity = x }).Solve().Candidates.Single();
        only.BindingLimits.Should().Be(limit);
        only.Multiplier.ShouldBeNear(multiplier);
    }

    [Fact]
    public void CustomCurve_HasTheSameCandidatesAndMultipliers()
    {
        WeeeResult best = (Parabola with { Margin = Curve.Custom(x => 2 - x), MinCircularity = 0.1, MaxCircularity = 0.8 }).Solve();
        best.Candidates.Select(c => (Math.Round(c.Circularity, 6), Math.Round(c.Multiplier, 6)))
            .Should()
            .Equal((0.1, -0.8), (0.5, 0), (0.8, -0.6));
    }

    [Fact]
    public void LesserPeaks_AreListed()
    {
        WeeeResult best = (Parabola with { Demand = 1, Margin = Curve.Custom(x => 5 - x + Math.Sin(20 * x)) }).Solve();
        best.Candidates.Where(c => c.BindingLimits == Limits.None)
            .Select(c => c.Circularity)
            .Should()
            .Equal(Enumerable.Range(0, 3).Select(i => (Math.Acos(0.05) + 2 * Math.PI * i) / 20), (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void CustomDemand_IsCutWhereItExceedsCapacity()
    {
        // Demand is above 1.75 between 0.25 and 0.75.
        WeeeResult best = (
            Parabola with
            {
                Demand = Curve.Custom(x => 1 + 4 * x * (1 - x)),
                Margin = Curve.Linear(2, -0.1),
                ProductionRate = 1.75,
            }
        ).Solve();
        best.Circularity.ShouldBeNear(0.25);
        best.Candidates.Where(c => c.BindingLimits == Limits.ProductionRate)
            .Select(c => Math.Round(c.Circularity, 9))
            .Should()
            .Equal(0.25, 0.75);
    }

    [Fact]
    public void KnotsOfEveryCurve_CutTheRange()
    {
        WeeeResult best = (
            Parabola with
            {
                Demand = Curve.Through((0, 1), (0.1, 9), (1, 1)),
                Margin = Curve.Through((0, 1), (0.9, 1), (1, 0.5)),
            }
        ).Solve();
        (best.Circularity, best.Profit).Should().Be((0.1, 9));
    }

    [Fact]
    public void EqualCapacities_BothBind() =>
        (RemanufacturingExamples.BaseCase with { ManufacturingRate = 1400, RemanufacturingRate = 1400 })
            .Solve()
            .BindingLimits.Should()
            .Be(Limits.ManufacturingRate | Limits.RemanufacturingRate);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void PlateauAtCapacity_IsFeasibleToItsEdge(bool isRight)
    {
        // Demand is on capacity only along the plateau, and the margin rises towards the plateau's inner edge.
        WeeeResult best = (
            Parabola with
            {
                Demand = Curve.Custom(x => 1 + Math.Max(0, isRight ? 0.7 - x : x - 0.3)),
                Margin = Curve.Linear(2, isRight ? -1 : 1),
                ProductionRate = 1,
            }
        ).Solve();
        best.Circularity.Should().BeApproximately(isRight ? 0.7 : 0.3, 1e-9);
        best.BindingLimits.Should().HaveFlag(Limits.ProductionRate);
    }

    [Theory]
    [InlineData(null, 0.05, Limits.MaxCycleTime)]
    [InlineData(2.0, null, Limits.MinCycleTime)]
    public void DualMarket_NamesTheCycleLimitThatBinds(double? min, double? max, Limits limit) =>
        (DualMarketExamples.BaseCase with { MinCycleTime = min, MaxCycleTime = max }).Solve().BindingLimits.Should().HaveFlag(limit);

    [Fact]
    public void ShadowPrice_OfACapThatOnlyTheIndexCanMeet_IsTheSlopeOfProfit()
    {
        // Emissions are 2·(1 + x), so the cap stops x at 0.2, where profit rises by 0.6 per unit of x.
        WeeeResult best = (Parabola with { UnitEmission = 2, EmissionCap = 2.4 }).Solve();
        best.EmissionShadowPrice.ShouldBeNear(0.3, 1e-9);
        best.BindingLimits.Should().HaveFlag(Limits.EmissionCap);
    }

    [Theory]
    [InlineData(0, 1, 50, 100, 3)]
    [InlineData(1, 0, 2.5, 400, 60)]
    public void ShadowPrice_OfACapThatOnlyTheLotCanMeet_IsTheSlopeOfProfit(
        double perSetup,
        double perStored,
        double cap,
        double lot,
        double price
    )
    {
        // The lot cost is 20,000/Q + Q/2. Emissions are Q/2, or 1000/Q: the caps give Q = 100 and Q = 400.
        WeeeResult best = new WeeeModel
        {
            Demand = 1000,
            Margin = 1,
            SetupCost = 20,
            HoldingCost = 1,
            SetupEmission = perSetup,
            StorageEmission = perStored,
            EmissionCap = cap,
        }.Solve();
        best.OrderQuantity.ShouldBeNear(lot);
        best.EmissionShadowPrice.ShouldBeNear(price, 1e-9);
    }

    [Fact]
    public void CapAndSmallestLot_TogetherStopTheIndex()
    {
        // Emissions are Q/2 + d/10, so the smallest lot leaves room for a demand of 1500.
        WeeeResult best = new WeeeModel
        {
            Demand = Curve.Linear(1000, 1000),
            Margin = 1,
            SetupCost = 20,
            HoldingCost = 1,
            StorageEmission = 1,
            UnitEmission = 0.1,
            EmissionCap = 200,
            Lots = new() { Minimum = 100 },
        }.Solve();
        best.Profit.ShouldBeNear(1500 - 300 - 50, 1e-11);
        best.EmissionShadowPrice.ShouldBeNear(8, 1e-9);
        best.IsCertified.Should().BeTrue();
    }
}
