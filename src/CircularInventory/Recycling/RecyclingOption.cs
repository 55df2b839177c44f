using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>Who recycles.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<RecyclingOption>))]
public enum RecyclingOption
{
    /// <summary>The paper's Model 1: the supplier does, and ships the recovered items with each order.</summary>
    Outsourced,

    /// <summary>The paper's Model 2: the firm does, and recovered items join the stock as they come.</summary>
    InHouse,
}
