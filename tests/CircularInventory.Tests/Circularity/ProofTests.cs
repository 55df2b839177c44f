namespace CircularInventory.Tests;

/// <summary>Holds the three certified models against a brute-force scan of formulas written separately.</summary>
public class ProofTests
{
    [Fact]
    public void Remanufacturing_NoScannedPolicyBeatsTheBound() => ForAll(400, RandomModels.Remanufacturing, model =>
        {
            if (Proven(model.Solve, Oracle.Scan(x => Oracle.Profit(model, x), model.MinCircularity, model.MaxCircularity)) is not { } best)
                return;
            best.Profit.ShouldBeNear(Oracle.Profit(model, best.Circularity, best.CycleTime), 1e-11);
            model.Evaluate(best.Circularity, best.CycleTime).Codes().Should().NotContain(WarningCode.OutsideLimits);
        });

    [Fact]
    public void DualMarket_NoScannedPolicyBeatsTheBound_OverallOrInEitherRegime() => ForAll(300, RandomModels.DualMarket, model =>
        {
            if (Proven(model.Solve, Oracle.Scan(x => Oracle.Profit(model, x), model.MinCircularity, model.MaxCircularity)) is not { } best)
                return;
            best.Profit.ShouldBeNear(Oracle.Profit(model, best.Circularity, best.CycleTime, best.Regime), 1e-11);
            model
                .Evaluate(best.Circularity, best.CycleTime)
                .Should()
                .Match<DualMarketResult>(r => r.Regime == best.Regime && !r.Codes().Contains(WarningCode.OutsideLimits));
            foreach (
                var (regime, own) in new[] { (Regime.SelfSufficient, best.BestSelfSufficient), (Regime.Procuring, best.BestProcuring) }
            )
            {
                double scanned = Oracle.Scan(x => Oracle.Profit(model, x, only: regime), model.MinCircularity, model.MaxCircularity);
                if (double.IsFinite(scanned))
                    Proven(() => own!, scanned)!.Regime.Should().Be(regime);
            }
        });

    [Fact]
    public void Weee_NoScannedPolicyBeatsTheBound_UnderCapsLimitsAndPacks() => ForAll(800, RandomModels.Weee, model =>
        {
            if (Proven(model.Solve, Oracle.Scan(x => Oracle.Profit(model, x), model.MinCircularity, model.MaxCircularity)) is not { } best)
                return;
            var (profit, emissions) = Oracle.At(model, best.Circularity, best.OrderQuantity);
            best.Profit.ShouldBeNear(profit, 1e-11);
            best.Emissions.ShouldBeNear(emissions, 1e-11);
            emissions.Should().BeLessThanOrEqualTo((model.EmissionCap ?? double.PositiveInfinity) * (1 + 1e-12));
            best.OrderQuantity.Should().BeInRange(model.Lots.Minimum ?? 0, model.Lots.Maximum ?? double.PositiveInfinity);
            if (model.Lots.Multiple is { } pack)
                (best.OrderQuantity / pack).ShouldBeNear(Math.Round(best.OrderQuantity / pack), 1e-14);
        });

    [Fact]
    public void LimitsThatAPlateauJustMeets_AreKept() =>
        ForAll(
            150,
            random => (RandomModels.Weee(random), random.Next(-3, 4), random.Between(0.1, 0.95)),
            drawn =>
            {
                var (any, ulps, step) = drawn;
                WeeeModel model = any with
                {
                    Demand = Curve.Logistic(60_000, 2000, 1500, step),
                    Margin = Curve.Linear(2, 0.01),
                    EmissionCap = null,
                    UnitEmissionFactor = 1,
                    MinCircularity = 0,
                };
                double nudge = 1 + ulps * 2e-16;
                WeeeResult atCapacity = (model with { ProductionRate = 60_000 * nudge }).Solve();
                atCapacity.DemandRate.Should().BeLessThanOrEqualTo(60_000 * (1 + 2e-12));
                atCapacity.Circularity.Should().BeGreaterThanOrEqualTo(Math.Min(step - 0.03, model.MaxCircularity));

                WeeeResult flat = (model with { MaxCircularity = 0 }).Solve();
                WeeeResult capped = (model with { EmissionCap = flat.Emissions * nudge }).Solve();
                capped.Emissions.Should().BeLessThanOrEqualTo(flat.Emissions * (1 + 1e-12));
                capped
                    .Profit.Should()
                    .BeGreaterThan(model.Evaluate(Math.Min(step - 0.03, model.MaxCircularity), flat.OrderQuantity).Profit - 1e-3);
            }
        );

