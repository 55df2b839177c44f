using CircularInventory.Formulas;
using static CircularInventory.Tests.Support.Textbook;

namespace CircularInventory.Tests.Analysis;

public class FrontierTests
{
    private static readonly FormulaModel Lot = FormulaModel.Parse(
        """
        K = 100
        e = 10
        choose Q from 1 to 1e5
        Emissions = e*1200/Q + 1.5*Q
        minimize Cost = K*1200/Q + 3*Q # a comment on the last line
        """
    );

    private static readonly WeeeModel Weee = Eoq with { SetupEmission = 10, StorageEmission = 3 };

    [Fact]
    public void Frontier_OfALotSize_IsTheRootOfAQuadratic_AndProvenAtEveryPoint() =>
        ForAll(
            25,
            random => (K: Math.Round(50 + 500 * random.NextDouble(), 1), E: Math.Round(1 + 15 * random.NextDouble(), 2)),
            drawn =>
            {
                var frontier = Lot.With("K", drawn.K).With("e", drawn.E).Frontier("Emissions", new() { Points = 5 });
                double cheapest = Math.Sqrt(400 * drawn.K);
                var (most, least) = (1200 * drawn.E / cheapest + 1.5 * cheapest, 2 * Math.Sqrt(1800 * drawn.E));
                foreach (var (i, outcome) in frontier.Outcomes.Index())
                {
                    double limit = most + (least - most) * i / 4;
                    double lot = (limit + (i == 4 ? 0 : Math.Sqrt(limit * limit - least * least))) / 3;
                    frontier.Limits[i].ShouldBeNear(limit, 1e-9);
                    outcome.Reason.Should().BeNull();
                    outcome.Result!.IsCertified.Should().BeTrue();

                    // At the least emissions a requirement's allowance of 1e-12 leaves the lot open by its square root.
                    outcome.Result.Objective.ShouldBeNear(1200 * drawn.K / lot + 3 * lot, i == 4 ? 3e-6 : 1e-8);
                }
            }
        );

    [Fact]
    public void Frontier_OfAWeeeModel_AgreesWithTheSameModelAsFormulas()
    {
        var (weee, formulas) = (Weee.Frontier("emissions"), Lot.Frontier("Emissions"));
        weee.Outcomes.Should().HaveCount(11).And.OnlyContain(outcome => outcome.Result!.IsCertified);
        weee.CostsPerUnitSaved[0].Should().BeNull();
        for (int i = 1; i < 11; i++)
        {
            (6000 - weee.Outcomes[i].Result!.Profit).ShouldBeNear(formulas.Outcomes[i].Result!.Objective, 3e-6);
            weee.CostsPerUnitSaved[i]!.Value.ShouldBeNear(formulas.CostsPerUnitSaved[i]!.Value, 1e-4);
        }
    }

    [Theory]
    [InlineData("maximize Profit = (p - 8)*D - 90*D/Q - 0.75*Q")]
    [InlineData("minimize Cost = (1 - p/20)^2 + 100*(Q/300 - (p/20)^2)^2")]
    public void LastPoint_IsProven_WhereOnlyOnePolicyHasTheLeastValue(string objective)
    {
        var model = FormulaModel.Parse(
            $"choose p from 8 to 40\nchoose Q from 1 to 5000\nD = 2000 - 45*p\nWaste = 5 + (p/26 - 0.6)^2 + (Q/320 - 0.6)^2\n{objective}"
        );
        var frontier = model.Frontier("Waste", new() { Points = 2 });
        frontier.Warnings.Should().BeEmpty();
        frontier.Limits[1].ShouldBeNear(5, 1.1e-8);
        frontier.Outcomes[1].Result!["p"].ShouldBeNear(15.6, 1e-3);
    }

