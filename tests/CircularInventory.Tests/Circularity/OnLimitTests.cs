namespace CircularInventory.Tests;

/// <summary>Models that sit exactly on a limit: a demand equal to a rate, a cap equal to an emission, a profit of 0.</summary>
public class OnLimitTests
{
    public static TheoryData<string> Edges =>
        [
            .. ReferenceCase
                .All.Where(pair => pair.Key.StartsWith("on-limit/", StringComparison.Ordinal) && pair.Value.Text("error") is null)
                .Select(pair => pair.Key),
        ];

    [Theory]
    [MemberData(nameof(Edges))]
    public void Edge_IsProven_AndEvaluateRepeatsIt(string name)
    {
        CircularityResult best = ReferenceCase.All[name].Model switch
        {
            RemanufacturingModel model => Check(model)!,
            DualMarketModel model => Check(model)!,
            var model => Check((WeeeModel)model)!,
        };
        LacksProof(best).Should().BeFalse($"the bound is {best.UpperBound} for a profit of {best.Profit}");
    }

    [Fact]
    public void Remanufacturing_InRoundNumbers() => CheckMany(1500, RoundModels.Remanufacturing, Check);

    [Fact]
    public void DualMarket_InRoundNumbers() => CheckMany(1000, RoundModels.DualMarket, Check);

    [Fact]
    public void Weee_InRoundNumbers() => CheckMany(1500, RoundModels.Weee, Check);

    [Theory]
    [InlineData(2.3, 10, 0)]
    [InlineData(1.1, 10, 0)]
    [InlineData(2.3, 0, 1)]
    [InlineData(1.1, 0, 1)]
    public void CapThatProductionAloneUsesUp_IsOutOfReach_WhicheverWayTheProductRounds(double perUnit, double perSetup, double perStored)
    {
        // In decimals, unit emissions equal the cap and leave nothing for any lot. In doubles, 2.3·100 is below 230 and 1.1·100 above 110.
        WeeeModel model = Textbook.Eoq with
        {
            Demand = 100,
            UnitEmission = perUnit,
            SetupEmission = perSetup,
            StorageEmission = perStored,
            EmissionCap = (double)((decimal)perUnit * 100),
        };
        Assert.Throws<NoSolutionException>(model.Solve).Message.Should().Contain("EmissionCap");
    }

    [Fact]
    public void LargestLotOfExactlyTheCriticalLot_GivesNoMinimum()
    {
        var model = (RecyclingModel)ReferenceCase.All["on-limit/lot-at-critical"].Model;
        Assert.Throws<NoSolutionException>(model.SolveOutsourced).Message.Should().Contain("StockoutCost");
        (model with { Lots = new() { Maximum = 549 } }).SolveOutsourced().OrderQuantity.Should().Be(549);
    }

    [Fact]
    public void FlatProfit_ListsOnlyItsEnds() =>
        ForAll(
            50,
            random =>
                RemanufacturingExamples.BaseCase with
                {
                    Demand = 1000,
                    ReturnFraction = random.Shaped(0, 1),
                    RemanufacturingMargin = 5,
                    ManufacturingMargin = 5,
                    SetupCost = 0,
                },
            model =>
            {
                RemanufacturingResult best = model.Solve();
                (best.Circularity, best.IsCertified).Should().Be((1, true));
                int knots = model.ReturnFraction.Shape.Knots.Length;
                best.Candidates.Should().HaveCountLessThanOrEqualTo(2 + knots);
            }
        );

    [Fact]
    public void HoldingCostThatVanishesToSecondOrder_HasAFiniteMultiplier()
    {
        // Profit is 11,000 + 100·x − 2·√(100·H) with H = (500·x)²·(1/200 − 1/400), so its slope at 0 is 100 − 500.
        KktCandidate winner = ((DualMarketModel)ReferenceCase.All["on-limit/negative-multiplier"].Model).Solve().Candidates[0];
        winner.Multiplier.ShouldBeNear(400, 1e-6);
    }

    [Fact]
    public void PeakOfTheMargin_OnAPlateauOfReturns_IsLocated()
    {
        // Beyond 0.3 all items return to rounding and nothing is held, so profit is 1000 times a margin that peaks at a knot.
        var model = (RemanufacturingModel)ReferenceCase.All["on-limit/false-certificate"].Model with
        {
            ReturnFraction = Curve.Logistic(0, 1, 1000, 0.2),
            RemanufacturingMargin = Curve.Through((0, 5), (0.7, 10), (1, 8)),
        };
        RemanufacturingResult best = model.Solve();
        (best.Circularity, best.CycleTime, best.Profit, best.IsCertified).Should().Be((0.7, double.PositiveInfinity, 10_000, true));
    }

