using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using CircularInventory.Planning;

namespace CircularInventory.Tests.Json;

public class ModelJsonTests
{
    private static readonly JsonSerializerOptions Snake = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    private static readonly JsonSerializerOptions Lenient = new()
    {
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        DefaultBufferSize = 16,
    };

    private static readonly JsonSerializerOptions OwnForms = new() { Converters = { new CurveAsList(), new OneLevelAsText() } };

    private static readonly WeeeModel Plain = new()
    {
        Demand = Curve.Linear(1200, 50.5),
        Margin = 5.5,
        SetupCost = 1500,
        HoldingCost = 0.25,
    };

    [Fact]
    public void RandomModels_ComeBackEqual_UnderEveryOptionsAndWithDecimalCommas()
    {
        ForAll(40, RandomModels.Paas, ComesBack);
        ForAll(40, RandomModels.Remanufacturing, ComesBack);
        ForAll(40, RandomModels.DualMarket, ComesBack);
        ForAll(40, RandomModels.Recycling, ComesBack);
        ForAll(40, RandomModels.Weee, ComesBack);
    }

    [Fact]
    public void InfiniteRates_AndZerosThatAreNotTheDefault_ComeBack()
    {
        var fast = new QualityLevel { DemandRate = 1, Fee = 0, RentalPeriod = 1, ScreeningRate = double.PositiveInfinity };
        ComesBack(PaasExamples.BaseCase with { Levels = [fast, fast with { LossFee = 1 }], RecyclingRate = double.PositiveInfinity });
        ComesBack(Plain with { MaxCircularity = 0, UnitEmissionFactor = 0, Lots = new() { Maximum = double.PositiveInfinity } });
        ComesBack(DualMarketExamples.BaseCase with { EnforceRepairRates = false, ProductionRate = double.PositiveInfinity });
        ComesBack(new SimulationSettings { Seed = int.MinValue, TracePoints = 0 });
    }

    [Fact]
    public void ANullThatIsNotTheDefault_IsWritten_WhereOtherNullsAreOmitted()
    {
        var settings = new PlanSettings { LeadTime = null, MinFillRate = null };
        string json = JsonSerializer.Serialize(settings, Snake);
        json.Should().Contain("\"lead_time\":null").And.Contain("\"min_fill_rate\":null").And.NotContain("maximum");
        JsonSerializer.Deserialize<PlanSettings>(json, Snake).Should().Be(settings);
    }

    [Fact]
    public void AModel_IsWrittenWithCurvesAsTheyPrintAndEnumsByName()
    {
        JsonSerializer.Serialize(Plain).Should().StartWith(
            """{"Demand":"Linear(1200, 50.5)","Margin":"5.5","SetupCost":1500,"HoldingCost":0.25,"ProductionRate":"Infinity","""
        ).And.EndWith("""
            "Lots":{"Minimum":null,"Maximum":null,"Multiple":null}}
            """);
        var exact = RecyclingExamples.BaseCase with { CostFormula = CostFormula.Exact, LeadTime = 0.5, MinFillRate = null };
        JsonSerializer.Serialize(exact, JsonSerializerOptions.Web).Should().Contain("\"costFormula\":\"Exact\"");
        JsonSerializer.Serialize(exact, Snake).Should().ContainAll("\"cost_formula\":\"exact\"", "\"lead_time\":\"0.5\"")
            .And.NotContain("min_fill_rate");
    }

    [Fact]
    public void OmittedInputs_TakeTheirDefaults_InAGeneratedContextToo()
    {
        const string json = """{"Demand":"Linear(1200, 50.5)","Margin":5.5,"SetupCost":1500,"HoldingCost":0.25}""";
        JsonSerializer.Deserialize<WeeeModel>(json).Should().Be(Plain);
        JsonSerializer.Deserialize(json, GeneratedContext.Default.WeeeModel).Should().Be(Plain);
        JsonSerializer.Deserialize("{}", GeneratedContext.Default.SimulationSettings).Should().Be(new SimulationSettings());
    }

