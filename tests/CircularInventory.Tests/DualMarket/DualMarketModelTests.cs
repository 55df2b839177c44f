using System.Text.Json;
using System.Text.Json.Nodes;

namespace CircularInventory.Tests.DualMarket;

public class DualMarketModelTests() : ModelContract<DualMarketModel, DualMarketResult>(DualMarketModel.Schema, RandomModels.DualMarket)
{
    private static readonly DualMarketModel Stated = DualMarketExamples.BaseCase;
    private static readonly DualMarketModel Tabulated = DualMarketExamples.AsTabulated;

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
    public void AProcuredUnit_EarnsOneMargin_UnlessBothAreStated()
    {
        DualMarketModel both = Stated with { ModerateQualityMargin = 45, ProcuredMargin = 15 };
        JsonObject inputs = JsonSerializer.SerializeToNode(both)!.AsObject();
        inputs.Remove(nameof(both.ProcuredUnitsEarn));
        DualMarketModel unstated = inputs.Deserialize<DualMarketModel>()!;

        unstated.Should().Be(both with { ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly });
        unstated.Solve().Profit.ShouldBeNear(Oracle.Scan(x => Oracle.Profit(unstated, x), 0, 1), 1e-8);
        unstated.Solve().Warnings.Should().BeEmpty();
        both.Solve().Codes().Should().Equal(WarningCode.ProcuredUnitsEarnBothMargins);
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
}
