using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class StockDoubtTests : HistoryFileTest
{
    private const string Sales = "Item,2021-01,2021-02|a,1,2|b,4,7";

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
