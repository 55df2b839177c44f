using CircularInventory.Formulas;

namespace CircularInventory.Tests;

public class TextbookModelTests
{
    private const string Server = "choose m from 1 to 100; minimize 5*m;";
    private const string Market = "choose m from 0 to 100; choose l from 0 to 50; maximize l*(40 - l) - 5*m;";
    private const string Cycle = "choose Q from 0 to 1e6; choose T from 0 to 1e6; minimize 50/T + Q;";

    // A wait of 1/(m − 10) ≤ 0.1 needs m ≥ 20, and a queue of ρ/(1 − ρ) ≤ 4 needs ρ ≤ 0.8.
    [Theory]
    [InlineData(Server + "require 1/(m - 10) <= 0.1; require m >= 10", 100)]
    [InlineData(Server + "require (m - 10)^-1 <= 0.1; require m >= 10", 100)]
    [InlineData(Server + "require 1/(m - 10) <= 0.1; require m - 10 >= 0", 100)]
    [InlineData(Server + "rho = 10/m; require rho/(1 - rho) <= 4; require rho <= 1", 62.5)]
    [InlineData(Market + "require 1/(m - l) <= 0.1; require l <= m", 256.25)]
    public void LimitOnWaiting_IsNotMetFromTheFarSideOfThePole(string lines, double optimum) => ShouldProve(lines, optimum);

    [Fact]
    public void LimitOnWaiting_ThatOnlyTheFarSideMeets_IsRefused() =>
        Assert.Throws<NoSolutionException>(() => Parse(Server + "require 1/(m - 10) <= 0.001; require m >= 10").Solve());

    [Fact]
    public void RequirementThatADivisorIsNotNegative_GivesAProof() =>
        ShouldProve("choose m from 0 to 1e6; minimize 5*m + 200/(m - 10); require m - 10 >= 0", 50 + 2 * Math.Sqrt(1000));

    // With the best Q the profit is 40·D − D²/20 − 20·√D, which peaks at D = 394.968.
    [Fact]
    public void RequirementThatDemandIsNotNegative_GivesAProof() =>
        ShouldProve(
            "choose p from 0 to 1e6; choose Q from 0 to 1e6; D = 1000 - 20*p; maximize (p - 10)*D - 100*D/Q - Q; require D >= 0",
            7601.257911789596
        );

    [Theory]
    [InlineData("require Q - 1200*T <= 0; require Q - 1200*T >= 0")]
    [InlineData("Gap = -Q + 1200*T; require Gap <= 0; require 0 <= Gap")]
    [InlineData("require Q + 7 - 1200*T - 7 <= 0; require Q + 7 - 1200*T - 7 >= 0")]
    public void EquationWithASideOfZero_IsSolved(string equation) => ShouldProve(Cycle + equation, 2 * Math.Sqrt(50 * 1200));

    [Fact]
    public void CarbonBalanceWithASideOfZero_IsSolved() =>
        ShouldProve(
            "choose Q from 0 to 1e6; choose X from -1e6 to 1e6; E = 1200/Q + 1.5*Q + 600; minimize 72000/Q + Q - 3*X;"
                + "require E + X - 700 <= 0; require E + X - 700 >= 0",
            2 * Math.Sqrt(75_600 * 5.5) - 300
        );

    // The first optimum is from the power series of the cost, and the second from differential evolution.
    [Theory]
    [InlineData(
        "choose T from 0.001 to 10; choose u from 0 to 1e4; a = 0.2*exp(-0.01*u);"
            + "minimize (100 + (2 + 50*a)*1000/a^2*(exp(a*T) - a*T - 1))/T + u",
        1001.1312087
    )]
    [InlineData(
        "choose p from 0.01 to 1e6; choose M from 0 to 1e6; choose Q from 0 to 1e6; D = 1e6*p^-2.5*M^0.03;"
            + "maximize p*D - 5*Q^-0.01*D - M*D - 50*D/Q - 0.1*5*Q^0.99/2",
        16254.5485673
    )]
    public void CornerWithoutUsefulBounds_DoesNotHideTheOptimum(string lines, double optimum) =>
        FormulaSolver.Solve(Parse(lines).ToProblem(), Budget.Default / 4, default).Objective.ShouldBeNear(optimum, 1e-9);

    private static void ShouldProve(string lines, double optimum)
    {
        FormulaResult best = Parse(lines).Solve();
        best.IsCertified.Should().BeTrue();
        best.Objective.ShouldBeNear(optimum, 1e-9);
        best.Bound.ShouldBeNear(optimum, 1e-8);
    }

    private static FormulaModel Parse(string lines) => FormulaModel.Parse(lines.Replace(';', '\n'));
}
