namespace CircularInventory.Pools;

/// <summary>The trips of one kind with valid settings, which finds their best pool and prices any. Its rates are per year.</summary>
internal sealed class TripProblem
{
    // A larger pool's most profitable size is found to this part of itself, which keeps the time linear in the trips.
    private const int ExactUpTo = 10_000;

    private const int LeastDaysAtCeiling = 15;
    private const double LeastShareAtCeiling = 0.05;

    private readonly Trip[] trips;
    private readonly DateTime latest;
    private readonly PoolSettings settings;

    // The same pool as a model, which knows the money and the emissions that follow from a fill rate.
    private readonly PoolModel prices;

    /// <exception cref="NoSolutionException">The log cannot say how long trips take.</exception>
    public TripProblem(Trip[] trips, DateTime latest, DayRange scored, PoolSettings settings, TimeAway? known = null)
    {
        (this.trips, this.latest, Scored, this.settings) = (trips, latest, scored, settings);
        Away = known ?? TimeAway.Of(trips, latest);
        Replay = new(trips, Away, scored, settings);
        prices = new()
        {
            DemandRate = Replay.Demand * DayRange.PerYear / scored.Count,
            UseTime = Away.UseTime / DayRange.PerYear,
            TurnaroundTime = settings.TurnaroundTime / DayRange.PerYear,
            LossShare = Away.LossShare * (1 - settings.AvoidedLossShare),
            HoldingCost = settings.HoldingCost * DayRange.PerYear,
            Fee = settings.Fee,
            TripCost = settings.TripCost,
            PurchaseCost = settings.PurchaseCost,
            StockoutCost = settings.StockoutCost,
            TripEmission = settings.TripEmission,
            UnitEmission = settings.UnitEmission,
            MinFillRate = settings.Target,
        };
    }

    public DayRange Scored { get; }

    public TimeAway Away { get; }

    public Replay Replay { get; }

    public double LossShare => prices.LossShare;

    public double? Target => prices.MinFillRate;

    private double MostUnmet => 1 - (Target ?? 0) + PoolProblem.FillTolerance;

    public TripProblem With(PoolSettings other) => other == settings ? this : new(trips, latest, Scored, other, Away);

