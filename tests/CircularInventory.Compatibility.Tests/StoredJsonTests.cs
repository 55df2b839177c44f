using System.Text.Json;
using System.Text.Json.Serialization;
using CircularInventory.Formulas;
using CircularInventory.Planning;
using CircularInventory.Pools;
using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Compatibility.Tests;

public class StoredJsonTests
{
    private static readonly PaasModel Paas = new()
    {
        Levels =
        [
            new() { DemandRate = 200, Fee = 25, RentalPeriod = 0.25 },
            new() { DemandRate = 600, Fee = 18, RentalPeriod = 0.5, ScreeningRate = 350, ScreeningCost = 0.5 },
        ],
        PurchaseCost = 20,
        OrderCost = 100,
        HoldingCost = 2,
        RecyclingRate = 400,
        RecyclingCost = 1.5,
        RecycledPrice = 3,
        Lots = new() { Minimum = 50, Multiple = 10 },
    };

    private static readonly RecyclingModel Recycling = new()
    {
        DemandRate = 5000,
        CollectedShare = 0.5,
        RecoverableShare = 0.75,
        LeadTime = 0.04,
        DemandCv = 0.2,
        ReturnCv = 0.1,
        NewItemPrice = 12,
        RecoveredItemPrice = 9,
        CollectionCost = 1,
        DisposalCost = 0.5,
        RecoveryCost = 4,
        HoldingCost = 2,
        StockoutCost = 30,
        OrderCost = 150,
        CostFormula = CostFormula.Exact,
        Distribution = DemandDistribution.Gamma,
        MinFillRate = 0.98,
        Lots = new() { Maximum = 2000 },
    };

    private static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["default"] = JsonSerializerOptions.Default,
        ["web"] = JsonSerializerOptions.Web,
        ["references"] = new() { ReferenceHandler = ReferenceHandler.Preserve },
        ["own-options"] = new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            NumberHandling =
                JsonNumberHandling.AllowNamedFloatingPointLiterals
                | JsonNumberHandling.WriteAsString
                | JsonNumberHandling.AllowReadingFromString,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
        },
    };

    [Theory]
    [InlineData("0.2")]
    [InlineData("0.3")]
    [InlineData("0.4")]
    public void StoredModels_AreTheExamples(string version)
    {
        Read<PaasModel>(version, "paas").Should().Be(PaasExamples.BaseCase);
        Read<RemanufacturingModel>(version, "remanufacturing").Should().Be(RemanufacturingExamples.BaseCase);
        Read<DualMarketModel>(version, "dual-market").Should().Be(DualMarketExamples.BaseCase);
        Read<RecyclingModel>(version, "recycling").Should().Be(RecyclingExamples.BaseCase);
        Read<EmissionPortfolio>(version, "emission-portfolio").Products.Should().Equal(WeeeExamples.BaseCase);
        Read<StockPortfolio>(version, "stock-portfolio").Items.Should().Equal(ReorderExamples.SlowMover);
        if (version == "0.2")
            return;

        Read<WeeeModel>(version, "weee").Should().Be(WeeeExamples.BaseCase);
        Read<ReorderModel>(version, "reorder").Should().Be(ReorderModel.Schema.Example);
        Read<PoolModel>(version, "pool").Should().Be(PoolExamples.Kegs);
        Read<EmissionPortfolio>(version, "emission-portfolio").CircularityToday.Should().Equal(0.25);
    }

    [Fact]
    public void WhatElseVersion02Wrote_IsRead()
    {
        Read<FormulaModel>("0.2", "formula").Solve().Objective.ShouldBeNear(80);
        Read<SalesHistory>("0.2", "history").Items.Single().Sales.Should().Equal(null, 0, 3);
        Read<PlanSettings>("0.2", "plan-settings").Should().Be(new PlanSettings { LeadTime = 2, HoldingCost = 1, BacktestPeriods = 24 });
    }

    [Fact]
    public void WhatElseVersion03Wrote_IsRead()
    {
        Read<FormulaModel>("0.3", "formula").Solve().Objective.ShouldBeNear(800.0 / 25 + 1.8 * 25);
        SalesHistory history = Read<SalesHistory>("0.3", "history");
        (history.Dates[^1], history.PeriodsPerYear, history.Reading[0]).Should().Be((new DateOnly(2025, 6, 1), 12, "Six months."));
        (history.Items[0].OnHand, history.Items[0].ReturnDelay).Should().Be((30, 3));
        PlanSettings settings = Read<PlanSettings>("0.3", "plan-settings");
        (settings.SeasonLength, settings.ReturnShare, settings.RecoverableShare, settings.ForecastPeriods).Should().Be((4, 0.3, 0.8, 6));
    }

    [Fact]
    public void WhatElseVersion04Wrote_IsRead()
    {
        // Its cost is 800/T + 2·T + 6, as an integral and a sum.
        Read<FormulaModel>("0.4", "formula").Solve().Objective.ShouldBeNear(86);
        RecyclingModel recycling = Read<RecyclingModel>("0.4", "recycling-defaults");
        (recycling.CostFormula, recycling.Distribution).Should().Be((CostFormula.Automatic, DemandDistribution.Automatic));

        ItemHistory item = Read<SalesHistory>("0.4", "history").Items.Single();
        (item.Reserved, item.Promotions[2], item.Outlook.Single().Forecast, item.Details.Single().Text).Should().Be((5, 1, 70, "Voltwerk"));
        item.OpenOrders.Should().Equal(new OpenOrder { Quantity = 20, Due = new(2025, 7, 15) });
        Read<PlanSettings>("0.4", "plan-settings").Should().Be(new PlanSettings { LeadTime = 2, LostSales = true });

        Trip[] trips = [new(new(2025, 1, 1), new(2025, 1, 4), 2, "Keg"), new(new(2025, 1, 3), null)];
        Read<TripHistory>("0.4", "trips").Trips.Should().Equal(trips);
        PoolSettings settings = Read<PoolSettings>("0.4", "pool-settings");
        (settings.MinFillRate, settings.TurnaroundTime, settings.From).Should().Be((0.98, 3, new DateOnly(2025, 1, 1)));
    }

    [Theory]
    [InlineData("default")]
    [InlineData("web")]
    [InlineData("references")]
    [InlineData("own-options")]
    public void WhatVersion01Wrote_IsReadWithTheSameOptions(string options)
    {
        Read<PaasModel>("0.1", $"paas-{options}", Options[options]).Should().Be(Paas);
        Read<RecyclingModel>("0.1", $"recycling-{options}", Options[options]).Should().Be(Recycling);
    }

    private static T Read<T>(string version, string name, JsonSerializerOptions? options = null)
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Stored", version, $"{name}.json");
        return JsonSerializer.Deserialize<T>(File.ReadAllText(path), options)!;
    }
}
