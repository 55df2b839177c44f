using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// Forecasts one item's returns, fit for use or not. A distributed lag on its sales competes with its smoothed recent returns, which
/// win where returns have causes of their own, such as collection targets. A share that is given is not put in doubt.
/// </summary>
/// <param name="setup">What all items share.</param>
/// <param name="given">What is known of the returns.</param>
/// <param name="sales">The item's sales. They must be up to date, with their forecast, before each call.</param>
/// <param name="horizon">The periods that an order must cover.</param>
internal sealed class ReturnsForecaster(ForecastSetup setup, ReturnTerms given, PastSales sales, int horizon) : IForecaster
{
    // Until there are errors to go by, a forecast is taken to be off by this share.
    private const double UsualError = 0.15;

    // An estimate is settled if it is known to within this share, and if the lag has at least this weight.
    private const double SettledWithin = 0.25;
    private const double SettledWeight = 0.5;

    private static readonly WeightPrior[] LagPrior = [new(0.5, 10)];

    private readonly DistributedLag lag = new(setup, given, sales);
    private readonly double[] soonBack = new double[horizon];
    private OpenForecasts<(float Recent, float ByLag, float Combined)> open = new(horizon, setup.Periods);
    private Combination combination;
    private DiscountedRatio recent;
    private DiscountedRatio errors;
    private double dispersion = 1;

    /// <summary>The share of sales that comes back by the history alone, or null if that does not settle it.</summary>
    public double? EstimatedShare { get; private set; }

    /// <summary>The mean delay, likewise.</summary>
    public double? EstimatedDelay { get; private set; }

    /// <summary>The share of a period's sales that the forecast counts on at each lag within the horizon.</summary>
    public ReadOnlySpan<double> SharesByLag => soonBack;

    private bool HasReturns => recent.Denominator > 0;

    public void Observe(double? units, RangeEvidence range)
    {
        if (units is not { } returned)
        {
            open.Clear();
            return;
        }

        Tuning tuning = setup.Tuning;
        lag.Observe(returned);
        recent = recent.Discounted(tuning.RecentReturnsSmoothing).Plus(returned);
        if (!open.TryClose(returned, out var made, out double outcome))
            return;

        combination.Learn([made.Recent, made.ByLag], made.Combined, outcome, horizon, tuning.ReturnErrorDiscount);
        double error = outcome - made.Combined;
        errors = errors.Discounted(tuning.ReturnErrorDiscount).Plus(error * error, (outcome + made.Combined) / 2);
    }

    public void Predict(Span<PeriodEstimate> path, RangeEvidence range)
    {
        Span<double> returns = stackalloc double[path.Length];
        LagPosterior posterior = lag.Fit(dispersion, range, stackalloc Vector<float>[lag.BufferLength]);
        posterior.Expect(sales.Count, returns);
        double weight = HasReturns ? combination.Weigh(LagPrior, range.ReturnWeights, setup.Tuning.RangePrior)[1] : 1;
        if (HasReturns)
            Report(posterior, weight, range);

        // Errors are those of the forecast that fits the history, so that a share that is tried out does not count as uncertainty.
        double byLag = 0;
        foreach (double returned in returns[..horizon])
            byLag += returned;
        double expected = double.Lerp(recent.Value * horizon, byLag, weight);
        open.Open(((float)(recent.Value * horizon), (float)byLag, (float)expected));
        DiscountedRatio past = errors with { Numerator = combination.ErrorShare * errors.Numerator };
        dispersion = Math.Max(1, past.Plus(expected * (1 + UsualError * UsualError * expected), expected).Value);
        if (given.Share is { } share)
        {
            weight = 1;
            posterior.Assume(share);
            posterior.Expect(sales.Count, returns);
        }

        posterior.SharesByLag(soonBack);
        foreach (ref double soon in soonBack.AsSpan())
            soon *= weight;
        for (int ahead = 0; ahead < path.Length; ahead++)
        {
            double mean = double.Lerp(recent.Value, returns[ahead], weight);
            path[ahead] = new(mean, dispersion * mean);
        }
    }

    private void Report(in LagPosterior posterior, double weight, RangeEvidence range)
    {
        var (share, logDelay) = (posterior.Share, posterior.LogDelay);
        range.ReturnShare.Add(0, Math.Min(1, share.Mean));
        if (!given.HasDelay)
            posterior.AddChancesTo(range.ReturnDelays);

        EstimatedShare = Math.Sqrt(share.Variance) <= SettledWithin * share.Mean ? Math.Min(1, share.Mean) : null;
        EstimatedDelay = weight >= SettledWeight && Math.Sqrt(logDelay.Variance) <= SettledWithin ? Math.Exp(logDelay.Mean) - 1 : null;
    }
}
