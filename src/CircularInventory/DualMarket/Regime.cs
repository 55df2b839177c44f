using System.Text.Json.Serialization;

namespace CircularInventory.DualMarket;

/// <summary>Whether moderate-quality returns cover the secondary market.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Regime>))]
public enum Regime
{
    /// <summary>The paper's Case 1: they do, and any surplus is disposed of.</summary>
    SelfSufficient,

    /// <summary>The paper's Case 2: they fall short, and the rest is procured.</summary>
    Procuring,
}
