using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class DoubtTests : HistoryFileTest
{
    private const string Sales = "Item,2021-01,2021-02|a,1,2|b,4,7";

    [Theory]
    [InlineData("Sales Order", "Quotation Sent", "a 1200 1", "*'Quotation Sent' in 'Status' (1 line) are left out*")]
    [InlineData("wc-completed", "wc-checkout-draft", "a 1200 1", "*'wc-checkout-draft' in 'Status' (1 line) are left out*")]
    [InlineData("wc-completed", "wc-refunded", "a 1200 10", "*'wc-completed'*'wc-refunded' in 'Status' (1 line) count as sales*Only*")]
    [InlineData("Invoice", "Shipment", "a 1200 10", "*'Invoice'*'Shipment' in 'Status' (1 line) count as sales*")]
    public void AStatus_IsHeeded_HoweverLateItFirstComes(string usual, string late, string figures, string notice)
    {
        string top = string.Concat(Enumerable.Repeat($"|2021-01,a,1,{usual}", 1200));
        SalesHistory history = History($"Month,Item,Qty,Status{top}|2021-02,a,1,{usual}|2021-02,a,9,{late}");
        Figures(history).Should().Be(figures);
        history.Notices.Should().ContainMatch(notice);
    }

    [Fact]
    public void SeveralStatuses_AreNamed_EvenBesideATypeThatSaysSale() =>
        History("Month,Item,Qty,Type,Status|2021-01,a,1,Invoice,Open|2021-02,a,2,Invoice,Held")
            .Notices.Single()
            .Should()
            .StartWith("Lines with 'Open' in 'Status' (1 line), 'Held' in 'Status' (1 line) count as sales.");

    [Theory]
    [InlineData("Invoice,Line", "7,1", "7,2", "*same 'Invoice'*2 lines, from row 5 on*")]
    [InlineData("Customer,Till", "7,1", "7,2", null)]
    [InlineData("Invoice,Line", ",1", ",2", null)]
    public void CopiesOfALine_AreCounted_IfItHasADocumentNumber(string headings, string one, string other, string? notice)
    {
        string twice = $"|2021-02,a,2,{one}|2021-02,a,2,{other}";
        SalesHistory history = History($"Month,Item,Qty,{headings}|2021-01,a,1,6,1{twice}{twice}");
        Figures(history).Should().Be("a 1 8");
        ShouldSay(history, notice);
    }

    [Theory]
    [InlineData("Qty,Unit of Measure", "PCS", "BOX", "Units are mixed*'Unit of Measure'*'PCS', 'BOX'*1 item: 'a'.*")]
    [InlineData("Qty,UoM", "PCS", "pcs", null)]
    [InlineData("Quantity (Base),UoM", "PCS", "BOX", null)]
    [InlineData("Qty,Variant title", "M", "L", "*'Variant title'*'M', 'L'*summed for 1 item: 'a'.*SiteColumn*")]
    [InlineData("Qty,Size", "38", "40", "*'Size'*summed*")]
    [InlineData("Qty,Size", "M", "M", null)]
    public void UnitsOrVariants_ThatDifferWithinAnItem_AreNoticed(string headings, string one, string other, string? notice) =>
        ShouldSay(History($"Month,Item,{headings}|2021-01,a,1,{one}|2021-02,a,2,{other}|2021-01,b,4,{other}"), notice);

    [Fact]
    public void Variants_CanBePlannedApart_AndLinesThatAreLeftOutMixNoUnits()
    {
        const string Lines = "Month,Item,Qty,Size,Unit,Type|2021-01,a,1,M,EA,Sale|2021-02,a,2,L,EA,Sale|2021-02,a,9,L,BOX,Purchase";
        SalesHistory history = History(Lines, new() { SiteColumn = "Size" });
        history.Items.Select(item => item.Id).Should().Equal("a @ M", "a @ L");
        ShouldSay(history, "*'Purchase'*left out*");
    }

    [Theory]
    [InlineData("On hand,Reserved", "9,2", "9,0", "Stock: By 'Reserved', some stock is reserved*1 item: 'a'. All of 'On hand' counts*")]
    [InlineData("On hand,Available", "9,7", "9,9", "*'Available'*reserved*1 item: 'a'.*")]
    [InlineData("On hand,Condition", "9,Defective", "9,Not damaged", "*'Condition'*defective*1 item: 'a'.*")]
    [InlineData("On hand,Status", "0,Discontinued", "9,Active", "*'Status'*discontinued for 1 item: 'a'.*")]
    [InlineData("On hand,Discontinued", "9,yes", "9,no", "*'Discontinued'*discontinued for 1 item: 'a'.*")]
    [InlineData("On hand,Active", "9,FALSE", "9,TRUE", "*'Active'*discontinued for 1 item: 'a'.*")]
    [InlineData("Available,Reserved", "9,2", "9,0", null)]
    public void UnreadColumnsOfStock_AreListed_AndNoticedWhereTheyRestrictIt(string headings, string a, string b, string? notice)
    {
        SalesHistory history = History(Sales, new() { StockFile = Second($"Item,{headings}|a,{a}|b,{b}") });
        history.Reading.Should().Contain($"Stock: These columns were not read: '{headings.Split(',')[1]}'.");
        ShouldSay(history, notice);
    }

    private static void ShouldSay(SalesHistory history, string? notice)
    {
        if (notice is null)
            history.Notices.Should().BeEmpty();
        else
            history.Notices.Should().ContainSingle().Which.Should().Match(notice);
    }
}
