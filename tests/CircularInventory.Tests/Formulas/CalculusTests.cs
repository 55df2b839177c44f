using System.Text.Json;
using CircularInventory.Formulas;

namespace CircularInventory.Tests;

/// <summary>Functions, integrals and sums: whole models against independent optima, and small cases against closed forms.</summary>
public class CalculusTests
{
    private static readonly Dictionary<string, JsonElement> All = ((string[])["calculus.json", "integrals.json"])
        .Select(file => JsonDocument.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Data", file))))
        .SelectMany(document => document.RootElement.EnumerateArray())
        .ToDictionary(json => json.GetProperty("name").GetString()!);

    public static TheoryData<string> Cases => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solve_ProvesTheIndependentAnswer_WithoutAWarning(string name)
    {
        string text = All[name].GetProperty("input").GetString()!;
        double expected = All[name].GetProperty("expected").GetProperty("Objective").GetDouble();
        FormulaResult best = FormulaModel.Parse(text).Solve();

        best.Warnings.Should().BeEmpty();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(expected, 1e-9);
        double lead = text.Contains("minimize") ? expected - best.Bound : best.Bound - expected;
        (lead / Math.Abs(expected)).Should().BeInRange(-1e-11, 1e-8);
    }

    [Theory]
    [InlineData("f(t) = t*x; g(t, x) = f(t) - x; maximize g(5, 1)", 9)]
    [InlineData("θ = 3; θ(t) = θ*t; maximize θ(x) + θ", 9)]
    [InlineData("exp = 3; sum = 4; max(t) = -t; maximize exp*sum + exp(0) + max(x)", 11)]
    [InlineData("maximize 1 +; 2* # on;; # more;min(;x,;5;)", 5)]
    [InlineData("maximize sum(i, 0.5, x + 1, i) + sum(i, x, 1, 1/0) + sum(i, -2, -1, i)", 3)]
    [InlineData("maximize sum(i, x, 4, sum(j, i, 4, j))", 20)]
    [InlineData("maximize sum(i, 1, x, 1/(x + 1 - i))", 1.5)]
    [InlineData("maximize sum(x, 1, x, x*integral(t, 0, x, t))", 4.5)]
    [InlineData("maximize integral(t, 0, x, sum(i, 1, 3, t^i))", 26.0 / 3)]
    [InlineData("maximize integral(t, x, 0, t^2) + integral(t, x, x, 1/(t - 2))", -8.0 / 3)]
    [InlineData("maximize integral(t, x, -1, abs(t)) + integral(t, x, 0, sqrt(2*t))", -2.5 - 8.0 / 3)]
    [InlineData("maximize integral(t, 0, x, integral(u, 0, t, integral(v, 0, u, x*v)))", 4.0 / 3)]
    [InlineData("maximize integral(t, 0, x, if(t < 3, 1, (t - 3)^-0.5))", 2)]
    [InlineData("maximize integral(t, 0, x, if(x > 3, t*sqrt(x - 3), 1) + if(t > 3, ln(x - 3), t))", 4)]
    [InlineData("maximize integral(t, 0, x, integral(u, 0, t, if(u^2 > 9, u/(x - 2), 1)))", 2)]
    [InlineData("maximize integral(t, 0, 1, sum(i, 1, x, t/(x + 1 - i)))", 0.75)]
    [InlineData("maximize integral(t, 0, 4, 1/sqrt(abs(t - 3)))", 5.464101615137754)]
    [InlineData("maximize integral(t, 0, x, floor(3*t))", 5)]
    [InlineData("maximize integral(t, 0, 1, t^-0.95) + integral(t, 0, 1, t*ln(t))", 19.75)]
    [InlineData("maximize integral(t, 0, x, 1/sqrt(4 - t^2))", Math.PI / 2)]
    [InlineData("maximize integral(t, 0, x, (1 - t/x)^-0.5*t^-0.5)", Math.PI * 1.4142135623730951)]
    [InlineData("maximize integral(t, 0, 1, sin(t)/t)", 0.946083070367183)]
    [InlineData("maximize integral(t, 0, x, (exp(1e-20*t) - 1)/1e-20)", 2)]
    [InlineData("maximize integral(t, -1e9, 1e9, normpdf((t - 500*x)/0.5))", 0.5)]
    [InlineData("maximize integral(t, 0, 1e9, normpdf(ln(t) - x)/t)", 1)]
    [InlineData("maximize integral(t, 0, 100*3.141592653589793, abs(sin(t)))", 200)]
    [InlineData("maximize norminv(0.975) + sin(x)^2 + cos(x)^2", 2.959963984540054)]
    [InlineData("maximize exp(x)*poissoncdf(x + 0.9, x) + poissoncdf(-1, x) + poissoncdf(0, 0)", 6)]
    [InlineData("maximize exp(x)*(poissonloss(1.5, x) - 0.5) + poissonloss(-3, x)", 7.5)]
    public void Formula_HasItsClosedForm_WhereXIs2(string lines, double value) =>
        Parse($"choose x from 0 to 5; {lines}").Evaluate(("x", 2)).Objective.ShouldBeNear(value, 1e-11);

    [Theory]
    [InlineData("integral(t, 0, 1, 1/t)")]
    [InlineData("integral(t, 0, T, 1/t^1.5)")]
    [InlineData("integral(t, 0, T, exp(t)/(T - t))")]
    [InlineData("integral(t, 0, T, 1/(t - 0.3))")]
    [InlineData("integral(t, 0, T, 0*sqrt(0.3 - t))")]
    [InlineData("integral(t, 0, T, integral(u, 0, t, 1/u))")]
    [InlineData("sum(i, 1, T, integral(t, 0, i, T/t))")]
    public void IntegralWithoutAValue_IsNamedWithItsLine(string formula)
    {
        FormulaModel model = Parse($"choose T from 1 to 5; Held = 1 +; {formula}; minimize Held + 5/T");
        Assert.Throws<NoSolutionException>(() => model.Evaluate(("T", 2)))
            .Message.Should()
            .StartWith("The integral on line 3 has no value at T = 2: it diverges");
        Assert.Throws<NoSolutionException>(() => FormulaSolver.Solve(model.ToProblem(), 100_000, default))
            .Message.Should()
            .Contain("The integral on line 3 has no value");
    }

    // Up to T = 2 the integral is −ln(1 − T/2), and the cost is least where T² + 5T = 10.
    [Fact]
    public void PointsWhereAnIntegralDiverges_AreNotAllowed()
    {
        FormulaModel model = Parse("choose T from 0.1 to 5; minimize 5/T + integral(t, 0, T, 1/(2 - t))");
        FormulaResult best = FormulaSolver.Solve(model.ToProblem(), 1_000_000, default);
        best["T"].ShouldBeNear((Math.Sqrt(65) - 5) / 2, 1e-7);
        best.Bound.Should().BeLessThanOrEqualTo(best.Objective);
        best.Codes().Should().Contain(WarningCode.UndefinedPoints);
    }

    // Below T = 3 the cost is 2/T + T²/2, and from there on it is more than 5.
    [Theory]
    [InlineData("if(T > 3, t + sqrt(T - 3), t)")]
    [InlineData("if(t > 3, t*(1 + sqrt(T - 3)), t)")]
    public void BranchOfAnIntegrand_NeedsAValueOnlyWhereItIsTaken(string formula)
    {
        FormulaResult best = Parse($"choose T from 0.1 to 5; minimize 2/T + integral(t, 0, T, {formula})").Solve();
        best.IsCertified.Should().BeTrue();
        best["T"].ShouldBeNear(Math.Cbrt(2), 1e-9);
    }

    // The terms from 4 to 10 are the ones below 0.
    [Theory]
    [InlineData("r + 1, r + Q")]
    [InlineData("r - 0.5, Q + r")]
    [InlineData("r, 2*Q")]
    public void SumBetweenTwoDecisions_IsProven(string limits)
    {
        FormulaResult best = Parse($"choose whole r from 0 to 20; choose whole Q from 1 to 20; minimize sum(y, {limits}, (y - 7)^2 - 10)")
            .Solve();
        (best.Objective, best.IsCertified).Should().Be((-42, true));
    }

    [Fact]
    public void Sum_FollowsItsParameters_AndAPolicyBeyondTheLimits()
    {
        FormulaModel model = Parse("N = 3; choose whole n from 1 to N; maximize sum(i, 1, n, i)");
        model.With("N", 10).Solve().Objective.Should().Be(55);
        model.Evaluate(("n", 100)).Objective.Should().Be(5050);
        Assert.Throws<InvalidModelException>(() => model.With("N", 1e6).Solve())
            .Message.Should()
            .StartWith("Line 3, column 11: this sum can have 1000000 terms, but may have up to 10,000.");
    }

    [Fact]
    public void FunctionsThatMultiplyEachOther_AreRefused()
    {
        Assert.Throws<FormatException>(() => Chain(40, k => $"f{k}(t) + f{k}(2*t)")).Message.Should().Contain("more than 250,000 parts");
        Assert.Throws<FormatException>(() => Chain(500, k => $"f{k}(t)")).Message.Should().Contain("nested more than 100 deep");
        Assert.Throws<FormatException>(() => Chain(4, k => $"integral(u, 0, t, f{k}(u))")).Message.Should().Contain("up to three deep");

        static FormulaModel Chain(int count, Func<int, string> body) =>
            Parse($"f0(t) = t; {string.Concat(Enumerable.Range(0, count).Select(k => $"f{k + 1}(t) = {body(k)};"))} maximize f{count}(1)");
    }

    [Fact]
    public void StatementOnSeveralLines_KeepsItsParametersLabelsAndText()
    {
        FormulaModel model = Parse("K = # setup;  50; f(t) = t; choose Q from 1 to 2*;  K; minimize K/Q; require Q <= # room;  f(K)");
        model.Labels.Should().Equal(new Dictionary<string, string> { ["K"] = "setup" });
        FormulaModel changed = FormulaModel.Parse(model.With("K", 7).ToString());
        changed.Solve().BindingLimits.Should().Equal("Q <= f(K)");
        changed.Solve().Values.Select(pair => (pair.Key, pair.Value)).Should().Equal(("K", 7), ("Q", 7), ("Objective", 1));
    }

    [Theory]
    [InlineData("σ*(normpdf(z) - z*(1 - normcdf(z)))")]
    [InlineData("σ*normpdf(z) - (r - 11*L)*(1 - normcdf(z))")]
    [InlineData("σ*(normpdf(z) - z*normcdf(-z))")]
    [InlineData("σ*(normpdf(z) - z + z*normcdf(z))")]
    public void NormalLossSpeltOut_IsProvenAsNormlossIs(string shortage)
    {
        const string Start = "choose Q from 0 to 1e6; choose r from 0 to 1e6; choose L from 0 to 8; σ = 7*sqrt(L); z = (r - 11*L)/σ;";
        FormulaResult spelt = Solve(shortage);
        spelt.IsCertified.Should().BeTrue();
        spelt.Objective.ShouldBeNear(Solve("σ*normloss(z)").Objective, 1e-8);

        static FormulaResult Solve(string shortage) =>
            Parse($"{Start} minimize (200 + 50*({shortage}) + 300*exp(-L))*600/Q + 20*(Q/2 + 0.1*r)").Solve();
    }

    [Fact]
    public void Curve_TakesSinCosAndNorminv_ButNoIntegral()
    {
        var demand = Curve.Formula("1000 + 100*sin(9*x) + 50*cos(4*x) + 90*norminv(0.1 + 0.8*x)");
        var written = Curve.Custom(
            x => 1000 + 100 * Math.Sin(9 * x) + 50 * Math.Cos(4 * x) + MathNet.Numerics.Distributions.Normal.InvCDF(0, 90, 0.1 + 0.8 * x)
        );
        RemanufacturingResult best = (RemanufacturingExamples.BaseCase with { Demand = demand }).Solve();
        best.IsCertified.Should().BeTrue();
        best.Profit.ShouldBeNear((RemanufacturingExamples.BaseCase with { Demand = written }).Solve().Profit, 1e-9);
        Assert.Throws<FormatException>(() => Curve.Formula("integral(t, 0, x, t)")).Message.Should().Contain("Write a FormulaModel");
    }

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));
}
