using MathNet.Numerics.Distributions;
using static CircularInventory.Tests.Support.Textbook;

namespace CircularInventory.Tests.Analysis;

public class UncertaintyTests
{
    // The last two rows are Poisson(5), and 1, 2 or 3 in the proportion 6 : 3 : 2.
    public static TheoryData<string, double, double> Moments => new()
    {
        { "Poisson", 3e9, 3e9 },
        { "Huge Poisson", 1e20, 1e20 },
        { "Binomial", 2e9 * 0.3, 2e9 * 0.3 * 0.7 },
        { "Small binomial", 40 * 0.1, 40 * 0.1 * 0.9 },
        { "BetaBinomial", 1e9, 4e18 / 20 },
        { "NegativeBinomial", 5e10, 5e20 },
        { "Geometric", 1e12, 1e24 },
        { "ChiSquared", 2e9, 4e9 },
        { "Chi", 4e4, 0.5 },
        { "FisherSnedecor", 1, 4e-9 },
        { "ConwayMaxwellPoisson", 5, 5 },
        { "Zipf", 18.0 / 11, 36.0 / 11 - 18.0 * 18 / 121 },
    };

    [Theory]
    [MemberData(nameof(Moments))]
    public void LargeDistributions_AreDrawnWithTheirMeanAndVariance(string name, double mean, double variance)
    {
        const int Draws = 10_000;
        IUnivariateDistribution distribution = name switch
        {
            "Poisson" or "Huge Poisson" => new Poisson(mean),
            "Binomial" => new Binomial(0.3, 2_000_000_000),
            "Small binomial" => new Binomial(0.1, 40),
            "BetaBinomial" => new BetaBinomial(2_000_000_000, 2, 2),
            "NegativeBinomial" => new NegativeBinomial(5, 1e-10),
            "Geometric" => new Geometric(1e-12),
            "ChiSquared" => new ChiSquared(2e9),
            "Chi" => new Chi(1.6e9),
            "FisherSnedecor" => new FisherSnedecor(1e9, 1e9),
            "ConwayMaxwellPoisson" => new ConwayMaxwellPoisson(5, 1),
            _ => new Zipf(1, 3),
        };
        double[] values = [.. Eoq.SolveUncertain([("SetupCost", distribution)], Draws).Draws.Select(draw => draw.Values[0])];
        values.Average(value => value - mean).ShouldBeNear(0, 0, 4 * Math.Sqrt(variance / Draws));
        values.Average(value => Math.Pow(value - mean, 2)).ShouldBeNear(variance, 0.12);
    }

    [Fact]
    public void DistributionTooLargeToDrawFrom_IsRefusedByName()
    {
        IUnivariateDistribution[] huge =
        [
            new Hypergeometric(2_000_000_000, 1_000_000_000, 1_000_000_000),
            new Zipf(1.1, 2_000_000_000),
            new ConwayMaxwellPoisson(3e9, 1),
            new ConwayMaxwellPoisson(2, 0),
        ];
        foreach (IUnivariateDistribution distribution in huge)
            WrongInputs(() => Eoq.SolveUncertain([("SetupCost", distribution)])).Should().Equal("SetupCost");
    }

    [Fact]
    public void QuantilesAndRegret_MatchTheEoqsClosedForms()
    {
        var run = Eoq.SolveUncertain([("SetupCost", new ContinuousUniform(50, 200))], draws: 20_000);
        foreach (double p in (double[])[0.05, 0.5, 0.95])
            run.Optimum("OrderQuantity").Quantile(p).ShouldBeNear(20 * Math.Sqrt(50 + 150 * p), 0.005);
        run.FixedObjective.Mean.ShouldBeNear(6000 - 600 - 6 * 125, 0.002);
        foreach (var draw in run.Draws.Take(100))
            draw.Regret!.Value.ShouldBeNear(6 * Math.Pow(Math.Sqrt(draw.Values[0]) - 10, 2), 0, 1e-9);
        run.Chances.Should().BeEmpty();
    }

