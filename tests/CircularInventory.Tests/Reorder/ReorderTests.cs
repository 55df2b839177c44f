using CircularInventory.Reorder;
using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Reorder;

public class ReorderTests() : ModelContract<ReorderModel, ReorderResult>(ReorderModel.Schema, RandomItems.Small)
{
    private static readonly ReorderModel Slow = ReorderExamples.SlowMover;

    protected override bool CountsWholeUnits => true;

    [Fact]
    public void Solve_IsTheFirstCheapestOfAllPairs() => ForAll(250, RandomItems.Small, model =>
        {
            ReorderResult result = model.Solve();
            var oracle = new ReorderOracle(model);
            List<ReorderOracle.Priced> all = [.. oracle.Allowed(2 * result.OrderQuantity + 12, Math.Max(0, result.ReorderPoint) + 12)];
            double least = all.Min(policy => policy.Cost);
            result.Cost.ShouldBeNear(least, 1e-10, 1e-13);
            ReorderOracle.Priced first = all.First(policy => policy.Cost <= least * (1 + 1e-13));
            (result.OrderQuantity, result.ReorderPoint).Should().Be((first.Quantity, first.Point));
            result.FillRate.ShouldBeNear(first.FillRate, 0, 1e-11);
            result.MeanStock.ShouldBeNear(first.Stock, 1e-10, 1e-12);
            result.MeanBackorders.ShouldBeNear(first.Backorders, 1e-10, 1e-12);
            result.OrderRate.ShouldBeNear(oracle.OrderRate(first.Quantity), 1e-10);
            result.Codes().Should().NotContain(WarningCode.OutsideLimits);
        });

    [Fact]
    public void BorrowedTables_KeepNothingOfTheSolveBefore()
    {
        ReorderModel large = Slow with { DemandRate = 3000, DemandDeviation = 900, ReviewPeriod = 1 };
        ReorderModel[] models = [large, large with { DemandRate = 2500, ReturnRate = 300 }, large with { MinFillRate = 0.999999 }, large];
        foreach (ReorderModel model in models)
        {
            var fresh = new ReorderProblem(model, TableMemory.Lasting);
            fresh.Table.Stock.Count.Should().BeGreaterThan(10_000);
            model.Solve().Should().Be(fresh.Solve());
        }
    }

    [Fact]
    public void Solve_InRoundNumbers_BreaksTiesTowardsTheSmallerQuantityAndPoint()
    {
        // With no lead time the cost at r = −1 is K·d/Q + h·(Q − 1)/2, which is 4 for both Q = 4 and Q = 5.
        var tied = new ReorderModel
        {
            DemandRate = 1,
            LeadTime = 0,
            OrderCost = 10,
            HoldingCost = 1,
        };
        Pair(tied.Solve()).Should().Be((4, -1));

        // Without stock, every r up to −Q costs p·d + K·d/Q.
        var stockless = tied with
        {
            StockoutCost = 0.01,
            MinReorderPoint = -50,
            Lots = new() { Maximum = 7 },
        };
        Pair(stockless.Solve()).Should().Be((7, -50));
    }

    [Fact]
    public void Search_WherePositionCostsHaveSeveralValleys_IsStillExact() =>
        ForAll(
            300,
            random => (Model: RandomItems.Small(random) with { StockoutCost = 0 }, Seed: random.Next()),
            drawn =>
            {
                // No demand of the model is known to give such costs, so the chances are made up.
                var random = new Random(drawn.Seed);
                double[] chances = [.. Enumerable.Range(0, 30).Select(_ => Math.Pow(random.NextDouble(), 12))];
                chances = [.. chances.Select(chance => chance / chances.Sum())];
                var table = new PositionTable(new(0, chances, chances), TableMemory.Lasting);
                double holding = drawn.Model.HoldingCost;
                var costs = new PositionCosts(table, holding, drawn.Model.BackorderCost / 50, 40 * holding, TableMemory.Lasting);
                var problem = new ReorderProblem(drawn.Model, TableMemory.Lasting);
                PolicyRules rules = problem.Rules with { MostUnmet = 1 };
                double least = (
                    from quantity in Enumerable.Range(1, 120)
                    from point in Enumerable.Range(-12, 50)
                    where rules.BrokenBy(quantity, point, 0) == Limits.None
                    select problem.OrderingCost(quantity) + Enumerable.Range(point + 1, quantity).Average(y => costs.Exact.At(y))
                ).Min();
                new PolicySearch(problem, costs, rules).FindBest().Cost.ShouldBeNear(least, 1e-12);
            }
        );

