using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;

namespace CircularInventory.Tests.Json;

public class JsonSchemaTests
{
    private static readonly JsonSchemaExporterOptions Exporter = new() { TransformSchemaNode = ModelJsonSchema.Transform };

    public static TheoryData<Type> Records =>
        [.. typeof(Curve).Assembly.GetExportedTypes().Where(type => InputRecord.Of(type) is not null)];

    [Theory]
    [MemberData(nameof(Records))]
    public void EveryInputOfEveryRecord_HasAType(Type type) =>
        SchemaOf(type, JsonSerializerOptions.Default)["properties"]!.AsObject().Should().NotBeEmpty().And.AllSatisfy(input =>
            input.Value.Should().BeOfType<JsonObject>("{0} needs a case in ModelJsonSchema", input.Key));

    [Fact]
    public void AModel_ListsItsInputsAsTheReaderTakesThem()
    {
        JsonNode schema = SchemaOf(typeof(PaasModel), JsonSerializerOptions.Default);
        JsonNode level = schema["properties"]!["Levels"]!["items"]!;
        level["required"]!.ToJsonString().Should().Be("""["DemandRate","Fee","RentalPeriod"]""");
        level["properties"]!["ScreeningRate"]!.ToJsonString()
            .Should().Be("""{"type":["number","string","null"],"pattern":"^(-?Infinity)$"}""");
        schema["properties"]!["Lots"]!["type"]!.ToJsonString().Should().Be("""["object","null"]""");
        ((bool)schema["additionalProperties"]!).Should().BeFalse();
    }

    [Fact]
    public void AModelWithinARequest_FollowsTheNamingPolicy_AndTheRequestsNullability()
    {
        JsonNode request = SchemaOf(typeof(Request), JsonSerializerOptions.Web)["properties"]!;
        request["name"]!["type"]!.ToJsonString().Should().Be("\"string\"");
        request["model"]!["type"]!.ToJsonString().Should().Be("\"object\"");
        request["model"]!["properties"]!["costFormula"]!["enum"]!.ToJsonString().Should().Be("""["Approximate","Exact","Automatic"]""");
        request["curve"]!["type"]!.ToJsonString().Should().Be("""["number","string","null"]""");
    }

    private static JsonNode SchemaOf(Type type, JsonSerializerOptions options) => options.GetJsonSchemaAsNode(type, Exporter);

    private sealed record Request(string Name, RecyclingModel Model, Curve? Curve);
}
