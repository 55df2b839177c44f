namespace CircularInventory.Planning;

/// <summary>
/// The constants of the forecasts that were tuned on sales data. Each device has one that switches it off, so that the trial can
/// measure what it earns. A discount is the share by which the weight of the past falls in each period.
/// </summary>
internal sealed record Tuning
{
    public static readonly Tuning Default = new();

    /// <summary>An outlier is at least this many times the forecast, and counts as that much in a season. Infinity finds none.</summary>
    public double OutlierFactor { get; init; } = 4;

    /// <summary>Zeros are a stockout once so many orders in a row have failed to come. Infinity finds none.</summary>
    public double MissedOrders { get; init; } = 6;

    /// <summary>The deviations by which a period of a steady item must stray to add to the cumulative sum.</summary>
    public double SteadySlack { get; init; } = 1.5;

    /// <summary>The same for any other item.</summary>
    public double LumpySlack { get; init; } = 2.5;

    /// <summary>The cumulative sum at which a run is a shift: three outlying periods of a steady item. Infinity finds none.</summary>
    public double ShiftThreshold { get; init; } = 5.5;

    /// <summary>Twice the log-likelihood ratio at which a period ends a temporary change. Infinity finds none.</summary>
    public double EpisodeEvidence { get; init; } = 9;

    /// <summary>One period lifts the quicker rates by at most so many deviations. Infinity sets no limit.</summary>
    public double SteepestRise { get; init; } = 3;

    /// <summary>The discount of slow exponential smoothing.</summary>
    public double SlowSmoothing { get; init; } = 0.02;

    /// <summary>That of medium smoothing.</summary>
    public double MediumSmoothing { get; init; } = 0.12;

    /// <summary>That of fast smoothing.</summary>
    public double FastSmoothing { get; init; } = 0.5;

    /// <summary>That of smoothing along the trend.</summary>
    public double TrendSmoothing { get; init; } = 0.35;

    /// <summary>The discount of the line whose slope is the growth.</summary>
    public double GrowthDiscount { get; init; } = 0.07;

    /// <summary>The squared t-value at which half of that slope counts. Infinity leaves no trend.</summary>
    public double GrowthDoubt { get; init; } = 5;

    /// <summary>The share of the growth that is left after each period ahead.</summary>
    public double Damping { get; init; } = 0.97;

    /// <summary>The weight at which medium smoothing starts against slow.</summary>
    public double MediumWeight { get; init; } = 0.47;

    /// <summary>The weight at which fast smoothing starts against both.</summary>
    public double FastWeight { get; init; } = 0.08;

    /// <summary>One over the variance of an item's weights of those two about its range's.</summary>
    public double SmoothingPrecision { get; init; } = 50;

    /// <summary>The same for the weight of the trend, which starts at 0.</summary>
    public double TrendPrecision { get; init; } = 4;

    /// <summary>The same for the weight of a seasonal pattern.</summary>
    public double SeasonPrecision { get; init; } = 7;

    /// <summary>The items that a starting value counts for in a range.</summary>
    public double RangePrior { get; init; } = 0.5;

    /// <summary>The weights of the methods move by this power of the share of periods with a sale. At 0, all items learn alike.</summary>
    public double IntermittencePower { get; init; } = 2;

    /// <summary>The discount on the errors by which the methods are weighed.</summary>
    public double WeightDiscount { get; init; } = 0.06;

    /// <summary>The same for the seasonal patterns, in a year.</summary>
    public double SeasonWeightDiscount { get; init; } = 0.35;

    /// <summary>The discount on seasonal indices in each turn of their cycle.</summary>
    public double SeasonDiscount { get; init; } = 0.15;

    /// <summary>The years for which an error counts in a variance.</summary>
    public double YearsOfErrors { get; init; } = 3;

    /// <summary>In an error, sales count as at most so many usual orders above the forecast. Infinity sets no limit.</summary>
    public double LargestError { get; init; } = 4;

    /// <summary>The same in the units that the error relates to.</summary>
    public double LargestSize { get; init; } = 10;

    /// <summary>The power of demand with which dispersion grows (Taylor's law). At 0 it does not.</summary>
    public double TaylorExponent { get; init; } = 0.5;

    /// <summary>The weight of an item's own errors against its peers', if it hardly ever sells.</summary>
    public double OwnWeight { get; init; } = 0.35;

    /// <summary>What is added to that if it sells in every period.</summary>
    public double OwnWeightOfFrequency { get; init; } = 0.37;

    /// <summary>With so many errors, its own have half their full weight.</summary>
    public double OwnErrorsForHalf { get; init; } = 6;

    /// <summary>The same for its peers'. Infinity pools nothing.</summary>
    public double PeerErrorsForHalf { get; init; } = 10;

    /// <summary>How far pooling may move an item's dispersion from its own, roughly in standard errors. Infinity sets no limit.</summary>
    public double PoolingLimit { get; init; } = 1.35;

    /// <summary>An item is intermittent if less than this share of its periods had a sale. At 0, none is.</summary>
    public double IntermittentBelow { get; init; } = 0.35;

    /// <summary>With so many errors of equal size, calibration corrects half of what it finds. Infinity corrects nothing.</summary>
    public double CalibrationErrors { get; init; } = 60;

    /// <summary>With so many orders in its horizon, an item's errors are half-way to normal.</summary>
    public double OrdersForNormal { get; init; } = 4;

    /// <summary>An item that never sold is stocked if a unit sold takes at most this many times the range's stock. At 0, none is.</summary>
    public double DearestUnsoldStock { get; init; } = 10;

    /// <summary>The discount on the rate at which such items have begun to sell.</summary>
    public double UnsoldDiscount { get; init; } = 0.15;

    /// <summary>The promoted periods that the range's lift counts for in an item's.</summary>
    public double UpliftPrior { get; init; } = 3;

    /// <summary>The discount on an item's lift, in each promoted period.</summary>
    public double UpliftDiscount { get; init; } = 0.03;

    /// <summary>The periods that the range counts for in an item's variance under promotion. Infinity learns none.</summary>
    public double PromotionErrorPrior { get; init; } = 20;

    /// <summary>The discount with which recent returns are smoothed.</summary>
    public double RecentReturnsSmoothing { get; init; } = 0.5;

    /// <summary>The discount on errors in returns.</summary>
    public double ReturnErrorDiscount { get; init; } = 0.1;

    /// <summary>The discount on the evidence for a delay of returns, in a month or any longer period.</summary>
    public double LagDiscount { get; init; } = 0.04;
}
