namespace CircularInventory.Tests;

/// <summary>What the three circularity models do with a policy that the caller chooses.</summary>
public class EvaluateTests
{
    public static TheoryData<string> Models => ["Remanufacturing", "DualMarket", "Weee"];

    [Theory]
    [MemberData(nameof(Models))]
    public void Evaluate_NamesWrongArguments(string model)
    {
        string lot = model == "Weee" ? "orderQuantity" : "cycleTime";
        WrongInputs(() => Evaluate(model, 50, -1)).Should().BeEquivalentTo("circularity", lot);
        foreach (double wrong in (double[])[0, double.NaN, double.PositiveInfinity])
            WrongInputs(() => Evaluate(model, 0.5, wrong)).Should().Equal(lot);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Evaluate_WarnsOfEachBrokenLimit(string model)
    {
        Evaluate(model, 0.5, 0.3).Codes().Should().NotContain(WarningCode.OutsideLimits);
        Broken(0.1, 0.3).Should().Contain("MinCircularity");
        Broken(0.9, 0.3).Should().Contain("MaxCircularity");
        Broken(0.5, 3).Should().Contain(model == "Weee" ? "LotMaximum" : "MaxCycleTime");

        string Broken(double x, double lot) => Evaluate(model, x, lot).Warnings.Single(w => w.Code == WarningCode.OutsideLimits).Message;
    }

    [Fact]
    public void Evaluate_TakesALotOfZero_WhenSetupsAreFree()
    {
        (WeeeExamples.BaseCase with { SetupCost = 0, CarbonTax = 0, SetupEmission = 0 }).Evaluate(0, 0).Profit.ShouldBeNear(120_000);
        (RemanufacturingExamples.BaseCase with { SetupCost = 0 }).Evaluate(0, 0).Profit.ShouldBeNear(1000 * (4 - 2 * Math.Exp(-3)));
        (PaasExamples.BaseCase with { OrderCost = 0 }).Evaluate(0).TotalHoldingCost.Should().Be(0);
        DualMarketModel free = DualMarketExamples.AsTabulated with { ProductionSetupCost = 0, RepairSetupCost = 0 };
        free.StockOverTime(free.Evaluate(0.5, 0)).Should().OnlyContain(path => path.Area == 0 && path.Points.Count == 2);
    }

    [Fact]
    public void Evaluate_RefusesDemandAboveTheProductionRate() =>
        Assert.Throws<NoSolutionException>(() => (WeeeExamples.BaseCase with { ProductionRate = 61_000 }).Evaluate(0.5, 1000));

    private static CircularityResult Evaluate(string model, double x, double lot) =>
        model switch
        {
            "Remanufacturing" => (
                RemanufacturingExamples.BaseCase with
                {
                    MinCircularity = 0.2,
                    MaxCircularity = 0.8,
                    MaxCycleTime = 1,
                }
            ).Evaluate(x, lot),
            "DualMarket" => (DualMarketExamples.BaseCase with { MinCircularity = 0.2, MaxCircularity = 0.8, MaxCycleTime = 1 }).Evaluate(
                x,
                lot
            ),
            _ => (
                WeeeExamples.BaseCase with
                {
                    MinCircularity = 0.2,
                    MaxCircularity = 0.8,
                    Lots = new() { Maximum = 1 },
                }
            ).Evaluate(x, lot),
        };
}
