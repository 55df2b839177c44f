using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>How the expected cost and the fill rate of an (r, Q) policy are computed.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<CostFormula>))]
public enum CostFormula
{
    /// <summary>The paper's formula. It assumes that one order at most is outstanding and that backorders are rare.</summary>
    Approximate,

    /// <summary>The average over the inventory position. It holds with several orders outstanding, and is bounded below.</summary>
    Exact,

    /// <summary>The paper's formula where it holds, and the exact one elsewhere. A result says which was used.</summary>
    Automatic,
}
