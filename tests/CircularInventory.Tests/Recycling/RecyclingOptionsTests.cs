namespace CircularInventory.Tests.Recycling;

public class RecyclingOptionsTests
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase;

    [Fact]
    public void Solve_IsFeasibleAndUnbeatenByBruteForce_InEveryCombination() =>
        ForAll(
            400,
            random => (RandomModels.Recycling(random), (RecyclingOption)random.Next(2)),
            drawn =>
            {
                var (model, option) = drawn;
                Func<RecyclingPolicy> solve = option == RecyclingOption.InHouse ? model.SolveInHouse : model.SolveOutsourced;
                var oracle = new RecyclingOracle(model, option);
                bool isBounded =
                    model.MinFillRate.HasValue
                    || model.MinCycleServiceLevel.HasValue
                    || model.Lots.Maximum / oracle.NewShare < oracle.CriticalLot;
                if (!isBounded && Record.Exception(solve) is NoSolutionException)
                {
                    if (model.CostFormula == CostFormula.Exact && oracle.IsAccurate && oracle.CriticalLot > 0)
                    {
                        BruteForce(model, oracle, oracle.CriticalLot, 30)
                            .Should()
                            .BeGreaterThan(oracle.CriticalLot * model.HoldingCost * (1 - 1e-7));
                    }

                    return;
                }

                RecyclingPolicy best = solve();
                model.Evaluate(option, best.OrderQuantity, best.ReorderPoint).Codes().Should().NotContain(WarningCode.OutsideLimits);
                if (!oracle.IsAccurate)
                    return;

                double cost = best.InventoryCost - oracle.ReturnHolding;
                double noise = 1e-7 * (Math.Abs(cost) + model.HoldingCost * best.DeliveredLot);
                cost.ShouldBeNear(oracle.Cost(best.DeliveredLot, best.ReorderPoint), 0, noise);
                (1 - best.CycleServiceLevel).ShouldBeNear(oracle.Tail(best.ReorderPoint), 1e-8, 1e-15);
                best.FillRate.ShouldBeNear(Math.Max(0, 1 - oracle.Short(best.DeliveredLot, best.ReorderPoint)), 1e-8, 1e-9);

                // Without a target or a largest lot, the approximate formula has only a local minimum.
                double reach =
                    isBounded || model.CostFormula == CostFormula.Exact ? 30 : Math.Min(1.01, oracle.CriticalLot / best.DeliveredLot);
                BruteForce(model, oracle, best.DeliveredLot, reach).Should().BeGreaterThan(cost - noise);
            }
        );

    [Theory]
    [InlineData(1e-4, 1e-4)]
    [InlineData(1e-7, 1e-6)]
    public void Gamma_ApproachesTheNormal_AsDemandSteadies(double cv, double tolerance) => ForAll(40, RandomModels.Recycling, drawn =>
        {
            RecyclingModel normal = drawn with
            {
                DemandCv = cv,
                CvPeriod = null,
                Distribution = DemandDistribution.Normal,
                MinCycleServiceLevel = drawn.MinCycleServiceLevel ?? 0.6,
            };
            RecyclingPolicy expected = normal.SolveOutsourced();
            RecyclingPolicy actual = (normal with { Distribution = DemandDistribution.Gamma }).SolveOutsourced();
            actual.InventoryCost.ShouldBeNear(expected.InventoryCost, tolerance);
            actual.SafetyStock.ShouldBeNear(
                expected.SafetyStock,
                0,
                40 * cv * cv * normal.DemandRate * normal.LeadTime + 1e-9 * expected.DeliveredLot
            );
        });

    [Fact]
    public void NoSpread_IsTheLimitOfASmallOne() => ForAll(200, RandomModels.Recycling, drawn =>
        {
            Func<RecyclingPolicy> certain = (drawn with { DemandCv = 0 }).SolveOutsourced;
            Func<RecyclingPolicy> nearly = (drawn with { DemandCv = 1e-10 }).SolveOutsourced;
            if (Record.Exception(nearly) is NoSolutionException)
            {
                Assert.Throws<NoSolutionException>(certain);
                return;
            }

            certain().InventoryCost.ShouldBeNear(nearly().InventoryCost, 1e-5);
            certain().OrderQuantity.ShouldBeNear(nearly().OrderQuantity, 1e-3);
        });

    [Theory]
    [InlineData(0, 0.2)]
    [InlineData(0.3, 0)]
    public void NoSpread_GivesTheEconomicOrderQuantity(double cv, double leadTime)
    {
        RecyclingPolicy best = (Bottles with { DemandCv = cv, ReturnCv = 0, LeadTime = leadTime }).SolveInHouse();
        best.OrderQuantity.ShouldBeNear(Math.Sqrt(2 * 20 * 37_500 / 0.00036));
        best.ReorderPoint.ShouldBeNear(37_500 * leadTime);
        (best.FillRate, best.CycleServiceLevel, best.TotalStockoutCost).Should().Be((1, 1, 0));
    }

    [Theory]
    [InlineData(CostFormula.Approximate, 0.8)]
    [InlineData(CostFormula.Exact, 0.81)]
    public void NoSpread_WithAFillTargetAndFreeShortages_PlansThem(CostFormula formula, double holdingFactor)
    {
        // Mean stock is S·(2β − 1)/2 by the paper's formula and S·β²/2 exactly.
        RecyclingPolicy best = (
            Bottles with
            {
                DemandCv = 0,
                ReturnCv = 0,
                StockoutCost = 0,
                MinFillRate = 0.9,
                CostFormula = formula,
            }
        ).SolveInHouse();
        best.OrderQuantity.ShouldBeNear(Math.Sqrt(2 * 20 * 37_500 / (0.00036 * holdingFactor)), 1e-9);
        best.SafetyStock.ShouldBeNear(-0.1 * best.OrderQuantity, 1e-9);
        best.BindingLimits.Should().Be(Limits.MinFillRate);
        best.Codes().Should().Contain(WarningCode.NegativeSafetyStock);
    }

    [Fact]
    public void Gamma_WithCvOfOne_MatchesTheExponentialClosedForm()
    {
        // n(r) = μ·P(X > r), so S = μ + √(μ² + EOQ²) and r = μ·ln(pλ/(hS)).
        RecyclingPolicy best = (Bottles with { DemandCv = 1, Distribution = DemandDistribution.Gamma }).SolveOutsourced();
        double lot = 10_000 + Math.Sqrt(1e8 + 2 * 20 * 50_000 / 0.00036);
        best.DeliveredLot.ShouldBeNear(lot, 1e-11);
        best.ReorderPoint.ShouldBeNear(10_000 * Math.Log(0.25 * 50_000 / (0.00036 * lot)), 1e-11);
        best.Codes().Should().Equal(WarningCode.DemandComesInSteps);
    }

    [Fact]
    public void BindingLimits_NameWhatHoldsThePolicy()
    {
        Binding(Bottles with { MinFillRate = 0.9, MinCycleServiceLevel = 0.9 }).Should().Be(Limits.None);
        Binding(Bottles with { MinCycleServiceLevel = 0.9999 }).Should().Be(Limits.MinCycleServiceLevel);
        Binding(
                Bottles with
                {
                    MinFillRate = 0.999999,
                    Lots = new() { Maximum = 1000 },
                }
            )
            .Should()
            .Be(Limits.MinFillRate | Limits.LotMaximum);
        Binding(Bottles with { Lots = new() { Minimum = 1e5 } }).Should().Be(Limits.LotMinimum);
        Binding(Bottles with { Lots = new() { Multiple = 1000 } }).Should().Be(Limits.LotMultiple);

        static Limits Binding(RecyclingModel model) => model.SolveInHouse().BindingLimits;
    }

    [Fact]
    public void Evaluate_WarnsOfEachBrokenLimit()
    {
        RecyclingModel model = Bottles with
        {
            MinFillRate = 0.999,
            MinCycleServiceLevel = 0.9,
            Lots = new() { Multiple = 7 },
        };
        model
            .Evaluate(RecyclingOption.InHouse, 60_000, 8000)
            .Warnings.Single(warning => warning.Code == WarningCode.OutsideLimits)
            .Message.Should()
            .Contain("LotMultiple, MinFillRate, MinCycleServiceLevel");
    }

    [Fact]
    public void NoMinimum_StatesTheLeastStockoutCostThatHasOne() => ForAll(60, RandomModels.Recycling, drawn =>
        {
            RecyclingModel model = drawn with
            {
                StockoutCost = 0,
                MinFillRate = null,
                MinCycleServiceLevel = null,
                Lots = null,
                CostFormula = CostFormula.Approximate,
            };
            string message = Assert.Throws<NoSolutionException>(model.Solve).Message;
            message.Should().Contain("Exact").And.Contain("MinFillRate");
            double least = double.Parse(message.Split("minimum is ")[1].Split(". ")[0], System.Globalization.CultureInfo.InvariantCulture);
            (model with { StockoutCost = least }).Solve().Cost.Should().NotBe(double.NaN);
            Assert.Throws<NoSolutionException>((model with { StockoutCost = least * 0.9999 }).Solve);
        });

    [Fact]
    public void NoMinimum_HasAReasonForEachCause()
    {
        Reason(Bottles with { StockoutCost = 0.00066 }).Should().StartWith("The in-house option has no");
        Reason(Bottles with { StockoutCost = 0.0001, CostFormula = CostFormula.Exact }).Should().Contain("holding no stock");
        Reason(Bottles with { OrderCost = 0, CostFormula = CostFormula.Exact }).Should().Contain("OrderCost is 0");
        Reason(Bottles with { OrderCost = 0, StockoutCost = 0, MinCycleServiceLevel = 0.95 }).Should().Contain("OrderCost is 0");
        Reason(Bottles with { OrderCost = 0, LeadTime = 0 }).Should().Contain("OrderCost is 0");
        Reason(Bottles with { Lots = new() { Minimum = 1e9 } }).Should().Contain("Lots.Minimum");

        static string Reason(RecyclingModel model) => Assert.Throws<NoSolutionException>(model.Solve).Message;
    }

    [Theory]
    [InlineData(CostFormula.Approximate)]
    [InlineData(CostFormula.Exact)]
    public void LargestLotBelowTheCriticalOne_GivesAMinimum(CostFormula formula)
    {
        RecyclingPolicy best = (
            Bottles with
            {
                StockoutCost = 0.0001,
                CostFormula = formula,
                Lots = new() { Maximum = 9000 },
            }
        ).SolveInHouse();
        best.OrderQuantity.Should().Be(9000);
        best.Codes().Contains(WarningCode.NoStockIsCheaper).Should().Be(formula == CostFormula.Exact);
    }

    private static double BruteForce(RecyclingModel model, RecyclingOracle oracle, double around, double reach)
    {
        double min = model.Lots.Minimum ?? 0;
        double max = model.Lots.Maximum ?? double.PositiveInfinity;
        double centre = Math.Log(around * oracle.NewShare);
        return RecyclingOracle.Least(
            logarithm =>
            {
                double quantity = Math.Clamp(Math.Exp(logarithm), min, max);
                quantity = model.Lots.Multiple is { } pack ? Math.Max(1, Math.Round(quantity / pack)) * pack : quantity;
                return quantity < min || quantity > max ? double.PositiveInfinity : oracle.BestCost(quantity / oracle.NewShare);
            },
            centre - Math.Log(reach),
            centre + Math.Log(reach),
            cells: 31,
            zooms: 5
        );
    }
}
