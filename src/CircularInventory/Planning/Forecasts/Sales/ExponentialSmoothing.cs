namespace CircularInventory.Planning;

/// <summary>An item's sales per unit of one seasonal pattern, exponentially smoothed at three speeds and along its trend.</summary>
internal struct ExponentialSmoothing
{
    /// <summary>Slow, medium and fast smoothing, and then the trend.</summary>
    public const int Methods = 4;

    public const int Trend = 3;

    private DiscountedRatio slow;
    private DiscountedRatio medium;
    private DiscountedRatio fast;
    private DiscountedRatio trended;

    // The periods since sales began to stray from the forecast.
    private DiscountedRatio run;

    /// <summary>Each method's rate in the latest period.</summary>
    public readonly PerForecast<double> Rates
    {
        get
        {
            PerForecast<double> rates = default;
            (rates[0], rates[1], rates[2], rates[Trend]) = (slow.Value, medium.Value, fast.Value, trended.Value);
            return rates;
        }
    }

    /// <param name="sales">The period's sales.</param>
    /// <param name="index">Its seasonal index.</param>
    /// <param name="growth">The share by which sales grow in a period.</param>
    /// <param name="steepestRise">
    /// The most by which the period counts as above the usual in all but slow smoothing, since what is bought cannot be sent back.
    /// </param>
    /// <param name="tuning">The speeds.</param>
    public void Observe(double sales, double index, double growth, double steepestRise, Tuning tuning)
    {
        double capped = Math.Min(sales, Math.Max(slow.Value, Math.Max(medium.Value, fast.Value)) * index + steepestRise);

        // Out of season, sales say little of the rate. Such a period counts for less, and discounts the others less.
        double weight = Math.Min(1, index);
        slow = slow.Discounted(weight * tuning.SlowSmoothing).Plus(weight * sales, weight * index);
        medium = medium.Discounted(weight * tuning.MediumSmoothing).Plus(weight * capped, weight * index);
        fast = fast.Discounted(weight * tuning.FastSmoothing).Plus(weight * capped, weight * index);
        trended = trended with { Numerator = trended.Numerator * (1 + weight * growth) };
        trended = trended.Discounted(weight * tuning.TrendSmoothing).Plus(weight * capped, weight * index);
    }

    /// <summary>Follows a run of periods that may turn out to be a shift. Its first may be chance, so the later count more.</summary>
    public void FollowRun(double sales, double index, bool isFirst, Tuning tuning) =>
        run = run.Discounted(isFirst ? 1 : tuning.FastSmoothing).Plus(sales, index);

    /// <summary>Forgets all that came before the run, unless the run is out of season.</summary>
    public void RestartFromRun()
    {
        if (run.Denominator >= 1)
            slow = medium = fast = trended = run;
    }

    /// <summary>Sets the rate of every method, and keeps the weight of its evidence.</summary>
    public void Set(double rate)
    {
        (slow, medium, fast, trended) = (At(slow), At(medium), At(fast), At(trended));

        DiscountedRatio At(DiscountedRatio ratio) => ratio with { Numerator = rate * ratio.Denominator };
    }
}
