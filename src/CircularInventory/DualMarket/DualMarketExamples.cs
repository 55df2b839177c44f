namespace CircularInventory.DualMarket;

/// <summary>The example of Lee, Yeo and Chin's paper, as models to solve or to change with <c>with</c>.</summary>
public static class DualMarketExamples
{
    /// <summary>The base case as Section 4.2 states it, with k₀ = 150 and two margins on each procured unit.</summary>
    public static DualMarketModel BaseCase { get; } =
        new()
        {
            PrimaryDemand = Curve.Logarithmic(baseline: 1000, scale: 100, rate: 160),
            SecondaryDemand = Curve.Logarithmic(baseline: 300, scale: 50, rate: 80),
            NewMargin = Curve.Exponential(baseline: 120, scale: -100, rate: 6),
            HighQualityMargin = Curve.Exponential(baseline: 110, scale: -90, rate: 90),
            ModerateQualityMargin = Curve.Exponential(baseline: 95, scale: -75, rate: 4),
            ProcuredMargin = Curve.Exponential(baseline: 6, scale: -2, rate: 1),
            DisposalCost = Curve.Reciprocal(scale: 1, pole: 1.2),
            HighQualityShare = 0.2,
            ModerateQualityShare = 0.7,
            LowQualityShare = 0.1,
            ProductionRate = 3000,
            HighQualityRepairRate = 1500,
            ModerateQualityRepairRate = 1000,
            ProcurementSetupCost = 150,
            ProductionSetupCost = 100,
            RepairSetupCost = 80,
            ProcuredHoldingCost = 10,
            NewHoldingCost = 5,
            ReturnedHoldingCost = 3,
            RepairedHoldingCost = 2,
            ProcuredUnitsEarn = ProcuredUnitsEarn.BothMargins,
        };

    /// <summary>The model that gives the paper's Tables 3 and 4: k₀ is left out, and the repair rates are not enforced.</summary>
    public static DualMarketModel AsTabulated { get; } = BaseCase with { ProcurementSetupCost = 0, EnforceRepairRates = false };
}
