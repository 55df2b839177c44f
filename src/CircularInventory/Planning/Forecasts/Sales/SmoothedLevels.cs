namespace CircularInventory.Planning;

/// <summary>An item's sales per unit of seasonal index, exponentially smoothed with each of the three memories.</summary>
internal struct SmoothedLevels
{
    private FadingRatio shortLevel;
    private FadingRatio mediumLevel;
    private FadingRatio longLevel;

    // The periods since sales began to stray from the forecast.
    private FadingRatio run;

    public readonly Memories Values => new(shortLevel.Value, mediumLevel.Value, longLevel.Value);

    /// <param name="sales">The period's sales.</param>
    /// <param name="index">Its seasonal index.</param>
    /// <param name="steepestRise">
    /// The most by which it counts as above the usual in the two shorter memories, since what is bought cannot be sent back.
    /// </param>
    public void Observe(double sales, double index, double steepestRise)
    {
        double damped = Math.Min(sales, Values.Highest * index + steepestRise);

        // Out of season, sales say little of the level. Such a period counts for less, and fades the others less.
        double weight = Math.Min(1, index);
        shortLevel = shortLevel.Faded(weight * Memories.Fading.Short).Plus(weight * damped, weight * index);
        mediumLevel = mediumLevel.Faded(weight * Memories.Fading.Medium).Plus(weight * damped, weight * index);
        longLevel = longLevel.Faded(weight * Memories.Fading.Long).Plus(weight * sales, weight * index);
    }

    /// <summary>Follows a run of periods that may turn out to be a new level. Its first may be chance, so the later count more.</summary>
    public void FollowRun(double sales, double index, bool isFirst) =>
        run = run.Faded(isFirst ? 1 : Memories.Fading.Short).Plus(sales, index);

    /// <summary>Forgets all that came before the run, unless the run is out of season.</summary>
    public void RestartFromRun()
    {
        if (run.Denominator >= 1)
            shortLevel = mediumLevel = longLevel = run;
    }

    /// <summary>Sets the level in all memories, and keeps the weight of their evidence.</summary>
    public void Set(double level)
    {
        shortLevel = shortLevel with { Numerator = level * shortLevel.Denominator };
        mediumLevel = mediumLevel with { Numerator = level * mediumLevel.Denominator };
        longLevel = longLevel with { Numerator = level * longLevel.Denominator };
    }
}