    [Fact]
    public void ReturnsThatOnlyTouchTheSecondaryDemand_LeaveNoProcuringPolicyAboveTheBound()
    {
        // Returns of 500·x stay below 500/(2 − x) up to 1. Profit is then 1000 + 20·D₂ + (D₂ − u) while procuring, which nears 11,000.
        DualMarketModel model = DualMarketExamples.BaseCase with
        {
            PrimaryDemand = 1000,
            SecondaryDemand = Curve.Reciprocal(500, 2),
            HighQualityShare = 0,
            ModerateQualityShare = 0.5,
            LowQualityShare = 0,
            NewMargin = 1,
            ModerateQualityMargin = 20,
            ProcuredMargin = 1,
            ProcurementSetupCost = 0,
            ProductionSetupCost = 0,
            RepairSetupCost = 0,
            ProductionRate = 2000,
            HighQualityRepairRate = 2000,
            ModerateQualityRepairRate = 2000,
        };
        model.Solve().BestProcuring!.UpperBound.Should().BeInRange(11_000, 11_000 * (1 + 1e-8));
    }

    [Fact]
    public void RoundIndexOnARate_StandsForItsBand()
    {
        // Demand reaches 400 at 0.5, and stays within the band of that rate up to 0.500000000001.
        RemanufacturingModel model = RemanufacturingExamples.BaseCase with
        {
            Demand = Curve.Reciprocal(400, 1.5),
            ReturnFraction = Curve.Exponential(1, -0.2, 50),
            RemanufacturingMargin = Curve.Reciprocal(2.5, 1.5),
            ManufacturingRate = 400,
            RemanufacturingRate = 400,
        };
        model.Solve().Circularity.Should().Be(0.5);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(400.0)]
    public void LotThatEmitsExactlyTheCap_AtEveryDemand_IsProven(double? pack)
    {
        // A lot of 400 emits 20·d/400 + 0.25·400·(1 − d/2000) = 100. At d = 1000 no other lot meets the cap, and the margin is greatest.
        var model = new WeeeModel
        {
            Demand = Curve.Reciprocal(100, 1.1),
            Margin = 2,
            SetupCost = 10,
            HoldingCost = 1,
            ProductionRate = 2000,
            SetupEmission = 20,
            StorageEmission = 0.5,
            EmissionCap = 100,
            Lots = new() { Minimum = 400, Multiple = pack },
        };
        WeeeResult best = model.Solve();
        (best.Circularity, best.OrderQuantity, best.IsCertified).Should().Be((1, 400, true));
        best.Profit.ShouldBeNear(2000 - 25 - 100, 1e-12);
    }

    [Theory]
    [InlineData(1, 0, WarningCode.InfiniteLot)]
    [InlineData(0, 1, WarningCode.ZeroLot)]
    public void CapThatProductionAllButUsesUp_WarnsOfItsLot(double perSetup, double perStored, WarningCode code)
    {
        WeeeModel model = Textbook.Eoq with { Demand = 100, UnitEmission = 1, SetupEmission = perSetup, StorageEmission = perStored };
        (model with { EmissionCap = 100.00001 }).Solve().Codes().Should().Contain(code);
        (model with { EmissionCap = 101 }).Solve().Codes().Should().NotContain(code);
    }

    [Theory]
    [InlineData("Logistic(0, 1, 1000, 0.5)")]
    [InlineData("Logistic(0.5, -0.5, 1000, 0)")]
    [InlineData("Linear(1, -1)")]
    public void CapOfZero_UnderAFactorThatVanishes_IsProven(string factor)
    {
        WeeeModel model = Textbook.Eoq with { UnitEmission = 2, UnitEmissionFactor = Curve.Parse(factor), EmissionCap = 0 };
        WeeeResult best = model.Solve();
        best.Profit.ShouldBeNear(Textbook.Eoq.Solve().Profit);
        best.IsCertified.Should().BeTrue();
    }

