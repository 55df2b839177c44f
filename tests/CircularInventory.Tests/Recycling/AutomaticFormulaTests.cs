namespace CircularInventory.Tests.Recycling;

/// <summary>A model that states neither a formula nor a distribution, against the simulator and the whole-unit model.</summary>
public class AutomaticFormulaTests
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase with
    {
        CostFormula = CostFormula.Automatic,
        Distribution = DemandDistribution.Automatic,
    };

    [Fact]
    public void TheResult_SaysWhichFormulaItUsed()
    {
        Bottles.Solve().Should().Be(RecyclingExamples.BaseCase.Solve());
        Used(Bottles).Should().Be((CostFormula.Approximate, DemandDistribution.Normal));
        Used(Bottles with { DemandCv = 3 }).Should().Be((CostFormula.Exact, DemandDistribution.Batches));
        Used(Bottles with { DemandCv = 0.03, LeadTime = 3, OrderCost = 0.01, StockoutCost = 0.0002 })
            .Should().Be((CostFormula.Exact, DemandDistribution.Normal));
        Used(Bottles with { DemandCv = 3, CostFormula = CostFormula.Approximate })
            .Should().Be((CostFormula.Approximate, DemandDistribution.Gamma));
        Used(Bottles with { DemandCv = 3, Distribution = DemandDistribution.Gamma })
            .Should().Be((CostFormula.Exact, DemandDistribution.Gamma));
        WrongInputs((RecyclingExamples.BaseCase with { Distribution = DemandDistribution.Batches }).Solve).Should().Equal("CostFormula");

        static (CostFormula, DemandDistribution) Used(RecyclingModel model) =>
            (model.SolveOutsourced().CostFormula, model.SolveOutsourced().Distribution);
    }

    [Fact]
    public void APolicy_CostsWhatItSays_MeetsItsTarget_AndNoNeighbourIsMuchCheaper() =>
        ForAll(
            40,
            random => (Wide(random), (RecyclingOption)random.Next(2)),
            drawn =>
            {
                var (model, option) = drawn;
                RecyclingPolicy best = option == RecyclingOption.InHouse ? model.SolveInHouse() : model.SolveOutsourced();
                var (quantity, point, reach) = (best.OrderQuantity, best.ReorderPoint, 0.2 * best.InventoryCost / model.HoldingCost);
                SimulationResult run = Simulate(model, option, quantity, point);
                best.InventoryCost.ShouldBeNear(run.InventoryCost.Mean, 0.07, run.InventoryCost.HalfWidth);
                (Spare(run).Mean + Spare(run).HalfWidth).Should().BeGreaterThan(-0.01);

                (double, double)[] neighbours =
                    [(quantity, point + reach), (quantity, point - reach), (1.5 * quantity, point), (quantity / 1.5, point)];
                foreach (SimulationResult other in neighbours.Select(each => Simulate(model, option, each.Item1, each.Item2)))
                {
                    if (Spare(other).Mean >= 0)
                        run.InventoryCost.Mean.Should().BeLessThan(1.1 * other.InventoryCost.Mean);
                }

                (double Mean, double HalfWidth) Spare(SimulationResult of) =>
                    model.MinCycleServiceLevel is { } level
                        ? (of.CycleServiceLevel.Mean - level, of.CycleServiceLevel.HalfWidth)
                        : (of.FillRate.Mean - (model.MinFillRate ?? 0), of.FillRate.HalfWidth);
            }
        );

    [Fact]
    public void WhenNearlyAllComesBack_TheVerdictIsTheSimulators()
    {
        RecyclingModel model = Poisson(100, 0.95, 1) with { NewItemPrice = 10, RecoveredItemPrice = 3.75, RecoveryCost = 4.55 };
        RecyclingResult best = model.Solve();
        double outsourced = SimulatedCost(best.Outsourced);
        double inHouse = SimulatedCost(best.InHouse);
        (best.Cheaper, outsourced < inHouse).Should().Be((RecyclingOption.Outsourced, true));
        best.Outsourced.Cost.ShouldBeNear(outsourced, 0.01);
        best.InHouse.Cost.ShouldBeNear(inHouse, 0.01);

        RecyclingResult paper = (model with { CostFormula = CostFormula.Approximate, Distribution = DemandDistribution.Normal }).Solve();
        paper.Cheaper.Should().Be(RecyclingOption.InHouse);
        paper.InHouse.Codes().Should().Contain(WarningCode.ReturnsPileUp);

        double SimulatedCost(RecyclingPolicy policy) =>
            policy.Cost - policy.InventoryCost
            + model.Simulate(policy.Option, policy.OrderQuantity, policy.ReorderPoint, new() { Duration = 20_000 }).InventoryCost.Mean;
    }

    // The whole numbers from r + 1 to r + Q are the range from r + ½ to r + Q + ½.
    [Theory]
    [InlineData(100, 0, 1)]
    [InlineData(100, 0.5, 0.3)]
    [InlineData(100, 0.95, 1)]
    [InlineData(2000, 0.99, 0.05)]
    public void InSingleUnits_BatchesGiveTheFiguresOfTheWholeUnitModel(double demand, double recovered, double leadTime)
    {
        RecyclingModel model = Poisson(demand, recovered, leadTime) with { Distribution = DemandDistribution.Batches };
        var whole = new CircularInventory.Reorder.ReorderModel
        {
            DemandRate = demand,
            ReturnRate = recovered * demand,
            LeadTime = leadTime,
            OrderCost = model.OrderCost,
            HoldingCost = model.HoldingCost,
            StockoutCost = model.StockoutCost,
        }.Solve();
        RecyclingPolicy same = model.Evaluate(RecyclingOption.InHouse, whole.OrderQuantity, whole.ReorderPoint + 0.5);
        same.InventoryCost.ShouldBeNear(whole.Cost, 0.005);
        same.FillRate.ShouldBeNear(whole.FillRate, 0.001);
        model.SolveInHouse().InventoryCost.ShouldBeNear(whole.Cost, 0.005);
    }

    [Fact]
    public void WhereNoFormulaHolds_TheModelRefuses_AndPointsToWholeUnits()
    {
        RecyclingModel slow = Poisson(1, 0.2, 0.1) with { OrderCost = 1 };
        Assert.Throws<NoSolutionException>(slow.Solve).Message.Should().Contain("reorder model");
        Assert.Throws<NoSolutionException>((Bottles with { DemandCv = 100 }).Solve).Message.Should().Contain("holding no stock");
        Assert.Throws<NoSolutionException>((Bottles with { OrderCost = 0 }).Solve).Message.Should().Contain("OrderCost is 0");
    }

    [Fact]
    public void AnyModel_GivesAnAllowedPolicyThatEvaluateRepeats_OrAReason() =>
        ForAll(
            400,
            random =>
                RandomModels.Recycling(random) with { CostFormula = CostFormula.Automatic, Distribution = DemandDistribution.Automatic },
            model =>
            {
                RecyclingResult? both = null;
                if (Record.Exception(() => both = model.Solve()) is NoSolutionException)
                    return;

                foreach (RecyclingPolicy best in (RecyclingPolicy[])[both!.Outsourced, both.InHouse])
                {
                    RecyclingPolicy again = model.Evaluate(best.Option, best.OrderQuantity, best.ReorderPoint);
                    again.Cost.ShouldBeNear(best.Cost, 1e-9);
                    again.Codes().Should().BeSubsetOf([WarningCode.NegativeSafetyStock]);
                    model.SolveOrderQuantity(best.Option, best.ReorderPoint).InventoryCost.ShouldBeNear(best.InventoryCost, 1e-3);
                }
            }
        );

    [Fact]
    public void Evaluate_TakesAFinerFormula_ForAPolicyWhereThePapersFails()
    {
        RecyclingPolicy late = Bottles.Evaluate(RecyclingOption.InHouse, 20_000, 0);
        Estimate simulated = Simulate(Bottles, RecyclingOption.InHouse, 20_000, 0).InventoryCost;
        late.InventoryCost.ShouldBeNear(simulated.Mean, 0, simulated.HalfWidth);
    }

    // The run lasts for some thousands of cycles, lead times, and the times that a pile of returns takes to drain.
    private static SimulationResult Simulate(RecyclingModel model, RecyclingOption option, double quantity, double point)
    {
        double fresh = 1 - model.CollectedShare * model.RecoverableShare;
        double draining = Math.Pow(Math.Max(model.DemandCv, model.ReturnCv) / fresh, 2) * model.LeadTime;
        double cycle = Math.Sqrt(2 * model.OrderCost / (model.HoldingCost * model.DemandRate * fresh));
        double duration = 2000 * Math.Max(Math.Max(cycle, model.LeadTime), draining);
        return model.Simulate(option, quantity, point, new() { Duration = duration, TracePoints = 0, Confidence = 0.99 });
    }

    private static RecyclingModel Wide(Random random)
    {
        double cv = random.LogBetween(0.12, 3);
        double cycle = random.LogBetween(0.3, 3);
        double demand = random.LogBetween(100, 1e5);
        int target = random.Next(4);
        return Bottles with
        {
            DemandRate = demand,
            CollectedShare = 1,
            RecoverableShare = random.Between(0, 0.95),
            LeadTime = random.LogBetween(0.2, 3),
            DemandCv = cv,
            ReturnCv = cv * random.LogBetween(0.5, 2),
            HoldingCost = 1,
            OrderCost = cycle * cycle * demand / 2,
            StockoutCost = target < 2 ? 0 : Math.Max(cycle, cv * cv) * random.LogBetween(30, 300),
            MinFillRate = target == 0 ? 1 - random.LogBetween(0.01, 0.2) : null,
            MinCycleServiceLevel = target == 1 ? 1 - random.LogBetween(0.01, 0.2) : null,
        };
    }

    private static RecyclingModel Poisson(double demand, double recovered, double leadTime) =>
        Bottles with
        {
            DemandRate = demand,
            CollectedShare = 1,
            RecoverableShare = recovered,
            LeadTime = leadTime,
            CvPeriod = 1,
            DemandCv = 1 / Math.Sqrt(demand),
            ReturnCv = recovered > 0 ? 1 / Math.Sqrt(recovered * demand) : 0,
            HoldingCost = 1,
            OrderCost = 50,
            StockoutCost = 20,
        };
}
