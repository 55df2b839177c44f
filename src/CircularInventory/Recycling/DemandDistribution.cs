using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>The distribution of demand over a lead time. Both have the same mean and variance.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<DemandDistribution>))]
public enum DemandDistribution
{
    /// <summary>As in the paper. It suits a coefficient of variation up to about 0.5.</summary>
    Normal,

    /// <summary>Never negative and skewed to the right, for demand too variable to be normal.</summary>
    Gamma,
}
