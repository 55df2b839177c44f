using CircularInventory.Pools;
using MathNet.Numerics;

namespace CircularInventory.Tests.Pools;

public class PoolModelTests() : ModelContract<PoolModel, PoolResult>(PoolModel.Schema, Draw)
{
    private static readonly PoolModel Plain = new() { DemandRate = 1, UseTime = 1, HoldingCost = 1 };

    protected override bool CountsWholeUnits => true;

    [Fact]
    public void Solve_GivesWhatTryingEverySizeGives() => ForAll(400, Draw, model =>
        {
            var oracle = new PoolOracle(model);
            bool onlyFeeAsks = model is { Fee: > 0, StockoutCost: 0, MinFillRate: null };
            if (onlyFeeAsks && (model.CustomersWait || oracle.At(oracle.BestSize(0)).Profit < 0))
            {
                Assert.Throws<NoSolutionException>(model.Solve);
                return;
            }

            PoolResult best = model.Solve();
            best.PoolSize.Should().Be(oracle.BestSize(model.MinFillRate ?? 0));
            (best.BindingLimits == Limits.MinFillRate).Should().Be(oracle.BestSize(0) != best.PoolSize);
            foreach (int size in (int[])[1, 1 + best.PoolSize / 2, best.PoolSize, oracle.LargestSize])
            {
                PoolResult found = model.Evaluate(size);
                var (fill, stock, profit) = oracle.At(size);
                found.FillRate.ShouldBeNear(fill, 1e-10);
                found.MeanStock.ShouldBeNear(stock, 1e-9);
                found.Profit.ShouldBeNear(profit, 1e-9, 1e-8);
                found.Codes().Contains(WarningCode.OutsideLimits).Should().Be(fill < model.MinFillRate);
                (found.MeanStock + found.UnitsInUse + found.UnitsInTurnaround + found.UnitsOnOrder - found.MeanBackorders)
                    .ShouldBeNear(size, 1e-12);
            }
        });

    // Erlang's formula at a load of 1 loses 1/2 with one unit and 1/5 with two. With waiting, one unit meets 1/e and two meet 2/e.
    [Theory]
    [InlineData(false, 0.3, 0.8)]
    [InlineData(true, 1 / Math.E, 2 / Math.E)]
    public void ATie_GoesToTheSmaller_AndATargetThatIsJustReachedIsMet(bool wait, double gainOfSecond, double fillOfTwo)
    {
        PoolModel model = Plain with { CustomersWait = wait };
        (model with { StockoutCost = 1 / gainOfSecond }).Solve().PoolSize.Should().Be(1);
        (model with { StockoutCost = 1 / gainOfSecond + 1e-9 }).Solve().PoolSize.Should().Be(2);
        (model with { MinFillRate = fillOfTwo }).Solve().PoolSize.Should().Be(2);
        (model with { MinFillRate = fillOfTwo + 1e-11 }).Solve().PoolSize.Should().Be(3);
    }

    // The next unit gains StockoutCost·P(X = N), and P(X = N) = 1/(e·N!).
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DearShortages_ReachFarIntoTheTail(bool wait)
    {
        PoolResult best = (Plain with { CustomersWait = wait, StockoutCost = 1e45 }).Solve();
        best.PoolSize.Should().Be(Enumerable.Range(1, 100).First(n => Math.E * SpecialFunctions.Factorial(n) > 1e45));
        double tail = Enumerable.Range(best.PoolSize, wait ? 30 : 1).Sum(n => 1 / (Math.E * SpecialFunctions.Factorial(n)));
        best.TotalStockoutCost.ShouldBeNear(1e45 * tail, 1e-12);
    }

    // At N = a, Ramanujan's expansion gives 1/B = √(πa/2) + 2/3 + √(π/2a)/12 − 4/(135a), and P(X < a) = 1/2 − P(X = a)·(1/3 + 4/(135a)).
    [Fact]
    public void APoolOfMillions_KeepsItsDigits()
    {
        const int Load = 12_000_000;
        PoolModel model = Plain with { DemandRate = Load, StockoutCost = 1 };
        double inverse = Math.Sqrt(Math.PI * Load / 2) + 2.0 / 3 + Math.Sqrt(Math.PI / 2 / Load) / 12 - 4 / (135.0 * Load);
        model.Evaluate(Load).TotalStockoutCost.ShouldBeNear(Load / inverse, 1e-11);

        double atMean = Math.Exp(-1 / (12.0 * Load)) / Math.Sqrt(2 * Math.PI * Load);
        double fill = 0.5 - atMean * (1.0 / 3 + 4 / (135.0 * Load));
        model = model with { CustomersWait = true, StockoutCost = 0 };
        model.Evaluate(Load).FillRate.ShouldBeNear(fill, 1e-12);
        (model with { MinFillRate = fill }).Solve().PoolSize.Should().Be(Load);
    }

