using static CircularInventory.Spreadsheets.Tests.TestWorkbook;

namespace CircularInventory.Spreadsheets.Tests;

public class RowRoleTests : FileTest
{
    private const string Products = "A,1200,5.5,1500,0.25\nB,800,4.5,500,0.5";

    [Theory]
    [InlineData(",units/year,€/unit,€,€/unit/year\n", "", "row 2 (units)")]
    [InlineData("Unit,[pcs./year],-,(EUR),n/a\n", "", "row 2 (units)")]
    [InlineData(",Nachfrage,Marge,Rüstkosten,Lagerkosten\n", "", "row 2 (units)")]
    [InlineData("", "Total,2000,10,2000,0.75", "row 4 (totals)")]
    [InlineData("", "SUMME:,2000,4.9,,", "row 4 (totals)")]
    [InlineData("", "Kitchen total,2000,5,2000,0.375", "row 4 (totals)")]
    [InlineData("", ",2000,10,2000,0.75", "row 4 (totals)")]
    [InlineData("", "Subtotal,2000,,,\nGrand Total,2000,10,2000,0.75\nAverage,1000,5,1000,0.375", "row 6 (totals)")]
    [InlineData("", "\nConfidential", "row 5 (a note)")]
    [InlineData("", "\nExchange rate,1.08\nVAT,19%", "row 5 (a note), row 6 (a note)")]
    [InlineData("", "Source: ERP,March,draft", "row 4 (a note)")]
    [InlineData("", "All prices in euros\nDraft", "row 4 (a note), row 5 (a note)")]
    [InlineData("", "Total,2000,,,\nDraft\nExchange rate:,1.08", "row 5 (a note), row 6 (a note)")]
    public void UnitsTotalsAndNotes_AreCarriedThrough_AndNeitherSolvedNorFailed(string above, string below, string notice)
    {
        string text = $"{Columns}\n{above}{Products}\n{below}";
        foreach (string input in (string[])[Save(text), Save(new TestWorkbook(Sheet(text)))])
        {
            SpreadsheetSummary summary = Solve(input);
            (summary.SolvedCount, DoubtedRows(), summary.FailureCount).Should().Be((2, 0, 0));
            summary.Notices.Should().ContainSingle().Which.Should().Contain(notice);
            Table("out.csv").Select(row => row["Id"]).Should().Equal(text.TrimEnd().Split('\n')[1..].Select(line => line.Split(',')[0]));
            Spreadsheet.Read(WeeeModel.Schema, PathOf("out.csv")).Select(row => row.Id).Should().Equal("A", "B");
        }
    }

    [Theory]
    [InlineData("Total Care,900,4.5,700,0.5", 0)]
    [InlineData("Total,900,4.5,700,0.5", 1)]
    [InlineData("Average,1000,5,1000,0.375", 1)]
    [InlineData("Yhteensä,2000,10,2000,0.75", 1)]
    [InlineData("C,2000,4.5,2000,0.5", 0)]
    [InlineData("\n* Special offer:,900,4.5,700,0.5", 0)]
    public void RowThatMayBeAProduct_IsSolved_WithAWarningIfItMayBeATotal(string row, int warned)
    {
        SpreadsheetSummary summary = Solve(Save($"{Columns}\n{Products}\n{row}"));
        (summary.SolvedCount, DoubtedRows()).Should().Be((3, warned));
    }

    [Theory]
    [InlineData($"{Products}\nMixer")]
    [InlineData($"{Products}\nLarge steel mixer,tbd,tbd,tbd,tbd")]
    [InlineData($"{Products}\n\nMixer,#REF!,,,")]
    [InlineData($"Mixer,n/a,n/a,n/a,n/a\n{Products}")]
    [InlineData($",1200 pcs,5 apiece,2k,1 cent\n{Products}")]
    [InlineData($"Mixer,high,low,tbd,tbd\n{Products}")]
    [InlineData($"\nLarge steel mixer\n{Products}")]
    public void ProductWithoutItsNumbers_StillFails(string rows)
    {
        SpreadsheetSummary summary = Solve(Save($"{Columns}\n{rows}"));
        (summary.SolvedCount, summary.FailureCount).Should().Be((2, 1));
    }

    [Fact]
    public void WithABaseModel_AScenarioNeedsNoInputs_ButANoteIsNoScenario() =>
        Read("Id,SetupCost\nLow,1\nHigh,2\nBase case as today\n\nPrices as of March", baseModel: Plain)
            .Select(row => row.Model!.SetupCost)
            .Should()
            .Equal(1, 2, 1500);

    [Fact]
    public void WithABaseModel_ANoteWithANumber_IsWarnedAbout() =>
        Read("Id,SetupCost\nLow,1\n\nExchange rate:,1.08", baseModel: Plain)[1].Warnings.Single().Should().Contain("looks like a note");

    [Fact]
    public void MergedSectionHeadings_AndTotalsWithoutStoredValues_AreCarriedThrough()
    {
        string sums = string.Concat(Enumerable.Repeat(",<c><f>SUM(B3:B4)</f></c>", 4));
        SpreadsheetSummary summary = Solve(Save(new TestWorkbook(Sheet($"{Columns}\nKitchen\n{Products}\nTotal{sums}", "A2:E2"))));
        (summary.SolvedCount, summary.FailureCount).Should().Be((2, 0));
        (Table("out.csv")[0]["Id"], Table("out.csv")[0]["Demand"]).Should().Be(("Kitchen", ""));
    }

    [Fact]
    public void NoteThatIsWiderThanTheTable_LosesNothing()
    {
        Solve(Save($"{Columns}\n{Products}\nNote: a,b,c,d,e,last"));
        Table("out.csv")[^1]["Warnings"].Should().Contain("'last'");
    }

    // The products' inputs are plain numbers, so each result also says that circularity changes nothing.
    private int DoubtedRows()
    {
        string ofResult = Plain.Solve().Warnings.Single().Message;
        return Table("out.csv").Count(row => row["Profit"].Length > 0 && row["Warnings"] != ofResult);
    }
}
