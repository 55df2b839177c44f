using CircularInventory.Portfolios;

namespace CircularInventory.Tests.Portfolios;

public class EmissionPortfolioTests
{
    // Stepped curves make this product jump from one circularity to another as the price rises.
    private static readonly WeeeModel Jumper = WeeeExamples.BaseCase with
    {
        Demand = Curve.Logistic(10_000, 6000, 12, 0.5),
        Margin = Curve.Logistic(2, -0.5, 12, 0.35),
        ProductionRate = double.PositiveInfinity,
        CarbonTax = 0,
        SurplusPenalty = 0,
        SetupEmission = 0,
        StorageEmission = 0,
    };

    [Fact]
    public void Solve_ForTwoProducts_MatchesTheBestSplitOfTheCap() =>
        ForAll(
            25,
            random => Draw(random, 2),
            portfolio =>
            {
                EmissionPortfolioResult result = portfolio.Solve();
                double cap = portfolio.EmissionCap;
                double split = Oracle.Scan(
                    first => Capped(portfolio.Products[0], first) + Capped(portfolio.Products[1], cap - first),
                    0,
                    cap
                );
                result.Profit.Should().BeGreaterThan(split * (1 - 1e-6));
                result.UpperBound.Should().BeGreaterThanOrEqualTo(split);
                ShouldBeConsistent(portfolio, result, 1e-6);
            }
        );

    [Fact]
    public void Solve_WithFixedCircularitiesAndPacks_MatchesAnExactKnapsack() =>
        ForAll(
            30,
            random =>
                Draw(random, random.Next(2, 7), (product, x) =>
                    product with
                    {
                        MinCircularity = x,
                        MaxCircularity = x,
                        SetupEmission = random.LogBetween(5, 400),
                        Lots = new() { Multiple = 1500, Maximum = 45_000 },
                    }
                ),
            portfolio =>
            {
                var options = portfolio.Products.Select(product =>
                    Enumerable
                        .Range(1, 30)
                        .Select(packs => Oracle.At(product, product.MinCircularity, 1500 * packs))
                        .Where(at => at.Emissions <= (product.EmissionCap ?? double.MaxValue))
                        .Select(at => (at.Emissions, -at.Profit))
                );
                EmissionPortfolioResult result = portfolio.Solve();
                double most = -Knapsack.LeastCost(options, portfolio.EmissionCap * (1 + 1e-14));
                result.Profit.ShouldBeNear(most, 1e-6);
                result.UpperBound.Should().BeGreaterThanOrEqualTo(most);
                ShouldBeConsistent(portfolio, result, 1e-6);
            }
        );

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void Solve_WhereALargePackMovesTheBestCircularity_IsCertified(int count)
    {
        var product = new WeeeModel
        {
            Demand = Curve.Linear(5000, -1500),
            Margin = Curve.Formula("0.5 - 0.3*x^2"),
            SetupCost = 2000,
            HoldingCost = 0.05,
            ProductionRate = 15_000,
            CarbonTax = 0.5,
            UnitEmission = 0.02,
            StorageEmission = 0.4,
            Lots = new() { Multiple = 500 },
        };
        EmissionPortfolioResult result = new EmissionPortfolio
        {
            Products = [.. Enumerable.Repeat(product, count)],
            EmissionCap = 430 * count,
        }.Solve();

        // Lots of 2500 emit about 436 and lots of 2000 about 369, so one product takes the smaller lot.
        double most = (count - 1) * BestWith(2500) + BestWith(2000);
        result.IsCertified.Should().BeTrue();
        result.Profit.ShouldBeNear(most, 1e-6);

        double BestWith(double lot) => Oracle.Scan(x => Oracle.At(product, x, lot).Profit, 0, 1);
    }

    [Theory]
    [InlineData(12, 1e-6, 25)]
    [InlineData(1000, 1e-4, 1)]
    public void Solve_ClosesTheGap(int count, double gap, int cases) =>
        ForAll(cases, random => Draw(random, count), portfolio => ShouldBeConsistent(portfolio, portfolio.Solve(), gap));