    [Theory]
    [InlineData(1e8, 0, 0)]
    [InlineData(1e20, 0, 0)]
    [InlineData(1e14, 1, 0)]
    [InlineData(1e25, 1, 0.5)]
    public void Solve_WithEnormousShortageCosts_SeesFarIntoTheTail(double cost, double review, double returns)
    {
        ReorderModel model = Slow with { DemandDeviation = 1.8, ReviewPeriod = review, ReturnRate = returns, BackorderCost = cost };
        ReorderResult result = model.Solve();
        ReorderOracle.Priced best = new ReorderOracle(model, 1e-45).Allowed(30, 130).MinBy(policy => policy.Cost)!;
        Pair(result).Should().Be((best.Quantity, best.Point));
        result.Cost.ShouldBeNear(best.Cost, 1e-9);
    }

    [Fact]
    public void Solve_WithAVeryShortReviewPeriod_ApproachesContinuousReview()
    {
        ReorderModel model = Slow with { DemandDeviation = 3, ReturnRate = 1.2 };
        (model with { ReviewPeriod = 1e-11 }).Solve().Cost.ShouldBeNear(model.Solve().Cost, 1e-9);
    }

    [Theory]
    [InlineData(1e4, 1e-2)]
    [InlineData(1e6, 1e-3)]
    public void Solve_ForLargePoissonDemand_ApproachesTheRecyclingModelsExactFormula(double demand, double gap)
    {
        ReorderResult whole = (Slow with { DemandRate = demand, StockoutCost = 20, MinFillRate = null }).Solve();
        RecyclingModel flow = RecyclingExamples.BaseCase with
        {
            DemandRate = demand,
            CollectedShare = 0,
            LeadTime = 1,
            DemandCv = 1 / Math.Sqrt(demand),
            OrderCost = 50,
            HoldingCost = 2,
            StockoutCost = 20,
            CostFormula = CostFormula.Exact,
        };
        RecyclingPolicy policy = flow.SolveInHouse();
        whole.Cost.ShouldBeNear(policy.InventoryCost, gap);
        ((double)whole.OrderQuantity).ShouldBeNear(policy.OrderQuantity, gap);
        ((double)whole.ReorderPoint).ShouldBeNear(policy.ReorderPoint, gap / 10);
    }

    [Fact]
    public void Evaluate_ForLargeDemand_MatchesThePoissonDistribution()
    {
        ReorderModel model = Slow with { DemandRate = 2500 };
        model.Evaluate(1, 2560).FillRate.ShouldBeNear(Poisson.CDF(2500, 2560), 1e-10);
        model.Evaluate(1, 900_000_000).MeanStock.ShouldBeNear(900_000_001 - 2500);
        model.Evaluate(3, -900_000_000).MeanBackorders.ShouldBeNear(899_999_998 + 2500);
    }

    [Fact]
    public void Solve_WithAHugeOrderCost_GivesTheEconomicOrderQuantity()
    {
        var model = new ReorderModel
        {
            DemandRate = 2,
            LeadTime = 0,
            OrderCost = 2.5e9,
            HoldingCost = 1,
        };
        Pair(model.Solve()).Should().Be((100_000, -1));
        WrongInputs((model with { OrderCost = 1e25 }).Solve).Should().Equal("OrderCost");
    }

