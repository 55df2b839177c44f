using System.Text.Json;
using System.Text.Json.Serialization;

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

    [Fact]
    public void WhatVersion02Wrote_IsRead()
    {
        Read<PaasModel>("paas").Should().Be(PaasExamples.BaseCase);
        Read<RemanufacturingModel>("remanufacturing").Should().Be(RemanufacturingExamples.BaseCase);
        Read<DualMarketModel>("dual-market").Should().Be(DualMarketExamples.BaseCase);
        Read<RecyclingModel>("recycling").Should().Be(RecyclingExamples.BaseCase);
        Read<Portfolios.EmissionPortfolio>("emission-portfolio").Products.Should().Equal(WeeeExamples.BaseCase);
        Read<Portfolios.StockPortfolio>("stock-portfolio").Items.Should().Equal(Reorder.ReorderExamples.SlowMover);
        Read<Formulas.FormulaModel>("formula").Solve().Objective.ShouldBeNear(80);
        Read<Planning.SalesHistory>("history").Items.Single().Sales.Should().Equal(null, 0, 3);
        Planning.PlanSettings settings = new()
        {
            LeadTime = 2,
            HoldingCost = 1,
            BacktestPeriods = 24,
        };
        Read<Planning.PlanSettings>("plan-settings").Should().Be(settings);

        static T Read<T>(string name) =>
            JsonSerializer.Deserialize<T>(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", "0.2", $"{name}.json")))!;
    }

    [Fact]
    public void WhatVersion03Wrote_IsRead()
    {
        Read<PaasModel>("paas").Should().Be(PaasExamples.BaseCase);
        Read<RemanufacturingModel>("remanufacturing").Should().Be(RemanufacturingExamples.BaseCase);
        Read<DualMarketModel>("dual-market").Should().Be(DualMarketExamples.BaseCase);
        Read<RecyclingModel>("recycling").Should().Be(RecyclingExamples.BaseCase);
        Read<WeeeModel>("weee").Should().Be(WeeeExamples.BaseCase);
        Read<Reorder.ReorderModel>("reorder").Should().Be(Reorder.ReorderModel.Schema.Example);
        Read<Pools.PoolModel>("pool").Should().Be(Pools.PoolExamples.Kegs);
        Read<Portfolios.EmissionPortfolio>("emission-portfolio").CircularityToday.Should().Equal(0.25);
        Read<Portfolios.StockPortfolio>("stock-portfolio").Items.Should().Equal(Reorder.ReorderExamples.SlowMover);
        Read<Formulas.FormulaModel>("formula").Solve().Objective.ShouldBeNear(800.0 / 25 + 1.8 * 25);

        Planning.SalesHistory history = Read<Planning.SalesHistory>("history");
        (history.Dates[^1], history.PeriodsPerYear, history.Reading[0]).Should().Be((new DateOnly(2025, 6, 1), 12, "Six months."));
        (history.Items[0].OnHand, history.Items[0].ReturnDelay).Should().Be((30, 3));
        Planning.PlanSettings settings = Read<Planning.PlanSettings>("plan-settings");
        (settings.SeasonLength, settings.ReturnShare, settings.RecoverableShare, settings.ForecastPeriods).Should().Be((4, 0.3, 0.8, 6));

        static T Read<T>(string name) =>
            JsonSerializer.Deserialize<T>(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Stored", "0.3", $"{name}.json")))!;
    }

    [Theory]
    [InlineData("default")]
    [InlineData("web")]
    [InlineData("references")]
    [InlineData("own-options")]
    public void WhatVersion01Wrote_IsReadWithTheSameOptions(string options)
    {
        Read<PaasModel>("paas").Should().Be(Paas);
        Read<RecyclingModel>("recycling").Should().Be(Recycling);

        T? Read<T>(string model)
        {
            string path = Path.Combine(AppContext.BaseDirectory, "Stored", "0.1", $"{model}-{options}.json");
            return JsonSerializer.Deserialize<T>(File.ReadAllText(path), Options[options]);
        }
    }
}
