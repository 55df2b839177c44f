namespace CircularInventory.Planning;

/// <summary>
/// Tells a one-off order from an item's nature. Deviations are those of the square root, which evens out counts, and are measured by a
/// dispersion that no single period can raise by much (Gelper, Fried and Croux, "Robust forecasting with exponential and Holt-Winters
/// smoothing", 2010).
/// </summary>
internal struct OutlierFilter
{
    public const double OutlyingDeviations = 4;

    private const double Discount = 0.05;

    // Two peaks are alike if they are within this factor.
    private const double LikeFactor = 2;

    // An item is steady if its forecast is this many times its dispersion, which is about the size of an order.
    private const double SteadyOrders = 2;

    // Any other item must have sold so often, and an order must be so many times its forecast and dispersion, to be an outlier.
    private const int SalesBeforeAnyOutlier = 8;
    private const double LumpyFactor = 20;

    private DiscountedRatio errors;
    private double largest;
    private (int Period, double Sold) peak;

    public static bool IsSteady(double expected, double dispersion) => expected >= SteadyOrders * dispersion;

    /// <summary>Whether a period stands far above the others of a steady item.</summary>
    public static bool IsOutlier(double sold, double expected, double dispersion, Tuning tuning) =>
        IsSteady(expected, dispersion) && sold > Math.Max(tuning.OutlierFactor * expected, CeilingOf(expected, dispersion));

    /// <summary>The signed deviations by which sales are off.</summary>
    public static double Deviations(double sold, double expected, double dispersion) =>
        2 * (Math.Sqrt(sold) - Math.Sqrt(expected)) / Math.Sqrt(dispersion);

    /// <summary>The most that is not an outlier.</summary>
    public static double CeilingOf(double expected, double dispersion)
    {
        double root = Math.Sqrt(expected) + OutlyingDeviations * Math.Sqrt(dispersion) / 2;
        return root * root;
    }

    /// <summary>A dispersion that rests on so few periods, with room for its own error.</summary>
    public static double Cautious(double dispersion, int periods) => Math.Max(1, dispersion) * (1 + 3.0 / Math.Max(1, periods));

    /// <summary>The variance of a period's sales over their mean, for an item of an age.</summary>
    public readonly double Dispersion(int age) => Cautious(errors.Value, age);

    /// <summary>The same for any item. One that wakes from a silence sells far above its forecast, but not above its record.</summary>
    public readonly bool IsOutlier(double sold, double expected, in SalesActivity activity, Tuning tuning)
    {
        double dispersion = Dispersion(activity.Age);
        double lumpyLimit = Math.Max(LumpyFactor * (expected + dispersion), tuning.OutlierFactor * largest);
        return IsOutlier(sold, expected, dispersion, tuning) || (activity.PeriodsWithSales >= SalesBeforeAnyOutlier && sold > lumpyLimit);
    }

    /// <summary>Notes a period that stood far above the usual, and tells whether one like it came within the year before.</summary>
    public bool IsRepeatedPeak(int period, double sold, double periodsPerYear)
    {
        double earlier = period - peak.Period <= periodsPerYear + 1 ? peak.Sold : 0;
        if (LikeFactor * sold > earlier)
            peak = (period, sold);
        return LikeFactor * earlier > sold;
    }

    /// <summary>Takes in a period of an item of an age, with an outlier lowered to its ceiling.</summary>
    public void Learn(double sold, double expected, int age)
    {
        const double ThreeDeviationsSquared = 9;
        largest = Math.Max(largest, sold);
        if (age == 0)
            return;

        double dispersion = Dispersion(age);
        double squared = Math.Min((sold - expected) * (sold - expected), ThreeDeviationsSquared * dispersion * (expected + dispersion));
        errors = errors.Discounted(Discount).Plus(squared, (sold + expected) / 2);
    }
}
