using System.Text.RegularExpressions;

namespace CircularInventory.Reporting.Tests;

public partial class ReportTests
{
    [Fact]
    public void Page_LeadsWithTheRecommendation_ThenFollowsTheReadersQuestions()
    {
        string page = Report.ToHtml(RemanufacturingExamples.BaseCase with { RemanufacturingRate = 1500 });
        string[] order =
        [
            "Aim for a circularity of 22.4 %",
            "4,513.29",
            "<h2>Warnings",
            "RemanufacturingRate",
            "<h2>Breakdown",
            "<h2>Charts",
            "<h2>What matters most",
            "<h2>Inputs",
            "Logarithmic(1000, 200, 50)",
        ];
        order.Select(text => page.IndexOf(text, StringComparison.Ordinal)).Should().BeInAscendingOrder().And.NotContain(-1);
        Regex.Count(page, "<svg").Should().Be(7);
    }

    [Fact]
    public void Recycling_ComparesBothOptions_InTheUsersUnits() =>
        Report
            .ToHtml(
                RecyclingExamples.BaseCase,
                units: new()
                {
                    Money = "USD",
                    Time = "month",
                    Quantity = "bottles",
                }
            )
            .Should()
            .Contain("Recycle in-house, and order 65,451 bottles")
            .And.Contain("755.35 USD per month")
            .And.Contain("<td>880.23</td><td>755.35</td>")
            .And.Contain("Cost (USD/month)");

    [Fact]
    public void UsersText_StaysText() =>
        Report
            .ToHtml(
                PaasExamples.BaseCase,
                "<script>x</script>",
                new()
                {
                    Money = "<img src=x>",
                    Time = "\"><b>",
                    Quantity = "a_{b}",
                }
            )
            .Should()
            .Contain("<h1>&lt;script&gt;x&lt;/script&gt;</h1>")
            .And.Contain("(a_{b})")
            .And.NotContainAny("<script", "<img", "<b>");

    [Fact]
    public void EveryModel_GivesASelfContainedPage_InAnyLocale()
    {
        ForAll(3, RandomModels.Paas, Check);
        ForAll(3, RandomModels.Remanufacturing, Check);
        ForAll(3, RandomModels.DualMarket, Check);
        ForAll(3, RandomModels.Recycling, Check);
        ForAll(5, RandomModels.Weee, Check);
        Check(WeeeExamples.BaseCase with { ProductionRate = 67_000 });
        Check(
            WeeeExamples.BaseCase with
            {
                MinCircularity = 0.505,
                MaxCircularity = 0.505,
                Margin = Curve.Custom(x => Math.Sqrt(x - 0.5)),
            }
        );
        Check(
            new WeeeModel
            {
                Demand = 1,
                Margin = 0,
                SetupCost = 0,
                HoldingCost = 0,
            }
        );
        Check(PaasExamples.BaseCase with { OrderCost = 0 });
        Check(RecyclingExamples.BaseCase with { CollectedShare = 0, LeadTime = 0 });
    }

    private static void Check<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        if (Record.Exception(model.Solve) is NoSolutionException)
        {
            Assert.Throws<NoSolutionException>(() => Report.ToHtml(model));
            return;
        }

        string page = Report.ToHtml(model);
        (WithDecimalCommas(() => Report.ToHtml(model)) == page).Should().BeTrue();
        Embedded().Replace(page, "").Should().NotContainAny("NaN", "Infinity", "http", "href", "src=", "@import", "<script");
        Id().Matches(page).Select(id => id.Value).Should().OnlyHaveUniqueItems();
    }

    [GeneratedRegex("""xmlns(:\w+)?="[^"]*"|[\w:]*href="data:[^"]*"|http-equiv""")]
    private static partial Regex Embedded();

    [GeneratedRegex(" id=\"[^\"]*\"")]
    private static partial Regex Id();
}
