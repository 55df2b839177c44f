using CircularInventory.Formulas;

namespace CircularInventory.Tests;

/// <summary>Whole decisions, jumps, the normal functions and equations, on models whose optimum can be seen by hand.</summary>
public class FormulaLanguageTests
{
    private const string X = "choose x from 0 to 1;";
    private const string Z = "choose z from -1 to 1;";
    private const string AB = "choose whole a from 0 to 99; choose whole b from 0 to 99;";
    private const string Split = "choose x from 0 to 100; choose y from 0 to 100; require x + y = 100;";
    private const string Q = "choose Q from 0 to 1e6;";

    [Theory]
    [InlineData("choose whole n from 1 to 20; minimize 50/n + n", 7 + 50.0 / 7)]
    [InlineData("choose whole n from 0 to 1e9; minimize 50/n + n", 7 + 50.0 / 7)]
    [InlineData("choose whole n from -7.5 to -2.5; maximize n", -3)]
    [InlineData("choose whole n from 0 to 0.3/0.1; maximize n", 3)]
    [InlineData("choose whole n from 0 to 9; maximize n; require 0.1*n <= 0.3", 3)]
    [InlineData("choose whole n from 1 to 10; maximize n - 5*ceil(0.1*n)", 5)]
    [InlineData("choose whole n from 1 to 9; maximize 1/(n - 3.5)", 2)]
    [InlineData("choose whole n from 1 to 9; maximize (-2)^n", 256)]
    [InlineData(AB + "minimize a + b; require 7*a + 11*b = 100", 12)]
    [InlineData(AB + "maximize 5*a + 8*b; require a + b <= 6; require 5*a + 9*b <= 45", 40)]
    [InlineData("choose whole n from 1 to 20; choose q from 1 to 9;" + Q + "minimize 3600/Q + Q + n/100; require n*q = Q", 120.07)]
    [InlineData(X + "maximize if(x < 0.5, 0.1, sqrt(x - 0.5))", 0.7071067811865476)]
    [InlineData(X + "maximize if(x > 0, ln(x) - 2*x, -9)", -1.6931471805599454)]
    [InlineData(X + "maximize if(x >= 0.5, -x, if(x < 0.5, x - 1, 7)) + if(x > 2, 1/0, 0)", -0.5)]
    [InlineData(X + "choose y from 0 to 1; minimize x^2 + y^2 + if(x + 2*y >= 1, 0, 1)", 0.2)]
    [InlineData("choose x from 0 to 9; maximize floor(x) - 0.9*x", 0.9)]
    [InlineData("choose x from 0.5 to 1.5; maximize floor(x) - ceil(x) + 1", 1)]
    [InlineData("choose Q from 0 to 500; minimize if(Q > 500, 0, 600 - Q)", 100)]
    [InlineData(Q + "minimize if(Q > 500, 0, 600 - Q); require Q <= 500", 100)]
    [InlineData(Q + "minimize if(Q < 500, 0, Q); require Q = 500", 500)]
    [InlineData(Q + "maximize ceil(Q/250) + Q/1000; require Q <= 500", 2.5)]
    [InlineData(Q + "minimize if(Q >= 100, 1, 9); require 0.07*Q <= 7", 1)]
    [InlineData("choose whole n from 0 to 99; maximize n; require 1.1*n - 55 <= 0", 50)]
    [InlineData(Q + X + "minimize 50/x + Q + if(Q > 300, 0, 500); require Q = 1200*x; require x <= 0.25", 989.8979485566356)]
    [InlineData(Split + "minimize if(x >= 50, 10, 0) + if(y >= 50, 10, 0) + x/100", 10)]
    [InlineData(Split + "maximize 3*ceil(x/10) + 3*ceil(y/10)", 33)]
    [InlineData(Split + "minimize 3*floor(x/10) + 3*floor(y/10)", 27)]
    [InlineData("choose x from 0 to 5; maximize x; require (x^2 - 2)/3 = 0", 1.4142135623730951)]
    [InlineData("choose x from 0 to 5; maximize x; require -(x^2 - 2)*(x + 1) = 0", 1.4142135623730951)]
    [InlineData("choose z from -1e6 to 1e6; maximize normpdf(z - 1)", 0.3989422804014327)]
    [InlineData("choose z from -1e6 to 1e6; minimize z + 2*normloss(z)", 0.7978845608028654)]
    [InlineData("choose z from -9 to 9; minimize z; require normcdf(z) >= 0.975", 1.959963984540054)]
    [InlineData("choose z from -9 to 9; maximize z; require normcdf(z) = 0.025", -1.959963984540054)]
    [InlineData(X + "choose y from 0 to 1; maximize x*y; require x + 2*y - 1 = 0", 0.125)]
    public void Solve_ProvesAKnownOptimum(string lines, double optimum)
    {
        FormulaResult best = Solve(lines);
        best.Warnings.Should().BeEmpty();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(optimum, 1e-10);
        best.Bound.ShouldBeNear(optimum, 1e-8);
    }

