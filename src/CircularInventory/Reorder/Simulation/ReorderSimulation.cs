using System.Text.Json.Serialization;
using CircularInventory.Recycling;

namespace CircularInventory.Reorder;

/// <summary>What a simulation of a whole-unit policy measured.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record ReorderSimulation
{
    internal ReorderSimulation(IReadOnlyList<TracePoint> trace) => Trace = trace;

    /// <summary>Q: the units in a lot.</summary>
    public int OrderQuantity { get; internal init; }

    /// <summary>r: the inventory position at or below which orders were placed.</summary>
    public int ReorderPoint { get; internal init; }

    /// <summary>The cost per time of orders, stock, waiting and unmet units.</summary>
    public Estimate Cost { get; internal init; }

    /// <summary>The share of demand that was met from stock.</summary>
    public Estimate FillRate { get; internal init; }

    /// <summary>The mean units on hand.</summary>
    public Estimate MeanStock { get; internal init; }

    /// <summary>The mean units for which customers waited.</summary>
    public Estimate MeanBackorders { get; internal init; }

    /// <summary>The orders per time.</summary>
    public Estimate OrderRate { get; internal init; }

    /// <summary>The time that was measured.</summary>
    public double Duration { get; internal init; }

    /// <summary>The orders that were placed in that time.</summary>
    public long Orders { get; internal init; }

    /// <summary>The start of the run, at every order and delivery and up to a hundred times a cycle in between.</summary>
    public IReadOnlyList<TracePoint> Trace { get; }

    /// <summary>The estimates as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            FormattableString.Invariant($"Simulation of {Orders} orders"),
            [
                [nameof(Cost), $"{Cost}", Units.MoneyPerTime],
                [nameof(FillRate), $"{FillRate}", Units.Share],
                [nameof(MeanStock), $"{MeanStock}", Units.Quantity],
                [nameof(MeanBackorders), $"{MeanBackorders}", Units.Quantity],
                [nameof(OrderRate), $"{OrderRate}", Units.OrdersPerTime],
            ],
            []
        );
}
