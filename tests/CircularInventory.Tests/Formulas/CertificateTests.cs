using System.Globalization;
using System.Text.RegularExpressions;
using CircularInventory.Formulas;
using static System.FormattableString;

namespace CircularInventory.Tests;

/// <summary>What is certified where formulas cancel, and what a result says where nothing is.</summary>
public partial class CertificateTests
{
    private const int SmallBudget = 500_000;

    // The holding cost is 1000·T²·(1 + a·T/3 + …), so the cost is 2·√100,000 + 100·a/3 at T = √0.1, but for terms in a·T.
    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-8)]
    [InlineData(1e-12)]
    [InlineData(1e-30)]
    public void SlowDeterioration_LosesNoDigits(double rate)
    {
        FormulaModel model = Parse(Invariant($"a = {rate}; choose T from 0 to 5; H = 2000*(exp(a*T) - a*T - 1)/a^2; minimize (100 + H)/T"));
        FormulaResult best = model.Solve();
        best.Warnings.Should().BeEmpty();
        best.Objective.ShouldBeNear(2 * Math.Sqrt(1e5) + 100 * rate / 3, 1e-9);
        best.Bound.ShouldBeNear(best.Objective, 1e-8);
        best["T"].ShouldBeNear(Math.Sqrt(0.1), 1e-9 + rate);
        model.Evaluate(("T", 2))["H"].ShouldBeNear(4000 * (1 + 2 * rate / 3), 1e-9);
    }

    [Theory]
    [InlineData(1e-2, true)]
    [InlineData(1e-4, false)]
    public void FormulaThatCancelsToNoise_IsNotCertified_AndItsLineIsNamed(double rate, bool isProven)
    {
        FormulaResult best = Solve(
            Invariant($"a = {rate}; choose T from 0.01 to 5; H = 8000*(1 + a*T/2 - sqrt(1 + a*T))/a^2; minimize (100 + H)/T")
        );
        best.IsCertified.Should().Be(isProven);
        best.Bound.Should().BeLessThan(2 * Math.Sqrt(1e5));
        if (isProven)
            best.Bound.ShouldBeNear(best.Objective, 1e-6);
        else
            best.Warnings.Single().Message.Should().Contain("Rounding decides here: the terms on line 3 all but cancel.");
    }

    [Theory]
    [InlineData("a = 1e-6; choose T from 0.01 to 5; H = 8000*(1 + a*T/2 - sqrt(1 + a*T))/a^2; minimize (100 + H)/T", 3)]
    [InlineData("a = 1e-9; choose T from 0.01 to 5; H = 8000*(1 + a*T/2 - sqrt(1 + a*T))/a^2; minimize (100 + H)/T", 3)]
    [InlineData("a = 1e-8; H = 2000*(exp(2*a) - 2*a - 1)/a^2; choose Q from 1 to 1e4; minimize H/Q + Q", 2)]
    public void ObjectiveThatIsLostInRounding_IsRefused(string lines, int line) =>
        Assert.Throws<NoSolutionException>(() => Solve(lines)).Message.Should().Contain($"the terms on line {line} all but cancel");

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e7)]
    [InlineData(1e10)]
    [InlineData(1e13)]
    [InlineData(1e16)]
    public void HugeTerms_ExcuseNoWideGap(double size)
    {
        FormulaResult best = Solve(Invariant($"choose x from 1 to 2; maximize 3 + {size}*(sqrt(x*x + 1)*x - sqrt(x^4 + x*x)) - x"));
        best.Bound.Should().BeGreaterThanOrEqualTo(2);
        if (!best.IsCertified)
        {
            size.Should().BeGreaterThan(1e3);
            return;
        }

        best.Objective.ShouldBeNear(2, 1e-6);
        best.Bound.ShouldBeNear(2, 1e-6);
    }

    [Theory]
    [InlineData("choose T from 0 to 100; minimize 100/T + 2000*T + 30*T*ln(T)")]
    [InlineData("choose Q from 1 to 99; choose x from 0 to 1; maximize -x*ln(x) - Q - 9/Q")]
    public void LimitThatTheWarningSuggests_GivesAProof(string lines)
    {
        FormulaResult first = Solve(lines);
        Match advice = Advice().Match(first.Warnings.Single(each => each.Code == WarningCode.NotCertified).Message);
        string[] changed = lines.Split(';');
        changed[int.Parse(advice.Groups[1].Value, CultureInfo.InvariantCulture) - 1] = $"choose {advice.Groups[2]}";

        FormulaResult second = Solve(string.Join(';', changed));
        second.IsCertified.Should().BeTrue();
        second.Objective.ShouldBeNear(first.Objective);
    }

    [Fact]
    public void UnprovenAnswer_IsStillTheOptimum()
    {
        // Each item's cost is least at Q = 20·k, which the store just holds.
        int[] items = [1, 2, 3, 4, 5, 6, 7, 8];
        string choices = string.Concat(items.Select(k => $"choose Q{k} from 0 to 1e6;"));
        string costs = string.Join(" + ", items.Select(k => $"{800 * k * k}/Q{k} + Q{k}"));
        FormulaModel model = Parse($"{choices} minimize {costs}; require {string.Join(" + ", items.Select(k => $"Q{k}"))} = 720");
        FormulaResult best = (model with { Search = new() { Effort = 0.005 } }).Solve();
        best.IsCertified.Should().BeFalse();
        best.Objective.ShouldBeNear(60 * 36, 1e-10);
    }

    [Theory]
    [InlineData("choose T from 0 to 10; choose u from 0 to 1e4; m = 1 - exp(-0.01*u); a = 0.2*(1 - m); Q = 1000/a*(exp(a*T) - 1);"
        + "maximize 35000 - (120 + 20*Q + 3/a*(Q - 1000*T))/T - u", 13882.495394334048)]
    [InlineData("choose t from 0 to 1e6; T = ln(1 + 3*(exp(0.1*t) - 1))/0.1; minimize (50 + 9*(7500*t - 2500*T))/T", 387.84871929384116)]
    [InlineData("choose T from 0 to 1e6; choose p from 0 to 1e3; a = 900 - 30*p; g = 0.15; Area = a/g^2*(exp(g*T) - g*T - 1);"
        + "maximize (p*(a*T + 0.05*Area) - 250 - 10*a/g*(exp(g*T) - 1) - 1.75*Area)/T; require a >= 0", 2417.353010776565)]
    public void ModelOfTheLiterature_TypedAnotherWay_IsProven(string lines, double optimum)
    {
        FormulaResult best = Parse(lines).Solve();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(optimum, 1e-9);
    }

    // With the best q the cost is 100 + 10·s·φ(z) + 50/(1 + s), where z = 1.28155 leaves a tenth above it.
    [Fact]
    public void NormalLoss_WithADeviationFromZero_IsProven()
    {
        const double PerDeviation = 1.7549833193248685;
        FormulaResult best = Solve("choose s from 0 to 100; choose q from 0 to 1e3; minimize q + 10*s*normloss((q - 100)/s) + 50/(1 + s)");
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(100 + 2 * Math.Sqrt(50 * PerDeviation) - PerDeviation, 1e-10);
    }

    // A part-full truck never pays here, so the optimum is among the full ones, which the test enumerates.
    [Fact]
    public void FiveProductsInTrucks_AreProven()
    {
        int[] items = [0, 1, 2, 3, 4];
        string choices = string.Concat(items.Select(k => $"choose Q{k} from 0 to 1e6;"));
        IEnumerable<string> costs = items.Select(k => $"1000*(40 + 90*ceil(Q{k}/{37 + 11 * k}))/Q{k} + Q{k} + if(Q{k} >= 9000, 0, 60)");
        FormulaResult best = Parse($"{choices} minimize {string.Join(" + ", costs)}").Solve();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(items.Sum(k => Enumerable.Range(1, 20).Min(trucks => Cost(trucks, trucks * (37.0 + 11 * k)))));

        static double Cost(int trucks, double lot) => 1000 * (40 + 90 * trucks) / lot + lot + 60;
    }

    // The optimum is that of a dynamic programme over whole lots.
    [Fact]
    public void EightProductsInTrucks_UnderOneLimit_AreProven()
    {
        int[] items = [0, 1, 2, 3, 4, 5, 6, 7];
        int[] lots = [111, 192, 177, 140, 162, 184, 103, 114];
        FormulaModel model = Parse(
            string.Concat(items.Select(k => $"choose Q{k} from 0 to 1e6;"))
                + $"require {string.Join(" + ", items.Select(k => Invariant($"{1 + k / 3.0:F2}*Q{k}")))} <= 2500;"
                + $"minimize {string.Join(" + ", items.Select(Cost))}"
        );
        FormulaResult best = model.Solve();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(model.Evaluate(items.Select(k => ($"Q{k}", (double)lots[k]))).Objective);

        static string Cost(int k) =>
            $"{1000 + 370 * k}*({40 + k} + 90*ceil(Q{k}/{37 + 11 * k}))/Q{k} + Q{k} + if(Q{k} >= {150 + 20 * k}, 0, {60 + 7 * k})";
    }

    // Only x = 0 with y = 100,002 reaches the step at which the floor is −2.
    [Fact]
    public void SinglePointBetweenAJumpAndARequirement_IsFound() =>
        Solve(
            "choose x from 0 to 6; choose y from 100000 to 100006; require x + y - 100002 <= 0;"
                + "maximize 5*floor(y - x - 100004) + if(x <= 1, -4, 0) + if(y >= 100003, -7, 0) + 0.3*x"
        ).Objective.ShouldBeNear(-14, 1e-10);

    // On the cap, x + y + z = 3, the squares are least where each is 1.
    [Fact]
    public void OptimumOnTwoKinksAtOnePlace_IsProven()
    {
        FormulaResult best = Solve(
            "choose x from 0 to 9; choose y from 0 to 9; choose z from 0 to 9; E = x + y + z;"
                + "minimize (x - 2)^2 + (y - 2)^2 + (z - 2)^2 + 4*max(E - 3, 0) - max(3 - E, 0)"
        );
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(3);
    }

    [Fact]
    public void Budget_StopsAtTheNextPieceOfWork_OnceCancelled()
    {
        using var source = new CancellationTokenSource();
        Problem problem = Parse("choose x from 0 to 1; choose y from 0 to 1; maximize 1/x - y^2").ToProblem();
        var budget = new Budget(Budget.Default, source.Token);
        var whole = new Subproblem(problem, reformulates: false, budget);
        source.Cancel();
        Action[] phases =
        [
            () => new BranchAndBound(problem, new(problem), budget).Run(whole),
            () => new Multistart(problem, new(problem), budget).Run(8),
            () => new AugmentedLagrangian(problem, [0, 1], budget).Climb([0.5, 0.5]),
            () => new ActiveSetNewton(problem, [0.5, 0.5], budget).Solve(),
            () => Reformulation.Of(problem, source.Token),
            () => UndefinedPoints.FindLine(problem, budget),
        ];
        Assert.All(phases, phase => Assert.Throws<OperationCanceledException>(phase));
    }

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));

    private static FormulaResult Solve(string lines) => FormulaSolver.Solve(Parse(lines).ToProblem(), SmallBudget, default);

    [GeneratedRegex(@"Try a narrower limit on line (\d+): (.*)\.$")]
    private static partial Regex Advice();
}