    [Theory]
    [InlineData(Q + "minimize if(Q >= 1500, 7, 8)*1200 + 5e4/Q + Q", 1500)]
    [InlineData(Q + "minimize if(3*Q >= 1500, 7, 8)*1200 + 5e4/Q + Q", 500)]
    [InlineData(Q + "minimize if(Q <= 1/3, 0, 900) + 5/Q", 1.0 / 3)]
    [InlineData(Q + "minimize (60 + 85*ceil(Q/250))*1200/Q + 0.3*Q", 500)]
    [InlineData(Q + X + "minimize if(Q >= 0.7, 0, 9) + Q*(1 + (x - 1/7)^2)", 0.7)]
    public void OptimumOnAJump_IsExactlyOnIt(string lines, double quantity)
    {
        FormulaResult best = Solve(lines);
        best["Q"].Should().Be(quantity);
        best.Warnings.Should().BeEmpty();
    }

    [Theory]
    [InlineData(Q + "minimize if(Q > 1500, 7, 8)*1200 + 5e4/Q + Q", 1500, 1)]
    [InlineData(Q + "maximize if(Q < 3, Q, 0)", 3, -1)]
    [InlineData("choose Q from 0 to 1; maximize Q - floor(Q)", 1, -1)]
    public void BestThatIsOnlyApproached_GivesTheNearestPoint_AndSaysSo(string lines, double jump, int side)
    {
        // Within 1e-14 of a threshold is on it.
        FormulaResult best = Solve(lines);
        (side * (best["Q"] - jump) / jump).Should().BeInRange(0.9e-14, 1.1e-14);
        best.IsCertified.Should().BeTrue();
        best.Codes().Should().Equal(WarningCode.BestOnlyApproached);
        best.Warnings[0].Message.Should().Contain("line 2 jumps at Q = ");
    }

    [Theory]
    [InlineData(Split + "maximize if(x < 50, x, 0)", 50)]
    [InlineData(Split + "minimize if(x > 0, x, 5)", 0)]
    [InlineData(Split + "maximize if(x < 50, x - 50, -9)", 0)]
    [InlineData(Split + "maximize if(x < 50, 10, 0) + if(y < 50, 10, 0) + if(x < 30, x, 0)", 40)]
    [InlineData(Split + "maximize if(x < 50, 10, 0) + if(y < 50, 9, 0) + x/100", 10.5)]
    public void BestThatIsApproachedAlongAnEquation_IsProven(string lines, double optimum)
    {
        FormulaResult best = Solve(lines);
        best.Objective.ShouldBeNear(optimum, 1e-9, 1e-12);
        best.Codes().Should().Equal(WarningCode.BestOnlyApproached);
    }

    [Fact]
    public void BestThatIsApproachedAtZero_SaysSo() =>
        Solve(X + "minimize if(x > 0, 1 + x, 5)").Warnings.Single().Message.Should().Contain("jumps at x = 0,");

    [Theory]
    [InlineData("maximize if(Q < 1, 1/(1 - Q), 0)")]
    [InlineData("maximize if(Q < 1, 1/(1 - Q), 0); require Q <= 1")]
    [InlineData("maximize if(Q > 1, 1/(Q - 1), 0) + min(floor(Q), 2)")]
    public void PoleOnTheOpenSideOfAJump_IsNoOptimum(string lines) =>
        Assert.Throws<NoSolutionException>(() => Solve(Q + lines)).Message.Should().Contain("without bound");

    [Theory]
    [InlineData(X + "maximize if(x < 0.5, 3, 1)")]
    [InlineData(X + "maximize if(x < 0.5, x, 1 - x)")]
    public void BestThatIsReached_IsNotCalledApproached(string lines) => Solve(lines).Warnings.Should().BeEmpty();

