using CircularInventory.Planning;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Planning;

internal static class Histories
{
    public static readonly PlanSettings Usual = new() { LeadTime = 1 };

    public static ItemHistory Item(string id, params double?[] sales) => new() { Id = id, Sales = sales };

    public static SalesHistory Of(params ItemHistory[] items) => new() { Items = items };

    public static double?[] Repeat(double? value, int count) => [.. Enumerable.Repeat(value, count)];

    /// <summary>Items with rates from 0.3 to 20 that wander by a share each period, and gamma-mixed Poisson sales.</summary>
    public static SalesHistory Generated(int seed, int items, int periods, double drift = 0)
    {
        var random = new Random(seed);
        return Of([.. Enumerable.Range(0, items).Select(i => Item($"{i}", Sales(random.LogBetween(0.3, 20))))]);

        double?[] Sales(double rate) =>
            [
                .. Enumerable
                    .Range(0, periods)
                    .Select(_ => rate *= Math.Exp(drift * Normal.Sample(random, 0, 1)))
                    .Select(now => (double?)Poisson.Sample(random, 1e-9 + now * Gamma.Sample(random, 3, 3))),
            ];
    }

    public static SalesHistory Before(this SalesHistory history, int period) =>
        Of([.. history.Items.Select(item => item with { Sales = [.. item.Sales.Take(period)], Returns = [.. item.Returns.Take(period)] })]);
}
