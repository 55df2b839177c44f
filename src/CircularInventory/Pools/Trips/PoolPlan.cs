namespace CircularInventory.Pools;

/// <summary>A kind whose pool cannot be sized from its trips.</summary>
public sealed record UnsizedPool
{
    internal UnsizedPool(string kind, string reason) => (Kind, Reason) = (kind, reason);

    /// <summary>What the units are.</summary>
    public string Kind { get; }

    /// <summary>Why, in a sentence.</summary>
    public string Reason { get; }
}

/// <summary>The pools that a <see cref="TripHistory"/> asks for, one for each kind.</summary>
public sealed class PoolPlan
{
    private const int MostShown = 20;

    private readonly DayRange scored;

    internal PoolPlan(PoolSettings settings, DayRange scored, SizedPool[] pools, UnsizedPool[] unsized) =>
        (Settings, this.scored, Pools, Unsized) = (settings, scored, pools.AsReadOnly(), unsized.AsReadOnly());

    /// <summary>What they were sized for.</summary>
    public PoolSettings Settings { get; }

    /// <summary>The first scored day.</summary>
    public DateOnly From => scored.First;

    /// <summary>The last scored day.</summary>
    public DateOnly To => scored.Last;

    /// <summary>The kinds that were sized, by name. There is at least one.</summary>
    public IReadOnlyList<SizedPool> Pools { get; }

    /// <summary>The others, with the reason.</summary>
    public IReadOnlyList<UnsizedPool> Unsized { get; }

    /// <summary>The first pools in a few sentences each, the same in every locale.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            [
                $"Sized for the trips {scored}.",
                .. Pools.Take(MostShown).Select(Describe),
                .. Pools.Count > MostShown ? [$"There are {Text.Count(Pools.Count - MostShown)} more."] : Array.Empty<string>(),
                .. Unsized.Take(MostShown).Select(pool => $"{Text.Quote(pool.Kind)} cannot be sized. {pool.Reason}"),
            ]
        );

    private static string Describe(SizedPool pool)
    {
        string own = pool.Kind.Length > 0 ? $"{Text.Quote(pool.Kind)}: own" : "Own";
        if (pool.PoolSize == 0)
            return $"{own} none, since no trip went out on these days.";

        string size = FormattableString.Invariant($"{own} {Text.Count(pool.PoolSize)}, which meets {100 * pool.FillRate:0.0} % of demand.");
        string trips = FormattableString.Invariant($"A trip takes {pool.UseTime:0.0} days, and {100 * pool.LossShare:0.0} % never return.");
        bool isWarned = pool.Warnings.Any(warning => warning.Code == WarningCode.BacktestFallsShort);
        string backtest = isWarned ? "" : $"\n  {pool.Backtest?.ToString() ?? "The log is too short to test the size on later days."}";
        return $"{size} {trips}{backtest}{Summary.Lines(pool.Warnings, indent: "  ")}";
    }
}
