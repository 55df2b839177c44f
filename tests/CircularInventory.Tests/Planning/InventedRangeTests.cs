using CircularInventory.Planning;
using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

/// <summary>
/// One seeded range with several kinds of item, on which a change that harms service or stock fails. The yardstick is a rule that is
/// told each item's true law. A plan must learn that from the past, and may pay only so much more stock for it.
/// </summary>
public class InventedRangeTests
{
    private const int Months = 60;
    private const int ItemsOfAKind = 60;

    // Each limit is about 5 % above what the method needed when the limit was set.
    private static readonly (string Kind, double MostStock, Func<Random, Law> Draw)[] Kinds =
    [
        ("steady", 1.27, random => Law.Of(random.LogBetween(2, 60), 1, _ => 1)),
        ("erratic", 1.09, random => Law.Of(random.LogBetween(5, 60), random.LogBetween(3, 12), _ => 1)),
        ("intermittent", 1.16, random => Law.Of(random.LogBetween(0.3, 2), random.LogBetween(2, 10), _ => 1)),
        ("seasonal", 1.39, random => Law.Of(random.LogBetween(10, 60), 2, month => 1 + 0.6 * Math.Sin(month * Math.PI / 6))),
        ("growing", 1.22, random => Law.Of(random.LogBetween(3, 12), 2, month => Math.Pow(1.03, month))),
        ("fading", 1.32, random => Law.Of(random.LogBetween(60, 300), 2, month => Math.Pow(0.97, month))),
    ];

    [Fact]
    public void EachKindOfItem_GetsItsService_ForLittleMoreStockThanItsTrueLawNeeds()
    {
        var random = new Random(81);
        Law[] laws = [.. Kinds.SelectMany(kind => Enumerable.Range(0, ItemsOfAKind).Select(_ => kind.Draw(random)))];
        SalesHistory history = Of([.. laws.Select((law, place) => Item($"{place}", law.Sales(random)))]).Monthly();
        Dictionary<string, Law> lawOf = history.Items.Zip(laws).ToDictionary(each => each.First.Id, each => each.Second);
        Backtest planned = history.Plan(Usual).Backtest!;
        Backtest told = history.Backtest(Usual, past => lawOf[past.Id].PolicyFor(past.Sales.Count));

        using var scope = new FluentAssertions.Execution.AssertionScope();
        planned.Score.FillRate.Should().BeInRange(0.94, 0.96);
        foreach (var (place, (kind, mostStock, _)) in Kinds.Index())
        {
            var (plan, best) = (Total(planned, place), Total(told, place));
            plan.FillRate.Should().BeInRange(0.92, 0.98, "{0} items are promised 95 %", kind);
            (plan.MeanStock / best.MeanStock).Should().BeLessThan(mostStock, "{0} items need no more", kind);
        }
    }

    private static BacktestScore Total(Backtest test, int kind) =>
        test.Items.Skip(kind * ItemsOfAKind).Take(ItemsOfAKind).Aggregate(BacktestScore.Nothing, (sum, item) => sum.Plus(item.Score));

    /// <summary>Negative binomial sales with a mean for each month.</summary>
    private sealed record Law(Func<int, double> Mean, double Dispersion)
    {
        public static Law Of(double rate, double dispersion, Func<int, double> shape) => new(month => rate * shape(month), dispersion);

        public double?[] Sales(Random random) =>
            random.Draw(Months, month =>
                Dispersion > 1 ? Gamma.Sample(random, Mean(month) / (Dispersion - 1), 1 / (Dispersion - 1)) : Mean(month)
            );

        public ReorderPolicy PolicyFor(int month)
        {
            double rate = (Mean(month) + Mean(month + 1)) / 2;
            ReorderResult best = new ReorderModel
            {
                DemandRate = rate,
                DemandDeviation = Dispersion > 1 ? Math.Sqrt(Dispersion * rate) : null,
                LeadTime = 1,
                ReviewPeriod = 1,
                OrderCost = 0,
                HoldingCost = 1,
                MinFillRate = 0.95,
                Lots = new() { Maximum = 1 },
            }.Solve();
            return new(best.OrderQuantity, best.ReorderPoint);
        }
    }
}
