using CircularInventory.Pools;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Benchmarks;

/// <summary>Sizing a pool from two years of trips, with its backtest, against only sorting the same trips by their length.</summary>
public class TripReplays
{
    private Trip[] trips = [];

    [Params(100_000, 1_000_000, 10_000_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        const int Days = 730;
        var random = new Random(1);
        var start = new DateTime(2023, 1, 1);
        trips = new Trip[Count];
        for (int i = 0; i < Count; i++)
        {
            // The trips bunch in a yearly season, and one in fifty is lost.
            double even = Days * (i + random.NextDouble()) / Count;
            double day = even + 15 * Math.Sin(even * Math.Tau / 365);
            double back = day + Gamma.Sample(random, 4, 4 / 24.0);
            trips[i] = new(start.AddDays(day), back > Days || random.NextDouble() < 0.02 ? null : start.AddDays(back));
        }
    }

    [Benchmark(Baseline = true)]
    public int SortByLength() => trips.OrderBy(trip => trip.Back - trip.Out).ToArray().Length;

    [Benchmark]
    public int ForATarget() => new TripHistory(trips).SizePools().Pools[0].PoolSize;

    [Benchmark]
    public int ForTheMostProfit() => new TripHistory(trips).SizePools(new() { Fee = 8, HoldingCost = 0.05 }).Pools[0].PoolSize;
}
