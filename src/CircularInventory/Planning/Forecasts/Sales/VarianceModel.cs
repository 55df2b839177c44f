namespace CircularInventory.Planning;

/// <summary>
/// How far an item's forecast for its horizon may be off, as a dispersion: the variance of the error over the units. Past errors are
/// those over whole horizons, so they include the error of the rate itself. It is a value, like <see cref="MeanModel"/>.
/// </summary>
internal struct VarianceModel
{
    private DiscountedRatio errors;
    private double count;

    // The squared errors of single periods over the periods, and the sales likewise. They serve while horizon errors are few.
    private DiscountedRatio periodErrors;
    private DiscountedRatio sales;

    /// <summary>The standard deviation of a period's sales, and a unit or so more for a slow mover.</summary>
    public readonly double Spread => Math.Sqrt(1 + sales.Value + periodErrors.Value);

    public void ObservePeriod(double sold, double expected, Tuning tuning)
    {
        double error = sales.Denominator > 0 ? sold - expected : 0;
        periodErrors = periodErrors.Discounted(tuning.SlowSmoothing).Plus(error * error);
        sales = sales.Discounted(tuning.SlowSmoothing).Plus(sold);
    }

    public void ObserveHorizon(double error, double size, double discount)
    {
        errors = errors.Discounted(discount).Plus(error * error, size);
        count = count * (1 - discount) + 1;
    }

    /// <summary>
    /// A geometric mean of its own errors, its peers' and those of its single periods, so that no wild source drowns the others.
    /// It stays within a few standard errors of its own (Efron and Morris's limited translation, 1972).
    /// </summary>
    /// <param name="expected">The forecast for the horizon.</param>
    /// <param name="horizon">Its periods.</param>
    /// <param name="frequency">The share of the item's periods that had a sale.</param>
    /// <param name="errorShare">The share of its past errors that the present weights of its forecasts would have left.</param>
    /// <param name="peers">The dispersion of the errors in its group, and their number.</param>
    /// <param name="tuning">The weights.</param>
    public readonly double Dispersion(
        double expected,
        int horizon,
        double frequency,
        double errorShare,
        (double Dispersion, double Count) peers,
        Tuning tuning
    )
    {
        double ownWeight = (tuning.OwnWeight + tuning.OwnWeightOfFrequency * frequency) * count / (count + tuning.OwnErrorsForHalf);
        double peerWeight = (1 - ownWeight) * peers.Count / (peers.Count + tuning.PeerErrorsForHalf);

        // Dispersion grows about as the root of demand (Taylor's law), so that of the past is scaled to the coming sales.
        double growth = errors.Denominator > 0 ? Math.Pow(expected * count / errors.Denominator, tuning.TaylorExponent) : 1;
        double own = Math.Log(Math.Max(1, errorShare * errors.Value * growth));
        double ofPeers = Math.Log(Math.Max(1, peers.Dispersion));
        double ofPeriods = Math.Log(Math.Max(1, errorShare * PeriodDispersion(horizon) * growth));

        // Its own evidence is the less sure the rarer and the lumpier its orders are.
        double independentErrors = count * frequency / horizon;
        double limit = tuning.PoolingLimit * (1 + own) / Math.Sqrt(independentErrors);
        double pooled = ownWeight * own + peerWeight * ofPeers + (1 - ownWeight - peerWeight) * ofPeriods;
        return Math.Exp(Math.Clamp(pooled, own - limit, own + limit));
    }

    // Until it has shown its own, an item's deviation is taken to be as large as its mean.
    private readonly double PeriodDispersion(int horizon)
    {
        double mean = sales.Value;
        double periods = Math.Max(1, sales.Denominator);
        double variance = periodErrors.Value + (mean + mean * mean) / periods;
        return mean > 0 ? Math.Max(1, variance / Math.Max(mean, MeanModel.LeastRate)) * (1 + horizon / periods) : 1;
    }
}
