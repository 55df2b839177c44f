namespace CircularInventory.Reporting.Tests;

public class RentalPageTests
{
    // On paper it earns about 10,000. But recycling takes only 100 a period, and at that rate profit is 1,000 − Q − 400/Q.
    private static readonly PaasModel Overloaded = new()
    {
        Levels = [new() { DemandRate = 1000, Fee = 15, RentalPeriod = 5 }],
        PurchaseCost = 5,
        OrderCost = 4,
        HoldingCost = 1,
        RecyclingRate = 100,
        RecyclingCost = 0,
        RecycledPrice = 0,
    };

    [Fact]
    public void AnOverloadedModel_IsNotSaidToBeatSelling_OverAnyPeriod()
    {
        var options = new ReportOptions { Selling = Overloaded.CompareWithSelling(demandRate: 500, price: 15) };
        Report.ToHtml(Overloaded, options).Words()
            .Should().Contain("Selling earns").And.Contain("Order quantity | 20 units").And.NotContainAny("favours", "horizon");
    }

    [Fact]
    public void AnOverloadedModel_PricesTodayAndItsLimits_AtTheRateThatCanBeKeptUp()
    {
        Report.ToHtml(Overloaded, new ReportOptions { Today = Overloaded.Evaluate(100) }).Words()
            .Should().Contain("Against today's policy at that rate, profit rises by 64 per period");
        Report.ToHtml(Overloaded with { Lots = new() { Minimum = 200 } }).Words()
            .Should().Contain("Without the smallest order, profit would be 162 per period higher.");
    }

    [Fact]
    public void ManyLevels_ShareTheirRows()
    {
        QualityLevel first = Overloaded.Levels[0] with { DemandRate = 100 };
        IEnumerable<QualityLevel> later = Enumerable.Range(1, 39).Select(fee => first with { Fee = fee, ScreeningRate = 500 });
        string words = Report.ToHtml(Overloaded with { Levels = [first, .. later] }).Words();
        words.Should().ContainAll(
            "100 units per period, is the rate at which new ones are bought",
            "Level 1 fee | 15",
            "Levels 2 to 40 fee | 1 to 39",
            "Levels 2 to 40 rental period | 5 |"
        );
        words.Length.Should().BeLessThan(2500);
    }
}
