using CircularInventory.Circularity;

namespace CircularInventory.Tests.DualMarket;

public class CeilingTests
{
    [Fact]
    public void AProfitThatIsReached_IsNeverAboveTheCeiling()
    {
        const int Steps = 200;
        var random = new Random(29);
        int proven = 0;
        for (int i = 0; i < 1000; i++)
        {
            DualMarketModel model = RandomModels.DualMarket(random);
            foreach (Stretch stretch in StretchesOf(model))
            {
                var profit = new ReducedProfit<DualMarketTerms>(new(model, stretch.Middle), model.Cycles.Range);
                double step = (stretch.Upper - stretch.Lower) / Steps;
                double most = Enumerable.Range(0, Steps + 1).Max(k => profit.ValueAt(Math.Min(stretch.Lower + k * step, stretch.Upper)));
                if (!double.IsFinite(most))
                    continue;

                // A rival without a rounding scale needs no lead, so this tests the bound itself.
                Ceiling.IsBelow(new(-1, 1, most, 0), ref profit, stretch).Should().BeFalse("model {0} reaches that profit", i);
                proven += Ceiling.IsBelow(new(-1, 1, most + 0.01 * Math.Abs(most), 0), ref profit, stretch) ? 1 : 0;
            }
        }

        proven.Should().BeGreaterThan(200);
    }

    [Theory]
    [InlineData(0.55)]
    [InlineData(0.7)]
    [InlineData(0.9)]
    public void ANarrowPeakBeyondTheThreshold_StillWins(double start)
    {
        Curve spike = Curve.Logistic(0, 500, 20_000, start) + Curve.Logistic(0, -500, 20_000, start + 0.001);
        DualMarketModel model = DualMarketExamples.BaseCase with { NewMargin = DualMarketExamples.BaseCase.NewMargin + spike };
        DualMarketResult best = model.Solve();
        best.Should().Match<DualMarketResult>(r => r.Regime == Regime.SelfSufficient && r.IsCertified);
        best.Circularity.Should().BeInRange(start, start + 0.001);
    }

    [Fact]
    public void ARegimeThatIsSearchedLate_HasTheBestOfItsOwnRange()
    {
        DualMarketModel model = DualMarketExamples.BaseCase with { ProcuredMargin = 40 };
        DualMarketResult best = model.Solve();
        DualMarketResult alone = (model with { MinCircularity = best.Threshold!.Value }).Solve();

        best.Regime.Should().Be(Regime.Procuring);
        best.Candidates.TakeLast(2).Select(c => c.Profit).Should().Equal(alone.Candidates.Select(c => c.Profit));
        best.BestSelfSufficient.Should().Match<DualMarketResult>(r => r.Profit == alone.Profit && r.UpperBound == alone.UpperBound);
        best.Should().Be(model.Solve(), "reading a regime does not change a result");
    }

    private static IEnumerable<Stretch> StretchesOf(DualMarketModel model)
    {
        try
        {
            SearchRange range = DualMarketRange.Feasible(model, out _);
            return Enumerable.Range(0, range.Count).Select(i => range[i]);
        }
        catch (NoSolutionException)
        {
            return [];
        }
    }
}
