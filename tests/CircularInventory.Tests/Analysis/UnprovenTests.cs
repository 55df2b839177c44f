using MathNet.Numerics.Distributions;
using static CircularInventory.Tests.Support.Textbook;

namespace CircularInventory.Tests.Analysis;

public class UnprovenTests
{
    // A custom curve can only be sampled, so it never has a proof.
    private static readonly WeeeModel Unproven = Eoq with { Margin = Curve.Custom(x => 5 + x * (1 - x)) };

    private static readonly Dictionary<string, Func<WeeeModel, ResultTable>> Tables = new()
    {
        ["sweep"] = model => model.Sweep("SetupCost", [50]).ToTable(),
        ["grid"] = model => model.Grid("SetupCost", [50], "HoldingCost", [3]).ToTable("Profit"),
        ["matrix"] = model => model.Grid("SetupCost", [50], "HoldingCost", [3]).ToMatrix(),
        ["sensitivity"] = model => model.SensitivityTable(["SetupCost"], changes: [0.1]),
        ["ranking"] = model => model.RankInputs().ToTable(),
        ["break-even"] = model => model.FindBreakEven("SetupCost", 50, 60, "Profit").ToTable(),
        ["uncertainty"] = model => model.SolveUncertain([("SetupCost", new Normal(100, 1))], draws: 3).ToTable(),
        ["frontier"] = model => Emitting(model).Frontier("Emissions", new() { Points = 2 }).ToTable(),
        ["totals"] = model => Products.Zip(Batch.Run([Eoq, model], each => each.Sweep("SetupCost", [50]))).AddUp().ToTable(),
        ["stack"] = model => ResultTable.Stack(Products.Zip(Batch.Run([Eoq, model], each => each.Sweep("SetupCost", [50]).ToTable()))),
    };

    public static TheoryData<string> Names => [.. Tables.Keys];

    private static string[] Products => ["A", "B"];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryTable_MarksAnUnprovenAnswer_InEveryForm(string name)
    {
        ResultTable table = Tables[name](Unproven);
        table.Warnings.Should().Contain(warning => warning.Code == WarningCode.NotCertified);
        new[] { table.ToString(), table.ToLatex(), table.ToMarkdown() }.Should().OnlyContain(text => text.Contains("not proven best"));
        Tables[name](Eoq).ToString().Should().NotContainAny("proven", "IsCertified");
    }

    [Fact]
    public void Table_SaysWhichRowsAreUnproven()
    {
        ResultTable table = FixedEoq.Sweep("Case", [0, 1, 2], (m, i) => i == 1 ? Unproven : m with { SetupCost = 1 - i }).ToTable("Profit");
        table.Columns.Should().Equal("Case", "Profit", "Profit %", "IsCertified", "Reason");
        table.Rows.Select(row => row[3]).Should().Equal("True", "False", null);
        table.Warnings.Single().Message.Should().StartWith("In row 2: ");

        ResultTable sheet = table.WithWarningsInRows("Error");
        sheet.Columns.TakeLast(3).Should().Equal("IsCertified", "Warnings", "Error");
        sheet.Rows.Select(row => (row[4] is null, row[5] is null)).Should().Equal((true, true), (false, true), (true, false));
    }

    [Fact]
    public void ChangesFromAnUnprovenBase_AreMarked() =>
        Unproven.Sweep("Case", [0], (_, _) => Eoq).ToString().Should().Contain("a base case that is not proven best");

    [Fact]
    public void Sample_CarriesItsRunsWarnings()
    {
        FigureSample sample = Unproven.SolveUncertain([("SetupCost", new DiscreteUniform(-1, 1))], draws: 20).Optimum();
        sample.Warnings.Select(warning => warning.Code).Should().Equal(WarningCode.NotCertified, WarningCode.AnswersLeftOut);
        sample.ToString().Should().ContainAll("not proven best", "leave out");
    }

    [Fact]
    public void Table_GivesItsAnswersOtherWarningsToo() =>
        FixedEoq.Sweep("HoldingCost", [6, 0, 0]).ToTable().Warnings.Should().ContainSingle()
            .Which.Message.Should().StartWith("In row 2, and likewise in 1 other row: Production never stops");

    private static WeeeModel Emitting(WeeeModel model) => model with { SetupEmission = 1, StorageEmission = 1 };
}
