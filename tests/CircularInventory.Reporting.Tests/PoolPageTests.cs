using CircularInventory.Pools;

namespace CircularInventory.Reporting.Tests;

public class PoolPageTests
{
    // The load is 1, where Erlang's formula meets 1/2, 4/5 and 15/16 of demand with one, two and three units.
    private static readonly PoolModel Small = new()
    {
        DemandRate = 1,
        UseTime = 0,
        TurnaroundTime = 1,
        HoldingCost = 100,
        MinFillRate = 0.8,
    };

    [Fact]
    public void Page_SaysHowManyToOwn_AndWhatOneMorePointCosts() =>
        Report.ToHtml(Small).Words().Should().ContainAll(
            "Own 2 units. That meets 80 % of demand from the shelf, at a cost of 200 per period.",
            "One more point of availability: own 1 more, and meet 93.8 %. That costs 100 per period.",
            "Where the units are",
            "Misses the target"
        );

    // Two units meet 86.2 % at a load of 3/4. With waiting, all of demand makes a trip, so losses of 0.1 less save 0.1 purchases.
    [Fact]
    public void Page_PricesAShorterTurnaround_AndFewerLosses()
    {
        Report.ToHtml(Small with { MinFillRate = 0.85 }).Words()
            .Should().Contain("a quarter shorter: own 1 fewer, and meet 86.2 %. That saves 100 per period.");
        PoolModel lossy = Small with { CustomersWait = true, LossShare = 0.4, LeadTime = 1, PurchaseCost = 500, UnitEmission = 70 };
        Report.ToHtml(lossy).Words().Should().ContainAll(
            "A unit lasts 2.5 trips",
            "A quarter fewer losses: own as many, and meet 92 %. That saves 50 per period. It avoids emissions of 7 per period."
        );
    }

    [Fact]
    public void Page_ComparesWithTodaysPool() =>
        Report.ToHtml(Small, new ReportOptions { Today = Small.Evaluate(5) }).Words().Should().Contain("profit rises by 300 per period");

    // One keg leaves each day for 6 days. With 4 days to clean it, 10 are needed, and with 3 days 9.
    [Fact]
    public void PageOfALog_SaysHowManyToOwn_HowThatWouldHaveDone_AndWhatChangesSave()
    {
        var settings = new PoolSettings { MinFillRate = 1, TurnaroundTime = 4, HoldingCost = 1 };
        Report.ToHtml(new TripHistory([.. Daily(null)]).SizePools(settings)).Words().Should().ContainAll(
            "Own 10 units. That meets 100 % of demand from the shelf, at a cost of 3,653 per year.",
            "a pool of 10 would have met 100.0 % of demand from 2024-01-01 to 2024-12-31",
            "3 days in place of 4 days: own 1 fewer, and meet 100 %. That saves 365 per year.",
            "Units away against the pool",
            "Availability by size"
        );
    }

    [Fact]
    public void PageOfSeveralKinds_ListsThemAsText_WithThoseThatCannotBeSized()
    {
        Trip[] trips = [.. Daily("<b>Keg"), .. Daily("Crate").Where((_, day) => day % 2 == 0), new(new(2024, 5, 1), null, 1, "New")];
        string page = Report.ToHtml(new TripHistory(trips).SizePools());
        page.Should().NotContain("<b>").And.NotContainAny("NaN", "left out", "cost");
        page.Words().Should().ContainAll("Own 9 units of 2 kinds.", "cannot be sized. No trip has come back");
    }

    [Theory]
    [InlineData(1e-9, 0, false)]
    [InlineData(1, 1e40, true)]
    [InlineData(3000, 0, true)]
    public void Page_CopesWithPoolsThatMeetAllOrNothing(double demand, double stockoutCost, bool wait) =>
        Report.ToHtml(Small with { DemandRate = demand, StockoutCost = stockoutCost, CustomersWait = wait, MinFillRate = null }).Words()
            .Should().Contain("Own ").And.NotContainAny("NaN", "Infinity", "left out", "MinFillRate");

    private static IEnumerable<Trip> Daily(string? kind) =>
        Enumerable.Range(0, 731).Select(day => new DateTime(2023, 1, 1).AddDays(day)).Select(day => new Trip(day, day.AddDays(6), 1, kind));
}
