using CircularInventory.Planning;
using MathNet.Numerics.Distributions;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

/// <summary>Promotions and the user's own forecasts. Two periods of Poisson sales of 100 need a level of 202.</summary>
public class OutlookTests
{
    private static readonly PeriodOutlook Nothing = new();

    private readonly Random random = new(61);

    [Theory]
    [InlineData(4, 1)]
    [InlineData(4, 0.5)]
    [InlineData(1.5, 1)]
    [InlineData(10, 1)]
    public void AComingPromotion_GetsItsLift_AndPastOnesLeaveTheBaselineAlone(double lift, double share)
    {
        ItemHistory item = Promoted("a", 104, () => lift);
        ItemPlan plain = Of(item).First();
        plain.Level.Should().BeInRange(192, 225);
        plain.Note.Should().BeNull();

        ItemPlan promoted = Of(item with { Outlook = [Nothing, new() { Promotion = share }] }).First();
        double sales = 100 * (1 + share * (lift - 1));
        promoted.SalesForecast[1].ShouldBeNear(sales, 0.07);
        promoted.SalesForecast[2].Should().BeApproximately(plain.SalesForecast[2], 1e-9);
        promoted.Level.Should().BeInRange(0.93 * (100 + sales), 1.15 * (100 + sales));
    }

    [Fact]
    public void AnItemThatWasNeverPromoted_TakesTheLiftOfItsRange_OrSaysThatItHasNone()
    {
        ItemHistory item = Item("a", random.Draw(60, _ => 100)) with { Outlook = [new() { Promotion = 1 }] };
        ItemPlan among = Of([item, .. Enumerable.Range(0, 10).Select(i => Promoted($"{i}", 60, () => 3))]).First();
        among.SalesForecast[0].ShouldBeNear(300, 0.08);
        among.Note.Should().BeNull();
        Of(item).First().Note.Should().Contain("no lift");
    }

    [Fact]
    public void PromotionsThatVary_HaveAVarianceOfTheirOwn_AndKeepThePromiseWithLessStock()
    {
        ItemHistory[] items = [.. Enumerable.Range(0, 30).Select(i => Promoted($"{i}", 120, () => Gamma.Sample(random, 9, 9 / 4.0)))];
        StockPlan told = Of(items).Plan(Usual);
        StockPlan untold = Of([.. items.Select(item => item with { Promotions = [] })]).Plan(Usual);
        told.Backtest!.Score.FillRate.Should().BeInRange(0.93, 0.98);
        told.Backtest.Score.MeanStock.Should().BeLessThan(0.7 * untold.Backtest!.Score.MeanStock);

        // A lift of 4 ± 1.33 is a deviation of 133 units, against 14 in two ordinary periods.
        StockPlan coming = Of([.. items.Select(item => item with { Outlook = [new() { Promotion = 1 }] })]).Plan(Usual);
        coming.Items.Average(item => Math.Sqrt(2) * item.Model!.DemandDeviation!.Value).ShouldBeNear(135, 0.25);
        told.Items.Average(item => item.Level!.Value).Should().BeInRange(196, 220);
    }

    [Fact]
    public void AUsersForecast_ReplacesThePlansForThatPeriodAlone_AndLeavesTheBacktest()
    {
        ItemHistory item = Promoted("a", 40, () => 3);
        StockPlan own = Of(item).Plan(Usual);
        StockPlan plan = Of(item with { Outlook = [Nothing, new() { Forecast = 500, Promotion = 1 }] }).Plan(Usual);
        plan.Items[0].SalesForecast.Should().Equal(own.Items[0].SalesForecast.Select((sales, ahead) => ahead == 1 ? 500 : sales));
        plan.Items[0].Level.Should().BeInRange(600, 720);
        plan.Backtest.Should().Be(own.Backtest);
        Of(item with { Outlook = [new() { Forecast = 0 }, new() { Forecast = 0 }] }).First().Level.Should().BeNull();
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(0.0, 0.0)]
    [InlineData(50.0, 0.0)]
    public void AUsersForecast_LetsAnItemWithoutSalesBePlanned(double? early, double? late)
    {
        ItemHistory item = Item("a", [.. Repeat(early, 20), .. Repeat(late, 20)]) with
        {
            Outlook = [new() { Forecast = 80 }, new() { Forecast = 120 }],
            OnHand = 0,
        };
        ItemPlan plan = Of(item).First();
        (plan.Status, plan.ExpectedSales).Should().Be((ItemStatus.New, 200));
        plan.OrderNow.Should().BeInRange(220, 280);
        plan.Note.Should().Contain("your forecast");
    }

    // It sells 100, and a promotion comes in one period of six.
    private ItemHistory Promoted(string id, int periods, Func<double> lift)
    {
        double?[] promotions = [.. Enumerable.Range(0, periods).Select(_ => (double?)(random.Next(6) == 0 ? 1 : 0))];
        return Item(id, random.Draw(periods, period => promotions[period] > 0 ? 100 * lift() : 100)) with { Promotions = promotions };
    }
}
