using CircularInventory.Planning;
using MathNet.Numerics.Distributions;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

/// <summary>What a plan learns from its range. Each history is drawn from a known law, which gives the right answer.</summary>
public class RangeLearningTests
{
    private static readonly PlanSettings Unscored = Usual with { BacktestPeriods = 0 };

    private readonly Random random = new(31);

    [Fact]
    public void ASteadyRange_IsSmoothedSlowly()
    {
        // The mean of 60 counts of 20 is off by 0.46 on average, and the usual combination by about 1.
        StockPlan plan = Range(100, () => random.Draw(60, _ => 20)).Plan(Unscored);
        plan.Items.Average(item => Math.Abs(item.SalesForecast[0] - 20)).Should().BeLessThan(0.65);
    }

    [Fact]
    public void ADriftingRange_IsSmoothedFast()
    {
        // Nothing forecasts a random walk much better than its latest figure.
        ForecastError error = Range(100, Walk).Plan(Usual with { LeadTime = 0 }).Backtest!.SalesError!;
        error.Plan.Should().BeLessThan(1.2 * error.AsLastTime);

        double?[] Walk()
        {
            double rate = 1000;
            return random.Draw(60, _ => rate *= Math.Exp(Normal.Sample(random, 0, 0.1)));
        }
    }

    [Theory]
    [InlineData(5, 48, 0.2, 50, 14)]
    [InlineData(5, 48, 2, 3, 14)]
    [InlineData(1, 30, 0.1, 10, 5)]
    [InlineData(40, 36, 2, 20, 86)]
    public void ASteadyItem_IsNotOverstocked_AmongLumpyPeers(double rate, int periods, double orders, int size, int poissonLevel)
    {
        SalesHistory lumpy = Range(100, () => Orders(periods, orders, size));
        ItemHistory[] steady = [.. Enumerable.Range(0, 30).Select(i => Item($"steady {i}", random.Draw(periods, _ => rate)))];
        StockPlan plan = Of([.. steady, .. lumpy.Items]).Monthly().Plan(Unscored);
        double alone = Of(steady).Monthly().Plan(Unscored).Items.Average(item => item.Level!.Value);
        alone.Should().BeInRange(0.93 * poissonLevel, 1.15 * poissonLevel);
        plan.Items.Take(30).Average(item => item.Level!.Value).ShouldBeNear(alone, 0.15);
    }

    [Theory]
    [InlineData(100, 400)]
    [InlineData(10, 150)]
    [InlineData(1000, 60)]
    public void RowsThatNeverSold_GetNoStock_WhereThatIsDear(double rate, int dormant)
    {
        ItemHistory[] launched =
        [
            .. Enumerable.Range(0, 40).Select(i => Item($"{i}", random.Draw(48, month => month < 5 + i ? 0 : rate))),
        ];
        StockPlan plan = Of([.. launched, .. Range(dormant, () => Repeat(0, 48)).Items]).Monthly().Plan(Unscored);
        plan.Items.Skip(40).Should().OnlyContain(item => item.Status == ItemStatus.NeverSold && item.Policy == null);
    }

    [Fact]
    public void RowsThatNeverSold_AreStocked_WhereTheyAreAsLikelyToSellAsTheOthers()
    {
        StockPlan plan = Range(1000, () => Orders(36, perPeriod: 0.03, size: 3)).Plan(Usual);
        plan.Items.Where(item => item.Status == ItemStatus.NeverSold).Should().NotBeEmpty().And.OnlyContain(item => item.Level > 0);
        plan.Backtest!.Score.FillRate.Should().BeGreaterThan(0.93);
    }

    [Fact]
    public void ANewItem_TakesTheVarianceOfItsPeers()
    {
        ItemHistory newcomer = Item("new", [.. Repeat(null, 37), 20, 20, 20]);
        double amongSteady = Among(100, newcomer).First().Model!.DemandDeviation ?? Math.Sqrt(20);
        SalesHistory lumpy = Range(100, () => Orders(40, perPeriod: 2, size: 10));
        double amongLumpy = (lumpy with { Items = [newcomer, .. lumpy.Items] }).First().Model!.DemandDeviation!.Value;
        amongSteady.ShouldBeNear(Math.Sqrt(20), 0.3);
        amongLumpy.ShouldBeNear(Math.Sqrt(200), 0.3);
    }

