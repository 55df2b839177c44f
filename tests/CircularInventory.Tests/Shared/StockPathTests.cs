namespace CircularInventory.Tests;

/// <summary>The paths are built from flows and the costs from formulas, so each checks the other.</summary>
public class StockPathTests
{
    [Fact]
    public void Paas_AreasGiveTheHoldingCostAndBothFactors() => ForAll(200, RandomModels.Paas, model =>
        {
            PaasResult best = model.Solve();
            double[] means = MeanStocks(model.StockOverTime(best), best.CycleTime);
            (model.HoldingCost * means.Sum()).ShouldBeNear(best.TotalHoldingCost, 1e-10);
            (means[1..^1].Sum() / best.OrderQuantity).ShouldBeNear(best.ReuseHoldingFactor, 1e-10, 1e-12);
            (means[^1] / best.OrderQuantity).ShouldBeNear(best.EndOfLifeHoldingFactor, 1e-10);
        });

    [Fact]
    public void Remanufacturing_AreasGiveEachHoldingCost() =>
        ForAll(
            200,
            random => (RandomModels.Remanufacturing(random), random.NextDouble()),
            drawn =>
            {
                RemanufacturingModel model = drawn.Item1 with { ManufacturingRate = 2600, RemanufacturingRate = 2300 };
                RemanufacturingResult at = model.Evaluate(drawn.Item2, 0.4);
                double[] means = MeanStocks(model.StockOverTime(at), 0.4);
                (model.FinishedHoldingCost * means[0]).ShouldBeNear(at.TotalFinishedHoldingCost, 1e-10);
                (model.UsedHoldingCost * means[1]).ShouldBeNear(at.TotalUsedHoldingCost, 1e-10);
                (model.StorageCarbonCost.At(at.Circularity) * means.Sum()).ShouldBeNear(at.TotalStorageCarbonCost, 1e-10);
            }
        );

    [Fact]
    public void DualMarket_AreasGiveEachHoldingCost_InBothRegimes() =>
        ForAll(
            400,
            random => (RandomModels.DualMarket(random), random.NextDouble()),
            drawn =>
            {
                DualMarketModel model = drawn.Item1 with
                {
                    EnforceRepairRates = true,
                    ProductionRate = 3000,
                    HighQualityRepairRate = 2000,
                    ModerateQualityRepairRate = 810,
                };
                DualMarketResult at = model.Evaluate(drawn.Item2, 0.4);
                double[] means = MeanStocks(model.StockOverTime(at), 0.4);
                (model.NewHoldingCost * means[0]).ShouldBeNear(at.TotalNewHoldingCost, 1e-10);
                (model.RepairedHoldingCost * (means[1] + means[2])).ShouldBeNear(at.TotalRepairedHoldingCost, 1e-10);
                (model.ProcuredHoldingCost * means[3]).ShouldBeNear(at.TotalProcuredHoldingCost, 1e-10);
                (model.ReturnedHoldingCost * (means[4] + means[5])).ShouldBeNear(at.TotalReturnedHoldingCost, 1e-10);
            }
        );

    [Fact]
    public void DualMarket_WithRepairRatesNotEnforced_ShowsTheNegativeStocks()
    {
        DualMarketModel model = DualMarketExamples.AsTabulated with
        {
            HighQualityRepairRate = 100,
            ModerateQualityRepairRate = 350,
            NewHoldingCost = 50,
        };
        DualMarketResult at = model.Evaluate(0.4, 0.3);
        double[] areas = [.. model.StockOverTime(at).Select(path => path.Area / 0.3)];
        (2 * (areas[1] + areas[2])).ShouldBeNear(at.TotalRepairedHoldingCost);
        (3 * (areas[4] + areas[5])).ShouldBeNear(at.TotalReturnedHoldingCost);
        at.TotalRepairedHoldingCost.Should().BeNegative();
    }

    [Theory]
    [InlineData(100_000)]
    [InlineData(double.PositiveInfinity)]
    public void Weee_AreaGivesTheHoldingCost(double rate)
    {
        WeeeModel model = WeeeExamples.BaseCase with { ProductionRate = rate };
        WeeeResult best = model.Solve();
        (0.2 * MeanStocks(model.StockOverTime(best), best.CycleTime).Single()).ShouldBeNear(best.TotalHoldingCost);
    }

    [Fact]
    public void InfiniteLot_HasAFlatPath()
    {
        WeeeModel model = WeeeExamples.BaseCase with { ProductionRate = 67_000 };
        model.StockOverTime(model.Solve()).Single().Points.Should().Equal(new StockPoint(0, 0), new StockPoint(1, 0));
    }

    [Fact]
    public void Paas_EachStageStartsOneRentalLater_AndEndsEmpty()
    {
        PaasModel model = PaasExamples.BaseCase;
        IReadOnlyList<StockPath> paths = model.StockOverTime(model.Solve());
        paths.Select(path => path.Name).Should().Equal("Level 1", "Level 2", "Level 3", "Level 4", "End of life");
        paths.Should().OnlyContain(path => path.Points[path.Points.Count - 1].Stock == 0);
        paths[^1].Points[1].Time.ShouldBeNear(model.Levels.Sum(level => level.RentalPeriod));
    }

    [Fact]
    public void DualMarket_NewAndProcuredItemsTakeOverWhenRepairedOnesRunOut()
    {
        DualMarketModel model = DualMarketExamples.BaseCase;
        IReadOnlyList<StockPath> paths = model.StockOverTime(model.Evaluate(0.3, 2));
        paths[0].Points[1].Time.ShouldBeNear(0.2 * 0.3 * 2);
        paths[3].Points[1].Time.ShouldBeNear(0.7 * 0.3 * model.PrimaryDemand.At(0.3) / model.SecondaryDemand.At(0.3) * 2);
        foreach (StockPath path in paths)
            path.Points[^1].Time.ShouldBeNear(2);
    }

    private static double[] MeanStocks(IReadOnlyList<StockPath> paths, double cycle)
    {
        foreach (StockPath path in paths)
            path.Points.Should().BeInAscendingOrder(point => point.Time).And.OnlyContain(point => point.Stock >= 0);
        return
        [
            .. paths.Select(path =>
                path.Points.Zip(path.Points.Skip(1), (a, b) => (b.Time - a.Time) * (a.Stock + b.Stock) / 2).Sum() / cycle
            ),
        ];
    }
}