    [Theory]
    [InlineData(0)]
    [InlineData(1e-3)]
    public void Solve_ForTwelveLikeProductsThatJump_IsCertified(double spread)
    {
        WeeeModel[] products =
        [
            .. Enumerable.Range(0, 12).Select(i => Jumper with { UnitEmission = Jumper.UnitEmission * (1 + spread * i) }),
        ];
        var portfolio = new EmissionPortfolio
        {
            Products = products,
            EmissionCap = 0.87 * products.Sum(product => product.Solve().Emissions),
        };
        EmissionPortfolioResult result = portfolio.Solve();
        ShouldBeConsistent(portfolio, result, 1e-6);
        (result.Products.Max(product => product.Circularity) - result.Products.Min(product => product.Circularity))
            .Should()
            .BeGreaterThan(0.5);
        result.GainOverEqualCut.Should().BeGreaterThan(1e-3 * result.Profit);
    }

    [Fact]
    public void Solve_WithTrading_TaxesEachProductAndCreditsTheAllocation() =>
        ForAll(
            20,
            random => Draw(random, 3) with { AllowancePrice = random.LogBetween(0.1, 50), EmissionCap = random.Between(0, 9000) },
            portfolio =>
            {
                double price = portfolio.AllowancePrice!.Value;
                EmissionPortfolioResult result = portfolio.Solve();
                double taxed = portfolio.Products.Sum(product => (product with { CarbonTax = product.CarbonTax + price }).Solve().Profit);
                result.Profit.ShouldBeNear(taxed + price * portfolio.EmissionCap, 1e-9);
                result.AllowanceIncome.ShouldBeNear(price * (portfolio.EmissionCap - result.Emissions), 1e-9);
                result.Products.Sum(product => product.Profit).ShouldBeNear(result.Profit - result.AllowanceIncome, 1e-9);
                (result.EmissionShadowPrice, result.IsCertified).Should().Be((price, true));
            }
        );

    [Fact]
    public void Solve_ForOneProduct_GivesItsOwnCappedPolicyAndPrice()
    {
        WeeeModel product = WeeeExamples.BaseCase with { Demand = Curve.Linear(60_000, 9000), Margin = Curve.Exponential(2, -0.3, 5) };
        double cap = 0.98 * product.Solve().Emissions;
        WeeeResult alone = (product with { EmissionCap = cap }).Solve();
        EmissionPortfolioResult result = new EmissionPortfolio { Products = [product], EmissionCap = cap }.Solve();
        result.Profit.ShouldBeNear(alone.Profit, 1e-9);
        result.EmissionShadowPrice.ShouldBeNear(alone.EmissionShadowPrice, 1e-5);
        result.Shares.Single().ProfitLoss.ShouldBeNear(product.Solve().Profit - alone.Profit, 1e-6);
    }

    [Fact]
    public void Solve_UnderALooseCap_LeavesEveryProductAlone()
    {
        EmissionPortfolio portfolio = Draw(new(1), 4) with { EmissionCap = 1e9 };
        EmissionPortfolioResult result = portfolio.Solve();
        result.Profit.ShouldBeNear(portfolio.Products.Sum(product => product.Solve().Profit));
        (result.EmissionShadowPrice, result.GainOverEqualCut, result.IsCertified).Should().Be((0, 0, true));
    }

    [Fact]
    public void Solve_WhereAFreeSetupEmitsWithoutBound_StillMeetsTheCap()
    {
        WeeeModel product = Jumper with { SetupCost = 0, SetupEmission = 5 };
        var portfolio = new EmissionPortfolio { Products = [product, Jumper], EmissionCap = 700 };
        ShouldBeConsistent(portfolio, portfolio.Solve(), 1e-6);
    }

    [Fact]
    public void Solve_WithACustomCurve_ClaimsNoProof()
    {
        WeeeModel product = Jumper with { Margin = Curve.Custom(x => 2 - 0.3 * x) };
        EmissionPortfolioResult result = new EmissionPortfolio
        {
            Products = [product, Jumper],
            EmissionCap = 1.8 * Jumper.Solve().Emissions,
        }.Solve();
        (result.UpperBound, result.IsCertified).Should().Be((double.PositiveInfinity, false));
        result.Codes().Should().Equal(WarningCode.NotCertified);
    }

