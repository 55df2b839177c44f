namespace CircularInventory.Remanufacturing;

/// <summary>The examples of Yeo's paper, as models to solve or to change with <c>with</c>.</summary>
public static class RemanufacturingExamples
{
    /// <summary>Example 1, in which remanufacturing has the higher margin. Examples 3 and 4 vary its carbon cost and its demand.</summary>
    public static RemanufacturingModel BaseCase { get; } =
        new()
        {
            Demand = Curve.Logarithmic(baseline: 1000, scale: 200, rate: 50),
            ReturnFraction = Curve.Linear(intercept: 0, slope: 1),
            RemanufacturingMargin = Curve.Exponential(baseline: 4, scale: -1.5, rate: 5),
            ManufacturingMargin = Curve.Exponential(baseline: 4, scale: -2, rate: 3),
            StorageCarbonCost = Curve.Linear(intercept: 1, slope: 0.5),
            ManufacturingRate = 2500,
            RemanufacturingRate = 2000,
            SetupCost = 200,
            FinishedHoldingCost = 6,
            UsedHoldingCost = 4,
        };

    /// <summary>Example 2, in which manufacturing has the higher margin.</summary>
    public static RemanufacturingModel CostlyRemanufacturing { get; } =
        BaseCase with
        {
            RemanufacturingMargin = Curve.Exponential(baseline: 3, scale: -1.5, rate: 5),
        };
}
