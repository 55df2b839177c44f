using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>The invented files of the Corpus folder all hold the same six months, each as another system would write them.</summary>
public class CorpusTests : HistoryFileTest
{
    [Theory]
    [InlineData("web-shop.csv", true, false)]
    [InlineData("invoices-german.csv", false, true)]
    [InlineData("stock-ledger.csv", true, false)]
    [InlineData("movement-codes.csv", false, true)]
    [InlineData("negative-returns.csv", false, true)]
    [InlineData("returns-column.csv", false, true)]
    [InlineData("two-stores.csv", false, false)]
    [InlineData("printed-report.csv", false, false)]
    [InlineData("order-on-first-line.csv", false, false)]
    [InlineData("mistyped-year.csv", true, false)]
    [InlineData("plain-table.csv", false, false)]
    [InlineData("newest-first.csv", false, false)]
    [InlineData("years-over-months.csv", false, false)]
    [InlineData("nested-pivot.csv", false, false)]
    [InlineData("value-beside-units.csv", false, false)]
    [InlineData("key-figures.csv", false, true)]
    [InlineData("a-block-a-year.csv", false, false)]
    [InlineData("revenue-then-units.csv", false, false)]
    [InlineData("a-column-an-item.csv", false, false)]
    [InlineData("markdown.csv", false, false)]
    public void EveryFile_GivesTheSameHistory(string name, bool needsPeriod, bool hasReturns)
    {
        SalesHistory history = Spreadsheet.ReadHistory(
            Path.Combine(AppContext.BaseDirectory, "Corpus", name),
            new() { Period = needsPeriod ? PeriodLength.Month : null }
        );
        string returns = hasReturns ? " - 0 2 0 5 0 1" : "";
        Figures(history).Should().Be($"Kettle 23 31 48 19 22 27{returns}|Whisk 6 9 14 5 8 7|Sieve 2 4 3 1 6 2");
        history.Dates.Should().Equal(Enumerable.Range(0, 6).Select(new DateOnly(2022, 10, 1).AddMonths));
    }
}