    [Fact]
    public void BindingLimits_AreThoseWhoseRemovalLowersTheCost() => ForAll(300, RandomItems.Small, model =>
        {
            ReorderResult result = model.Solve();
            (Limits, ReorderModel)[] eased =
            [
                (Limits.MinFillRate, model with { MinFillRate = null }),
                (Limits.LotMinimum, model with { Lots = model.Lots with { Minimum = null } }),
                (Limits.LotMaximum, model with { Lots = model.Lots with { Maximum = null } }),
                (Limits.LotMultiple, model with { Lots = model.Lots with { Multiple = null } }),
            ];
            foreach (var (limit, other) in eased)
                result.BindingLimits.HasFlag(limit).Should().Be(other.Solve().Cost < result.Cost * (1 - 1e-12), $"{limit}");
            if (result.BindingLimits.HasFlag(Limits.MinReorderPoint))
                (model with { MinReorderPoint = result.ReorderPoint - 1 }).Solve().Cost.Should().BeLessThan(result.Cost);
        });

    [Fact]
    public void Evaluate_NamesTheRulesThatAPolicyBreaks()
    {
        ReorderModel model = Slow with
        {
            Lots = new() { Minimum = 6, Multiple = 4 },
        };
        model.Evaluate(5, -2).Warnings.Single().Message.Should().Contain("LotMinimum, LotMultiple, MinFillRate, MinReorderPoint");
        model.Evaluate(8, 5).Warnings.Should().BeEmpty();
        WrongInputs(() => model.Evaluate(0, int.MinValue)).Should().Equal("orderQuantity", "reorderPoint");
    }

    [Fact]
    public void Solve_WarnsOfSteadyDemandAndOfNoService()
    {
        (Slow with { DemandDeviation = 0.5 }).Solve().Codes().Should().Equal(WarningCode.SteadierThanPoisson);
        (Slow with { DemandDeviation = 0.5 }).Solve().Cost.Should().Be(Slow.Solve().Cost);
        (Slow with { DemandDeviation = Math.Sqrt(3), DemandRate = 3 }).Solve().Warnings.Should().BeEmpty();
        (Slow with { MinFillRate = null }).Solve().Codes().Should().Equal(WarningCode.NoServiceAsked);
    }

    [Fact]
    public void Rule_SaysThePolicyInWords()
    {
        Slow.Evaluate(11, 2).Rule.Should().Contain("2 or less").And.Contain("lots of 11");
        (Slow with { ReviewPeriod = 1 }).Evaluate(1, 1416).Rule.Should().Be("At each review, order up to a stock position of 1,417.");
    }

    [Fact]
    public void Solve_RefusesInputsThatContradictEachOther()
    {
        ReorderModel wrong = Slow with
        {
            ReturnRate = 2,
            LeadTime = 0,
            LeadTimeDeviation = 1,
            MinFillRate = 95,
            Lots = new() { Multiple = 2.5 },
        };
        WrongInputs(wrong.Solve).Should().Equal("ReturnRate", "LeadTimeDeviation", "MinFillRate", "Lots.Multiple");
        WrongInputs(
                (
                    Slow with
                    {
                        Lots = new() { Minimum = 2.2, Maximum = 2.8 },
                    }
                ).Solve
            )
            .Should()
            .Equal("Lots.Maximum");
    }

    [Theory]
    [InlineData(1e6, 2e6, 0, 0, "DemandRate")]
    [InlineData(1e12, 0, 0, 0, "DemandRate")]
    [InlineData(1e7, 0, 0, 1, "DemandRate")]
    [InlineData(1, 0, 0.9999999, 0, "ReturnRate")]
    [InlineData(1, 0, 0.9999999, 1, "ReturnRate")]
    public void Solve_BeyondItsTables_RefusesAtOnceWithAdvice(double demand, double deviation, double returns, double review, string input)
    {
        ReorderModel model = Slow with { DemandRate = demand, DemandDeviation = deviation, ReturnRate = returns, ReviewPeriod = review };
        BytesAllocatedBy(() => WrongInputs(model.Solve).Should().Equal(input)).Should().BeLessThan(1_000_000);
        Assert.Throws<InvalidModelException>(model.Solve).Message.Should().Contain("larger units");
    }

    private static (int, int) Pair(ReorderResult result) => (result.OrderQuantity, result.ReorderPoint);
}
