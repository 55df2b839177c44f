using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>How a rule did in the scored periods of a backtest, for one item or for all.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record BacktestScore
{
    internal static readonly BacktestScore Nothing = new();

    internal BacktestScore() { }

    /// <summary>The fill rate that the policies promised, weighted by the demand that came, or null if they promised none.</summary>
    public double? PromisedFillRate => PromisedUnits > 0 ? Promise / PromisedUnits : null;

    /// <summary>The share of demand that was met from stock, or null if there was no demand.</summary>
    public double? FillRate => Demand > 0 ? 1 - Unmet / Demand : null;

    /// <summary>The units demanded.</summary>
    public double Demand { get; internal init; }

    /// <summary>The units that had to wait.</summary>
    public double Unmet { get; internal init; }

    /// <summary>The mean units on hand, taken before and after each period's demand.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>The orders placed.</summary>
    public long Orders { get; internal init; }

    internal double Promise { get; init; }

    internal double PromisedUnits { get; init; }

    /// <summary>The figures in a line, the same in every locale.</summary>
    public override string ToString() =>
        $"promised {Text.Percent(PromisedFillRate)}, delivered {Text.Percent(FillRate)}, "
        + $"mean stock {Text.Rough(MeanStock)}, orders {Text.Rough(Orders)}";

    internal BacktestScore Plus(BacktestScore other) =>
        new()
        {
            Demand = Demand + other.Demand,
            Unmet = Unmet + other.Unmet,
            MeanStock = MeanStock + other.MeanStock,
            Orders = Orders + other.Orders,
            Promise = Promise + other.Promise,
            PromisedUnits = PromisedUnits + other.PromisedUnits,
        };
}
