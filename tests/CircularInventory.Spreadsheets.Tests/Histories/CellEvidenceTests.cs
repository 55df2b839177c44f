using System.Globalization;
using static CircularInventory.Planning.NoticeCode;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Columns that their cells give away, whatever their headings say.</summary>
public class CellEvidenceTests : HistoryFileTest
{
    [Theory]
    [InlineData("Status", "Shipped", "Not shipped")]
    [InlineData("Progress", "Paid", "Never paid")]
    [InlineData("Way", "-", "+")]
    [InlineData("Key", "601", "101")]
    [InlineData("What", "Invoices", "Orders")]
    public void LinesThatMayBeNoSales_AreADoubt(string heading, string sale, string other)
    {
        string lines = Lines(heading, sale, other);
        Refused(lines).Doubts.Select(doubt => doubt.Code).Should().Equal(UnclearKinds);
        Figures(History(lines, new() { Only = [new(heading, sale)] })).Should().Be("a 5 6");
    }

    [Theory]
    [InlineData("What", "Invoices", "Transfers", "a 5 6")]
    [InlineData("Was", "Lieferungen", "Zugänge", "a 5 6")]
    [InlineData("Status", "Paid", "Cancelled, not paid", "a 5 6")]
    [InlineData("is_deleted", "0", "1", "a 5 6")]
    [InlineData("Rejected", "no", "yes", "a 5 6")]
    [InlineData("BWART", "601", "101", "a 5 6")]
    [InlineData("Rejected", "0", "1", "a 8 8")]
    [InlineData("Till", "101", "201", "a 8 8")]
    [InlineData("Wrapping", "Box", "Bag", "a 8 8")]
    [InlineData("Form", "Each", "pcs", "a 8 8")]
    public void ClearLines_NeedNoOption(string heading, string first, string second, string figures) =>
        Figures(History(Lines(heading, first, second))).Should().Be(figures);

    [Theory]
    [InlineData("Each", "Tray of 6")]
    [InlineData("Unidad", "Cajas")]
    [InlineData("6-pack", "12-pack")]
    public void UnitsUnderAnyHeading_AreNotAddedUp(string first, string second) =>
        Codes(History(Lines("Form", first, second))).Should().Contain(MixedUnits);

    [Theory]
    [InlineData("Sales", "1,a,2,18|2,a,7,60|3,a,3,28|4,a,12,99|5,a,1,9")]
    [InlineData("Sales", "1,a,2,18|1,b,7,21|1,c,3,75|1,d,4,44|2,a,1,9")]
    [InlineData("Amount", "1,a,2,18|2,a,7,60")]
    public void MoneyBesideUnknownUnits_IsADoubt_ThatOffersThem(string heading, string rows)
    {
        SpreadsheetException refusal = Refused($"Month,Item,Tally,{heading}|{rows}".Replace("|", "|2021-0"));
        refusal.Doubts.Select(doubt => doubt.Code).Should().Equal(MayBeMoney);
        refusal.Message.Should().Contain("QuantityColumn = \"Tally\"");
    }

    [Fact]
    public void SalesBesideUnrelatedNumbers_AreUnits() =>
        Figures(History("Month,Item,Staff,Sales|1,a,3,18|2,a,2,60|3,a,4,28|4,a,3,99|5,a,2,9".Replace("|", "|2021-0")))
            .Should()
            .Be("a 18 60 28 99 9");

    [Theory]
    [InlineData("Date,Tea,Jam,Year,Month,Wd")]
    [InlineData("Fecha,Tea,Jam,Año,Mes,Día semana")]
    public void AColumnThatRestatesTheDate_IsNoItem(string header)
    {
        var days = Enumerable.Range(0, 40).Select(i => new DateOnly(2021, 3, 1).AddDays(i));
        var rows = days.Select(day =>
            string.Create(CultureInfo.InvariantCulture, $"|{day:O},{4 + (day.Day % 5)},3,{day.Year},{day.Month},{(int)day.DayOfWeek}")
        );
        var items = History(header + string.Concat(rows)).Items;
        items.Select(item => (item.Id, item.Sales.Count)).Should().Equal(("Tea", 40), ("Jam", 40));
    }

    private static string Lines(string heading, string first, string second) =>
        $"Month;Item;Qty;{heading}|2021-01;a;5;{first}|2021-01;a;3;{second}|2021-02;a;6;{first}|2021-02;a;2;{second}";
}
