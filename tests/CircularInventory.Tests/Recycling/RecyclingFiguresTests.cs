namespace CircularInventory.Tests.Recycling;

public class RecyclingFiguresTests
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase;

    // Lead-time demand has mean 10,000 and deviation 3000, so these cover both tails, and lots far below the deviation.
    [Theory]
    [InlineData(20, 12_000)]
    [InlineData(20, 7000)]
    [InlineData(2000, 6000)]
    [InlineData(9000, 3000)]
    [InlineData(9000, 14_000)]
    public void ExactFormula_MatchesTheLossFunctions_ForAnyPolicy(double lot, double point)
    {
        foreach (DemandDistribution distribution in (DemandDistribution[])[DemandDistribution.Normal, DemandDistribution.Gamma])
        {
            RecyclingModel model = Bottles with { CostFormula = CostFormula.Exact, Distribution = distribution, CollectedShare = 0 };
            var oracle = new RecyclingOracle(model, RecyclingOption.InHouse);
            RecyclingPolicy at = model.Evaluate(RecyclingOption.InHouse, lot, point);
            at.FillRate.ShouldBeNear(1 - oracle.Short(lot, point), 1e-9);
            at.TotalHoldingCost.ShouldBeNear(
                new RecyclingOracle(model with { OrderCost = 0, StockoutCost = 0 }, at.Option).Cost(lot, point),
                1e-9
            );
            at.CycleTime.ShouldBeNear(lot / 50_000);
        }
    }

    [Fact]
    public void Best_IsTheCheaperOption()
    {
        Bottles.Solve().Cheaper.Should().Be(RecyclingOption.InHouse);
        (Bottles with { RecoveredItemPrice = 0 }).Solve().Cheaper.Should().Be(RecyclingOption.Outsourced);
    }

    // Of 50,000 items, 12,500 are recovered, 12,500 disposed of and 37,500 bought new.
    [Fact]
    public void Emissions_CountNewRecoveredAndDisposedItems_AndMoveNoPolicy()
    {
        RecyclingResult best = (Bottles with { NewItemEmission = 2, RecoveredItemEmission = 0.5, DisposalEmission = 0.1 }).Solve();
        (best.NewItemRate, best.Emissions).Should().Be((37_500, 75_000 + 6250 + 1250));
        best.InHouse.Should().Be(Bottles.Solve().InHouse);
        (Bottles with { RecoverableShare = 0.8, DisposalEmission = 1 }).Solve().Emissions.ShouldBeNear(5000);
    }

    [Fact]
    public void Warnings_SayWhichOptionTheyConcern()
    {
        // Deviation over mean is DemandCv when outsourced, and a third more in-house.
        (Bottles with { DemandCv = 0.45 }).Solve().Warnings.Single(warning => warning.Code == WarningCode.DemandOftenNegative)
            .Message.Should().StartWith("In-house: ");
        (Bottles with { DemandCv = 0.6 }).Solve().Warnings.Single().Message.Should().StartWith("Both options: ");
    }

    [Fact]
    public void NoMinimum_SaysWhichOptionFails()
    {
        RecyclingModel model = Bottles with { StockoutCost = 1e-6 };
        Assert.Throws<NoSolutionException>(model.Solve).Message.Should().StartWith("Neither option");
        Assert.Throws<NoSolutionException>(model.SolveOutsourced).Message.Should().StartWith("The outsourced option");
        Assert.Throws<NoSolutionException>(model.SolveInHouse).Message.Should().StartWith("The in-house option");
    }

    [Fact]
    public void OneOption_IsValidatedLikeBoth() =>
        WrongInputs((Bottles with { LeadTime = -1, Distribution = (DemandDistribution)9 }).SolveInHouse)
            .Should()
            .BeEquivalentTo("LeadTime", "Distribution");

    [Fact]
    public void Columns_NameEveryColumnOfTheWrongLength()
    {
        var columns = new ModelColumns([Bottles, Bottles]);
        WrongInputs(() => columns.Spans.Solve((RecyclingOption)9, new RecyclingRow[3]))
            .Should()
            .BeEquivalentTo(RecyclingModel.Schema.Inputs.Where(input => input.IsRequired).Select(input => input.Name).Append("option"));
    }

    [Fact]
    public void TwoTargets_CanMeetAtTheOptimum()
    {
        // At r = μ the shortage is σ/√(2π) a cycle. The lot of 75,000 lies between the best lots for either target alone.
        double fillRate = 1 - 3000 / Math.Sqrt(2 * Math.PI) / 75_000;
        RecyclingModel model = Bottles with { CollectedShare = 0, StockoutCost = 0, MinCycleServiceLevel = 0.5, MinFillRate = fillRate };
        RecyclingPolicy best = model.SolveInHouse();
        best.OrderQuantity.ShouldBeNear(75_000, 1e-9);
        best.ReorderPoint.ShouldBeNear(10_000, 1e-9);
        best.BindingLimits.Should().Be(Limits.MinFillRate | Limits.MinCycleServiceLevel);
    }

    [Fact]
    public void LargestLot_GivesAMinimum_OnlyIfItsDeliveryIsBelowTheCriticalLot()
    {
        // pλ/h is 1389, and a delivery is 4/3 of the order.
        RecyclingModel model = Bottles with { StockoutCost = 1e-5 };
        (model with { Lots = new() { Maximum = 1000 } }).SolveOutsourced().OrderQuantity.Should().Be(1000);
        Assert.Throws<NoSolutionException>((model with { Lots = new() { Maximum = 1100 } }).SolveOutsourced);
    }
}
