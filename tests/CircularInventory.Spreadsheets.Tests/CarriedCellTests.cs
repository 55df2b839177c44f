using System.IO.Compression;
using System.Xml.Linq;
using static CircularInventory.Spreadsheets.Tests.TestWorkbook;

namespace CircularInventory.Spreadsheets.Tests;

public class CarriedCellTests : FileTest
{
    private const double March5 = 45356;

    [Theory]
    [InlineData("dd.mm.yyyy", March5, "05.03.2024")]
    [InlineData("yyyy-mm-dd hh:mm:ss", March5 + 52215.0 / 86400, "2024-03-05 14:30:15")]
    [InlineData("yyyy年m月d日", March5, "2024年3月5日")]
    [InlineData("[$-804]yyyy\"年\"m\"月\"", March5 - 4, "2024年3月")]
    [InlineData(14, March5, "2024-03-05")]
    [InlineData(17, March5 - 4, "Mar-24")]
    [InlineData(17, March5, "2024-03-05")]
    [InlineData("d-mmm", March5, "2024-03-05")]
    [InlineData("dd.mm.yyyy", March5 + 0.5, "2024-03-05 12:00:00")]
    [InlineData("0.00E+00", 4006381333931, "4006381333931")]
    [InlineData("0.00E+00", 4010000000000, "4010000000000")]
    [InlineData("[=0]\"-\";#,##0", -5, "-5")]
    [InlineData("0.0;[Red]0.0", -5, "-5")]
    [InlineData("#,##0,", 12500, "12500")]
    [InlineData("0.00", 1.005, "1.005")]
    [InlineData("000-000", 12345, "012-345")]
    [InlineData(31, March5, "2024-03-05")]
    [InlineData(55, March5, "2024-03-05")]
    [InlineData(55, 0.5, "12:00:00")]
    [InlineData(20, 8.5 / 24, "8:30")]
    [InlineData(46, 36.25 / 24, "36:15:00")]
    [InlineData("[h]:mm:ss", 0.0833333333333333, "2:00:00")]
    [InlineData("mm:ss.0", 61.5 / 86400, "01:01.5")]
    [InlineData("00000", 1067, "01067")]
    [InlineData("0.0%", 0.125, "12.5%")]
    [InlineData("#,##0.00 [$€-407]", 1234.5, "1,234.50 €")]
    [InlineData("$#,##0.00", -1234.5, "-$1,234.50")]
    [InlineData("\"=A\"0", 1, "'=A1")]
    [InlineData(";;;", 7, "7")]
    public void FormattedNumber_ComesOutAsItWasShown_UnlessThatChangesIt(object format, double value, string shown)
    {
        string input = Save(WithOwn(Styled(value)) with { Formats = [format] });
        WithDecimalCommas(() => Solve(input, "direct.csv"));
        Solve(input, "out.xlsx");
        Solve(PathOf("out.xlsx"), "indirect.csv");
        (Table("direct.csv")[0]["Own"], Table("indirect.csv")[0]["Own"]).Should().Be((shown, shown));
        ((double)OwnCell("out.xlsx")).Should().Be(value);
    }

    [Theory]
    [InlineData("1", 14, 43894, March5)]
    [InlineData("true", "d mmm yyyy", 43894, March5)]
    [InlineData("true", 57, 43894, March5)]
    [InlineData("true", 46, 1.5, 1.5)]
    [InlineData("true", 2, 43894, 43894)]
    [InlineData("false", 14, 43894, 43894)]
    public void The1904System_MovesDatesAlone(string flag, object format, double stored, double written)
    {
        Solve(Save(WithOwn(Styled(stored)) with { Formats = [format], Settings = $"<workbookPr date1904='{flag}'/>" }), "out.xlsx");
        ((double)OwnCell("out.xlsx")).Should().Be(written);
    }

    [Theory]
    [InlineData("🚀 𠮷", "🚀 𠮷", "🚀 𠮷")]
    [InlineData("_xD83D__xDE80_", "🚀", "🚀")]
    [InlineData("_x005F_x0041_", "_x0041_", "_x005F_x0041_")]
    [InlineData("a_x0001_b", "a\u0001b", "a_x0001_b")]
    [InlineData("  a ", "  a ", "  a ")]
    [InlineData("<c t='str'><v>12345</v></c>", "12345", "12345")]
    [InlineData("<c><f>A2</f></c>", "'=A2", "=A2")]
    public void Text_StaysTheSameText(string stored, string inCsv, string inWorkbook)
    {
        string input = Save(WithOwn(stored));
        Solve(input, "out.csv");
        Solve(input, "out.xlsx");
        Table("out.csv")[0]["Own"].Should().Be(inCsv);
        (OwnCell("out.xlsx").Value, OwnCell("out.xlsx").Attribute("t")?.Value).Should().Be((inWorkbook, "inlineStr"));
    }

    [Theory]
    [InlineData("2024-03-05T00:00:00Z", "2024-03-05")]
    [InlineData("2024-03-05", "2024-03-05")]
    [InlineData("08:30:00", "8:30:00")]
    public void DateStoredAsIsoText_IsADate(string stored, string shown)
    {
        Solve(Save(WithOwn($"<c t='d'><v>{stored}</v></c>")));
        Table("out.csv")[0]["Own"].Should().Be(shown);
    }

    [Fact]
    public void InCsv_AnIdKeepsItsZeros_AndAnInputKeepsItsHiddenDigits()
    {
        var book = new TestWorkbook(Sheet($"{Columns}\n{Styled(7)},1200,5.5,1500,{Styled(0.25)}")) { Formats = ["000"] };
        Solve(Save(book));
        Spreadsheet.Read(WeeeModel.Schema, PathOf("out.csv")).Select(row => (row.Id, row.Model)).Should().Equal(("007", Plain));
    }

    private static TestWorkbook WithOwn(string cell) => new(Sheet($"{Columns},Own\nA,{PlainCells},{cell}"));

    private XElement OwnCell(string name)
    {
        using ZipArchive book = ZipFile.OpenRead(PathOf(name));
        XDocument sheet = XDocument.Load(book.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        return sheet.Descendants().Single(element => element.Attribute("r")?.Value == "F2");
    }
}
