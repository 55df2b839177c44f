using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class HistoryRowTests : FileTest
{
    private const string Header = "Id,2024-01,2024-02,2024-03";
    private const string Items = "a,1,2,3\nb,10,30,50";
    private const string Lines = "a,2024-01-01,1\nb,2024-02-01,2";

    [Theory]
    [InlineData($"{Header}\n,pcs,pcs,pcs\n{Items}", NoticeCode.UnitsRow)]
    [InlineData($"{Header}\nUnit,[1000 units],[1000 units],[1000 units]\n{Items}", NoticeCode.UnitsRow)]
    [InlineData($"{Header}\n,Actual,Actual,Actual\n{Items}", NoticeCode.UnitsRow)]
    [InlineData($"Item,Date,Qty\ntext,YYYY-MM-DD,pcs\n{Lines}", NoticeCode.UnitsRow)]
    [InlineData($"{Header}\n{Items}\nSource: ERP,,,", NoticeCode.NoteRow)]
    [InlineData($"{Header}\n{Items}\n(2 rows affected)", NoticeCode.NoteRow)]
    [InlineData($"{Header}\n{Items}\n,,,\nExported by Ann,,,\n* estimated,,,", NoticeCode.NoteRow)]
    [InlineData($"{Header}\n{Items}\n,11,32,53", NoticeCode.TotalRow)]
    [InlineData($"{Header}\n{Items}\nTotal 2024,11,32,53", NoticeCode.TotalRow)]
    [InlineData($"{Header}\n{Items}\n合计,11,32,53", NoticeCode.TotalRow)]
    public void UnitsNotesAndTotals_AreNoItems_AndAreNoticed(string text, NoticeCode code)
    {
        SalesHistory history = History(text);
        history.Items.Select(item => item.Id).Should().Equal("a", "b");
        history.CodedNotices.Single().Code.Should().Be(code);
    }

    [Theory]
    [InlineData($"```csv\n{Header}\n{Items}\n```")]
    [InlineData("| Id | 1 | 2 | 3 |\n|---|--:|--:|--:|\n| a | 1 | 2 | 3 |\n| b | 4 | 5 | 6 |")]
    [InlineData("Id,1,2,3\na,1,2,3\n\uFEFFId,1,2,3\nb,4,5,6")]
    [InlineData($"Item,Date,Qty\n----,----,---\n{Lines}\nItem,Date,Qty")]
    public void RulesAndRepeatedHeaders_ArePassedOver(string text) => History(text).Items.Select(item => item.Id).Should().Equal("a", "b");

    [Theory]
    [InlineData("Oil filter large,,,")]
    [InlineData("Sensor")]
    [InlineData("Set,NA,NA,NA")]
    [InlineData("Box,x,x,x")]
    [InlineData("Total Quartz 5W30,4,0,1")]
    [InlineData("* special offer,4,0,1")]
    [InlineData(",4,0,1")]
    public void AnItemThatOnlyResemblesOne_IsKept_FirstOrLast(string row)
    {
        History($"{Header}\n{row}\n{Items}").Items.Should().HaveCount(3);
        History($"{Header}\n{Items}\n{row}").Items.Should().HaveCount(3);
    }

    [Fact]
    public void ANoteThatIsMergedAcrossThePeriods_IsNoItem() =>
        Spreadsheet
            .ReadHistory(Save(new TestWorkbook(TestWorkbook.Sheet($"{Header}\nKitchen\n{Items}", "A2:D2"))))
            .Items.Select(item => item.Id)
            .Should()
            .Equal("a", "b");

    [Theory]
    [InlineData("Id,Lead time,Fill rate,2024-01-01,2024-01-08\n,days,%,pcs,pcs\na,14,98,1,2")]
    [InlineData("Item,Date,Qty,Lead time,Fill rate\n,,pcs,[days],[%]\na,2024-01-01,1,14,98\na,2024-01-08,2,14,98")]
    public void AUnitUnderAHeading_CountsAsOneInIt(string text) =>
        History(text)
            .Items.Should()
            .Equal(
                new ItemHistory
                {
                    Id = "a",
                    Sales = [1, 2],
                    LeadTime = 2,
                    MinFillRate = 0.98,
                }
            );

    [Fact]
    public void AnAccentThatIsStoredInTwoWays_NamesOneItem() =>
        History("Item,Date,Qty\nCaf\u00E9,2024-01-01,1\nCafe\u0301,2024-02-01,2").Items.Single().Sales.Should().Equal(1, 2);

    [Theory]
    [InlineData("Filter", "FILTER")]
    [InlineData("Filter", "Filter.")]
    [InlineData("Filter", "Ｆｉｌｔｅｒ")]
    [InlineData("Filter", "Fil\u200Bter")]
    [InlineData("Oil filter", "Oil\u00A0filter")]
    [InlineData("007", "7")]
    public void NamesThatAreNearlyAlike_StayApartWhereLittleDependsOnIt_OrAreJoined(string one, string other)
    {
        string path = Save($"Item,Date,Qty\n{one},2024-01-01,100\n{other},2024-02-01,2");
        SalesHistory history = Spreadsheet.ReadHistory(path);
        (history.Items.Count, history.CodedNotices.Single().Code).Should().Be((2, NoticeCode.AlikeNames));
        Spreadsheet.ReadHistory(path, new() { JoinsAlikeNames = true }).Items.Single().Sales.Should().Equal(100, 2);
    }

    [Fact]
    public void ANameThatIsNotValidUnicode_IsRead()
    {
        var book = new TestWorkbook(TestWorkbook.Sheet($"Item,Date,Qty\n{Lines}\nc_xD800_,2024-02-01,2"));
        Spreadsheet.ReadHistory(Save(book)).Items.Should().HaveCount(3);
    }

    [Fact]
    public void ALongCell_IsQuotedWithoutHalfALetter()
    {
        string start = new('x', 76);
        History($"{Header}\na,1,2,{start}𠮷𠮷𠮷").Items.Single().Error.Should().Contain($"'{start}…'");
    }

    private SalesHistory History(string text) => Spreadsheet.ReadHistory(Save(text));
}
