using System.IO.Compression;
using System.Text;
using static CircularInventory.Spreadsheets.Tests.TestWorkbook;

namespace CircularInventory.Spreadsheets.Tests;

public class WorkbookTests : FileTest
{
    private const string OneRow = $"{Columns}\nA,{PlainCells}";

    [Theory]
    [InlineData("workbook.xml", "book.xml")]
    [InlineData("sharedStrings.xml", "texts.xml")]
    [InlineData("styles.xml", "looks.xml")]
    [InlineData("worksheets/sheet0", "data")]
    [InlineData("xl/", "content/")]
    [InlineData("Target='worksheets/", "Target='/XL/Worksheets/")]
    [InlineData("Target='worksheets/s", "Target='../xl/./worksheets/%73")]
    [InlineData("xl/worksheets/", @"xl\worksheets\")]
    [InlineData("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")]
    [InlineData("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")]
    public void Parts_AreFoundByTheirLinks_WhateverTheyAreCalled(string usual, string other)
    {
        var book = new TestWorkbook(Sheet($"{Columns},Own\n<c t='s'><v>1</v></c>,1200,5.5,1500,0.25,{Styled(0.25)}"))
        {
            Texts = "<si/><si><r><t>東</t></r><r><rPr><b/></rPr><t>京</t></r><rPh><t>トウキョウ</t></rPh></si>",
            Formats = [9],
            Rewrite = text => text.Replace(usual, other, StringComparison.Ordinal),
        };
        ModelRow<WeeeModel> row = Read(book).Single();
        (row.Id, row.Model).Should().Be(("東京", Plain));
        Solve(Save(book));
        Table("out.csv")[0]["Own"].Should().Be("25%");
    }

    [Fact]
    public void CellsWithoutReferences_FollowTheOneBefore_AndMissingStylesAreGeneral()
    {
        ModelRow<WeeeModel> row = Read(new TestWorkbook(Sheet($"{Columns}\n<c r='B7' s='9'><v>1200</v></c>,5.5,1500,0.25"))).Single();
        (row.Number, row.Id, row.Model).Should().Be((7, null, Plain));
    }

    [Fact]
    public void FormattingInTheFarthestCells_AddsNoRowsOrColumns()
    {
        var book = new TestWorkbook(Sheet($"{Columns},<c r='XFD1' s='1'/>\nA,{PlainCells}\n<c r='XFD1048576' s='1'/>", "F1:XFD1048576"));
        Solve(Save(book with { Formats = [2] })).SolvedCount.Should().Be(1);
        Table("out.csv").Single().Keys.Take(6).Should().Equal([.. Columns.Split(','), "Circularity"]);
    }

    [Fact]
    public void MergedCells_GiveTheirValueToEveryRowTheyCover_AndNoOther()
    {
        string rows = $"{Columns},CarbonTax,Family\nA,{PlainCells},3,Kitchen\nB,{PlainCells},,\nC,{PlainCells},99,\nD,{PlainCells},,";
        var book = new TestWorkbook(Sheet(rows, "G2:G3", "F2:F4"));
        Read(book).Select(row => row.Model!.CarbonTax).Should().Equal(3, 3, 3, 0);
        Solve(Save(book));
        Table("out.csv").Select(row => row["Family"]).Should().Equal("Kitchen", "Kitchen", "", "");
    }

    [Fact]
    public void CellsMergedAcrossColumns_AreWarnedAbout_OrRefusedIfOneWouldGoUnread()
    {
        ModelRow<WeeeModel> row = Read(new TestWorkbook(Sheet($"{Columns},CarbonTax\nA,{PlainCells},", "E2:F2"))).Single();
        row.Model.Should().Be(Plain with { CarbonTax = 0.25 });
        row.Warnings.Should().ContainSingle().Which.Should().Contain("CarbonTax is merged");

        row = Read(new TestWorkbook(Sheet($"{Columns},CarbonTax,\nA,{PlainCells},,3", "F1:G1"))).Single();
        row.Error.Should().Contain("CarbonTax: the heading spans several columns").And.Contain("'3'");
    }

    [Theory]
    [InlineData("<c><f>1+2</f></c>", "'=1+2' is a formula that was never calculated")]
    [InlineData("<c><f>1+2</f><v/></c>", "'=1+2' is a formula that was never calculated")]
    [InlineData("<c t='str'><f t='shared' si='0'/></c>", "never calculated")]
    [InlineData("<c t='e'><f>NA()</f><v>#N/A</v></c>", "'#N/A' is not a number")]
    public void FormulaWithoutANumber_IsAnErrorOfItsRow(string cell, string cause) =>
        Read(new TestWorkbook(Sheet($"{Columns},EmissionCap\nA,{PlainCells},{cell}")))
            .Single()
            .Error.Should()
            .StartWith("Row 2, column EmissionCap")
            .And.Contain(cause);

    [Theory]
    [InlineData("<c><f>1+2</f><v>3</v></c>", true, 3.0)]
    [InlineData("<c t='str'><f>\"\"</f><v></v></c>", true, 0.0)]
    [InlineData("<c><f>1-1</f><v>0</v></c>", false, 0.0)]
    [InlineData("<c><f>1+2</f><v>0</v></c>", true, null)]
    public void Formula_GivesItsStoredValue_UnlessThatMayBeAPlaceholder(string cell, bool awaits, double? tax)
    {
        var book = new TestWorkbook(Sheet($"{Columns},CarbonTax\nA,{PlainCells},{cell}"));
        ModelRow<WeeeModel> row = Read(book with { Settings = awaits ? "<calcPr fullCalcOnLoad='1'/>" : "" }).Single();
        (row.Model?.CarbonTax, row.Error?.Contains("never calculated") ?? false).Should().Be((tax, tax is null));
    }

    [Theory]
    [InlineData(10, 1)]
    [InlineData("[Red]0.0 %", 1)]
    [InlineData("0.00\"%\"", 0)]
    [InlineData(@"0.00\%", 0)]
    [InlineData("0.00 \"a day\"", 0)]
    public void PercentFormat_OnMoney_FailsItsRow_AndAgainInEveryOutput(object format, int failed)
    {
        string input = Save(new TestWorkbook(Sheet($"{Columns}\nA,1200,5.5,1500,{Styled(0.2525)}")) { Formats = [format] });
        Solve(input, "a.csv").FailureCount.Should().Be(failed);
        Solve(PathOf("a.csv"), "b.xlsx").FailureCount.Should().Be(failed);
        ModelRow<WeeeModel> row = Spreadsheet.Read(WeeeModel.Schema, PathOf("b.xlsx")).Single();
        (row.Model?.HoldingCost).Should().Be(failed == 0 ? 0.2525 : null);
    }

    [Fact]
    public void VisibleSheet_BeatsAHiddenOne_UnlessItHasNoTable()
    {
        string fuller = Sheet($"{Columns},CarbonTax\nOld,{PlainCells},3");
        Read(new TestWorkbook(fuller, Sheet(OneRow)) { Hidden = [0] }).Single().Id.Should().Be("A");
        Assert.Throws<SpreadsheetException>(() => Read(new TestWorkbook(fuller, Sheet("Demand,Margin,Setup\n1,1,1")) { Hidden = [0] }));
        Solve(Save(new TestWorkbook(fuller, Sheet("Demand\nRead me")) { Hidden = [0] })).Notices[0].Should().Contain("hidden sheet 'S0'");
    }

    [Theory]
    [InlineData("<c r='BXY3'><v>1</v></c>", "more than 2,000 columns")]
    [InlineData("<c r='A1048577'><v>1</v></c>", "1,048,576 rows")]
    [InlineData("<c t='s'><v>5</v></c>", "damaged")]
    [InlineData("<c>", "damaged")]
    public void FaultInTheBestSheet_IsRefused_AndNoOtherSheetIsReadInstead(string cell, string cause) =>
        Assert
            .Throws<SpreadsheetException>(() => Read(new TestWorkbook(Sheet($"{OneRow}\n{cell}"), Sheet(OneRow))))
            .Message.Should()
            .Contain(cause);

    [Fact]
    public void CellsBeyondTheLimits_AreRefused()
    {
        string Long(int length) => Save(new TestWorkbook(Sheet($"{Columns}\n{new string('x', length)},{PlainCells}")));
        Assert.Throws<SpreadsheetException>(() => Solve(Long(1_000_001))).Message.Should().Contain("Row 2 is too long");
        Assert.Throws<SpreadsheetException>(() => Solve(Long(32_768), "out.xlsx")).Message.Should().Contain("Row 2").And.Contain("32,767");
    }

    [Theory]
    [InlineData(false, 45356.0)]
    [InlineData(true, 43894.0)]
    public void Xls_IsRead_WithItsMergesDatesAndErrors(bool countsFrom1904, double day)
    {
        object?[][] rows =
        [
            [.. Columns.Split(','), "CarbonTax", "Launch", "Regional", "Time", "Duration", "Share"],
            ["𠮷", 1200.0, 5.5, 1500.0, 0.25, 3.0, (day, 14), (day, 31), (8.5 / 24, 20), (36.25 / 24, 46), (0.25, 9)],
            ["B", 1200.0, 5.5, 1500.0, 0.25],
            ["C", 1200.0, 5.5, 1500.0, 0.25, TestXls.DivisionByZero],
        ];
        string input = TestXls.Save(PathOf("in.xls"), rows, countsFrom1904, merged: [1, 2, 5, 5]);
        WeeeModel taxed = Plain with { CarbonTax = 3 };
        Spreadsheet.Read(WeeeModel.Schema, input).Take(2).Select(row => row.Model).Should().Equal(taxed, taxed);
        Solve(input).FirstErrors.Should().Equal("Row 4, column CarbonTax: '#DIV/0!' is not a number.");
        Table("out.csv")[0].Values.Take(11).Should().Equal("𠮷,1200,5.5,1500,0.25,3,2024-03-05,2024-03-05,8:30,36:15:00,25%".Split(','));
    }

    [Fact]
    public void Xls_WithAChartOnItsSheet_KeepsItsCellsAndMerges()
    {
        object?[][] rows = [[.. Columns.Split(','), "CarbonTax"], ["A", 1200.0, 5.5, 1500.0, 0.25, 3.0], ["B", 1200.0, 5.5, 1500.0, 0.25]];
        string input = TestXls.Save(PathOf("in.xls"), rows, merged: [1, 2, 5, 5], hasChart: true);
        Spreadsheet.Read(WeeeModel.Schema, input).Select(row => (row.Id, row.Model!.CarbonTax)).Should().Equal(("A", 3), ("B", 3));
    }

    [Fact]
    public void Xls_GivesTheTextOfAnArrayFormula()
    {
        object?[][] rows = [Columns.Split(','), [new TestXls.ArrayFormula("Kettle"), 1200.0, 5.5, 1500.0, 0.25]];
        ModelRow<WeeeModel> row = Spreadsheet.Read(WeeeModel.Schema, TestXls.Save(PathOf("in.xls"), rows)).Single();
        (row.Id, row.Model).Should().Be(("Kettle", Plain));
    }

    [Theory]
    [InlineData("<v>1500</v>", "<v>1700</v>")]
    [InlineData("<t>Kettle</t>", "<t>Kittle</t>")]
    public void Xlsx_WithAChangedByte_IsRefused_AlthoughItsXmlIsSound(string sound, string damaged)
    {
        var book = new TestWorkbook(Sheet($"{Columns}\n<c t='s'><v>0</v></c>,{PlainCells}"), Sheet("Demand,Margin"))
        {
            Texts = "<si><t>Kettle</t></si>",
            Compression = CompressionLevel.NoCompression,
        };
        Read(book).Single().Model.Should().Be(Plain);

        string bytes = File.ReadAllText(Save(book), Encoding.Latin1);
        string input = Save(Encoding.Latin1.GetBytes(bytes.Replace(sound, damaged, StringComparison.Ordinal)));
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.Read(WeeeModel.Schema, input).First()).Message.Should().Contain("damaged");
    }
}
