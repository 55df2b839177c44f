using static CircularInventory.Spreadsheets.Tests.TestWorkbook;

namespace CircularInventory.Spreadsheets.Tests;

public class HeadingTests : FileTest
{
    private static readonly WeeeModel Taxed = Plain with { CarbonTax = 3 };

    [Theory]
    [InlineData("Demand (units/year);Margin (€);SetupCost (EUR/order);Holding cost (€/unit/year);Carbon tax [€/t]")]
    [InlineData("Demand [pcs./year];Margin, $/pc;Setup cost in USD;HoldingCost $ per unit and yr;Carbon tax ($/tCO2e)")]
    [InlineData("Demand (kettles p.a.);Margin per unit;SetupCost_EUR;Holding cost [€/(Stück·a)];CarbonTax（€/t CO₂）")]
    [InlineData("DemandPerMonth;Margin;\"Setup cost\n(CHF per production run)\";Holding cost/month;Carbon tax (Fr./kg)")]
    public void UnitsInHeadings_AreRead(string header) =>
        Read($"{header}\n1200;5.5;1500;0.25;3").Select(row => (row.Model, row.Warnings.Count)).Should().Equal((Taxed, 0));

    [Theory]
    [InlineData("Demand (last year)", "rename it")]
    [InlineData("Demand [approx.]", "rename it")]
    [InlineData("Demand 2024 (units)", "rename it")]
    [InlineData("Carbon tax year", "rename it")]
    [InlineData("Carbn tax (€/tonne)", "means CarbonTax")]
    [InlineData("K (€)", "means SetupCost")]
    public void HeadingThatMayMeanAnInput_FailsTheRowsThatHaveANumberThere(string heading, string advice)
    {
        List<ModelRow<WeeeModel>> rows = Read($"UnitEmission,{heading}\n0,7\n0,\n0,see the contract", baseModel: Plain);
        rows[0].Error.Should().Contain(heading).And.Contain(advice);
        rows.Skip(1).Select(row => (row.Model, row.Warnings.Count)).Should().Equal((Plain, 0), (Plain, 0));
    }

    [Fact]
    public void OrdinaryHeadings_RaiseNoDoubt() =>
        Read("Product,Demand (boxes),Max circularity (0–1),Circularity\nA,7,0.5,0.2", baseModel: Plain)
            .Select(row => (row.Model, row.Warnings.Count))
            .Should()
            .Equal((Plain with { Demand = 7, MaxCircularity = 0.5 }, 0));

    [Fact]
    public void NoResultsName_IsTakenForAnInputWithAUnit()
    {
        Check(PaasModel.Schema);
        Check(RemanufacturingModel.Schema);
        Check(DualMarketModel.Schema);
        Check(RecyclingModel.Schema);
        Check(WeeeModel.Schema);
        Check(Reorder.ReorderModel.Schema);
        Check(Pools.PoolModel.Schema);

        void Check<TModel, TResult>(ModelSchema<TModel, TResult> schema)
            where TModel : class, IModel<TModel, TResult>
            where TResult : class, IResult
        {
            Spreadsheet.Solve(schema, Save($"Id,{schema.Inputs[^1].Name}\nA,"), PathOf("out.csv"), schema.Example);
            Spreadsheet.Read(schema, PathOf("out.csv"), schema.Example).Single().Model.Should().Be(schema.Example);
        }
    }

    [Fact]
    public void BareName_BeatsOneWithAUnit_AndPartsTakeUnitsToo()
    {
        Read($"{Columns},Demand (units/month)\nA,{PlainCells},100").Single().Model.Should().Be(Plain);
        Read("Demand.Slope [pcs./year]\n9", baseModel: WeeeExamples.BaseCase).Single().Model!.Demand.Should().Be(Curve.Linear(60_000, 9));
    }

