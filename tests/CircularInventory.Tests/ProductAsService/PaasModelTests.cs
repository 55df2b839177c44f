namespace CircularInventory.Tests.ProductAsService;

public class PaasModelTests() : ModelContract<PaasModel, PaasResult>(PaasModel.Schema, RandomModels.Paas)
{
    private static readonly PaasModel Example = PaasExamples.BaseCase;

    [Fact]
    public void Levels_AreCopied_AndEachWrongFieldIsNamed()
    {
        List<QualityLevel> levels = [.. Example.Levels];
        PaasModel model = Example with { Levels = levels };
        levels[1] = levels[1] with { Fee = -1, ScreeningRate = null };
        levels[2] = null!;
        model.Should().Be(Example);
        WrongInputs((Example with { Levels = levels }).Solve).Should().Equal("Levels[1].Fee", "Levels[1].ScreeningRate", "Levels[2]");
    }

    [Fact]
    public void Warnings_ComeOnlyWhenTheirConditionHolds()
    {
        Example.Solve().Warnings.Should().BeEmpty();
        (Example with { RecycledPrice = 21 }).Solve().Codes().Should().Equal(WarningCode.RecycledPriceTooHigh);
        (Example with { PurchaseCost = 57 }).Solve().Codes().Should().Equal(WarningCode.NegativeUnitMargin);
        (Example with { RecyclingRate = 211 }).Solve().Codes().Should().Equal(WarningCode.StageOverloaded);
        Example.GetParameter("Levels[2].ScreeningRate").WithValue(Example, 211).Solve().Codes().Should().Equal(WarningCode.StageOverloaded);
        Example.GetParameter("Levels[2].DemandRate").WithValue(Example, 211).Solve().Codes().Should().Equal(WarningCode.StageOverloaded);
        (Example with { Levels = [Example.Levels[0] with { ScreeningCost = 1 }] }).Solve().Codes().Should().Equal(WarningCode.IgnoredInput);
        (Example with { HoldingCost = 0 }).Solve().Codes().Should().Equal(WarningCode.InfiniteLot);
        (Example with { OrderCost = 0 }).Solve().Codes().Should().Equal(WarningCode.ZeroLot);
        (Example with { Lots = new() { Maximum = 10 } }).Evaluate(11).Codes().Should().Equal(WarningCode.OutsideLimits);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Evaluate_RefusesALotWithNoCost(double lot) => WrongInputs(() => Example.Evaluate(lot)).Should().Equal("orderQuantity");

    [Theory]
    [InlineData(1, 50, 12)]
    [InlineData(1, 53, 53)]
    [InlineData(0.1, 2.12, 2.12)]
    [InlineData(2, 500, 424)]
    public void PlanningHorizon_CountsThePartOfTheLastLotThatIsNeeded(double period, double lot, double last)
    {
        const double Lags = 1 / 300.0 + 1 / 250.0 + 1 / 220.0 - 3 / 636.0;
        PlanningHorizon horizon = Example.PlanningHorizon(period, lot);
        horizon.LastLot.ShouldBeNear(last);
        horizon.Length.ShouldBeNear(period + 1 + last * Lags);
        horizon.ProfitPerUnitTime.ShouldBeNear(Example.Evaluate(lot).Profit * period / (period + 1 + last * Lags));
    }

    [Fact]
    public void CompareWithSelling_GivesBothCriteria_WhichCanDisagree()
    {
        Example.CompareWithSelling(1000, 30).SellerProfit.ShouldPrintAs("8586");
        Example.CompareWithSelling(1000, 30).Should().Match<SellingComparison>(c => c.ProfitAdvantage < 0 && c.HorizonAdvantage < 0);
        PaasExamples
            .Example(2)
            .CompareWithSelling(1000, 30)
            .Should()
            .Match<SellingComparison>(c => c.ProfitAdvantage > 0 && c.HorizonAdvantage < 0);
        PaasExamples
            .Example(3)
            .CompareWithSelling(1000, 30)
            .Should()
            .Match<SellingComparison>(c => c.ProfitAdvantage > 0 && c.HorizonAdvantage > 0);
        WrongInputs(() => Example.CompareWithSelling(0, -1, 0)).Should().Equal("demandRate", "price", "salesPeriod");
    }

    protected override object Observe(PaasModel model) => (model.Solve(), model.PlanningHorizon());

    [Fact]
    public void WrongLevelsAndArguments_AreNamed()
    {
        PaasModel model = PaasExamples.BaseCase;
        QualityLevel wrong = model.Levels[1] with { RentalPeriod = -1, ScreeningRate = 0, ScreeningCost = -1 };
        WrongInputs((model with { Levels = [model.Levels[0], wrong] }).Solve).Should()
            .BeEquivalentTo("Levels[1].RentalPeriod", "Levels[1].ScreeningRate", "Levels[1].ScreeningCost");
        WrongInputs(() => model.Evaluate(-1)).Should().Equal("orderQuantity");
        WrongInputs(() => model.PlanningHorizon(0)).Should().Equal("salesPeriod");
    }

    [Fact]
    public void Evaluate_OutsideTheLotRules_WarnsAndBindsNothing()
    {
        PaasResult at = (PaasExamples.BaseCase with { Lots = new() { Maximum = 5 } }).Evaluate(6);
        at.Codes().Should().Contain(WarningCode.OutsideLimits);
        at.BindingLimits.Should().Be(Limits.None);
    }

    [Theory]
    [InlineData("Level(212, 25, 0.25)", null, 0)]
    [InlineData("Level(212, 25, 0.25, 350, 0)", 350.0, 0)]
    [InlineData("Level(212, 25, 0.25, 0, 0.5)", null, 0.5)]
    public void QualityLevel_ReadsWhatItPrints(string text, double? rate, double cost)
    {
        var level = new QualityLevel { DemandRate = 212, Fee = 25, RentalPeriod = 0.25, ScreeningRate = rate, ScreeningCost = cost };
        level.ToString().Should().Be(text);
        QualityLevel.Parse(text).Should().Be(level);
        QualityLevel.Parse(text.Replace(',', ';').Replace('.', ',')).Should().Be(level);
    }
}
