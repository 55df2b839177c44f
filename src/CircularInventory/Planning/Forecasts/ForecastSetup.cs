using System.Collections.Concurrent;

namespace CircularInventory.Planning;

/// <summary>What the forecasts of all items share and no sale changes: the cycles, and the memories that depend on the calendar.</summary>
internal sealed class ForecastSetup
{
    /// <summary>The most periods that are forecast one by one. A longer horizon gets their mean.</summary>
    public const int MostAhead = 1000;

    private const double YearsOfErrors = 3;
    private const double YearsOfDelay = 5;

    // Where the calendar is unknown, periods are taken for something between months and weeks.
    private const double UsualPeriodsPerYear = 25;

    private readonly ConcurrentDictionary<double, DelayLaws> givenDelays = [];
    private readonly Lazy<DelayLaws> anyDelay;

    public ForecastSetup(PeriodCalendar timeline, PlanSettings settings)
    {
        Periods = timeline.Count;
        Cycles = Cycle.Of(timeline, settings.SeasonLength);
        double? yearlySeason = settings.SeasonLength >= 12 ? settings.SeasonLength : null;
        PeriodsPerYear = Math.Max(1, timeline.PeriodsPerYear ?? yearlySeason ?? UsualPeriodsPerYear);
        ErrorFading = Math.Clamp(1 / (YearsOfErrors * PeriodsPerYear), 0.01, 0.05);
        SeasonFading = ItemSeason.Fading / PeriodsPerYear;
        LongestEmptyShelf = (int)Math.Clamp(PeriodsPerYear / 4, 3, SalesRecord.LeastSilence - 1);
        CancellationWindow = (int)Math.Clamp(Math.Ceiling(PeriodsPerYear / 12), 1, 31);
        anyDelay = new(() => DelayLaws.UpTo(Math.Clamp(YearsOfDelay * PeriodsPerYear, 40, 2000)));
    }

    public int Periods { get; }

    public Cycle[] Cycles { get; }

    /// <summary>By the calendar, or a guess.</summary>
    public double PeriodsPerYear { get; }

    /// <summary>The share by which the weight of an error in sales falls with each later period.</summary>
    public double ErrorFading { get; }

    /// <summary>The same for the evidence that a season repeats.</summary>
    public double SeasonFading { get; }

    /// <summary>The most zeros in a row that may be an empty shelf: a quarter of a year. After that, sales have stopped.</summary>
    public int LongestEmptyShelf { get; }

    /// <summary>The most periods from a sale to its cancellation: a month.</summary>
    public int CancellationWindow { get; }

    /// <summary>The laws that the delay of returns may have, for a mean that is given or for any.</summary>
    public DelayLaws DelaysWith(double? mean) => mean is { } given ? givenDelays.GetOrAdd(given, DelayLaws.WithMean) : anyDelay.Value;
}
