using CircularInventory.Planning;

namespace CircularInventory.Tests.Planning;

public class TransactionTests
{
    private static readonly DateOnly Monday = new(2024, 1, 1);

    [Fact]
    public void FromTransactions_SumsByItemAndPeriod_WithReturnsApart()
    {
        Sale[] sales = [On("b", 20, 5), On("a", 0, 2), On("a", 6, 3), On("a", 6, -1), On("a", 27, 4), On("b", 27, null)];
        SalesHistory history = SalesHistory.FromTransactions(sales, PeriodLength.Week);
        history.Items.Select(item => item.Id).Should().Equal("b", "a");
        history.Items[0].Sales.Should().Equal(null, null, 5, null);
        history.Items[1].Sales.Should().Equal(5, 0, 0, 4);
        history.Items[1].Returns.Should().Equal(1, 0, 0, 0);
        history.Periods[^1].Should().Be("2024-01-22");
        SalesHistory.FromTransactions(sales, PeriodLength.Day).Items[1].Sales.Should().HaveCount(28);
    }

    [Fact]
    public void FromTransactions_LeavesOutAPeriodThatIsNotComplete_AndSaysSo()
    {
        Sale[] daily = [.. Enumerable.Range(15, 85).Select(day => On("a", day, 1))];
        SalesHistory months = SalesHistory.FromTransactions(daily, PeriodLength.Month);
        months.Periods.Should().Equal("2024-02", "2024-03");
        months.Items[0].Sales.Should().Equal(29, 31);
        months.Notices.Should().HaveCount(2);
        SalesHistory.FromTransactions(daily, PeriodLength.Week).Items[0].Sales.Should().HaveCount(12).And.OnlyContain(sold => sold == 7);
    }

    [Fact]
    public void FromTransactions_KeepsEveryPeriod_OfLinesThatAreSumsAlready()
    {
        SalesHistory.FromTransactions(Enumerable.Range(0, 5).Select(i => new Sale("a", Monday.AddMonths(i), i)), PeriodLength.Month)
            .Items[0].Sales.Should().Equal(0, 1, 2, 3, 4);
        SalesHistory.FromTransactions(Enumerable.Range(0, 5).Select(i => On("a", 7 * i, i)), PeriodLength.Week)
            .Items[0].Sales.Should().Equal(0, 1, 2, 3, 4);
    }

    [Fact]
    public void FromTransactions_PointsToAStrayDate_AndRefusesWrongLines()
    {
        Sale[] stray = [.. Enumerable.Range(0, 60).Select(day => On("a", day, 1)), new("a", new(2204, 1, 31), 1)];
        SalesHistory.FromTransactions(stray, PeriodLength.Month).Notices.Should().Contain(notice => notice.Contains("2204-01-31"));
        WrongInputs(() => SalesHistory.FromTransactions(stray, PeriodLength.Day)).Should().Equal("sales");
        WrongInputs(() => SalesHistory.FromTransactions([], PeriodLength.Day)).Should().Equal("sales");
        WrongInputs(() => SalesHistory.FromTransactions([On("a", 0, double.NaN)], PeriodLength.Day)).Should().Equal("sales[0].Quantity");
    }

    [Theory]
    [InlineData(PeriodLength.Week, 26, "2024-01-08")]
    [InlineData(PeriodLength.Month, 6, "2024-02-01")]
    [InlineData(PeriodLength.Quarter, 2, "2024-04-01")]
    public void FromTransactions_GivesTheFirstDayOfEachPeriod(PeriodLength length, int count, string second)
    {
        SalesHistory history = SalesHistory.FromTransactions(Enumerable.Range(0, 182).Select(day => On("a", day, 1)), length);
        history.Dates.Should().HaveCount(count).And.StartWith(Monday);
        $"{history.Dates[1]:O}".Should().Be(second);
        history.Items[0].Sales[0].Should().Be(history.Dates[1].DayNumber - Monday.DayNumber);
    }

    private static Sale On(string id, int day, double? quantity) => new(id, Monday.AddDays(day), quantity);
}
