using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>How one row of <see cref="RecyclingColumns"/> ended.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<RowStatus>))]
public enum RowStatus
{
    /// <summary>Nothing has been written to this entry.</summary>
    None,

    /// <summary>The row has a cheapest policy.</summary>
    Solved,

    /// <summary>A single solve would throw <see cref="InvalidModelException"/>.</summary>
    InvalidInput,

    /// <summary>A single solve would throw <see cref="NoSolutionException"/>.</summary>
    NoSolution,
}

/// <summary>The answer for one row of <see cref="RecyclingColumns"/>. Its numbers are 0 unless the row was solved.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct RecyclingRow
{
    internal RecyclingRow(RowStatus status, double orderQuantity, double reorderPoint, double cost) =>
        (Status, OrderQuantity, ReorderPoint, Cost) = (status, orderQuantity, reorderPoint, cost);

    /// <summary>Whether the row was solved, and if not, why.</summary>
    public RowStatus Status { get; }

    /// <inheritdoc cref="RecyclingPolicy.OrderQuantity"/>
    public double OrderQuantity { get; }

    /// <inheritdoc cref="RecyclingPolicy.ReorderPoint"/>
    public double ReorderPoint { get; }

    /// <summary>The expected cost per unit time.</summary>
    public double Cost { get; }

    /// <summary>The row in a line, the same in every locale.</summary>
    public override string ToString() =>
        Status == RowStatus.Solved
            ? $"OrderQuantity {Text.Readable(OrderQuantity)}, ReorderPoint {Text.Readable(ReorderPoint)}, Cost {Text.Readable(Cost)}"
            : $"{Status}";
}
