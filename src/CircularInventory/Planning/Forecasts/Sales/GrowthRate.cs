namespace CircularInventory.Planning;

/// <summary>
/// The growth for a damped multiplicative trend (Taylor, "Exponential smoothing with a damped multiplicative trend", 2003). It is the
/// slope of a discounted least-squares line through the logarithm of sales, shrunk towards 0 unless it stands clear of its own error.
/// </summary>
internal struct GrowthRate
{
    private const double FewestPeriods = 4;
    private const double SteepestSlope = 0.2;

    // The weight and means of the periods since the latest shift.
    private double weight;
    private double meanTime;
    private double meanLog;

    // The weight of all periods, and the sums of their products about the means of their own stretch.
    private double periods;
    private double timeSquares;
    private double products;
    private double logSquares;

    /// <summary>The share by which sales grow in a period.</summary>
    public double Value { get; private set; }

    /// <summary>Takes in a period's sales and seasonal index.</summary>
    public void Observe(int period, double sales, double index, Tuning tuning)
    {
        double share = Math.Min(1, index * index);
        if (share < InputCheck.Smallest)
            return;

        double kept = 1 - share * tuning.GrowthDiscount;
        double time = period - meanTime;
        double log = Math.Log(1 + sales / index) - meanLog;
        weight = kept * weight + share;
        periods = kept * periods + share;
        meanTime += share * time / weight;
        meanLog += share * log / weight;

        // West's (1979) update of weighted sums about a moving mean.
        double factor = share * (1 - share / weight);
        timeSquares = kept * timeSquares + factor * time * time;
        products = kept * products + factor * time * log;
        logSquares = kept * logSquares + factor * log * log;
        if (periods < FewestPeriods || timeSquares < 1)
            return;

        // With t the slope over its standard error, the slope counts by t⁴/(t⁴ + doubt²).
        double explained = products * products / timeSquares;
        double doubt = tuning.GrowthDoubt * (Math.Max(0, logSquares - explained) / (periods - 2) + InputCheck.Smallest);
        double slope = products / timeSquares * explained * explained / (explained * explained + doubt * doubt);
        Value = Math.Exp(Math.Clamp(slope, -SteepestSlope, SteepestSlope)) - 1;
    }

    /// <summary>Starts a new line with the same slope, so that a shift is not taken for growth.</summary>
    public void Break() => weight = 0;
}