    [Theory]
    [InlineData(X + "minimize if(x < 0.5, sqrt(x - 0.25), 1)", 0)]
    [InlineData(X + "Root = sqrt(x - 0.5); minimize if(x < 0.4, -1, Root)", 0)]
    public void BranchThatIsTaken_AndEveryNamedFigure_MustBeDefined(string lines, double optimum)
    {
        FormulaResult best = Solve(lines);
        best.Objective.Should().Be(optimum);
        best.Codes().Should().Equal(WarningCode.UndefinedPoints);
    }

    // With u = 100 − D, the part in D is 100 − u − 5/u, which is 100 − 2·√5 at best.
    [Theory]
    [InlineData("10*n; require (1 - 0.95)*n*(1 + x) <= 1", 200)]
    [InlineData("10*n + x; require 1.1*n + x <= 55", 500)]
    [InlineData("x; require 20*(1 - 0.95) <= x", 1)]
    public void RequirementOnAPole_LeavesOthersTheirTolerance(string rest, double gain) =>
        Solve_ProvesAKnownOptimum(
            $"{X}choose whole n from 1 to 100; choose D from 0 to 200; require D <= 100; maximize D - 5/(100 - D) + {rest}",
            gain + 100 - 2 * Math.Sqrt(5)
        );

    [Theory]
    [InlineData("choose x from -3 to 3; minimize 1/(x - 1); require x^2 >= 1", -0.5)]
    [InlineData("choose whole n from 0 to 9; maximize 1/(0.1*n - 0.3)", 10)]
    [InlineData(Z + "minimize 1/z; require 3 + z >= 3", 1)]
    [InlineData(Z + "minimize z^(-3); require exp(z) >= 1", 1)]
    [InlineData(Z + "minimize 1/(z - 0.5); require 0.2*z + 7 >= 7.1", 2)]
    [InlineData(Z + X + "minimize (4 + x)/z; require 4 + x + z >= 5", 4)]
    [InlineData(Z + X + "minimize if(x >= 0.5, 1/z, 7); require 1 - z <= 1", 1)]
    [InlineData(Split + "maximize x - 4/(50 - x); require y >= 50", 46)]
    [InlineData(X + "minimize 1/x; require x <= 1e-12", 1e12)]
    [InlineData(X + "minimize if(x <= 0, 2, x)^(-2); require x <= 0.5", 0.25)]
    public void FarSideOfAPole_IsNotReachedByToleranceOrRounding(string lines, double optimum) => ShouldProve(lines, optimum);

    [Theory]
    [InlineData(Z + "minimize if(z < 0, -5, z + 1); require 3 + z >= 3", 1)]
    [InlineData(X + "maximize 1 + ceil(x); require 3 + x <= 3", 1)]
    [InlineData(Q + "maximize if(Q - 500 > 0, 9, 1); require Q <= 500", 1)]
    [InlineData(Split + "maximize if(x > 0, 10, 0) + if(y >= 100, 11, 0)", 11)]
    [InlineData(Split + "maximize if(x - 50 > 0, 10, 0) + if(y - 50 > 0, 11, 0)", 11)]
    [InlineData(Split + Z + "maximize if(z > 0, 9, 1); require z = x; require y >= 100", 1)]
    [InlineData(Q + X + "maximize ceil(10*x); require Q + x <= 100000.5; require Q >= 1e5", 5)]
    [InlineData(Q + X + "maximize 1 + ceil(x); require Q + x^2 <= 100; require Q >= 100", 1)]
    [InlineData(X + Z + "minimize floor(x - z) + z + if((x + z)^2 <= z, 0, 9); require z >= x", -1)]
    [InlineData(X + "maximize if(x > 0.5, 3, 0) + if(1000 + x <= 1000.5, 4, 0)", 4)]
    public void OpenSideOfAJump_IsNotReachedByToleranceOrRounding(string lines, double optimum) => ShouldProve(lines, optimum);

    // The third supplier alone costs 56 + 2.3·210, and each other one more than that with any share.
    [Theory]
    [InlineData("1e3")]
    [InlineData("1e9")]
    [InlineData("1e15")]
    public void FixedCharges_AreProven_HoweverLargeTheirM(string m) =>
        Solve_ProvesAKnownOptimum(
            string.Concat("abc".Select(k => $"choose whole y{k} from 0 to 1; choose {k} from 0 to 1e6; require {k} <= {m}*y{k};"))
                + "require a + b + c >= 210; minimize 380*ya + 3.6*a^0.8 + 770*yb + 1.5*b + 56*yc + 2.3*c",
            539
        );

