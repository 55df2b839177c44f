using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Json;

public class ResultJsonTests
{
    private static readonly JsonSerializerOptions OwnEnums = new()
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
    };

    // The textbook lot is √(2 · 100 · 200 / 4) = 100. Without a holding cost it is infinite, and with a negative one there is no answer.
    private static readonly WeeeModel Plain = new()
    {
        Demand = 200,
        Margin = 5,
        SetupCost = 100,
        HoldingCost = 4,
    };

    [Fact]
    public void ResultsOfRandomModels_AreWrittenWithEveryFigure()
    {
        ForAll(20, RandomModels.Paas, HasEveryFigure);
        ForAll(20, RandomModels.Remanufacturing, HasEveryFigure);
        ForAll(20, RandomModels.DualMarket, HasEveryFigure);
        ForAll(20, RandomModels.Recycling, HasEveryFigure);
        ForAll(20, RandomModels.Weee, HasEveryFigure);
    }

    [Fact]
    public void ABatch_HoldsInfiniteLotsAndReasons()
    {
        JsonNode batch = Written(new[] { Plain with { HoldingCost = 0 }, Plain with { HoldingCost = -1 } }.SolveAll());
        ((string?)batch[0]!["Result"]!["OrderQuantity"]).Should().Be("Infinity");
        ((string?)batch[0]!["Result"]!["Warnings"]![0]!["Code"]).Should().Be("InfiniteLot");
        ((bool)batch[1]!["IsSolved"]!).Should().BeFalse();
        ((string?)batch[1]!["Reason"]).Should().StartWith("HoldingCost is -1");
    }

    [Fact]
    public void ASweep_IsWrittenAsItsTable()
    {
        var sweep = Plain.Sweep("HoldingCost", [4, 0, -1]);
        JsonNode table = Written(sweep);
        Column(table, "HoldingCost").Should().Equal("4", "0", "-1");
        Column(table, "OrderQuantity").Should().Equal("100", "Infinity", null);
        Column(table, "Reason")[2].Should().StartWith("HoldingCost is -1");
        Column(Written(sweep.ToTable("CycleTime")), "CycleTime").Should().Equal("0.5", "Infinity", null);
        Written(Plain.Sweep("ProductionRate", [double.PositiveInfinity]).Axis)["Values"]!.ToJsonString().Should().Be("[\"Infinity\"]");
    }

    [Fact]
    public void AGridAndARanking_HoldTheirAnswers()
    {
        JsonNode grid = Written(Plain.Grid("SetupCost", [100, 400], "HoldingCost", [4, 0]));
        Column(grid, "OrderQuantity").Should().Equal("100", "Infinity", "200", "Infinity");
        var ranking = Plain.RankParameters();
        Column(Written(ranking), "Parameter").Should().Contain("SetupCost");
        var effect = ranking.Effects().Single(each => each.Parameter.Name == "SetupCost");
        ((double)Written(effect)["High"]!["Result"]!["OrderQuantity"]!).ShouldBeNear(Math.Sqrt(11_000));
    }

    [Fact]
    public void AnUncertaintyRun_IsSummarised_AndItsPartsCanBeWritten()
    {
        var run = Plain.SolveUncertain([("HoldingCost", new Normal(1, 2))], draws: 500);
        JsonNode table = Written(run);
        Column(table, "Figure").Should().Contain(["Profit", "Chance of no answer"]);
        table.ToJsonString().Length.Should().BeLessThan(2000);
        ((string?)Written(run.Draws.First(draw => draw.Values[0] < 0))["FixedReason"]).Should().StartWith("HoldingCost is -");
        Written(run.Regret)["Values"]!.AsArray().Count.Should().Be(run.Draws.Count(draw => draw.Values[0] > 0));
    }

    [Fact]
    public void ARunWithNoSolvedDraw_IsWritten()
    {
        var run = Plain.SolveUncertain([("HoldingCost", new ContinuousUniform(-2, -1))], draws: 5);
        Column(Written(run), "Mean")[^1].Should().Be("1");
        Written(run.Regret)["Mean"].Should().BeNull();
    }

    [Fact]
    public void ABreakEven_HoldsItsCrossingsAndFailures()
    {
        JsonNode found = Written(Plain.FindBreakEven("HoldingCost", -1, 10, "OrderQuantity", target: 100));
        ((string?)found["Status"]).Should().Be("OneCrossing");
        ((double)found["Crossings"]![0]!["Value"]!).ShouldBeNear(4, 1e-6);
        ((double)found["Failures"]![0]!["Value"]!).Should().Be(-1);
        ((string?)found["Failures"]![0]!["Reason"]).Should().StartWith("HoldingCost is -1");
    }

    [Fact]
    public void FitsSimulationsComparisonsAndStockPaths_AreWritten()
    {
        JsonNode fits = Written(CurveFit.FitAll([(0, 1), (0.25, 1.5), (0.5, 2), (0.75, 2.5), (1, 3)]));
        Curve.Parse((string)fits["Best"]!["Curve"]!).At(0.1).ShouldBeNear(1.2, 1e-9);
        var simulation = RecyclingExamples.BaseCase.Simulate(RecyclingOption.InHouse, 20_000, 5000, new() { TracePoints = 10 });
        ((string?)Written(simulation)["Option"]).Should().Be("InHouse");
        ((double)Written(PaasExamples.BaseCase.CompareWithSelling(300, 40, salesPeriod: 2))["SalesPeriod"]!).Should().Be(2);
        ((double)Written(Plain.StockOverTime(Plain.Solve()))[0]!["Area"]!).ShouldBeNear(100 * 0.5 / 2);
    }

    [Fact]
    public void ATable_CarriesItsWarnings_InTheCallersSpelling()
    {
        var sweep = Plain.Sweep("HoldingCost", [0]);
        JsonSerializer.Serialize(sweep, JsonSerializerOptions.Web).Should().Contain("\"warnings\":[{\"code\":\"InfiniteLot\",");
        JsonSerializer.Serialize(sweep, OwnEnums).Should().Contain("\"Code\":\"infinite_lot\"");
        JsonSerializer.Serialize(RecyclingOption.InHouse, OwnEnums).Should().Be("\"in_house\"");
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<ResultTable>("{}"));
    }

    [Fact]
    public void PartsThatVersion01CouldRead_AreStillRead()
    {
        JsonSerializer.Deserialize<ModelWarning>("""{"Code":3,"Message":"x"}""").Should().Be(new ModelWarning(WarningCode.ZeroLot, "x"));
        JsonSerializer.Deserialize<Limits>("3").Should().Be(Limits.MinCircularity | Limits.MaxCircularity);
        JsonSerializer.Deserialize<StockPoint>("""{"Time":1,"Stock":2}""").Should().Be(new StockPoint(1, 2));
        JsonSerializer.Deserialize<Estimate>("""{"mean":"1.5","halfWidth":"Infinity"}""", JsonSerializerOptions.Web)
            .Should().Be(new Estimate(1.5, double.PositiveInfinity));
    }

    private static void HasEveryFigure<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        if (new[] { model }.SolveAll()[0].Result is not { } result)
            return;

        JsonNode json = Written(result);
        foreach (Figure<TResult> figure in model.Schema.Figures)
        {
            JsonNode? written = figure.Name.Split('.').Aggregate((JsonNode?)json, (node, name) => node?[name]);
            $"{written}".Should().BeEquivalentTo(FormattableString.Invariant($"{figure.GetValue(result)}"), figure.Name);
        }
    }

    private static JsonNode Written<T>(T value)
    {
        string json = JsonSerializer.Serialize(value);
        JsonSerializer.Serialize(value, GeneratedContext.Default.Options).Should().Be(json);
        JsonSerializer.Serialize<object?>(value).Should().Be(json);
        json.Should().NotContain("\"NaN\"");
        json.Length.Should().BeLessThan(20_000);
        return JsonNode.Parse(json)!;
    }

    private static List<string?> Column(JsonNode table, string name)
    {
        int index = table["Columns"]!.AsArray().Select(column => (string?)column).ToList().IndexOf(name);
        return [.. table["Rows"]!.AsArray().Select(row => row![index]?.ToString())];
    }
}
