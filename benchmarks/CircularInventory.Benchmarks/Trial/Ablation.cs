using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Benchmarks;

/// <summary>Switches each device of the forecasts off in turn, and measures what the backtests of some sets lose by it.</summary>
internal static class Ablation
{
    private const double Off = double.PositiveInfinity;

    // Weights that are this firm never leave their starting values.
    private const double Fixed = 1e12;

    // A second target, which shows how much stock a set pays for fewer shortages.
    private const double HigherTarget = 0.965;

    private static readonly Tuning All = Tuning.Default;

    private static readonly (string Device, Tuning Without)[] Devices =
    [
        ("seasons", All with { SeasonPrecision = Fixed }),
        ("learnt weights of the smoothing speeds", All with { SmoothingPrecision = Fixed }),
        ("fixed weights for intermittent items", All with { IntermittencePower = 0 }),
        ("damped trend", All with { GrowthDoubt = Off }),
        ("limit on one period's rise", All with { SteepestRise = Off }),
        ("outliers", All with { OutlierFactor = Off }),
        ("stockouts", All with { MissedOrders = Off }),
        ("shifts", All with { ShiftThreshold = Off }),
        ("temporary changes", All with { EpisodeEvidence = Off }),
        ("winsorised errors", All with { LargestError = Off, LargestSize = Off }),
        ("Taylor's law", All with { TaylorExponent = 0 }),
        ("pooled variance", All with { PeerErrorsForHalf = Off }),
        ("intermittent peers apart", All with { IntermittentBelow = 0 }),
        ("limit on pooling", All with { PoolingLimit = Off }),
        ("calibration", All with { CalibrationErrors = Off }),
        ("stock for items that never sold", All with { DearestUnsoldStock = 0 }),
    ];

    public static void Report(IEnumerable<string> arguments)
    {
        TrialSet[] sets = [.. arguments.Select(TrialSet.Read)];
        BacktestScore[] whole = Array.ConvertAll(sets, set => Score(set, All));

        // Near the target, stock goes as a power of the unmet demand.
        double[] powers = [.. sets.Zip(whole, (set, score) => PowerBetween(score, Score(set, All, HigherTarget)))];
        Console.WriteLine("| Without | Stock at equal service | Best set | Worst set | Points from the target |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (var (device, without) in Devices.Prepend(("nothing", All)))
        {
            BacktestScore[] scores = without == All ? whole : Array.ConvertAll(sets, set => Score(set, without));
            double[] logs = [.. scores.Select((score, i) => LogStock(score, whole[i], powers[i]))];
            double points = scores.Average(score => 100 * Math.Abs(score.FillRate!.Value - sets[0].Settings.MinFillRate!.Value));
            string stock = $"{Change(logs.Average())} | {Change(logs.Min())} | {Change(logs.Max())}";
            Console.WriteLine(FormattableString.Invariant($"| {device} | {stock} | {points:F1} |"));
        }
    }

    private static BacktestScore Score(TrialSet set, Tuning tuning, double? target = null)
    {
        PlanSettings settings = set.Settings with { MinFillRate = target ?? set.Settings.MinFillRate, ForecastPeriods = 0 };
        return new Planner(set.Complete, settings, tuning, null, default).Run(null).Backtest!.Score;
    }

    private static double PowerBetween(BacktestScore lower, BacktestScore higher) =>
        Math.Log(higher.MeanStock / lower.MeanStock) / Math.Log(lower.Unmet / higher.Unmet);

    private static double LogStock(BacktestScore score, BacktestScore whole, double power) =>
        Math.Log(score.MeanStock / whole.MeanStock) + power * Math.Log(score.Unmet / whole.Unmet);

    private static string Change(double log) => (Math.Exp(log) - 1).ToString("+0.0 %;−0.0 %;0 %", CultureInfo.InvariantCulture);
}
