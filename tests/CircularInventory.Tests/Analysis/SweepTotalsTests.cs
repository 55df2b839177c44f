using static CircularInventory.Tests.Support.Textbook;

namespace CircularInventory.Tests.Analysis;

public class SweepTotalsTests
{
    // Lots cost √(2·d·K·6), which is 1200 and 2400 today, and half that at K = 25.
    private static readonly WeeeModel[] Range = [FixedEoq, FixedEoq with { Demand = 4800 }];

    [Fact]
    public void Totals_StandBesideTodays_ForFiguresThatCanBeAdded() =>
        Swept(Range, 25).AddUp().ToString().Should().Be(
            """
            SetupCost  Profit  Profit %  DemandRate  DemandRate %
            Today       26400         0        6000             0
            25          28200   6.81818        6000             0
            """
        );

    [Theory]
    [InlineData("OrderQuantity")]
    [InlineData("Circularity")]
    [InlineData("CycleTime")]
    [InlineData("EmissionShadowPrice")]
    public void FigureThatCannotBeAdded_IsRefused(string figure) =>
        WrongInputs(() => Swept(Range, 25).AddUp(figure)).Should().Equal(figure);

    [Fact]
    public void ProductWithAnAnswerMissing_IsLeftOutOfEveryTotal_ButAValueThatFitsNoneIsNot()
    {
        var totals = Swept([.. Range, Eoq with { SetupCost = -1 }], 25, -1).AddUp("TotalSetupCost");
        totals.Today("TotalSetupCost")!.Value.ShouldBeNear(1800);
        totals.Totals("TotalSetupCost").Should().Equal(900, null);
        totals.Warnings.Single().Message.Should().ContainAll("1 product", "'P2'");
        totals.ToTable().Rows[2][^1].Should().BeOfType<string>();
        Assert.Throws<NoSolutionException>(() => Swept(Range, -1).AddUp());
    }

    [Fact]
    public void SweepsOfOtherValues_AreRefused() =>
        WrongInputs(() => Swept(Range, 25).Concat(Swept(Range, 26)).AddUp()).Should().Equal("sweeps");

    [Fact]
    public void Stack_PutsTablesUnderEachOther_AndKeepsAProductWithoutOne()
    {
        string[] names = ["SetupCost", "Nothing"];
        ResultTable table = ResultTable.Stack(names.Zip(Batch.Run(names, name => Eoq.Sweep(name, [25, 400]).ToTable("OrderQuantity"))));
        table.Columns.Should().Equal("Id", "SetupCost", "OrderQuantity", "OrderQuantity %", "Reason");
        table.Rows.Select(row => (row[0], row[2])).Should().Equal(("SetupCost", 100.0), ("SetupCost", 400.0), ("Nothing", null));
        table.Rows[2][^1].Should().BeOfType<string>().Which.Should().Contain("nearest");
    }

    private static IEnumerable<(string, Outcome<SweepResult<WeeeModel, WeeeResult>>)> Swept(WeeeModel[] models, params double[] values) =>
        Batch.Run(models, model => model.Sweep("SetupCost", values)).Select((sweep, i) => ($"P{i}", sweep));
}
