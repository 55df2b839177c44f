using CircularInventory.Planning;
using CircularInventory.Spreadsheets;

namespace CircularInventory.Tool.Tests;

public class PlanCommandTests : CommandTest
{
    private const string Sales = """
        Item,2025-01,2025-02,2025-03,2025-04,2025-05,2025-06,2025-07,2025-08
        A,30,25,41,28,33,36,22,31
        B,0,2,0,1,0,0,3,1

        """;

    public PlanCommandTests() => Save("sales.csv", Sales);

    [Fact]
    public void EveryOption_ReachesItsSetting_AndTheLastOfTwoCounts()
    {
        string output = Succeeds(
            "plan --lead-time 9 ~/sales.csv ~/plan.csv --lead-time=2 --lead-time-deviation 0.5 --review-period 0.5 --fill-rate 0.9 "
                + "--shared-target --holding-cost 0.2 --order-cost 7 --stockout-cost 1 --backorder-cost 0.1 --pack 4 --backtest 3.0 "
                + "--period Month --decimal-comma --decimal-dot --report ~/plan.html --title Spares "
                + "--season 4 --return-share 0.2 --return-delay 3 --recoverable-share 0.9 --forecast-periods 2 --forecast ~/forecast.csv"
        );
        var settings = new PlanSettings
        {
            LeadTime = 2,
            LeadTimeDeviation = 0.5,
            ReviewPeriod = 0.5,
            MinFillRate = 0.9,
            SharesFillRate = true,
            HoldingCost = 0.2,
            OrderCost = 7,
            StockoutCost = 1,
            BackorderCost = 0.1,
            Lots = new() { Multiple = 4 },
            BacktestPeriods = 3,
            SeasonLength = 4,
            ReturnShare = 0.2,
            ReturnDelay = 3,
            RecoverableShare = 0.9,
            ForecastPeriods = 2,
        };
        StockPlan plan = Spreadsheet.ReadHistory(PathOf("sales.csv")).Plan(settings);
        Spreadsheet.WritePlan(plan, PathOf("expected.csv"));
        output.TrimEnd().Should().Be(plan.ToString());
        Text("plan.csv").Should().Be(Text("expected.csv"));
        Text("plan.html").Should().Contain("<h1>Spares</h1>");
        Column("forecast.csv", "2025-10").Should().HaveCount(4);
    }

    [Fact]
    public void AnEarlierPlan_IsComparedWith_AndMayBeReplaced()
    {
        Succeeds("plan ~/sales.csv ~/plan.csv --lead-time 1 --season none");
        double? before = Spreadsheet.ReadHistory(PathOf("sales.csv")).Plan(new() { LeadTime = 1 }).Items[0].Level;
        Succeeds("plan ~/sales.csv ~/plan.csv --lead-time 3 --earlier-plan ~/plan.csv").Should().Contain($"A: from {before} to");
        Text("plan.csv").Should().Contain($",{before},\"Its expected sales rose");
        Fails("plan ~/sales.csv ~/new.csv --lead-time 1 --earlier-plan ~/plan.csv --forecast ~/plan.csv", 1, "would replace the input");
    }

    [Theory]
    [InlineData("--lead-time 1 --backtest 0.9", 2, "--backtest needs a whole number, not '0.9'.")]
    [InlineData("--lead-time 1,5", 2, "--lead-time needs a number such as 0.5, not '1,5'.")]
    [InlineData("--lead-time", 2, "--lead-time")]
    [InlineData("--lead-tim 1", 2, "--lead-time")]
    [InlineData("--lead-time 1 2", 2, "'2'")]
    [InlineData("--lead-time 1 --period 1", 2, "--period needs one of day, week, month")]
    [InlineData("--lead-time 1 --encoding klingon", 2, "--encoding needs a code page")]
    [InlineData("", 1, "--lead-time is not set")]
    [InlineData("--lead-time -1 --fill-rate 95", 1, "--lead-time is -1, but*--fill-rate is 95, but")]
    [InlineData("--lead-time 1 --season -1 --return-share 30", 1, "--season is -1, but*--return-share is 30, but")]
    [InlineData("--lead-time 1 --earlier-plan ~/sales.csv", 1, "a file that a plan wrote")]
    [InlineData("--lead-time 1 --order-cost 5", 1, "--holding-cost is not set")]
    [InlineData("--lead-time 1 --holding-cost 1 --backorder-cost 5 --lost-sales", 1, "--backorder-cost is set, but with --lost-sales")]
    [InlineData("--lead-time 1 --stock a.csv --stock b.csv", 2, "--stock takes one file")]
    [InlineData("--lead-time 1 --pack 0.5", 1, "--pack is 0.5, but")]
    [InlineData("--lead-time 1 --report ~/plan.csv", 1, "are one file")]
    [InlineData("--lead-time 1 --report ~/sales.csv", 1, "would replace the input")]
    [InlineData("--lead-time 1 --report ~/missing/plan.html", 1, "in a folder that exists")]
    public void AWrongOption_IsNamed_AndNothingIsWritten(string options, int code, string message)
    {
        Fails($"plan ~/sales.csv ~/plan.csv {options}", code, message);
        Directory.GetFiles(Folder).Should().ContainSingle();
        Text("sales.csv").Should().Be(Sales);
    }

    [Fact]
    public void StockOrdersAndOutlook_ReachThePlan_AndAreNeverReplaced()
    {
        Save("stock.csv", "Item,Qta,Fermo\nA,30,5\nA,30,5\n");
        Save("open.csv", "Item,Due,Quantity\nA,2025-09-10,7\nA,2026-09-10,100\n");
        Save("outlook.csv", "Item,Date,Forecast\nC,2025-09,7\n");
        const string Options = "--lead-time 1 --lost-sales --stock ~/stock.csv --on-hand-column Qta --reserved-column Fermo";
        Fails($"plan ~/sales.csv ~/plan.csv {Options}", 1, "--stock-rows add*--stock-rows last");
        Succeeds($"plan ~/sales.csv ~/plan.csv {Options} --stock-rows add --orders ~/open.csv");
        Text("plan.csv").Should().Contain(",Regular,57,");
        Fails($"plan ~/sales.csv ~/plan.csv {Options} --stock-rows add --outlook ~/outlook.csv", 1, "no item 'C'");
        Fails("plan ~/sales.csv ~/open.csv --lead-time 1 --orders ~/open.csv --overwrite", 1, "would replace the input");
    }

    [Fact]
    public void AnItemThatCannotBePlanned_HasItsOwnExitCode()
    {
        Save("sales.csv", Sales + "C,1,2,lots,1,0,0,3,1\n");
        Fails("plan ~/sales.csv ~/plan.csv --lead-time 1", 3, "Not planned: *lots");
        Column("plan.csv", "Id").Should().Equal("A", "B", "C");
    }
}
