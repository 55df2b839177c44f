using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>The distribution of demand over a lead time. All have the same mean and variance.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<DemandDistribution>))]
public enum DemandDistribution
{
    /// <summary>As in the paper. It suits a coefficient of variation up to about 0.5.</summary>
    Normal,

    /// <summary>Never negative and skewed to the right, for demand too variable to be normal.</summary>
    Gamma,

    /// <summary>
    /// Demand and returns are Poisson streams of equal batches, as in the simulator. It also counts the stock that returns pile up,
    /// and every customer who waits. It takes the exact formula.
    /// </summary>
    Batches,

    /// <summary>Normal where that holds, and elsewhere batches, or gamma under the paper's formula. A result says which was used.</summary>
    Automatic,
}
