using CircularInventory.Formulas;
using CircularInventory.Reorder;

namespace CircularInventory.Spreadsheets.Tests;

public class UnitTests : FileTest
{
    private const string Item = "DemandRate,LeadTime,OrderCost,HoldingCost";
    private const string ItemCells = "1200,0.04,50,2";

    private static readonly ReorderModel Seal = new() { DemandRate = 1200, LeadTime = 0.04, OrderCost = 50, HoldingCost = 2 };

    [Theory]
    [InlineData("Demand (1000 units/year),Margin,SetupCost,HoldingCost", "1.2,5.5,1500,0.25")]
    [InlineData("Demand ('000),Margin (ct/unit),SetupCost (k€),HoldingCost", "1.2,550,1.5,0.25")]
    [InlineData("Demand (万件/年),Margin (€/100 pcs),SetupCost [T€],HoldingCost", "0.12,550,1.5,0.25")]
    [InlineData("Demand (dozen),Margin,SetupCost (EUR million),HoldingCost", "100,5.5,0.0015,0.25")]
    [InlineData("Demand,Margin,SetupCost,HoldingCost\n1000 units/year,€,€,€/unit/year", "1.2,5.5,1500,0.25")]
    [InlineData("Monthly demand,Margin,Order cost,Annual holding cost (€/unit)", "1200,5.5,1500,3")]
    [InlineData("Demand [Stk./Woche],Margin,SetupCost,HoldingCost (€/day)", "1200,5.5,1500,0.035714285714285714")]
    [InlineData("Demand (kg/year),Margin (€/t),SetupCost,HoldingCost (€/t/year)", "1200,5500,1500,250")]
    public void CertainUnits_AreConverted(string header, string cells) =>
        Read($"{header}\n{cells}").Select(row => (row.Error, row.Model, row.Warnings.Count)).Should().Equal((null, Plain, 0));

    [Fact]
    public void ACurveIsScaledAsAWhole_AndEmissionsFollowTheTax()
    {
        const string Table = "Demand (k units),CarbonTax (€/t),UnitEmission (kg CO2e/unit)\n\"Linear(2, 1)\",80,500";
        WeeeModel read = Read(Table, baseModel: Plain)[0].Model!;
        (read.Demand.At(0.5), read.CarbonTax, read.UnitEmission).Should().Be((2500, 80, 0.5));
    }

    [Fact]
    public void Times_FollowTheDemand_AndTheSummarySaysSo()
    {
        string input = Save(
            "Demand (units/year),Lead time (days),Order cost,Holding cost (€/unit/month),Demand SD (units/quarter),Review period\n"
                + "1200,73,50,0.5,30,0"
        );
        ReorderModel meant = Seal with { LeadTime = 0.2, HoldingCost = 6, DemandDeviation = 60 };
        Spreadsheet.Read(ReorderModel.Schema, input).Single().Model.Should().Be(meant);
        Spreadsheet.Solve(ReorderModel.Schema, input, PathOf("out.csv")).Notices[0].Should().Match("Converted from day*to year*");
    }

    [Theory]
    [InlineData("Demand (units/month),HoldingCost (€/unit/hour)", "month for 'Demand (units/month)', but hour for")]
    [InlineData("Demand (units/month),ProductionRate (units/year)", "nothing tells which holds for HoldingCost")]
    [InlineData("Demand,HoldingCost (€/pallet)\npcs/day,", "piece for 'Demand' in 'pcs/day', but pallet")]
    [InlineData("Demand (units),MOQ (cases)", "but case for 'MOQ (cases)'")]
    [InlineData("Demand,Pack size (kg)", "counts by the kg")]
    [InlineData("CarbonTax (€/t),UnitEmission (lb CO2/unit)", "but lb")]
    [InlineData("Margin (€),SetupCost ($)", "EUR for 'Margin (€)', but USD")]
    [InlineData("Margin (SEK),SetupCost (NOK)", "but NOK")]
    [InlineData("Demand,SetupCost (m€)", "several ways")]
    [InlineData("Demand,Holding cost (%)", "not a percentage")]
    [InlineData("Demand,Margin (€/year)", "does not depend on the unit of time")]
    public void UnitsThatCannotBeConverted_FailTheRowsThatUseThem(string header, string error)
    {
        List<ModelRow<WeeeModel>> rows = Read($"{header}\n1,2\n1,", baseModel: Plain);
        rows[0].Error.Should().Contain(error);
        rows[1].Error.Should().BeNull();
    }

    [Theory]
    [InlineData("Min fill rate (%)", "95")]
    [InlineData("Fill rate (%)", "95%")]
    [InlineData("Fill rate", "95%")]
    [InlineData("fill_rate_pct", "95")]
    [InlineData("Required fill rate", "0.95")]
    [InlineData("FillRate", "0.95")]
    public void UsualHeadings_AreRead_AlsoInTheOutput(string heading, string cell)
    {
        string input = Save($"{Item},{heading},MOQ,Pack size\n{ItemCells},{cell},1000,48");
        Spreadsheet.Solve(ReorderModel.Schema, input, PathOf("out.csv"));
        ReorderModel meant = Seal with { MinFillRate = 0.95, Lots = new() { Minimum = 1000, Multiple = 48 } };
        foreach (string path in (string[])[input, PathOf("out.csv")])
            Spreadsheet.Read(ReorderModel.Schema, path).Single().Model.Should().Be(meant);
    }

