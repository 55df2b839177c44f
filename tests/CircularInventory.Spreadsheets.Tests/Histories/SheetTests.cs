using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class SheetTests : HistoryFileTest
{
    private const string Sales = "Item,2021-01,2021-02|a,1,2|b,4,7";

    [Theory]
    [InlineData("2022:Item,Jan|a,2|b,7", "2021:Item,Dec|a,1|b,4")]
    [InlineData("Dec 2021:SKU,Units|a,1|b,4", "Jan 2022:SKU,Units|a,2|b,7")]
    [InlineData("Old:Date,Item,Qty|2021-12-01,a,1|2021-12-01,b,4", "New:Item,Date,Qty|a,2022-01-01,2|b,2022-01-01,7")]
    [InlineData("Axles:Item,Dec,Jan|a,1,2", "Hubs:Item,Dec,Jan|b,4,7")]
    public void SheetsThatGoOnFromEachOther_AreJoined(string first, string second)
    {
        SalesHistory history = Workbook([first, second]);
        Figures(history).Should().Be("a 1 2|b 4 7");
        Codes(history).Should().Contain(NoticeCode.SheetsJoined);
    }

    [Theory]
    [InlineData("Summary:Item,2021-01,2021-02|a,9,9|b,9,9")]
    [InlineData("First:Item,2021-01,2021-02|Wheels,5,9")]
    [InlineData("Budget:Item,2021-03,2021-04|a,9,9|b,9,9")]
    public void ASummaryOrABudget_GivesWayToTheSales(string first)
    {
        SalesHistory history = Workbook([first, $"Data:{Sales}"]);
        Figures(history).Should().Be("a 1 2|b 4 7");
        history.Reading[0].Should().StartWith("Sheet 'Data'");
    }

    [Fact]
    public void ASheetWithTheSameItemsAndPeriods_IsADoubt_AndCanBeChosenOrAdded()
    {
        string[] sheets = [$"North:{Sales}", "South:Item,2021-01,2021-02|a,8,9|b,1,1"];
        Assert.Throws<SpreadsheetException>(() => Workbook(sheets)).Doubts.Single().Code.Should().Be(NoticeCode.SheetsOverlap);
        Figures(Workbook(sheets, new() { File = new() { Sheet = "all" } })).Should().Be("a 9 11|b 5 8");
        Figures(Workbook(sheets, new() { File = new() { Sheet = "south" } })).Should().Be("a 8 9|b 1 1");
    }

    [Theory]
    [InlineData("Item,2021-02,2021-01|A,3,1", "1 3")]
    [InlineData("Item,2021-02|a,3", "? 3")]
    [InlineData("Order date,Return date,SKU,Qty,Qty returned|2020-01-05,2021-02-27,a,9,2|2020-01-05,2021-02-03,a,9,-1", "0 3")]
    public void Returns_ComeFromASheetOrAFile_InAnyLayout(string lines, string returns)
    {
        string expected = $"a 1 2 - {returns}|b 4 7";
        Figures(Workbook([$"Retouren:{lines}", $"Data:{Sales}"])).Should().Be(expected);
        Figures(Workbook([$"Back:{lines}", $"Data:{Sales}"], new() { ReturnsSheet = "Back" })).Should().Be(expected);
        Figures(History(Sales, new() { ReturnsFile = Second(lines) })).Should().Be(expected);
    }

    [Fact]
    public void ReturnsThatMatchNoItemOrPeriod_AreNamed()
    {
        SalesHistory history = History(Sales, new() { ReturnsFile = Second("Item,2021-02,2021-03|old,3,5") });
        Figures(history).Should().Be("a 1 2|b 4 7|old 0 0 - ? 3");
        Codes(history).Should().Equal(NoticeCode.ReturnsWithoutSales, NoticeCode.ReturnsOutside);
        history.Notices[1].Should().StartWith("5 units");
        const string Quarters = "Item,2021-Q1,2021-Q2|a,1,1";
        Refused(Sales, new() { ReturnsFile = Second(Quarters) }).Message.Should().Match("'second.csv'*by quarter*by month*");
        string[] sheets = [$"Data:{Sales}", $"Returns:{Quarters}"];
        Assert.Throws<SpreadsheetException>(() => Workbook(sheets)).Doubts.Single().Code.Should().Be(NoticeCode.SheetLeftOut);
        Figures(Workbook(sheets, new() { ReturnsSheet = "none" })).Should().Be("a 1 2|b 4 7");
        Codes(Workbook([$"Data:{Sales}", "Returns:Ask the service desk"])).Should().Equal(NoticeCode.SheetLeftOut);
    }

    [Fact]
    public void ReturnsBesideTheSales_AreRead_AsRowsOrColumns()
    {
        Figures(History("Item,Type,Jan,Feb|a,Sold,5,6|a,Returned,1,0")).Should().Be("a 5 6 - 1 0");
        Figures(History("Item,Sales Jan,Returns Jan,Sales Feb,Returns Feb|a,5,1,6,0")).Should().Be("a 5 6 - 1 0");
    }

    [Fact]
    public void Stock_IsJoinedByItem_AndWhatDoesNotMatchIsListed()
    {
        const string Stock = "Stock today|No,Name,Bin,Quantity,Qty on order,Lead time (months)|1,A,x,5,2,3|1,A,y,6,,3|2,gone,x,1,0,1";
        foreach (
            SalesHistory history in (SalesHistory[])
                [Workbook([$"Inventory:{Stock}", $"Data:{Sales}"]), History(Sales, new() { StockFile = Second(Stock) })]
        )
        {
            history.Items.Select(item => (item.OnHand, item.OnOrder, item.LeadTime)).Should().Equal((11, 2, 3), (null, null, null));
            history.Notices.Should().ContainMatch("*no sales*1 item: 'gone'.");
        }

        Refused(Sales, new() { StockFile = Second("Item,Price|a,2") }).Message.Should().Match("'second.csv'*'On hand'*");
    }

    [Fact]
    public void Stock_IsJoinedBySite_WhereSitesAreApart()
    {
        var options = new HistoryOptions { SiteColumn = "Store", StockFile = Second("Item,Warehouse,On hand|a,S,5|a,N,6") };
        History("Store,Item,Jan,Feb|N,a,1,2|S,a,3,4", options).Items.Select(item => item.OnHand).Should().Equal(6, 5);
    }

    [Theory]
    [InlineData("Item,On hand,On order,Jan,Feb|a,5,soon,1,2|b,1,1,1,2|c,1,1,1,3|d,1,1,1,4", "'soon' is not a clear number")]
    [InlineData("Month,Item,Qty,Stock|2021-01,a,1,9|2021-02,a,1,7|2021-02,a,1,6", "other stock than an earlier line")]
    public void StockThatIsUnclear_IsNotTaken_AndCostsNoItemItsPlan(string lines, string notice)
    {
        SalesHistory history = History(lines);
        history.Items[0].Should().Be(new ItemHistory { Id = "a", Sales = [1, 2] });
        history.Notices.Single().Should().Contain(notice);
    }

    [Fact]
    public void TwentyThousandPeriods_AreRead_AndNoMore()
    {
        string Table(int periods) =>
            $"Item,{string.Join(',', Enumerable.Range(1, periods))}|a,{string.Join(',', Enumerable.Repeat(7, periods))}";
        History(Table(20_000)).Items.Single().Sales.Should().HaveCount(20_000);
        Refused(Table(20_001)).Message.Should().Contain("20,000 periods");
    }

    [Fact]
    public void TooManyItems_AreRefused_BeforeTheyAreKept()
    {
        File.WriteAllLines(PathOf("many.csv"), Enumerable.Repeat("a,1", 2_000_001).Prepend("Item,2021-01"));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadHistory(PathOf("many.csv"))).Message.Should().Contain("2,000,000 items");

        // Reading a row takes about 300 bytes, and keeping it as an item as many again.
        ((GC.GetAllocatedBytesForCurrentThread() - before) / 2_000_000).Should().BeLessThan(450);
    }

    [Fact]
    public void AProtectedXls_IsRead_UnlessItNeedsAPassword()
    {
        byte[] book = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Stored", "protected.xls"));
        SalesHistory history = Spreadsheet.ReadHistory(Save(book));
        (Figures(history), history.Dates[0]).Should().Be(("Axle 4 7 5|Hub 2 0 9", new(2024, 1, 1)));

        // With another salt after the start of its FilePass record, the built-in password no longer fits.
        book[book.AsSpan().IndexOf((ReadOnlySpan<byte>)[0x2F, 0, 0x36, 0, 1, 0, 1, 0, 1, 0]) + 10] ^= 1;
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadHistory(Save(book))).Message.Should().Contain("password");
    }
}
