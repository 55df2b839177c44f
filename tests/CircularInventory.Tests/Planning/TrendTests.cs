using CircularInventory.Planning;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class TrendTests
{
    private static readonly PlanSettings ThreeMonths = new() { LeadTime = 2, BacktestPeriods = 0 };

    private readonly Random random = new(51);

    [Theory]
    [InlineData(100, 1.04, 36, 90)]
    [InlineData(100, 1.04, 36, 0)]
    [InlineData(900, 0.96, 36, 90)]
    [InlineData(30, 1.06, 24, 30)]
    [InlineData(20_000, 1.02, 48, 30)]
    [InlineData(50_000, 0.93, 30, 30)]
    [InlineData(300, 1.03, 60, 30)]
    public void AClearTrend_IsFollowed(double start, double growth, int months, int others)
    {
        double Mean(int month) => start * Math.Pow(growth, month);
        ItemHistory[] items = [.. Enumerable.Range(0, 10).Select(i => Item($"{i}", random.Draw(months, Mean)))];
        StockPlan plan = Among(others, items).Monthly().Plan(ThreeMonths);
        plan.Items.Take(10).Average(item => item.ExpectedSales!.Value).ShouldBeNear(Enumerable.Range(months, 3).Sum(Mean), 0.05);
    }

    [Fact]
    public void ATrend_IsFollowedThroughASeason_AndIsDamped()
    {
        static double Mean(int month) => 200 * Math.Pow(1.03, month) * (month % 12 == 11 ? 2 : 1);
        ItemPlan item = Of(Item("a", random.Draw(58, Mean))).Monthly().First(ThreeMonths with { ForecastPeriods = 240 });
        item.ExpectedSales!.Value.ShouldBeNear(Enumerable.Range(58, 3).Sum(Mean), 0.06);
        item.SalesForecast[^1].ShouldBeNear(item.SalesForecast[^13], 0.001);
    }

    [Fact]
    public void Chance_IsNotTakenForATrend()
    {
        StockPlan plan = Of([.. Enumerable.Range(0, 200).Select(i => Item($"{i}", random.Draw(30, _ => 50)))]).Plan(ThreeMonths);
        plan.Items.Average(item => Math.Abs(item.SalesForecast[^1] / item.SalesForecast[0] - 1)).Should().BeLessThan(0.005);
    }
}