    [Fact]
    public void DemandThatLevelsOffAtCapacity_HidesNoPeak() =>
        ForAll(
            300,
            random =>
                (
                    Demand: random.Chance(0.5)
                        ? Curve.Exponential(2000, -1000, random.Between(30, 300))
                        : Curve.Logistic(1000, 1000, random.Between(40, 300), random.Between(0, 0.5)),
                    Margin: random.Shaped(random.Between(1, 5), random.Between(1, 5)),
                    Other: random.Shaped(random.Between(1, 5), random.Between(1, 5))
                ),
            drawn =>
            {
                // Within rounding of capacity the lot costs are taken as 0, so the oracle is the model's own value at each index.
                var weee = new WeeeModel
                {
                    Demand = drawn.Demand,
                    Margin = drawn.Margin,
                    SetupCost = 100,
                    HoldingCost = 5,
                    ProductionRate = 2000,
                };
                Proven(weee.Solve, Coarsely(x => (weee with { MinCircularity = x, MaxCircularity = x }).Solve().Profit) * (1 - 1e-11));
                RemanufacturingModel plant = RemanufacturingExamples.BaseCase with
                {
                    Demand = drawn.Demand,
                    RemanufacturingMargin = drawn.Margin,
                    ManufacturingMargin = drawn.Other,
                    ManufacturingRate = 2000,
                    UsedHoldingCost = 0,
                    StorageCarbonCost = 0,
                };
                Proven(plant.Solve, Coarsely(x => (plant with { MinCircularity = x, MaxCircularity = x }).Solve().Profit) * (1 - 1e-11));

                static double Coarsely(Func<double, double> profit) => Sweeps.Range(0, 1, 400).Max(profit);
            }
        );

    [Fact]
    public void DemandThatLevelsOffAtAnUnenforcedRepairRate_HidesNoPeak()
    {
        DualMarketModel model = DualMarketExamples.BaseCase with
        {
            PrimaryDemand = Curve.Linear(1000, -500),
            SecondaryDemand = Curve.Exponential(500, 500, 90),
            NewMargin = Curve.Linear(10, 10),
            ModerateQualityMargin = Curve.Linear(10, -10),
            ProcuredMargin = 5,
            DisposalCost = 1,
            HighQualityShare = 0,
            ModerateQualityShare = 0.8,
            LowQualityShare = 0,
            ModerateQualityRepairRate = 500,
            NewHoldingCost = 0,
            ReturnedHoldingCost = 0,
            ProcuredHoldingCost = 0,
            ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly,
            EnforceRepairRates = false,
        };
        Proven(
            model.Solve,
            Sweeps.Range(0, 0.6, 400).Max(x => (model with { MinCircularity = x, MaxCircularity = x }).Solve().Profit) * (1 - 1e-11)
        );
    }

    [Fact]
    public void CustomDemandThatTouchesCapacityHalfway_IsNotTakenAsFlat()
    {
        // With free setups profit is D·m = 1000·(1 − (x − ½)²)·x, whose peak is at (2 + √13)/6.
        WeeeResult best = new WeeeModel
        {
            Demand = Curve.Custom(x => 1000 * (1 - (x - 0.5) * (x - 0.5))),
            Margin = Curve.Linear(0, 1),
            SetupCost = 0,
            HoldingCost = 1,
            ProductionRate = 1000,
        }.Solve();
        best.Circularity.Should().BeApproximately((2 + Math.Sqrt(13)) / 6, 1e-6);
    }

