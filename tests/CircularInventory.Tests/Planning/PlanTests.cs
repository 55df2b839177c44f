using System.Text.Json;
using CircularInventory.Planning;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class PlanTests
{
    [Theory]
    [InlineData(0.9, 0)]
    [InlineData(0.95, 0)]
    [InlineData(0.95, 0.12)]
    [InlineData(0.98, 0.12)]
    public void Plan_KeepsItsPromise_OnSteadyAndOnDriftingDemand(double target, double drift)
    {
        StockPlan plan = Generated(1, 200, 60, drift).Plan(Usual with { MinFillRate = target });
        plan.Backtest!.Score.FillRate.Should().BeInRange(target - 0.015, target + (1 - target) / 2);
        plan.Items.Select(item => item.Policy?.FillRate).OfType<double>().Should().OnlyContain(fill => fill >= target - 1e-12);
        plan.Warnings.Should().BeEmpty();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Backtest_OfAPlan_IsThatOfPlansMadeWithoutTheFuture(bool shared)
    {
        var random = new Random(2);
        SalesHistory history = Generated(2, 8, 24, 0.1);
        history = Of([
            Item("seasonal", random.Draw(24, period => period % 4 == 3 ? 60 : 20)) with
            {
                Returns = random.Draw(24, period => period / 3),
            },
            Item("cancelled", Repeat(5, 24).With(15, 205)) with
            {
                Returns = Repeat(0, 24).With(16, 200),
            },
            .. history.Items,
            Item("late", [.. Repeat(null, 9), .. Repeat(0, 6), .. Repeat(4, 9)]) with
            {
                Returns = Repeat(1, 24),
                LeadTime = 2,
            },
        ]);
        PlanSettings settings = Usual with { OrderCost = 3, HoldingCost = 1, SharesFillRate = shared, SeasonLength = 4 };
        Dictionary<int, StockPlan> plans = [];
        Backtest blind = history.Backtest(settings, past =>
        {
            if (!plans.TryGetValue(past.Sales.Count, out StockPlan? plan))
                plans[past.Sales.Count] = plan = history.Before(past.Sales.Count).Plan(settings with { BacktestPeriods = 0 });
            return plan.Items.Single(item => item.Id == past.Id).Policy is { } p ? new(p.OrderQuantity, p.ReorderPoint, p.FillRate) : null;
        });
        history.Plan(settings).Backtest!.Items.Should().Equal(blind.Items);
        plans.Should().HaveCountGreaterThan(12);
    }

    [Fact]
    public void Plan_FollowsAChangeOfRate_AndAllowsForAShortHistory()
    {
        StockPlan plan = Of(Item("up", [.. Repeat(10, 30), .. Repeat(40, 10)]), Item("down", [.. Repeat(40, 30), .. Repeat(10, 10)]))
            .Plan(Usual);
        plan.Items[0].Model!.DemandRate.Should().BeInRange(33, 46);
        plan.Items[1].Model!.DemandRate.Should().BeInRange(8, 15);

        double?[] pattern = [14, 6];
        ItemPlan brief = Of(Item("a", pattern)).Plan(Usual).Items[0];
        ItemPlan settled = Of(Item("a", [.. Enumerable.Repeat(pattern, 30).SelectMany(pair => pair)])).Plan(Usual).Items[0];
        settled.Model!.DemandRate.ShouldBeNear(10, 0.05);
        brief.Policy!.ReorderPoint.Should().BeGreaterThan(settled.Policy!.ReorderPoint + 5);
    }

    [Fact]
    public void Plan_GivesEveryItemAPolicyOrAReason()
    {
        (ItemHistory Item, ItemStatus Status, bool HasPolicy, string? Says)[] cases =
        [
            (Item("regular", Repeat(3, 40)), ItemStatus.Regular, true, null),
            (Item("slow", [.. Repeat(0, 5), 1, .. Repeat(0, 14), 1, .. Repeat(0, 19)]), ItemStatus.Regular, true, null),
            (Item("new", [.. Repeat(null, 38), 9, 11]), ItemStatus.New, true, "2 periods"),
            (Item("never", Repeat(0, 40)), ItemStatus.NeverSold, false, "never sold"),
            (Item("dead", [.. Repeat(5, 20), .. Repeat(0, 20)]), ItemStatus.Dead, false, "20 periods"),
            (Item("ended", [.. Repeat(5, 20), .. Repeat(null, 20)]), ItemStatus.Dead, false, "period 20"),
            (Item("returned", Repeat(2, 40)) with { Returns = Repeat(30, 40) }, ItemStatus.MoreReturnsThanSales, false, "returns"),
            (Item("blank", Repeat(null, 40)), ItemStatus.NoData, false, "No period"),
            (Item("negative", [.. Repeat(1, 39), -1]), ItemStatus.Invalid, false, "Sales in period 40"),
            (Item("nan", [double.NaN, .. Repeat(1, 39)]), ItemStatus.Invalid, false, "Sales in period 1"),
            (Item("terms", Repeat(1, 40)) with { LeadTime = double.NaN, MinFillRate = 95 }, ItemStatus.Invalid, false, "Fill rate"),
            (Item("huge", Repeat(1e11, 40)), ItemStatus.Invalid, false, "larger units"),
        ];
        StockPlan plan = Of([.. cases.Select(each => each.Item)]).Plan(Usual);
        foreach (var (expected, item) in cases.Zip(plan.Items))
        {
            (item.Id, item.Status, item.Policy is not null).Should().Be((expected.Item.Id, expected.Status, expected.HasPolicy));
            (expected.Says is null ? item.Note is null : item.Note!.Contains(expected.Says, StringComparison.Ordinal))
                .Should()
                .BeTrue(item.ToString());
        }
    }

    [Fact]
    public void Plan_IgnoresTheTimeBeforeTheFirstSale_AndUnknownPeriods()
    {
        RateOf([.. Repeat(0, 30), .. Repeat(20, 10)]).ShouldBeNear(20, 0.05);
        RateOf([.. Repeat(20, 10), .. Repeat(null, 5), 20, null]).ShouldBeNear(20, 0.05);

        static double RateOf(double?[] sales) => Of(Item("a", sales)).Plan(Usual).Items[0].Model!.DemandRate;
    }

    [Fact]
    public void Plan_StocksAnItemThatNeverSold_WhereOthersLikeItStartedTo()
    {
        SalesHistory history = Of([
            .. Enumerable.Range(10, 21).Select(start => Item($"{start}", [.. Repeat(0, start), .. Repeat(1, 30 - start)])),
        ]);
        history.Plan(Usual).Items[^1].Should().Match<ItemPlan>(item => item.Status == ItemStatus.NeverSold && item.Policy != null);
    }

    [Fact]
    public void Plan_CountsOnSteadyReturns_ButNotOnOneCancellation()
    {
        ItemHistory sold = Item("a", Repeat(10, 40));
        Of(sold with { Returns = Repeat(4, 40) }).Plan(Usual).Items[0].Model!.ReturnRate.ShouldBeNear(4, 0.06);
        Of(sold with { Returns = [.. Repeat(0, 39), 160] }).Plan(Usual).Items[0].Model!.ReturnRate.Should().BeLessThan(0.5);
    }

    [Fact]
    public void Plan_TakesAnItemsOwnTerms_AndGivesThePolicyOfItsModel()
    {
        ItemHistory own = Item("a", Repeat(7, 20)) with
        {
            LeadTime = 3,
            MinFillRate = 0.99,
            HoldingCost = 2,
            Lots = new() { Multiple = 6 },
        };
        ItemPlan item = Of(own)
            .Plan(
                Usual with
                {
                    OrderCost = 5,
                    Lots = new() { Minimum = 20 },
                }
            )
            .Items[0];
        (item.Model!.LeadTime, item.Model.MinFillRate, item.Model.HoldingCost, item.Model.OrderCost).Should().Be((3, 0.99, 2, 5));
        item.Policy.Should().Be(item.Model.Solve());
        item.Policy.OrderQuantity.Should().Be(24);
    }

    [Fact]
    public void Plan_WithASharedTarget_MeetsItInTotalWithLessStock()
    {
        SalesHistory history = Generated(3, 60, 30);
        PlanSettings settings = Usual with { BacktestPeriods = 0 };
        StockPlan shared = history.Plan(settings with { SharesFillRate = true });
        shared.FillRate.Should().BeInRange(0.95 - 1e-9, 0.951);
        shared.MeanStock.Should().BeLessThan(history.Plan(settings).MeanStock);
        shared.Warnings.Should().BeEmpty();
    }

    [Fact]
    public void Plan_Warns_WhenItsBacktestFallsWellShort_AndBlamesPeaksOnlyIfTheyAreTheCause()
    {
        StockPlan peak = Of(Item("a", [.. Repeat(2, 35), 300, .. Repeat(2, 4)])).Plan(Usual);
        peak.Codes().Should().Equal(WarningCode.BacktestFallsShort);
        peak.Warnings[0].Message.Should().Contain("100 % fell on peaks").And.NotContain("never sold");
        peak.Items[0].FellShort.Should().BeTrue();

        // One item sells 800 in the scored periods, and four that had never sold are asked for 50 each.
        ItemHistory[] unsold = [.. Enumerable.Range(0, 4).Select(i => Item($"{i}", Repeat(0, 40).With(39, 50)))];
        StockPlan unforeseen = Of([Item("a", Repeat(40, 40)), .. unsold]).Plan(Usual);
        unforeseen.Backtest!.Score.FillRate.Should().BeInRange(0.76, 0.8);
        unforeseen.Warnings.Single().Message.Should().ContainAll("never sold", "expect about that", "little of it").And.NotContain("peaks");
    }

    [Fact]
    public void Plan_IsTheSameOnAnyThreadsAndInAnyLocale_ReportsProgress_AndCanBeCancelled()
    {
        // Enough items for several blocks, with seasons and returns, whose sums must not depend on which thread ends first.
        SalesHistory history = Generated(4, 200, 30).Monthly();
        history = history with
        {
            Items = [.. history.Items.Select((item, i) => i % 3 > 0 ? item : item with { Returns = Repeat(0.25, 30) })],
        };
        var progress = new Recorder<double>();
        StockPlan plan = history.Plan(Usual, threads: 1, progress);
        WithDecimalCommas(() => history.Plan(Usual, threads: 4)).Should().Be(plan);
        WithDecimalCommas(plan.ToString).Should().Be(plan.ToString());
        progress.Reports.Should().BeInAscendingOrder().And.EndWith(1).And.HaveCountGreaterThan(5);
        Assert.Throws<OperationCanceledException>(() => history.Plan(Usual, cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void Plan_NamesWhatIsWrongWithTheWhole()
    {
        WrongInputs(() => Of().Plan(Usual with { LeadTime = -1, MinFillRate = 95 }))
            .Should()
            .Equal("LeadTime", "MinFillRate", "Items.Count");
        PlanSettings wrong = Usual with
        {
            SeasonLength = -1,
            ForecastPeriods = 1001,
            ReturnShare = 30,
            RecoverableShare = 2,
            ReturnDelay = -1,
        };
        WrongInputs(() => Of(Item("a", 1, 2)).Plan(wrong))
            .Should()
            .Equal("SeasonLength", "ForecastPeriods", "ReturnShare", "RecoverableShare", "ReturnDelay");
        WrongInputs(() => (Of(Item("a", 1, 2)) with { Dates = [new(2024, 2, 1), new(2024, 1, 1)] }).Plan(Usual)).Should().Equal("Dates");
        WrongInputs(() => Of(Item("a", 1, 2), Item("b", 1)).Plan(Usual)).Should().Equal("Items");
        WrongInputs(() => Of(Item("a", 1, 2)).Plan(Usual with { LeadTime = null })).Should().Equal("LeadTime");
    }

    [Fact]
    public void Json_GivesAnEqualHistory_AndWritesItsPlan()
    {
        SalesHistory history = Of(Item("a", null, 0, 2.5, 1, 4, 2) with { Lots = new() { Multiple = 2 } });
        JsonSerializer.Deserialize<SalesHistory>(JsonSerializer.Serialize(history)).Should().Be(history);
        JsonSerializer.Deserialize<PlanSettings>(JsonSerializer.Serialize(Usual)).Should().Be(Usual);
        JsonSerializer.Serialize(history.Plan(Usual)).Should().Contain("\"Status\":\"New\"");
    }
}
