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
        string path = Save($"{Columns},UnitEmission,CarbonTx\na,{PlainCells},0.5,1\nb,{PlainCells},0.25,1");
        EmissionPortfolio portfolio = Spreadsheet.ReadEmissionPortfolio(path, 900, warnings: doubts);
        doubts.Should().HaveCount(2).And.OnlyContain(doubt => doubt.Contains("CarbonTx"));
        Spreadsheet.WriteEmissionPortfolio(portfolio.Solve(), PathOf("out.csv"));
        Table("out.csv").Select(row => row["Emissions"]).Should().Equal("600", "300");
    }

    [Fact]
    public void APlannersOwnHeadings_NameTheItems_OrAreDoubted()
    {
        List<string> doubts = [];
        string path = Save("SKU,DemandRate,Std dev,LeadTime,OrderCost,HoldingCost,MOQ,Service level,Bin\nChain,30,11,1,25,0.2,200,0.98,A4");
        Spreadsheet.ReadStockPortfolio(path, 0.95, warnings: doubts).Ids.Should().Equal("Chain");
        doubts.Should().SatisfyRespectively(
            doubt => doubt.Should().Match("*'Std dev'*DemandDeviation*"),
            doubt => doubt.Should().Match("*'MOQ'*Lots.Minimum*"),
            doubt => doubt.Should().Match("*'Service level'*MinFillRate*"),
            doubt => doubt.Should().Be("These columns were not read: 'Std dev', 'MOQ', 'Service level', 'Bin'.")
        );
    }

    [Fact]
    public void ARowThatCannotBeRead_FailsTheRange() =>
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ReadStockPortfolio(Save(Items + "\nbelt,many,1,1,1,"), 0.9))
            .Message.Should().Contain("Row 4").And.Contain("'many'");
}
