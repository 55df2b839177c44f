using CircularInventory.Formulas;

namespace CircularInventory.Tests;

public class FormulaSolveTests
{
    private const string X = "choose x from 0 to 1;";
    private const string XY = "choose x from -2 to 3; choose y from -2 to 3;";
    private const string XYZ = XY + "choose z from -2 to 3;";
    private const string Four = XYZ + "choose w from -2 to 3;";

    [Theory]
    [InlineData("maximize 2 + 3", 5)]
    [InlineData(X + "maximize 7", 7)]
    [InlineData("choose x from 2 to 2; choose y from 0 to 9; maximize y*(x - y)", 1)]
    [InlineData(X + "maximize x + 2*exp(-((x - 0.3)/1e-9)^2)", 2.3)]
    [InlineData(X + "maximize 1/(1e-12 + (x - 0.3)^2)", 1e12)]
    [InlineData(X + "maximize 1 - sqrt(abs(x - 0.3))", 1)]
    [InlineData(X + "maximize 1 + x - 3*x^0.1", 1)]
    [InlineData("choose x from 0.01 to 1; minimize x^x", 0.6922006275553464)]
    [InlineData(X + "maximize 2 - x + 3/(1 + exp(3000*(0.5 - x)))*0", 2)]
    [InlineData(X + "minimize x^2 - 2*x + 1", 0)]
    [InlineData(X + "minimize (x - 0.3)^4", 0)]
    [InlineData(XY + "minimize x^2 - x*y + y^2", 0)]
    [InlineData(XY + "minimize (1 - x)^2 + 100*(y - x^2)^2", 0)]
    [InlineData(XY + "minimize 4*x^2 - 2.1*x^4 + x^6/3 + x*y - 4*y^2 + 4*y^4", -1.0316284534898774)]
    [InlineData(XY + "maximize x + y; require x^2 + y^2 <= 2", 2)]
    [InlineData(XY + "maximize x + y; require 2 - x^2 - y^2 >= 0", 2)]
    [InlineData(XY + "maximize x*y; require x + y <= 1; require x >= 0", 0.25)]
    [InlineData(XY + "minimize x - y; require x >= y", 0)]
    [InlineData(XY + "maximize x*y; require x*y <= 1", 1)]
    [InlineData(XY + "minimize x + 2*y; require x^2 + y^2 <= 1; require x^2 + y^2 >= 1", -2.23606797749979)]
    [InlineData(XY + "maximize 3*x + 2*y; require x + y <= 4; require x + 3*y <= 5; require x - y <= 1", 8)]
    [InlineData("choose x from 0 to 0.3; maximize -x; require x >= 0.1*3", -0.3)]
    [InlineData(XYZ + "maximize 5 - abs(x + y - z) - (x - 1)^2 - (y - 1)^2 - (z - 1)^2", 14.0 / 3)]
    [InlineData(XYZ + "maximize min(x, y, z) - (x^2 + y^2 + z^2)/2", 1.0 / 6)]
    [InlineData(XYZ + "maximize x*y*z; require x^2 + y^2 + z^2 <= 3", 1)]
    [InlineData(Four + "maximize x + y + z + w; require x^2 + y^2 <= 2; require z^2 + w^2 + x <= 3", 4.074135608953688)]
    [InlineData(Four + "minimize 1 + abs(x - y) + abs(y - z) + abs(z - w) + (x - 1)^2 + w^2", 1.5)]
    [InlineData(Four + "minimize 1 + (1 - x)^2 + 100*(y - x^2)^2 + (1 - y)^2 + 100*(z - y^2)^2 + (1 - z)^2 + 100*(w - z^2)^2", 1)]
    public void Solve_ProvesAKnownOptimum(string lines, double optimum)
    {
        FormulaResult best = Solve(lines);
        best.Warnings.Should().BeEmpty();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(optimum, 1e-9, 1e-12);
        best.Bound.ShouldBeNear(optimum, 1e-8, 1e-10);
    }

    [Theory]
    [InlineData("choose Q from 0 to 1e6; minimize 3200/Q + Q/2", 80)]
    [InlineData("choose Q from 0 to 1000; choose B from 0 to 1000; minimize 3200/Q + (Q - B)^2/Q + 8*B^2/Q", 320.0 / 3)]
    [InlineData(X + "maximize ln(x) - 2*x", -1.6931471805599454)]
    [InlineData("choose whole n from 0 to 9; minimize 16/n + n", 8)]
    [InlineData("choose p from 0 to 1e6; D = exp(-p); maximize p*D - 0/D", 0.36787944117144233)]
    [InlineData("choose T from 0 to 10; minimize 150/T + 3000*T - 30/T", 1200)]
    [InlineData(X + "maximize (exp(x) - 1)/x", 1.718281828459045)]
    [InlineData("choose g from 0 to 1; maximize 1.5*g - (1 - g^3)/(1 - g)", -0.9375)]
    public void UndefinedPointsOnALimit_ThatAreNoBetter_GiveNoWarning(string lines, double optimum) =>
        Solve_ProvesAKnownOptimum(lines, optimum);

