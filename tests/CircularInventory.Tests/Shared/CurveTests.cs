namespace CircularInventory.Tests;

public class CurveTests
{
    [Fact]
    public void At_FollowsEachFormula()
    {
        ((Curve)3).At(0.4).Should().Be(3);
        Curve.Linear(1, 2).At(0.25).Should().Be(1.5);
        Curve.Logarithmic(1, 2, 6).At(0.5).ShouldBeNear(1 + 2 * Math.Log(4));
        Curve.Logarithmic(0, 1e20, 1e-20).At(0.5).ShouldBeNear(0.5);
        Curve.Exponential(1, 2, 3).At(0.5).ShouldBeNear(1 + 2 * Math.Exp(-1.5));
        Curve.Logistic(1, 2, 10, 0.6).At(0.5).ShouldBeNear(1 + 2 / (1 + Math.E));
        Curve.Logistic(1, 2, 1e9, 0.6).At(0).Should().Be(1);
        Curve.Reciprocal(3, 1.5).At(0.75).Should().Be(4);
        Curve.Through((1, 0), (0, 10), (0.5, 20)).At(0.75).Should().Be(10);
        Curve.Custom(Math.Sqrt).At(0.25).Should().Be(0.5);
    }

    [Fact]
    public void Factories_NameEveryWrongCoefficient()
    {
        WrongInputs(() => Curve.Logarithmic(double.NaN, double.PositiveInfinity, -1))
            .Should()
            .Equal("Curve.Logarithmic's baseline", "Curve.Logarithmic's scale", "Curve.Logarithmic's rate");
        WrongInputs(() => Curve.Reciprocal(1, 1)).Should().Equal("Curve.Reciprocal's pole");
        WrongInputs(() => Curve.Exponential(1, 1, -1000)).Should().Equal("Curve.Exponential");
        WrongInputs(() => Curve.Through((0, 1))).Should().Equal("points");
        WrongInputs(() => Curve.Through((0, 1), (0.5, 2), (0.5, 3), (0.9, 1))).Should().HaveCount(2);
        WrongInputs(() => Curve.Through((0, double.NaN), (100, 2))).Should().HaveCount(2);
        WrongInputs(() => Curve.Through(Enumerable.InfiniteSequence(0.0, 1e-9).Select(x => (x, x)))).Should().Equal("points");
        WrongInputs(() => Curve.Custom(null!)).Should().Equal("func");
        WrongInputs(() => Curve.Linear(0, 1).At(50)).Should().Equal("circularity");
    }

    [Fact]
    public void Equality_IsByKindAndCoefficients()
    {
        Func<double, double> function = Math.Sqrt;
        (Curve.Through((0, 1), (1, 2)) == Curve.Through((1, 2), (0, 1))).Should().BeTrue();
        Curve.Linear(0.0, 1).GetHashCode().Should().Be(Curve.Linear(-0.0, 1).GetHashCode());
        Curve.Custom(function).Should().Be(Curve.Custom(function)).And.NotBe(Curve.Custom(Math.Exp));
        Curve.Logarithmic(1, 2, 3).Should().NotBe(Curve.Exponential(1, 2, 3)).And.NotBe(Curve.Logarithmic(1, 2, 4));
    }

    [Fact]
    public void Parse_ReadsWhatToStringWrites_InAnyLocale() =>
        ForAll(
            500,
            random => random.Shaped(random.Between(-5, 5), random.LogBetween(1e-9, 1e9)),
            curve => WithDecimalCommas(() => Curve.Parse(curve.ToString())).Should().Be(curve)
        );

    [Theory]
    [InlineData(" curve.LINEAR ( 1,2 ) ", "Linear(1, 2)")]
    [InlineData("Linear(1,5; −0,25)", "Linear(1.5, -0.25)")]
    [InlineData("Linear(7%, 50 %)", "Linear(0.07, 0.5)")]
    [InlineData("Through((0; 1,5); (1; 2))", "Through((0, 1.5), (1, 2))")]
    [InlineData("constant(1e3)", "1000")]
    public void Parse_AcceptsWhatPeopleType(string typed, string written) => Curve.Parse(typed).ToString().Should().Be(written);

    [Theory]
    [InlineData("", "Write a number")]
    [InlineData("Cubic(1, 2)", "Write a number")]
    [InlineData("Linear(1, 2", "Write a number")]
    [InlineData("Linear(1)", "Intercept, Slope")]
    [InlineData("Linear(1, x)", "'x' is not a number")]
    [InlineData("Logarithmic(1,500, 200)", "inside a number")]
    [InlineData("Logarithmic(1,000,200)", "inside a number")]
    [InlineData("Linear(1.500; 2,5)", "thousands")]
    [InlineData("Through(0, 1, 1, 2)", "brackets")]
    [InlineData("Custom", "no written form")]
    public void Parse_ExplainsWhatIsWrong(string typed, string advice) =>
        Assert.Throws<FormatException>(() => Curve.Parse(typed)).Message.Should().Contain(advice);
}
