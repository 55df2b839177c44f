using CircularInventory.Planning;
using CircularInventory.Reorder;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class TodaysOrderTests
{
    private static readonly ItemHistory Steady = Item("a", Repeat(20, 36));

    [Theory]
    [InlineData(20, 10, 0, 1)]
    [InlineData(0, 5, 12, 1)]
    [InlineData(-4, null, null, 12)]
    [InlineData(30, null, 3, 12)]
    [InlineData(70, null, null, 12)]
    public void OrderNow_IsTheFewestWholePacksThatPassTheReorderPoint(int onHand, int? onOrder, int? backorders, int pack)
    {
        ItemPlan item = Of(
                Steady with
                {
                    OnHand = onHand,
                    OnOrder = onOrder,
                    Backorders = backorders,
                    Lots = new() { Multiple = pack },
                }
            )
            .First();
        int position = onHand + (onOrder ?? 0) - (backorders ?? 0);
        int packs = Enumerable.Range(0, 100).First(count => position + count * pack > item.Policy!.ReorderPoint);
        (item.StockPosition, item.OrderNow).Should().Be((position, packs * pack));
        item.PeriodsOfCover!.Value.ShouldBeNear(Math.Max(0, position) / 20.0, 0.01);
        item.Surplus.Should().Be(0);
        (item.Note is not null).Should().Be(onHand < 0);
    }

    [Fact]
    public void WithoutStockOnHand_ThereIsNoOrder_AndHalfOfItGetsANotice()
    {
        Of(Steady).First().Should().Match<ItemPlan>(item => item.OrderNow == null && item.Surplus == null && item.PeriodsOfCover == null);
        Of(Steady with { OnOrder = 5 }).Plan(Usual).Notices.Single().Should().Contain("no stock on hand is given");
        Of(Steady with { OnHand = 1, OnOrder = -5 }).First().Note.Should().StartWith("On order is -5");
        Of(Steady with { LeadTime = -1, Lots = new() { Multiple = -2 } }).First().Note.Should().Match("Lead time is -1*Pack is -2*");
    }

    [Fact]
    public void ThePlansText_SaysWhichOrdersToCheck_AndWhichAreMissing()
    {
        ItemHistory silent = Item("silent", [.. Repeat(20, 33), 0, 0, 0]) with { OnHand = 0 };
        string text = Of(Steady with { OnHand = 0 }, silent, Steady with { Id = "unknown" }).Monthly().Plan(Usual).ToString();
        text.Should().ContainAll("as at the start of 2023-01: 2 items", "before you order 'silent'.", "no order, for 'unknown'.");
    }

    [Fact]
    public void StockFarAboveNeed_IsSurplus_AndLastsBeyondTheForecast()
    {
        ItemPlan item = Of(Steady with { OnHand = 600 }).First();
        (item.OrderNow, item.Surplus).Should().Be((0, 600 - item.Level));
        item.PeriodsOfCover!.Value.ShouldBeNear(30, 0.01);
    }

    [Fact]
    public void AnItemWithoutAPolicy_IsOrderedOnlyForWaitingCustomers()
    {
        ItemHistory dead = Item("a", [.. Repeat(5, 20), .. Repeat(0, 20)]) with { Lots = new() { Multiple = 4 } };
        ItemPlan owed = Of(dead with { OnHand = 0, Backorders = 5 }).First();
        ItemPlan left = Of(dead with { OnHand = 7 }).First();
        (owed.OrderNow, left.OrderNow, left.Surplus, left.PeriodsOfCover).Should().Be((8, 0, 7, null));
    }

    [Fact]
    public void ThePartsOfALevel_AddUp_AlsoInItsSentence()
    {
        ItemPlan item = Of(Item("a", Repeat(100, 36)) with { Returns = Repeat(30, 36) }).Monthly().First(Usual with { LeadTime = 1.5 });
        item.ExpectedSales!.Value.ShouldBeNear(250, 0.002);
        item.ExpectedReturns!.Value.ShouldBeNear(75, 0.005);
        (item.ExpectedSales - item.ExpectedReturns + item.SafetyStock)!.Value.ShouldBeNear(
            item.Policy!.ReorderPoint + item.Policy.OrderQuantity
        );
        item.Explanation.Should()
            .Be(
                $"The level of {item.Level} is about 250 to sell in the next 2.5 months, less 75 to come back, "
                    + $"plus {item.Level - 175} as safety stock."
            );
    }

    [Fact]
    public void WithFreeOrders_ALargerLot_MustSaveSeveralPerCent()
    {
        StockPlan plan = Generated(51, 150, 24).Plan(Usual with { BacktestPeriods = 0 });
        (ReorderResult Chosen, ReorderResult Best, ReorderResult Single)[] policies =
        [
            .. from item in plan.Items
            where item.Model is not null
            select (item.Policy, item.Model!.Solve(), (item.Model with { Lots = new() { Maximum = 1 } }).Solve()),
        ];
        foreach (var (chosen, best, single) in policies)
        {
            ReorderResult expected = best.MeanStock < 0.95 * single.MeanStock ? best : single;
            (chosen.OrderQuantity, chosen.ReorderPoint, chosen.FillRate)
                .Should()
                .Be((expected.OrderQuantity, expected.ReorderPoint, expected.FillRate));
        }

        policies
            .Should()
            .Contain(each => each.Chosen.OrderQuantity > 1)
            .And.Contain(each => each.Chosen.OrderQuantity < each.Best.OrderQuantity);
    }

    [Theory]
    [InlineData(60_000, 0, 1, false)]
    [InlineData(60_000, 0, 144, false)]
    [InlineData(60_000, 2e5, 144, false)]
    [InlineData(60_000, 0, 1, true)]
    public void ALargeItem_IsSolvedInLargerUnits_AsWellAsInSingleOnes(double rate, double orderCost, int pack, bool shared)
    {
        var random = new Random(52);
        ItemHistory large = Item("a", [.. random.Draw(36, _ => 100).Select(sold => sold * rate / 100)]);
        ItemPlan item = Of(large)
            .First(
                Usual with
                {
                    OrderCost = orderCost,
                    HoldingCost = 1,
                    Lots = new() { Multiple = pack },
                    SharesFillRate = shared,
                }
            );
        ReorderModel model = item.Model! with { MinFillRate = 0.95 };
        ReorderResult exact = model.Evaluate(item.Policy!.OrderQuantity, item.Policy.ReorderPoint);
        (item.Policy.OrderQuantity % pack).Should().Be(0);
        exact.FillRate.ShouldBeNear(item.Policy.FillRate, 0, 3e-4);
        exact.MeanStock.ShouldBeNear(item.Policy.MeanStock, 0.003);
        exact.Cost.ShouldBeNear(model.Solve().Cost, 0.003);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnItemThatSellsHundredsOfMillions_IsPlanned_AndBacktested(bool shared)
    {
        var random = new Random(53);
        ItemHistory huge = Item("a", [.. random.Draw(60, _ => 100).Select(sold => sold * 3e6)]);
        StockPlan plan = Among(5, huge).Plan(Usual with { SharesFillRate = shared });
        plan.Items[0].Level.Should().BeInRange(5.8e8, 6.8e8);
        plan.Items[0].Policy!.Rule.Should().Contain("order up to");
        plan.Backtest!.Score.FillRate.Should().BeInRange(0.92, 0.98);
    }

    [Fact]
    public void ComparedWith_ListsTheLevelsThatMovedMost_AndWhy()
    {
        StockPlan plan = Of(Steady, Steady with { Id = "b" }, Steady with { Id = "c" }, Steady with { Id = "new" }).Plan(Usual);
        double level = plan.Items[0].Level!.Value;
        plan.Changes.Should().BeNull();
        StockPlan compared = plan.ComparedWith([new("a", level - 9, 31), new("b", level, 40), new("c", level + 100, 40), new("gone", 3)]);
        compared
            .Changes!.Select(change => (change.Id, change.Before, change.After))
            .Should()
            .Equal(("c", level + 100, level), ("new", null, level), ("a", level - 9, level), ("gone", 3, null));
        compared.Changes![0].Reason.Should().StartWith("Its safety stock fell from");
        compared.Changes[2].Reason.Should().Be("Its expected sales rose from 31 to 40.");
        WrongInputs(() => plan.ComparedWith([new("a", double.NaN)])).Should().ContainSingle();
    }
}