    [Theory]
    [InlineData(X + "minimize (exp(x) - 1)/x", 1)]
    [InlineData(X + "Unused = 1/x; minimize 1 + x", 1)]
    [InlineData(X + "minimize x + 0*sqrt(x - 0.25)", 0.25)]
    [InlineData(X + "Unused = ln(0.5 - x); maximize x", 0.5)]
    [InlineData(X + "minimize x + sqrt(x - 0.25)^0", 1.25)]
    [InlineData(XY + "maximize x + y + sqrt(1 - x^2 - y^2)", 1.7320508075688772)]
    [InlineData(XY + "Root = sqrt(2 - x^2 - y^2); maximize x + y", 2)]
    public void Solve_LeavesOutUndefinedPoints_AndWarns(string lines, double optimum)
    {
        FormulaResult best = Solve(lines);
        best.Codes().Should().Equal(WarningCode.UndefinedPoints);
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(optimum, 1e-8);
    }

    [Theory]
    [InlineData("100*D/(R - D)", "D <= R")]
    [InlineData("100*(D/R)/(1 - D/R)", "D <= R")]
    [InlineData("-100*D/(D - R)", "D/R <= 1")]
    [InlineData("100*D/(R - D)", "x <= 0.4")]
    public void RequirementOnAPole_KeepsOutItsFarSide(string waiting, string requirement)
    {
        // With u = R − D the profit is 6100 − 5u − 120,000/u.
        FormulaResult best = Solve($"{X}R = 1200; D = 1000 + 500*x; maximize 5*D - ({waiting}); require {requirement}");
        best.Objective.ShouldBeNear(6100 - 2 * Math.Sqrt(600_000));
        best.Bound.Should().BeGreaterThanOrEqualTo(best.Objective);
        best.IsCertified.Should().BeTrue();
    }

    [Fact]
    public void CostThatRisesTowardsAGuardedPole_IsLeastFarFromIt() =>
        Solve(X + "D = 900 + 300*x; minimize 1/(1 - D/1100); require D <= 1100").Objective.ShouldBeNear(5.5);

    [Fact]
    public void PoleAcrossTwoDecisions_IsProvenBesideAnEquation()
    {
        // With u = m − l the cost is 3u + 20·l/u − 5·l, and l is 45.
        FormulaResult best = Solve(
            "choose m from 0 to 100; choose l from 1 to 50; minimize 3*m + 20*l/(m - l) - 8*l; require l <= m;"
                + "require l/3 <= 15; require l/3 >= 15"
        );
        best.Objective.ShouldBeNear(2 * Math.Sqrt(60 * 45) - 225, 1e-10);
        best.IsCertified.Should().BeTrue();
    }

    [Theory]
    [InlineData(X + "maximize sqrt(x) + x^1.5 + sqrt(1 - x^2) + sqrt(x*(1 - x))")]
    [InlineData(XY + "maximize 1/(x^2 - 2*x*y + y^2 + 1) - x^2")]
    public void Solve_DoesNotWarn_WhereEveryPointIsDefined(string lines) => Solve(lines).Warnings.Should().BeEmpty();

    [Theory]
    [InlineData(X + "maximize 1/x", "grows without bound near x = 0")]
    [InlineData(X + "minimize ln(x)", "falls without bound near x = 0")]
    [InlineData(X + "maximize -ln(1 - x)", "without bound near x = 1")]
    [InlineData(X + "minimize 1/(x - 0.3)", "without bound near x = 0.3")]
    [InlineData(X + "maximize 1/sqrt(abs(x^2 - 0.5))", "without bound near x = 0.707107")]
    [InlineData(X + "maximize 1/(0.5 - x); require x <= 0.5", "grows without bound near x = 0.5")]
    [InlineData(X + "maximize ceil(ln(1/x))", "grows without bound near x = 0")]
    [InlineData(X + "minimize floor(ln(1 - x)/ln(10))", "falls without bound near x = 1")]
    [InlineData("choose x from -1 to 1; maximize 1/x; require 3 + x >= 3", "grows without bound near x = 0")]
    [InlineData(X + "maximize 1/x; require 3 + x <= 3", "No point is allowed")]
    [InlineData(X + "maximize exp(1000*x)", "without bound")]
    [InlineData(X + "choose y from 0 to 1; maximize x/y", "without bound")]
    [InlineData(XY + "maximize -x^2 - ln(y)", "without bound")]
    [InlineData(XYZ + "maximize 1/(x - y) - z^2", "without bound")]
    [InlineData(XY + "maximize 1/(x^2 + y^2)", "without bound near x = 0, y = 0")]
    [InlineData(X + "maximize x; require x >= 2", "No point is allowed: each one within the limits breaks a requirement (x >= 2)")]
    [InlineData(XY + "maximize x; require x^2 + y^2 <= 1; require x + y >= 1.4143", "No point is allowed")]
    [InlineData(X + "maximize sqrt(x - 2)", "leaves a formula undefined (see line 2)")]
    [InlineData("a = 0; b = 1/a; maximize 1", "leaves a formula undefined (see line 2)")]
    public void Solve_WithoutAnAnswer_SaysWhy(string lines, string message) =>
        Assert.Throws<NoSolutionException>(() => Solve(lines)).Message.Should().Contain(message);