    [Fact]
    public void CapThatRulesOutOnlyMiddlingDemand_LeavesBothEnds()
    {
        // The least emissions are √(40·d·(1 − d/1000)), which is above 80 between demands of 200 and 800.
        var model = new WeeeModel
        {
            Demand = Curve.Linear(100, 800),
            Margin = 10,
            SetupCost = 0,
            HoldingCost = 0,
            ProductionRate = 1000,
            SetupEmission = 10,
            StorageEmission = 2,
            EmissionCap = 80,
        };
        model.Solve().DemandRate.ShouldBeNear(900, 1e-12);
        (model with { MaxCircularity = 0.8 }).Solve().DemandRate.ShouldBeNear(200, 1e-9);
        (model with { MinCircularity = 0.2, Margin = -1 }).Solve().DemandRate.ShouldBeNear(800, 1e-9);
    }

    [Fact]
    public void LoneFeasibleIndexOfZero_IsNotLostToUnderflow() =>
        ForAll(
            300,
            random =>
                DualMarketExamples.AsTabulated with
                {
                    // H is a negative multiple of x² while returns are procured, and its two terms underflow at different indices.
                    PrimaryDemand = 1000,
                    SecondaryDemand = Curve.Linear(300, -100),
                    NewMargin = Curve.Linear(120, -100),
                    HighQualityShare = random.Between(0.15, 0.2),
                    ModerateQualityShare = random.Between(0.25, 0.3),
                    HighQualityRepairRate = 8000,
                    ModerateQualityRepairRate = 250,
                    ProcuredHoldingCost = 0,
                    NewHoldingCost = 0,
                    ReturnedHoldingCost = 0,
                    RepairedHoldingCost = random.LogBetween(0.1, 10),
                },
            model => model.Solve().Profit.ShouldBeNear(Oracle.Profit(model, 0))
        );

    // Every answer must be right. Where rounding decides the profit or the limits there is rightly no proof, and that must stay rare.
    private static void CheckMany<TModel>(int cases, Func<Random, TModel> draw, Func<TModel, CircularityResult?> check)
    {
        const int ModelsPerMissingProof = 5000;
        List<(TModel Model, CircularityResult? Best)> all = [];
        ForAll(cases, draw, model => all.Add((model, check(model))));
        string[] unproven = [.. all.Where(each => each.Best is { } best && LacksProof(best)).Select(each => $"{each.Model}")];
        Assert.True(unproven.Length <= all.Count / ModelsPerMissingProof, string.Join('\n', unproven));
    }

    // A profit that is next to nothing can be all rounding, and is then rightly not called proven.
    private static bool LacksProof(CircularityResult best) =>
        best.UpperBound == double.PositiveInfinity || (!best.IsCertified && Math.Abs(best.Profit) is 0 or > 1);

    private static CircularityResult? Check(RemanufacturingModel model) =>
        Check(model.Solve, r => r.CycleTime, model.Evaluate, x => Oracle.Profit(model, x), model.MinCircularity, model.MaxCircularity);

    private static CircularityResult? Check(DualMarketModel model) =>
        Check(model.Solve, r => r.CycleTime, model.Evaluate, x => Oracle.Profit(model, x), model.MinCircularity, model.MaxCircularity);

    private static CircularityResult? Check(WeeeModel model) =>
        Check(model.Solve, r => r.OrderQuantity, model.Evaluate, x => Oracle.Profit(model, x), model.MinCircularity, model.MaxCircularity);

    private static CircularityResult? Check<TResult>(
        Func<TResult> solve,
        Func<TResult, double> lotOf,
        Func<double, double, TResult> evaluate,
        Func<double, double> oracle,
        double min,
        double max
    )
        where TResult : CircularityResult
    {
        // Incomes here are about 10,000. The oracle alone takes a lot of 1e16 that fits in a rounding error as allowed, at such a loss.
        const double Rounding = 1e-8;
        const double Absurd = -1e12;
        double scanned = Oracle.Scan(oracle, min, max);
        if (scanned < Absurd && Record.Exception(solve) is NoSolutionException)
            return null;

        TResult best = solve();
        best.UpperBound.Should().BeGreaterThanOrEqualTo(Math.Max(best.Profit, scanned - Rounding));
        best.Profit.Should().BeGreaterThanOrEqualTo(scanned - 1e-8 * Math.Abs(scanned) - Rounding);

        TResult again = evaluate(best.Circularity, lotOf(best));
        again.Profit.Should().Be(best.Profit);
        again.Codes().Should().NotContain(WarningCode.OutsideLimits);
        best.Candidates.Should().Contain(c => c.Circularity == best.Circularity && c.Profit == best.Profit && c.IsLocalMaximum);
        if (lotOf(best) > 1e9)
            best.Codes().Should().Contain(WarningCode.InfiniteLot);
        return best;
    }
}
