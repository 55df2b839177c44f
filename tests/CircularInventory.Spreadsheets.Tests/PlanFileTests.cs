using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Spreadsheets.Tests;

public class PlanFileTests : FileTest
{
    private static readonly PlanSettings Settings = new() { LeadTime = 1, ForecastPeriods = 2 };

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void APlansRow_AddsUpToItsLevel_AndHasTodaysOrder(string name)
    {
        StockPlan plan = PlanOf(37.3);
        Spreadsheet.WritePlan(plan, PathOf(name));
        Dictionary<string, string> row = Table(name)[0];
        (Number("ExpectedSales") - Number("ExpectedReturns") + Number("SafetyStock")).ShouldBeNear(Number("Level"));
        Number("Level").Should().Be(Number("ReorderPoint") + Number("OrderQuantity"));
        Number("OrderNow").Should().Be(Number("Level") - 15);
        Number("ReturnShare").ShouldBeNear(10 / 37.3, 0.05);
        row["Explanation"].Should().Be(plan.Items[0].Explanation);

        double Number(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void APlansFile_StartsWithWhatABuyerNeeds_AndMarksACarriedColumnWithOneOfItsNames(string name)
    {
        SalesHistory history = PlanOf(40).History;
        ItemDetail[] details = [new() { Name = "Supplier", Text = "North" }, new() { Name = "reorder point", Text = "as needed" }];
        StockPlan plan = (history with { Items = [history.Items[0] with { UnitCost = 0.5, Details = details }] }).Plan(Settings);
        Spreadsheet.WritePlan(plan, PathOf(name));
        Dictionary<string, string> row = Table(name).Single();
        row.Keys.Should().StartWith(["Id", "Supplier", "reorder point (carried)", "OrderNow", "OrderValue", "RunsOut", "Note"]);
        (row["Supplier"], row["RunsOut"]).Should().Be(("North", "2026-01"));
        double.Parse(row["OrderValue"], CultureInfo.InvariantCulture).Should().Be(0.5 * (plan.Items[0].Level - 15));
        Spreadsheet.ComparePlan(plan, PathOf(name)).Changes.Should().BeEmpty();
        Spreadsheet.WritePlan(plan, PathOf(name));
    }

    [Fact]
    public void WriteForecast_GivesARowOfSalesAnItem_AndOneOfAnyReturns()
    {
        Spreadsheet.WriteForecast(PlanOf(40), PathOf("forecast.csv"));
        List<Dictionary<string, string>> rows = Table("forecast.csv");
        rows.Select(row => row["Forecast"]).Should().Equal("Sales", "Returns", "Sales", "Sales");
        rows[0].Keys.Should().Equal("Id", "Forecast", "2026-01", "2026-02");
        double.Parse(rows[1]["2026-02"], CultureInfo.InvariantCulture).ShouldBeNear(10, 0.02);
    }

    [Theory]
    [InlineData("plan.csv", '.')]
    [InlineData("plan.csv", ',')]
    [InlineData("plan.xlsx", '.')]
    public void ComparePlan_ReadsBackWhatWritePlanWrote(string name, char separator)
    {
        StockPlan earlier = PlanOf(40);
        Spreadsheet.WritePlan(earlier, PathOf(name), new() { DecimalSeparator = separator });
        Spreadsheet.ComparePlan(earlier, PathOf(name)).Changes.Should().BeEmpty();

        StockPlan today = Spreadsheet.ComparePlan(PlanOf(60), PathOf(name));
        today.Changes!.Single().Should().Match<LevelChange>(change => change.Before == earlier.Items[0].Level && change.Id == "007");
        today.Changes![0].Reason.Should().Be("Its expected sales rose from 80 to 120.");
        Spreadsheet.WritePlan(today, PathOf(name));
        Table(name).Select(row => row["Change"]).Should().Equal(today.Changes[0].Reason, "", "");
    }

    [Fact]
    public void ComparePlan_ReadsAPlanThatHasOnlyRates()
    {
        string path = Save(
            "Id,Status,ReorderPoint,OrderQuantity,FillRate,DemandRate,DemandDeviation,ReturnRate\n007,Regular,36,2,0.95,20,5,10\n"
        );
        Spreadsheet.ComparePlan(PlanOf(60), path).Changes![0].Reason.Should().Be("Its expected sales rose from 40 to 120.");
    }

    [Fact]
    public void ComparePlan_PassesOverATotal_AndARepeatedHeader()
    {
        string path = Save("Id,ReorderPoint,OrderQuantity\nId,ReorderPoint,OrderQuantity\nold,5,1\nTotal,5,1\n");
        Spreadsheet.ComparePlan(PlanOf(40), path).Changes!.Select(change => change.Id).Should().Contain("old").And.NotContain("Total");
    }

    [Theory]
    [InlineData("Id,2025-01\na,1\n", "ReorderPoint")]
    [InlineData("Id,ReorderPoint,OrderQuantity\na,many,1\n", "Row 2 of the earlier plan, column ReorderPoint: 'many'")]
    public void ComparePlan_RefusesAnyOtherFile(string text, string says) =>
        Assert.Throws<SpreadsheetException>(() => Spreadsheet.ComparePlan(PlanOf(40), Save(text))).Message.Should().Contain(says);

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void TheHistoryAndPlanThatVersion03Stored_Open(string name)
    {
        string folder = Path.Combine(AppContext.BaseDirectory, "Stored", "0.3");
        SalesHistory history = Spreadsheet.ReadHistory(Path.Combine(folder, "history.csv"));
        ItemHistory item = history.Items.Single();
        item.Sales.Should().Equal(40, 41, 42, 43, 44, 45);
        item.Returns.Should().Equal(0, 1, 2, 3, 4, 5);
        (item.OnHand, item.OnOrder, item.Backorders).Should().Be((30, 20, 5));
        (item.ReturnShare, item.ReturnDelay, item.RecoverableShare).Should().Be((0.25, 3, 0.9));

        LevelChange change = Spreadsheet.ComparePlan(history.Plan(new() { LeadTime = 0 }), Path.Combine(folder, name)).Changes!.Single();
        change.Before.Should().Be(134);
        change.Reason.Should().Contain("expected sales fell from 129");
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void TheTablesAndPlanThatVersion04Stored_Open(string name)
    {
        SalesHistory history = Spreadsheet.ReadHistory(
            Stored("history.csv"),
            new() { StockFile = Stored("stock.csv"), OrdersFile = Stored("orders.csv"), OutlookFile = Stored("outlook.csv") }
        );
        ItemHistory item = history.Items.Single();
        item.Sales.Should().Equal(40, 41, 42, 43, 44, 45);
        item.Promotions.Should().Equal(0, 0, 1, 0, 0, 0);
        (item.OnHand, item.Reserved, item.UnitCost, item.Outlook.Single().Forecast).Should().Be((30, 5, 120, 70));
        item.OpenOrders.Should().Equal(new OpenOrder { Quantity = 20, Due = new(2025, 7, 15) });
        Spreadsheet.ComparePlan(history.Plan(new() { LeadTime = 0 }), Stored(name)).Changes!.Single().Before.Should().Be(169);

        Pools.Trip[] trips = [new(new(2025, 1, 1), new(2025, 1, 4), 2, "Keg"), new(new(2025, 1, 3), null, 1, "Keg")];
        Spreadsheet.ReadTrips(Stored("trips.csv")).Trips.Should().Equal(trips);

        static string Stored(string file) => Path.Combine(AppContext.BaseDirectory, "Stored", "0.4", file);
    }

    private static StockPlan PlanOf(double sales) =>
        new SalesHistory
        {
            Items =
            [
                new()
                {
                    Id = "007",
                    Sales = Year(sales),
                    Returns = Year(10),
                    OnHand = 15,
                },
                new() { Id = "=1+1", Sales = Year(3) },
                new() { Id = "never", Sales = Year(0) },
            ],
            Periods = [.. Enumerable.Range(1, 12).Select(month => $"2025-{month:00}")],
        }.Plan(Settings);

    private static double?[] Year(double units) => [.. Enumerable.Repeat<double?>(units, 12)];
}
