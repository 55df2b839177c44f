using CircularInventory.Planning;
using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Planning;

public class StockProjectionTests
{
    private static readonly ReorderPolicy AnyPolicy = new(1, 0);

    private static readonly ReorderModel Terms = new()
    {
        DemandRate = 1,
        LeadTime = 2,
        ReviewPeriod = 1,
        OrderCost = 0,
        HoldingCost = 0.2,
        MinFillRate = 0.95,
    };

    [Theory]
    [InlineData(0.7, 1, 0, 1, 0)]
    [InlineData(10, 1, 0, 12, 9)]
    [InlineData(10, 6, 0, 0, 25)]
    [InlineData(10, 2, 6, 8, 4)]
    [InlineData(400, 30, 100, 500, 250)]
    [InlineData(50_000, 1, 0, 50_100, 49_900)]
    public void WithLostSales_TheOrderMeetsTheTargetOrTheCriticalRatio_InASimulation(
        double rate,
        double dispersion,
        double returns,
        double onHand,
        double dueInOne
    )
    {
        const int Runs = 20_000;
        var random = new Random(7);
        double[] needs = [.. Enumerable.Range(0, Runs).Select(_ => Demand() - After(After(onHand) + dueInOne))];
        PeriodForecast[] path = [.. Enumerable.Repeat(new PeriodForecast(rate, dispersion * rate, returns, returns), 3)];
        double Order(ReorderModel terms) =>
            new StockProjection(terms, onHand, [new(1, dueInOne)], path).OrderWithLostSales(AnyPolicy, sharesTarget: false);

        // A twentieth of a deviation is about three standard errors of the simulation.
        double slack = Math.Floor(Math.Sqrt(3 * dispersion * rate) / 20);
        double forTarget = Order(Terms);
        Lost(forTarget + slack).Should().BeLessThanOrEqualTo(0.05 * rate);
        Lost(forTarget - slack - 1).Should().BeGreaterThan(0.05 * rate);

        // The critical ratio is (1.1 − 0.1)/(1.1 + 0.1) = 5/6. The simulation knows that quantile to within three standard errors.
        double forCost = Order(Terms with { MinFillRate = null, StockoutCost = 1.1 });
        double[] sorted = [.. needs.Order()];
        int error = (int)(3 * Math.Sqrt(Runs * 5.0 / 36));
        forCost.Should().BeInRange(sorted[Runs * 5 / 6 - error], sorted[Runs * 5 / 6 + error]);

        double Lost(double order) => needs.Average(need => Math.Max(0, need - order));
        double After(double stock) => Math.Max(0, stock - Demand()) + (returns > 0 ? Poisson.Sample(random, returns) : 0);
        double Demand() =>
            Poisson.Sample(random, 1e-9 + (dispersion > 1 ? Gamma.Sample(random, rate / (dispersion - 1), 1 / (dispersion - 1)) : rate));
    }

    [Fact]
    public void WithLostSales_CustomersWhoWaitAlready_AreServedFirst()
    {
        double fromEmpty = OrderFor(Terms, 0);
        OrderFor(Terms, -30).Should().Be(fromEmpty + 30);
        OrderFor(Terms, -30, new Arrival(1, 20)).Should().Be(fromEmpty + 10);
    }

    [Fact]
    public void WithLostSales_AnOrderWithinTheReviewPeriodCounts_AndALaterOneDoesNot()
    {
        double fromEmpty = OrderFor(Terms, 0);
        OrderFor(Terms, 0, new Arrival(2.5, 40)).Should().Be(fromEmpty - 40);
        OrderFor(Terms, 0, new Arrival(3, 40)).Should().Be(fromEmpty);
    }

    [Fact]
    public void WithLostSales_AndAFullShelf_TheOrderIsThatOfWaitingCustomers()
    {
        foreach (double deviation in (double[])[0, 0.1])
        {
            ReorderModel terms = Terms with { DemandRate = 100, LeadTimeDeviation = deviation, Lots = new() { Maximum = 1 } };
            OrderFor(terms, 290).Should().BeApproximately(terms.Solve().ReorderPoint + 1 - 290, 1);
        }
    }

    [Fact]
    public void WithLostSales_TheOrderKeepsToPacksAndTheMinimum()
    {
        OrderFor(Terms with { Lots = new() { Multiple = 24 } }, 0).Should().Be(120);
        OrderFor(Terms with { Lots = new() { Minimum = 500 } }, 0).Should().Be(500);
        OrderFor(Terms with { Lots = new() { Minimum = 500 } }, 1000).Should().Be(0);
    }

    [Theory]
    [InlineData(50, 0.25, 0, 1.5)]
    [InlineData(50, 0.75, 0, 0.5)]
    [InlineData(50, 0.75, 50, 3.0)]
    [InlineData(-1, 0.75, 50, 0.0)]
    [InlineData(900, 7.5, 0, 10.0)]
    [InlineData(50, 1, 100, null)]
    public void TimeToRunOut_FollowsTheArrivalsAndReturns(double free, double due, double returns, double? expected)
    {
        PeriodForecast[] path = [.. Enumerable.Repeat(new PeriodForecast(100, 100, returns, returns), 3)];
        new StockProjection(Terms, free, [new(due, 100)], path).TimeToRunOut().Should().Be(expected);
    }

    private static double OrderFor(ReorderModel terms, double free, params Arrival[] arrivals) =>
        new StockProjection(terms, free, arrivals, [new(100, 100, 0, 0)]).OrderWithLostSales(AnyPolicy, sharesTarget: false);
}
