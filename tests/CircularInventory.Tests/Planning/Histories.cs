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

    /// <summary>Poisson sales around a mean for each period.</summary>
    public static double?[] Draw(this Random random, int periods, Func<int, double> mean) =>
        [.. Enumerable.Range(0, periods).Select(period => (double?)Poisson.Sample(random, 1e-9 + mean(period)))];

    /// <summary>The items given, and after them so many that sell about 20 a period.</summary>
    public static SalesHistory Among(int others, params ItemHistory[] items)
    {
        var random = new Random(others);
        return Of([.. items, .. Enumerable.Range(0, others).Select(i => Item($"other {i}", random.Draw(items[0].Sales.Count, _ => 20)))]);
    }

    /// <summary>The same history in months from January 2020.</summary>
    public static SalesHistory Monthly(this SalesHistory history) =>
        history with
        {
            Periods = [.. Enumerable.Range(0, history.Items[0].Sales.Count).Select(i => $"{2020 + i / 12}-{i % 12 + 1:00}")],
        };

    /// <summary>The same history in steps of so many days from a Monday in January 2020.</summary>
    public static SalesHistory Every(this SalesHistory history, int days) =>
        history with
        {
            Dates = [.. Enumerable.Range(0, history.Items[0].Sales.Count).Select(i => new DateOnly(2020, 1, 6).AddDays(days * i))],
        };

    public static ItemPlan First(this SalesHistory history, PlanSettings? settings = null) =>
        history.Plan((settings ?? Usual) with { BacktestPeriods = 0 }).Items[0];

    public static double?[] With(this double?[] figures, int period, double? figure) =>
        [.. figures.Select((old, i) => i == period ? figure : old)];

    public static SalesHistory Before(this SalesHistory history, int period) =>
        history with
        {
            Items =
            [
                .. history.Items.Select(item =>
                    item with
                    {
                        Sales = [.. item.Sales.Take(period)],
                        Returns = [.. item.Returns.Take(period)],
                    }
                ),
            ],
            Periods = [.. history.Periods.Take(period)],
            Dates = [.. history.Dates.Take(period)],
        };
}
