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
        (Example with { RecycledPrice = 0.4 }).Solve().Codes().Should().Equal(WarningCode.RecyclingLosesMoney);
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

    [Fact]
    public void CompareWithSelling_HasOneVerdict_InYearsAndInDays()
    {
        // Renting earns 6523 a year and this seller 5586, but the last product is recycled a year after the last is rented out.
        PaasModel daily = Example
            .GetParameters()
            .Aggregate(Example, (m, p) => p.GetValue(m) is { } value ? p.WithValue(m, value * InDays(p.Unit)) : m);
        SellingComparison years = Example.CompareWithSelling(1000, 27);
        SellingComparison days = daily.CompareWithSelling(1000 / 365.0, 27);
        (years.RentingWins, days.RentingWins).Should().Be((true, true));
        days.DecisiveSalesPeriod.ShouldBeNear(365 * years.DecisiveSalesPeriod, 1e-10);
        days.Warnings.Select(warning => warning.Code).Should().Equal(WarningCode.SalesPeriodDecides);
        days.ToString().Should().Contain("renting wins").And.Contain("sales period is 1,");
        foreach (double factor in Sweeps.Range(1.001, 3, 200))
            Example.CompareWithSelling(1000, 27, factor * years.DecisiveSalesPeriod).HorizonAdvantage.Should().BePositive();
        Example.CompareWithSelling(1000, 27, 0.8 * years.DecisiveSalesPeriod).HorizonAdvantage.Should().BeNegative();

        static double InDays(string unit) =>
            unit == "time" ? 365 : Math.Pow(365, unit.EndsWith("/time", StringComparison.Ordinal) ? -1 : 0);
    }

    [Fact]
    public void OverloadedStage_SaysWhatCanReallyBeEarned()
    {
        PaasModel model = Example.GetParameter("Levels[2].DemandRate").WithValue(Example, 40);
        PaasResult best = model.Solve();
        double sustainable = model.GetParameter("Levels[0].DemandRate").WithValue(model, 40).Solve().Profit;
        (best.Revenue, best.SustainableDemandRate, best.SustainableProfit).Should().Be((12_720, 40, sustainable));
        best.Warnings.Single().Message.Should().Contain("will not be earned").And.Contain(Text.Rough(sustainable));
        model.CompareWithSelling(1000, 24).Should().Match<SellingComparison>(c => c.ProfitAdvantage > 0 && !c.RentingWins);

        // Here the two criteria disagree, but on a profit that will not be earned.
        SellingComparison onPaper = model.CompareWithSelling(1000, 27);
        (onPaper.ProfitAdvantage * onPaper.HorizonAdvantage).Should().BeNegative();
        onPaper.Warnings.Select(warning => warning.Code).Should().Equal(WarningCode.StageOverloaded);
        Example.Solve().SustainableProfit.Should().Be(Example.Solve().Profit);
    }

    [Fact]
    public void Losses_ThinOutEveryLaterStage()
    {
        // A fifth is lost at the first level, for a fee of 10 each.
        PaasResult best = (Example with { Levels = [Example.Levels[0] with { LossShare = 0.2, LossFee = 10 }, Example.Levels[1]] }).Solve();
        best.UnitMargin.ShouldBeNear(25 + 2 + 0.8 * (18 - 0.5 + 2 - 0.5) - 20);
        best.UnitsOnRent.ShouldBeNear(212 * 0.25 * 1.8);
        best.SustainableDemandRate.ShouldBeNear(220 / 0.8);
        WrongInputs((Example with { Levels = [Example.Levels[0] with { LossShare = 1, LossFee = -1 }] }).Solve)
            .Should()
            .Equal("Levels[0].LossShare", "Levels[0].LossFee");
        QualityLevel.Parse("Level(212, 25, 0.25, 0, 0, 0.2, 10)").Should().Be(Example.Levels[0] with { LossShare = 0.2, LossFee = 10 });
    }

    protected override object Observe(PaasModel model) => (model.Solve(), model.PlanningHorizon());

    [Fact]
    public void WrongLevelsAndArguments_AreNamed()
    {
        PaasModel model = PaasExamples.BaseCase;
        QualityLevel wrong = model.Levels[1] with { RentalPeriod = -1, ScreeningRate = 0, ScreeningCost = -1 };
        WrongInputs((model with { Levels = [model.Levels[0], wrong] }).Solve)
            .Should()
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
        var level = new QualityLevel
        {
            DemandRate = 212,
            Fee = 25,
            RentalPeriod = 0.25,
            ScreeningRate = rate,
            ScreeningCost = cost,
        };
        level.ToString().Should().Be(text);
        QualityLevel.Parse(text).Should().Be(level);
        QualityLevel.Parse(text.Replace(',', ';').Replace('.', ',')).Should().Be(level);
    }
}
