namespace CircularInventory.Tests.Recycling;

public class PiledReturnsTests
{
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
                    // With few units in a lead time the normal law has an error of its own, returns or not.
                    random.LogBetween(1, 2),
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
                    best.Codes().Should().Contain(WarningCode.ReturnsPileUp, $"{best.InventoryCost} was simulated as {cost}");
                if (best.InventoryCost > 0.98 * (cost.Mean + cost.HalfWidth))
                    best.Codes().Should().NotContain(WarningCode.ReturnsPileUp, $"{best.InventoryCost} was simulated as {cost}");
            }
        );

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
