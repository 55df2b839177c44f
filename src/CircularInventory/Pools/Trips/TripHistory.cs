namespace CircularInventory.Pools;

/// <summary>A log of the trips of kegs, crates, clothes or other units that come back. It sizes their pool by replaying them.</summary>
/// <remarks>Immutable and safe to share between threads. For a pool that does not exist yet, use <see cref="PoolModel"/>.</remarks>
public sealed class TripHistory
{
    /// <summary>Makes a log.</summary>
    /// <param name="trips">The trips, in any order. Those that leave at the same time are served in this order.</param>
    /// <param name="reading">How a file was read, or null.</param>
    /// <param name="notices">What in it deserves a second look, or null.</param>
    /// <exception cref="InvalidModelException">There is no trip, or one has no units or an impossible date back.</exception>
    public TripHistory(IReadOnlyList<Trip> trips, IReadOnlyList<string>? reading = null, IReadOnlyList<string>? notices = null)
    {
        ArgumentNullException.ThrowIfNull(trips);
        if (trips.Count == 0)
            throw new InvalidModelException(nameof(trips), "The log has no trips.");

        bool isSorted = trips.Zip(trips.Skip(1)).All(pair => pair.First.Out <= pair.Second.Out);
        Trips = new ValueList<Trip>(isSorted ? [.. trips] : [.. trips.OrderBy(trip => trip.Out)]);
        (Reading, Notices) = (new ValueList<string>([.. reading ?? []]), new ValueList<string>([.. notices ?? []]));

        // One mistyped year would make every open trip look lost.
        TimeSpan longestWait = Trips[^1].Out - Trips[0].Out + TimeSpan.FromDays(366);
        foreach (var (index, trip) in trips.Index())
        {
            string? fault = trip switch
            {
                { Quantity: < 1 } => $"has {Text.Count(trip.Quantity)} units, but must have at least 1",
                { Back: { } back } when back < trip.Out => $"is back before that, on {DayRange.Name(back)}",
                { Back: { } back } when back - Trips[^1].Out > longestWait => $"is back on {DayRange.Name(back)}, far beyond the log's end",
                _ => null,
            };
            if (fault is not null)
                throw new InvalidModelException($"trips[{index}]", $"A trip that went out on {DayRange.Name(trip.Out)} {fault}.");
        }
    }

    /// <summary>The trips, in the order in which they went out.</summary>
    public IReadOnlyList<Trip> Trips { get; }

    /// <summary>How the log's file was read, in sentences.</summary>
    public IReadOnlyList<string> Reading { get; }

    /// <summary>What in that file deserves a second look.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>Finds the pool for each kind: the least that meets the target or, with costs, the most profitable that does.</summary>
    /// <param name="settings">The target, the scored days, the turnaround and any costs, or null for 95 % over the last year.</param>
    /// <param name="cancellationToken">Stops the work, with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidModelException">Some settings are wrong.</exception>
    /// <exception cref="NoSolutionException">The scored days have too few trips, or no kind can be sized.</exception>
    public PoolPlan SizePools(PoolSettings? settings = null, CancellationToken cancellationToken = default)
    {
        (settings ??= new()).Validate();
        DayRange scored = ScoredDays(settings);
        DateTime latest = Trips.Max(trip => trip.Back ?? trip.Out);
        List<SizedPool> pools = [];
        List<UnsizedPool> unsized = [];
        foreach (IGrouping<string, Trip> kind in Trips.GroupBy(trip => trip.Kind ?? "").OrderBy(kind => kind.Key, StringComparer.Ordinal))
        {
            try
            {
                pools.Add(new(kind.Key, new([.. kind], latest, scored, settings), cancellationToken));
            }
            catch (NoSolutionException reason)
            {
                unsized.Add(new(kind.Key, reason.Message));
            }
        }

        return pools.Count > 0 ? new(settings, scored, [.. pools], [.. unsized]) : throw new NoSolutionException(unsized[0].Reason);
    }

    private DayRange ScoredDays(PoolSettings settings)
    {
        var logged = new DayRange(DateOnly.FromDateTime(Trips[0].Out), DateOnly.FromDateTime(Trips[^1].Out));
        DayRange year = DayRange.YearUpTo(settings.To < logged.Last ? settings.To.Value : logged.Last);
        DayRange scored = (year with { First = settings.From ?? year.First }).NotBefore(logged.First);
        int count = CountIn(scored);
        if (count == 0)
            throw new NoSolutionException($"No trip went out on the scored days. Choose PoolSettings.From and PoolSettings.To {logged}.");
        if (settings is not { From: null, To: null } || scored.First == logged.First)
            return scored;

        // The year before ends with its last trip, so that a single stray date is caught too.
        DayRange earlier = DayRange.YearUpTo(DateOnly.FromDateTime(Trips.Last(trip => trip.Out.Ticks < scored.Start).Out));
        return 10L * count >= CountIn(earlier)
            ? scored
            : throw new NoSolutionException(
                $"The log's last year, {scored}, has only {Text.Count(count, "trip")}, against {Text.Count(CountIn(earlier))} {earlier}. "
                    + "Choose the days to size for with PoolSettings.From and PoolSettings.To."
            );
    }

    private int CountIn(DayRange days) => Trips.Count(trip => days.Holds(trip.Out.Ticks));
}
