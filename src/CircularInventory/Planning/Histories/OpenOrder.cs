using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>Units of an item that are ordered and not yet delivered. An order that is overdue counts as due now.</summary>
/// <remarks>Give <see cref="Due"/> or <see cref="DueIn"/>. With neither, the order counts as due now.</remarks>
[JsonConverter(typeof(ModelJsonConverter<OpenOrder>))]
[NestedInJson(typeof(OpenOrder))]
public sealed record OpenOrder
{
    /// <summary>The units that are still to come.</summary>
    public required double Quantity { get; init; }

    /// <summary>The day on which they are expected, or null. It needs a history with dates.</summary>
    public DateOnly? Due { get; init; }

    /// <summary>The periods from the end of the history until they are expected, or null. 0 is the start of the next period.</summary>
    public double? DueIn { get; init; }
}
