using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>
/// How far forecasts were off in a backtest: the sum of their absolute errors over the sum of what came (WAPE). Each forecast is for
/// one item's lead time and review period, in whole periods.
/// </summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record ForecastError
{
    internal ForecastError(double plan, double asLastTime) => (Plan, AsLastTime) = (plan, asLastTime);

    /// <summary>The error of the plan's forecasts, as a share.</summary>
    public double Plan { get; }

    /// <summary>The error of the simple rule that expects as much as came in the same number of periods just before.</summary>
    public double AsLastTime { get; }

    /// <summary>Both in a line, the same in every locale.</summary>
    public override string ToString() =>
        $"the forecast was off by {Text.Percent(Plan)}, and \"as last time\" by {Text.Percent(AsLastTime)}";
}