    [Fact]
    public void CapacityThatEndsAConcaveStretch_IsCertified() =>
        ForAll(
            300,
            random =>
                RemanufacturingExamples.BaseCase with
                {
                    Demand = Curve.Linear(500, 500),
                    ReturnFraction = Curve.Linear(0, 0.5),
                    RemanufacturingMargin = 2,
                    ManufacturingMargin = 4,
                    StorageCarbonCost = 0,
                    ManufacturingRate = random.Between(700, 1000),
                    RemanufacturingRate = 4000,
                    SetupCost = random.LogBetween(10, 300),
                    UsedHoldingCost = 0,
                },
            model => Proven(model.Solve, Oracle.Scan(x => Oracle.Profit(model, x), 0, 1))
        );

    [Fact]
    public void FreeSetups_WithNoStockAtOneEnd_StillFindThePeak()
    {
        // Profit is 1000·(1 + x)·(4 − 3.5x).
        RemanufacturingResult best = (
            RemanufacturingExamples.BaseCase with
            {
                Demand = Curve.Linear(1000, 1000),
                RemanufacturingMargin = 0.5,
                ManufacturingMargin = 4,
                StorageCarbonCost = 0,
                SetupCost = 0,
                FinishedHoldingCost = 0,
            }
        ).Solve();
        best.Circularity.ShouldBeNear(1 / 14.0);
        best.IsCertified.Should().BeTrue();
    }

    [Fact]
    public void CustomCurves_FindTheSameOptimum_ButProveNothing() =>
        ForAll(
            30,
            random => (RandomModels.Weee(random), RandomModels.DualMarket(random)),
            models =>
            {
                var (weee, dual) = models;
                Agree(weee.Solve, (weee with { Demand = Curve.Custom(weee.Demand.At) }).Solve);
                Agree(dual.Solve, (dual with { SecondaryDemand = Curve.Custom(dual.SecondaryDemand.At) }).Solve);

                static void Agree(Func<CircularityResult> builtIn, Func<CircularityResult> custom)
                {
                    if (Record.Exception(builtIn) is NoSolutionException)
                    {
                        Assert.Throws<NoSolutionException>(custom);
                        return;
                    }

                    CircularityResult sampled = custom();
                    sampled.Profit.ShouldBeNear(builtIn().Profit, 1e-9);
                    (sampled.IsCertified, sampled.UpperBound).Should().Be((false, double.PositiveInfinity));
                    sampled.Codes().Should().Contain(WarningCode.NotCertified);
                }
            }
        );

    [Fact]
    public void Candidates_MultipliersAreTheSlopesAtTheLimits() => ForAll(200, RandomModels.Remanufacturing, model =>
        {
            if (Record.Exception(model.Solve) is NoSolutionException)
                return;
            foreach (KktCandidate candidate in model.Solve().Candidates)
            {
                double x = candidate.Circularity,
                    inwards = candidate.BindingLimits switch
                    {
                        Limits.MinCircularity => 1e-8,
                        Limits.MaxCircularity => -1e-8,
                        _ => 0,
                    };
                if (inwards != 0)
                {
                    candidate.Multiplier.ShouldBeNear((Oracle.Profit(model, x) - Oracle.Profit(model, x + inwards)) / 1e-8, 1e-3, 0.01);
                }
                else if (candidate.BindingLimits == Limits.None)
                {
                    Math.Max(Oracle.Profit(model, Math.Max(0, x - 1e-6)), Oracle.Profit(model, Math.Min(1, x + 1e-6)))
                        .Should()
                        .BeLessThan(candidate.Profit + 1e-7);
                }
            }
        });

    private static TResult? Proven<TResult>(Func<TResult> solve, double scanned)
        where TResult : CircularityResult
    {
        if (double.IsNegativeInfinity(scanned) && Record.Exception(solve) is NoSolutionException)
            return null;

        TResult best = solve();
        best.IsCertified.Should().BeTrue($"the bound is {best.UpperBound} for a profit of {best.Profit}");
        best.UpperBound.Should()
            .BeInRange(Math.Max(best.Profit, scanned - 1e-13 * Math.Abs(scanned)), best.Profit + 1e-8 * Math.Abs(best.Profit));
        best.Profit.Should().BeGreaterThanOrEqualTo(scanned - 1e-11 * Math.Abs(scanned));
        best.Candidates.Select(candidate => candidate.Circularity)
            .Should()
            .BeInAscendingOrder()
            .And.Contain(x => Math.Abs(x - best.Circularity) < 1e-13);
        return best;
    }
}
