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
internal readonly record struct PeriodForecast(double Sales, double SalesVariance, double Returns, double ReturnsVariance)
{
    /// <summary>The totals between two times, which need not be whole. Past the end of the path, its mean goes on.</summary>
    public static PeriodForecast Total(ReadOnlySpan<PeriodForecast> path, double from, double to)
    {
        PeriodForecast total = default;
        for (int ahead = (int)Math.Min(from, path.Length); ahead < path.Length && ahead < to; ahead++)
            total = total.Plus(path[ahead], Math.Min(to, ahead + 1) - Math.Max(from, ahead));

        double beyond = to - Math.Max(from, path.Length);
        return beyond > 0 && !path.IsEmpty ? total.Plus(Total(path, 0, path.Length), beyond / path.Length) : total;
    }

    private PeriodForecast Plus(PeriodForecast other, double share) =>
        new(
            Sales + share * other.Sales,
            SalesVariance + share * other.SalesVariance,
            Returns + share * other.Returns,
            ReturnsVariance + share * other.ReturnsVariance
        );
}
