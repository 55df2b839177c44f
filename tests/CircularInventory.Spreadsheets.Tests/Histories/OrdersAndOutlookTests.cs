using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class OrdersAndOutlookTests : HistoryFileTest
{
    private const string Sales = "Item,2021-01,2021-02|a,1,2|b,4,7";
    private const string Weeks = "Item,2021-02-15,2021-02-22|a,1,2";

    [Theory]
    [InlineData("Item,Due,Quantity|a,2021-04-20,40")]
    [InlineData("Open orders|PO,Order date,SKU,Expected,Qty ordered,Qty received|P1,2021-01-05,A,20/04/2021,50,10|Total,,,,50,10")]
    [InlineData("Item,Delivery date,Quantity,Outstanding,Status|a,20 Apr 2021,50,40,Partly received|a,1 Apr 2021,9,9,Cancelled")]
    [InlineData("Item,Requested date,Confirmed date,Qty|a,2021-03-01,2021-04-20,40|b,2021-03-01,,0")]
    [InlineData("Artikel;Liefertermin;Menge|a;20.04.2021;40")]
    [InlineData("Item,Date,On order|a,2021-04-20,40")]
    [InlineData("Item,Due,Qty|a,44306,40")]
    [InlineData("Item,ETA,Qty|a,20210420,40")]
    public void OpenOrders_AreRead_WithWhatIsStillToCome(string orders) =>
        History(Sales, new() { OrdersFile = Second(orders) })
            .Items.SelectMany(item => item.OpenOrders)
            .Should()
            .Equal(new OpenOrder { Quantity = 40, Due = new(2021, 4, 20) });

    [Theory]
    [InlineData("Purchase orders:Item,Date,Qty|a,2021-04-20,40", 1)]
    [InlineData("Open orders:Item,Due,Qty|a,2021-04-20,40", 1)]
    [InlineData("Sheet3:Item,Due date,Quantity|a,2021-04-20,40", 1)]
    [InlineData("Notes:Item,Remark|a,ask again", 0)]
    public void ASheetOfOpenOrders_IsFoundByItself(string sheet, int count)
    {
        SalesHistory history = Workbook([sheet, $"Data:{Sales}", "Stock:Item,On hand|a,5"]);
        (Figures(history), history.Items[0].OnHand, history.Items[0].OpenOrders.Count).Should().Be(("a 1 2|b 4 7", 5, count));
    }

    [Theory]
    [InlineData(Sales, "Item,Due,Quantity|a,2021-02-30,4", "Row 2, column 'Due': '2021-02-30' is not a date")]
    [InlineData(Sales, "Item,Due,Quantity|a,soon,4", "'soon' is not a date")]
    [InlineData(Sales, "Item,Due,Quantity|a,2021-04-20,-4", "0 or more")]
    [InlineData(Sales, "Item,Due|a,2021-04-20", "'Quantity'")]
    [InlineData("Item,1,2|a,5,7", "Item,Due,Quantity|a,2021-04-20,4", "have no dates")]
    public void WrongOrders_AreRefused(string sales, string orders, string says) =>
        Refused(sales, new() { OrdersFile = Second(orders) }).Message.Should().Contain(says);

    [Theory]
    [InlineData(Sales, "Item,Date,Promotion,Forecast|a,2021-04,yes,|a,Mar 2021,,30")]
    [InlineData(Sales, "Item,Date,Promotion,Forecast|a,15/04/2021,Easter,|a,01/03/2021,no,10|a,16/03/2021,0,20")]
    [InlineData(Weeks, "Item,Week,Promo,Forecast|a,2021-W10,1,|a,2021-W09,,30")]
    [InlineData("Item,1,2|a,5,7", "Item,Period,Promotion,Forecast|a,4,100%,|a,3,,30")]
    public void AnOutlook_IsPlacedInTheComingPeriods(string sales, string outlook) =>
        History(sales, new() { OutlookFile = Second(outlook) })
            .Items[0]
            .Outlook.Should()
            .Equal(new PeriodOutlook { Forecast = 30 }, new PeriodOutlook { Promotion = 1 });

    [Theory]
    [InlineData(Sales, "Item,Date,Forecast|a,2021-13,5", "'2021-13' is not a date")]
    [InlineData(Sales, "Item,Date,Forecast|a,2021-02,5", "is past. The coming periods start with 2021-03")]
    [InlineData(Sales, "Item,Date,Forecast|a,2199-02-01,5", "over 1,000 periods ahead")]
    [InlineData(Sales, "Item,Date,Forecast|a,2021-03,-5", "is negative")]
    [InlineData(Sales, "Item,Date,Promotion|a,2021-03,20", "is not yes, no or a share")]
    [InlineData(Sales, "Item,Date,Promotion|c,2021-03,yes", "no item 'c'")]
    [InlineData(Sales, "Item,Date,Forecast|c,2021-04,5", "no item 'c'")]
    [InlineData("Item,On hand,2021-01,2021-02|a,1,1,2", "Item,Date,Forecast|c,2021-03,5", "a row in the stock table")]
    [InlineData(Weeks, "Item,Date,Forecast|a,2021-03,5", "a row for each week")]
    public void AWrongOutlook_IsRefused(string sales, string outlook, string says) =>
        Refused(sales, new() { OutlookFile = Second(outlook) }).Message.Should().Contain(says);

    [Fact]
    public void AForecast_BringsANewItemIn_WithItsStock()
    {
        var options = new HistoryOptions { OutlookFile = Second("Item,Date,Forecast|c,2021-03,5") };
        Figures(History(Sales, options)).Should().EndWith("|c ? ?");
        Workbook([$"Data:{Sales}", "Stock:Item,On hand|a,1|c,3|d,4"], options).Items.Select(item => item.OnHand).Should().Equal(1, null, 3);
    }

    [Fact]
    public void APromotionColumn_GivesTheShareOfEachPeriodsDays()
    {
        const string Lines =
            "Date,Item,Qty,Promotion|2021-01-01,a,1,no|2021-01-15,a,9,yes|2021-01-15,a,8,yes|2021-01-31,b,1,|2021-02-28,a,1,0.25";
        SalesHistory history = History(Lines, new() { Period = PeriodLength.Month });
        history.Items[0].Promotions.Should().Equal(0.5, 0.25);
        history.Items[1].Promotions.Should().BeEmpty();
    }
}
