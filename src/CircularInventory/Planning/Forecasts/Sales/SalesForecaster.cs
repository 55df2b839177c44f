using System.Runtime.CompilerServices;
using CircularInventory.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// Forecasts one item's sales without promotions. It joins the three jobs of cleaning, mean and variance, and lets them learn from each
/// forecast once its horizon has passed.
/// </summary>
internal sealed class SalesForecaster(ForecastSetup setup, Ledger ledger, int horizon) : IForecaster
{
    // An item that has never sold is stocked only once so many others like it have begun to sell.
    private const double FewestFirstSales = 10;

    private readonly Tuning tuning = setup.Tuning;
    private SalesCleaner cleaner = new(setup, ledger);
    private OpenForecasts<PastForecast> open = new(horizon, setup.Periods);
    private SalesActivity activity;
    private MeanModel mean = new(setup);
    private VarianceModel variance;

    // Both models as they were before the present run of straying periods, and before the latest shift.
    private StrongBox<(MeanModel Mean, VarianceModel Variance)>? beforeRun;
    private StrongBox<(MeanModel Mean, VarianceModel Variance)>? beforeShift;
    private double expectedNext;
    private int now;

    public ref readonly SalesActivity Activity => ref activity;

    public Irregularities Irregularities => cleaner.Irregularities;

    public void Observe(double? units, RangeEvidence range)
    {
        int period = now++;
        if (units is not { } sold)
        {
            activity.CountUnknown();
            open.Clear();
        }
        else if (sold == 0 && activity.Age == 0)
        {
            activity.Count(0, 1);
            Learn(0, range);
        }
        else
        {
            units = Take(period, sold, range);
        }

        if (activity.Age > 0)
            mean.ObserveSeasons(period, units, cleaner.Irregularities.LoneShift, range);
    }

    public void Predict(Span<PeriodEstimate> path, RangeEvidence range)
    {
        path.Clear();
        if (activity.Age > 0)
            PredictFromSales(path, range);
        else if (activity.HasFigures)
            PredictFirstSale(path, range);
        if (activity.Status == ItemStatus.Dead)
            path.Clear();
    }

    /// <summary>Takes the weights of the seasonal patterns from a forecaster of the same item.</summary>
    public void TakeSeasonWeights(SalesForecaster other) => mean.TakeSeasonWeights(other.mean);

    // Roughly: a large order, a deviation over the horizon, and half a period's sales.
    private double StockFor(double rate, double dispersion) => dispersion + Math.Sqrt(horizon * rate * dispersion) + rate / 2;

    [MethodImpl(Compile.Hot)]
    private void PredictFromSales(Span<PeriodEstimate> path, RangeEvidence range)
    {
        MeanForecast means = mean.Predict(now, horizon, activity.Frequency, path, range);
        double expected = means.Combined + horizon * MeanModel.LeastRate;
        PeerGroup peers = PeerGroup.Of(horizon, expected / horizon, activity.Frequency < tuning.IntermittentBelow);
        double dispersion = Dispersion(expected, peers, range);
        open.Open(new(peers, means, (float)expected, (float)dispersion));

        // Less than a year may have been a quiet season.
        if (now >= setup.PeriodsPerYear + horizon)
            dispersion *= Calibration.FactorFor(expected, dispersion, range, tuning);
        foreach (ref PeriodEstimate period in path)
            period = period with { Variance = dispersion * period.Mean };
        expectedNext = path[0].Mean;
        if (activity.Status != ItemStatus.Dead)
            range.StockPerUnit.Add(0, StockFor(expected / horizon, dispersion), expected / horizon);
    }

    // It is expected to sell like the other items that never had, if stock for that is not far dearer per unit sold than the range's.
    private void PredictFirstSale(Span<PeriodEstimate> path, RangeEvidence range)
    {
        PeerGroup peers = PeerGroup.NeverSold(horizon);
        double rate = range.UnsoldRates[peers.Index].Value;
        double dispersion = Dispersion(rate * horizon, peers, range);
        open.Open(new(peers, default, (float)(rate * horizon), (float)dispersion));
        bool isCheap = StockFor(rate, dispersion) <= tuning.DearestUnsoldStock * range.StockPerUnit[0].Value * rate;
        if (isCheap && rate >= MeanModel.LeastRate && range.FirstSales[0].Denominator >= FewestFirstSales)
            path.Fill(new(rate, rate * dispersion));
    }

