// Part of the apps that .ci/packages trims and .ci/aot compiles. It prints nothing, and throws if either has broken JSON.
using System.Text.Json;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CircularInventory;
using CircularInventory.Analysis;
using CircularInventory.DualMarket;
using CircularInventory.Formulas;
using CircularInventory.Planning;
using CircularInventory.Pools;
using CircularInventory.Portfolios;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Reorder;
using CircularInventory.Weee;

internal static class JsonCheck
{
    private static readonly AppJson Json = AppJson.Default;

    public static void Run()
    {
        Require(!JsonSerializer.IsReflectionEnabledByDefault, "The app must not fall back on reflection.");
        Models();
        ManyItems();
        Analyses();
        Refuses("""{"levels":[{"demandRate":1,"rentalPeriod":1}]}""", "levels[0].fee is required");
        Refuses("""{"lots":{"minimun":1}}""", "The nearest name is minimum");

        string schema = Json.PaasModel.GetJsonSchemaAsNode(new() { TransformSchemaNode = ModelJsonSchema.Transform }).ToJsonString();
        Require(schema.Contains("\"rentalPeriod\":{"), $"{schema} lacks the levels.");
    }

    private static void Models()
    {
        const string Solved = "\"warnings\":[";
        PaasModel paas = ComesBack(PaasExamples.BaseCase with { Lots = new() { Multiple = 12 } }, Json.PaasModel);
        Holds(paas.Solve(), Json.PaasResult, Solved);
        Holds(paas.CompareWithSelling(1000, 30), Json.SellingComparison, "{");
        Holds(paas.StockOverTime(paas.Solve()), Json.IReadOnlyListStockPath, "\"points\":[{");
        Holds(ComesBack(RemanufacturingExamples.BaseCase, Json.RemanufacturingModel).Solve(), Json.RemanufacturingResult, Solved);
        Holds(ComesBack(DualMarketExamples.AsTabulated, Json.DualMarketModel).Solve(), Json.DualMarketResult, Solved);
        Holds(ComesBack(WeeeExamples.BaseCase, Json.WeeeModel).Solve(), Json.WeeeResult, Solved);
        Holds(ComesBack(PoolModel.Schema.Example, Json.PoolModel).Solve(), Json.PoolResult, Solved);

        // Nothing else in this app sets these, so only the converter keeps them.
        SimulationSettings settings = JsonSerializer.Deserialize("""{"seed":7,"duration":100}""", Json.SimulationSettings)!;
        Require(settings is { Seed: 7, TracePoints: 1000 }, "The settings were misread.");

        RecyclingModel recycling = ComesBack(RecyclingExamples.BaseCase with { CostFormula = CostFormula.Exact }, Json.RecyclingModel);
        Holds(recycling.Solve(), Json.RecyclingResult, "\"cheaper\":\"InHouse\"");
        Holds(recycling.Simulate(RecyclingOption.InHouse, 65_000, 16_000, settings), Json.SimulationResult, "\"halfWidth\":");

        ReorderModel item = ComesBack(ReorderModel.Schema.Example, Json.ReorderModel);
        Holds(item.Solve(), Json.ReorderResult, Solved);
        Holds(item.Simulate(5, 5, settings), Json.ReorderSimulation, "\"halfWidth\":");

        FormulaModel own = ComesBack(FormulaModel.Parse("K = 800\nchoose Q from 1 to 90\nminimize Cost = K/Q + 2*Q"), Json.FormulaModel);
        ComesBack(own.Solve(), Json.FormulaResult);
    }

    // These start from text, so that no array of their items is named in this app.
    private static void ManyItems()
    {
        const string Sales = """{"items":[{"id":"a","sales":[null,2,0,3,1,2,0,4],"returns":[0,0,1,0,0,0,0,0]}],"notices":["n"]}""";
        SalesHistory history = ComesBack(JsonSerializer.Deserialize(Sales, Json.SalesHistory)!, Json.SalesHistory);
        PlanSettings settings = ComesBack(JsonSerializer.Deserialize("""{"leadTime":1}""", Json.PlanSettings)!, Json.PlanSettings);
        Holds(history.Plan(settings), Json.StockPlan, "\"reorderPoint\":");

        const string Log = """{"trips":[{"out":"2025-01-01","back":"2025-01-04"},{"out":"2025-01-03","back":"2025-01-05"}]}""";
        TripHistory trips = JsonSerializer.Deserialize(Log, Json.TripHistory)!;
        Holds(trips, Json.TripHistory, "\"quantity\":1");
        Holds(trips.SizePools(ComesBack(new PoolSettings { MinFillRate = 0.9 }, Json.PoolSettings)), Json.PoolPlan, "\"pools\":[");

        const string Products = """{"products":[{"demand":200,"margin":5,"setupCost":9,"holdingCost":4}],"emissionCap":1,"ids":["a"]}""";
        EmissionPortfolio products = ComesBack(JsonSerializer.Deserialize(Products, Json.EmissionPortfolio)!, Json.EmissionPortfolio);
        Holds(products.Solve(), Json.EmissionPortfolioResult, "\"isCertified\":true");

        const string Items = """{"items":[{"demandRate":2,"leadTime":1,"orderCost":50,"holdingCost":2}],"minFillRate":0.9}""";
        StockPortfolio items = ComesBack(JsonSerializer.Deserialize(Items, Json.StockPortfolio)!, Json.StockPortfolio);
        Holds(items.Solve(), Json.StockPortfolioResult, "\"isCertified\":true");
    }

