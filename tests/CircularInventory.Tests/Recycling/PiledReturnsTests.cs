namespace CircularInventory.Tests.Recycling;

public class PiledReturnsTests
{
    private static readonly WarningCode[] TooLow = [WarningCode.ReturnsPileUp, WarningCode.DemandComesInSteps];

    [Theory]
    [InlineData(0.2, false)]
    [InlineData(0.8, true)]
    [InlineData(0.9, true)]
    [InlineData(0.95, true)]
    public void HighRecoveredShares_PointToTheWholeUnitModel(double recovered, bool warns)
    {
        RecyclingModel model = Poisson(100, recovered, 1, 50, 20);
        model
            .SolveInHouse()
            .Warnings.Any(w => w.Code == WarningCode.ReturnsPileUp && w.Message.Contains("ReorderModel"))
            .Should()
            .Be(warns);
        model.SolveOutsourced().Codes().Should().NotContain(WarningCode.ReturnsPileUp);
    }

    [Fact]
    public void Warning_ComesWhenTheSimulatorShowsALargeError_AndNotForASmallOne() =>
        ForAll(
            40,
            random =>
                Poisson(
                    random.LogBetween(50, 400),
                    random.Between(0.05, 0.95),
                    random.LogBetween(0.3, 2),
                    random.LogBetween(5, 200),
                    random.LogBetween(10, 200)
                ),
            model =>
            {
                RecyclingPolicy best = model.SolveInHouse();
                var settings = new SimulationSettings
                {
                    Duration = 1e6 / model.DemandRate,
                    TracePoints = 0,
                    Confidence = 0.999,
                };
                Estimate cost = model.Simulate(RecyclingOption.InHouse, best.OrderQuantity, best.ReorderPoint, settings).InventoryCost;
                if (best.InventoryCost < 0.95 * (cost.Mean - cost.HalfWidth))
                    best.Codes().Should().IntersectWith(TooLow, $"{best.InventoryCost} was simulated as {cost}");
                if (best.InventoryCost > 0.98 * (cost.Mean + cost.HalfWidth))
                    best.Codes().Should().NotIntersectWith(TooLow, $"{best.InventoryCost} was simulated as {cost}");
            }
        );

    [Theory]
    [InlineData(RecyclingOption.InHouse, 50, 0.3, 0.4, 5.4, 100)]
    [InlineData(RecyclingOption.Outsourced, 70, 0.5, 0.1, 8, 85)]
    [InlineData(RecyclingOption.Outsourced, 120, 0.94, 0.12, 15, 67)]
    public void FewUnitsInALeadTime_AreWarnedOf(
        RecyclingOption option,
        double demand,
        double recovered,
        double leadTime,
        double orderCost,
        double stockoutCost
    )
    {
        RecyclingModel model = Poisson(demand, recovered, leadTime, orderCost, stockoutCost);
        RecyclingPolicy best = option == RecyclingOption.InHouse ? model.SolveInHouse() : model.SolveOutsourced();
        IsTooLowAndSaysSo(model, best, duration: 2e6 / demand);
    }

    [Fact]
    public void FewLargeDemandsInALeadTime_AreWarnedOfToo()
    {
        RecyclingModel model = RecyclingExamples.BaseCase with { DemandCv = 0.45 };
        IsTooLowAndSaysSo(model, model.SolveOutsourced(), duration: 50_000);
    }

    private static void IsTooLowAndSaysSo(RecyclingModel model, RecyclingPolicy best, double duration)
    {
        var settings = new SimulationSettings { Duration = duration, TracePoints = 0 };
        Estimate cost = model.Simulate(best.Option, best.OrderQuantity, best.ReorderPoint, settings).InventoryCost;
        best.InventoryCost.Should().BeLessThan(0.95 * (cost.Mean - cost.HalfWidth));
        best.Codes().Should().Equal(WarningCode.DemandComesInSteps);
    }

    private static RecyclingModel Poisson(double demand, double recovered, double leadTime, double orderCost, double stockoutCost) =>
        RecyclingExamples.BaseCase with
        {
            DemandRate = demand,
            CollectedShare = 1,
            RecoverableShare = recovered,
            LeadTime = leadTime,
            CvPeriod = 1,
            DemandCv = 1 / Math.Sqrt(demand),
            ReturnCv = 1 / Math.Sqrt(recovered * demand),
            HoldingCost = 2,
            OrderCost = orderCost,
            StockoutCost = stockoutCost,
            CostFormula = CostFormula.Exact,
        };
}
