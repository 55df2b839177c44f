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

    private static readonly FormulaModel Backlog = FormulaModel.Parse(
        "choose Q from 0 to 1e6\nchoose B from 0 to 1e6\nminimize Cost = 800/Q + ((Q - B)^2 + B^2)/Q"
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
    public void Page_PlotsTheObjectiveAgainstEachDecision_AndAsASurfaceForTwo()
    {
        Report.ToHtml(Model).Words().Should().Contain("yearly cost (Cost) against lot size (Q)").And.NotContain("both decisions");
        Report.ToHtml(Backlog).Words().Should().ContainAll("Cost against Q", "Cost against B", "Cost over both decisions");
    }

    [Fact]
    public void Profile_ChoosesTheOtherDecisionsAnew_AndClosesInOnTheOptimum()
    {
        // The best backlog is half the lot, which leaves 800/Q + Q/2, least at 40.
        var points = Charts.DrawProfile(new(Backlog, Backlog.Solve()), 0).Points("Cost");
        points.Should().OnlyContain(point => Math.Abs(point.Y - 800 / point.X - point.X / 2) < 1e-6);
        (points[0].X, points[^1].X).Should().Match<(double From, double To)>(ends => ends.From < 20 && ends.To > 80 && ends.To < 200);
    }

    [Fact]
    public void Surface_IsGreyWhereARequirementIsBroken_AndLeftOutUnderAnEquation()
    {
        var capped = FormulaModel.Parse($"{Backlog}\nrequire B <= Q/4");
        double[,] costs = Charts.DrawSurface(new(capped, capped.Solve())).Map().Data;
        costs[0, costs.GetUpperBound(1)].Should().Be(double.NaN);
        costs.Cast<double>().Where(double.IsFinite).Min().Should().BeApproximately(2 * Math.Sqrt(800 * 0.625), 1e-6);
        var tied = FormulaModel.Parse($"{Backlog}\nrequire B = Q/4");
        Report.ToHtml(tied).Should().Contain("Cost against B").And.NotContain("both decisions");
    }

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