    [Fact]
    public void WebDefaults_ReadAnyLetterCaseAndNumbersInQuotes() =>
        JsonSerializer
            .Deserialize<WeeeModel>(
                """{"demand":"linear(1200, 50.5)","MARGIN":"5.5","SetupCost":"1.5e3","holdingcost":0.25,"lots":null}""",
                JsonSerializerOptions.Web
            )
            .Should()
            .Be(Plain);

    [Fact]
    public async Task AConfigFile_IsReadFromAStreamInSmallParts()
    {
        const string model = """
            {
              "$schema": "weee.json", "$comment": { "by": ["Ann"] },
              // From last year's sales.
              "Demand": "Linear(1200, 50.5)", "Margin": 5.5, "SetupCost": 1500, "HoldingCost": 0.25, "Lots": { },
            }
            """;
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes($"[{model}, {model}, {model}]"));
        (await JsonSerializer.DeserializeAsync<WeeeModel[]>(stream, Lenient)).Should().Equal(Plain, Plain, Plain);
    }

    [Fact]
    public void TheCallersOwnConverter_IsUsedWithinAModel()
    {
        WeeeModel model = Plain with { Margin = Curve.Linear(5, -1), UnitEmissionFactor = Curve.Linear(1, 0) };
        string json = JsonSerializer.Serialize(model, OwnForms);
        json.Should().StartWith("""{"Demand":[1200,50.5],"Margin":[5,-1],""");
        JsonSerializer.Deserialize<WeeeModel>(json, OwnForms).Should().Be(model);
    }

    [Fact]
    public void TheCallersConverterForAList_IsUsedBothWays()
    {
        PaasModel model = PaasExamples.BaseCase with { Levels = [new() { DemandRate = 200, Fee = 25, RentalPeriod = 2 }] };
        string json = JsonSerializer.Serialize(model, OwnForms);
        json.Should().StartWith("""{"Levels":"Level(200, 25, 2)",""");
        JsonSerializer.Deserialize<PaasModel>(json, OwnForms).Should().Be(model);
    }

    [Fact]
    public void ARecordThatHoldsModels_NeedsOnlyTheAttribute()
    {
        string json = JsonSerializer.Serialize(new Range { Name = "Phones", Products = [Plain, Plain with { SetupCost = 7 }] });
        JsonSerializer.Deserialize<Range>(json)!.Products.Should().Equal(Plain, Plain with { SetupCost = 7 });
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Range>(json.Replace("\"SetupCost\":7,", "")))
            .Message.Should().Be("Products[1].SetupCost is required, but missing.");
    }

    [Fact]
    public void ACustomCurve_IsRefused() =>
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(Plain with { Margin = Curve.Custom(x => x) }))
            .Message.Should().Contain("Curve.Through");

    private static void ComesBack<T>(T model)
    {
        JsonSerializerOptions[] all = [JsonSerializerOptions.Default, JsonSerializerOptions.Web, Snake, GeneratedContext.Default.Options];
        foreach (JsonSerializerOptions options in all)
        {
            string json = JsonSerializer.Serialize(model, options);
            WithDecimalCommas(() => JsonSerializer.Serialize(model, options)).Should().Be(json);
            WithDecimalCommas(() => JsonSerializer.Deserialize<T>(json, options)).Should().Be(model);
        }
    }

    [JsonConverter(typeof(ModelJsonConverter<Range>))]
    public sealed record Range
    {
        public string Name { get; init; } = "";

        public required IReadOnlyList<WeeeModel> Products { get; init; }
    }

    private sealed class OneLevelAsText : JsonConverter<IReadOnlyList<QualityLevel>>
    {
        public override IReadOnlyList<QualityLevel> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            [QualityLevel.Parse(reader.GetString()!)];

        public override void Write(Utf8JsonWriter writer, IReadOnlyList<QualityLevel> value, JsonSerializerOptions options) =>
            writer.WriteStringValue($"{value[0]}");
    }

    private sealed class CurveAsList : JsonConverter<Curve>
    {
        public override Curve Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            double[] numbers = JsonSerializer.Deserialize<double[]>(ref reader)!;
            return Curve.Linear(numbers[0], numbers[1]);
        }

        public override void Write(Utf8JsonWriter writer, Curve value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Coefficients.Select(coefficient => coefficient.Value));
    }
}
