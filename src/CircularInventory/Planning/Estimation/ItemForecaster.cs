namespace CircularInventory.Planning;

/// <summary>An estimate of an item's demand in the coming periods.</summary>
/// <param name="Rate">The mean per period, or 0 where the item is to have no policy.</param>
/// <param name="Dispersion">The variance of the forecast's error over the item's horizon, divided by the demand in it.</param>
internal readonly record struct Forecast(double Rate, double Dispersion);

/// <summary>Forecasts one item, and learns from each forecast once its horizon has passed. It is only ever given the past.</summary>
internal sealed class ItemForecaster(int horizon, int periods)
{
    public const double ErrorFading = 0.01;

    // No rate is below this, and an item that has never sold is stocked only if such items sell more, and so many have begun to.
    private const double LeastRate = 0.01;
    private const double FewestStarts = 10;

    // An item's own errors get up to this weight against those of its peers, and half of it once there are so many.
    private const double OwnWeight = 0.5;
    private const double OwnErrorsForHalf = 3;
    private const double PeerErrorsForHalf = 10;

    // A freak order counts as at most this many times the forecast: no affordable stock would have met it.
    private const double FreakError = 5;
    private const double FreakSales = 30;

    // A collapse in sales is no reason to hold more, so it counts as at most this many standard deviations.
    private const double DeepestFall = 1.2;

    // Errors above the forecast are those that empty a shelf, so they count this much more, and the others this much less.
    private const double Lean = 0.25;

    // Empty where no horizon ever passes within the history.
    private readonly Pending[] pending = new Pending[horizon < periods ? horizon : 0];
    private ItemRecord record;
    private Smoothed errors;
    private double errorCount;
    private double soldSoFar;
    private int now;

    public ref readonly ItemRecord Record => ref record;

    /// <summary>Takes in the period that has just ended.</summary>
    public void Observe(double? sales, double returns, RangeExperience range)
    {
        record.Take(sales, returns);
        soldSoFar += sales ?? 0;
        now++;
        if (sales is null)
            Array.Clear(pending);
        else if (pending.Length > 0 && pending[now % horizon].Peers is not null)
            Learn(pending[now % horizon], range);
    }

    /// <summary>Must follow each <see cref="Observe"/>, once all items have had theirs.</summary>
    public Forecast Predict(RangeExperience range)
    {
        if (!record.HasFigures)
            return default;

        Rates rates = record.Rates;
        double plain = rates.Under(range.Blend) + LeastRate;
        PeerGroup peers = record.Age == 0 ? range.NeverSold(horizon) : range.PeersOf(plain, rates, horizon);
        double rate = record.Age == 0 ? peers.MeanRate : peers.Correct(plain);
        var forecast = new Forecast(rate, Dispersion(rate, peers));
        if (pending.Length > 0)
            pending[now % horizon] = new(peers, record.Age > 0, rates, plain, forecast, soldSoFar);

        bool isLikelyToStart = record.Status is ItemStatus.NeverSold && rate >= LeastRate && peers.Sales >= FewestStarts;
        bool isStocked = record.Status is ItemStatus.Regular or ItemStatus.New || isLikelyToStart;
        return isStocked ? forecast : default;
    }

    // A geometric mean, so that one wild source cannot drown the others.
    private double Dispersion(double rate, PeerGroup peers)
    {
        double ownWeight = errors.Below > 0 ? OwnWeight * errorCount / (errorCount + OwnErrorsForHalf) : 0;
        double peerWeight = (1 - ownWeight) * peers.Evidence / (peers.Evidence + PeerErrorsForHalf);

        // Dispersion grows with demand, so that of the past is scaled to today's rate.
        double own = ownWeight > 0 ? errors.Ratio * Math.Sqrt(rate * horizon * errorCount / errors.Below) : 1;
        return Math.Exp(
            ownWeight * Math.Log(Math.Max(1, own))
                + peerWeight * Math.Log(Math.Max(1, peers.Dispersion))
                + (1 - ownWeight - peerWeight) * Math.Log(record.PlainDispersion(horizon))
        );
    }

    private void Learn(in Pending made, RangeExperience range)
    {
        double sold = Math.Max(0, soldSoFar - made.SoldBefore);
        double expected = made.Forecast.Rate * horizon;
        double deepest = DeepestFall * Math.Sqrt(Math.Max(1, made.Forecast.Dispersion * expected));
        double error = Math.Clamp(sold - expected, -deepest, FreakError * (1 + expected));
        double squared = error * error * (error > 0 ? 1 + Lean : 1 - Lean);
        double counted = Math.Min(sold, FreakSales * (1 + expected));
        double size = (counted + expected) / 2;
        made.Peers!.Learn(counted, made.Plain * horizon, horizon, squared, size);
        if (!made.HadSold)
            return;

        errors.FadeAndAdd(ErrorFading, squared, size);
        errorCount = errorCount * (1 - ErrorFading) + 1;
        range.Score(made.Rates, horizon, counted);
    }

    private readonly record struct Pending(PeerGroup? Peers, bool HadSold, Rates Rates, double Plain, Forecast Forecast, double SoldBefore);
}
