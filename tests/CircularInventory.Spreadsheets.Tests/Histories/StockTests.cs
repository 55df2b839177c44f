using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>The sales end with February 2021, so today is 1 March 2021 whatever the clock says.</summary>
public class StockTests : HistoryFileTest
{
    private const string Sales = "Item,2021-01,2021-02|a,1,2|b,4,7";

    [Theory]
    [InlineData("Item,On hand,Reserved|a,90,20", 70, 0)]
    [InlineData("Item,Qty on hand,Allocated qty,Defective,Reserved value|a,90,20,5,400", 65, 0)]
    [InlineData("Item,On hand,Available|a,90,70", 70, 0)]
    [InlineData("Item,On hand,Committed,Available|a,90,20,70", 70, 0)]
    [InlineData("Item,Available,Reserved|a,70,20", 70, 0)]
    [InlineData("Item,On hand,Available,Backorders|a,0,-5,5", -5, 0)]
    [InlineData("Material,Unrestricted,Blocked,Reserved|a,90,500,20", 70, 0)]
    [InlineData("Product,Quantity On Hand,Reserved Quantity,Incoming,Outgoing,Forecasted Quantity|a,90,15,8,20,78", 70, 8)]
    [InlineData("Item,Warehouse,Actual Qty,Ordered Qty,Reserved Qty,Projected Qty|a,N,50,8,20,38|a,S,40,8,0,48", 70, 16)]
    [InlineData("No.,Inventory,Qty. on Purch. Order,Qty. on Sales Order,Blocked|a,90,8,20,No", 70, 8)]
    [InlineData("ProductName,UnitsInStock,UnitsOnOrder,ReorderLevel|a,70,8,25", 70, 8)]
    [InlineData("Artikel;Bestand;Reserviert;Gesperrt;Bestellt|a;90,5;15,5;5;8", 70, 8)]
    [InlineData("Item,Status,Quantity|a,Unrestricted,70|a,Quality inspection,20|a,Not available,5|a,In transit,8", 70, 8)]
    [InlineData("Item,Condition,Quantity|a,New,35|a,Not damaged,35|a,Defective,9", 70, 0)]
    [InlineData("Item,Location,On hand|a,Reserve,35|a,Front,35|a,Quarantine,9|a,Total,79", 70, 0)]
    [InlineData("Item,Lot,Best before,On hand|a,1,2021-02-28,9|a,2,2021-03-01,35|a,3,03/2021,30|a,4,,5", 70, 0)]
    [InlineData("Item,Lot,On hand|a,L1,35|,L2,35|,,70", 70, 0)]
    [InlineData("Item,Lot,On hand,On order|a,L1,30,8|a,L2,40,8", 70, 8)]
    [InlineData("Item,On hand|a,30|a,40", 70, 0)]
    [InlineData("Item,On hand,Reserved,PO,On order|a,90,20,P1,4|a,90,20,P2,4", 70, 8)]
    [InlineData("Item,On hand,On order,ETA|a,70,4,2021-03-15|a,,4,2021-04-15", 70, 8)]
    [InlineData("Item,Bin,On hand,PO,On order|a,x,30,P1,3|a,x,30,P2,5|a,y,40,P1,3|a,y,40,P2,5", 70, 8)]
    [InlineData("Date,Item,On hand,On order|31/01/2021,a,9,50|28/02/2021,a,70,8|31/12/2020,a,5,0", 70, 8)]
    [InlineData("Month,Item,Store,Stock|2021-01,a,N,9|2021-01,a,S,9|2021-02,a,N,30|2021-02,a,S,40", 70, 0)]
    [InlineData("Date,Item,Batch,On hand|2021-01-31,a,1,9|2021-01-31,a,2,90|2021-02-28,a,2,70", 70, 0)]
    [InlineData("Date,Item,Batch,On hand|2021-01-31,a,1,30|2021-02-28,a,2,40", 70, 0)]
    [InlineData("Date,Item,Store,On hand|2021-01-31,a,N,9|2021-02-28,a,N,30|2021-01-31,a,S,40", 70, 0)]
    [InlineData("Date,Item,Status,On hand|2021-01-31,a,Active,9|2021-02-28,a,Discontinued,70", 70, 0)]
    [InlineData("Item,Last updated,On hand|a,2021-01-31,9|a,2021-02-28,70", 70, 0)]
    [InlineData("Item,Received on,On hand|a,2021-01-31,30|a,2021-02-28,40", 70, 0)]
    [InlineData("Item,Year,Month,On hand|a,2020,12,9|a,2021,2,70", 70, 0)]
    [InlineData("Item,Quality,On hand|a,Good,70|a,Damaged,9", 70, 0)]
    [InlineData("Item,On hand,Purchase order,Open qty|a,70,P1,4|a,70,P2,4", 70, 8)]
    [InlineData("Item,On hand,PO number,PO qty|a,70,P1,3|a,70,P2,5", 70, 8)]
    public void AStockTable_GivesWhatIsFree_AndWhatIsOnOrder(string stock, double free, double onOrder)
    {
        ItemHistory item = WithStock(stock).Items[0];
        (item.Error, item.OnHand - (item.Reserved ?? 0) - (item.Backorders ?? 0), item.OnOrder ?? 0).Should().Be((null, free, onOrder));
    }