    [Fact]
    public void NoiseInTheArgumentOfAJump_DoesNotWin()
    {
        FormulaModel model = Parse(
            "choose T from 0.01 to 5; choose x from 0 to 1000; t = 0.33*exp(-x/17); Q = 8500*(exp(t*T) - 1)/t;"
                + "minimize 1700/T + 11050*T + 8500*t + if(Q > 500, 3000, 0) + x"
        );
        FormulaResult best = FormulaSolver.Solve(model.ToProblem(), 300_000, default);
        best["Q"].Should().BeGreaterThan(8500 * best["T"]);
        best.Warnings.Single(each => each.Code == WarningCode.NotCertified).Message.Should().Contain("line 4 all but cancel");
    }

    [Fact]
    public void NewerWords_AreNotReserved()
    {
        FormulaResult best = Solve(
            "if = 2; floor = 3.5; ceil = 4; normcdf = 1; choose whole from 0 to 0.5; choose whole normloss from 0 to floor;"
                + "maximize if*whole + normloss + if(ceil > normcdf, floor(floor), 0)"
        );
        (best["whole"], best["normloss"], best.Objective).Should().Be((0.5, 3, 7));
    }

    [Fact]
    public void WholeDecision_NeedsAWholeNumber()
    {
        WrongInputs(() => Solve("choose whole n from 1.2 to 1.8; maximize n")).Should().Equal("n");
        Assert.Throws<NoSolutionException>(() => Solve("choose whole n from 1 to 9; maximize n; require 2*n = 7"))
            .Message.Should()
            .StartWith("No point is allowed: each one within the limits breaks a requirement (2*n = 7).");
        Parse("choose whole n from 1 to 9; maximize n").Evaluate(("n", 2.5)).Warnings.Single().Message.Should().EndWith("whole n.");
    }

    [Fact]
    public void Equation_BindsOnce() =>
        Solve(X + "choose y from 0 to 1; maximize x*y; require x + y = 1").BindingLimits.Should().Equal("x + y = 1");

    [Fact]
    public void CommentOnALine_IsThatNamesLabel() =>
        Parse("# A title; K = 5 # setup cost; h = 2;" + "choose Q from 1 to 9 ## lot # 1; Cost = K/Q + h*Q; minimize Cost # yearly cost")
            .Labels.Should()
            .Equal(new Dictionary<string, string> { ["K"] = "setup cost", ["Q"] = "lot # 1", ["Cost"] = "yearly cost" });

    [Theory]
    [InlineData("if(x < 0.5, 1, 2)")]
    [InlineData("1 + floor(3*x)")]
    [InlineData("ceil(x)")]
    public void Curve_RefusesAJump(string formula) =>
        Assert.Throws<FormatException>(() => Curve.Formula(formula)).Message.Should().Contain("a curve must be continuous");

    [Fact]
    public void Curve_TakesTheNormalFunctions_AndIsProven()
    {
        const string Demand = "1000 + 600*normcdf(8*(x - 0.4)) + 90*normpdf(30*(x - 0.7)) - 20*normloss(5*x - 1)";
        RemanufacturingModel model = RemanufacturingExamples.BaseCase with { Demand = Curve.Formula(Demand) };
        RemanufacturingResult best = model.Solve();
        RemanufacturingResult sampled = (model with { Demand = Curve.Custom(Written) }).Solve();
        best.IsCertified.Should().BeTrue();
        best.Profit.ShouldBeNear(sampled.Profit, 1e-9);

        static double Written(double x) =>
            1000 + 600 * Cdf(8 * (x - 0.4)) + 90 * Pdf(30 * (x - 0.7)) - 20 * (Pdf(5 * x - 1) - (5 * x - 1) * Cdf(1 - 5 * x));

        static double Cdf(double z) => MathNet.Numerics.Distributions.Normal.CDF(0, 1, z);

        static double Pdf(double z) => MathNet.Numerics.Distributions.Normal.PDF(0, 1, z);
    }

    private static void ShouldProve(string lines, double optimum)
    {
        FormulaResult best = Solve(lines);
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(optimum, 1e-10);
    }

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));

    private static FormulaResult Solve(string lines) => Parse(lines).Solve();
}
