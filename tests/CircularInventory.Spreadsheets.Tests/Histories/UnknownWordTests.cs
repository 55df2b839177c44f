using CircularInventory.Planning;
using CircularInventory.Pools;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Stock, orders and trips in other words than the usual ones are read rightly or refused. Today is 1 March 2021.</summary>
public class UnknownWordTests : HistoryFileTest
{
    private const string Sales = "Item,2021-01,2021-02|a,1,2|b,4,7";

    [Theory]
    [InlineData("Item,Fecha uno,Fecha dos,Qty|a,2021-02-03,2021-05-17,35")]
    [InlineData("Item,Fecha pedido,Fecha de vencimiento,Qty|a,2021-02-03,2021-05-17,35")]
    [InlineData("Item,Due,Qty,Cantidad entregada|a,2021-05-17,60,25")]
    [InlineData("Item,Due,Bestellmenge,Bestellmenge offen,Geliefert|a,2021-05-17,60,35,25")]
    [InlineData("Item,Due,Qty,Statut|a,2021-05-17,35,Partiellement livrée|a,2021-03-17,8,Clôturée")]
    [InlineData("Item,Due,Qty,Status|a,2021-05-17,35,Not received|a,2021-03-17,8,Received")]
    [InlineData("Item,Due,Qty,Status|a,2021-05-17,35,Z4")]
    public void Orders_GiveWhatIsStillToCome(string orders) =>
        History(Sales, new() { OrdersFile = Second(orders) })
            .Items[0].OpenOrders.Should().Equal(new OpenOrder { Quantity = 35, Due = new(2021, 5, 17) });

    [Theory]
    [InlineData("Item,Date A,Date B,Qty|a,2021-04-03,2021-05-17,35|b,2021-06-03,2021-05-17,5", "'Due'")]
    [InlineData("Item,Due,Qty,Status|a,2021-05-17,35,Open|a,2021-03-17,8,Evaso", "'Evaso'")]
    [InlineData("Item,Due,Qty,Qty GRN|a,2021-05-17,35,5", "'Received'")]
    [InlineData("Item,Due,Qty,Ricevuto|a,2021-05-17,35,5|b,2021-05-17,9,0", "'Received'")]
    public void UnclearOrders_AreRefused(string orders, string says) =>
        Refused(Sales, new() { OrdersFile = Second(orders) }).Message.Should().Contain(says);

    [Theory]
    [InlineData("Item,Lot,DDM,Stock|a,1,2021-01-20,9|a,2,2023-01-20,45", 45, 0, false)]
    [InlineData("Item,Stock physique,Kundenaufträge,En camino|a,50,5,12", 45, 12, false)]
    [InlineData("Item,Stock,Offene Bestellmenge|a,45,12", 45, 12, false)]
    [InlineData("Item,Stock,Status|a,45,Not active|b,1,Active", 45, 0, true)]
    [InlineData("Item,Stock,Estado|a,45,De baja|b,1,Activo", 45, 0, true)]
    [InlineData("Item,Stock,Rotación|a,45,Baja|b,1,Alta", 45, 0, false)]
    [InlineData("Item,Stock,Reorder level,Reorder?|a,45,10,No|b,1,10,Yes", 45, 0, false)]
    [InlineData("Item,Stock,As of|a,45,2023-01-20", 45, 0, false)]
    public void Stock_IsRead(string stock, double free, double onOrder, bool isEnding)
    {
        ItemHistory item = History(Sales, new() { StockFile = Second(stock) }).Items[0];
        (item.OnHand - (item.Reserved ?? 0), item.OnOrder ?? 0, item.IsDiscontinued).Should().Be((free, onOrder, isEnding));
    }

    [Theory]
    [InlineData("Item,Lot,Scadenza,Stock|a,1,2021-01-20,9|a,2,2021-11-20,45", "'Expiry date'")]
    [InlineData("Item,Stock,Status|a,4,Fuori produzione|b,1,Active", "'Discontinued'")]
    [InlineData("Item,Stock,Replenish|a,4,No|b,1,Yes", "'Active'")]
    [InlineData("Item,Stock,Web orders|a,4,3", "'Reserved' or 'On order'")]
    [InlineData("Item,Giacenza,On order|a,4,3", "OnHandColumn = \"Giacenza\"")]
    public void UnclearStock_IsRefused(string stock, string says) =>
        Refused(Sales, new() { StockFile = Second(stock) }).Message.Should().Contain(says);

    [Fact]
    public void OfTwoDatesBack_TheOneAtAFixedTimeIsNotRead()
    {
        Trips("Out,Return A,Return B", i => $"{Day(i)},{Day(i + 10)},{Day(i + 2 + i % 3)}")[1].Back.Should().Be(new(2024, 1, 5));
        Refusal("Out,Return A,Return B", i => $"{Day(i)},{Day(i + 9 + i % 2)},{Day(i + 2 + i % 3)}").Should().Contain("BackColumn");
    }

    [Fact]
    public void AFewRecurringTexts_AreKinds_OrADoubt()
    {
        static string Line(int i) => $"{(i % 2 == 0 ? "Tall" : "Flat")},{Day(i)},{Day(i + 5)}";
        Trips("Emballage,Out,Back", Line)[1].Kind.Should().Be("Flat");
        Refusal("Imballo,Out,Back", Line).Should().ContainAll("IdColumn = \"Imballo\"", "IdColumn = \"none\"");
    }

    [Fact]
    public void SerialNumbers_AreDoubted_ThoughSomeScansOverlap() =>
        Refusal("Item ID,Out,Back", i => $"U{i % 30},{Day(i)},{Day(i + 40)}").Should().Contain("single units");

    private static string Day(int day) => FormattableString.Invariant($"{new DateOnly(2024, 1, 1).AddDays(day):O}");

    private Trip[] Trips(string header, Func<int, string> line) =>
        [.. Spreadsheet.ReadTrips(Save(string.Join('\n', Enumerable.Range(0, 40).Select(line).Prepend(header)))).Trips];

    private string Refusal(string header, Func<int, string> line) => Assert.Throws<SpreadsheetException>(() => Trips(header, line)).Message;
}
