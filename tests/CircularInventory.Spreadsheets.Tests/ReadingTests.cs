using System.IO.Compression;
using System.Text;
using MiniExcelLibs;

namespace CircularInventory.Spreadsheets.Tests;

public class ReadingTests : FileTest
{
    [Theory]
    [InlineData(Columns + "\nA,1200,5.5,1500,0.25", 2)]
    [InlineData("holding cost, SETUP_COST ,margin,id,Demand\r\n0.25, 1500 ,5.5,A,1200\r\n", 2)]
    [InlineData("Id;Demand;Margin;SetupCost;HoldingCost\rA;1.200;5,50 €;1.500,00 EUR;0,25\r", 2)]
    [InlineData("Id\tDemand\tMargin\tSetupCost\tHoldingCost\nA\t1 200\t$5.50\t1,500\t0.25", 2)]
    [InlineData("sep=;\nId;Demand;Margin;SetupCost;HoldingCost\nA;1'200;5.5;1.5E+03;.25", 2)]
    [InlineData("Demand, by product; 2026\n\n,,,,\r\n" + Columns + ",,\n\n\r\nA,\"1,200\",+5.5,\"£1,500.00\",０.２５,,\n,,\n\x1a", 7)]
    [InlineData("\n\n" + Columns + "\nA,1200,\"5,5\",1.500,\"0,25\"", 4)]
    [InlineData("Id|Demand|Margin|SetupCost|HoldingCost\nA|1200|5.5|1500|0.25", 2)]
    public void FilesAsPeopleSaveThem_ReadAsTheCleanOne(string text, int number)
    {
        ModelRow<WeeeModel> row = WithDecimalCommas(() => Read(text)).Single();
        (row.Error, row.Model, row.Id, row.Number).Should().Be((null, Plain, "A", number));
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    public void Utf8OrAByteOrderMark_IsRead(int codePage, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(codePage);
        string text = Columns + string.Concat(Enumerable.Repeat("\nA,1200,5.5,1500,0.25", 5000)) + "\nCafé,1200,€5.5,1500,0.25";
        var last = Spreadsheet.Read(WeeeModel.Schema, Save([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)])).Last();
        (last.Id, last.Model).Should().Be(("Café", Plain));
    }

