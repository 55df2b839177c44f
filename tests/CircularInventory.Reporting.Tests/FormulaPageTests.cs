using CircularInventory.Formulas;

namespace CircularInventory.Reporting.Tests;

public class FormulaPageTests
{
    // 800/Q + 2·Q is least at Q = 20, where it is 80.
    private static readonly FormulaModel Model = FormulaModel.Parse(
        """
        # Harris's lot size
        K = 800                       # setup cost <b>
        choose whole Q from 1 to 90   # lot size

        Holding = if(Q < 50, 2, 3)*Q
        minimize Cost = K/Q + Holding # yearly cost
        """
    );

    [Fact]
    public void Page_UsesCommentsAsLabels() =>
        Report.ToHtml(Model).Words().Should().ContainAll(
            "Choose lot size (Q) = 20. Then yearly cost (Cost) comes to 80.",
            "setup cost <b> (K) | 800",
            "What moves lot size (Q) most",
            "Holding | 40"
        );

    [Fact]
    public void Page_ShowsTheEquations_AsText()
    {
        string page = Report.ToHtml(Model);
        page.Should().NotContain("<b>");
        page.Words().Should().ContainAll(
            "Harris's lot size",
            "3 | choose whole Q from 1 to 90 | lot size",
            "5 | Holding = if(Q < 50, 2, 3)*Q",
            "6 | minimize Cost = K/Q + Holding | yearly cost"
        );
    }
}
