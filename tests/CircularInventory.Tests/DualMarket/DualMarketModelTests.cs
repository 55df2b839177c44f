namespace CircularInventory.Tests.DualMarket;

public class DualMarketModelTests() : ModelContract<DualMarketModel, DualMarketResult>(DualMarketModel.Schema, RandomModels.DualMarket)
{
    private static readonly DualMarketModel Stated = DualMarketExamples.BaseCase;
    private static readonly DualMarketModel Tabulated = DualMarketExamples.AsTabulated;

    [Fact]
    public void Table3_ReproducesToTwelveDigits_OnlyWithoutTheStatedProcurementSetup()
    {
        DualMarketResult best = Tabulated.Solve();
        best.CycleTime.ShouldBeNear(0.27726350287974255, 2e-12);
        best.Circularity.ShouldBeNear(0.3939337521989038, 2e-12);
        best.Threshold!.Value.ShouldBeNear(0.4814282466029849, 2e-12);
        best.Profit.ShouldBeNear(206292.6180098717, 2e-12);
        Stated.Should().Be(ReferenceCase.All["dual-market/table3/k0=150"].Model);
        Stated.Solve().Profit.ShouldPrintAs("205832.98");
    }

    // Demand, profit, its change in percent, T, C and θ.
    [Theory]
    [InlineData("4(a)", 0.6, "819.69 137482.47 -33.36 0.28 0.39 0.85", Regime.Procuring)]
    [InlineData("4(a)", 0.8, "1115.41 171597.56 -16.82 0.28 0.39 0.62", Regime.Procuring)]
    [InlineData("4(a)", 1.0, "1415.93 206292.62 0.00 0.28 0.39 0.48", Regime.Procuring)]
    [InlineData("4(a)", 1.2, "1724.78 241483.12 17.06 0.28 0.41 0.39", Regime.SelfSufficient)]
    [InlineData("4(a)", 1.4, "2033.47 277416.34 34.48 0.29 0.41 0.33", Regime.SelfSufficient)]
    [InlineData("4(b)", 0.5, "221.51 183390.78 -11.10 0.30 0.41 0.22", Regime.SelfSufficient)]
    [InlineData("4(b)", 0.75, "346.58 194494.08 -5.72 0.28 0.41 0.35", Regime.SelfSufficient)]
    [InlineData("4(b)", 1.0, "474.08 206292.62 0.00 0.28 0.39 0.48", Regime.Procuring)]
    [InlineData("4(b)", 1.25, "606.08 218546.81 5.94 0.26 0.39 0.62", Regime.Procuring)]
    [InlineData("4(b)", 1.5, "740.38 230999.60 11.98 0.25 0.39 0.76", Regime.Procuring)] // The paper prints a demand of 642.37.
    public void Table4_ComesFromASweep(string table, double factor, string cells, Regime regime)
    {
        var sweep = Tabulated.Sweep("Factor", [factor], table == "4(a)" ? ScalePrimary : ScaleSecondary);
        DualMarketResult best = sweep.Outcomes[0].Result!;
        double[] computed =
        [
            table == "4(a)" ? best.PrimaryDemandRate : best.SecondaryDemandRate,
            best.Profit,
            sweep.PercentChanges()[0]!.Value,
            best.CycleTime,
            best.Circularity,
            best.Threshold!.Value,
        ];
        foreach (var (value, printed) in computed.Zip(cells.Split(' ')))
            value.ShouldPrintAs(printed);
        best.Regime.Should().Be(regime);
        best.Codes().Contains(WarningCode.RepairRateExceeded).Should().Be(table == "4(a)" && factor > 1);
    }

