using System.Text.Json;
using CircularInventory.Planning;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

/// <summary>The histories end with 2022-12, so a lead time and review period of one month each end with 2023-02.</summary>
public class OpenOrderTests
{
    private static readonly ItemHistory Steady = Item("a", Repeat(100, 36)) with { OnHand = 20 };

    [Theory]
    [InlineData("2019-05-01", true)]
    [InlineData("2022-11-15", true)]
    [InlineData("2023-02-28", true)]
    [InlineData("2023-03-01", false)]
    [InlineData("9999-12-31", false)]
    public void AnOpenOrder_CountsOnlyIfItComesInTime(string due, bool counts)
    {
        ItemPlan item = Of(Steady with { OpenOrders = [new() { Quantity = 70, Due = DateOnly.ParseExact(due, "O") }] }).Monthly().First();
        (item.StockPosition, item.OrderNow).Should().Be(counts ? (90, item.Level - 90) : (20, item.Level - 20));
        string late = $"An open order of 70 is due on {due}, too late to count. Today's stock runs out in 2023-01.";
        item.Note.Should().Be(counts ? null : late);
    }

    [Theory]
    [InlineData(null, 50)]
    [InlineData(430, 50)]
    [InlineData(500, 120)]
    public void OnOrder_IsTheTotal_OfWhichOpenOrdersDateAPart(int? onOrder, double position)
    {
        OpenOrder[] orders = [new() { Quantity = 400, DueIn = 9 }, new() { Quantity = 30, DueIn = 1 }];
        Of(Steady with { OnOrder = onOrder, OpenOrders = orders }).First().StockPosition.Should().Be(position);
    }

    [Fact]
    public void ReservedStock_IsNotFree_AndAPriceGivesTheValue()
    {
        ItemHistory priced = Steady with { OnHand = 220, Reserved = 200, UnitCost = 2.5 };
        StockPlan plan = Of(priced, Steady with { OnHand = 150 }).Monthly().Plan(Usual);
        ItemPlan item = plan.Items[0];
        (item.OrderNow, item.OrderValue, plan.OrderValue).Should().Be((item.Level - 20, 2.5 * (item.Level - 20), item.OrderValue));
        plan.Items.Select(each => (each.RunsOut, each.RunsOutBeforeDelivery)).Should().Equal(("2023-01", true), ("2023-02", false));
        plan.ToString().Should().Contain("without the 1 item of unknown cost");
    }

    [Fact]
    public void WithLostSales_TheOrderDoesNotMakeUpForTheLeadTime_AndTheBacktestKeepsItsPromise()
    {
        PlanSettings lost = Usual with { LeadTime = 2, LostSales = true };
        Of(Steady).First(lost).OrderNow.Should().BeInRange(95, 105);

        SalesHistory range = Generated(61, 100, 60);
        var (losing, waiting) = (range.Plan(lost).Backtest!.Score, range.Plan(lost with { LostSales = false }).Backtest!.Score);
        losing.FillRate.Should().BeInRange(0.93, 0.975);
        losing.MeanStock.Should().BeLessThan(waiting.MeanStock);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0.5)]
    public void TheBacktestsShelf_LosesWhatItCannotMeet(bool lostSales, double fillRate)
    {
        // With a level of one period's sales and a lead time of one, every delivery goes to waiting customers, if they wait.
        Backtest test = Of(Steady).Backtest(Usual with { LostSales = lostSales }, _ => new ReorderPolicy(1, 99));
        test.Score.FillRate.Should().Be(fillRate);
    }

    [Fact]
    public void ACostWithoutAHoldingCost_AndAWaitingCostWithLostSales_AreRefused()
    {
        WrongInputs(() => Of(Steady).Plan(Usual with { OrderCost = 5 })).Should().Equal("HoldingCost");
        WrongInputs(() => Of(Steady).Plan(Usual with { HoldingCost = 1, BackorderCost = 5, LostSales = true }))
            .Should()
            .Equal("BackorderCost");
        Of(Steady with { HoldingCost = 2 }, Steady)
            .Plan(Usual with { StockoutCost = 5 })
            .Items.Select(item => item.Status)
            .Should()
            .Equal(ItemStatus.Regular, ItemStatus.Invalid);
    }

    [Fact]
    public void WhatAnItemIsTold_IsChecked()
    {
        (ItemHistory Item, string Named)[] wrong =
        [
            (Steady with { Reserved = -1 }, "Reserved"),
            (Steady with { UnitCost = double.NaN }, "Unit cost"),
            (Steady with { OpenOrders = [new() { Quantity = -1 }] }, "OpenOrders[0].Quantity"),
            (Steady with { OpenOrders = [new() { Quantity = 1, Due = new(2023, 1, 1) }] }, "no dates"),
            (Steady with { Promotions = [1] }, "Promotions has 1 period"),
            (Steady with { Promotions = Repeat(2, 36) }, "Promotions in"),
            (Steady with { Outlook = [new(), new() { Forecast = -1 }] }, "Outlook[1].Forecast"),
        ];
        foreach (var (item, named) in wrong)
            Of(item).First().Should().Match<ItemPlan>(plan => plan.Status == ItemStatus.Invalid && plan.Note!.Contains(named));
    }

    [Fact]
    public void WhatAnItemIsTold_ComesBackFromJson()
    {
        ItemHistory told = Steady with
        {
            Reserved = 3,
            OpenOrders = [new() { Quantity = 5, Due = new(2023, 2, 1) }],
            IsDiscontinued = true,
            Replaces = "b",
            Promotions = Repeat(0.5, 36),
            Outlook = [new() { Promotion = 1, Forecast = 7 }],
            UnitCost = 2,
            Details = [new() { Name = "Supplier", Text = "Mill" }],
        };
        JsonSerializer.Deserialize<ItemHistory>(JsonSerializer.Serialize(told)).Should().Be(told);
    }
}