    [Fact]
    public void OneLateByteThatIsNotUtf8_IsRefused()
    {
        string path = Save(Encoding.Latin1.GetBytes(Columns + string.Concat(Enumerable.Repeat($"\nA,{PlainCells}", 5000)) + "\nCafé"));
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.Read(WeeeModel.Schema, path).Count()).Setting.Should().Be("Encoding");
    }

    [Theory]
    [InlineData("\"0.25")]
    [InlineData("\"0.25\n")]
    [InlineData(" \"0.25\"\"")]
    public void AFileThatEndsInsideAQuote_IsCutOff(string end) =>
        Refusal($"{Columns}\nA,{PlainCells}\nB,1200,5.5,1500,{end}").Should().Contain("ends inside a quote that row 3 opens");

    [Fact]
    public void AQuoteAfterSpaces_OpensACell_WhereverABufferEnds()
    {
        string rows = string.Concat(Enumerable.Repeat($"\n{new string(' ', 60)}\"a, \"\"b\"\"\", \"1200\", 5.5, 1500, 0.25", 4000));
        Read(Columns + rows).Count(row => row.Id == "a, \"b\"" && row.Model == Plain).Should().Be(4000);
    }

    [Theory]
    [InlineData(Columns + "\nA,1200,5,\"1,500\",1", "'1,500'")]
    [InlineData("Demand;Margin;SetupCost;HoldingCost\n1200;5;1,500;1", "'1,500'")]
    [InlineData("Demand\tMargin\tSetupCost\tHoldingCost\n1200\t5\t1.500\t1", "'1.500'")]
    public void AmbiguousNumber_IsRefused_UntilASettingDecides(string text, string cell)
    {
        Refusal(text).Should().Contain("Row 2, column SetupCost").And.Contain(cell).And.Contain("DecimalSeparator");
        ((double[])[.. ".,".Select(mark => Read(text, new() { DecimalSeparator = mark }).Single().Model!.SetupCost)])
            .Should()
            .BeEquivalentTo([1.5, 1500]);
    }

    [Fact]
    public void DecimalSeparator_ComesFromAnyRow_AndMixedOnesAreNeverGuessed()
    {
        const string Head = "Demand;Margin;SetupCost;HoldingCost\n1200;5;1,500;1\n";
        Read(Head + string.Concat(Enumerable.Repeat("1;1;1;1\n", 3000)) + "1;1;1;0,5")[0].Model!.SetupCost.Should().Be(1.5);
        var mixed = Read(Head + "1;1;1;0,5\n1;1;1;0.5");
        mixed[0].Error.Should().Contain("DecimalSeparator");
        mixed.Skip(1).Select(row => row.Model!.HoldingCost).Should().Equal(0.5, 0.5);
        Read(Head + "1;1;1;0,5", new() { DecimalSeparator = '.' })[1].Error.Should().Contain("decimal separator");
    }

    [Theory]
    [InlineData("1,2,3")]
    [InlineData("12 34")]
    [InlineData("1.2.3")]
    [InlineData("--5")]
    [InlineData("(-5)")]
    [InlineData("5k")]
    [InlineData("$")]
    [InlineData(".")]
    [InlineData("#DIV/0!")]
    [InlineData("1/2")]
    public void WhatIsNoNumber_IsAnErrorOfItsRowAlone(string cell)
    {
        var rows = Read($"{Columns}\nA,1200,5.5,\"{cell}\",0.25\nB,1200,5.5,1500,0.25");
        rows[0].Error.Should().Be($"Row 2, column SetupCost: '{cell}' is not a number.");
        rows[1].Model.Should().Be(Plain);
    }

    [Theory]
    [InlineData("(5.5)", -5.5)]
    [InlineData("-$5.5", -5.5)]
    [InlineData("−5.5", -5.5)]
    [InlineData("7%", 0.07)]
    [InlineData("12,34,567.5", 1234567.5)]
    public void Signs_PercentsAndGroups_AreRead(string cell, double value) =>
        Read($"{Columns},UnitEmissionFactor\nA,{PlainCells},\"{cell}\"").Single().Model!.UnitEmissionFactor.At(0).Should().Be(value);

    [Fact]
    public void MisspeltColumns_AreNeverDroppedInSilence()
    {
        Read(Columns + ",CarbonTaks,Lots minimun,Emission cap (old),Note\nA,1200,5.5,1500,0.25,3,4,5,x")
            .Single()
            .Error.Should()
            .Match("*means CarbonTax*means Lots.Minimum*means EmissionCap*");
        Refusal("Demand,Margin,SetupCots,HoldingCost\n1,1,1,1").Should().Contain("no column for SetupCost").And.Contain("'SetupCots'");
        Refusal(Columns + ",setup cost\n").Should().Contain("more than one column for SetupCost");
        Refusal("a,b\n1,2").Should().Contain("Demand, Margin, SetupCost, HoldingCost");
    }

    [Fact]
    public void BaseModel_FillsMissingColumnsAndEmptyCells_AndCoefficientsCanBeColumns()
    {
        WeeeModel basis = WeeeExamples.BaseCase with { EmissionCap = 1700 };
        var rows = Read("SetupCost,Demand.Slope,EmissionCap\n100,9000,none\n,,1800\n5,x,\n", baseModel: basis);
        rows[0].Model.Should().Be(basis with { SetupCost = 100, Demand = Curve.Linear(60_000, 9000), EmissionCap = null });
        rows[1].Model.Should().Be(basis with { EmissionCap = 1800 });
        rows[2].Error.Should().StartWith("Row 4, column Demand.Slope");
        Read("Demand.Slop\n1", baseModel: basis).Single().Error.Should().Contain("Demand.Slope");
        Spreadsheet.Read(PaasModel.Schema, Save("levels[1].fee\n19"), PaasExamples.BaseCase).Single().Model!.Levels[1].Fee.Should().Be(19);
    }

    [Fact]
    public void BaseModel_NeverStandsInForTheUsersValuesInSilence()
    {
        var rows = Read("Id,HoldingCost,SetupCots\nToday,,\nA,20%,9\n", baseModel: Plain);
        rows[0].Warnings.Single().Should().Contain("states no input");
        rows[1].Error.Should().Match("*'20%' is a percentage*means SetupCost*");
        Assert
            .Throws<SpreadsheetException>(() => Read("Id,SetupCost (old)\nA,1", baseModel: Plain))
            .Message.Should()
            .Contain("names no input")
            .And.Contain("means SetupCost");
    }

    [Fact]
    public void RowsOfTheWrongLength_AreReported()
    {
        var rows = Read(Columns + ",CarbonTax\nA,Linear(1200, 5),5.5,1500,0.25,1\nB,1200,5.5\nC,1200,5.5,1500,0.25");
        rows[0].Error.Should().Contain("beyond the last column: '1'");
        rows[1].Error.Should().Contain("column SetupCost: the cell is empty").And.Contain("column HoldingCost");
        rows[2].Warnings.Should().ContainSingle().Which.Should().Contain("ends before");
    }

    [Fact]
    public void Workbook_IsSearchedForTheSheetWithTheModels()
    {
        MiniExcel.SaveAs(
            PathOf("in.xlsx"),
            new Dictionary<string, object>
            {
                ["Notes"] = new[] { new { Text = "Read me" } },
                ["Data"] = new Dictionary<string, object>[]
                {
                    new()
                    {
                        ["Demand"] = "1,200.0",
                        ["Margin"] = 5.5,
                        ["SetupCost"] = 1500,
                        ["HoldingCost"] = 0.25,
                    },
                    new()
                    {
                        ["Demand"] = 1,
                        ["Margin"] = 1,
                        ["SetupCost"] = DateTime.UnixEpoch,
                        ["HoldingCost"] = 1,
                    },
                },
            }
        );
        var rows = Spreadsheet.Read(WeeeModel.Schema, PathOf("in.xlsx")).ToList();
        rows[0].Model.Should().Be(Plain);
        rows[1].Error.Should().Contain("Row 3, column SetupCost").And.Contain("date");
        Assert
            .Throws<SpreadsheetException>(() =>
                Spreadsheet.Read(WeeeModel.Schema, PathOf("in.xlsx"), options: new() { Sheet = "x" }).ToList()
            )
            .Message.Should()
            .Contain("'Notes', 'Data'");
    }

    [Fact]
    public void RowsThatStartWithAHash_AreRowsLikeAnyOther() =>
        Read("#,Id,SetupCost\n#1,a,5\n#2,b,6\n", baseModel: Plain).Select(row => (row.Number, row.Id)).Should().Equal((2, "a"), (3, "b"));

    [Theory]
    [InlineData("A1")]
    [InlineData("A1:B2")]
    [InlineData("A1:XFD2")]
    public void Workbook_ThatDeclaresTheWrongSize_KeepsEachValueInItsColumn(string declared)
    {
        MiniExcel.SaveAs(PathOf("in.xlsx"), new[] { new { Id = "a" } });
        using (ZipArchive book = ZipFile.Open(PathOf("in.xlsx"), ZipArchiveMode.Update))
        {
            book.GetEntry("xl/worksheets/sheet1.xml")!.Delete();
            using var sheet = new StreamWriter(book.CreateEntry("xl/worksheets/sheet1.xml").Open());
            sheet.Write(
                $"""
                <worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><dimension ref="{declared}"/><sheetData><row r="1">
                <c r="A1" t="str"><v>Id</v></c><c r="B1" t="str"><v>SetupCost</v></c><c r="C1" t="str"><v>HoldingCost</v></c>
                <c r="D1" t="str"><v>EmissionCap</v></c></row><row r="2"><c r="B2"><v>1</v></c><c r="D2"><v>1700</v></c></row></sheetData></worksheet>
                """
            );
        }

        Spreadsheet
            .Read(WeeeModel.Schema, PathOf("in.xlsx"), Plain)
            .Single()
            .Model.Should()
            .Be(Plain with { SetupCost = 1, EmissionCap = 1700 });
    }

    [Fact]
    public void FilesBeyondTheLimits_OrOfAnotherKind_AreRefused()
    {
        Refusal(Columns + "\n" + new string('x', 1_000_001)).Should().Contain("Row 2 is too long");
        Refusal(Columns + "\n\"" + new string('x', 5_000_000)).Should().Contain("Row 2 is too long");
        Refusal(Columns + new string(',', 2000)).Should().Contain("more than 2,000 columns");
        Refusal(Columns + "\nA,1,1,1,1\n\"B,1,1,1,1\nC,1,1,1,1\n").Should().Contain("row 3").And.Contain("quote");
        Refusal("").Should().Contain("empty");
        Assert
            .Throws<SpreadsheetException>(() => Spreadsheet.Read(WeeeModel.Schema, Save([0xD0, 0xCF, 0x11, 0xE0])).ToList())
            .Message.Should()
            .Contain("xls");

        using (ZipArchive bomb = ZipFile.Open(PathOf("bomb.xlsx"), ZipArchiveMode.Create))
        using (Stream sheet = bomb.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.SmallestSize).Open())
            sheet.Write(new byte[40 << 20]);
        Assert
            .Throws<SpreadsheetException>(() => Spreadsheet.Read(WeeeModel.Schema, PathOf("bomb.xlsx")).ToList())
            .Message.Should()
            .Contain("too large");
    }
}
