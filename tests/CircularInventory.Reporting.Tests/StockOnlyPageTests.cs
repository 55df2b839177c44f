using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Reporting.Tests;

public class StockOnlyPageTests
{
    private static readonly UnitNames Euros = new() { Money = "EUR" };

    // Levels of 1, 2 and 3 meet 1/e, 2/e and 2.5/e of demand, and each adds its fill rate to the mean stock.
    private static readonly ReorderModel Item = new() { DemandRate = 1, LeadTime = 1, OrderCost = 0, HoldingCost = 1, MinFillRate = 0.7 };

    [Fact]
    public void AHoldingCostOf1Alone_IsShownAsStock()
    {
        string words = Report.ToHtml(Item, new ReportOptions { Units = Euros, Today = Item.Evaluate(1, 2) }).Words();
        words.Should().ContainAll(
            "That holds a mean stock of 1.1 units.",
            "mean stock falls by 0.92 units",
            "Without the minimum fill rate, mean stock would be 1.1 units lower.",
            "What moves mean stock most"
        );
        words.Should().NotContainAny("EUR", "Holding cost", "Breakdown");
        Report.ToHtml(Item, units: Euros).Words().Should().NotContain("EUR");
        Report.ToHtml(Item with { OrderCost = 5 }, units: Euros).Words().Should().ContainAll("EUR per period", "Breakdown");
    }

    [Fact]
    public void ARangeOfSuchItems_HasNoMoneyEither()
    {
        var range = new StockPortfolio { Items = [Item, Item with { DemandRate = 9 }], MinFillRate = 0.9 };
        Report.ToHtml(range, units: Euros).Words().Should().Contain("Change in stock, units").And.NotContainAny("EUR", "cost");
        Report.ToHtml(range with { Items = [Item, Item with { HoldingCost = 2 }] }, units: Euros).Words().Should().Contain("EUR");
    }
}