    [Theory]
    [InlineData("Id,Demand,Margin,Costs,,Carbon\n,,,SetupCost,HoldingCost,CarbonTax", "A1:A2 B1:B2 C1:C2 D1:E1")]
    [InlineData("Id,Demand,Margin,Costs,,Carbon tax\n,,,Setup (€),Holding,", "A1:A2 B1:B2 C1:C2 D1:E1 F1:F2")]
    [InlineData("Id,Demand,Margin,Setup,Holding,Carbon\n,,,cost,cost,tax", "")]
    [InlineData(",Market,,Costs,,Carbon tax\nId,Demand,Margin,SetupCost,HoldingCost,€/t", "B1:C1 D1:E1")]
    [InlineData("Product,Market,,Costs,,\nId,Demand,Margin,SetupCost,HoldingCost,CarbonTax", "B1:C1 D1:F1")]
    [InlineData($"{Columns},CarbonTax\n,pcs/year,€,-,€/pc/year,", "A1:A2 F1:F2")]
    public void HeaderOfTwoRows_IsReadAsOne_MergedOrNot_AndItsOutputToo(string header, string merged)
    {
        string text = $"{header}\nA,{PlainCells},3";
        string book = Save(new TestWorkbook(Sheet(text, merged.Split(' ', StringSplitOptions.RemoveEmptyEntries))));
        Solve(book).FailureCount.Should().Be(0);
        foreach (string path in (string[])[book, Save(text), PathOf("out.csv")])
            Spreadsheet.Read(WeeeModel.Schema, path).Select(row => (row.Id, row.Model, row.Warnings.Count)).Should().Equal(("A", Taxed, 0));
    }

    [Fact]
    public void GroupHeading_NamesThePartsUnderIt() =>
        Read("Id,Demand,,Lots,\n,Intercept,Slope,Minimum,Maximum\nA,7,8,10,20", baseModel: WeeeExamples.BaseCase)
            .Single()
            .Model.Should()
            .Be(WeeeExamples.BaseCase with { Demand = Curve.Linear(7, 8), Lots = new() { Minimum = 10, Maximum = 20 } });

    [Fact]
    public void InputOverOtherHeadings_IsNeverDroppedInSilence()
    {
        Read($",,,,,Carbon tax\n{Columns},planned\nA,{PlainCells},3").Single().Error.Should().Contain("means CarbonTax");
        string[] merged = ["A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:E2", "F1:G1"];
        string years = Sheet($"{Columns},CarbonTax,\n,,,,,2024,2025\nA,{PlainCells},3,4", merged);
        Read(new TestWorkbook(years)).Single().Error.Should().Contain("means CarbonTax", Exactly.Twice());
    }

    [Theory]
    [InlineData("Parameter,Base,High\nDemand,1,2\nMargin,1,2\nSetupCost,1,2\nHoldingCost,1,2")]
    [InlineData("No.;Id;Base;High\n1;Demand (units/year);1;2\n2;Margin;1;2")]
    public void TransposedTable_IsRefusedAsSuch_EvenWithABaseModel(string text)
    {
        Refusal(text).Should().Contain("transposed").And.Contain("must be in columns").And.Contain("'Base' and 'High'");
        Assert.Throws<SpreadsheetException>(() => Read(text, baseModel: Plain)).Message.Should().Contain("transposed");
    }

    [Fact]
    public void ScenariosNamedAfterInputs_AreNoTransposedTable() =>
        Read("Id,SetupCost\nDemand,1\nMargin,2\nHoldingCost,3", baseModel: Plain)
            .Select(row => row.Model!.SetupCost)
            .Should()
            .Equal(1, 2, 3);

    [Fact]
    public void Refusal_ListsTheHeadingsThatItSaw()
    {
        Refusal("Id,D,p,τ\nA,1,2,3").Should().Contain("'Id', 'D', 'p' and 'τ'").And.Contain("means Demand");
        Refusal("Preisliste\nArtikel;Menge;Preis\nA;1;2").Should().Contain("'Artikel', 'Menge' and 'Preis'");
    }
}
