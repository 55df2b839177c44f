namespace CircularInventory.Planning;

/// <summary>Sums the errors of one item's forecasts of sales or of returns, and those of "as last time".</summary>
internal struct ForecastCheck(int horizon)
{
    // For each of the latest periods, as a ring: the forecast from it on, what came in the horizon before, and all that had come.
    private (float Forecast, float LastTime, double Before)[]? ring;
    private double total;
    private int knownInARow;
    private double planError;
    private double lastTimeError;
    private double outcomes;

    public static ForecastError? Sum(IEnumerable<ForecastCheck> checks)
    {
        (double Plan, double LastTime, double Outcomes) sums = default;
        foreach (ForecastCheck check in checks)
            sums = (sums.Plan + check.planError, sums.LastTime + check.lastTimeError, sums.Outcomes + check.outcomes);
        return sums.Outcomes > InputCheck.Smallest ? new(sums.Plan / sums.Outcomes, sums.LastTime / sums.Outcomes) : null;
    }

    /// <summary>Takes in a period with the forecast that began with it, and scores the one that ends with it.</summary>
    public void Observe(double forecast, double? units, bool isScored)
    {
        if (units is not { } known)
        {
            knownInARow = 0;
            return;
        }

        // Until anything is forecast or comes, the ring would hold only zeros.
        if (ring is null && (forecast > 0 || known > 0))
            ring = new (float, float, double)[horizon];
        knownInARow++;
        if (ring is null)
            return;

        ref var begun = ref ring[(knownInARow - 1) % horizon];
        begun = ((float)forecast, (float)(total - begun.Before), total);
        total += known;
        if (!isScored || knownInARow < 2 * horizon)
            return;

        var ended = ring[knownInARow % horizon];
        double outcome = total - ended.Before;
        planError += Math.Abs(ended.Forecast - outcome);
        lastTimeError += Math.Abs(ended.LastTime - outcome);
        outcomes += outcome;
    }
}