    [Theory]
    [InlineData("Item,On hand|a,30|a,30", 60, 30)]
    [InlineData("Item,On hand,PO,On order|a,30,P1,4|a,40,P2,4", 70, 40)]
    [InlineData("Date,Item,Magazzino,On hand|2021-01-31,a,Roma,30|2021-02-28,a,Bari,40", 70, 40)]
    [InlineData("Date,Item,Quantity|2021-01-31,a,90|2021-02-10,a,-30|2021-02-28,a,10", 70, 10)]
    public void RowsThatMayOrMayNotAddUp_AreRefused_UntilAnOptionSays(string stock, double added, double last)
    {
        Refused(Sales, new() { StockFile = Second(stock) }).Message.Should().ContainAll("StockRowsAddUp = true", "StockRowsAddUp = false");
        WithStock(stock, new() { StockRowsAddUp = true }).Items[0].OnHand.Should().Be(added);
        WithStock(stock, new() { StockRowsAddUp = false }).Items[0].OnHand.Should().Be(last);
    }

    [Theory]
    [InlineData("Item,Status,Quantity|a,Free,70|a,Q7,20", "Row 3, column 'Status'*'Q7'")]
    [InlineData("Item,Shop qty,Web qty|a,1,2", "OnHandColumn = \"Web qty\"")]
    [InlineData("Item,Giacenza,Reorder qty|a,1,2", "OnHandColumn = \"Giacenza\"")]
    [InlineData("Item,On hand|x,1", "No row names an item")]
    [InlineData("Item,On hand,Expiry|a,1,03/04/2021", "DateOrder")]
    public void AnUnclearStockTable_IsRefused(string stock, string says) =>
        Refused(Sales, new() { StockFile = Second(stock) }).Message.Should().Match($"*{says}*");

    [Theory]
    [InlineData("Item,On hand,Reserved|a,9,-1|b,9,0", "column 'Reserved': '-1' is negative")]
    [InlineData("Item,On hand,Expiry date|a,9,2021-02-30|b,9,2022-01-01", "'2021-02-30' is not a date")]
    [InlineData("Item,On hand,Discontinued|a,9,perhaps|b,9,no", "neither yes nor no")]
    [InlineData("Date,Item,Stock|2021-01-31,a,9|2021-01-31,b,9|2021-02-28,b,8|2021-02-28,c,8", "the latest snapshot lacks its item")]
    public void AWrongCellOfStock_CostsOnlyItsItemItsPlan(string stock, string says)
    {
        SalesHistory history = WithStock(stock);
        history.Items[0].Error.Should().Contain(says);
        history.Items[1].Error.Should().BeNull();
    }

    [Theory]
    [InlineData("Discontinued", "yes", "no")]
    [InlineData("Discontinued", "1", "0")]
    [InlineData("End of life", "x", "")]
    [InlineData("Discontinued on", "2021-02-15", "2021-09-15")]
    [InlineData("Active", "FALSE", "TRUE")]
    [InlineData("Item status", "Obsolete", "Active")]
    public void AnEndingItem_IsMarked_InAStockTableOrAmongTheSales(string heading, string a, string b)
    {
        SalesHistory[] histories =
        [
            WithStock($"Item,On hand,{heading}|a,0,{a}|b,0,{b}"),
            History($"Item,{heading},2021-01,2021-02|a,{a},1,2|b,{b},4,7"),
            History($"Month,Item,Qty,{heading}|2021-01,a,1,{a}|2021-01,b,4,{b}|2021-02,a,2,{a}|2021-02,b,7,{b}"),
        ];
        foreach (SalesHistory history in histories)
        {
            history.Items.Select(item => item.IsDiscontinued).Should().Equal(true, false);
            Figures(history).Should().Be("a 1 2|b 4 7");
        }
    }

