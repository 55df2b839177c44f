using System.Text.Json;
using CircularInventory.Planning;
using static CircularInventory.Tests.Planning.Histories;

namespace CircularInventory.Tests.Planning;

public class OddHistoryTests
{
    [Fact]
    public void AnyHistory_GivesFiniteFigures_ThatAddUp()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            int periods = OneOf(random, 1, 2, 3, 7, 13, 30, 60);
            SalesHistory history = Of([.. Enumerable.Range(0, random.Next(1, 5)).Select(i => OddItem(random, $"{i}", periods))]);
            StockPlan plan = OneOf(random, history, history.Monthly(), history.Every(1), history.Every(7), history.Every(400))
                .Plan(OddSettings(random));
            $"{JsonSerializer.Serialize(plan)}{plan}".Should().NotContainAny(["NaN", "Infinity"], $"the seed is {seed}");
            foreach (ItemPlan item in plan.Items)
            {
                (item.Policy is not null || item.Note is not null).Should().BeTrue($"the seed is {seed}");
                double?[] sizes = [item.Level, item.ExpectedSales, item.ExpectedReturns, item.ReturnDelay, item.OrderNow, item.Surplus];
                sizes.OfType<double>().Concat(item.SalesForecast).Concat(item.ReturnsForecast).Should().NotContain(x => x < 0, $"{seed}");
                (item.ReturnShare ?? 0).Should().BeInRange(0, 1);
                if (item.Policy is not null && item.OrderNow is { } order)
                    (item.StockPosition + order).Should().BeGreaterThan(item.Policy.ReorderPoint, $"the seed is {seed}");
            }
        }
    }

    private static T OneOf<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static ItemHistory OddItem(Random random, string id, int periods) =>
        Item(id, OddSeries(random, periods)) with
        {
            Returns = random.Next(2) == 0 ? [] : OddSeries(random, periods),
            OnHand = OneOf<double?>(random, null, 0, -3, 2.5, 1e9),
        };

    private static double?[] OddSeries(Random random, int periods)
    {
        double size = OneOf(random, 1e-300, 0.001, 1, 30, 30, 1e7, 1e12);
        double?[] usual = [size, size, size / 2, OneOf<double?>(random, size, 0), OneOf<double?>(random, size, 0, null, size / 1000)];
        int change = random.Next(2 * periods);
        double? later = OneOf<double?>(random, 0, null, 5);
        return [.. Enumerable.Range(0, periods).Select(period => period < change ? OneOf(random, usual) : later)];
    }

    private static PlanSettings OddSettings(Random random) =>
        new()
        {
            LeadTime = OneOf(random, 0, 0.3, 1, 2.5, 40, 5000),
            ReviewPeriod = OneOf(random, 0, 0.5, 1, 1, 4),
            SharesFillRate = random.Next(6) == 0,
            Lots = OneOf(random, LotRules.None, new() { Multiple = 12, Maximum = 600 }),
            SeasonLength = OneOf<int?>(random, null, null, 0, 1, 2, 26),
            ReturnShare = OneOf<double?>(random, null, null, null, 0, 1),
            ReturnDelay = OneOf<double?>(random, null, null, null, 0, 1e-9, 20_000),
            RecoverableShare = OneOf(random, 1, 1, 0, 0.5),
            ForecastPeriods = OneOf(random, 0, 12, 100),
            BacktestPeriods = 4,
        };
}