    [Theory]
    [InlineData(X + "maximize -x*ln(x)", 0.36787944117144233)]
    public void Solve_WhereNoEnclosureIsFinite_FindsTheOptimumButClaimsNoProof(string lines, double optimum)
    {
        FormulaResult best = Solve(lines);
        best.Objective.ShouldBeNear(optimum);
        best.IsCertified.Should().BeFalse();
        best.Codes().Should().Contain(WarningCode.NotCertified);
    }

    [Theory]
    [InlineData("(1 - x)/Q")]
    [InlineData("1/Q - x/Q")]
    public void Solve_TakesNoHugeTermsBesideAPole_AsAnExcuseForAGap(string setups)
    {
        Problem problem = Parse($"choose Q from 1e-13 to 100;{X} minimize Q/2 + {setups} + x").ToProblem();
        FormulaResult best = FormulaSolver.Solve(problem, steps: 1_000_000, default);
        best.Objective.ShouldBeNear(1, 1e-8);
        best.IsCertified.Should().Be(best.Bound >= 1 - 1e-8);
    }

    [Fact]
    public void Solve_PlacesDecisionsToRounding_AndNamesWhatBinds()
    {
        FormulaResult best = Solve(
            "Top = 2; choose x from 0 to 1; choose Q from 1 to 1e6; choose u from -1 to Top/2; choose v from 0 to 9;"
                + "maximize 900*min(x, 0.8) - 100*x - 3200/Q - Q/2 + u + v; require v^2 - u <= 1; require Q <= 500"
        );
        best["x"].Should().Be(0.8);
        best["Q"].Should().Be(80);
        best["v"].ShouldBeNear(Math.Sqrt(2), 1e-14);
        best.BindingLimits.Should().Equal("u <= Top/2", "v^2 - u <= 1");
    }

    [Fact]
    public void Solve_OutOfBudget_KeepsATrueBound_AndClaimsNoProof()
    {
        FormulaModel model = Parse(XY + "maximize 1 - (x - 2)^2 - y^2 + 9*exp(-((x + 1)^2 + (y - 1)^2)*1e8) + x*y*0.01");
        double optimum = model.Evaluate(("x", -1), ("y", 1)).Objective;
        FormulaResult cut = FormulaSolver.Solve(model.ToProblem(), steps: 200, default);
        cut.IsCertified.Should().BeFalse();
        cut.Codes().Should().Equal(WarningCode.NotCertified);
        cut.Bound.Should().BeGreaterThan(Math.Max(optimum, model.Solve().Objective));
    }

    [Fact]
    public void Solve_Cancelled_Throws() =>
        Assert.Throws<OperationCanceledException>(() => Parse(X + "maximize x").Solve(new CancellationToken(canceled: true)));

    [Fact]
    public void Solve_NamesEveryWrongLimit() =>
        WrongInputs(() => Solve("a = 2; choose x from a to 1; choose y from 0 to 1/(a - 2); choose z from 0 to 1e60; maximize x"))
            .Should()
            .Equal("x", "y", "z");

    [Fact]
    public void Evaluate_GivesEveryValue_TheLimitsItIsOn_AndWarnsOfThoseItBreaks()
    {
        FormulaModel model = Parse("K = 8;" + X + "choose Q from 1 to 5; Setup = K/Q; minimize Cost = Setup + x; require Setup >= 2");
        FormulaResult on = model.Evaluate(("Q", 4), ("x", 1));
        on.Values.Select(pair => (pair.Key, pair.Value)).Should().Equal(("K", 8), ("x", 1), ("Q", 4), ("Setup", 2), ("Cost", 3));
        on.BindingLimits.Should().Equal("x <= 1", "Setup >= 2");
        (on.Objective, on.Bound, on.IsCertified, on.Warnings.Count).Should().Be((3, double.NegativeInfinity, false, 0));

        model.Evaluate(("Q", 8), ("x", 0.5)).Warnings.Single().Message.Should().EndWith("Q <= 5; Setup >= 2.");
        Assert.Throws<NoSolutionException>(() => model.Evaluate(("Q", 0), ("x", 0))).Message.Should().Contain("line 4");
        WrongInputs(() => model.Evaluate(("x", double.NaN))).Should().Equal("x", "Q");
        WrongInputs(() => model.Evaluate(("x", 0), ("x", 1))).Should().Equal("x");
        Assert.Throws<InvalidModelException>(() => model.Evaluate(("q", 1))).Message.Should().EndWith("The nearest name is 'Q'.");
        Assert.Throws<InvalidModelException>(() => on["setup"]).Message.Should().EndWith("The nearest name is 'Setup'.");
    }

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));

    private static FormulaResult Solve(string lines) => Parse(lines).Solve();
}
