namespace CircularInventory.Planning;

/// <summary>
/// Forecasts one item's returns. Its recent returns compete with the delay model, which fails where returns have causes of their own,
/// such as collection targets or sales of long ago. A share that is given is not put in doubt.
/// </summary>
internal sealed class ReturnsForecaster
{
    private const double RecentFading = 0.5;
    private const double ErrorFading = 0.1;
    private const double UsualWeight = 0.5;

    // Until there are errors to go by, a forecast is taken to be off by this share.
    private const double UsualError = 0.15;

    private readonly ForecastSetup setup;
    private readonly ReturnTerms terms;
    private readonly int horizon;
    private readonly Pending[] pending;
    private DistributedLag? model;
    private FadingRatio recent;
    private RivalErrors errors;
    private double returnedSoFar;
    private double expected;
    private double weight;

    /// <summary>Starts with all the periods that a ledger has read.</summary>
    /// <param name="setup">What all items share.</param>
    /// <param name="terms">What is given.</param>
    /// <param name="horizon">The periods that an order must cover.</param>
    /// <param name="ledger">The item's past.</param>
    /// <param name="hasReturns">Whether anything has come back. Before that, zeros may only mean that returns are not recorded.</param>
    public ReturnsForecaster(ForecastSetup setup, ReturnTerms terms, int horizon, Ledger ledger, bool hasReturns)
    {
        (this.setup, this.terms, this.horizon, HasReturns) = (setup, terms, horizon, hasReturns);
        pending = new Pending[horizon < setup.Periods ? horizon : 0];
        for (int period = 0; period < ledger.Count; period++)
            Observe(period, ledger[period]);
    }

    public bool HasReturns { get; }

    public double? Share => terms.Share ?? (model is null ? null : Math.Min(1, model.Share));

    public double? Delay => terms.Delay ?? (HasReturns ? model?.Delay : null);

    /// <summary>The variance of the latest forecast's error over the horizon, divided by the returns in it.</summary>
    public double Dispersion
    {
        get
        {
            var usual = new FadingRatio(expected * (1 + UsualError * UsualError * expected), expected);
            return Math.Max(1, usual.Plus(errors.Dispersion(weight) * errors.Size, errors.Size).Value);
        }
    }

    public void Observe(int period, Entry entry)
    {
        if (model is null && entry.Sold is null && !(entry.Returned > 0))
            return;

        model ??= new(setup.DelaysWith(terms.Delay), terms, new(setup.Periods - period + horizon), startsWithHistory: period == 0);
        model.Sales.Add(entry.Sold);

        // Where a row of figures ends, returns are no more known than sales.
        if (!HasReturns || entry is not { Returned: { } returned } || (entry.Sold is null && returned == 0))
        {
            Array.Clear(pending);
            return;
        }

        model.Observe(returned);
        recent = recent.Faded(RecentFading).Plus(returned);
        returnedSoFar += returned;
        if (pending.Length > 0 && pending[(period + 1) % horizon] is { IsOpen: true } made)
        {
            double outcome = Math.Max(0, returnedSoFar - made.ReturnedBefore);
            errors.Fade(ErrorFading, ErrorFading);
            errors.Add(made.Forecasts, outcome, (outcome + made.Expected) / 2, horizon);
        }
    }

    /// <summary>Changes the sales of the period that is so many before the latest.</summary>
    public void ReviseSales(int lag, double sales) => model?.Sales.Revise(lag, sales);

    /// <summary>Forecasts the returns of each period from <paramref name="now"/> on, for at least the horizon.</summary>
    public void Predict(int now, ReadOnlySpan<double> sales, RangeReturns range, RangeReturns lessons, Span<double> returns)
    {
        if (model is null)
            return;

        model.Predict(sales, Dispersion, range, HasReturns ? lessons : null, returns);
        double byModel = 0;
        foreach (double returned in returns[..horizon])
            byModel += returned;

        weight = terms.Share is null ? errors.Weight(RivalErrors.RangeWeight(range.Votes, UsualWeight)) : 1;
        if (terms.Share is null)
            lessons.Vote(errors.Vote);
        foreach (ref double returned in returns)
            returned = double.Lerp(recent.Value, returned, weight);

        expected = double.Lerp(recent.Value * horizon, byModel, weight);
        if (pending.Length > 0)
            pending[now % horizon] = new(true, new(recent.Value * horizon, byModel), expected, returnedSoFar);
    }

    private readonly record struct Pending(bool IsOpen, RivalForecasts Forecasts, double Expected, double ReturnedBefore);
}
