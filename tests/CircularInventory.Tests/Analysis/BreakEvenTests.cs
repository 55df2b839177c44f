namespace CircularInventory.Tests.Analysis;

public class BreakEvenTests
{
    [Fact]
    public void SupplierPrice_AtWhichOutsourcingEqualsInHouse()
    {
        // The reference costs of the bottles, and the 12,500 recovered bottles a month that the price applies to.
        const double Price = 0.014 - (880.2333990095 - 755.3527487592) / 12_500;
        RecyclingExamples
            .BaseCase.FindBreakEven("RecoveredItemPrice", 0, 0.02, r => r.InHouseSaving)
            .Value!.Value.ShouldBeNear(Price, 1e-10);
        BreakEvenResult flip = RecyclingExamples.BaseCase.FindFlip("RecoveredItemPrice", 0, 0.02);
        flip.Value!.Value.ShouldBeNear(Price, 1e-10);
        (flip.Status, flip.Crossings[0].Before, flip.Crossings[0].After)
            .Should()
            .Be((BreakEvenStatus.OneCrossing, "Outsourced", "InHouse"));
    }

    [Fact]
    public void SellingPrice_AtWhichRentingLoses_ByEitherCriterion()
    {
        PaasModel model = PaasExamples.BaseCase;
        double lotCosts = Math.Sqrt(2 * 1000 * 100 * 10);
        double perHorizon = 6522.951728107 / model.PlanningHorizon().Length;
        BreakEven
            .Find("Price", 20, 40, p => model.CompareWithSelling(1000, p).ProfitAdvantage)
            .Value!.Value.ShouldBeNear(20 + (6522.951728107 + lotCosts) / 1000);
        BreakEven
            .Find("Price", 20, 40, p => model.CompareWithSelling(1000, p).HorizonAdvantage)
            .Value!.Value.ShouldBeNear(20 + (perHorizon + lotCosts) / 1000);
    }

    [Fact]
    public void Demand_AtWhichTheRegimeChanges_IsWhereTheRegimesTie_AndTheIndexJumps()
    {
        DualMarketModel model = DualMarketExamples.BaseCase;
        double flip = model.FindFlip("SecondaryDemand.Baseline", 100, 400).Value!.Value;
        DualMarketModel there = model with { SecondaryDemand = Curve.Logarithmic(flip, 50, 80) };
        Best(Regime.Procuring).ShouldBeNear(Best(Regime.SelfSufficient), 1e-10);

        BreakEvenResult jump = model.FindBreakEven("SecondaryDemand.Baseline", 100, 400, "ProcuredLot", target: 1);
        jump.Status.Should().Be(BreakEvenStatus.Jump);
        jump.Value!.Value.ShouldBeNear(flip);

        double Best(Regime regime) => Oracle.Scan(x => Oracle.Profit(there, x, only: regime), 0, 1);
    }

    [Fact]
    public void NoCrossingSeveralAndAPlateau_AreEachReported()
    {
        BreakEven.Find("x", 0, 1, x => x, 2).ToString().Should().Be("No crossing for x from 0 to 1: always below target.");
        BreakEvenResult several = BreakEven.Find("x", 1, 10, Math.Sin);
        (several.Status, several.Value).Should().Be((BreakEvenStatus.SeveralCrossings, null));
        several.Crossings.Select(point => Math.Round(point.Value / Math.PI, 13)).Should().Equal(1, 2, 3);
        BreakEven.Find("x", 0, 4, x => Math.Max(0, x - 3) + Math.Min(0, x - 1)).Crossings.Select(point => point.Value).Should().Equal(1, 3);
        BreakEven.Find("x", 1, 2, x => x - 1).Value.Should().Be(1);
        BreakEven.Find("x", 1, 2, x => x - 2).Value.Should().Be(2);
        BreakEven.Find("x", -1, 1, x => x).Value.Should().Be(0);
        BreakEven.Find("x", 0, 1, x => 1 / (x - 0.3)).Status.Should().Be(BreakEvenStatus.Jump);
        BreakEven.Find("x", 1e-6, 1e6, x => (x - 1e-3) * (x - 2e-3)).Crossings.Should().HaveCount(2);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TwoCrossingsBetweenNeighbouringValues_AreBothFound(int power)
    {
        BreakEvenResult found = BreakEven.Find("x", 0, 1, x => Math.Pow(Math.Abs(x - 0.3013), power), Math.Pow(1e-5, power));
        found.Crossings.Select(point => Math.Round(point.Value, 10)).Should().Equal(0.30129, 0.30131);
        BreakEven.Find("x", 0, 1, x => Math.Pow(Math.Abs(x - 0.3013), power), -1e-12).Status.Should().Be(BreakEvenStatus.NoCrossing);
    }

    [Fact]
    public void FailedValues_AreListed_AndHideNoCrossingBesideThem()
    {
        BreakEvenResult result = BreakEven.Find("x", -1, 1.1, Math.Sqrt, 0.001);
        result.Value!.Value.ShouldBeNear(1e-6);
        result.Failures.Should().NotBeEmpty().And.OnlyContain(failure => failure.Key < 0);
        result.ToTable().Rows.Should().HaveCount(result.Failures.Count + 1);
        WrongInputs(() => BreakEven.Find("x", 2, 1, x => x, double.NaN)).Should().Equal("from", "target");
        WrongInputs(() => PaasExamples.BaseCase.FindFlip("OrderCost", 1, 2)).Should().Equal("model");
        Assert.Throws<NoSolutionException>(() => BreakEven.FindFlip("x", 0, 1, x => x));
    }
}