    [Fact]
    public void Section5_ProfitAndThresholdMoveAsClaimed_ButCircularityDoesNot()
    {
        DualMarketResult[] primary = Solved(ScalePrimary, 0.6, 0.8, 1, 1.2, 1.4);
        DualMarketResult[] secondary = Solved(ScaleSecondary, 0.5, 0.75, 1, 1.25, 1.5);
        primary.Should().BeInAscendingOrder(r => r.Profit).And.BeInDescendingOrder(r => r.Threshold);
        secondary
            .Should()
            .BeInAscendingOrder(r => r.Profit)
            .And.BeInAscendingOrder(r => r.Threshold)
            .And.BeInDescendingOrder(r => r.CycleTime);
        primary.Should().NotBeInAscendingOrder(r => r.Circularity);
        secondary[0].Circularity.ShouldPrintAs("0.412");
        secondary[^1].Circularity.ShouldPrintAs("0.392");

        static DualMarketResult[] Solved(Func<DualMarketModel, double, DualMarketModel> scale, params double[] factors) =>
            [.. factors.Select(f => scale(Tabulated, f).Solve())];
    }

    [Fact]
    public void BothRegimes_HaveTheirOwnBest_AndShareTheThreshold()
    {
        DualMarketResult best = Stated.Solve();
        best.BestProcuring!.Profit.Should().Be(best.Profit);
        best.BestSelfSufficient.Should()
            .Match<DualMarketResult>(r => r.Circularity == best.Threshold && r.BindingLimits == Limits.RegimeThreshold && r.IsCertified);
        best.BestSelfSufficient!.Profit.ShouldPrintAs("205134.06");
        best.Candidates.Select(c => (c.BindingLimits, c.IsLocalMaximum))
            .Should()
            .Equal(
                (Limits.MinCircularity, false),
                (Limits.None, true),
                (Limits.RegimeThreshold, false),
                (Limits.RegimeThreshold, true),
                (Limits.HighQualityRepairRate, false)
            );
        best.Codes().Should().Equal(WarningCode.ProcuredUnitsEarnBothMargins);
        (Stated with { MaxCircularity = 0.4 })
            .Solve()
            .Should()
            .Match<DualMarketResult>(r => r.BestSelfSufficient == null && r.Threshold == best.Threshold);
        (Stated with { MinCircularity = 0.5 })
            .Solve()
            .Should()
            .Match<DualMarketResult>(r => r.BestProcuring == null && r.Warnings.Count == 0);
    }

    [Theory]
    [InlineData(0.5, 350)]
    [InlineData(1, 700)]
    [InlineData(0.3, 210)]
    public void ReturnsThatJustMeetDemand_AreSelfSufficient(double x, double demand)
    {
        DualMarketResult best = (
            Tabulated with
            {
                PrimaryDemand = 1000,
                SecondaryDemand = demand,
                MinCircularity = x,
                MaxCircularity = x,
            }
        ).Solve();
        (best.Regime, best.ProcuredLot).Should().Be((Regime.SelfSufficient, 0));
        best.Threshold!.Value.ShouldBeNear(x, 1e-14);
    }

