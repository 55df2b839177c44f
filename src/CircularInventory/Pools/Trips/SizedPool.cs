using System.Text.Json.Serialization;

namespace CircularInventory.Pools;

/// <summary>The pool for one kind in a <see cref="TripHistory"/>.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed class SizedPool : IResult
{
    // A backtest may miss its target by this much without a warning.
    private const double SmallShortfall = 0.02;

    private static readonly ModelWarning WasTheLimit = new(
        WarningCode.PoolWasTheLimit,
        "The units away often stop at the same level, so the pool itself seems to have been the limit. A log holds only the trips that "
            + "were served, and true demand may need more."
    );

    private readonly TripProblem problem;

    internal SizedPool(string kind, TripProblem problem, CancellationToken cancellationToken)
    {
        (Kind, this.problem) = (kind, problem);
        PerYear = problem.Solve(cancellationToken);
        Backtest = problem.Backtest(cancellationToken);
        var warnings = new ValueList<ModelWarning>([.. PerYear.Warnings]).AndIf(problem.SeemsLimited(), WasTheLimit);
        Warnings = Backtest?.FillRate < (problem.Target ?? FillRate) - SmallShortfall
            ? warnings.And(new(WarningCode.BacktestFallsShort, $"{Backtest} If demand is still rising, allow for its growth."))
            : warnings;
    }

    /// <summary>What the units are, or empty if the log names no kinds.</summary>
    public string Kind { get; }

    /// <summary>The units to own, counting replacements on order. It is 0 if no trip went out on the scored days.</summary>
    public int PoolSize => PerYear.PoolSize;

    /// <summary>The share of the units asked for on the scored days that this pool meets.</summary>
    public double FillRate => PerYear.FillRate;

    /// <summary>The mean days away of the trips that return.</summary>
    public double UseTime => problem.Away.UseTime;

    /// <summary>The share of the units that go out and never come back.</summary>
    public double LossShare => problem.LossShare;

    /// <summary>The days after which the replay writes a unit off. 99 % of those that return are back by then.</summary>
    public double WriteOffTime => (double)problem.Away.WriteOffTicks / TimeSpan.TicksPerDay;

    /// <summary>Where the units are, and the trips, replacements, money and emissions of a year like the scored days.</summary>
    public PoolResult PerYear { get; }

    /// <summary>How this way of sizing would have done, or null if the log is too short to tell.</summary>
    public PoolBacktest? Backtest { get; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>Replays the scored days with a pool of any size. One that misses the target gets a warning.</summary>
    /// <param name="poolSize">The units owned, at least 1.</param>
    /// <exception cref="InvalidModelException">The size is below 1.</exception>
    public PoolResult Evaluate(int poolSize)
    {
        var check = default(InputCheck);
        check.Count(poolSize, 1, int.MaxValue);
        check.ThrowIfFailed();
        return problem.Evaluate(poolSize);
    }

    /// <summary>The best pool for the same trips and scored days under other settings, such as a shorter turnaround.</summary>
    /// <param name="settings">The settings, whose days are not used.</param>
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidModelException">Some settings are wrong.</exception>
    /// <exception cref="NoSolutionException">Only the fee asks for service, and no size makes it pay.</exception>
    public PoolResult SolveWith(PoolSettings settings, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(settings);
        settings.Validate();
        return problem.With(settings).Solve(cancellationToken);
    }

    /// <summary>The most units that are away or in turnaround on each scored day, if every trip is served.</summary>
    public IReadOnlyList<double> UnitsAwayByDay() => problem.Replay.NeededByDay();
}
