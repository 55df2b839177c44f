// Part of the trimmed app that .ci/packages builds. It prints nothing, and throws if trimming has broken JSON.
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CircularInventory;
using CircularInventory.Analysis;
using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Weee;

internal static class JsonCheck
{
    public static void Run()
    {
        Require(!JsonSerializer.IsReflectionEnabledByDefault, "The app must not fall back on reflection.");
        AppJson json = AppJson.Default;
        ComesBack(PaasExamples.BaseCase with { Lots = new() { Multiple = 12 } }, json.PaasModel);
        ComesBack(RemanufacturingExamples.BaseCase, json.RemanufacturingModel);
        ComesBack(DualMarketExamples.BaseCase with { EnforceRepairRates = false }, json.DualMarketModel);
        ComesBack(RecyclingExamples.BaseCase with { CostFormula = CostFormula.Exact }, json.RecyclingModel);
        ComesBack(WeeeExamples.BaseCase, json.WeeeModel);

        // Nothing else in this app sets these, so only the converter keeps them.
        var settings = JsonSerializer.Deserialize("""{"seed":7}""", json.SimulationSettings);
        Require(settings is { Seed: 7, TracePoints: 1000 }, "The settings were misread.");

        // The textbook lot is 100, and is infinite without a holding cost.
        const string plain = """{"demand":200,"margin":5,"setupCost":100,"holdingCost":4,"lots":null}""";
        WeeeModel model = JsonSerializer.Deserialize(plain, json.WeeeModel)!;
        Holds(model.Solve(), json.WeeeResult, "\"orderQuantity\":100,");
        Holds(model.Sweep("HoldingCost", [0]), json.SweepResultWeeeModelWeeeResult, "\"Infinity\"");
        Holds(model.FindBreakEven("HoldingCost", -1, 9, "OrderQuantity", 100), json.BreakEvenResult, "\"status\":\"OneCrossing\"");
        Holds(RecyclingExamples.BaseCase.Solve(), json.RecyclingResult, "\"cheaper\":\"InHouse\"");

        var batch = new[] { model with { HoldingCost = 0 }, model with { HoldingCost = -1 } }.SolveAll();
        Holds(batch, json.IReadOnlyListOutcomeWeeeResult, "\"orderQuantity\":\"Infinity\"");
        Holds(batch, json.IReadOnlyListOutcomeWeeeResult, "\"reason\":\"HoldingCost is -1");

        Refuses("""{"levels":[{"demandRate":1,"rentalPeriod":1}]}""", "levels[0].fee is required");
        Refuses("""{"lots":{"minimun":1}}""", "The nearest name is minimum");
    }

    private static void ComesBack<T>(T model, JsonTypeInfo<T> contract)
    {
        string text = JsonSerializer.Serialize(model, contract);
        Require(Equals(JsonSerializer.Deserialize(text, contract), model), $"{text} did not come back equal.");
    }

    private static void Holds<T>(T value, JsonTypeInfo<T> contract, string part)
    {
        string text = JsonSerializer.Serialize(value, contract);
        Require(text.Contains(part), $"{text} lacks {part}.");
    }

    private static void Refuses(string text, string reason)
    {
        try
        {
            JsonSerializer.Deserialize(text, AppJson.Default.PaasModel);
            Require(false, $"{text} was read.");
        }
        catch (JsonException fault)
        {
            Require(fault.Message.Contains(reason), fault.Message);
        }
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new InvalidOperationException(message);
    }
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(PaasModel))]
[JsonSerializable(typeof(RemanufacturingModel))]
[JsonSerializable(typeof(DualMarketModel))]
[JsonSerializable(typeof(RecyclingModel))]
[JsonSerializable(typeof(WeeeModel))]
[JsonSerializable(typeof(SimulationSettings))]
[JsonSerializable(typeof(RecyclingResult))]
[JsonSerializable(typeof(BreakEvenResult))]
[JsonSerializable(typeof(SweepResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(IReadOnlyList<Outcome<WeeeResult>>))]
internal sealed partial class AppJson : JsonSerializerContext;
