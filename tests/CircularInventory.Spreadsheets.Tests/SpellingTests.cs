using System.Text;

namespace CircularInventory.Spreadsheets.Tests;

public class SpellingTests : FileTest
{
    [Theory]
    [InlineData(" $-   ", 0)]
    [InlineData(" -   € ", 0)]
    [InlineData("CHF –.–", 0)]
    [InlineData("0.25-", -0.25)]
    [InlineData("1.234,5- €", -1234.5)]
    [InlineData("5 EUR-", -5)]
    [InlineData("–0.25", -0.25)]
    [InlineData("$ (5.50)", -5.5)]
    [InlineData("150.–", 150)]
    [InlineData("Fr. 150.--", 150)]
    [InlineData("1.500,- €", 1500)]
    [InlineData("Fr. 1.50", 1.5)]
    [InlineData("SFr. 150", 150)]
    [InlineData("Rs. 1,20,000.5", 120000.5)]
    [InlineData("HK$7", 7)]
    [InlineData("7 Ft", 7)]
    [InlineData("7 eur", 7)]
    [InlineData("7元", 7)]
    public void AccountantsNumbers_AreRead(string cell, double value)
    {
        var row = Read($"Margin;CarbonTax\n{cell};{cell}", baseModel: Plain).Single();
        (row.Error, row.Model).Should().Be((null, Plain with { Margin = value, CarbonTax = value }));
    }

    [Theory]
    [InlineData("-5-")]
    [InlineData("5-6")]
    [InlineData("5 MIO")]
    [InlineData("50¢")]
    [InlineData("1.5.-")]
    [InlineData("n/a")]
    public void WhatOnlyLooksLikeThem_IsAnError(string cell) =>
        Read($"CarbonTax\n{cell}\n1", baseModel: Plain)[0].Error.Should().Contain($"'{cell}' is not a number");

    [Theory]
    [InlineData("n/a")]
    [InlineData("N.A.")]
    [InlineData("-")]
    [InlineData(" – ")]
    [InlineData("No limit")]
    public void WordsForNoLimit_ClearEveryKindOfLimit(string cell)
    {
        WeeeModel limited = Plain with { EmissionCap = 1, ProductionRate = 5000, MaxCircularity = 0.5 };
        var row = Read($"EmissionCap,ProductionRate,MaxCircularity\n{cell},{cell},{cell}", baseModel: limited).Single();
        (row.Model, row.Warnings.Count).Should().Be((Plain, 0));
    }

    [Fact]
    public void BareDash_IsZero_OnlyWhereAnEmptyCellWouldBeToo()
    {
        List<ModelRow<WeeeModel>> rows = Read($"{Columns},CarbonTax\nA,1200,5.5,-,0.25,-\nB,{PlainCells},—");
        rows[0].Error.Should().Be("Row 2, column SetupCost: a dash may mean 0 or an unknown value. Write 0, or leave the cell empty.");
        rows[1].Model.Should().Be(Plain);
    }

    [Fact]
    public void Dashes_AreMinusSignsInCurvesToo() =>
        Read("Margin\n\"Linear(2, –0.25)\"", baseModel: Plain).Single().Model!.Margin.Should().Be(Curve.Linear(2, -0.25));

    [Theory]
    [InlineData(1252, "Clé")]
    [InlineData(1250, "Łyżka")]
    [InlineData(1251, "Чайник")]
    [InlineData(932, "やかん")]
    [InlineData(936, "台式平板")]
    [InlineData(1200, "Lid")]
    public void LegacyCodePage_IsRefused_WithAdviceThatWorksAsWritten(int codePage, string id)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.Unicode;
        string path = Save(encoding.GetBytes($"{Columns}\n{id},{PlainCells}"));
        Assert.Throws<SpreadsheetException>(() => Solve(path)).Message.Should().ContainAll("CSV UTF-8", $"{codePage}", "GetEncoding(");

        var options = new SpreadsheetOptions { Encoding = encoding };
        Spreadsheet.Solve(WeeeModel.Schema, path, PathOf("out.csv"), options: options).Notices.Should().BeEmpty();
        Table("out.csv").Single()["Id"].Should().Be(id);
    }
}
