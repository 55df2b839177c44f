using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Planning;

/// <summary>What the parts of a <see cref="MeanModel"/> said of the total over a horizon. Every item keeps several.</summary>
internal struct MeanForecast
{
    public PerForecast<float> ByMethod;
    public PerForecast<float> ByPattern;
    public float Combined;
}

/// <summary>
/// An item's mean sales, as a smoothed rate times a seasonal index. Four smoothing methods compete for their weights, and so do the
/// seasonal patterns: none, and for each cycle the range's and the item's own. So a trend or a season counts only as far as it has
/// been seen to forecast. It is a value, so a copy keeps what had been learnt at the time.
/// </summary>
internal struct MeanModel(ForecastSetup setup)
{
    /// <summary>No rate is below this.</summary>
    public const double LeastRate = 0.01;

    // The indices are shared with any copy, since a season is made of the periods as they came.
    private readonly SeasonalIndices[] seasons = SeasonalIndices.For(setup);
    private PerForecast<ExponentialSmoothing> smoothing;
    private GrowthRate growth;
    private Combination methods;
    private Combination patterns;
    private PerForecast<double> patternWeights;
    private PerForecast<float> nextByPattern;

    /// <summary>The squared errors that the latest weights would have made, as a share of those that were made.</summary>
    public readonly double ErrorShare => patterns.ErrorShare * methods.ErrorShare;

    private readonly int Patterns => 1 + 2 * seasons.Length;

    /// <summary>Fills in the means of the periods from one on, for an item that sells in a share of its periods.</summary>
    [MethodImpl(Compile.Hot)]
    public MeanForecast Predict(int first, int horizon, double frequency, Span<PeriodEstimate> path, RangeEvidence range)
    {
        Tuning tuning = setup.Tuning;

        // An intermittent item's errors say little, and stock that is bought after one of its orders stays for long.
        double trust = Math.Pow(frequency, tuning.IntermittencePower);
        PerForecast<double> methodWeights = methods.Weigh(setup.SmoothingPriors, range.SmoothingWeights, tuning.RangePrior, trust);
        patternWeights = patterns.Weigh(setup.SeasonPriors, range.SeasonWeights, tuning.RangePrior);

        // For each pattern: the rate of the methods without a trend, and the sums of its indices without and with the growth.
        PerForecast<PerForecast<double>> rates = default;
        PerForecast<(double Flat, double Trended, double Indices, double GrownIndices)> parts = default;
        for (int pattern = 0; pattern < Patterns; pattern++)
        {
            rates[pattern] = smoothing[pattern].Rates;
            for (int method = 0; method < ExponentialSmoothing.Trend; method++)
                parts[pattern].Flat += methodWeights[method] * rates[pattern][method];
            parts[pattern].Trended = methodWeights[ExponentialSmoothing.Trend] * rates[pattern][ExponentialSmoothing.Trend];
        }

        var (grown, step) = (1.0, growth.Value);
        for (int ahead = 0; ahead < path.Length; ahead++)
        {
            step *= tuning.Damping;
            grown *= 1 + step;
            PerForecast<double> indices = IndicesOf(first + ahead, range, out _);
            double mean = LeastRate;
            for (int pattern = 0; pattern < Patterns; pattern++)
            {
                ref var part = ref parts[pattern];
                double byPattern = indices[pattern] * (part.Flat + part.Trended * grown);
                mean += patternWeights[pattern] * byPattern;
                if (ahead == 0)
                    nextByPattern[pattern] = (float)byPattern;
                if (ahead < horizon)
                    (part.Indices, part.GrownIndices) = (part.Indices + indices[pattern], part.GrownIndices + indices[pattern] * grown);
            }

            path[ahead] = new(mean, 0);
        }

        MeanForecast made = default;
        for (int pattern = 0; pattern < Patterns; pattern++)
        {
            var part = parts[pattern];
            made.ByPattern[pattern] = (float)(part.Flat * part.Indices + part.Trended * part.GrownIndices);
            made.Combined += (float)patternWeights[pattern] * made.ByPattern[pattern];
            for (int method = 0; method < ExponentialSmoothing.Methods; method++)
            {
                double indices = method == ExponentialSmoothing.Trend ? part.GrownIndices : part.Indices;
                made.ByMethod[method] += (float)(patternWeights[pattern] * rates[pattern][method] * indices);
            }
        }

        return made;
    }

