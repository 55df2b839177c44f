using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Analysis;

public class CurveFitTests
{
    private static readonly (double, double)[] Few = [(0.1, 41_000), (0.2, 44_500), (0.3, 45_800), (0.45, 47_900), (0.6, 48_300)];

    public static TheoryData<string> Curves =>
        [
            "42",
            "Linear(60000, 8500)",
            "Logarithmic(1000, 200, 50)",
            "Logarithmic(5, 2, -0.9)",
            "Exponential(4, -1.5, 5)",
            "Exponential(4, 0.1, -3)",
            "Logistic(2, -0.25, 10, 0.6)",
            "Logistic(1e-6, 3e-6, 60, 0.3)",
            "Reciprocal(1, 1.2)",
        ];

    [Theory]
    [MemberData(nameof(Curves))]
    public void FitAll_RecoversACurveFromExactPoints(string text)
    {
        Curve truth = Curve.Parse(text);
        Curve fitted = CurveFit.FitAll(Sweeps.Range(0, 1, 21).Select(x => (x, truth.At(x)))).Best.Curve;
        fitted.Kind.Should().Be(truth.Kind);
        foreach (var (actual, expected) in fitted.Coefficients.Zip(truth.Coefficients))
            actual.Value.ShouldBeNear(expected.Value, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Curves))]
    public void Fit_RecoversACurveFromNoisyPoints(string text)
    {
        var random = new Random(3);
        Curve truth = Curve.Parse(text);
        double noise = 0.005 * Math.Max(Math.Abs(truth.At(1) - truth.At(0)), 0.01 * truth.At(0));
        (double X, double Y)[] points = [.. Sweeps.Range(0, 1, 200).Select(x => (x, Normal.Sample(random, truth.At(x), noise)))];
        CurveFit fit = CurveFit.Fit(truth.Kind, points);
        foreach (var (actual, expected) in fit.Curve.Coefficients.Zip(truth.Coefficients))
            actual.Value.ShouldBeNear(expected.Value, 0.05);
        fit.RootMeanSquareError.Should()
            .BeInRange(0.8 * noise, Math.Sqrt(points.Average(point => Math.Pow(point.Y - truth.At(point.X), 2))));
        fit.Aicc.Should().BeLessThan(CurveFit.FitAll(points).Best.Aicc + 4);
    }

    [Fact]
    public void Score_PenalisesExtraCoefficients()
    {
        (double, double)[] points = [(0, 1.1), (0.2, 1.9), (0.4, 3.1), (0.6, 3.9), (0.8, 5.1), (1, 5.9)];
        CurveRanking ranking = CurveFit.FitAll(points);
        CurveFit line = ranking.Best;
        line.Curve.Kind.Should().Be(CurveKind.Linear);
        line.Aicc.ShouldBeNear(6 * Math.Log(Math.Pow(line.RootMeanSquareError, 2)) + 2 * 2 + 2.0 * 2 * 3 / (6 - 2 - 1));
        line.RSquared.ShouldBeNear(1 - 6 * Math.Pow(line.RootMeanSquareError, 2) / 16.96);
        ranking.Fits.Should().HaveCount(6).And.Contain(fit => fit.RootMeanSquareError < line.RootMeanSquareError);
    }

    [Fact]
    public void FitAll_FlagsACloserFit_AndOneOnASearchBound()
    {
        CurveRanking ranking = CurveFit.FitAll(Few);
        ranking.Best.Curve.Kind.Should().Be(CurveKind.Linear);
        ranking.Warnings[0].Should().Match<ModelWarning>(w => w.Code == WarningCode.CloserFitExists && w.Message.Contains("Exponential"));
        CurveFit.Fit(CurveKind.Logarithmic, Few).Warnings.Single().Code.Should().Be(WarningCode.FitOnSearchBound);
        CurveFit.Fit(CurveKind.Exponential, Few).Warnings.Should().BeEmpty();
        ranking.ToString().Should().Contain("Warning: The Linear").And.Contain("Warning: The Logarithmic");
    }

    [Fact]
    public void SolveResampled_SpreadsTheAdvice_AsTheFittedSlopeVaries()
    {
        // With free setups profit is (a + b·x)·(2 − x), best at 1 − a/(2b). Least squares gives b a deviation of σ/√(n/12).
        var random = new Random(5);
        var model = new WeeeModel
        {
            Demand = 1,
            Margin = Curve.Linear(2, -1),
            SetupCost = 0,
            HoldingCost = 1,
        };
        (double, double)[] points = [.. Sweeps.Range(0, 1, 300).Select(x => (x, Normal.Sample(random, 1000 + 1000 * x, 50)))];
        var run = model.SolveResampled([("demand", points)], CurveKind.Linear, draws: 400);
        FigureSample advice = run.Optimum("Circularity");
        advice.Mean.ShouldBeNear(0.5, 0, 0.02);

        // With a = mean − b/2 the index is 1.25 − mean/(2b), and the mean has a deviation of σ/√n.
        double deviation = double.Hypot(0.75 * 50 / Math.Sqrt(300 / 12.0), 0.5 * 50 / Math.Sqrt(300)) / 1000;
        (advice.Quantile(0.95) - advice.Quantile(0.05)).ShouldBeNear(2 * 1.645 * deviation, 0.15);
        run.Regret.Values.Should().OnlyContain(regret => regret >= 0);
        model.SolveResampled([("Demand", points)], CurveKind.Linear, draws: 400).ToString().Should().Be(run.ToString());
    }

    [Fact]
    public void SolveResampled_OnFewPoints_TriesSeveralFamilies_AndNamesWrongInput()
    {
        var run = WeeeExamples.BaseCase.SolveResampled([("Demand", Few)], draws: 20);
        run.Draws.Select(draw => draw.Model!.Demand.Kind).Distinct().Should().HaveCountGreaterThan(1);
        WrongInputs(() => WeeeExamples.BaseCase.SolveResampled([("SetupCost", Few)])).Should().Equal("SetupCost");
        WrongInputs(() => WeeeExamples.BaseCase.SolveResampled([], draws: 0)).Should().Equal("draws", "observations");
    }

    [Fact]
    public void SolveResampled_KeepsCircularityWithinTheObservations_AndSaysWhenThatBinds()
    {
        // Demand rises and nothing else changes, so more circularity always pays.
        var run = Textbook.Eoq.SolveResampled([("Demand", Few)], CurveKind.Linear, draws: 20);
        run.Optimum("Circularity").Values.Should().OnlyContain(index => index == 0.6);
        run.Warnings.Single().Code.Should().Be(WarningCode.EdgeOfObservations);
        (Textbook.Eoq with { MaxCircularity = 0.5 }).SolveResampled([("Demand", Few)], CurveKind.Linear, 5).Warnings.Should().BeEmpty();
        WrongInputs(() => (Textbook.Eoq with { MinCircularity = 0.7 }).SolveResampled([("Demand", Few)])).Should().Equal("observations");
    }

    [Fact]
    public void FittedCurveThatLeavesItsRange_PointsToTheCircularityLimits()
    {
        Curve fitted = CurveFit.Fit(CurveKind.Linear, [(0, 0.2), (0.2, 0.45), (0.4, 0.7)]).Curve;
        RemanufacturingModel model = RemanufacturingExamples.BaseCase with { ReturnFraction = fitted };
        Assert
            .Throws<InvalidModelException>(model.Solve)
            .Message.Should()
            .MatchRegex(@"0 to 0\.6(4|39).*MaxCircularity")
            .And.NotContain("50 %");
        Assert.Throws<InvalidModelException>((model with { ReturnFraction = Curve.Linear(20, 60) }).Solve).Message.Should().Contain("50 %");
    }

    [Fact]
    public void FitAll_OnAnyPoints_GivesNumbers() =>
        ForAll(
            25,
            random =>
                Enumerable
                    .Range(0, random.Next(6, 12))
                    .Select(i => (i < 4 ? i / 4.0 : random.Next(5) / 4.0, (double)random.Next(3)))
                    .ToArray(),
            points => CurveFit.FitAll(points).Fits.Should().HaveCount(6).And.OnlyContain(fit => double.IsFinite(fit.Aicc + fit.RSquared))
        );

    [Fact]
    public void TooFewOrWrongPoints_AreAClearError()
    {
        Assert
            .Throws<InvalidModelException>(() => CurveFit.FitAll([(0, 1), (0.5, 2), (0.7, 2), (1, 3)]))
            .Message.Should()
            .Contain("Too few points");
        Assert
            .Throws<InvalidModelException>(() => CurveFit.Fit(CurveKind.Linear, [(0.5, 1), (0.5, 2), (0.5, 3)]))
            .Message.Should()
            .Contain("Too few points");
        WrongInputs(() => CurveFit.FitAll([(50, 1), (0, double.NaN)])).Should().Equal("points[0].Circularity", "points[1].Value");
        WrongInputs(() => CurveFit.Fit(CurveKind.Custom, [])).Should().Equal("kind");
        CurveFit.FitAll([(0, 1), (0, 2), (0.6, 3), (0.6, 4), (1, 5)]).ToString().Should().Contain("a Logistic curve takes 5");
    }
}