    [Fact]
    public void ALumpyItem_KeepsMuchOfItsOwnVariance_AmongSteadyPeers() =>
        Among(100, Item("a", Orders(60, perPeriod: 2, size: 10))).First().Model!.DemandDeviation.Should().BeGreaterThan(8);

    [Fact]
    public void RareLumpyItems_KeepThePromise()
    {
        // An order in every tenth month, of a geometric size whose mean differs from item to item.
        SalesHistory history = Range(600, () =>
        {
            double size = random.LogBetween(2, 100);
            return [.. Enumerable.Range(0, 84).Select(_ => (double?)(random.NextDouble() < 0.1 ? Geometric.Sample(random, 1 / size) : 0))];
        });
        history.Plan(Usual with { LeadTime = 3 }).Backtest!.Score.FillRate.Should().BeInRange(0.92, 0.975);
    }

    [Fact]
    public void OneGiantOrder_DoesNotRaiseTheStockOfItsPeers()
    {
        SalesHistory history = Range(50, () => random.Draw(40, _ => 0.3));
        double stock = history.Plan(Unscored).MeanStock;
        ItemHistory giant = Item("giant", Repeat(0, 40).With(3, 1).With(9, 1).With(12, 1).With(17, 1).With(20, 1).With(38, 5000));
        StockPlan plan = (history with { Items = [giant, .. history.Items] }).Plan(Unscored);
        plan.Items.Skip(1).Sum(item => item.Policy?.MeanStock ?? 0).ShouldBeNear(stock, 0.1);
    }

    [Fact]
    public void OneGiantOrder_DoesNotHideHowLumpyItsPeersAre()
    {
        SalesHistory history = Range(50, () => Orders(40, perPeriod: 0.3, size: 10));
        double stock = history.Plan(Unscored).MeanStock;
        ItemHistory giant = Item("giant", [.. Enumerable.Range(0, 40).Select(period => (double?)(period % 8 == 1 ? 24 : 0))]);
        StockPlan plan = (history with { Items = [giant with { Sales = giant.Sales.ToArray().With(38, 1e6) }, .. history.Items] }).Plan(
            Unscored
        );
        plan.Items.Skip(1).Sum(item => item.Policy?.MeanStock ?? 0).ShouldBeNear(stock, 0.1);
    }

    [Fact]
    public void OneHighPeriod_LiftsTheForecastByLittle()
    {
        // Too low to be an outlier. Smoothed plainly with the usual weights, it would lift the forecast from 20 to 30.
        double?[] sales = random.Draw(12, _ => 20).With(11, 75);
        Of(Item("a", sales)).First().SalesForecast[0].Should().BeLessThan(26);
    }

    [Fact]
    public void ARangeThatHasBecomeLessSteady_IsCalibratedToItsNewErrors()
    {
        // From the fifth year on, sales vary by 15 % and not by 7.5 %. Most errors that an item remembers are still the small ones.
        SalesHistory history = Range(200, () => random.Draw(66, month => 500 * Noise(month < 48 ? 0.075 : 0.15))).Monthly();
        history.Plan(Unscored).Items.Average(item => item.Model!.DemandDeviation!.Value).ShouldBeNear(Math.Sqrt(500 + 75 * 75), 0.08);

        double Noise(double variation) => Gamma.Sample(random, 1 / (variation * variation), 1 / (variation * variation));
    }

    private static SalesHistory Range(int items, Func<double?[]> sales) =>
        Of([.. Enumerable.Range(0, items).Select(i => Item($"{i}", sales()))]);

    private double?[] Orders(int periods, double perPeriod, int size) =>
        [.. random.Draw(periods, _ => perPeriod).Select(orders => size * orders)];
}
