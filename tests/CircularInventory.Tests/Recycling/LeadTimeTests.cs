using MathNet.Numerics.Distributions;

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
    public void EveryAnalysisThatVariesTheLeadTime_KeepsThePeriodOfTheCvs()
    {
        RecyclingModel stated = Bottles with { CvPeriod = 3 };
        Func<RecyclingModel, ResultTable>[] analyses =
        [
            model => model.Sweep("LeadTime", [3, 30]).ToTable(),
            model => model.Sweep("Weeks", [1, 2], (m, weeks) => m with { LeadTime = 7 * weeks }).ToTable(),
            model => model.Grid("DemandCv", [0.2], "LeadTime", [4]).ToMatrix(),
            model => model.Grid("LeadTime", [4], "DemandCv", [0.2]).ToMatrix(),
            model => model.FindBreakEven("LeadTime", 1, 30, "Cost", 800).ToTable(),
            model => model.SolveUncertain([("LeadTime", new ContinuousUniform(2, 4))], draws: 5).ToTable(),
        ];
        foreach (var analysis in analyses)
            analysis(Bottles).ToString().Should().Be(analysis(stated).ToString());

        var safetyStocks = Bottles.Sweep("LeadTime", [3, 30]).Outcomes.Select(outcome => outcome.Result!.InHouse.SafetyStock).ToList();
        (safetyStocks[1] / safetyStocks[0]).ShouldBeNear(Math.Sqrt(10), 1e-9);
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
