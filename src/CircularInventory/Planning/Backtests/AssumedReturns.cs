using System.Numerics;

namespace CircularInventory.Planning;

/// <summary>
/// The returns that a backtest replays for an item whose given return share is not what its history shows. They are the history's own,
/// scaled to that share, or where it has none, those that the share and delay would have brought from its sales.
/// </summary>
internal static class AssumedReturns
{
    // The history agrees with the share if its returns are within this part and so many deviations of what the share would bring.
    private const double AgreeingShare = 0.1;
    private const double AgreeingDeviations = 3;

    // The likelihood of the delay is tempered as if a period's returns were off by this share.
    private const double UsualError = 0.15;

    /// <summary>The whole units for each period from one on, or null to replay the history's own.</summary>
    public static double[]? From(int first, ItemTerms item, ForecastSetup setup)
    {
        if (item.Returns.Share is not { } share)
            return null;

        double[] recorded = [.. Enumerable.Range(0, setup.Periods).Select(period => item.History.Returns.ElementAtOrDefault(period) ?? 0)];
        double[] expected = Expected(item, share, recorded.Average(), setup)[first..];
        recorded = recorded[first..];
        var (came, due) = (recorded.Sum(), expected.Sum());
        if (came > 0 && Math.Abs(due - came) <= AgreeingShare * due + AgreeingDeviations * Math.Sqrt(due))
            return null;

        double total = 0;
        return Array.ConvertAll(came > 0 ? recorded : expected, units =>
        {
            double before = Math.Round(total);
            total += came > 0 ? units * due / came : units;
            return Math.Round(total) - before;
        });
    }

    private static double[] Expected(ItemTerms item, double share, double meanReturns, ForecastSetup setup)
    {
        var sales = new PastSales(setup.Periods);
        var lag = new DistributedLag(setup, item.Returns, sales);
        for (int period = 0; period < setup.Periods; period++)
        {
            double? sold = item.OwnPartOf(item.History.Sales[period], period);
            var entry = new Entry(sold, meanReturns > 0 ? item.History.Returns[period] : null);
            if (sales.TryAdd(entry) && entry.KnownReturns is { } returned)
                lag.Observe(returned);
        }

        double[] expected = new double[setup.Periods];
        LagPosterior posterior = lag.Fit(1 + UsualError * UsualError * meanReturns, null, new Vector<float>[lag.BufferLength]);
        posterior.Assume(share);
        posterior.Expect(0, expected.AsSpan(sales.FirstPeriod));
        return expected;
    }
}
