using System.Text.Json;
using CircularInventory.Planning;

namespace CircularInventory.Tests.Planning;

public class CalendarTests
{
    [Theory]
    [InlineData("2024-02-01", "2024-02-29", "2024-02")]
    [InlineData("2024-04-01", "2024-06-30", "2024-Q2")]
    [InlineData("2024-01-01", "2024-12-31", "2024")]
    [InlineData("2024-02-01", "2024-04-30", "2024-02-01")]
    [InlineData("2024-03-04", "2024-03-10", "2024-03-04")]
    public void Period_PrintsInOneWay(string first, string last, string name) =>
        new Period(Day(first), Day(last)).ToString().Should().Be(name);

    [Theory]
    [InlineData("2024-11-01 2024-12-01", "month", "2025-01 2025-02 2025-03")]
    [InlineData("2024-04-01 2024-07-01", "quarter", "2024-Q4 2025-Q1 2025-Q2")]
    [InlineData("2024-12-16 2024-12-23", "week", "2024-12-30 2025-01-06 2025-01-13")]
    [InlineData("2024-03-01 2024-03-04 2024-03-05 2024-03-06 2024-03-07", "working day", "2024-03-08 2024-03-11 2024-03-12")]
    public void Calendar_GoesOnAfterTheHistory_AndFindsEachDay(string days, string noun, string coming)
    {
        DateOnly[] dates = [.. days.Split(' ').Select(Day)];
        var calendar = new PeriodCalendar(dates.Length, dates);
        calendar.Noun.Should().Be(noun);
        Enumerable.Range(calendar.Count, 3).Select(calendar.NameOf).Should().Equal(coming.Split(' '));
        calendar.IndexOf(dates[0].AddDays(-1)).Should().Be(-1);
        for (int index = 0; index < 400; index++)
            (calendar.IndexOf(calendar[index].FirstDay), calendar.IndexOf(calendar[index].LastDay)).Should().Be((index, index));
    }

    [Fact]
    public void Notices_KeepTheirCodesInJson_AndPlainSentencesAreRead()
    {
        Sale[] daily = [.. Enumerable.Range(0, 70).Select(day => new Sale("a", Day("2024-01-01").AddDays(day), 1))];
        var history = SalesHistory.FromTransactions(daily, PeriodLength.Month);
        history.CodedNotices.Single().Code.Should().Be(NoticeCode.PartialPeriod);
        JsonSerializer.Deserialize<SalesHistory>(JsonSerializer.Serialize(history)).Should().Be(history);
        JsonSerializer.Deserialize<SalesHistory>("""{"Items":[],"Notices":["Mind."]}""")!
            .CodedNotices.Should().Equal(new Notice(NoticeCode.Other, "Mind."));
    }

    private static DateOnly Day(string text) => DateOnly.ParseExact(text, "O", System.Globalization.CultureInfo.InvariantCulture);
}
