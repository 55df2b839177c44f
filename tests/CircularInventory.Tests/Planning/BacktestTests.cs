using CircularInventory.Planning;
using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class BacktestTests
{
    [Fact]
    public void Backtest_MatchesAReplayByHand()
    {
        // Up to 6 with a lead time of 1. Before demand the last four periods hold 6 − 2, 6 − 5, 6 − 3 and 6 − 0 units.
        SalesHistory history = Of(Item("a", 9, 9, 1, 2, 5, 3, 0, 4));
        BacktestScore score = history.Backtest(Usual, _ => new(1, 5, 0.9)).Score;
        (score.Demand, score.Unmet, score.Orders, score.FillRate).Should().Be((12, 1 + 2, 3, 0.75));
        score.MeanStock.Should().Be((4 + 0 + 1 + 0 + 3 + 3 + 6 + 2) / 8.0);
        score.PromisedFillRate!.Value.ShouldBeNear(0.9);
    }

    [Fact]
    public void Backtest_OfTheTextbookRule_MatchesThatRuleWrittenOut()
    {
        Backtest test = Generated(5, 20, 40, 0.1)
            .Backtest(Usual with { LeadTime = 2 }, past =>
            {
                double[] sales = [.. past.Sales.Select(sold => sold!.Value)];
                double mean = sales.Average();
                double deviation = Math.Sqrt(sales.Sum(sold => (sold - mean) * (sold - mean)) / (sales.Length - 1));
                return new(1, (int)Math.Ceiling(3 * mean + 1.6448536269514722 * deviation * Math.Sqrt(3)) - 1, 0.95);
            });
        test.Score.Should().Be(test.Textbook);
        test.Items.Sum(item => item.Score.Demand).Should().Be(test.Score.Demand).And.BePositive();
    }

    [Theory]
    [InlineData(2, 1, 0)]
    [InlineData(1, 3, 0)]
    [InlineData(2, 1, 1.5)]
    public void Backtest_OnPoissonSales_AgreesWithTheModel(double lead, double review, double returns)
    {
        var random = new Random(6);
        var model = new ReorderModel
        {
            DemandRate = 4,
            ReturnRate = returns,
            LeadTime = lead,
            ReviewPeriod = review,
            OrderCost = 1,
            HoldingCost = 1,
        };
        ReorderResult exact = model.Evaluate(5, 14);
        ItemHistory item = Item("a", Draw(4)) with { Returns = returns > 0 ? Draw(returns) : [] };
        PlanSettings settings = Usual with { LeadTime = lead, ReviewPeriod = review, BacktestPeriods = 10_000 };
        BacktestScore score = Of(item).Backtest(settings, _ => new(5, 14)).Score;
        score.FillRate!.Value.ShouldBeNear(exact.FillRate, 0, 0.01);
        (score.Orders / 1e4).ShouldBeNear(exact.OrderRate, 0.03);

        // A period's returns are shelved at its end, so half of them count later than in the model.
        score.MeanStock.ShouldBeNear(exact.MeanStock - returns / 2, 0.03);

        double?[] Draw(double rate) => [.. Enumerable.Range(0, 20_000).Select(_ => (double?)Poisson.Sample(random, rate))];
    }

    [Fact]
    public void Backtest_WithTimesThatAreNotWhole_SpreadsDemandOverThePeriod()
    {
        // Of 100 a period, 50 go during the lead time and 100 until the next delivery, so a level of 120 is 30 short.
        BacktestScore score = Of(Item("a", Repeat(100, 20))).Backtest(Usual with { LeadTime = 0.5 }, _ => new(1, 119)).Score;
        score.FillRate!.Value.ShouldBeNear(0.7);
    }

    [Fact]
    public void Backtest_HandsARuleOnlyThePast()
    {
        List<int> seen = [];
        Of(Item("a", 0, 1, 2, 3, 4, 5, 6, 7) with { Returns = Repeat(1, 8) })
            .Backtest(Usual, past =>
            {
                past.Sales.Should().Equal(Enumerable.Range(0, past.Returns.Count).Select(period => (double?)period));
                Assert.Throws<ArgumentOutOfRangeException>(() => past.Sales[past.Sales.Count]);
                seen.Add(past.Sales.Count);
                return null;
            })
            .Score.Should()
            .Match<BacktestScore>(score => score.FillRate == 0 && score.PromisedFillRate == null);
        seen.Should().Equal(2, 3, 4, 5, 6, 7);
    }

    [Fact]
    public void Backtest_ScoresALaunch_FromAnEmptyShelf()
    {
        // Nothing is known before the first 10, and the order that follows them comes too late for the second.
        BacktestScore score = Of(Item("a", [.. Repeat(null, 14), .. Repeat(10, 6)])).Backtest(Usual, _ => new(1, 29)).Score;
        (score.Demand, score.Unmet).Should().Be((60, 20));
    }

    [Theory]
    [InlineData(1, 800, 365)]
    [InlineData(1, 300, 150)]
    [InlineData(7, 160, 52)]
    [InlineData(28, 100, 24)]
    public void Backtest_ScoresAYear_AndAtLeast24Periods_WhereTheHistoryAllows(int days, int periods, int scored) =>
        Of(Item("a", Repeat(3, periods))).Every(days).Plan(Usual).Backtest!.Periods.Should().Be(scored);

    [Fact]
    public void Backtest_RefusesAWrongPolicy_AndAHistoryThatIsTooShort()
    {
        WrongInputs(() => Of(Item("a", Repeat(1, 9))).Backtest(Usual, _ => new(0, 1))).Should().Equal("rule");
        WrongInputs(() => Of(Item("a", 1, 1)).Backtest(Usual, _ => new(1, 1))).Should().Equal("BacktestPeriods");
        Of(Item("a", 1, 1)).Plan(Usual).Backtest.Should().BeNull();
    }

    [Fact]
    public void Backtest_OfAnOwnRule_LeavesAWrongItemOut_AsAPlanDoes()
    {
        ItemHistory wrong = Item("b", Repeat(7, 8)) with { LeadTime = -1 };
        Backtest test = Of(Item("a", 9, 9, 1, 2, 5, 3, 0, 4), wrong).Backtest(Usual, _ => new(1, 5));
        test.Items.Select(item => item.Score.Demand).Should().Equal(5 + 3 + 0 + 4, 0);
        WrongInputs(() => Of(wrong).Backtest(Usual, _ => new(1, 5))).Should().Equal("Items");
    }

    [Theory]
    [InlineData(14, 30, true)]
    [InlineData(7, 30, true)]
    [InlineData(7, 52, false)]
    [InlineData(3, 6, false)]
    public void ALeadTimeThatIsLongForTheHistory_GetsANotice(int leadTime, int periods, bool isDoubted)
    {
        StockPlan plan = Of(Item("a", Repeat(2, periods)), Item("b", Repeat(3, periods))).Plan(Usual with { LeadTime = leadTime });
        plan.Notices.Should().HaveCount(isDoubted ? 1 : 0);
        if (isDoubted)
            plan.Notices[0].Should().ContainAll($"'a' is {leadTime} periods", $"history of {periods}", "1 more");
    }
}
