namespace CircularInventory.Tests.Papers;

/// <summary>The tables and claims of Vennila and Karthikeyan's paper. Where it is wrong, a test pins the right value.</summary>
[Trait("Category", "Papers")]
[Trait("Paper", "Weee")]
public class WeeeTableTests
{
    private static readonly WeeeModel Example = WeeeExamples.BaseCase;

    [Theory]
    [InlineData(CurveKind.Linear, CurveKind.Linear)]
    [InlineData(CurveKind.Linear, CurveKind.Exponential)]
    [InlineData(CurveKind.Linear, CurveKind.Logistic)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Linear)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Exponential)]
    [InlineData(CurveKind.Logarithmic, CurveKind.Logistic)]
    [InlineData(CurveKind.Logistic, CurveKind.Linear)]
    [InlineData(CurveKind.Logistic, CurveKind.Exponential)]
    [InlineData(CurveKind.Logistic, CurveKind.Logistic)]
    public void Section7_TheTaxLowersProfitLotAndEmissions_InEachCurvePair(CurveKind demand, CurveKind margin)
    {
        WeeeModel model = WeeeExamples.Example(demand, margin);
        model.Should().Be(ReferenceCase.All[$"weee/{demand}-{margin}/taxed".ToLowerInvariant()].Model);
        WeeeResult taxed = model.Solve();
        WeeeResult untaxed = (model with { CarbonTax = 0 }).Solve();
        (taxed.Profit < untaxed.Profit && taxed.OrderQuantity < untaxed.OrderQuantity && taxed.Emissions < untaxed.Emissions)
            .Should()
            .BeTrue();
    }

    [Fact]
    public void Section7_TheTaxRaisesTheLot_WhenSetupsEmitMost()
    {
        WeeeModel model = Example with { SetupEmission = 100 };
        model.Solve().OrderQuantity.Should().BeGreaterThan((model with { CarbonTax = 0 }).Solve().OrderQuantity);
    }

    [Fact]
    public void Section8_DirectionsAroundTheLinearExample()
    {
        Direction("UnitEmission", "Circularity").Should().Be(-1);
        Direction("SetupEmission", "Circularity").Should().Be(1);
        Direction("SetupCost", "Circularity").Should().Be(1);
        Direction("SetupCost", "OrderQuantity").Should().Be(1);
        Direction("SetupCost", "Profit").Should().Be(-1);
        Direction("Demand.Intercept", "Circularity").Should().Be(-1);

        static int Direction(string name, string figure) =>
            Math.Sign(Example.RankParameters().Effects().Single(e => e.Parameter.Name == name).Elasticity(figure)!.Value);
    }

    [Theory]
    [InlineData(70_000, 1)]
    [InlineData(80_000, 1)]
    [InlineData(90_000, 1)]
    [InlineData(100_000, -1)]
    public void Section8_StorageEmissionsRaiseTheIndex_AsClaimed_AtLowerRatesThanOurs(double rate, int direction)
    {
        // A best index on its limit cannot move, so the claim is read from how the slope of profit changes.
        WeeeModel model = Example with { ProductionRate = rate };
        WeeeModel dirtier = model with { StorageEmission = 0.19 };
        double x = model.Solve().Circularity;
        Math.Sign(Slope(dirtier) - Slope(model)).Should().Be(direction);
        Math.Sign(dirtier.Solve().Circularity - x).Should().Be(x == 1 ? 0 : direction);

        double Slope(WeeeModel m) => Oracle.Profit(m, x) - Oracle.Profit(m, x - 1e-5);
    }

    [Fact]
    public void Section61_Reproduces_ButForItsLot()
    {
        WeeeModel model = WeeeExamples.Section61;
        WeeeResult best = model.Solve();
        best.Circularity.ShouldPrintAs("0.74");
        best.Profit.ShouldPrintAs("130841");
        best.OrderQuantity.ShouldPrintAs("11131");
        (100 * (1 - best.Candidates[0].Profit / best.Profit)).ShouldPrintAs("10");
        (100 * (1 - best.Candidates[^1].Profit / best.Profit)).ShouldPrintAs("5");
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 0)]
    public void TrivialCases_HoldInThePapersExample_ButNotWhenLotCostsOutweighTheMargin(int direction, double claimed)
    {
        WeeeModel model = Example with { Demand = Curve.Linear(60_000, direction * 8500), Margin = Curve.Linear(2, direction * 0.25) };
        model.Solve().Circularity.Should().Be(claimed);

        // Each further unit earns less than its setups and stock cost, so more demand is worse.
        WeeeModel thin = model with { Margin = Curve.Linear(0.01, direction * 1e-4), ProductionRate = double.PositiveInfinity };
        thin.Solve().Circularity.Should().Be(1 - claimed);
        Oracle.Profit(thin, 1 - claimed).Should().BeGreaterThan(Oracle.Profit(thin, claimed));
    }

    [Fact]
    public void Section63_TheTroughLiesBetweenTwoPeaks()
    {
        WeeeModel model = Example with { Margin = Curve.Logistic(2, -0.15, 20, 0.5) };
        KktCandidate[] peaks = [.. model.Solve().Candidates.Where(c => c.IsLocalMaximum)];
        WeeeResult trough = model.ProfitTroughs().Single();
        trough.Profit.ShouldBeNear(-Oracle.Scan(x => -Oracle.Profit(model, x), peaks[0].Circularity, peaks[1].Circularity));
        trough.IsHessianNegativeDefinite.Should().BeFalse("it is a saddle point");
        Example.ProfitTroughs().Should().BeEmpty();
    }
}