    /// <exception cref="NoSolutionException">The pool is too large, or only its fee asks for service and no size pays.</exception>
    public PoolResult Solve(CancellationToken cancellationToken)
    {
        if (Replay.Demand == 0)
            return Evaluate(0);

        double peak = Math.Ceiling(Replay.Needed().Max(step => step.Units) * (1 - PoolProblem.FillTolerance));
        if (peak > int.MaxValue)
            throw new NoSolutionException("More than 2,000,000,000 units are away at once. Count in pallets or hundreds.");

        double[]? served = null;
        int least = Target is null ? 1 : LeastThatMeetsTarget((int)peak, Unmet);
        int size = prices.HoldingCost > 0 ? MostProfitable(least, (int)peak, Unmet) : least;
        PoolResult best = Evaluate(size) with { BindingLimits = size == least && Target is not null ? Limits.MinFillRate : Limits.None };
        return PoolAccounts.Checked(prices, best);

        double Unmet(int tried)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Replay.Unmet(served = Replay.Served(tried, served));
        }
    }

    public PoolResult Evaluate(int size)
    {
        double[] served = Replay.Served(size);
        double unmet = Replay.Unmet(served);
        var (inUse, inTurnaround, onOrder) = Replay.Whereabouts(served);
        var service = new Service(1 - unmet, unmet, Math.Max(0, size - inUse - inTurnaround - onOrder), Backorders: 0);
        var warnings = CommonWarnings.None.AndBroken(unmet > MostUnmet ? Limits.MinFillRate : Limits.None);
        return PoolAccounts.Describe(prices, size, service, warnings) with
        {
            UnitsInUse = inUse,
            UnitsInTurnaround = inTurnaround,
            UnitsOnOrder = onOrder,
        };
    }

    /// <summary>Sizes a pool on what the log knew before some later days, and replays those. Null if it knew too little.</summary>
    public PoolBacktest? Backtest(CancellationToken cancellationToken)
    {
        // The same days in an earlier year have the same season. A log without them is cut in the middle of the scored days.
        int years = 1 + (int)((Scored.Count - 1) / DayRange.PerYear);
        var logStart = DateOnly.FromDateTime(trips[0].Out);
        DateOnly middle = Scored.First.AddDays(Scored.Count / 2);
        var (earlier, later) =
            Scored.First.Year > years && Scored.First.AddDays(Scored.Count / 4).AddYears(-years) >= logStart
                ? (new DayRange(Scored.First.AddYears(-years), Scored.Last.AddYears(-years)).NotBefore(logStart), Scored)
                : (Scored with { Last = middle.AddDays(Scored.Count > 1 ? -1 : 0) }, Scored with { First = middle });
        Trip[] known =
        [
            .. trips
                .TakeWhile(trip => trip.Out.Ticks < later.Start)
                .Select(trip => trip.Back?.Ticks >= later.Start ? new(trip.Out, null, trip.Quantity) : trip),
        ];

        PoolSettings asItWas = settings with { Growth = 0, AvoidedLossShare = 0 };
        TripProblem after = later == Scored ? With(asItWas) : new(trips, latest, later, asItWas, Away);
        if (!known.Any(trip => earlier.Holds(trip.Out.Ticks)) || after.Replay.Demand == 0)
            return null;
        try
        {
            int size = new TripProblem(known, new(later.Start - 1), earlier, asItWas).Solve(cancellationToken).PoolSize;
            return new(earlier, later, size, after.Evaluate(size).FillRate);
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }

    /// <summary>Whether the units away pile up under a ceiling, with the stated turnaround or with none.</summary>
    public bool SeemsLimited()
    {
        PoolSettings asItWas = settings with { Growth = 0, AvoidedLossShare = 0 };
        return HasCeiling(With(asItWas).Replay)
            || (settings.TurnaroundTime > 0 && HasCeiling(With(asItWas with { TurnaroundTime = 0 }).Replay));
    }

    // Free demand seldom comes within an eighth of its own noise of its record, and less often than it stops just short of that.
    // Only days with trips count, since the level also stands still while a shop is closed.
    private bool HasCeiling(Replay replay)
    {
        double[] levels =
        [
            .. replay
                .Needed()
                .Where(step => Scored.Holds(step.Time))
                .AggregateBy(step => step.Time / TimeSpan.TicksPerDay, 0.0, (most, step) => Math.Max(most, step.Units))
                .Select(day => day.Value),
        ];
        double record = levels.DefaultIfEmpty().Max();
        double band = Math.Max(1, Math.Sqrt(record * trips.Average(trip => trip.Quantity)) / 8);
        int atTop = levels.Count(level => level > record - band);
        int below = levels.Count(level => level > record - 2 * band) - atTop;
        return atTop >= Math.Max(Math.Max(LeastDaysAtCeiling, below), LeastShareAtCeiling * levels.Length);
    }

    private int LeastThatMeetsTarget(int peak, Func<int, double> unmetAt)
    {
        var (low, high) = (1, peak);
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = unmetAt(middle) > MostUnmet ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    // Branch and bound: no size between two costs less to hold than the smaller, or is short of less than the larger.
    private int MostProfitable(int least, int peak, Func<int, double> unmetAt)
    {
        double shortage = Math.Max(0, PoolAccounts.LossPerShortage(prices)) * prices.DemandRate;
        var choice = new SizeChoice(prices.HoldingCost, shortage, double.PositiveInfinity);
        var ranges = new PriorityQueue<(int Low, int High, double UnmetAtHigh), double>();
        Offer(least);
        Add(least, peak, Offer(peak));
        while (ranges.TryDequeue(out var range, out double bound) && bound <= choice.Cost)
        {
            int middle = range.Low + (range.High - range.Low) / 2;
            Add(range.Low, middle, Offer(middle));
            Add(middle, range.High, range.UnmetAtHigh);
        }

        return choice.Size;

        double Offer(int size)
        {
            double unmet = unmetAt(size);
            choice.Offer(size, unmet);
            return unmet;
        }

        void Add(int low, int high, double unmetAtHigh)
        {
            if (high - low > Math.Max(1, low / ExactUpTo))
                ranges.Enqueue((low, high, unmetAtHigh), prices.HoldingCost * (low + 1) + shortage * unmetAtHigh);
        }
    }
}
