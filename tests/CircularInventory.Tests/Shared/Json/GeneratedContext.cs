using System.Text.Json.Serialization;

namespace CircularInventory.Tests.Json;

/// <summary>Names only the outermost types, as a user would.</summary>
[JsonSerializable(typeof(PaasModel))]
[JsonSerializable(typeof(RemanufacturingModel))]
[JsonSerializable(typeof(DualMarketModel))]
[JsonSerializable(typeof(RecyclingModel))]
[JsonSerializable(typeof(WeeeModel))]
[JsonSerializable(typeof(SimulationSettings))]
[JsonSerializable(typeof(PaasResult))]
[JsonSerializable(typeof(RemanufacturingResult))]
[JsonSerializable(typeof(DualMarketResult))]
[JsonSerializable(typeof(RecyclingResult))]
[JsonSerializable(typeof(SimulationResult))]
[JsonSerializable(typeof(SellingComparison))]
[JsonSerializable(typeof(IReadOnlyList<StockPath>))]
[JsonSerializable(typeof(IReadOnlyList<Outcome<WeeeResult>>))]
[JsonSerializable(typeof(SweepResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(SweepAxis))]
[JsonSerializable(typeof(GridResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(ParameterRanking<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(ParameterEffect<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(UncertaintyResult<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(UncertainDraw<WeeeModel, WeeeResult>))]
[JsonSerializable(typeof(FigureSample))]
[JsonSerializable(typeof(BreakEvenResult))]
[JsonSerializable(typeof(CurveRanking))]
[JsonSerializable(typeof(ResultTable))]
internal sealed partial class GeneratedContext : JsonSerializerContext;
