using System.Globalization;
using CircularInventory.Formulas;

namespace CircularInventory.Spreadsheets.Tests;

public class FormulaTests : FileTest
{
    // Its names differ in letter case or punctuation alone.
    private static readonly FormulaModel Model = FormulaModel.Parse(
        """
        K = 100
        k = 32
        h = 2
        h_ = 0
        b = 16
        choose Q from 1 to 1000
        choose B from 0 to 1000
        minimize Cost = K*k/Q + (h + h_)*(Q - B)^2/(2*Q) + b*B^2/(2*Q)
        """
    );

    [Theory]
    [InlineData("out.csv", true)]
    [InlineData("out.xlsx", false)]
    public void FormulaModel_HasAColumnAParameter_AndItsOutputSolvesAgain(string output, bool givesBase)
    {
        string input = Save("Id,Stock keeper,k,b,h (per year)\nplain,Kim,,,2\nsoft,Bo,8,2,\nbad,Hal,many,2,2\n");
        SpreadsheetSummary summary = Spreadsheet.Solve(Model.Schema, input, PathOf(output), givesBase ? Model : null);
        (summary.SolvedCount, summary.FailureCount, summary.WarnedCount).Should().Be((2, 1, 0));

        Spreadsheet.Solve(Model.Schema, PathOf(output), PathOf("again.csv"), Model);
        string[][] rows = [.. File.ReadAllLines(PathOf("again.csv")).Select(line => line.Split(','))];
        string.Join(',', rows[0]).Should().Be("Id,Stock keeper,k,b,h (per year),Q,B,Cost,BindingLimits,Bound,IsCertified,Warnings,Error");
        double.Parse(rows[1][7], CultureInfo.InvariantCulture).ShouldBeNear(320.0 / 3);
        rows[2][5..9].Should().Equal("40", "20", "40", "None");
        string.Join(',', rows[3]).Should().Contain("column k: 'many' is not a number");
    }

    [Fact]
    public void FormulaModel_ColumnInAnotherLetterCase_FailsItsRow()
    {
        ModelRow<FormulaModel> row = Spreadsheet.Read(Model.Schema, Save("K,H\n5,7\n"), Model).Single();
        row.Error.Should().Contain("'H' is not the name of an input").And.Contain("If it means h");
    }

    [Fact]
    public void FormulaModels_ReadBackEqual_UnlessTheirFormulasDiffer()
    {
        FormulaModel[] models = [Model, Model.With("k", 1.0 / 3).With("K", -4)];
        Spreadsheet.WriteModels(Model.Schema, models, PathOf("m.xlsx"));
        Spreadsheet.Read(Model.Schema, PathOf("m.xlsx")).Select(row => row.Model).Should().Equal(models);

        FormulaModel other = FormulaModel.Parse($"{Model}\nrequire Q <= 5");
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.WriteModels(Model.Schema, [other], PathOf("m.csv")));
    }

    [Theory]
    [InlineData("m.csv", null)]
    [InlineData("m.csv", ',')]
    [InlineData("m.xlsx", null)]
    public void FormulaCurvesAndSums_ReadBackEqual(string name, char? mark)
    {
        WeeeModel model = Plain with { Demand = Curve.Formula("1000 + min(x, 0.125)"), Margin = -1.5 + Curve.Reciprocal(9, 2) };
        Spreadsheet.WriteModels(WeeeModel.Schema, [model], PathOf(name), new() { DecimalSeparator = mark });
        Spreadsheet.Read(WeeeModel.Schema, PathOf(name)).Single().Model.Should().Be(model);
    }

    [Theory]
    [InlineData("1000 + 200*sqrt(x)")]
    [InlineData("exp(x)")]
    [InlineData("5 + Reciprocal(9; 2)")]
    public void FormulaCurve_AloneInItsRow_IsNeitherAUnitNorANote(string cell) =>
        Read($"Id,Demand\n,{cell}\nb,5\n", baseModel: Plain).Select(row => row.Model!.Demand).Should().Equal(Curve.Parse(cell), 5);

    [Fact]
    public void FormulaCurve_WithAMistake_NamesItsCell() =>
        Read("Id,Demand\na,1000 + sqr(x)\n", baseModel: Plain).Single().Error.Should().Match("Row 2, column Demand: *'sqrt'*");
}
