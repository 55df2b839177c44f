using System.Data;
using CircularInventory.Reorder;
using static CircularInventory.Tests.Support.Textbook;

namespace CircularInventory.Tests.Analysis;

public class SweepTests
{
    [Fact]
    public void AParameter_IsFoundUnderItsHeading_AndACurveNamesItsParts()
    {
        RemanufacturingExamples.BaseCase.GetParameter("setup cost").Name.Should().Be("SetupCost");
        Assert.Throws<InvalidModelException>(() => RemanufacturingExamples.BaseCase.GetParameter("Demand"))
            .Message.Should().Match("Demand is not one number*Demand.Scale*");
    }

    [Fact]
    public void Sweep_GivesPercentChanges_AndKeepsAFailedPointWithItsReason()
    {
        var sweep = FixedEoq.Sweep("setupcost", [25, -1, 400]);
        sweep.ToTable("OrderQuantity").Rows.Select(row => row[2]).Should().Equal(-50.0, null, 100.0);
        sweep
            .ToTable("OrderQuantity")
            .ToString()
            .Should()
            .Be(
                """
                SetupCost  OrderQuantity  OrderQuantity %  Reason
                       25            100              -50
                       -1                                  SetupCost is -1, but must be 0 or more, up to 1e50.
                      400            400              100
                """
            );
    }

    [Fact]
    public void Sweep_ReachesCoefficientsLevelsAndUnsetLimits()
    {
        Eoq.Sweep("Demand", [4800]).Outcomes[0].Result!.OrderQuantity.Should().Be(400);
        Eoq.Sweep("Lots.Maximum", [50]).Outcomes[0].Result!.OrderQuantity.Should().Be(50);
        PaasExamples.BaseCase.Sweep("Levels[1].Fee", [19]).Outcomes[0].Result!.UnitMargin.Should().Be(37.5);
        RemanufacturingExamples.BaseCase.Sweep("Demand.Rate", [-2]).Outcomes[0].Error!.Message.Should().Contain("above −1");
    }

    [Theory]
    [InlineData("SetupCots", "SetupCost")]
    [InlineData("Demand.Scael", "Demand.Scale")]
    [InlineData("Demand", "Demand.Baseline")]
    [InlineData("DemandRate", "Demand.Baseline")]
    [InlineData("OrderCost", "SetupCost")]
    public void MisspeltName_GetsTheNearestValidOnes(string typed, string offered) =>
        Assert
            .Throws<InvalidModelException>(() => RemanufacturingExamples.BaseCase.Sweep(typed, [1]))
            .Message.Should()
            .Contain($"names are {offered}");

    [Fact]
    public void Decision_IsNoParameter() =>
        Assert.Throws<InvalidModelException>(() => Eoq.Sweep("Circularity", [1])).Message.Should().Contain("limits");