    [Fact]
    public void Solve_NamesWhatIsWrong()
    {
        WrongInputs(new EmissionPortfolio { Products = [], EmissionCap = -1 }.Solve).Should().Equal("EmissionCap", "Products");
        var portfolio = new EmissionPortfolio
        {
            Products = [Jumper, Jumper with { SetupCost = -1 }],
            Ids = ["fan", "pump"],
            EmissionCap = 1,
        };
        WrongInputs(portfolio.Solve).Should().Equal("Products[1].SetupCost");
        Assert
            .Throws<NoSolutionException>((portfolio with { Products = [Jumper, Jumper with { ProductionRate = 5 }] }).Solve)
            .Message.Should()
            .StartWith("Products[1] ('pump'): ");

        // With constant curves and only unit emissions, the least is 2 × 100 × 0.5.
        WeeeModel fixedOne = new()
        {
            Demand = 100,
            Margin = 1,
            SetupCost = 1,
            HoldingCost = 1,
            UnitEmission = 0.5,
        };
        portfolio = portfolio with { Products = [fixedOne, fixedOne] };
        Assert.Throws<NoSolutionException>(portfolio.Solve).Message.Should().Contain("less than 100.");
        (portfolio with { EmissionCap = 100 }).Solve().IsCertified.Should().BeTrue();
    }

    [Fact]
    public void EmissionFrontier_RisesFromTheLeastEmissionsToTheUncappedOptimum()
    {
        var portfolio = new EmissionPortfolio { Products = [Jumper, WeeeExamples.BaseCase], EmissionCap = 0 };
        var progress = new Recorder<double>();
        IReadOnlyList<EmissionPortfolioResult> frontier = portfolio.EmissionFrontier(8, progress: progress);
        frontier.Should().HaveCount(8).And.OnlyContain(point => point.Emissions <= point.EmissionCap * (1 + 1e-12));
        frontier
            .Select(point => point.UpperBound * (1 + 1e-6))
            .Skip(1)
            .Zip(frontier)
            .Should()
            .OnlyContain(pair => pair.First >= pair.Second.Profit);
        frontier[0].Emissions.ShouldBeNear(portfolio.Products.Sum(product => product.EmissionFrontier()[0].Emissions), 1e-9);
        frontier[^1].Profit.ShouldBeNear(portfolio.Products.Sum(product => product.Solve().Profit));
        progress.Reports.Should().BeInAscendingOrder().And.EndWith(1);
        Assert.Throws<OperationCanceledException>(() => portfolio.Solve(cancellationToken: new(canceled: true)));
    }

    private static EmissionPortfolio Draw(Random random, int count, Func<WeeeModel, double, WeeeModel>? change = null)
    {
        List<(WeeeModel Product, double Least, double Most)> drawn = [];
        while (drawn.Count < count)
        {
            WeeeModel product = RandomModels.Weee(random) with { UnitEmission = 0.024 };
            product = random.Chance(0.7) ? product with { EmissionCap = null } : product;
            product = change?.Invoke(product, random.NextDouble()) ?? product;
            if (Batch.Run([product], p => p.Solve())[0].Result is { Emissions: < 1e6, CycleTime: < 100 } alone)
                drawn.Add((product, Math.Min(alone.Emissions, product.EmissionFrontier(3)[0].Emissions), alone.Emissions));
        }

        double cap = random.Between(drawn.Sum(each => each.Least), drawn.Sum(each => each.Most));
        return new() { Products = [.. drawn.Select(each => each.Product)], EmissionCap = cap };
    }

    private static double Capped(WeeeModel product, double cap) =>
        WeeeSolver.TrySolve(product with { EmissionCap = Math.Min(product.Cap, cap) })?.Best.Profit ?? double.NegativeInfinity;

    private static void ShouldBeConsistent(EmissionPortfolio portfolio, EmissionPortfolioResult result, double gap)
    {
        WeeeResult[] priced =
        [
            .. portfolio.Products.Zip(result.Products, (product, policy) => product.Evaluate(policy.Circularity, policy.OrderQuantity)),
        ];
        priced.SelectMany(policy => policy.Codes()).Should().NotContain(WarningCode.OutsideLimits);
        priced.Sum(policy => policy.Profit).ShouldBeNear(result.Profit);
        priced.Sum(policy => policy.Emissions).Should().BeLessThanOrEqualTo(portfolio.EmissionCap * (1 + 2e-14));
        result.UpperBound.Should().BeInRange(result.Profit, result.Profit * (1 + gap));
        result.Shares.Sum(share => share.ProfitLoss).ShouldBeNear(result.UncappedProfit - result.Profit, 0, 1e-9 * result.Profit);
    }
}
