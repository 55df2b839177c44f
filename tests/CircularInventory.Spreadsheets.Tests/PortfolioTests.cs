using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Spreadsheets.Tests;

public class PortfolioTests : FileTest
{
    private const string Items = "Id,Demand rate,Lead time,Order cost,Holding cost,MinFillRate\nseal,2,1,50,2,0.95\n,9,1,5,1,";

    [Fact]
    public void WholeUnitItems_AreSolvedRowByRow()
    {
        Spreadsheet.Solve(ReorderModel.Schema, Save(Items), PathOf("out.csv"));
        (Table("out.csv")[0]["OrderQuantity"], Table("out.csv")[0]["ReorderPoint"]).Should().Be(("11", "2"));
    }

    [Fact]
    public void AStockPortfolio_IsReadAndWritten_UnderItsIds()
    {
        StockPortfolio portfolio = Spreadsheet.ReadStockPortfolio(Save(Items), 0.9);
        portfolio.Items[0].Should().Be(ReorderExamples.SlowMover);
        Spreadsheet.WriteStockPortfolio(portfolio.Solve(), PathOf("out.xlsx"));
        Table("out.xlsx").Select(row => row["Id"]).Should().Equal("seal", "Row 3");
    }

    [Fact]
    public void AnEmissionPortfolio_IsReadAndWritten_WithItsDoubts()
    {
        List<string> doubts = [];
        string path = Save($"{Columns},UnitEmission,Aisle\na,{PlainCells},0.5,1\nb,{PlainCells},0.25,1");
        EmissionPortfolio portfolio = Spreadsheet.ReadEmissionPortfolio(path, 900, warnings: doubts);
        doubts.Should().Equal("These columns were not read: 'Aisle'.");
        Spreadsheet.WriteEmissionPortfolio(portfolio.Solve(), PathOf("out.csv"));
        Table("out.csv").Select(row => row["Emissions"]).Should().Equal("600", "300");
    }

    [Fact]
    public void APlannersOwnHeadings_AreRead_OrRefusedIfUnclear()
    {
        const string Items = "SKU,DemandRate,Std dev,LeadTime,OrderCost,HoldingCost,MOQ,Service level\nChain,30,11,1,25,0.2,200,0.98";
        Assert
            .Throws<SpreadsheetException>(() => Spreadsheet.ReadStockPortfolio(Save(Items), 0.95))
            .Message.Should()
            .Match("*'Std dev'*DemandDeviation*'Service level'*MinFillRate*");
        var range = Spreadsheet.ReadStockPortfolio(Save(Items.Replace("Std dev", "Demand SD").Replace("Service level", "Fill rate")), 0.95);
        range.Ids.Should().Equal("Chain");
        (range.Items[0].DemandDeviation, range.Items[0].Lots.Minimum, range.Items[0].MinFillRate).Should().Be((11, 200, 0.98));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void AnOutput_KeepsTheUsersColumnsAndRows_AndCanBeReadAgain(string kind)
    {
        string input = Save("SKU,DemandRate,LeadTime,OrderCost,HoldingCost,Cost,Bin\n007,2,1,50,2,9.5,=A4\nb,9,1,5,1,,\n\nSource: stores");
        StockPortfolioResult best = Spreadsheet.ReadStockPortfolio(input, 0.9).Solve();
        Spreadsheet.WriteStockPortfolio(best, input, PathOf($"once.{kind}"));
        Dictionary<string, string> first = Table($"once.{kind}")[0];
        (first["SKU"], first["OrderCost"], first["Cost (input)"], first["Bin"].TrimStart('\'')).Should().Be(("007", "50", "9.5", "=A4"));
        first["ReorderPoint"].Should().Be($"{best.Items[0].ReorderPoint}");
        Table($"once.{kind}")[^1]["SKU"].Should().Be("Source: stores");

        StockPortfolioResult again = Spreadsheet.ReadStockPortfolio(PathOf($"once.{kind}"), 0.9).Solve();
        again.Should().Be(best);
        Spreadsheet.WriteStockPortfolio(again, PathOf($"once.{kind}"), PathOf($"twice.{kind}"));
        Table($"twice.{kind}").Should().BeEquivalentTo(Table($"once.{kind}"));
    }

    [Fact]
    public void TheResultOfOtherRows_IsNotWrittenBesideThem()
    {
        string input = Save(Items);
        StockPortfolio range = Spreadsheet.ReadStockPortfolio(input, 0.9);
        Refused(range with { Ids = ["Row 3", "seal"] });
        Refused(range with { Items = [range.Items[0]], Ids = ["seal"] });
        Refused(range with { Items = [.. range.Items, range.Items[0]], Ids = [.. range.Ids, "more"] });
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.WriteStockPortfolio(range.Solve(), input, input));
        Directory.GetFiles(Folder).Should().ContainSingle();

        void Refused(StockPortfolio other) =>
            Assert.Throws<SpreadsheetException>(() => Spreadsheet.WriteStockPortfolio(other.Solve(), input, PathOf("out.csv")))
                .Message.Should().StartWith("The result is not that of");
    }

    // Each product's limits fix its best circularity at 0.5.
    [Theory]
    [InlineData("Today's circularity")]
    [InlineData("Circularity")]
    public void TodaysCircularity_SaysWhoMoves_AlsoWhenTheOutputIsReadAgain(string heading)
    {
        string[] today = ["0.25", "75%", "0.502", "", "35"];
        string rows = string.Concat(today.Select((cell, i) => $"\np{i},{PlainCells},0.5,0.5,{cell}"));
        string input = Save($"{Columns},MinCircularity,MaxCircularity,{heading}{rows}");
        foreach (string output in (string[])["once.csv", "twice.csv"])
        {
            List<string> doubts = [];
            EmissionPortfolioResult best = Spreadsheet.ReadEmissionPortfolio(input, 1, warnings: doubts).Solve();
            doubts.Should().ContainSingle().Which.Should().Match("Today's circularity is taken as unknown*row 6.");
            best.ToString().Should().EndWith("1 up, 1 down, 1 unchanged.");
            Spreadsheet.WriteEmissionPortfolio(best, input, input = PathOf(output));
            Table(output).Select(row => row["Move"]).Should().Equal("Up", "Down", "Stay", "", "");
            Table(output).Take(2).Select(row => row["CircularityChange"]).Should().Equal("0.25", "-0.25");
        }

        File.ReadAllText(PathOf("twice.csv")).Should().Be(File.ReadAllText(PathOf("once.csv")));
    }

    [Fact]
    public void ARowThatCannotBeRead_FailsTheRange() =>
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadStockPortfolio(Save(Items + "\nbelt,many,1,1,1,"), 0.9))
            .Message.Should().Contain("Row 4").And.Contain("'many'");
}
