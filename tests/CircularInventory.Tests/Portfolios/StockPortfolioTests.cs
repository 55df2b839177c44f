using System.Text.Json;
using CircularInventory.Portfolios;
using CircularInventory.Reorder;

namespace CircularInventory.Tests.Portfolios;

public class StockPortfolioTests
{
    private static readonly ReorderModel Slow = ReorderExamples.SlowMover with { MinFillRate = null };

    [Fact]
    public void Solve_MatchesAnExactKnapsack_WithPacksShortageCostsAndOwnTargets() =>
        ForAll(
            50,
            random => Draw(random, random.Next(1, 5)),
            portfolio =>
            {
                StockPortfolioResult result = portfolio.Solve();
                double demand = portfolio.Items.Sum(item => item.DemandRate);
                double least = Knapsack.LeastCost(portfolio.Items.Zip(result.Items, Options), (1 - portfolio.MinFillRate + 1e-12) * demand);
                result.Cost.ShouldBeNear(least, 1e-6, 1e-12);
                result.LowerBound.Should().BeLessThanOrEqualTo(least + 1e-12);
                result.IsCertified.Should().BeTrue();
                ShouldBeConsistent(portfolio, result);
            }
        );

    [Theory]
    [InlineData(30, 1e-3, 6)]
    [InlineData(1000, 1e-4, 1)]
    public void Solve_ClosesTheGap(int count, double gap, int cases) =>
        ForAll(
            cases,
            random => Draw(random, count),
            portfolio =>
            {
                StockPortfolioResult result = portfolio.Solve();
                result.LowerBound.Should().BeInRange(result.Cost * (1 - gap), result.Cost);
                result.Should().Be(portfolio.Solve(threads: 1));
                ShouldBeConsistent(portfolio, result);
            }
        );

    [Fact]
    public void Solve_ForManyEqualItems_MixesTheirPolicies()
    {
        ReorderModel item = Slow with
        {
            OrderCost = 0,
            Lots = new() { Maximum = 1 },
        };
        StockPortfolioResult result = new StockPortfolio { Items = [.. Enumerable.Repeat(item, 30)], MinFillRate = 0.9 }.Solve();
        var options = new ReorderOracle(item).Allowed(1, 8).Select(policy => (2 * (1 - policy.FillRate), policy.Cost)).Skip(2).Take(6);
        result.Cost.ShouldBeNear(Knapsack.LeastCost(Enumerable.Repeat(options, 30), 0.1 * 60), 1e-6);
        result.IsCertified.Should().BeTrue();
        result.Items.Select(policy => policy.ReorderPoint).Distinct().Should().HaveCountGreaterThan(1);
    }

    // One unit meets e^−0.2 of demand and two meet 1.2 times that. The mean stock is the sum of the fill rates up to the level.
    // With lots of two, an item spends half of its time at each level.
    [Theory]
    [InlineData(100, 80.5)]
    [InlineData(1000, 802)]
    [InlineData(10_000, 8017)]
    public void Solve_CountsIdenticalItems_AndProvesTheCount(int count, double withTwoUnits)
    {
        var item = new ReorderModel { DemandRate = 0.2, LeadTime = 1, OrderCost = 0, HoldingCost = 10 };
        StockPortfolioResult result = new StockPortfolio { Items = [.. Enumerable.Repeat(item, count)], MinFillRate = 0.95 }.Solve();
        result.Cost.ShouldBeNear(10 * Math.Exp(-0.2) * (count + 1.2 * withTwoUnits), 1e-10);
        result.IsCertified.Should().BeTrue();
    }

    [Fact]
    public void Solve_ForGroupsOfIdenticalItems_MatchesAnExactKnapsack() =>
        ForAll(
            25,
            random =>
            {
                IEnumerable<ReorderModel> kinds = Enumerable.Range(0, random.Next(1, 3)).Select(_ =>
                    Slow with { DemandRate = random.LogBetween(0.1, 1), OrderCost = random.Next(3), Lots = new() { Maximum = 2 } });
                ReorderModel[] items = [.. kinds.SelectMany(item => Enumerable.Repeat(item, random.Next(5, 14)))];
                return new StockPortfolio { Items = items, MinFillRate = 1 - random.LogBetween(0.02, 0.3) };
            },
            portfolio =>
            {
                StockPortfolioResult result = portfolio.Solve();
                double limit = (1 - portfolio.MinFillRate + 1e-12) * portfolio.Items.Sum(item => item.DemandRate);
                var lists = portfolio.Items.Select(item =>
                    new ReorderOracle(item).Allowed(2, 5).Select(policy => (item.DemandRate * (1 - policy.FillRate), policy.Cost)));
                double least = Knapsack.LeastCost(lists, limit);
                result.Cost.ShouldBeNear(least, 1e-6, 1e-12);
                result.LowerBound.Should().BeLessThanOrEqualTo(least + 1e-12);
                result.IsCertified.Should().BeTrue();
                ShouldBeConsistent(portfolio, result);
            }
        );

