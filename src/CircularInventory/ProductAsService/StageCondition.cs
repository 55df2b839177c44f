using System.Text.Json.Serialization;

namespace CircularInventory.ProductAsService;

/// <summary>How stock behaves at one stage: conditions a to f of the paper's Figure 1.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StageCondition>))]
public enum StageCondition
{
    /// <summary>(a) The first level: a new lot falls steadily to nothing.</summary>
    NewStock,

    /// <summary>(b) Returns wait for customers: Dᵢ ≤ Dᵢ₋₁ and Dᵢ &lt; rᵢ.</summary>
    WaitsForDemand,

    /// <summary>(c) Returns wait for screening: rᵢ ≤ Dᵢ and rᵢ ≤ Dᵢ₋₁.</summary>
    WaitsForScreening,

    /// <summary>(d) Returns go straight out again.</summary>
    PassesThrough,

    /// <summary>(e) Recycling keeps up with the last returns: R ≥ Dₙ.</summary>
    RecyclingKeepsUp,

    /// <summary>(f) The last returns wait for recycling: R &lt; Dₙ.</summary>
    WaitsForRecycling,
}