    private static void Analyses()
    {
        // The textbook lot is 100, and is infinite without a holding cost.
        const string Plain = """{"demand":200,"margin":5,"setupCost":100,"holdingCost":4,"lots":null}""";
        WeeeModel model = JsonSerializer.Deserialize(Plain, Json.WeeeModel)!;
        Holds(model.Solve(), Json.WeeeResult, "\"orderQuantity\":100,");
        Holds(model.Sweep("HoldingCost", [0]), Json.SweepResultWeeeModelWeeeResult, "\"Infinity\"");
        Holds(model.Grid("HoldingCost", [4], "SetupCost", [100]), Json.GridResultWeeeModelWeeeResult, "\"rows\":[[4,100,");
        Holds(model.Frontier("Emissions"), Json.FrontierResultWeeeModelWeeeResult, "\"CostPerUnitSaved\"");
        ComesBack(new FrontierOptions { Points = 3 }, Json.FrontierOptions);
        var sweeps = Batch.Run([model], each => each.Sweep("HoldingCost", [1])).Select(sweep => ("A", sweep));
        Holds(sweeps.AddUp(), Json.SweepTotalsWeeeModelWeeeResult, "\"Today\"");
        Holds(model.RankInputs(), Json.ParameterRankingWeeeModelWeeeResult, "\"HoldingCost\"");
        Holds(model.FindBreakEven("HoldingCost", -1, 9, "OrderQuantity", 100), Json.BreakEvenResult, "\"status\":\"OneCrossing\"");
        Holds(CurveFit.FitAll([(0, 1), (0.3, 2), (0.6, 2.5), (0.8, 2.9), (1, 3)]), Json.CurveRanking, "\"curve\":\"Linear(");

        var uncertain = model.SolveUncertain([("SetupCost", new MathNet.Numerics.Distributions.Normal(100, 5))], draws: 5);
        Holds(uncertain, Json.UncertaintyResultWeeeModelWeeeResult, "Regret");

        var batch = new[] { model with { HoldingCost = 0 }, model with { HoldingCost = -1 } }.SolveAll();
        Holds(batch, Json.IReadOnlyListOutcomeWeeeResult, "\"orderQuantity\":\"Infinity\"");
        Holds(batch, Json.IReadOnlyListOutcomeWeeeResult, "\"reason\":\"HoldingCost is -1");
    }

    private static T ComesBack<T>(T model, JsonTypeInfo<T> contract)
    {
        string text = JsonSerializer.Serialize(model, contract);
        T read = JsonSerializer.Deserialize(text, contract)!;
        Require(Equals(read, model), $"{text} did not come back equal.");
        return read;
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
            JsonSerializer.Deserialize(text, Json.PaasModel);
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
[JsonSerializable(typeof(PaasResult))]
[JsonSerializable(typeof(SellingComparison))]
[JsonSerializable(typeof(IReadOnlyList<StockPath>))]
[JsonSerializable(typeof(RemanufacturingModel))]
[JsonSerializable(typeof(RemanufacturingResult))]
[JsonSerializable(typeof(DualMarketModel))]
[JsonSerializable(typeof(DualMarketResult))]
[JsonSerializable(typeof(RecyclingModel))]
[JsonSerializable(typeof(RecyclingResult))]
[JsonSerializable(typeof(SimulationSettings))]
[JsonSerializable(typeof(SimulationResult))]
[JsonSerializable(typeof(WeeeModel))]
[JsonSerializable(typeof(ReorderModel))]
[JsonSerializable(typeof(ReorderResult))]
[JsonSerializable(typeof(ReorderSimulation))]
[JsonSerializable(typeof(PoolModel))]
[JsonSerializable(typeof(PoolResult))]
[JsonSerializable(typeof(TripHistory))]
[JsonSerializable(typeof(PoolSettings))]
[JsonSerializable(typeof(PoolPlan))]
[JsonSerializable(typeof(FormulaModel))]
[JsonSerializable(typeof(FormulaResult))]
[JsonSerializable(typeof(SalesHistory))]
[JsonSerializable(typeof(PlanSettings))]
[JsonSerializable(typeof(StockPlan))]
[JsonSerializable(typeof(EmissionPortfolio))]
[JsonSerializable(typeof(EmissionPortfolioResult))]
[JsonSerializable(typeof(StockPortfolio))]
[JsonSerializable(typeof(StockPortfolioResult))]
[JsonSerializable(typeof(BreakEvenResult))]
[JsonSerializable(typeof(CurveRanking))]
[JsonSerializable(typeof(SweepResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(GridResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(FrontierOptions))]
[JsonSerializable(typeof(FrontierResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(SweepTotals<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(ParameterRanking<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(UncertaintyResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(IReadOnlyList<Outcome<WeeeResult>>))]
internal sealed partial class AppJson : JsonSerializerContext;
