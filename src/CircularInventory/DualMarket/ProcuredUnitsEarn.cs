using System.Text.Json.Serialization;

namespace CircularInventory.DualMarket;

/// <summary>What a procured unit earns.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<ProcuredUnitsEarn>))]
public enum ProcuredUnitsEarn
{
    /// <summary>The moderate-quality margin and the procured margin, as the paper's equation 13 has it.</summary>
    BothMargins,

    /// <summary>The procured margin alone, as the paper's definition of that margin suggests.</summary>
    ProcuredMarginOnly,
}