    /// <summary>Gives each pattern's index for a period, and their combination. A cycle's patterns build on those before them.</summary>
    [MethodImpl(Compile.Hot)]
    public readonly PerForecast<double> IndicesOf(int period, RangeEvidence range, out double combined)
    {
        PerForecast<double> indices = default;
        indices[0] = 1;
        var sum = new DiscountedRatio(patternWeights[0], patternWeights[0]);
        for (int cycle = 0; cycle < seasons.Length; cycle++)
        {
            int slot = setup.Cycles[cycle].SlotOf(period);
            var (ofRange, own) = PatternsOf(cycle);
            double before = sum.ValueOr(cycle == 0 ? 1 : indices[ofRange - 1]);
            double rangeIndex = range.Seasons[cycle][slot].ValueOr(1);
            indices[ofRange] = before * rangeIndex;
            indices[own] = before * seasons[cycle].IndexOr(slot, rangeIndex);
            sum = sum.Plus(patternWeights[ofRange] * indices[ofRange], patternWeights[ofRange]);
            sum = sum.Plus(patternWeights[own] * indices[own], patternWeights[own]);
        }

        combined = sum.ValueOr(1);
        return indices;
    }

    /// <summary>Takes a period into the rates.</summary>
    [MethodImpl(Compile.Hot)]
    public void Smooth(in Observation seen, in PerForecast<double> indices, double steepestRise)
    {
        for (int pattern = 0; pattern < Patterns; pattern++)
            smoothing[pattern].Observe(seen.Sold, indices[pattern], growth.Value, steepestRise, setup.Tuning);
        growth.Observe(seen.Period, seen.Sold, seen.Index, setup.Tuning);
    }

    /// <summary>Follows a run of periods that may turn out to be a shift.</summary>
    public void FollowRun(double sold, in PerForecast<double> indices, bool isFirst)
    {
        for (int pattern = 0; pattern < Patterns; pattern++)
            smoothing[pattern].FollowRun(sold, indices[pattern], isFirst, setup.Tuning);
    }

    /// <summary>Takes the rates from the run, and the growth and the weights of the methods from before it.</summary>
    public void RestartFromRun(in MeanModel before)
    {
        for (int pattern = 0; pattern < Patterns; pattern++)
            smoothing[pattern].RestartFromRun();
        (growth, methods) = (before.growth, before.methods);
        growth.Break();
    }

    public void TakeSeasonWeights(in MeanModel other) => patterns = other.patterns;

    /// <summary>Goes back to before a temporary change. What that showed of the seasons is kept, since it may have been one.</summary>
    public void Revert(in MeanModel before) => (smoothing, growth, methods) = (before.smoothing, before.growth, before.methods);

    /// <summary>Takes a period into the seasonal indices, from the item's first sale on.</summary>
    public void ObserveSeasons(int period, double? sales, int? loneShift, RangeEvidence range)
    {
        for (int cycle = 0; cycle < seasons.Length; cycle++)
        {
            SeasonalIndices season = seasons[cycle];
            season.Observe(period, sales, loneShift, range.Seasons[cycle]);
            if (!season.HasJustBegun)
                continue;

            // A rate that was smoothed without its indices starts again at the first turn's mean, as in Holt and Winters' method.
            var (ofRange, own) = PatternsOf(cycle);
            smoothing[own].Set(season.Mean);
            if (range.Seasons[cycle][setup.Cycles[cycle].SlotOf(period)].Denominator == 0)
                smoothing[ofRange].Set(season.Mean);
        }
    }

    /// <summary>The nearest to a period's sales of what the seasonal patterns forecast for it, or null if there is none.</summary>
    public readonly double? NearestSeasonal(double sold)
    {
        double? nearest = null;
        foreach (float forecast in nextByPattern[1..Patterns])
            nearest = Math.Abs(sold - forecast) >= Math.Abs(sold - nearest ?? double.PositiveInfinity) ? nearest : forecast;
        return nearest;
    }

    /// <summary>The highest total that any pattern forecast.</summary>
    public readonly double Highest(in MeanForecast made)
    {
        float highest = 0;
        foreach (float total in made.ByPattern[..Patterns])
            highest = Math.Max(highest, total);
        return highest;
    }

    /// <summary>Learns the weights from a forecast whose horizon has passed.</summary>
    public void Learn(in MeanForecast made, double outcome, int horizon)
    {
        Tuning tuning = setup.Tuning;
        methods.Learn(made.ByMethod[..ExponentialSmoothing.Methods], made.Combined, outcome, horizon, tuning.WeightDiscount);
        patterns.Learn(made.ByPattern[..Patterns], made.Combined, outcome, horizon, tuning.SeasonWeightDiscount / setup.PeriodsPerYear);
    }

    private static (int OfRange, int Own) PatternsOf(int cycle) => (2 * cycle + 1, 2 * cycle + 2);
}
