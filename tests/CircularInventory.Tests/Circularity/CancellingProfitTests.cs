namespace CircularInventory.Tests;

/// <summary>Models whose lot costs take all but a little of a large income, so that rounding is large beside the profit.</summary>
public class CancellingProfitTests
{
    [Fact]
    public void NoModel_CertifiesAGapAboveAMillionthOfItsProfit()
    {
        List<bool> certified = [];
        ForAll(
            300,
            random => (Size: random.LogBetween(1e3, 1e16), Profit: random.LogBetween(0.01, 1000) * random.Pick(-1, 1)),
            drawn =>
            {
                foreach (CircularityResult best in NearBreakEven(drawn.Size, drawn.Profit).Where(best => Math.Abs(best.Profit) > 1e-6))
                {
                    certified.Add(best.IsCertified);
                    best.IsCertified.Should().Be(best.UpperBound - best.Profit <= 1e-6 * Math.Abs(best.Profit));
                    best.Warnings.Any(warning => warning.Message.Contains("cancel")).Should().Be(!best.IsCertified);
                }
            }
        );
        certified.Should().Contain(true).And.Contain(false);
    }

    [Fact]
    public void AProfitOfZero_IsStillProven()
    {
        // The lot costs are √(2·1200·100·6) = 1200.
        WeeeResult best = (Textbook.Eoq with { Margin = 1 }).Solve();
        best.Profit.Should().BeApproximately(0, 1e-12);
        best.IsCertified.Should().BeTrue();
    }

    // In each, a demand of 1 pays lot costs of 2·size, and the margin is that much more than the profit.
    private static CircularityResult[] NearBreakEven(double size, double profit)
    {
        Curve margin = Curve.Linear(2 * size + profit, -1);
        return
        [
            new WeeeModel { Demand = 1, Margin = margin, SetupCost = size, HoldingCost = 2 * size }.Solve(),
            (
                RemanufacturingExamples.BaseCase with
                {
                    Demand = 1,
                    ReturnFraction = 0,
                    ManufacturingMargin = margin,
                    StorageCarbonCost = 0,
                    ManufacturingRate = 2,
                    SetupCost = size,
                    FinishedHoldingCost = 4 * size,
                }
            ).Solve(),
            (
                DualMarketExamples.BaseCase with
                {
                    PrimaryDemand = 1,
                    NewMargin = margin,
                    ModerateQualityMargin = 0,
                    ProcuredMargin = 0,
                    ProductionRate = 2,
                    ProcurementSetupCost = 0,
                    ProductionSetupCost = size,
                    RepairSetupCost = 0,
                    ProcuredHoldingCost = 0,
                    NewHoldingCost = 4 * size,
                    MaxCircularity = 0,
                }
            ).Solve(),
        ];
    }
}