    [Theory]
    [InlineData("Min order quantity", "Lots.Minimum")]
    [InlineData("Supplier MOQ", "Lots.Minimum")]
    [InlineData("Units per case", "Lots.Multiple")]
    [InlineData("Std dev of demand", "DemandDeviation")]
    [InlineData("Demand standard deviation", "DemandDeviation")]
    [InlineData("Lead time std", "LeadTimeDeviation")]
    [InlineData("Lead time std (years)", "LeadTimeDeviation")]
    [InlineData("Returns per year", "ReturnRate")]
    [InlineData("Current fill rate", "Remark")]
    [InlineData("Pack weight", "Remark")]
    public void AHeading_IsKnownByItsWords_InAnyOrder(string heading, string name)
    {
        ReorderModel ReadUnder(string last) =>
            Spreadsheet.Read(ReorderModel.Schema, Save($"{Item},{last}\n{ItemCells},12")).Single().Model!;
        ReadUnder(heading).Should().NotBeNull().And.Be(ReadUnder(name));
    }

    [Theory]
    [InlineData("Lead time (d)", "", 0.2)]
    [InlineData("Lead time (calendar days)", "", 0.2)]
    [InlineData("Lead time", "\nunits/year,d,€,€/unit/year", 0.2)]
    [InlineData("Lead time", "\nunits/year,working days,€,€/unit/year", null)]
    public void ALeadTimeInDays_IsNeverTakenForYears(string heading, string units, double? years)
    {
        string input = Save($"Annual demand,{heading},OrderCost,Annual holding cost{units}\n1200,73,50,2");
        (Spreadsheet.Read(ReorderModel.Schema, input).Single().Model?.LeadTime).Should().Be(years);
    }

    [Fact]
    public void ACoefficientOfACurve_IsNotTheUsualHeadingThatItResembles() =>
        Read("Demand.Rate\n20", baseModel: Plain with { Demand = Curve.Logarithmic(1000, 200, 50) })
            .Single().Model!.Demand.Should().Be(Curve.Logarithmic(1000, 200, 20));

    [Fact]
    public void AReachedFillRate_IsNotReadBackAsATarget()
    {
        string input = Save($"{Item}\n{ItemCells}");
        Spreadsheet.WriteStockPortfolio(Spreadsheet.ReadStockPortfolio(input, 0.9).Solve(), input, PathOf("shared.csv"));
        Spreadsheet.Solve(ReorderModel.Schema, input, PathOf("out.csv"));
        foreach (string name in (string[])["shared.csv", "out.csv"])
            Spreadsheet.Read(ReorderModel.Schema, PathOf(name)).Single().Model.Should().Be(Seal);
    }

    [Theory]
    [InlineData("Fill rate (%)", "0.95", "too low a target")]
    [InlineData("Service level", "0.95", "If it means MinFillRate")]
    [InlineData("MOQ per supplier contract", "500", "If it means Lots.Minimum")]
    [InlineData("Case qty", "12", "If it means Lots.Multiple")]
    [InlineData("Lead time unit", "days", "a column of units is not read")]
    [InlineData("Stockout cost", "20%", "is a percentage, but StockoutCost is an amount")]
    [InlineData("Pack size", "0.5", "column Pack size: 'Pack size' is 0.5")]
    public void ACellThatIsUnclear_FailsItsRow_InTheUsersWords(string heading, string cell, string error) =>
        Spreadsheet.Solve(ReorderModel.Schema, Save($"{Item},{heading}\n{ItemCells},{cell}"), PathOf("out.csv"))
            .FirstErrors.Should()
            .ContainSingle()
            .Which.Should()
            .Contain(error);

    [Theory]
    [InlineData("h", "works out 'h' itself")]
    [InlineData("Q (units)", "works out 'Q' itself")]
    [InlineData("Cost", "works out 'Cost' itself")]
    [InlineData("D (1000 units)", "may or may not expect its scale")]
    [InlineData("Yearly sales (D)", "If it means D")]
    [InlineData("Cost (today)", null)]
    public void AFormulasColumn_TakesEffect_OrIsRefused_AlsoInTheOutput(string heading, string? error)
    {
        var model = FormulaModel.Parse("K = 70\nD = 1200\nh = 2/3\nchoose Q from 1 to 1e5\nminimize Cost = K*D/Q + h*Q/2");
        Spreadsheet.Solve(model.Schema, Save($"K,{heading}\n50,8"), PathOf("out.csv"));
        foreach (string name in (string[])["in.csv", "out.csv"])
            (Spreadsheet.Read(model.Schema, PathOf(name)).Single().Error ?? "none").Should().Contain(error ?? "none");
    }
}
