using System.Globalization;
using CircularInventory.Planning;
using MathNet.Numerics.Statistics;

namespace CircularInventory.Benchmarks;

/// <summary>Orders up to a mean plus z deviations, rounded up. Items are named by their places.</summary>
/// <param name="estimate">Gives each item's mean and deviation over the horizon, from the periods before one.</param>
internal sealed class SimpleRule(Func<int, (double Mean, double Deviation)[]> estimate)
{
    private const int AveragedPeriods = 13;
    private const double LowestFactor = -3;
    private const double HighestFactor = 125;
    private const int Halvings = 14;

    private readonly Dictionary<int, (double Mean, double Deviation)[]> estimates = [];

    /// <summary>The mean and deviation of the whole past.</summary>
    public static (double, double)[] Textbook(double[][] sales, int period, int horizon) =>
        Array.ConvertAll(sales, item => Over(item[..period], horizon, horizon));

    /// <summary>
    /// Those of the last 13 periods without the season, whose indices are the range's mean sales at each time of the year.
    /// </summary>
    public static (double, double)[] SeasonalMovingAverage(double[][] sales, int period, int horizon, int season)
    {
        double[] totals = [.. Enumerable.Range(0, period).Select(past => 1 + sales.Sum(item => item[past]))];
        double[] indices = period < season ? [1] : [.. Enumerable.Range(0, season).Select(MeanOfSlot)];
        double[] coming = [.. Enumerable.Range(period, horizon).Select(IndexOf)];
        int first = Math.Max(0, period - AveragedPeriods);
        return Array.ConvertAll(sales, item =>
            Over([.. item[first..period].Select((sold, i) => sold / IndexOf(first + i))], coming.Sum(), coming.Sum(index => index * index))
        );

        double MeanOfSlot(int slot) => totals.Where((_, past) => past % season == slot).Average();

        double IndexOf(int any) => indices[any % indices.Length];
    }

    /// <summary>The mean stock at the z that delivers a fill rate, or null if none does.</summary>
    public double? StockFor(double fillRate, SalesHistory history, PlanSettings settings)
    {
        var (low, high) = (Run(LowestFactor), Run(HighestFactor));
        if (high.FillRate < fillRate || low.FillRate >= fillRate)
            return null;

        for (int i = 0; i < Halvings; i++)
        {
            var middle = Run((low.Factor + high.Factor) / 2);
            (low, high) = middle.FillRate < fillRate ? (middle, high) : (low, middle);
        }

        return double.Lerp(low.Stock, high.Stock, (fillRate - low.FillRate) / (high.FillRate - low.FillRate));

        (double Factor, double FillRate, double Stock) Run(double factor)
        {
            BacktestScore score = history.Backtest(settings, past => PolicyFor(past, factor)).Score;
            return (factor, score.FillRate!.Value, score.MeanStock);
        }
    }

    private static (double, double) Over(double[] sales, double meanFactor, double varianceFactor) =>
        (meanFactor * sales.Mean(), sales.Length > 1 ? Math.Sqrt(varianceFactor * sales.Variance()) : 0);

    private ReorderPolicy PolicyFor(ItemHistory past, double factor)
    {
        if (!estimates.TryGetValue(past.Sales.Count, out var items))
            estimates[past.Sales.Count] = items = estimate(past.Sales.Count);
        var (mean, deviation) = items[int.Parse(past.Id, CultureInfo.InvariantCulture)];
        return new(1, (int)Math.Max(0, Math.Ceiling(mean + factor * deviation)) - 1);
    }
}