    [Fact]
    public void Range_GivesTheDecimalsThatAReaderWouldType()
    {
        Sweeps.Range(-0.3, 0.7, 11).Should().Equal(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
        Sweeps.Range(0, 4e-40, 3).Should().Equal(0, 2e-40, 4e-40);
    }

    [Fact]
    public void ChangeThatIsOnlyRounding_IsZero()
    {
        // Scaling both lot costs alike leaves the lot where it is.
        var sweep = Eoq.Sweep("Scale", Sweeps.Range(0.1, 3, 30), (m, f) => m with { SetupCost = 100 * f, HoldingCost = 6 * f });
        sweep.Outcomes.Select(outcome => outcome.Result!.OrderQuantity).Distinct().Should().HaveCountGreaterThan(1);
        sweep.ToTable("OrderQuantity").Rows.Should().OnlyContain(row => 0.0.Equals(row[2]));
        sweep.ToString().Should().NotContain("E-");
    }

    [Fact]
    public void Sweep_RunsOnNoMoreThreadsThanItIsGiven()
    {
        int running = 0;
        Eoq.Sweep("Any", Sweeps.Range(0, 1, 20), Alone, threads: 1).Outcomes.Should().OnlyContain(outcome => outcome.IsSolved);
        WrongInputs(() => Eoq.Grid("SetupCost", [1], "HoldingCost", [1], threads: 0)).Should().Equal("threads");

        WeeeModel Alone(WeeeModel model, double _)
        {
            Interlocked.Increment(ref running).Should().Be(1);
            Thread.Sleep(1);
            Interlocked.Decrement(ref running);
            return model;
        }
    }

    [Fact]
    public void Grid_SolvesEveryPair()
    {
        var grid = Eoq.Grid("SetupCost", [100, 400], "HoldingCost", [6, 24, -1]);
        grid[1, 0].Result!.OrderQuantity.Should().Be(400);
        grid.ToMatrix("OrderQuantity").Rows[0].Take(4).Should().Equal(100.0, 200.0, 100.0, null);
        grid.ToTable("OrderQuantity").Rows[4].Should().Equal(400.0, 24.0, 200.0, null);
        WrongInputs(() => Eoq.Grid("SetupCost", Sweeps.Range(1, 2, 5000), "HoldingCost", Sweeps.Range(1, 2, 5000)))
            .Should()
            .ContainSingle();
        WrongInputs(() => Eoq.Grid("SetupCost", [1], "setupCost", [])).Should().Equal("secondParameter");
    }

    [Fact]
    public void Table_ConvertsToMarkdownAndDataTable_WithUsersTextAsText()
    {
        ResultTable table = FixedEoq.Sweep("<b>a|b</b>\n*", [0.5], (m, _) => m).ToTable("IsCertified", "Profit", "Profit");
        WithDecimalCommas(table.ToMarkdown)
            .Should()
            .Be(
                """
                | &lt;b&gt;a\|b&lt;/b&gt; \* | IsCertified | Profit | Profit % | Profit (2) | Profit % (2) |
                | ---: | --- | ---: | ---: | ---: | ---: |
                | 0.5 | True | 4800 | 0 | 4800 | 0 |
                """
            );
        using DataTable data = Eoq.Sweep("SetupCost", [100, -1]).ToTable().ToDataTable();
        (data.Rows[0]["Profit"], data.Rows[1]["Profit"], data.Columns["Reason"]!.DataType)
            .Should()
            .Be((4800.0, DBNull.Value, typeof(string)));
    }

    [Fact]
    public void RankParameters_GivesTheElasticitiesOfTheEoq()
    {
        var ranking = Eoq.RankParameters(swing: 0.2);
        var effects = ranking.Effects().ToDictionary(effect => effect.Parameter.Name);
        effects["SetupCost"].Elasticity("OrderQuantity")!.Value.ShouldBeNear(0.5, 1e-9);
        effects["HoldingCost"].Elasticity("OrderQuantity")!.Value.ShouldBeNear(-0.5, 1e-9);
        effects["Demand.Value"].Elasticity("OrderQuantity")!.Value.ShouldBeNear(0.5, 1e-9);
        effects["Margin.Value"].Elasticity()!.Value.ShouldBeNear(6000 / 4800.0, 1e-9);
        effects["SetupCost"].Range("OrderQuantity").ShouldBeNear(200 * (Math.Sqrt(1.2) - Math.Sqrt(0.8)));
        effects["EmissionCap"].Elasticity().Should().Be(0);
        ranking.Effects().Take(2).Select(effect => effect.Parameter.Name).Should().Equal("Margin.Value", "Demand.Value");
        ranking.Effects("OrderQuantity")[0].Parameter.Name.Should().Be("HoldingCost");

        // An index limit of 1 cannot grow, so its elasticity is one-sided and its swing has a reason.
        effects["MaxCircularity"].Elasticity("Circularity")!.Value.ShouldBeNear(1, 1e-9);
        ranking.ToTable().Rows.Single(row => "MaxCircularity".Equals(row[0]))[^1].Should().BeOfType<string>();
        WrongInputs(() => Eoq.RankParameters(10)).Should().Equal("swing");
    }

    [Fact]
    public void RankInputs_ScalesEachCurveAsAWhole_AndLeavesOutRules()
    {
        WeeeModel model = Eoq with
        {
            Demand = Curve.Exponential(1500, -300, 0.1),
            Lots = new() { Multiple = 50 },
            MaxCircularity = 0.5,
        };
        var effects = model.RankInputs().Effects().ToDictionary(effect => effect.Parameter.Name);
        effects
            .Keys.Should()
            .Contain(["Demand", "Margin", "SetupCost"])
            .And.NotContain(name => name.Contains('.') || name.Contains("Circularity"));
        effects["Demand"].High.Result!.Profit.ShouldBeNear((model with { Demand = Curve.Exponential(1650, -330, 0.1) }).Solve().Profit);
        effects["Margin"].Value.Should().Be(5);
    }

    [Fact]
    public void RankInputs_ScalesEveryKindOfCurve() =>
        ForAll(
            60,
            random => random.Chance(0.1) ? Curve.Custom(x => 5 + x) : random.Shaped(5, 8),
            margin =>
            {
                // Without lot costs profit is demand times margin.
                var ranking = (Eoq with { Margin = margin, SetupCost = 0 }).RankInputs();
                ranking
                    .Effects()
                    .Single(effect => effect.Parameter.Name == "Margin")
                    .High.Result!.Profit.ShouldBeNear(1.1 * ranking.BaseCase.Profit);
            }
        );

    [Fact]
    public void Elasticity_OfAWholeUnitPolicy_IsTakenOverTheSwing()
    {
        var model = new ReorderModel
        {
            DemandRate = 12,
            DemandDeviation = 5,
            LeadTime = 1.5,
            OrderCost = 35,
            HoldingCost = 0.8,
            MinFillRate = 0.97,
        };
        var (shorter, best, longer) = ((model with { LeadTime = 1.35 }).Solve(), model.Solve(), (model with { LeadTime = 1.65 }).Solve());
        var effect = model.RankInputs().Effects().Single(each => each.Parameter.Name == "LeadTime");
        effect.Elasticity().Should().BePositive();
        effect.Elasticity()!.Value.ShouldBeNear((longer.Cost - shorter.Cost) / best.Cost / 0.2, 1e-9);
        effect.Elasticity("ReorderPoint")!.Value.ShouldBeNear((longer.ReorderPoint - shorter.ReorderPoint) / 0.2 / best.ReorderPoint, 1e-9);
    }
}
