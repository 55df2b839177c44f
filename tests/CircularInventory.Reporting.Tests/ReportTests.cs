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
            "Aim for a circularity of 22.4&#160;%",
            "for a profit of 4,513 per period",
            "<h2>Warnings",
            "Demand has reached the remanufacturing rate",
            "<h2>What the limits cost",
            "<h2>Breakdown",
            "<h2>Charts",
            "<h2>What matters most",
            "<h2>Inputs",
            "1,000 at 0&#160;% circularity",
        ];
        order.Select(text => page.IndexOf(text, StringComparison.Ordinal)).Should().BeInAscendingOrder().And.NotContain(-1);
        Regex.Count(page, "<svg").Should().Be(8);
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
            .Words()
            .Should()
            .Contain("Recycle in-house, and order 65,451 bottles")
            .And.Contain("755 USD per month")
            .And.Contain("Cost | 880.23 | 755.35")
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

    [Fact]
    public void NewInputs_AreShownWhenSet_AndLeftOutOtherwise()
    {
        // 6 a year for a year, and the 95 % that come back for a year and a half. Recycling takes 10 of those, and level 2 takes 9.
        Report.ToHtml(Businesses.SmallPaas).Words().Should().ContainAll(
            "About 15 units are on rent",
            "keep up with 9.5 new units per period",
            "5 % are lost",
            "Level 1 loss share | 5 %",
            "Level 1 loss fee | 400"
        );
        Report.ToHtml(PaasExamples.BaseCase).Words().Should().NotContainAny("loss", "lost");

        Report.ToHtml(Businesses.LargeRecycling).Words().Should().Contain("Variability period | 0.25");

        Report.ToHtml(Businesses.LargeWeee).Words().Should().ContainAll("Unit emission factor | 1 at 0 % circularity", "0.55 at 100 %");
        Charts.InputCurves(Businesses.LargeWeee).Points("Unit emission factor")[^1].Y.ShouldBeNear(0.55);
        Report.ToHtml(Businesses.LimitedWeee).Words().Should().NotContain("emission factor");
    }

    [Fact]
    public void OverloadedPaas_LeadsWithWhatCanBeEarned()
    {
        PaasResult best = Businesses.LimitedPaas.Solve();
        string words = Report.ToHtml(Businesses.LimitedPaas).Words();
        string headline = words[..words.IndexOf("On paper", StringComparison.Ordinal)];
        headline.Should().Contain("no more than 180 new units").And.Contain(FormattableString.Invariant($"{best.SustainableProfit:N0}"));
        words.Should().Contain("Breakdown, on paper").And.NotContain("proven");
    }

    [Fact]
    public void FlatCharts_AreLeftOut()
    {
        string words = Report.ToHtml(Businesses.Eoq).Words();
        words.Should().Contain("Costs against order quantity");
        words.Should().NotContainAny("Profit against circularity", "Inputs against circularity", "What moves circularity");
        Report.ToHtml(Businesses.Eoq with { SetupCost = 0 }).Words().Should().NotContain("Stock over time");
        Report.ToHtml(Businesses.Eoq with { Lots = new() { Minimum = 90, Maximum = 90 } }).Words().Should().NotContain("Costs against");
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
        Jargon().Matches(page.Words()).Select(found => found.Value).Should().BeEmpty();
        Id().Matches(page).Select(id => id.Value).Should().OnlyHaveUniqueItems();
    }

    [GeneratedRegex("""xmlns(:\w+)?="[^"]*"|[\w:]*href="data:[^"]*"|http-equiv""")]
    private static partial Regex Embedded();

    // A C# name, or a number with more digits than anyone reads.
    [GeneratedRegex(@"\w*[a-z][A-Z]\w*|[a-z]\.[A-Z]\w*|[1-9]\d*\.\d{7,}|\.0*[1-9]\d{6,}")]
    private static partial Regex Jargon();

    [GeneratedRegex(" id=\"[^\"]*\"")]
    private static partial Regex Id();
}
