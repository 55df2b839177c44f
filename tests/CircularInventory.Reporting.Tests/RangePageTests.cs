using CircularInventory.Portfolios;
using CircularInventory.Reorder;
using CircularInventory.Reporting.Models;

namespace CircularInventory.Reporting.Tests;

public class RangePageTests
{
    private const string Markup = "<script>x</script>";

    private static readonly ReorderModel Slow = ReorderExamples.SlowMover;

    [Fact]
    public void AWholeUnitPage_SaysTheRule_AndComparesWithToday()
    {
        string page = Report.ToHtml(Slow, new ReportOptions { Today = Slow.Evaluate(30, 5) }).Words();
        page.Should().Contain("is 2 or less, order 11 units").And.Contain("What service costs").And.Contain("Today").And.NotContain("NaN");
        Report
            .ToHtml(
                Slow with
                {
                    OrderCost = 0,
                    ReviewPeriod = 1,
                    Lots = new() { Maximum = 1 },
                }
            )
            .Words()
            .Should()
            .Contain("Every period, order up to");
    }

    [Fact]
    public void TheCostOfService_ShowsNothingAllowedThatBeatsTheRecommendation()
    {
        ReorderModel model = Slow with { DemandRate = 40, BackorderCost = 5 };
        Chart chart = ModelViews.Of(model).Pictures().First()();
        chart.Points("Cheapest policy").Where(point => point.X >= 0.95).Min(point => point.Y).Should().Be(model.Solve().Cost);
        chart.Boxes("Misses the target").Single().X1.Should().Be(0.95);
    }

    [Theory]
    [InlineData(null, "The cap costs")]
    [InlineData(null, "A higher cap would be worth about")]
    [InlineData(2.0, "for more allowances")]
    public void AnEmissionPortfoliosPage_SaysWhoGivesWay(double? price, string remark)
    {
        WeeeModel product = WeeeExamples.BaseCase with { Demand = Curve.Linear(60_000, 20_000), ProductionRate = 1e6 };
        WeeeModel[] products = [product, product with { UnitEmission = 0.1 }];
        double cap = 0.9 * products.Sum(each => each.Solve().Emissions);
        string html = Report.ToHtml(
            new EmissionPortfolio
            {
                Products = products,
                Ids = ["light", Markup],
                EmissionCap = cap,
                AllowancePrice = price,
            }
        );
        html.Should().NotContain("<script").And.Contain("<svg");
        html.Words().Should().Contain(remark).And.MatchRegex(price is null ? $"Who gives way.*{Markup}.*light" : "Who gives way.*light");
    }

    [Fact]
    public void AStockPortfoliosPage_CutsALongTableShort()
    {
        ReorderModel[] items = [.. Enumerable.Range(1, 45).Select(i => Slow with { MinFillRate = null, HoldingCost = 1 + i % 3 })];
        Report
            .ToHtml(new StockPortfolio { Items = items, MinFillRate = 0.9 })
            .Words()
            .Should()
            .Contain("first 40 of 45")
            .And.Contain("would cost");
    }

    [Fact]
    public void AWholeUnitPage_SetsTodaysFillRateBesideTheBest()
    {
        // With one unit in the system, a customer is served if none came in the last lead time: exp(−2) = 13.5 %.
        ReorderModel model = Slow with { DemandRate = 2, LeadTime = 1 };
        string page = Report.ToHtml(model, new ReportOptions { Today = model.Evaluate(1, 0) }).Words();
        page.Should().MatchRegex(@"Fill rate \| 13\.5\s%").And.Contain("any units that customers are waiting for");
    }

    [Fact]
    public void AStockPortfoliosPage_ExplainsItsColumns()
    {
        ReorderModel cheap = Slow with { MinFillRate = null, DemandRate = 100, HoldingCost = 0.01 };
        ReorderModel dear = Slow with { MinFillRate = null, DemandRate = 0.1, HoldingCost = 100 };
        string page = Report.ToHtml(new StockPortfolio { Items = [cheap, dear], MinFillRate = 0.9 }).Words();
        page.Should().ContainAll("Change in cost", "A level below 0 means");
    }
}
