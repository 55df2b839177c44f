using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

/// <summary>Lists that have no column of items or of quantities, and what a workbook adds.</summary>
public class LayoutTests : HistoryFileTest
{
    private static readonly HistoryOptions Daily = new() { Period = PeriodLength.Day };

    [Fact]
    public void ALine_CanBeOneUnit()
    {
        const string Lines = "Date,Receipt,Item|2021-01-04,1,a|2021-01-04,1,a|2021-01-04,2,b|2021-01-05,3,a";
        Refused(Lines, Daily).Message.Should().Contain("QuantityColumn = \"none\"");
        Figures(History(Lines, Daily with { QuantityColumn = "none" })).Should().Be("a 2 1|b 1 0");
    }

    [Theory]
    [InlineData("Date,Sales,Stock,Price|2021-01-04,7,90,1.29|2021-01-05,9,81,1.29|2021-01-06,8,73,1.19", false, "All sales 7 9 8")]
    [InlineData("Month,Units,Returns,Visitors|2021-01,7,0,300|2021-02,9,1,350", false, "All sales 7 9 - 0 1")]
    [InlineData("Date,Customer no,Qty|2021-01-04,1,3|2021-01-04,1,4|2021-01-06,1,8", true, "All sales 7 0 8")]
    [InlineData("Date,Tea,Cake,Year,Month,Weekday|2021-01-04,7,1,2021,1,Mon|2021-01-05,9,2,2021,1,Tue", false, "Tea 7 9|Cake 1 2")]
    [InlineData("Month,Tea|Nov,1|Dec,2|Jan,3", false, "Tea 1 2 3")]
    [InlineData("Time,Total,Tea,Cake|2021-01-04 08:00,9,2,|2021-01-04 09:10,7,1,1|2021-01-06 08:30,3,,1", true, "Tea 3 0 0|Cake 1 0 1")]
    [InlineData("Order,Date,Customer,Tea,Cake|1,2021-01-04,Ann,2,1|2,2021-01-04,Bo,1,1|3,2021-01-05,Ann,4,3", true, "Tea 3 4|Cake 2 3")]
    public void AListWithoutAColumnOfItems_HasOneItem_OrAColumnForEach(string lines, bool needsPeriod, string figures) =>
        Figures(History(lines, needsPeriod ? Daily : null)).Should().Be(figures);

    [Theory]
    [InlineData("Pvm,Tuote,Hinta,Kpl|2021-01-04,Lid,3,2|2021-01-05,Cup,4,1|2021-01-06,Lid,3,5")]
    [InlineData("Pvm,Tuote,Hinta,Kpl|2021-01-04,71,3,2|2021-01-04,72,4,1|2021-01-06,71,3,5")]
    [InlineData("Pvm,Tuote,Hinta,Ale,Vero,Kpl|2021-01-04,Lid,45000,45000,45100,2|2021-01-05,Cup,41000,3,1,1|2021-01-06,Lid,45000,0,9,5")]
    public void UnknownHeadings_AreNoItemsAndNoPeriods_AndTheRefusalOffersTheColumns(string lines)
    {
        Refused(lines, Daily).Message.Should().ContainAll("IdColumn = \"Tuote\"", "QuantityColumn = \"Kpl\"");
        History(lines, Daily with { IdColumn = "Tuote", QuantityColumn = "Kpl" }).Items[0].Sales.Should().Equal(2, 0, 5);
    }

    [Fact]
    public void CodesThatAFormatRounds_AreDifferentItems_AndOthersKeepTheirLook()
    {
        string rows = $"{TestWorkbook.Styled(10.1)},1,2\n{TestWorkbook.Styled(10.2)},3,4\n{TestWorkbook.Styled(7, 2)},5,8";
        var book = new TestWorkbook(TestWorkbook.Sheet($"Item,Jan,Feb\n{rows}")) { Formats = [1, "000"] };
        Figures(Spreadsheet.ReadHistory(Save(book))).Should().Be("10.1 1 2|10.2 3 4|007 5 8");
    }

    [Theory]
    [InlineData("<c><f>2+3</f></c>", "1", null)]
    [InlineData("<c><f>2+3</f><v>0</v></c>", "1", null)]
    [InlineData("<c><f>2-2</f><v>0</v></c>", "<c><f>2-1</f><v>1</v></c>", "a 0 1")]
    public void AFormula_CountsOnlyIfItWasCalculated(string first, string second, string? figures)
    {
        var book = new TestWorkbook(TestWorkbook.Sheet($"Item,Jan,Feb\na,{first},{second}")) { Settings = "<calcPr fullCalcOnLoad='1'/>" };
        Figures(Spreadsheet.ReadHistory(Save(book))).Should().Match(figures ?? "Row 2*never calculated*");
    }

    [Fact]
    public void AnItemThatWasNeverCalculated_IsRefused()
    {
        var book = new TestWorkbook(TestWorkbook.Sheet("Item,Jan,Feb\n<c t='str'><f>Z1</f></c>,1,2"));
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadHistory(Save(book))).Message.Should().Contain("never calculated");
    }

    [Fact]
    public void HiddenRows_AreADoubt_UnlessAnOutlineFoldsThem()
    {
        string sheet = TestWorkbook.Sheet("Month,Item,Qty\n2021-01,a,1\n2021-01,a,4");
        string With(string marks) => Save(new TestWorkbook(sheet.Insert(sheet.LastIndexOf("<row", StringComparison.Ordinal) + 4, marks)));
        Figures(Spreadsheet.ReadHistory(With(" hidden='1' outlineLevel='1'"))).Should().Be("a 5");
        string path = With(" hidden='1'");
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadHistory(path)).Doubts.Single().Code.Should().Be(NoticeCode.HiddenRows);
        Figures(Spreadsheet.ReadHistory(path, new() { KeepsHiddenRows = true })).Should().Be("a 5");
        Figures(Spreadsheet.ReadHistory(path, new() { KeepsHiddenRows = false })).Should().Be("a 1");
    }
}
