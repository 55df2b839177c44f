using CircularInventory.Planning;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

/// <summary>
/// Histories as they are. Two months of Poisson sales of 20 need a level of 46 for 95 %, and a little more for an estimate.
/// </summary>
public class IrregularityTests
{
    private readonly Random random = new(21);

    private double?[] Steady => random.Draw(36, _ => 20);

    [Theory]
    [InlineData(0, "2020-01", 0)]
    [InlineData(3, "2020-04", 0)]
    [InlineData(17, "2021-06", 0)]
    [InlineData(17, "2021-06", 100)]
    [InlineData(35, "2022-12", 0)]
    public void OneOutlier_DoesNotSetTheLevel_AndIsNamed(int month, string name, int others)
    {
        ItemPlan item = Among(others, Item("a", Steady.With(month, 2000))).Monthly().First();
        item.Level.Should().BeInRange(41, 58);
        item.Note.Should().Contain(name).And.Contain("one-off");
    }

    [Fact]
    public void AnOutlier_DoesNotSetTheLevelOfASlowMover()
    {
        ItemPlan item = Of(Item("a", random.Draw(36, _ => 1).With(25, 300))).Monthly().First();
        item.Level.Should().BeLessThan(10);
        item.Note.Should().Contain("2022-02");
    }

    [Fact]
    public void PeaksThatComeAgain_AreNoOutliers()
    {
        ItemPlan item = Of(Item("a", Steady.With(24, 150).With(31, 150))).Monthly().First();
        item.Note.Should().BeNull();
        item.Level.Should().BeGreaterThan(65);
    }

    [Theory]
    [InlineData(20, 0)]
    [InlineData(20, 1)]
    [InlineData(0.4, 0)]
    [InlineData(0.4, 1)]
    public void ASaleAndItsCancellation_NetOut(double rate, int lag)
    {
        double?[] sales = random.Draw(36, _ => rate);
        ItemPlan plain = Of(Item("a", sales)).Monthly().First();
        ItemHistory cancelled = Item("a", sales.With(30, sales[30] + 60)) with { Returns = Repeat(0, 36).With(30 + lag, 60) };
        ItemPlan item = Of(cancelled).Monthly().First();
        item.Level!.Value.ShouldBeNear(plain.Level!.Value, 0, 2);
        item.ExpectedSales!.Value.ShouldBeNear(plain.ExpectedSales!.Value, 0.05, 0.25);
        item.ExpectedReturns.Should().Be(0);
        item.Note.Should().Contain("2022-07").And.Contain("cancelled");
    }

    [Fact]
    public void ASaleThatIsCancelledAtOnce_IsNoDemandInABacktest()
    {
        ItemHistory item = Item("a", Repeat(20, 36).With(30, 220)) with { Returns = Repeat(0, 36).With(30, 200) };
        Of(item).Plan(Usual).Backtest!.Score.Demand.Should().Be(18 * 20);
    }

    [Theory]
    [InlineData(20, 100, 0)]
    [InlineData(20, 100, 200)]
    [InlineData(20, 45, 200)]
    [InlineData(100, 20, 0)]
    [InlineData(100, 20, 200)]
    [InlineData(1, 20, 200)]
    public void ALastingShift_IsFollowed_AloneOrInARange(double before, double after, int others)
    {
        ItemPlan item = Among(others, Item("a", random.Draw(36, month => month < 28 ? before : after))).Monthly().First();
        item.ExpectedSales!.Value.ShouldBeNear(2 * after, 0.15);
        item.Level.Should().BeInRange(1.8 * after, 2 * after + 3 * Math.Sqrt(2 * after));
        (item.Model!.DemandDeviation ?? 0).Should().BeLessThan(2 * Math.Sqrt(after), "the shift itself is no error to insure against");
        item.Note.Should().Contain("new rate in 2022-0").And.NotContain("one-off");
    }

    [Theory]
    [InlineData(33, 3, "2022-10")]
    [InlineData(14, 2, "2021-03")]
    public void ZerosInASteadySeller_AreNamed_AndDoNotLowerItsLevel(int start, int length, string name)
    {
        double?[] sales = random.Draw(36, month => month >= start && month < start + length ? 0 : 20);
        ItemPlan item = Of(Item("a", sales)).Monthly().First();
        ItemPlan unknown = Of(Item("a", [.. sales.Select(sold => sold > 0 ? sold : null)])).Monthly().First();
        item.Note.Should().Contain($"{length} months from {name}").And.Contain("empty shelf");
        item.Note.Contains("discontinued", StringComparison.Ordinal).Should().Be(start + length == 36);
        item.Level!.Value.ShouldBeNear(unknown.Level!.Value, 0, 1);
    }

    [Theory]
    [InlineData(100, 0, 3, 202)]
    [InlineData(100, 0, 4, 202)]
    [InlineData(100, 0, 8, 202)]
    [InlineData(100, 30, 2, 202)]
    [InlineData(100, 30, 3, 202)]
    [InlineData(100, 50, 6, 202)]
    [InlineData(100, 300, 2, 202)]
    [InlineData(100, 300, 3, 202)]
    [InlineData(100, 800, 5, 202)]
    [InlineData(20, 0, 5, 46)]
    [InlineData(20, 70, 4, 46)]
    [InlineData(2000, 1200, 4, 3904)]
    public void ATemporaryChangeThatIsOver_IsNotTheNewRate(double rate, double during, int months, double poissonLevel)
    {
        double Mean(int month) => month >= 35 - months && month < 35 ? during : rate;
        ItemHistory[] changed = [.. Enumerable.Range(0, 10).Select(i => Item($"{i}", random.Draw(36, Mean)))];
        ItemPlan[] items = [.. Among(90, changed).Monthly().Plan(Usual with { BacktestPeriods = 0 }).Items.Take(10)];

        // By chance, one item's last month may lie between the two rates and so settle nothing.
        items.Select(item => item.Level!.Value).Order().SkipLast(1).Average().Should().BeInRange(0.93 * poissonLevel, 1.2 * poissonLevel);
        items.Count(item => item.Note?.Contains(during > 0 ? "back to normal in 2022-12" : "empty shelf", StringComparison.Ordinal) == true)
            .Should()
            .BeGreaterThan(7);
    }

    [Fact]
    public void ZerosThatGoOn_AreFollowed_AndStillNamed()
    {
        ItemPlan item = Of(Item("a", random.Draw(36, month => month < 31 ? 20 : 0))).Monthly().First();
        item.ExpectedSales.Should().BeLessThan(1);
        item.Note.Should().Contain("5 months from 2022-08").And.Contain("end of its sales").And.NotContain("new rate");
    }

    [Fact]
    public void OrdinarySales_SeldomGetANote() =>
        Generated(22, 300, 48)
            .Monthly()
            .Plan(Usual with { BacktestPeriods = 0 })
            .Items.Count(item => item.Note is not null)
            .Should()
            .BeLessThan(9);

    [Fact]
    public void Fractions_GetAdvice()
    {
        Of(Item("a", Repeat(0.2, 12))).First().Note.Should().Contain("smaller unit");
        Of(Item("a", Repeat(25_000.5, 12))).First().Note.Should().BeNull();
    }
}
