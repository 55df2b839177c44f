using System.Text.Json;
using System.Text.Json.Serialization;
using CircularInventory.Formulas;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests;

public partial class FormulaAnalysisTests
{
    // The textbook lot with backorders. Its names differ in letter case alone.
    private static readonly FormulaModel Model = FormulaModel.Parse(
        """
        K = 100.0 # per order
        h = 2
        b = 16
        choose Q from 1 to 1000
        choose B from 0 to 1000
        H = h*(Q - B)^2/(2*Q)
        minimize Cost = K*32/Q + H + b*B^2/(2*Q)
        """
    );

    [Fact]
    public void With_ChangesTheTextAndEquality_AndLeavesTheOriginal()
    {
        FormulaModel changed = Model.With("K", 0.1 + 0.2).With("b", -3);
        WithDecimalCommas(changed.ToString).Should().StartWith("K = 0.30000000000000004 # per order\nh = 2\nb = -3\n");
        changed.Should().NotBe(Model).And.Be(FormulaModel.Parse(changed.ToString()));
        Model.ToString().Should().StartWith("K = 100.0 #");

        FormulaModel back = FormulaModel.Parse(changed.ToString()).With("K", 100).With("b", 16);
        (back, back.GetHashCode(), back.Solve()).Should().Be((Model, Model.GetHashCode(), Model.Solve()));
        WrongInputs(() => Model.With("K", double.NaN)).Should().Equal("K");
        WrongInputs(() => Model.With("k", 1)).Should().Equal("k");
    }

    [Fact]
    public void Sweep_TellsNamesApartByLetterCase()
    {
        var sweep = Model.Sweep("b", [2, 6, 16]);
        foreach (var (outcome, b) in sweep.Outcomes.Zip([2, 6, 16]))
            outcome.Result!.Objective.ShouldBeNear(Cost(b: b));
        Model.Schema.GetFigure("H").GetNumber(sweep.BaseCase.Result!)!.Value.ShouldBeNear(Math.Pow(60 - 20.0 / 3, 2) / 60);
        Assert.Throws<InvalidModelException>(() => Model.Sweep("H", [1])).Message.Should().Contain("The nearest name is 'h'");
    }

    [Fact]
    public void SweptDecision_IsFixed_AndTheRestAreChosenAnew()
    {
        // For any lot the best backlog is Q·h/(h + b).
        var sweep = Model.Sweep("Q", [45, 900, 1001]);
        foreach (var (outcome, lot) in sweep.Outcomes.Zip([45.0, 900]))
        {
            (outcome.Result!["Q"], outcome.Result.IsCertified).Should().Be((lot, true));
            outcome.Result["B"].ShouldBeNear(lot / 9, 1e-8);
            outcome.Result.Objective.ShouldBeNear(3200 / lot + lot * 8 / 9);
        }

        sweep.Outcomes[2].Reason.Should().Be("Q is 1001, but must be from 1 to 1000.");
        sweep.ToTable().Columns.Should().Equal("Q", "B", "B %", "Cost", "Cost %", "Reason");
        Model.Grid("Q", [100], "B", [0])[0, 0].Result!.Objective.ShouldBeNear(132);
    }

    [Fact]
    public void SweptDecision_KeepsItsDigits_WhereTermsCancel()
    {
        // The series of the formula is T²/2 + θ·T³/6 + …
        var model = FormulaModel.Parse("θ = 1e-6\nchoose T from 0.01 to 5\nminimize Cost = (exp(θ*T) - θ*T - 1)/θ^2");
        model.Sweep("T", [0.3]).Outcomes[0].Result!.Objective.ShouldBeNear(0.045 + 1e-6 * 0.027 / 6, 1e-10);
    }

    [Fact]
    public void SweptDecision_KeepsToWholeNumbers_AndToLimitsThatAParameterSets()
    {
        var model = FormulaModel.Parse("Most = 3\r\nchoose whole n from 1 to 0 +\r\n  Most # trucks\r\nminimize Cost = 12/n + n");
        var grid = model.Grid("n", [4, 2.5], "Most", [3, 4]);
        (grid[0, 0].IsSolved, grid[0, 1].Result!.Objective).Should().Be((false, 7));
        grid[1, 1].Reason.Should().Contain("whole number");
    }

    [Theory]
    [InlineData("require Q = D*T")]
    [InlineData("require D*T = Q")]
    [InlineData("require Q = D*T\nrequire n*q = Q")]
    [InlineData("require Q/D - T = 0\nrequire T <= 0.5")]
    public void Uncertainty_LetsADecisionFollowItsEquation(string requirements)
    {
        var model = FormulaModel.Parse(
            $"""
            D = 400
            choose T from 0.01 to 10
            choose Q from 1 to 1e4
            choose whole n from 2 to 2
            choose q from 1 to 1e4
            minimize Cost = 100/T + Q
            {requirements}
            """
        );
        foreach (var draw in model.SolveUncertain([("D", new ContinuousUniform(450, 900))], draws: 5).Draws)
        {
            // The cycle of 0.5 is kept, and the lot follows demand.
            double demand = draw.Values[0];
            draw.FixedBreaksLimits.Should().BeFalse();
            draw.FixedObjective!.Value.ShouldBeNear(200 + demand / 2, 1e-6);
            draw.Regret!.Value.ShouldBeNear(200 + demand / 2 - 20 * Math.Sqrt(demand), 0, 1e-3);
        }
    }