    [Fact]
    public void SeveralThresholds_AreAllSearched_AndTheLeastIsReported()
    {
        // 700·x meets this demand at 2/7, falls short from 0.4 + 80/3300 and meets it again at 6/7.
        DualMarketModel model = Stated with
        {
            PrimaryDemand = 1000,
            SecondaryDemand = Curve.Through((0, 200), (0.4, 200), (0.5, 600), (1, 600)),
        };
        DualMarketResult best = model.Solve();
        best.Threshold!.Value.ShouldBeNear(2 / 7.0);
        best.Candidates.Where(c => c.BindingLimits == Limits.RegimeThreshold)
            .Select(c => Math.Round(c.Circularity, 9))
            .Distinct()
            .Should()
            .Equal(Math.Round(2 / 7.0, 9), Math.Round(0.4 + 80 / 3300.0, 9), Math.Round(6 / 7.0, 9));
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.7)]
    public void Lots_MeetBothMarketsDemand(double x)
    {
        DualMarketResult at = Stated.Evaluate(x, 0.5);
        double d1 = Stated.PrimaryDemand.At(x);
        double d2 = Stated.SecondaryDemand.At(x);
        at.NewLot.ShouldBeNear(d1 * (1 - 0.2 * x) * 0.5);
        at.HighQualityLot.ShouldBeNear(0.2 * x * d1 * 0.5);
        at.ModerateQualityLot.ShouldBeNear(Math.Min(0.7 * x * d1, d2) * 0.5);
        at.ProcuredLot.ShouldBeNear(Math.Max(0, d2 - 0.7 * x * d1) * 0.5);
        at.Profit.ShouldBeNear(Oracle.Profit(Stated, x, 0.5));
    }

    [Fact]
    public void NegativeHolding_IsInfeasible_AndItsEdgeNeverStops()
    {
        DualMarketModel model = Tabulated with { HighQualityRepairRate = 40, RepairedHoldingCost = 30 };
        DualMarketResult best = model.Solve();
        (best.BindingLimits, best.CycleTime, best.IsCertified).Should().Be((Limits.NonNegativeHolding, double.PositiveInfinity, true));
        Assert.Throws<NoSolutionException>(() => model.Evaluate(0.5, 1)).Message.Should().Contain("below 0");
        Assert.Throws<NoSolutionException>((model with { MinCircularity = 0.5 }).Solve).Message.Should().Contain("below 0");
    }

    [Fact]
    public void WhereTheTwoReadingsDiffer_TheWarningGivesTheOtherAnswer()
    {
        DualMarketModel model = Stated with { ModerateQualityMargin = 45, ProcuredMargin = 15 };
        DualMarketModel once = model with { ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly };
        model.Solve().Warnings.Single().Message.Should().Contain(Text.Rough(Oracle.Scan(x => Oracle.Profit(once, x), 0, 1)));
        once.Solve().Warnings.Should().BeEmpty();

        // A negative margin on repaired items makes procuring look worse than it is, so the warning comes without procuring too.
        DualMarketResult own = (Stated with { SecondaryDemand = 400, ModerateQualityMargin = -100, ProcuredMargin = -50 }).Solve();
        own.Regime.Should().Be(Regime.SelfSufficient);
        own.Codes().Should().Contain(WarningCode.ProcuredUnitsEarnBothMargins);
    }

    [Fact]
    public void RepairSetupWithNothingToRepair_Warns()
    {
        (Stated with { MaxCircularity = 0 }).Solve().Codes().Should().Contain(WarningCode.NothingRepaired);
        (Stated with { HighQualityShare = 0, ModerateQualityShare = 0 }).Solve().Codes().Should().Contain(WarningCode.NothingRepaired);
        (Stated with { MaxCircularity = 0, RepairSetupCost = 0 }).Solve().Codes().Should().NotContain(WarningCode.NothingRepaired);
    }

    [Fact]
    public void EachCapacity_MakesAnIndexInfeasible()
    {
        Reason(Stated with { ProductionRate = 1100 }).Should().Contain("ProductionRate");
        Reason(Stated with { HighQualityRepairRate = 1100 }).Should().Contain("HighQualityRepairRate");
        Reason(Stated with { ModerateQualityRepairRate = 400 }).Should().Contain("ModerateQualityRepairRate");

        static string Reason(DualMarketModel model) => Assert.Throws<NoSolutionException>(() => model.Evaluate(0.4, 0.3)).Message;
    }

    [Fact]
    public void WrongSharesOptionsAndDemandsOutsideTheLimits_AreNamed()
    {
        DualMarketModel model = DualMarketExamples.BaseCase with { MaxCircularity = 0.5 };
        WrongInputs((model with { LowQualityShare = 0.15, ProcuredUnitsEarn = (ProcuredUnitsEarn)9 }).Solve).Should()
            .BeEquivalentTo("HighQualityShare + ModerateQualityShare + LowQualityShare", "ProcuredUnitsEarn");
        Curve endsEarly = Curve.Custom(x => x < 0.9 ? 400 : double.NaN);
        WrongInputs((model with { PrimaryDemand = endsEarly, SecondaryDemand = endsEarly }).Solve).Should()
            .BeEquivalentTo("PrimaryDemand", "SecondaryDemand");
    }

    private static DualMarketModel ScalePrimary(DualMarketModel model, double f) =>
        model with
        {
            PrimaryDemand = Curve.Logarithmic(1000 * f, 100 * f, 160 * f),
        };

    private static DualMarketModel ScaleSecondary(DualMarketModel model, double f) =>
        model with
        {
            SecondaryDemand = Curve.Logarithmic(300 * f, 50 * f, 80 * f),
        };
}
