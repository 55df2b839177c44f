using CircularInventory.Planning;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class SuccessorTests
{
    [Fact]
    public void ASuccessor_IsPlannedOnTheSalesOfAllBeforeIt_WhichAreDiscontinued()
    {
        double?[] all = new Random(71).Draw(36, _ => 100);
        ItemHistory first = Item("First", [.. all[..10], .. Repeat(0, 26)]) with { OnHand = 0 };
        ItemHistory second = Item("Second", [.. Repeat(null, 10), .. all[10..34], all[34] - 40, null]) with { Replaces = " first" };
        ItemHistory third = Item("Third", [.. Repeat(null, 34), 40, all[35]]) with { Replaces = "Second" };
        StockPlan plan = Of(third, first, second).Plan(Usual);
        StockPlan whole = Of(Item("Third", all)).Plan(Usual);
        plan.Items[0].Level!.Value.ShouldBeNear(whole.Items[0].Level!.Value, 0, 2);
        plan.Items[0].SalesForecast.Should().Equal(whole.Items[0].SalesForecast);
        plan.Backtest!.Score.Demand.Should().Be(whole.Backtest!.Score.Demand);
        plan.Items.Skip(1).Should().OnlyContain(item => item.Status == ItemStatus.Discontinued && item.Level == null);
        plan.Items[1].OrderNow.Should().Be(0);
        plan.Items[2].Note.Should().Contain("replaced by 'Third'");
    }

    [Fact]
    public void EachItem_GetsBackWhatItSoldItself()
    {
        ItemHistory old = Item("Old", [.. Repeat(100, 28), 0, 0]);
        ItemHistory next = Item("New", [.. Repeat(null, 28), 100, 100]) with { Replaces = "Old" };
        StockPlan plan = Of(old, next).Plan(Usual with { ReturnShare = 0.5, ReturnDelay = 12 });
        plan.Items[0].ReturnsForecast[0].ShouldBeNear(48, 0.1);
        plan.Items[1].ReturnsForecast[0].Should().BeLessThan(10);
    }

    [Fact]
    public void ADiscontinuedItem_GetsNoLevel_ButItsReturnsAreForecast()
    {
        ItemPlan item = Of(Item("a", Repeat(100, 30)) with { Returns = Repeat(40, 30), IsDiscontinued = true, OnHand = 5 }).First();
        (item.Status, item.Level, item.OrderNow).Should().Be((ItemStatus.Discontinued, null, 0));
        item.ReturnsForecast[0].ShouldBeNear(40, 0.05);
    }

    [Theory]
    [InlineData("a", null, null, "circle: 'a' replaces 'a'", 1)]
    [InlineData("b", "c", "a", "circle: 'a' replaces 'b' replaces 'c' replaces 'a'", 3)]
    [InlineData("z", null, null, "'z', but no item", 1)]
    [InlineData("c", "c", null, "Both 'a' and 'b'", 2)]
    public void AWrongSuccession_IsNamed(string a, string? b, string? c, string says, int invalid)
    {
        ItemHistory item = Item("a", Repeat(5, 12));
        StockPlan plan = Of(item with { Replaces = a }, item with { Id = "b", Replaces = b }, item with { Id = "c", Replaces = c })
            .Plan(Usual);
        plan.Items[0].Note.Should().Contain(says);
        plan.Items.Count(each => each.Status == ItemStatus.Invalid).Should().Be(invalid);
    }

    [Fact]
    public void ASuccessor_IsNotPlannedOnWrongFigures() =>
        Of(Item("New", 1, 2) with { Replaces = "Old" }, Item("Old", -1, 2)).First().Note.Should().ContainAll("'Old'", "period 1");
}