    [Fact]
    public void Table_GivesTheCostOfEachUnitSaved_AndNoneWhereNothingIsSaved() =>
        FormulaModel.Parse("choose whole n from 1 to 3\nWaste = 10*n\nmaximize Profit = n^2")
            .Frontier("Waste", new() { Points = 5 })
            .ToString()
            .Should()
            .Be(
                """
                Waste limit  Waste  Profit  CostPerUnitSaved  n
                         30     30       9                    3
                         25     20       4               0.5  2
                         20     20       4                    2
                         15     10       1               0.3  1
                         10     10       1                    1
                """
            );

    [Fact]
    public void Frontier_WithoutATradeOff_HasOnePoint() => Eoq.Frontier("Emissions").Limits.Should().Equal(0);

    [Fact]
    public void Frontier_KeepsTheModelsOwnCap() =>
        (Weee with { EmissionCap = 300 }).Frontier("Emissions").Limits[0].ShouldBeNear(300, 1e-9);

    [Fact]
    public void LeastThatIsOnlyApproached_KeepsItsRowAndReason() =>
        (Weee with { SetupEmission = 0 }).Frontier("Emissions").Outcomes[^1].Reason.Should().Contain("only approach");

    [Theory]
    [InlineData("choose Q from 0 to 1e4; Waste = 2*Q + 50; minimize Cost = 144000/Q + Q")]
    [InlineData("choose Q from 0 to 1e4; Waste = 2*Q; maximize Profit = 300*ln(Q) - Q")]
    [InlineData("choose Q from 0 to 1e4; require Q <= 900; Waste = 1000 - Q; minimize Cost = 1e4/(900 - Q) - Q")]
    public void LeastAtAPoleOfTheObjective_HasNoAnswer(string lines)
    {
        var outcomes = WasteFrontier(lines).Outcomes;
        outcomes.Select(outcome => outcome.IsSolved).Should().Equal(true, true, false);
        outcomes[^1].Reason.Should().Contain("Limit the decisions");
    }

    [Theory]
    [InlineData("choose Q from 0.001 to 1e4; Waste = 2*Q + 50; minimize Cost = 144000/Q + Q", 144_000_000.001)]
    [InlineData("choose Q from 100 to 1e4; Waste = Q; minimize Cost = 144000/Q + Q + if(Q > 100, 0, 900)", 2440)]
    public void LeastThatIsReached_KeepsItsAnswer_HoweverSteep(string lines, double cost) =>
        WasteFrontier(lines).Outcomes[^1].Result!.Objective.ShouldBeNear(cost, 1e-7);

    [Theory]
    [InlineData("minimize Cost = 40000/Q + Q", 0.0)]
    [InlineData("minimize Cost = 40000/Q + Q + 50*max(x - 0.8, 0)", 20.0, 10.0, 0.0)]
    [InlineData("maximize Profit = 900 - 40000/Q - Q - if(x > 0.6, 7, 0)", 40.0, 20.0, 0.0)]
    public void TiedOptima_StartAtTheirLeastFigure(string objective, params double[] limits) =>
        WasteFrontier($"choose Q from 1 to 1e4; choose x from 0 to 1; Waste = 100*(1 - x); {objective}")
            .Limits.Should()
            .Equal(limits, (a, b) => Math.Abs(a - b) < 1e-6);

    [Fact]
    public void WrongQuestions_AreRefused()
    {
        Assert.Throws<InvalidModelException>(() => Lot.Frontier("Emisions")).Message.Should().Contain("'Emissions'");
        Assert.Throws<InvalidModelException>(() => Lot.Frontier("Cost")).Message.Should().Contain("is the objective");
        Assert.Throws<InvalidModelException>(() => Weee.Frontier("CycleTime")).Message.Should().Contain("cannot limit");
        WrongInputs(() => Lot.Frontier("Emissions", new() { Points = 1 })).Should().Equal("Points");
        WrongInputs(() => (Weee with { SetupCost = -1 }).Frontier("Emissions")).Should().Equal("SetupCost");
    }

    private static FrontierResult<FormulaModel, FormulaResult> WasteFrontier(string lines) =>
        FormulaModel.Parse(lines.Replace(';', '\n')).Frontier("Waste", new() { Points = 3 });
}