    [Fact]
    public void Uncertainty_StillPricesAPolicyThatThenBreaksAnInequality()
    {
        var model = FormulaModel.Parse(
            "D = 400\nchoose T from 0.01 to 10\nchoose Q from 1 to 1e4\nminimize Cost = 100/T + Q\nrequire Q = D*T\nrequire Q <= 210"
        );
        var draw = model.SolveUncertain([("D", new DiscreteUniform(900, 900))], draws: 1).Draws[0];
        draw.FixedBreaksLimits.Should().BeTrue();
        draw.FixedObjective!.Value.ShouldBeNear(650, 1e-6);
    }

    [Fact]
    public void Tables_ShowZero_WhereAFigureOrAnElasticityIsOnlyRounding()
    {
        // On paper the price c cancels out, and a rebate of 20·√2 cancels the cost.
        var model = FormulaModel.Parse("c = 700\nr = 0\nchoose Q from 1 to 99\nminimize Cost = (c*Q + 200)/Q + Q - c - r*sqrt(2)");
        model.Sweep("r", [20]).ToTable("Cost").Rows[0][1].Should().Be(0.0);
        model.RankInputs().Effects().Single(effect => effect.Parameter.Name == "c").Elasticity("Q").Should().Be(0);
    }

    [Fact]
    public void Elasticity_AtAJump_IsLeftEmpty() =>
        FormulaModel.Parse("D = 100\nchoose Q from 1 to 9\nminimize Cost = 50*ceil(D/100) + Q")
            .RankInputs().Effects().Single().Elasticity().Should().BeNull();

    [Fact]
    public void BreakEven_FindsTheClosedForm() =>
        Model.FindBreakEven("K", 10, 1000, "Cost", Cost(k: 225)).Value!.Value.ShouldBeNear(225, 1e-8);

    [Fact]
    public void Ranking_GivesTheTextbookElasticities()
    {
        var setup = Model.RankInputs().Effects().Single(effect => effect.Parameter.Name == "K");
        setup.Elasticity("Cost")!.Value.ShouldBeNear(0.5, 1e-7);
        setup.Elasticity("Q")!.Value.ShouldBeNear(0.5, 1e-7);
    }

    [Fact]
    public void Uncertainty_PricesTheFixedPolicyAsACost()
    {
        foreach (var draw in Model.SolveUncertain([("K", new ContinuousUniform(50, 200))], draws: 20).Draws)
        {
            double k = draw.Values[0];
            draw.Best.Result!.Objective.ShouldBeNear(Cost(k));
            draw.Regret!.Value.ShouldBeNear(Cost() + (k - 100) * 32 / 60 - Cost(k), 1e-7);
        }
    }

    [Fact]
    public void Batch_SolvesEachModel_AndKeepsEachFailure()
    {
        FormulaModel[] models = [Model, FormulaModel.Parse("choose x from 0 to 1\nmaximize 1/x"), Model.With("K", 400)];
        var outcomes = models.SolveAll<FormulaModel, FormulaResult>();
        outcomes[1].Error.Should().BeOfType<NoSolutionException>();
        outcomes[2].Result!.Objective.ShouldBeNear(Cost(k: 400));
    }

    [Fact]
    public void Json_RoundTripsModelsAndResults_WithReflectionOrGeneratedCode()
    {
        FormulaModel model = Model.With("h", 1.0 / 3);
        JsonSerializer.Deserialize<FormulaModel>(JsonSerializer.Serialize(model)).Should().Be(model);
        string text = JsonSerializer.Serialize(model, Generated.Default.FormulaModel);
        JsonSerializer.Deserialize(text, Generated.Default.FormulaModel).Should().Be(model);
        foreach (FormulaResult result in new[] { model.Solve(), model.Evaluate(("Q", 2000), ("B", 0)) })
        {
            JsonSerializer.Deserialize<FormulaResult>(JsonSerializer.Serialize(result)).Should().Be(result);
            JsonSerializer.Deserialize<FormulaResult>(JsonSerializer.Serialize(result), JsonSerializerOptions.Web).Should().Be(result);
            string json = JsonSerializer.Serialize(result, Generated.Default.FormulaResult);
            json.Should().Contain("\"isCertified\":").And.Contain("\"K\":100");
            JsonSerializer.Deserialize(json, Generated.Default.FormulaResult).Should().Be(result);
        }
    }

    [Theory]
    [InlineData("5")]
    [InlineData("\"maximize\"")]
    [InlineData("{}")]
    [InlineData("{\"Objective\":\"NaN\"}")]
    public void Json_OfSomethingElse_IsRefused(string json)
    {
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<FormulaModel>(json));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<FormulaResult>(json));
    }

    private static double Cost(double k = 100, double b = 16) => Math.Sqrt(2 * k * 32 * 2 * b / (2 + b));

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
    [JsonSerializable(typeof(FormulaModel))]
    [JsonSerializable(typeof(FormulaResult))]
    private sealed partial class Generated : JsonSerializerContext;
}