    [Theory]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(double.PositiveInfinity, 2)]
    [InlineData(5, 0)]
    public void Bundles_MakeUpEveryCountOfEachMove(double mostOfFirst, double mostOfSecond)
    {
        double[] most = [mostOfFirst, mostOfSecond];
        Bundle.Sizes(1_000_000, most).Should().HaveCountLessThan(60);
        for (int count = 1; count <= 50; count++)
        {
            HashSet<(int First, int Second)> made = [(0, 0)];
            foreach (int size in Bundle.Sizes(count, most))
                made = [.. made, .. made.Select(c => (c.First + size, c.Second)), .. made.Select(c => (c.First, c.Second + size))];
            var needed =
                from first in Enumerable.Range(0, count + 1)
                from second in Enumerable.Range(0, count + 1 - first)
                where first <= mostOfFirst && second <= mostOfSecond
                select (first, second);
            made.IsSupersetOf(needed).Should().BeTrue();
            Bundle.Sizes(count, most).Sum().Should().Be(count);
        }
    }

    [Fact]
    public void Solve_ForOneLargeItem_IsThatItemsOwnSolve()
    {
        ReorderModel item = Slow with { DemandRate = 3000, DemandDeviation = 200, OrderCost = 1 };
        StockPortfolioResult result = new StockPortfolio { Items = [item], MinFillRate = 0.6 }.Solve();
        result.Cost.ShouldBeNear((item with { MinFillRate = 0.6 }).Solve().Cost, 1e-9);
        result.LowerBound.Should().BeGreaterThan(0.999 * result.Cost);
    }

    [Fact]
    public void ShadowPrice_IsThePriceWithTheGreatestBound()
    {
        StockPortfolio portfolio = Draw(new(3), 12) with { MinFillRate = 0.99 };
        double price = portfolio.Solve().StockoutShadowPrice;
        Bound(price).Should().BeGreaterThan(Bound(price * 1.001)).And.BeGreaterThan(Bound(price / 1.001));

        double Bound(double extra) =>
            portfolio.Items.Sum(item =>
                (item with { StockoutCost = item.StockoutCost + extra }).Solve().Cost - extra * 0.01 * item.DemandRate
            );
    }

    [Fact]
    public void FillRateFrontier_RisesInCost_AndReportsProgress()
    {
        StockPortfolio portfolio = Draw(new(4), 5);
        var progress = new Recorder<double>();
        IReadOnlyList<StockPortfolioResult> frontier = portfolio.FillRateFrontier(progress: progress);
        frontier.Select(point => point.Cost).Should().HaveCount(9).And.BeInAscendingOrder();
        frontier[4].Should().Be((portfolio with { MinFillRate = 0.95 }).Solve());
        progress.Reports.Should().BeInAscendingOrder().And.EndWith(1);
        Assert.Throws<OperationCanceledException>(() => portfolio.Solve(cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void Solve_NamesWhatIsWrong()
    {
        WrongInputs(new StockPortfolio { Items = [], MinFillRate = 95 }.Solve).Should().Equal("MinFillRate", "Items");
        var wrong = new StockPortfolio
        {
            Items = [Slow, Slow with { HoldingCost = 0 }, null!],
            Ids = ["a", "b", "c"],
            MinFillRate = 0.9,
        };
        WrongInputs(wrong.Solve).Should().Equal("Items[1].HoldingCost", "Items[2]");
        Assert.Throws<InvalidModelException>(wrong.Solve).Message.Should().Contain("Items[1] ('b')");
        WrongInputs((wrong with { Items = [Slow, Slow, Slow with { DemandRate = 1e13 }] }).Solve).Should().Equal("Items[2].DemandRate");
        WrongInputs((wrong with { Items = [Slow] }).Solve).Should().Equal("Ids.Count");
        Assert.Throws<InvalidModelException>((wrong with { Items = [Slow] }).Solve).Message.Should().Contain("Ids has 3 and Items has 1");
    }

    [Fact]
    public void Json_GivesAnEqualPortfolio_AndWritesItsResult()
    {
        StockPortfolio portfolio = Draw(new(5), 2) with { Ids = ["x", "y"] };
        JsonSerializer.Deserialize<StockPortfolio>(JsonSerializer.Serialize(portfolio)).Should().Be(portfolio);
        JsonSerializer.Serialize(portfolio.Solve()).Should().Contain("\"Id\":\"y\"");
    }

    private static StockPortfolio Draw(Random random, int count) =>
        new()
        {
            Items =
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => RandomItems.Small(random))
                    .Select(m => random.Chance(0.6) ? m with { MinFillRate = null } : m),
            ],
            MinFillRate = 1 - random.LogBetween(0.005, 0.4),
        };

    private static IEnumerable<(double, double)> Options(ReorderModel item, ReorderResult found) =>
        new ReorderOracle(item)
            .Allowed(2 * found.OrderQuantity + 12, Math.Max(0, found.ReorderPoint) + 12)
            .Select(policy => (item.DemandRate * (1 - policy.FillRate), policy.Cost));

    private static void ShouldBeConsistent(StockPortfolio portfolio, StockPortfolioResult result)
    {
        ReorderResult[] priced =
        [
            .. portfolio.Items.Zip(result.Items, (item, policy) => item.Evaluate(policy.OrderQuantity, policy.ReorderPoint)),
        ];
        priced.SelectMany(policy => policy.Codes()).Should().NotContain(WarningCode.OutsideLimits);
        result.Cost.ShouldBeNear(priced.Sum(policy => policy.Cost));
        double fill =
            portfolio.Items.Zip(priced, (item, policy) => item.DemandRate * policy.FillRate).Sum()
            / portfolio.Items.Sum(item => item.DemandRate);
        result.FillRate.ShouldBeNear(fill);
        fill.Should().BeGreaterThan(portfolio.MinFillRate - 1.1e-12);
        double same = portfolio.Items.Sum(item =>
            (item with { MinFillRate = Math.Max(item.MinFillRate ?? 0, portfolio.MinFillRate) }).Solve().Cost
        );
        result.GainOverSameTarget.ShouldBeNear(same - result.Cost, 0, 1e-9 * same);
        result.Shares.Sum(share => share.CostChange).ShouldBeNear(-result.GainOverSameTarget, 0, 1e-9 * same);
    }
}
