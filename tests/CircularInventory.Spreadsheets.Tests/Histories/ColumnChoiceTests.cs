using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class ColumnChoiceTests : HistoryFileTest
{
    private const string Both = "a 1 2|b 4 7";

    /// <summary>Four lines in which D is the date, I the item, Q the quantity, N the line and P its place in an order.</summary>
    private static string Lines(string header, string pattern)
    {
        (string Date, string Item, int Units, int Place)[] lines =
        [
            ("2021-01-15", "a", 1, 10),
            ("2021-01-15", "b", 4, 20),
            ("2021-02-15", "b", 7, 10),
            ("2021-02-15", "a", 2, 20),
        ];
        var texts = lines.Select(
            (line, n) =>
                string.Concat(
                    pattern.Select(mark =>
                        mark switch
                        {
                            'D' => line.Date,
                            'I' => line.Item,
                            'Q' => $"{line.Units}",
                            'N' => $"{n + 1}",
                            'P' => $"{line.Place}",
                            _ => $"{mark}",
                        }
                    )
                )
        );
        return string.Join('|', texts.Prepend(header));
    }

    [Theory]
    [InlineData("Rechnungsdatum,Art.-Nr.,Verkaufsmenge", "D,I,Q")]
    [InlineData("Date de facture,Code article,Qté vendue", "D,I,Q")]
    [InlineData("Fecha de venta,Código de producto,Cant.", "D,I,Q")]
    [InlineData("Sent,Variant SKU,NetQty", "D,I,Q")]
    [InlineData("ID,Date,Product name,Qty", "N,D,I,Q")]
    [InlineData("Item,Part,Date,Qty", "P,I,D,Q")]
    [InlineData("Item ID,Product,Date,Qty", "770N,I,D,Q")]
    [InlineData("Date,Item,Qty,Pack", "D,I,Q,P")]
    [InlineData("Name,Description,Date,Qty", "cP,I,D,Q")]
    [InlineData("Date,Item,Sales,Units,Qty on hand,Forecast qty,Shipped qty", "D,I,Q5.25,ea,N,9,Q")]
    [InlineData("Date,Item,Qty,Returned,Target,Pack size", "D,I,Q,no,P,Q00ml")]
    [InlineData("Date,Item,Qty,Address 1,Address 2,Address 3", "D,I,Q,N,N,N")]
    [InlineData("Period:,2021-01,to,2021-02|Item,All,Date,2021-03-01,Units,pcs|Date,Item,Qty", "D,I,Q")]
    public void AListsColumns_AreChosenByHeadingAndCells(string header, string pattern) =>
        Figures(History(Lines(header, pattern))).Should().Be(Both);

    [Theory]
    [InlineData("Item,Jan 21,Feb 21,YTD Feb 21,Budget Mar 21,Stock 28 Feb 2021|a,1,2,3,9,9|b,4,7,11,9,9")]
    [InlineData("Item,2021-01 €,2021-01 Units,2021-02 €,2021-02 Units|a,25,1,50,2|b,99,4,99,7")]
    [InlineData(",2021-01,,2021-02,|Artikel,Wert,Menge,Wert,Menge|a,25,1,50,2|b,99,4,99,7")]
    [InlineData("Item,2021-01A,2021-02A,2021-03F,2021-04F,2021-05F|a,1,2,9,9,9|b,4,7,9,9,9")]
    [InlineData("Name,Description,Jan,Feb|Acme,a,1,2|Acme,b,4,7")]
    [InlineData(",date,a,b|0,2021-01-01,1,4|1,2021-02-01,2,7")]
    [InlineData(",Actual,Actual,Forecast|Item,Jan,Feb,Mar|a,1,2,9|b,4,7,9")]
    [InlineData("Item,Key figure,Jan,Feb|a,Forecast,9,9|,Sales,1,2|b,Forecast,9,9|,Sales,4,7")]
    [InlineData("Revenue|Item,Jan,Feb|a,25,50|b,99,99||Units|Item,Jan,Feb|a,1,2|b,4,7")]
    [InlineData("Month,All,Store,All|Item,2021-01,2021-02|a,1,2|b,4,7")]
    [InlineData("Gamme,Référence,janv.-21,févr.-21|x,a,1,2|x,b,4,7")]
    [InlineData("Item,Created,d_1,d_2|a,2019-05-06,1,2|b,2019-05-06,4,7")]
    public void OnlyTheColumnsAndRowsOfUnitsSold_AreRead(string lines) => Figures(History(lines)).Should().Be(Both);

    [Fact]
    public void NumberedItems_StayTheItems_IfTheirNamesGoWithThem() =>
        Figures(History("Item,Item name,Month,Qty|1,Axle,2021-01,3|2,Hub,2021-01,4|1,Axle,2021-02,5")).Should().Be("1 3 5|2 4 0");

    [Theory]
    [InlineData("Date,Item,Qty ordered,Qty shipped", "D,I,Q,1", NoticeCode.RivalQuantities)]
    [InlineData("Year,Teil,Item,Qty", "2021,N,I,Q", NoticeCode.YearsAlone)]
    [InlineData("Ship date,Paid date,Item,Qty", "D,D,I,Q", NoticeCode.RivalDates)]
    public void ASecondReading_IsNamed(string header, string pattern, NoticeCode code) =>
        Codes(History(Lines(header, pattern))).Should().Contain(code);

    [Theory]
    [InlineData("Date,Item,Turnover", "D,I,Q", "QuantityColumn", "'Turnover' is money")]
    [InlineData("Date,Item,Sales", "D,I,£Q", "QuantityColumn", "'Sales' is money")]
    [InlineData("Date,Quantity,Tuote", "D,Q,I", "IdColumn", "names the item")]
    [InlineData("Date,Item,Qty", "D,,Q", "IdColumn", "'Item' names no item")]
    [InlineData("Wann,Item,Qty", "N,I,Q", "DateColumn", "no column of dates")]
    public void ARefusal_NamesTheMissingColumn_AndItsSetting(string header, string pattern, string setting, string problem)
    {
        SpreadsheetException refusal = Refused(Lines(header, pattern));
        refusal.Setting.Should().Be(setting);
        refusal.Problem.Should().Contain(problem);
    }

    [Fact]
    public void ColumnsOfUnknownMeasures_AreRefused_UntilOneIsNamed()
    {
        const string Text = ",2021-01,,2021-02,|Item,Web,Counter,Web,Counter|a,1,5,2,6";
        Refused(Text).Problem.Should().Contain("'Web' and 'Counter'");
        Figures(History(Text, new() { QuantityColumn = "counter" })).Should().Be("a 5 6");
    }

    [Theory]
    [InlineData("Month,Item,Qty,Price|2021-01,a,\"1,250\",2.35")]
    [InlineData("Month;Item;Qty;Preis|2021-01;a;1.250;2,35")]
    public void APrice_SettlesTheSeparator(string lines) => Figures(History(lines)).Should().Be("a 1250");

    [Fact]
    public void AQuotedWordAtTheStartOfACell_IsRead_ButAQuoteThatSwallowsRowsIsNot()
    {
        const string Text = "Month,Item,Text,Qty|2021-01,a,\"x, y\",1|2021-02,a,\"Retro\" lamp,2";
        Figures(History($"{Text}|2021-03,a,\"x, y\",3")).Should().Be("a 1 2 3");
        Refused($"{Text}|2021-03,a,\"lamp,3|2021-04,a,\"Retro\" lamp,4").Message.Should().Contain("Row 4 has a quote");
    }

    [Fact]
    public void ABarcodeInScientificFormat_KeepsItsDigits()
    {
        var book = new TestWorkbook(TestWorkbook.Sheet($"Item,Jan,Feb\n{TestWorkbook.Styled(5012345678900)},1,2")) { Formats = [11] };
        Figures(Spreadsheet.ReadHistory(Save(book))).Should().Be("5012345678900 1 2");
    }

    [Fact]
    public void TheReading_IsToldApartFromTheDoubts()
    {
        SalesHistory history = History("Sales|" + Lines("Date,SKU,Qty,Price", "D,I,Q,2") + "|2021-02-15,a,-1,2");
        history.Notices.Should().BeEmpty();
        history
            .Reading.Should()
            .Equal(
                "The file has its header in row 2, and a line for each sale.",
                "Items are from 'SKU', dates from 'Date', units from 'Qty'.",
                "These columns were not read: 'Price'.",
                "2 items over 2 months, from 2021-01 to 2021-02: 14 units sold and 1 returned."
            );
    }
}