    private double Dispersion(double expected, PeerGroup peers, RangeEvidence range)
    {
        // In a range of a few items, much of a group's record is the item's own.
        double ofOthers = 1 - 1.0 / setup.Items;
        var ofPeers = (range.PeerErrors[peers.Index].Value, ofOthers * range.PeerErrorCounts[peers.Index].Denominator);
        return variance.Dispersion(expected, horizon, activity.Frequency, mean.ErrorShare, ofPeers, tuning);
    }

    /// <returns>The sales as they count in a season.</returns>
    [MethodImpl(Compile.Hot)]
    private double Take(int period, double sold, RangeEvidence range)
    {
        PerForecast<double> indices = mean.IndicesOf(period, range, out double index);
        index = Math.Max(index, MeanModel.LeastRate);
        var seen = new Observation(period, sold, expectedNext / index, index);
        var (verdict, counted, isOneOff) = cleaner.Judge(seen, mean.NearestSeasonal(sold), activity);
        double steepestRise = activity.IsNew ? double.PositiveInfinity : tuning.SteepestRise * variance.Spread;
        if (activity is { Age: 0, HasFigures: true })
            range.FirstSales.Add(0, 0);
        activity.Count(sold, index);

        if (cleaner.RunLength == 1)
            (beforeRun ??= new()).Value = (mean, variance);
        if (cleaner.RunLength > 0)
            mean.FollowRun(sold, indices, isFirst: cleaner.RunLength == 1);
        if (verdict is SalesVerdict.Shift or SalesVerdict.EndOfRun or SalesVerdict.EndOfShift)
            UndoRun(verdict, isOneOff);
        if (verdict is not (SalesVerdict.Stockout or SalesVerdict.Shift))
            mean.Smooth(seen with { Sold = counted }, indices, steepestRise);

        if (isOneOff)
        {
            open.Clear();
        }
        else
        {
            variance.ObservePeriod(counted, expectedNext, tuning);
            Learn(counted, range);
        }

        return verdict == SalesVerdict.Outlier ? tuning.OutlierFactor * expectedNext : sold;
    }

    // A shift starts the rates anew, and the end of a temporary change restores them. The errors of a one-off are forgotten too.
    private void UndoRun(SalesVerdict verdict, bool isOneOff)
    {
        var before = (verdict == SalesVerdict.EndOfShift ? beforeShift : beforeRun)!.Value;
        if (verdict == SalesVerdict.Shift)
        {
            beforeShift = new(before);
            mean.RestartFromRun(before.Mean);
            if (isOneOff)
                mean.TakeSeasonWeights(before.Mean);
        }
        else
        {
            mean.Revert(before.Mean);
        }

        if (isOneOff)
            variance = before.Variance;
    }

    [MethodImpl(Compile.Hot)]
    private void Learn(double sales, RangeEvidence range)
    {
        if (!open.TryClose(sales, out PastForecast made, out double sold))
            return;

        // Sales count as at most a few usual orders above the forecast (winsorising). That limit grows with the errors, so an item
        // whose orders really are large soon has them counted in full. What a season foresaw is no surprise, even if it had no weight.
        double highest = Math.Max(made.Expected, mean.Highest(made.Means));
        double usualOrder = made.Expected + made.Dispersion;
        double outcome = Math.Min(sold, highest + tuning.LargestError * usualOrder);
        double counted = Math.Min(sold, highest + tuning.LargestSize * usualOrder);
        var (error, size) = (outcome - made.Expected, (counted + made.Expected) / 2);
        range.PeerErrors.Add(made.Peers.Index, error * error, size);
        range.PeerErrorCounts.Add(made.Peers.Index, 0);
        if (made.Peers == PeerGroup.NeverSold(horizon))
        {
            range.UnsoldRates.Add(made.Peers.Index, counted, horizon);
            return;
        }

        mean.Learn(made.Means, outcome, horizon);
        variance.ObserveHorizon(error, size, setup.ErrorDiscount);
        Calibration.Add(outcome, made.Expected, made.Dispersion, horizon, range, tuning);
    }

    /// <summary>A forecast of the total over a horizon.</summary>
    private readonly record struct PastForecast(PeerGroup Peers, MeanForecast Means, float Expected, float Dispersion);
}
