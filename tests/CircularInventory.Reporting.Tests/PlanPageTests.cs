using CircularInventory.Planning;
using CircularInventory.Reporting.Plans;

namespace CircularInventory.Reporting.Tests;

public class PlanPageTests
{
    private const string Markup = "<script>x</script>";

    private static readonly SalesHistory Refurbisher = new()
    {
        Items =
        [
            new()
            {
                Id = "Phone",
                Sales = Months(_ => 100),
                Returns = Months(_ => 30),
                OnHand = 50,
            },
            new()
            {
                Id = "Tablet",
                Sales = Months(month => month < 18 ? 80 : 10),
                Returns = Months(_ => 40),
                OnHand = 900,
            },
            new()
            {
                Id = "Cable",
                Sales = Months(_ => 5),
                LeadTime = 3,
            },
        ],
        Periods = [.. Enumerable.Range(0, 24).Select(month => $"{2024 + month / 12}-{month % 12 + 1:00}")],
        Reading = ["Read from the sheet 'Sales'."],
    };

    [Fact]
    public void APlansPage_OpensWithTodaysOrder_AndStatesItsTerms_WithoutMoney()
    {
        StockPlan plan = Refurbisher.Plan(new() { LeadTime = 2 }).ComparedWith([new("Phone", 100, 150, 90)]);
        string words = Report.ToHtml(plan, units: new() { Money = "EUR" }).Words();
        words
            .Should()
            .Match($"*order is {plan.Items[0].OrderNow} units of 1 item.*last, 2025-12*lead time is 2 to 3 months*95*of demand*")
            .And.ContainAll(
                "By estimate",
                "Cable | Its stock is not known",
                "will pile up",
                "Tablet | 8",
                "expected sales rose from 150",
                "sheet 'Sales'"
            )
            .And.NotContainAny("EUR", "money");
    }

    [Fact]
    public void APlansPage_HasTheValueBySupplier_ThenWhatRunsOut_ThenTheLinesWithTheirNotes()
    {
        ItemHistory Item(string id, double onHand, double? cost, string supplier) =>
            new()
            {
                Id = id,
                Sales = Months(_ => 100),
                OnHand = onHand,
                UnitCost = cost,
                Lots = new() { Multiple = 500 },
                Details = [new() { Name = "Description", Text = Markup }, new() { Name = "Vendor name", Text = supplier }],
            };
        ItemHistory late = Item("a", 10, 2.5, "North") with { OpenOrders = [new() { Quantity = 9, Due = new(2026, 9, 1) }] };
        SalesHistory history = Refurbisher with { Items = [late, Item("b", -600, 10, "South"), Item("c", 0, null, "South")] };
        StockPlan plan = history.Plan(new() { LeadTime = 1 });
        double[] units = [.. plan.Items.Select(item => item.OrderNow!.Value)];
        units.Should().Equal(500, 1000, 500);

        string html = Report.ToHtml(plan, units: new() { Money = "EUR" });
        html.Should().NotContain("<script");
        html.Words()
            .Should()
            .ContainAll("worth 11,250.00 EUR: 2,000 units of 3 items.", "leaves out 1 item without a unit cost")
            .And.Match($"*South | 2 | 1,500 | 10,000.00*North | 1 | 500 | 1,250.00*What will run out*a · {Markup} | 2026-01*Order today*")
            .And.Match($"*Order today*North*a · {Markup} | 500 | 1,250.00 | 10*An open order of 9 is due on 2026-09-01*");
    }

    [Fact]
    public void APlansPage_CanBeCancelled() =>
        Assert.Throws<OperationCanceledException>(() => Report.ToHtml(Refurbisher.Plan(new() { LeadTime = 2 }), null, null, new(true)));

    [Fact]
    public void TheChart_HasTheRangesSalesAndReturns_AndThenTheirForecast()
    {
        StockPlan plan = Refurbisher.Plan(new() { LeadTime = 2, ForecastPeriods = 3 });
        Chart chart = ForecastCharts.Of(plan, "All", [0, 1, 2]);
        chart.Points("Sales").Select(point => point.Y).Should().Equal(Months(month => month < 18 ? 185 : 115).OfType<double>());
        chart.Points("Returns").Should().HaveCount(24).And.OnlyContain(point => point.Y == 70);
        OxyPlot.Series.LineSeries[] forecasts =
        [
            .. chart.Plot.Series.OfType<OxyPlot.Series.LineSeries>().Where(line => line.Title is null),
        ];
        forecasts[0].Points.Select(point => point.X).Should().Equal(24, 25, 26);
        forecasts[0].Points[0].Y.ShouldBeNear(115, 0.05);
        forecasts[1].Points[0].Y.ShouldBeNear(70, 0.05);
        Report.ToHtml(plan).Should().Contain("<figcaption>All items").And.Contain("<figcaption>Tablet").And.NotContain("<figcaption>Phone");
    }

    [Fact]
    public void APlansPage_HasItsBacktestAndTheItemsThatNeedALook_AsText()
    {
        double?[] steady = [.. Enumerable.Repeat<double?>(2, 30)];
        var history = new SalesHistory
        {
            Items = [new() { Id = "steady", Sales = steady }, new() { Id = Markup, Sales = [.. steady[..26], 500, 2, 2, 2] }],
            Notices = [Markup],
        };
        string html = Report.ToHtml(history.Plan(new() { LeadTime = 1 }), Markup);
        html.Should().NotContain("<script");
        html.Words().Should().Contain("Textbook").And.Contain("In the backtest it met only").And.Contain($"{Markup} | Its sales in");
    }

    [Theory]
    [InlineData(40, false)]
    [InlineData(1, true)]
    public void APlansPage_SaysSo_WhenItsReplayHeldFarMoreThanItExpects(double laterSales, bool isSaid)
    {
        double?[] sales = [.. Enumerable.Repeat<double?>(40, 30), .. Enumerable.Repeat<double?>(laterSales, 18)];
        StockPlan plan = new SalesHistory { Items = [new() { Id = "a", Sales = sales }] }.Plan(new() { LeadTime = 1 });
        Report.ToHtml(plan).Words().Contains("cannot be sent back", StringComparison.Ordinal).Should().Be(isSaid);
    }

    [Fact]
    public void APlanOfNothing_StillGetsAPage() =>
        Report
            .ToHtml(new SalesHistory { Items = [new() { Id = "a", Sales = [0] }] }.Plan(new() { LeadTime = 1 }))
            .Words()
            .Should()
            .Contain("No item can be planned")
            .And.Contain("never sold");

    private static double?[] Months(Func<int, double> units) => [.. Enumerable.Range(0, 24).Select(month => (double?)units(month))];
}
