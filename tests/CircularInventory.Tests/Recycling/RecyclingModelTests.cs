using MathNet.Numerics.Distributions;

namespace CircularInventory.Tests.Recycling;

public class RecyclingModelTests() : ModelContract<RecyclingModel, RecyclingResult>(RecyclingModel.Schema, RandomModels.Recycling)
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase;

    [Fact]
    public void SolveOrderQuantity_BeatsEveryAllowedLot_AtThatReorderPoint() =>
        ForAll(
            300,
            random => (RandomModels.Recycling(random), (RecyclingOption)random.Next(2), random.Between(-0.5, 3)),
            drawn =>
            {
                var (model, option, multiple) = drawn;
                double point = multiple * model.DemandRate * model.LeadTime;
                double typical = Math.Sqrt(2 * model.OrderCost * model.DemandRate / model.HoldingCost);
                double pack = model.Lots.Multiple ?? 0;
                List<RecyclingPolicy> allowed =
                [
                    .. Sweeps
                        .Range(-3, 8, 300)
                        .Select(power => typical * Math.Exp(power))
                        .Select(lot => model.Evaluate(option, pack > 0 ? Math.Ceiling(lot / pack) * pack : lot, point))
                        .Where(policy => !policy.Codes().Contains(WarningCode.OutsideLimits)),
                ];
                if (allowed is [] && Record.Exception(() => model.SolveOrderQuantity(option, point)) is NoSolutionException)
                    return;

                RecyclingPolicy best = model.SolveOrderQuantity(option, point);
                best.ReorderPoint.Should().Be(point);
                model.Evaluate(option, best.OrderQuantity, point).Codes().Should().NotContain(WarningCode.OutsideLimits);
                allowed.Should().NotContain(other => other.InventoryCost < best.InventoryCost - 1e-9 * Math.Abs(best.InventoryCost));
            }
        );

    [Fact]
    public void Solve_MeetsBothFirstOrderConditions_AndAgreesWithTheBracketedSearch() => ForAll(1000, RandomModels.PlainRecycling, model =>
        {
            // A lot rule that allows everything leads past the fast path.
            Func<RecyclingPolicy> bracketed = (model with { Lots = new() { Minimum = 0 } }).SolveOutsourced;
            if (Record.Exception(bracketed) is NoSolutionException)
            {
                Assert.Throws<NoSolutionException>(model.SolveOutsourced);
                return;
            }

            RecyclingPolicy best = model.SolveOutsourced();
            double deviation = model.DemandCv * model.DemandRate * model.LeadTime;
            double z = best.SafetyStock / deviation;
            double tail = Normal.CDF(0, 1, -z);
            tail.ShouldBeNear(model.HoldingCost * best.DeliveredLot / (model.StockoutCost * model.DemandRate), 1e-10);
            best.CycleServiceLevel.ShouldBeNear(1 - tail, 1e-11);
            best.DeliveredLot.ShouldBeNear(
                Math.Sqrt(
                    2
                        * model.DemandRate
                        * (model.OrderCost + model.StockoutCost * deviation * (Normal.PDF(0, 1, z) - z * tail))
                        / model.HoldingCost
                ),
                1e-10
            );
            best.OrderQuantity.ShouldBeNear(bracketed().OrderQuantity, 1e-11);
        });

    [Fact]
    public void Warnings_ComeOnlyWhenTheirConditionHolds()
    {
        Bottles.Solve().Warnings.Should().BeEmpty();
        (Bottles with { LeadTime = 3, DemandCv = 0.05 }).SolveInHouse().Codes().Should().Equal(WarningCode.SeveralOrdersOutstanding);
        (Bottles with { LeadTime = 3, DemandCv = 0.05, CostFormula = CostFormula.Exact }).Solve().Warnings.Should().BeEmpty();
        (Bottles with { DemandCv = 0.45 }).SolveInHouse().Codes().Should().Equal(WarningCode.DemandOftenNegative);
        (Bottles with { DemandCv = 0.45 }).SolveOutsourced().Codes().Should().Equal(WarningCode.DemandComesInSteps);
        (Bottles with { StockoutCost = 0.0008 })
            .Solve()
            .Warnings.Single()
            .Should()
            .Match<ModelWarning>(w => w.Code == WarningCode.NegativeSafetyStock && w.Message.StartsWith("Both"));
    }

    [Fact]
    public void WrongSharesTargetsAndArguments_AreNamed()
    {
        WrongInputs((Bottles with { CollectedShare = 1, RecoverableShare = 1 }).Solve).Should().Equal("CollectedShare × RecoverableShare");
        WrongInputs((Bottles with { MinFillRate = 0.5, MinCycleServiceLevel = 1, CostFormula = (CostFormula)7 }).Solve)
            .Should()
            .Equal("CostFormula", "MinFillRate", "MinCycleServiceLevel");
        WrongInputs(() => Bottles.Evaluate((RecyclingOption)2, 0, double.NaN)).Should().Equal("option", "orderQuantity", "reorderPoint");
    }
}
