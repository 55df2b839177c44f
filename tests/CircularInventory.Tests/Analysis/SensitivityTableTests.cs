using CircularInventory.Formulas;
using CircularInventory.Reorder;

namespace CircularInventory.Tests.Analysis;

public class SensitivityTableTests
{
    private static readonly FormulaModel Eoq = FormulaModel.Parse(
        "K = 100\nλ = 1200\nh_1 = 6\nspare = 0\nchoose Q from 1 to 9000\nminimize Cost = K*λ/Q + h_1*Q/2 + spare"
    );

    [Fact]
    public void ByDefault_MovesEachParameterFourTimes_AndGivesTheSquareRootLaw()
    {
        ResultTable table = Eoq.SensitivityTable();
        table.Columns.Should().Equal("Parameter", "Change %", "Value", "Q", "Q %", "Cost", "Cost %");
        table.Rows.Select(row => row[0]).Distinct().Should().Equal("Base case", "K", "λ", "h_1");
        table.Rows.Skip(1).Select(row => row[1]).Chunk(4).Should().HaveCount(3).And.AllSatisfy(changes =>
            changes.Should().Equal(-50.0, -25.0, 25.0, 50.0));
        foreach (IReadOnlyList<object?> row in table.Rows.Skip(1))
        {
            double root = Math.Sqrt(1 + (double)row[1]! / 100);
            ((double)row[3]!).ShouldBeNear(row[0] is "h_1" ? 200 / root : 200 * root, 1e-7);
            ((double)row[6]!).ShouldBeNear(100 * (root - 1), 1e-9);
        }
    }

    [Fact]
    public void ByDefault_TakesCoefficientsAndLimitsThatAreSet_ButNoOtherLimits()
    {
        WeeeModel model = Textbook.Eoq with { Demand = Curve.Linear(1200, 100), UnitEmission = 1, EmissionCap = 1250 };
        ResultTable table = model.SensitivityTable();
        table.Rows.Select(row => row[0]).Should().Contain(["Demand.Slope", "EmissionCap"]).And.NotContain(["MaxCircularity", "CarbonTax"]);
        table.Rows.First(row => row[0] is "EmissionCap")[^1].Should().BeOfType<string>().Which.Should().Contain("No allowed policy");
    }

    [Fact]
    public void AnyModel_HasOne()
    {
        PaasExamples.BaseCase.SensitivityTable().Rows.Should().Contain(row => Equals(row[0], "Levels[1].Fee"));
        DualMarketExamples.BaseCase.SensitivityTable().Columns.Should().Contain("Regime");
        ReorderModel.Schema.Example.SensitivityTable().Columns.Should().Contain("ReorderPoint %");
        RecyclingExamples.BaseCase.SensitivityTable().Columns.Should().Contain("Cheaper");
    }

    [Fact]
    public void WrongArguments_AreNamed()
    {
        WrongInputs(() => Eoq.SensitivityTable(["spare"], changes: [-25])).Should().Equal("spare", "changes");
        WrongInputs(() => Eoq.SensitivityTable(changes: [double.NaN])).Should().Equal("changes");
        WrongInputs(() => Eoq.SensitivityTable(changes: [])).Should().Equal("changes");
        WrongInputs(() => Eoq.SensitivityTable(["k"])).Should().Equal("k");
    }

    [Fact]
    public void ToLatex_IsATabular_InEveryLocale() =>
        WithDecimalCommas(Eoq.SensitivityTable(["λ", "h_1"], ["Cost"], [-0.75]).ToLatex)
            .Should()
            .Be(
                """
                \begin{tabular}{lrrrr}
                \hline
                Parameter & Change \% & Value & Cost & Cost \% \\
                \hline
                Base case &  &  & $1200$ & $0$ \\
                $\lambda$ & $-75$ & $300$ & $600$ & $-50$ \\
                h\_1 & $-75$ & $1.5$ & $600$ & $-50$ \\
                \hline
                \end{tabular}
                """
            );

    [Theory]
    [InlineData(@"\input{x}", @"\textbackslash{}input\{x\}")]
    [InlineData("R&D 5% #1 $2", @"R\&D 5\% \#1 \$2")]
    [InlineData("[a]*b---c\n\nd", "{[}a]{*}b-{}-{}-c  d")]
    [InlineData("^^5c~<|>", @"\textasciicircum{}\textasciicircum{}5c\textasciitilde{}\textless{}\textbar{}\textgreater{}")]
    [InlineData("Ω₁", @"$\Omega$${}_1$")]
    public void ToLatex_KeepsUsersTextAsText(string label, string escaped) =>
        Textbook.Eoq.Sweep(label, [1], (m, _) => m).ToTable("Profit").ToLatex().Split('\n')[2].Should().StartWith($"{escaped} & Profit &");

    [Fact]
    public void ToLatex_WritesPowersOfTenAndInfinity() =>
        Textbook.Eoq.Sweep("HoldingCost", [0, 1.5e-7, 1e20]).ToTable("OrderQuantity").ToLatex()
            .Should().ContainAll(@"$0$ & $\infty$", @"$1.5\times10^{-7}$", @"$1\times10^{20}$");
}
