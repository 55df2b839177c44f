using System.Collections.Concurrent;

namespace CircularInventory.Planning;

/// <summary>What the forecasts of all items share and no sale changes: the tuning, and what follows from it and the calendar.</summary>
internal sealed class ForecastSetup
{
    /// <summary>The most periods that are forecast one by one. A longer horizon gets their mean.</summary>
    public const int MostAhead = 1000;

    private const double YearsOfDelay = 5;
    private const int FewestScoredPeriods = 24;

    // Where the calendar is unknown, periods are taken for something between months and weeks.
    private const double UsualPeriodsPerYear = 25;

    private readonly ConcurrentDictionary<double, DelayLaws> givenDelays = [];
    private readonly Lazy<DelayLaws> anyDelay;

    public ForecastSetup(PeriodCalendar calendar, int items, PlanSettings settings, Tuning tuning)
    {
        (Tuning, Periods, Items) = (tuning, calendar.Count, items);
        Cycles = Cycle.Of(calendar, settings.SeasonLength);
        double? yearlySeason = settings.SeasonLength >= 12 ? settings.SeasonLength : null;
        PeriodsPerYear = Math.Max(1, calendar.PeriodsPerYear ?? yearlySeason ?? UsualPeriodsPerYear);
        ErrorDiscount = Math.Clamp(1 / (tuning.YearsOfErrors * PeriodsPerYear), 0.01, 0.05);
        LagDiscount = Math.Min(tuning.LagDiscount, tuning.LagDiscount * 12 / PeriodsPerYear);
        int year = (int)Math.Round(calendar.PeriodsPerYear ?? yearlySeason ?? 0);
        ScoredPeriods = Math.Min(settings.BacktestPeriods ?? Math.Max(FewestScoredPeriods, year), Periods / 2);
        LongestStockout = (int)Math.Clamp(PeriodsPerYear / 4, 3, SalesActivity.LeastSilence - 1);
        CancellationWindow = (int)Math.Clamp(Math.Ceiling(PeriodsPerYear / 12), 1, 31);
        SmoothingPriors =
        [
            new(tuning.MediumWeight, tuning.SmoothingPrecision),
            new(tuning.FastWeight, tuning.SmoothingPrecision),
            new(0, tuning.TrendPrecision),
        ];
        SeasonPriors = [.. Enumerable.Repeat(new WeightPrior(0, tuning.SeasonPrecision), 2 * Cycles.Length)];
        anyDelay = new(() => DelayLaws.UpTo(Math.Clamp(YearsOfDelay * PeriodsPerYear, 40, 2000)));
    }

    public Tuning Tuning { get; }

    public int Periods { get; }

    public int Items { get; }

    /// <summary>The latest periods, on which a backtest is scored.</summary>
    public int ScoredPeriods { get; }

    public Cycle[] Cycles { get; }

    /// <summary>By the calendar, or a guess.</summary>
    public double PeriodsPerYear { get; }

    /// <summary>The discount per period on an error in sales.</summary>
    public double ErrorDiscount { get; }

    /// <summary>The discount per period on the evidence for a delay of returns.</summary>
    public double LagDiscount { get; }

    /// <summary>The most zeros in a row that may be an empty shelf: a quarter of a year. After that, sales have stopped.</summary>
    public int LongestStockout { get; }

    /// <summary>The most periods from a sale to its cancellation: a month.</summary>
    public int CancellationWindow { get; }

    /// <summary>For medium and fast smoothing and for the trend, which compete with slow smoothing.</summary>
    public WeightPrior[] SmoothingPriors { get; }

    /// <summary>For the range's pattern and the item's own in each cycle, which compete with no season.</summary>
    public WeightPrior[] SeasonPriors { get; }

    /// <summary>The laws that the delay of an item's returns may have.</summary>
    public DelayLaws DelaysOf(ReturnTerms terms) =>
        terms switch
        {
            { Delays: [_, ..] delays } => DelayLaws.Given(delays),
            { Delay: { } mean } => givenDelays.GetOrAdd(mean, DelayLaws.WithMean),
            _ => anyDelay.Value,
        };
}
