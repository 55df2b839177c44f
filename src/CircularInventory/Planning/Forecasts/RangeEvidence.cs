namespace CircularInventory.Planning;

/// <summary>
/// What the items of a range have shown together, which is the prior for each of them (empirical Bayes). Each block of items has a view
/// of its own, so that blocks can be taken on several threads.
/// </summary>
internal sealed class RangeEvidence
{
    // For sums of each item's latest estimate, which every period replaces.
    private const double Latest = 1;

    private readonly List<PooledRatios> all = [];

    /// <param name="setup">What all items share.</param>
    /// <param name="shared">The evidence of which this is a view, or null.</param>
    public RangeEvidence(ForecastSetup setup, RangeEvidence? shared = null)
    {
        Shared = shared ?? this;
        SmoothingWeights = Pool(Combination.MostForecasts, Latest);
        SeasonWeights = Pool(Combination.MostForecasts, Latest);
        Seasons = Array.ConvertAll(setup.Cycles, cycle => Pool(cycle.Slots, setup.Tuning.SeasonDiscount / cycle.Length));
        PeerErrors = Pool(PeerGroup.Count, setup.ErrorDiscount);
        PeerErrorCounts = Pool(PeerGroup.Count, setup.ErrorDiscount);
        UnsoldRates = Pool(PeerGroup.Count, setup.Tuning.UnsoldDiscount);
        FirstSales = Pool(1, discount: 0);
        StockPerUnit = Pool(1, Latest);
        double yearDiscount = 1 / Math.Max(2, setup.PeriodsPerYear);
        Excess = Pool(1, yearDiscount);
        ExcessWeights = Pool(1, yearDiscount * (2 - yearDiscount));
        Uplift = Pool(1, Latest);
        PromotionErrors = Pool(2, Latest);
        ReturnWeights = Pool(Combination.MostForecasts, Latest);
        ReturnShare = Pool(1, Latest);
        ReturnDelays = Pool(DelayLaws.MostLaws, Latest);

        PooledRatios Pool(int count, double discount)
        {
            all.Add(new(count, discount, shared?.all[all.Count]));
            return all[^1];
        }
    }

    /// <summary>The same evidence, to which nothing can be added.</summary>
    public RangeEvidence Shared { get; }

    /// <summary>The items' weights in their <see cref="Combination"/> of smoothing methods.</summary>
    public PooledRatios SmoothingWeights { get; }

    /// <summary>The same for their seasonal patterns.</summary>
    public PooledRatios SeasonWeights { get; }

    /// <summary>For each cycle, the range's seasonal index in each slot.</summary>
    public PooledRatios[] Seasons { get; }

    /// <summary>For each <see cref="PeerGroup"/>, squared errors over the units that they relate to.</summary>
    public PooledRatios PeerErrors { get; }

    /// <summary>The number of those errors, in the denominator.</summary>
    public PooledRatios PeerErrorCounts { get; }

    /// <summary>For each group of items that had never sold, what they then sold per period.</summary>
    public PooledRatios UnsoldRates { get; }

    /// <summary>The number of items that began to sell after periods of zeros, in the denominator.</summary>
    public PooledRatios FirstSales { get; }

    /// <summary>Roughly the stock that the selling items need, over what they sell in a period.</summary>
    public PooledRatios StockPerUnit { get; }

    /// <summary>For <see cref="Calibration"/>: how far sales exceeded their forecasts, over how far they should have.</summary>
    public PooledRatios Excess { get; }

    /// <summary>The squared weights of those terms, in the denominator.</summary>
    public PooledRatios ExcessWeights { get; }

    /// <summary>The share by which a promotion raises the items' sales.</summary>
    public PooledRatios Uplift { get; }

    /// <summary>The items' squared errors without and with a promotion, over those of all periods.</summary>
    public PooledRatios PromotionErrors { get; }

    /// <summary>The items' weights on the distributed lag, against their recent returns.</summary>
    public PooledRatios ReturnWeights { get; }

    /// <summary>The share of the items' sales that comes back.</summary>
    public PooledRatios ReturnShare { get; }

    /// <summary>The sum of the items' posterior chances of each delay law, so that every period is a step of the EM algorithm.</summary>
    public PooledRatios ReturnDelays { get; }

    /// <summary>Ends a period, and takes what it showed out of the views, in their order.</summary>
    public void Update(RangeEvidence[] views)
    {
        for (int i = 0; i < all.Count; i++)
        {
            all[i].Discount();
            foreach (RangeEvidence view in views)
                all[i].Take(view.all[i]);
        }
    }
}
