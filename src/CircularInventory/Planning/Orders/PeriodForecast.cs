namespace CircularInventory.Planning;

/// <summary>What is expected of an item in one coming period.</summary>
/// <remarks>
/// The variances are those of the forecast's errors. Over the lead time and review period they add up to the variance of the total, so
/// the periods can be treated as independent.
/// </remarks>
/// <param name="Sales">The mean demand.</param>
/// <param name="SalesVariance">The variance of the demand.</param>
/// <param name="Returns">The mean of the returns that are fit for use.</param>
/// <param name="ReturnsVariance">The variance of those.</param>
internal readonly record struct PeriodForecast(double Sales, double SalesVariance, double Returns, double ReturnsVariance);
