namespace CircularInventory.Planning;

/// <summary>What a period's sales are taken for.</summary>
internal enum Verdict
{
    Ordinary,
    Freak,
    EmptyShelf,

    /// <summary>The last of a run of periods that shows a new level.</summary>
    Jump,
}

/// <summary>
/// Holds each period against its forecast, and tells a freak order or an empty shelf from a lasting jump. Jumps are found by a
/// cumulative sum (Page, "Continuous inspection schemes", 1954). Deviations are those of the square root, which evens out counts.
/// </summary>
internal struct OutlierFilter
{
    /// <summary>A freak order is at least this many times the forecast, and counts as that much in a season.</summary>
    public const double FreakFactor = 4;

    private const double Fading = 0.05;
    private const double OutlyingDeviations = 4;

    // Two peaks are alike if they are within this factor.
    private const double LikeFactor = 2;

    // An item is steady if its forecast is this many times its dispersion, which is about the size of an order.
    private const double SteadyOrders = 2;

    // Any other item must have sold so often, and an order must be so many times its forecast and dispersion, to be a freak.
    private const int SalesBeforeAnyFreak = 8;
    private const double LumpyFreakFactor = 20;

    // Zeros are suspect once so many orders in a row have failed to come, which has a chance of 1 in 400.
    private const double MissedOrders = 6;

    // A jump takes three outlying periods of a steady item and four of another, or more that stray less.
    private const double SteadySlack = 1.5;
    private const double LumpySlack = 2.5;
    private const double JumpThreshold = 5.5;

    private FadingRatio errors;
    private double cumulativeSum;
    private double dispersionBeforeRun;
    private double slack;
    private double ordersPerZero;
    private double largest;
    private (int Period, double Sold) peak;

    /// <summary>The periods for which sales have strayed one way, up to the latest. A jump ends the run with the next period.</summary>
    public int RunLength { get; private set; }

    /// <summary>What a freak counts as in the latest period: a high but ordinary one, half-way from its forecast to an outlier.</summary>
    public double HighSales { get; private set; }

    /// <summary>Whether a period stands so far above the others of a steady item that it is a freak.</summary>
    public static bool IsFreak(double sold, double expected, double dispersion) =>
        expected >= SteadyOrders * dispersion && sold > Math.Max(FreakFactor * expected, CeilingOf(expected, dispersion));

    private static double CeilingOf(double expected, double dispersion)
    {
        double root = Math.Sqrt(expected) + OutlyingDeviations * Math.Sqrt(dispersion) / 2;
        return root * root;
    }

    /// <summary>A dispersion that rests on so few periods, with room for its own error.</summary>
    public static double Cautious(double dispersion, int periods) => Math.Max(1, dispersion) * (1 + 3.0 / Math.Max(1, periods));

    /// <summary>Notes a period that stood far above the usual, and tells whether one like it came within the year before.</summary>
    public bool IsRepeatedPeak(int period, double sold, double periodsPerYear)
    {
        double earlier = period - peak.Period <= periodsPerYear + 1 ? peak.Sold : 0;
        if (LikeFactor * sold > earlier)
            peak = (period, sold);
        return LikeFactor * earlier > sold;
    }

    /// <param name="sold">The period's sales.</param>
    /// <param name="expected">Their forecast.</param>
    /// <param name="record">The item before this period.</param>
    /// <param name="isRepeat">Whether the item has done the like before, so that this is no freak or empty shelf.</param>
    /// <param name="longestEmptyShelf">The most zeros in a row that may be an empty shelf.</param>
    public Verdict Judge(double sold, double expected, in SalesRecord record, bool isRepeat, int longestEmptyShelf)
    {
        double dispersion = Cautious(errors.Value, record.Age);
        bool isKnown = record.Age >= SalesRecord.PeriodsWhileNew;
        bool isSteady = isKnown && expected >= SteadyOrders * dispersion;
        if (sold > 0 || record.Silence == 0)
            ordersPerZero = sold == 0 && isSteady && !isRepeat ? expected / dispersion : 0;

        bool hasJumped = isKnown && Accumulate(sold, expected, dispersion, isSteady);
        if (ordersPerZero * (record.Silence + 1) >= MissedOrders)
        {
            if (record.Silence < longestEmptyShelf)
                return Verdict.EmptyShelf;
            (hasJumped, ordersPerZero) = (true, 0);
        }

        bool isFreak = isKnown && !isRepeat && (IsFreak(sold, expected, dispersion) || IsLumpyFreak(sold, expected, dispersion, record));
        double ceiling = CeilingOf(expected, dispersion);
        HighSales = (expected + ceiling) / 2;
        largest = isFreak ? largest : Math.Max(largest, sold);
        if (record.Age > 0)
            Learn(isFreak ? ceiling : sold, expected, dispersion);
        if (!hasJumped)
            return isFreak ? Verdict.Freak : Verdict.Ordinary;

        cumulativeSum = 0;
        return Verdict.Jump;
    }

    // An item that wakes from a silence sells far more than its forecast too, but no more than it used to.
    private readonly bool IsLumpyFreak(double sold, double expected, double dispersion, in SalesRecord record) =>
        record.PeriodsWithSales >= SalesBeforeAnyFreak
        && sold > Math.Max(LumpyFreakFactor * (expected + dispersion), FreakFactor * largest);

    private bool Accumulate(double sold, double expected, double dispersion, bool isSteady)
    {
        // A run is measured by the item as it was before, since the run itself inflates the dispersion.
        if (cumulativeSum == 0)
            (RunLength, dispersionBeforeRun, slack) = (0, dispersion, isSteady ? SteadySlack : LumpySlack);

        double deviations = 2 * (Math.Sqrt(sold) - Math.Sqrt(expected)) / Math.Sqrt(dispersionBeforeRun);
        double direction = Math.Sign(cumulativeSum == 0 ? deviations : cumulativeSum);
        double reach = Math.Max(0, Math.Abs(cumulativeSum) + Math.Min(direction * deviations, OutlyingDeviations) - slack);
        cumulativeSum = direction * reach;
        RunLength = reach > 0 ? RunLength + 1 : 0;
        return reach >= JumpThreshold;
    }

    private void Learn(double sold, double expected, double dispersion)
    {
        const double ThreeDeviationsSquared = 9;
        double squared = Math.Min((sold - expected) * (sold - expected), ThreeDeviationsSquared * dispersion * (expected + dispersion));
        errors = errors.Faded(Fading).Plus(squared, (sold + expected) / 2);
    }
}
