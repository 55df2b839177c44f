using CircularInventory.Planning;
using MathNet.Numerics.Distributions;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class ReturnsTests
{
    private const int Earlier = 60;

    private readonly Random random = new(41);

    [Theory]
    [InlineData(0.4, 9, 5)]
    [InlineData(0.25, 3, 1)]
    [InlineData(0.6, 12, 1e6)]
    [InlineData(0.3, 0.3, 1)]
    public void ShareAndDelay_AreFoundFromSalesAndReturns(double share, double delay, double shape)
    {
        ItemPlan item = Of(Returning("a", 60, month => month < 0 ? 0 : 400 * Uneven(), share, delay, shape)).Monthly().First();
        item.ReturnShare!.Value.ShouldBeNear(share, 0.08);
        item.ReturnDelay!.Value.ShouldBeNear(delay, 0.15, 0.1);
    }

    [Fact]
    public void SalesBeforeTheHistory_AreAllowedFor()
    {
        // It has always sold 300, and stopped after the history's fourth month. Half comes back a year after the sale.
        ItemPlan item = Of(Returning("a", 9, month => month < 4 ? 300 : 0, 0.5, 12, 1e6)).Monthly().First(Usual with { ReturnDelay = 12 });
        item.ReturnShare!.Value.ShouldBeNear(0.5, 0.1);
        item.ReturnsForecast.Take(5).Average().ShouldBeNear(150, 0.15);
    }

    [Fact]
    public void ReturnsThatOutlastSales_MeanNoOrder_AndAPile()
    {
        ItemHistory fading = Returning(
            "a",
            36,
            month =>
                month < 0 ? 0
                : month < 30 ? 100
                : 20,
            0.5,
            12,
            1e6
        ) with
        {
            OnHand = 0,
        };
        ItemPlan item = Of(fading).Monthly().First(Usual with { LeadTime = 2 });
        (item.Status, item.Policy, item.OrderNow).Should().Be((ItemStatus.MoreReturnsThanSales, null, 0));
        item.ExpectedReturns!.Value.ShouldBeNear(150, 0.12);

        // Returns fall from 50 to 10 a year after sales did. The recent returns keep a small say.
        item.ReturnsForecast[9].Should().BeInRange(8, 20);
        item.Note.Should().Contain($"{Math.Round(item.ExpectedReturns.Value - item.ExpectedSales!.Value)} will pile up");
    }

    [Fact]
    public void ADeadItem_StillGetsAForecastOfItsReturns()
    {
        ItemPlan item = Of(Returning("a", 48, month => month is >= 0 and < 34 ? 200 : 0, 0.5, 18, 1e6)).Monthly().First();
        (item.Status, item.ExpectedSales).Should().Be((ItemStatus.Dead, 0));
        item.ExpectedReturns!.Value.ShouldBeNear(200, 0.15);
        item.ReturnsForecast[^1].Should().BeLessThan(item.ReturnsForecast[0] / 4);
    }

    [Fact]
    public void AnItemWithFewReturns_TakesTheDelayOfItsRange()
    {
        ItemHistory thin = Returning("thin", 48, month => month < 42 ? 0 : 60, 0.5, 10, 16);
        thin = thin with { Returns = Repeat(0, 48).With(47, 2) };
        ItemHistory[] others = [.. Enumerable.Range(0, 20).Select(i => Returning($"{i}", 48, _ => 60 * Uneven(), 0.5, 10, 16))];
        ItemPlan item = Of([thin, .. others]).Monthly().First();
        item.ReturnDelay!.Value.ShouldBeNear(10, 0.2);
        item.ReturnsForecast[^1].ShouldBeNear(30, 0.35);
    }

    [Fact]
    public void ARangeWithLifeCycles_IsForecastFarBetterThanAsLastTime_AndKeepsItsPromise()
    {
        SalesHistory history = Of([.. Enumerable.Range(0, 40).Select(LifeCycle)]).Monthly();
        Backtest test = history.Plan(Usual with { LeadTime = 2 }).Backtest!;
        test.ReturnsError!.Plan.Should().BeLessThan(0.09).And.BeLessThan(0.6 * test.ReturnsError.AsLastTime);

        // A fading item lives on its returns and meets all its demand, so the promise shows in those that are still being ordered.
        BacktestScore[] ordered = [.. test.Items.Select(item => item.Score).Where(score => score.Orders >= 20)];
        (1 - ordered.Sum(score => score.Unmet) / ordered.Sum(score => score.Demand)).Should().BeInRange(0.93, 0.975);

        ItemHistory LifeCycle(int i)
        {
            var (peak, top) = (random.Next(10, 70), random.LogBetween(50, 500));
            double Sales(int month) => top * Math.Exp(-Math.Pow((month - peak) / 22.0, 2)) * Gamma.Sample(random, 30, 30);
            return Returning($"{i}", 60, Sales, 0.2 + 0.4 * random.NextDouble(), random.Next(5, 15), 5);
        }
    }

    [Fact]
    public void ReturnsWithCausesOfTheirOwn_AreForecastAboutAsWellAsLastTime()
    {
        ItemHistory[] items = [.. Enumerable.Range(0, 10).Select(i => Item($"{i}", random.Draw(60, _ => 900)) with { Returns = Walk() })];
        ForecastError error = Of(items).Plan(Usual).Backtest!.ReturnsError!;
        error.Plan.Should().BeLessThan(1.15 * error.AsLastTime);

        double?[] Walk()
        {
            double rate = 300;
            return random.Draw(60, _ => rate *= Math.Exp(Normal.Sample(random, 0, 0.08)));
        }
    }

    [Fact]
    public void AGivenShareAndDelay_NeedNoReturnsInTheHistory()
    {
        PlanSettings known = Usual with { ReturnShare = 0.4, ReturnDelay = 3 };
        ItemPlan item = Of(Item("a", Repeat(100, 36))).First(known);
        (item.ReturnShare, item.ReturnDelay).Should().Be((0.4, 3));
        item.ExpectedReturns!.Value.ShouldBeNear(80, 0.01);
        Of(Item("a", Repeat(100, 36)) with { ReturnShare = 0.1 }).First(known).ExpectedReturns!.Value.ShouldBeNear(20, 0.01);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    public void ALevel_CountsOnTheReturnsThatAreFitAndInTime_AndKeepsThePromise(double recoverable)
    {
        ItemHistory[] items = [.. Enumerable.Range(0, 30).Select(i => Returning($"{i}", 60, _ => 100, 0.5, 6, 2))];
        StockPlan plan = Of(items).Plan(Usual with { LeadTime = 2, RecoverableShare = recoverable });
        plan.Backtest!.Score.FillRate.Should().BeInRange(0.94, 0.965);
        plan.Items.Average(item => item.ExpectedReturns!.Value).ShouldBeNear(150 * recoverable, 0.03);
        plan.Items.Average(item => item.ReturnsForecast[0]).ShouldBeNear(50, 0.03);

        // Three months' sales less two months' returns, and under a deviation of 20 to spare.
        plan.Items.Average(item => item.Level!.Value).Should().BeInRange(300 - 100 * recoverable, 320 - 100 * recoverable);
    }

    [Fact]
    public void UncertainReturns_NeedMoreSafetyStock()
    {
        ItemHistory sure = Item("a", Repeat(100, 48)) with { Returns = Repeat(50, 48) };
        ItemHistory unsure = sure with { Returns = [.. random.Draw(48, _ => 5).Select(lots => 10 * lots)] };
        PlanSettings settings = Usual with { LeadTime = 3 };
        Of(unsure).First(settings).SafetyStock.Should().BeGreaterThan(Of(sure).First(settings).SafetyStock!.Value + 20);
    }

    [Theory]
    [InlineData(100, 1, 3)]
    [InlineData(8, 2, 3)]
    [InlineData(500, 4, 1)]
    public void AClosedLoop_KeepsItsSafetyStock_AndItsLevelIsContinuousInTheReturns(double rate, double delay, int leadTime)
    {
        SalesHistory history = Of([.. Enumerable.Range(0, 10).Select(i => Returning($"{i}", 60, _ => rate, 1, delay, 4))]);
        PlanSettings settings = Usual with { LeadTime = leadTime };
        StockPlan plan = history.Plan(settings);
        plan.Items.Should().OnlyContain(item => item.Policy != null);
        plan.Backtest!.Score.FillRate.Should().BeGreaterThan(0.94);

        // The returns of the lead time make up for its sales, which leaves those of the review period and a few deviations.
        double level = plan.Items.Average(item => item.Level!.Value);
        level.Should().BeInRange(0.95 * rate, rate + 2.5 * Math.Sqrt((leadTime + 1) * rate));
        double nearly = history.Plan(settings with { RecoverableShare = 0.99 }).Items.Average(item => item.Level!.Value);
        nearly.ShouldBeNear(level + 0.01 * leadTime * rate, 0.01, 1);
    }

    [Fact]
    public void TheFirstReturnsOfAClosedLoop_AreNoCancellation() =>
        Of(Item("a", Repeat(100, 20)) with { Returns = Repeat(100, 20) }).First().Note.Should().BeNull();

    [Fact]
    public void AGivenShare_IsReplayed_WhereTheHistoryHasNoReturns()
    {
        SalesHistory history = Of([.. Enumerable.Range(0, 10).Select(i => Item($"{i}", random.Draw(36, _ => 100)))]);
        PlanSettings known = Usual with { ReturnShare = 0.5, ReturnDelay = 3 };
        Backtest test = history.Plan(known).Backtest!;
        test.Score.FillRate.Should().BeInRange(0.94, 0.99);
        test.ReturnsError.Should().BeNull();

        // Sales of 100 against a level of 120 leave 20 + 50 on the shelf in each period, with the 50 that came back.
        BacktestScore own = Of(Item("a", Repeat(100, 36))).Backtest(known, _ => new(1, 119)).Score;
        own.FillRate!.Value.ShouldBeNear(0.7, 0.01);
    }

    [Fact]
    public void AShareThatIsTriedOut_IsNoUncertainty_AndIsReplayed()
    {
        SalesHistory history = Of([.. Enumerable.Range(0, 10).Select(i => Returning($"{i}", 60, _ => 100, 0.3, 4, 4))]);
        PlanSettings settings = Usual with { LeadTime = 2 };
        StockPlan plan = history.Plan(settings);
        StockPlan whatIf = history.Plan(settings with { ReturnShare = 0.7 });
        whatIf.Items.Average(item => item.ExpectedReturns!.Value).ShouldBeNear(210, 0.03);
        whatIf.MeanStock.ShouldBeNear(plan.MeanStock, 0.12);
        whatIf.Backtest!.Score.FillRate.Should().BeInRange(0.93, 0.975);
        whatIf.Items[0].Note.Should().Contain("70.0 % that is given");
        history.Plan(settings with { ReturnShare = 0.3 }).Backtest!.Textbook.Should().Be(plan.Backtest!.Textbook);
    }

    [Fact]
    public void ADelay_IsGivenOnlyWhereTheHistorySettlesIt()
    {
        // Sales that never change fit any delay.
        ItemPlan flat = Of(Item("a", Repeat(100, 60)) with { Returns = random.Draw(60, _ => 40) }).Monthly().First();
        flat.ReturnDelay.Should().BeNull();
        flat.ReturnShare!.Value.ShouldBeNear(0.4, 0.1);

        ItemHistory[] days = [.. Enumerable.Range(0, 20).Select(i => Returning($"{i}", 150, _ => 20, 0.6, 7, 4))];
        days.Select(item => Of(item).Every(1).First().ReturnDelay).OfType<double>().Should().NotContain(delay => delay < 4 || delay > 12);
    }

    [Fact]
    public void GivenDelays_SayWhenEachPeriodsSalesComeBack()
    {
        ItemHistory item = Item("a", [null, .. Repeat(0, 9), 400]) with { ReturnShare = 0.5, ReturnDelays = [0, 0, 30, 0, 10] };
        ItemPlan plan = Of(item with { Outlook = [.. Enumerable.Repeat(new PeriodOutlook { Forecast = 0 }, 12)] }).First();
        plan.ReturnsForecast.Take(5).Select(units => Math.Round(units, 2)).Should().Equal(0, 150, 0, 50, 0);
        plan.ReturnDelay.Should().Be(2.5);
        Of(item with { ReturnDelays = [0, 0] }).First().Note.Should().Contain("ReturnDelays");
        Of(item with { ReturnDelays = [1, double.NaN] }).First().Status.Should().Be(ItemStatus.Invalid);
    }

    [Fact]
    public void TheErrorsOfABacktest_AreThoseOfPlansMadeAtTheTime()
    {
        SalesHistory history = Of(Returning("a", 20, _ => 50 * Uneven(), 0.5, 2, 2));
        ItemHistory item = history.Items[0];
        int[] starts = [.. Enumerable.Range(9, 10)];
        ItemPlan[] made = Array.ConvertAll(starts, start => history.Before(start).First());
        Backtest test = history.Plan(Usual).Backtest!;
        Check(test.SalesError!, item.Sales, plan => plan.ExpectedSales!.Value);
        Check(test.ReturnsError!, item.Returns, plan => plan.ExpectedReturns!.Value);

        void Check(ForecastError error, IReadOnlyList<double?> came, Func<ItemPlan, double> forecast)
        {
            double Two(int start) => came[start]!.Value + came[start + 1]!.Value;
            error.Plan.ShouldBeNear(
                starts.Zip(made).Sum(each => Math.Abs(forecast(each.Second) - Two(each.First))) / starts.Sum(Two),
                1e-5
            );
            error.AsLastTime.ShouldBeNear(starts.Sum(start => Math.Abs(Two(start - 2) - Two(start))) / starts.Sum(Two), 1e-5);
        }
    }

    private double Uneven() => Gamma.Sample(random, 4, 4);

    /// <summary>
    /// Each unit is sold at a random time in its month, and may come back after a gamma delay. Months below 0 are unrecorded.
    /// </summary>
    private ItemHistory Returning(string id, int months, Func<int, double> mean, double share, double delay, double shape)
    {
        double?[] sales = random.Draw(Earlier + months, month => mean(month - Earlier));
        double?[] returns = Repeat(0, sales.Length);
        for (int month = 0; month < sales.Length; month++)
        {
            for (int unit = Binomial.Sample(random, share, (int)sales[month]!); unit > 0; unit--)
            {
                int back = (int)(month + random.NextDouble() + Gamma.Sample(random, shape, shape / delay));
                if (back < returns.Length)
                    returns[back]++;
            }
        }

        return Item(id, sales[Earlier..]) with
        {
            Returns = returns[Earlier..],
        };
    }
}
