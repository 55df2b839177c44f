using System.Text.Json.Serialization;

namespace CircularInventory.Pools;

/// <summary>One or more units that went out together, and came back together or are still away.</summary>
public readonly record struct Trip
{
    /// <summary>Makes a trip.</summary>
    /// <param name="out">When the units left.</param>
    /// <param name="back">When they came back, or null while they are away.</param>
    /// <param name="quantity">How many they are.</param>
    /// <param name="kind">What they are, or null if the log has one kind.</param>
    [JsonConstructor]
    public Trip(DateTime @out, DateTime? back, int quantity = 1, string? kind = null) =>
        (Out, Back, Quantity, Kind) = (@out, back, quantity, kind);

    /// <summary>When the units left.</summary>
    public DateTime Out { get; }

    /// <summary>When they came back, or null while they are away.</summary>
    public DateTime? Back { get; }

    /// <summary>How many they are. At least 1.</summary>
    public int Quantity { get; }

    /// <summary>What they are, such as "50 l keg". Each kind has a pool of its own.</summary>
    public string? Kind { get; }
}