    [Fact]
    public void APoolBeyondTheLimit_IsRefused()
    {
        PoolModel model = Plain with { DemandRate = 19_999_000, MinFillRate = 0.99999 };
        WrongInputs(model.Solve).Should().Equal("DemandRate");
        WrongInputs((model with { CustomersWait = true }).Solve).Should().Equal("DemandRate");
        WrongInputs((model with { DemandRate = 1e40 }).Solve).Should().Equal("DemandRate");
        WrongInputs((Plain with { DemandDeviation = 1e6 }).Solve).Should().Equal("DemandDeviation");
        WrongInputs(() => Plain.Evaluate(20_000_001)).Should().Equal("poolSize");
        WrongInputs(() => (Plain with { UseTime = 0, LeadTime = 1 }).Evaluate(0)).Should().Equal("poolSize", "UseTime");
    }

    [Fact]
    public void APoolWithOnlyCosts_WarnsUnlessSomethingAsksForService()
    {
        PoolModel model = Plain with { TripCost = 2, LossShare = 0.1, PurchaseCost = 10 };
        model.Solve().Codes().Should().Equal(WarningCode.NoServiceAsked);
        (model with { MinFillRate = 0.5 }).Solve().Warnings.Should().BeEmpty();
        (model with { StockoutCost = 5 }).Solve().Warnings.Should().BeEmpty();
        (model with { StockoutCost = 5, DemandDeviation = 0.5 }).Solve().Codes().Should().Equal(WarningCode.SteadierThanPoisson);
    }

    // A trip costs 4, and 1.2 months of holding at 5 a month.
    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(9.99)]
    public void APoolThatLosesAtEverySize_IsRefused_UnlessItMustServe(double fee)
    {
        var model = new PoolModel { DemandRate = 3000, UseTime = 1.2, HoldingCost = 5, Fee = fee, TripCost = 4 };
        Assert.Throws<NoSolutionException>(model.Solve).Message.Should().ContainAll("loses money at every size", "costs 10 ");
        (model with { MinFillRate = 0.95 }).Solve().Codes().Should().Equal(WarningCode.PoolLosesMoney);
        (model with { StockoutCost = 20 }).Solve().Codes().Should().Equal(WarningCode.PoolLosesMoney);
        (model with { Fee = 11 }).Solve().Warnings.Should().BeEmpty();
    }

    [Fact]
    public void AFeeThatWaitingCustomersPayAnyway_GivesNoSize() =>
        Assert.Throws<NoSolutionException>((PoolExamples.Kegs with { CustomersWait = true }).Solve).Message.Should().Contain("MinFillRate");

    [Fact]
    public void ACrate_EmitsAsMuchAsABox_AtTheLossRateThatAlgebraGives()
    {
        PoolModel crates = PoolExamples.Kegs with { TripEmission = 0.15, UnitEmission = 4, MinFillRate = 0.95 };
        crates.Solve().TripsPerLife.Should().Be(50);
        crates.FindBreakEven("LossShare", 0, 1, "EmissionsPerTrip", 0.6).Value!.Value.ShouldBeNear(0.45 / 4, 1e-12);
    }

    private static PoolModel Draw(Random random)
    {
        double demand = random.LogBetween(0.02, 40);
        return new()
        {
            DemandRate = demand,
            DemandDeviation = random.Next(2) == 0 ? null : Math.Sqrt(demand * random.LogBetween(1.05, 8)),
            UseTime = random.LogBetween(0.1, 3),
            TurnaroundTime = Sometimes(0.05, 2),
            LossShare = Sometimes(0.002, 1),
            LeadTime = Sometimes(0.1, 4),
            CustomersWait = random.Next(2) == 0,
            HoldingCost = random.LogBetween(0.1, 3),
            Fee = Sometimes(0.5, 80),
            TripCost = Sometimes(0.1, 2),
            PurchaseCost = Sometimes(1, 50),
            StockoutCost = Sometimes(0.2, 200),
            TripEmission = Sometimes(0.1, 1),
            UnitEmission = Sometimes(1, 40),
            MinFillRate = random.Next(2) == 0 ? null : 1 - random.LogBetween(1e-4, 0.9),
        };

        double Sometimes(double least, double most) => random.Next(3) == 0 ? 0 : random.LogBetween(least, most);
    }
}
