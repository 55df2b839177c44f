namespace CircularInventory.Planning;

/// <summary>The forecast for one period.</summary>
/// <param name="Mean">The units that are expected.</param>
/// <param name="Variance">The period's part of the variance of the error in the total over the item's horizon.</param>
internal readonly record struct PeriodEstimate(double Mean, double Variance);

/// <summary>Forecasts one flow of one item. The two calls alternate, and it is handed nothing but the past.</summary>
internal interface IForecaster
{
    /// <summary>Takes in the period that has just ended, whose units are null if they are unknown.</summary>
    void Observe(double? units, RangeEvidence range);

    /// <summary>Fills in a path of coming periods, which is at least as long as the item's horizon.</summary>
    void Predict(Span<PeriodEstimate> path, RangeEvidence range);
}