    [Fact]
    public void Chances_AndTheRegretOfAnOption_FollowTheBreakEvenPrice()
    {
        var run = RecyclingExamples.BaseCase.SolveUncertain([("RecoveredItemPrice", new ContinuousUniform(0, 0.01))], draws: 20_000);
        run.Chances["Outsourced"].ShouldBeNear(0.40095, 0.03);
        run.Chances.Values.Sum().ShouldBeNear(1);
        foreach (var draw in run.Draws.Take(100))
            draw.Regret!.Value.ShouldBeNear(12_500 * Math.Max(0, 0.00400954798 - draw.Values[0]), 0, 1e-6);
    }

    [Fact]
    public void FixedPolicy_CanBeTodaysOwn_ButNotAnotherModels()
    {
        RecyclingPolicy today = RecyclingExamples.BaseCase.Evaluate(RecyclingOption.Outsourced, 40_000, 12_000);
        RecyclingExamples
            .BaseCase.SolveUncertain([("RecoveryCost", new ContinuousUniform(0, 1))], 10, fixedPolicy: today)
            .FixedObjective.Mean.ShouldBeNear(today.Cost);
        WrongInputs(() => Eoq.SolveUncertain([("SetupCost", new Normal())], fixedPolicy: today)).Should().Equal("fixedPolicy");
    }

    [Fact]
    public void SameSeed_GivesTheSameDraws_OnAnyThreadsAndInAnyOrder()
    {
        var source = new Random(1);
        (string, IUnivariateDistribution)[] inputs = [("SetupCost", new Normal(100, 10, source)), ("Demand", new Poisson(1200))];
        Profits(inputs, 1, 7)
            .Should()
            .Equal(Profits(inputs, 8, 7))
            .And.Equal(Profits([inputs[1], inputs[0]], 2, 7))
            .And.NotEqual(Profits(inputs, 1, 8));
        inputs[0].Item2.RandomSource.Should().BeSameAs(source);

        static double[] Profits((string, IUnivariateDistribution)[] inputs, int threads, int seed) =>
            [.. Eoq.SolveUncertain(inputs, 2000, seed, threads: threads).Draws.Select(draw => draw.Best.Result!.Profit)];
    }

    [Fact]
    public void Inputs_AreDrawnIndependently_AndANegativeBinomialHasItsMean()
    {
        var counts = new NegativeBinomial(5, 0.2);
        var draws = Eoq.SolveUncertain([("SetupCost", counts), ("HoldingCost", counts)], 20_000).Draws;
        draws.Average(draw => draw.Values[0]).ShouldBeNear(20, 0.02);
        MathNet
            .Numerics.Statistics.Correlation.Pearson(draws.Select(draw => draw.Values[0]), draws.Select(draw => draw.Values[1]))
            .ShouldBeNear(0, 0, 0.03);
    }

    [Fact]
    public void InvalidDrawsAndBrokenLimits_StayWithTheirReasons()
    {
        var run = (WeeeExamples.BaseCase with { EmissionCap = 1700 }).SolveUncertain(
            [("UnitEmission", new Normal(0.01, 0.01))],
            draws: 500
        );
        run.FailureCount.Should().BeInRange(70, 130);
        run.Optimum().Values.Should().HaveCount(500 - run.FailureCount);
        run.Draws.Should().OnlyContain(draw => draw.FixedBreaksLimits == draw.Values[0] > 0.024);
        run.ToString().Should().Contain("Chance of no answer").And.Contain("breaks a limit");

        var hopeless = Eoq.SolveUncertain([("SetupCost", new Normal(-100, 1))], draws: 5);
        Assert.Throws<NoSolutionException>(() => hopeless.Optimum().Mean);
        hopeless.ToString().Should().Contain("must be 0 or more").And.NotContain("NaN");
        WrongInputs(() => Eoq.SolveUncertain([("Demand", new Normal()), ("demand.value", new Normal())], draws: 0))
            .Should()
            .Equal("draws", "Demand.Value");
    }

    [Fact]
    public void InfiniteLots_GiveInfiniteStatistics_NeverNaN()
    {
        FigureSample lots = WeeeExamples
            .BaseCase.SolveUncertain([("ProductionRate", new ContinuousUniform(66_000, 72_000))], draws: 200)
            .Optimum("OrderQuantity");
        (lots.Mean, lots.Quantile(0.95), double.IsFinite(lots.Quantile(0.05)))
            .Should()
            .Be((double.PositiveInfinity, double.PositiveInfinity, true));
    }
}
