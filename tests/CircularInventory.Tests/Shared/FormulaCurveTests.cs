using System.Text.Json;

namespace CircularInventory.Tests;

public class FormulaCurveTests
{
    private static readonly Curve Hump = Curve.Formula("4*x*(1 - x)");
    private static readonly Curve Steps = Curve.Through((0, 1), (0.3, 4), (1, 2));

    public static TheoryData<string> Written =>
    [
        "Formula(1000 + 200*sqrt(x))",
        "Formula(min(x, 0.5) + 1E+2)",
        "1E+20 + Reciprocal(1, 2)",
        "-5 + Formula(x + 1) + Through((0, 1), (0.5, -3), (1, 2)) + Logistic(1, 2, 3, 0.5)",
    ];

    [Theory]
    [MemberData(nameof(Written))]
    public void Curve_PrintsAsItParses_InAnyLocaleAndAsJson(string text)
    {
        Curve curve = WithDecimalCommas(() => Curve.Parse(text));
        WithDecimalCommas(curve.ToString).Should().Be(text);
        Curve? read = JsonSerializer.Deserialize<Curve>(JsonSerializer.Serialize(curve));
        (read, read!.GetHashCode()).Should().Be((curve, curve.GetHashCode()));
        curve.Should().NotBe(Curve.Parse(text.Replace('1', '7').Replace("(7, 2))", "(1, 2))")));
    }

    [Theory]
    [InlineData("4*x*(1 - x)")]
    [InlineData(" formula( 4*x*(1 - x) ) ")]
    [InlineData("Curve.Formula(\"4*x*(1 - x)\")")]
    public void Parse_TakesAFormulaBareOrAsInCode(string text) => Curve.Parse(text).Should().Be(Hump);

    [Theory]
    [InlineData("sqrt(x - x^2)", 0.5)]
    [InlineData("sqrt(1 - x^2)^2 + x^x*0", 0.75)]
    [InlineData("1/(1 + exp(-5000*(x - 0.5)))", 0.5)]
    [InlineData("1/(x^2 - x + 0.26)", 100)]
    public void Formula_DefinedUpToItsEdges_IsAccepted(string text, double halfway) => Curve.Formula(text).At(0.5).ShouldBeNear(halfway);

    [Theory]
    [InlineData("ln(x)", "undefined at x = 0")]
    [InlineData("1/(x - 0.3)", "x = 0.3")]
    [InlineData("min(5, 1/(x^2 - 0.5)^2)", "x = 0.707107")]
    [InlineData("sqrt((x - 0.3)^2 - 1e-14)", "x = 0.3")]
    [InlineData("exp(200*x)", "beyond ±1e50")]
    [InlineData("1e60*exp(-((x - 0.3)*1e6)^2)", "beyond ±1e50")]
    public void Formula_UndefinedSomewhere_IsRefused(string text, string cause) =>
        Assert.Throws<InvalidModelException>(() => Curve.Formula(text)).Message.Should().Contain(cause);

    [Fact]
    public void Formula_ThatIsNone_GivesColumnAndCause()
    {
        Assert.Throws<FormatException>(() => Curve.Formula("1 + X")).Message.Should().Match("*column 5*nearest name is 'x'*");
        Assert.Throws<FormatException>(() => Curve.Formula(new string('1', 2001))).Message.Should().Contain("2,000");
        Assert.Throws<FormatException>(() => Curve.Parse("Sum(1, 2)"));
        Assert.Throws<FormatException>(() => Curve.Parse("Linear(1, 2) +"));
    }

    [Fact]
    public void Model_FindsANarrowDipOutOfRange()
    {
        WeeeModel model = WeeeExamples.BaseCase with { Demand = Curve.Formula("100 - 101*exp(-((x - 0.37)/1e-7)^2)") };
        Assert.Throws<InvalidModelException>(model.Solve).Message.Should().StartWith("Demand is -1 at circularity 0.37");
        (model with { MinCircularity = 0.4 }).Solve().IsCertified.Should().BeTrue();
    }

    [Fact]
    public void Formula_WithThousandsOfTurns_IsRefused()
    {
        string folded = Enumerable.Range(0, 16).Aggregate("x", (inner, _) => $"abs(2*{inner} - 1)");
        Assert.Throws<InvalidModelException>(() => Curve.Formula(folded)).Message.Should().Contain("too many turns");
    }

