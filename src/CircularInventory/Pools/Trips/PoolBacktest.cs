using System.Text.Json.Serialization;

namespace CircularInventory.Pools;

/// <summary>A pool that was sized on an earlier part of a log, with only what was known then, and replayed on a later part.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record PoolBacktest
{
    private readonly DayRange earlier;
    private readonly DayRange later;

    internal PoolBacktest(DayRange earlier, DayRange later, int poolSize, double fillRate) =>
        (this.earlier, this.later, PoolSize, FillRate) = (earlier, later, poolSize, fillRate);

    /// <summary>The size that the earlier days asked for, with no growth.</summary>
    public int PoolSize { get; }

    /// <summary>The share of the later days' demand that it would have met.</summary>
    public double FillRate { get; }

    /// <summary>The first of the later days. They end with the scored days.</summary>
    public DateOnly From => later.First;

    /// <summary>The outcome in a sentence, the same in every locale.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"Sized on the trips {earlier}, a pool of {Text.Count(PoolSize)} would have met {100 * FillRate:0.0} % of demand {later}."
        );
}