    [Fact]
    public void TextAndCosts_AreCarried_AndASuccessorWithoutSalesIsKept()
    {
        SalesHistory history = WithStock(
            "Item,Description,EAN,Supplier,On hand,Unit cost (€),Price,Replaces"
                + "|a,Bolt,0400123,Mill,1,2.50,9,|new,Nut,,,0,1,9,B|old,,,,5,,,"
        );
        history.Items[0].Details.Select(detail => $"{detail.Name}={detail.Text}")
            .Should().Equal("Description=Bolt", "EAN=0400123", "Supplier=Mill");
        history.Items.Select(item => (item.Id, item.UnitCost, item.Replaces))
            .Should().Equal(("a", 2.5, null), ("b", null, null), ("new", 1, "b"));
        Codes(history).Should().Equal(NoticeCode.UnsoldItems);
    }

    [Fact]
    public void NamedColumns_AreRead_AndMustExist()
    {
        var options = new HistoryOptions { OnHandColumn = "qta", ReservedColumn = "Fermo" };
        SalesHistory[] histories = [WithStock("Item,Qta,Fermo|a,9,2", options), History("Item,Qta,Fermo,Jan,Feb|a,9,2,1,2", options)];
        foreach (SalesHistory history in histories)
            (history.Items[0].OnHand, history.Items[0].Reserved).Should().Be((9, 2));
        Refused(Sales, options with { StockFile = Second("Item,Qta|a,9") }).Message.Should().Contain("no column 'Fermo'");
        Refused(Sales, options).Message.Should().Contain("no column 'Fermo'");
    }

    [Fact]
    public void SalesOfOneStore_AreSetAgainstThatStoresStock()
    {
        var options = new HistoryOptions { Only = [new("Store", "N")], StockFile = Second("Item,Store,On hand|a,N,5|a,S,60") };
        History("Store,Item,Jan,Feb|N,a,1,2|S,a,3,4", options).Items.Single().OnHand.Should().Be(5);
    }

    [Theory]
    [InlineData("Item,On hand,Reserved,On order,Due,2021-01,2021-02|a,90,20,8,2021-09-01,1,2", 70)]
    [InlineData("Item,Store,On hand,2021-01,2021-02|a,N,30,1,2|a,S,40,1,2", 70)]
    [InlineData("Month,Item,Qty,Stock|2021-02,a,2,70|2021-01,a,1,9", 70)]
    [InlineData("Month,Item,Store,Qty,Stock|2021-01,a,N,1,70|2021-02,a,S,2,70", 70)]
    [InlineData("Month,Item,Store,Qty,Stock|2021-01,a,N,1,9|2021-02,a,N,2,30|2021-02,a,S,2,40", 70)]
    [InlineData("Month,Item,Qty,Stock|2021-01,a,1,9|2021-01,b,1,9|2021-02,b,2,7", null)]
    [InlineData("Month,Item,Qty,Stock|2021-01,a,1,9|2021-02,a,1,8|2021-02,a,2,6", null)]
    public void StockAmongTheSales_IsTheLatest_OrUnknownWhereThatIsUnclear(string sales, int? free)
    {
        SalesHistory history = History(sales);
        (history.Items[0].OnHand - (history.Items[0].Reserved ?? 0)).Should().Be(free);
        Codes(history).Contains(NoticeCode.StockLeftOut).Should().Be(free is null);
        history.Items[0].OpenOrders.Should().HaveCount(sales.Contains("Due", StringComparison.Ordinal) ? 1 : 0);
    }

    [Theory]
    [InlineData("Lead time", 2, 2)]
    [InlineData("LeadTime", 30, 30)]
    [InlineData("Lead time (d)", 73, 2.4)]
    public void ALeadTime_IsInPeriods_UnlessItsHeadingHasAUnit(string heading, int cell, double months) =>
        WithStock($"Item,On hand,{heading}|a,5,{cell}").Items[0].LeadTime.Should().BeApproximately(months, 1e-12);

    [Fact]
    public void APlainLeadTimeThatLooksLikeDays_IsRefused() =>
        Assert.Throws<SpreadsheetException>(() => WithStock("Item,On hand,Lead Time|a,5,30|b,5,14"))
            .Message.Should().Contain("may be days or months").And.Contain("'Lead Time (days)'");

    [Fact]
    public void APack_IsReadUnderAClearHeading_AndAskedForUnderAnother()
    {
        WithStock("Item,On hand,Units per case|a,5,12").Items[0].Lots!.Multiple.Should().Be(12);
        WithStock("Item,On hand,Case Qty|a,5,12").Notices.Should().ContainMatch("*If 'Case Qty' is meant as Pack*");
    }

    private SalesHistory WithStock(string stock, HistoryOptions? options = null) =>
        History(Sales, (options ?? new()) with { StockFile = Second(stock) });
}
