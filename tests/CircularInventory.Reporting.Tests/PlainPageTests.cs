using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Pages;

namespace CircularInventory.Reporting.Tests;

/// <summary>Pages without a model's own view, and without a model.</summary>
public class PlainPageTests
{
    [Fact]
    public void AFormulaModelsPage_NamesWhatHoldsItBack()
    {
        var model = Formulas.FormulaModel.Parse("K = 800\nchoose Q from 1 to 90\nminimize Cost = K/Q + 2*Q\nrequire Q <= 10");
        Report.ToHtml(model).Words().Should().Contain("Q = 10").And.Contain("held back by “Q <= 10”").And.Contain("proven");
    }

    [Fact]
    public void AnUnknownModel_GetsAPageFromItsSchema_InItsUsersNames()
    {
        // 800/Q + 2·Q + 7 is least at Q = 20, and is 107 at Q = 10.
        string page = Report.ToHtml(OwnModel.Example, new ReportOptions { Today = OwnModel.Example.Evaluate(10) });
        page.Words()
            .Should()
            .ContainAll(
                "Choose Q = 20. Then TotalCost comes to 87.",
                "TotalCost falls by 20 (18.7 %)",
                "τ_{1} | 0.05",
                "What moves Q most",
                "H | 800 h | 2 α | 7"
            )
            .And.NotContainAny("proven", "Circularity", "Breakdown", "Unit", "()");
    }

    [Fact]
    public void TheSchema_IsThatOfTheInstance()
    {
        Report.ToHtml(OwnModel.Example).Should().NotContain("OrderFee");
        Report.ToHtml(new OwnModel([("OrderFee", 9), ("<b>", 1), ("x", 0)])).Should().Contain("OrderFee").And.NotContain("<b>");
        Assert.Throws<ArgumentException>(() => Charts.CostParts(OwnModel.Example)).Message.Should().Contain("no lot or cycle");
    }

    [Fact]
    public void WithoutItsView_AModelStillGetsItsAnswer()
    {
        Plain(Businesses.Eoq with { Lots = new() { Minimum = 400 } })
            .Should()
            .ContainAll("order quantity = 400 units", "profit comes to 4,500 per period", "Holding cost | −1,200")
            .And.ContainAll("smallest order", "proven");
        Plain(RecyclingExamples.BaseCase)
            .Should()
            .ContainAll("“In-house” wins. Choose in-house order quantity = 65,451 units", "Cost | 880.23 | 755.35")
            .And.NotContain("outsourced order quantity");
        Plain(DualMarketExamples.BaseCase).Should().Contain("Choose circularity = ").And.Contain("Circularity is an index");
    }

    [Fact]
    public void APage_NeedsNoModel_AndLeavesOutWhatIsEmpty()
    {
        var page = new Page("Solution", "Plan", new() { Money = "EUR" });
        page.Headline($"Hold {page.Say.Money(2_345_678)} of stock.");
        page.Section("Empty");
        page.Table(TableStyle.Sums, ["Item"], []);
        page.Charts(() => SimpleCharts.Lines("Level", ("x", ""), ("y", ""), ("y", [(0, 5), (1, 5)])).Finish());
        page.Section("Trade-off");
        page.Warnings(["Mind <this>.", "Mind <this>."]);
        page.Charts(
            () => SimpleCharts.Lines("Curve", ("Stock", "money"), ("Fill rate", "share"), ("a_{b}", [(0, 0.5), (1, 0.9)])).Finish(),
            () => Charts.CostParts(Businesses.LimitedWeee with { EmissionCap = 1 })
        );
        string words = page.ToHtml().Words();
        words.Should().ContainAll("Hold 2.35 million EUR", "Stock (EUR)", "Fill rate (%)", "a_{b}");
        words.Should().Contain("A chart is left out. No allowed policy meets the emission cap");
        words.Should().NotContainAny("Empty", "Level");
        words.Split("Mind <this>.").Should().HaveCount(2);
    }

    private static string Plain<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => new ModelPage<TModel, TResult>(new((TModel)model, model.Solve()), new()).Write().Words();

    [Fact]
    public void AFormulaModelsPage_PricesTodayUnderItsOwnParameters_AndListsNoBound()
    {
        // 800/Q + 2·Q is 80 at Q = 20, and 100 at Q = 10.
        var model = Formulas.FormulaModel.Parse("K = 800\nchoose Q from 1 to 90\nHolding = 2*Q\nminimize Cost = K/Q + Holding");
        string page = Report.ToHtml(model, new ReportOptions { Today = model.With("K", 5000).Evaluate(("Q", 10)) }).Words();
        page.Should().ContainAll("falls by 20 ", "Holding | 40").And.NotContain("Bound");
    }
}