    [Fact]
    public void Model_RefusesACurveThatCannotBeShownInRange()
    {
        // Around 0 this takes every value from 0 to 1 as far as intervals can tell.
        WeeeModel model = WeeeExamples.BaseCase with { Demand = Curve.Formula("x^x - 0.5") };
        Assert.Throws<InvalidModelException>(model.Solve).Message.Should().StartWith("Demand cannot be shown");
        (model with { MinCircularity = 0.01 }).Solve().IsCertified.Should().BeTrue();
    }

    [Fact]
    public void Model_TakesNoRoundingInsideAFormula_AsAnExcuseForAGap()
    {
        WeeeResult best = (WeeeExamples.BaseCase with { Margin = Curve.Formula("1e11 + 2 - x^2/3 - 1e11") }).Solve();
        best.UpperBound.Should().BeGreaterThan(best.Profit * (1 + 1e-8));
        best.IsCertified.Should().BeFalse();
    }

    [Fact]
    public void Model_LandsOnAKinkExactly_AndListsEachPeak()
    {
        var margin = Curve.Formula("2 + max(0.2 - abs(x - 0.3), 0.1 - abs(x - 0.8))");
        WeeeResult best = (WeeeExamples.BaseCase with { Demand = 60_000, Margin = margin }).Solve();
        best.Circularity.Should().Be(0.3);
        best.Candidates.Where(each => each.IsLocalMaximum).Select(each => each.Circularity).Should().Equal(0.3, 0.8);
    }

    [Fact]
    public void Formula_OfAFamily_GivesThatFamilysAnswer()
    {
        RemanufacturingResult own = RemanufacturingExamples.BaseCase.Solve();
        RemanufacturingResult best = (
            RemanufacturingExamples.BaseCase with
            {
                Demand = Curve.Formula("1000 + 200*ln(1 + 50*x)"),
                ReturnFraction = Curve.Formula("x"),
                ManufacturingMargin = 4 - Curve.Formula("2*exp(3*(x - 1))"),
            }
        ).Solve();
        best.IsCertified.Should().BeTrue();
        best.Profit.ShouldBeNear(own.Profit);
        best.Circularity.ShouldBeNear(own.Circularity, 1e-10);
    }

    [Fact]
    public void SumsAndMultiples_HaveThoseValues_AndReadBack()
    {
        Curve[] curves = [3, Curve.Linear(1, -2), Curve.Logistic(1, 2, 9, 0.5), Curve.Reciprocal(1, 2), Steps, Hump, Hump + Steps];
        foreach (var (a, b) in curves.SelectMany(a => curves.Select(b => (a, b))))
        {
            Curve mixed = 2.5 * a - b * 0.5 + 1;
            Curve.Parse(mixed.ToString()).Should().Be(mixed);
            foreach (double x in (double[])[0, 0.3, 0.77, 1])
                mixed.At(x).ShouldBeNear(2.5 * a.At(x) - 0.5 * b.At(x) + 1, 1e-14, 1e-14);
        }
    }

    [Fact]
    public void Sum_KeepsItsFamilyWhereItCan()
    {
        (Curve.Linear(1, 2) + Curve.Linear(3, 4) + 5).Should().Be(Curve.Linear(9, 6));
        (1 + 2 * Steps).Should().Be(Curve.Through((0, 3), (0.3, 9), (1, 5)));
        (Hump + Steps).Kind.Should().Be(CurveKind.Sum);
        Curve custom = Hump + Curve.Custom(x => x);
        (custom.Kind, custom.At(0.5)).Should().Be((CurveKind.Custom, 1.5));
    }

    [Fact]
    public void Arithmetic_RefusesWhatIsNoCurve()
    {
        WrongInputs(() => double.NaN * Hump).Should().Equal("factor");
        Assert.Throws<InvalidModelException>(() => Hump + double.NaN).Message.Should().Contain("NaN");
        Assert.Throws<InvalidModelException>(() => 6e49 * Hump + 6e49 * Hump).Message.Should().Contain("1e50");
        Assert.Throws<InvalidModelException>(() => Curve.Parse(string.Join("+", Enumerable.Repeat("Linear(0, 1)", 101))));
    }

    [Fact]
    public void Ranking_ScalesAFormulaAsAWhole()
    {
        WeeeModel model = WeeeExamples.BaseCase with { Margin = Curve.Formula("2 - x^2/4") };
        var effect = model.RankInputs().Effects().Single(each => each.Parameter.Name == "Margin");
        effect.High.Result!.Profit.ShouldBeNear((model with { Margin = Curve.Formula("2.2 - 1.1*x^2/4") }).Solve().Profit);
    }
}
