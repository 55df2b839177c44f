using System.Text.Json.Serialization;

namespace CircularInventory.Analysis;

/// <summary>How a frontier is worked out.</summary>
[JsonConverter(typeof(ModelJsonConverter<FrontierOptions>))]
public sealed record FrontierOptions
{
    /// <summary>How many limits to try, both ends included: from 2 to 10,000, and 11 unless set.</summary>
    public int Points { get; init; } = 11;

    /// <summary>The most threads to use, or null for one a core.</summary>
    public int? Threads { get; init; }
}
