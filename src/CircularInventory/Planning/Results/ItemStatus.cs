using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>What a plan made of an item's history. Later versions may add more.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<ItemStatus>))]
public enum ItemStatus
{
    /// <summary>It has a policy from its own history.</summary>
    Regular,

    /// <summary>It has a policy, but has sold for so few periods that the estimate is rough.</summary>
    New,

    /// <summary>It has never sold. It has a policy only if other such items have started to sell, and stock for them is cheap.</summary>
    NeverSold,

    /// <summary>
    /// In its season, it has been silent for far longer than its earlier sales make likely, or its figures have ended.
    /// It has no policy.
    /// </summary>
    Dead,

    /// <summary>The returns that are expected will cover its demand. It has a policy unless they cover its safety stock too.</summary>
    MoreReturnsThanSales,

    /// <summary>No period has a figure. It has no policy.</summary>
    NoData,

    /// <summary>Its figures or terms are wrong, or its level would pass 2,000,000,000 units. It has no policy.</summary>
    Invalid,

    /// <summary>It is marked as ending, or another item replaces it. It has no policy and gets no order.</summary>
    Discontinued,
}
