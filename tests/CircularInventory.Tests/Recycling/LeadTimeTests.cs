namespace CircularInventory.Tests.Recycling;

/// <summary>What the cvs mean when the lead time changes.</summary>
public class LeadTimeTests
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase with
    {
        LeadTime = 3,
        StockoutCost = 0,
        MinCycleServiceLevel = 0.95,
    };

    [Fact]
    public void CvPeriod_MakesSafetyStockGrowWithTheRootOfTheLeadTime()
    {
        Growth(Bottles).ShouldBeNear(10, 1e-9);
        Growth(Bottles with { CvPeriod = 3 }).ShouldBeNear(Math.Sqrt(10), 1e-9);
        (Bottles with { CvPeriod = 3 }).Solve().Cost.ShouldBeNear(Bottles.Solve().Cost);

        static double Growth(RecyclingModel model) =>
            (model with { LeadTime = 30 }).SolveInHouse().SafetyStock / model.SolveInHouse().SafetyStock;
    }

    [Fact]
    public void Simulate_TakesTheCvsOverTheirOwnPeriod()
    {
        // Both describe Poisson demand of 10 a period.
        RecyclingModel perLeadTime = Bottles with { DemandRate = 10, CollectedShare = 0, LeadTime = 1.6, DemandCv = 0.25 };
        RecyclingModel perPeriod = perLeadTime with { DemandCv = 0.5, CvPeriod = 0.4 };
        Run(perPeriod).ShouldBeNear(Run(perLeadTime));

        static double Run(RecyclingModel model) => model.Simulate(RecyclingOption.InHouse, 20, 18, new() { Duration = 500 }).FillRate.Mean;
    }
}
