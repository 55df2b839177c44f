namespace CircularInventory.Reporting.Tests;

/// <summary>Invented businesses for each model: a workshop, a concern, and a plant that every kind of limit holds back.</summary>
internal static class Businesses
{
    /// <summary>The textbook EOQ, whose figures can be worked out on paper.</summary>
    public static WeeeModel Eoq { get; } =
        new()
        {
            Demand = 1200,
            Margin = 5,
            SetupCost = 100,
            HoldingCost = 6,
        };

    public static PaasModel SmallPaas { get; } =
        new()
        {
            Levels =
            [
                new() { DemandRate = 6, Fee = 900, RentalPeriod = 1, LossShare = 0.05, LossFee = 400 },
                new() { DemandRate = 9, Fee = 600, RentalPeriod = 1.5, ScreeningRate = 12, ScreeningCost = 80 },
            ],
            PurchaseCost = 1100,
            OrderCost = 150,
            HoldingCost = 90,
            RecyclingRate = 10,
            RecyclingCost = 20,
            RecycledPrice = 45,
        };

    public static PaasModel LargePaas { get; } =
        new()
        {
            Levels =
            [
                new() { DemandRate = 4.2e6, Fee = 520, RentalPeriod = 1, LossShare = 0.03, LossFee = 150 },
                new() { DemandRate = 5e6, Fee = 310, RentalPeriod = 1, ScreeningRate = 6e6, ScreeningCost = 35, LossShare = 0.06 },
                new() { DemandRate = 4.5e6, Fee = 140, RentalPeriod = 0.75, ScreeningRate = 5e6, ScreeningCost = 48 },
            ],
            PurchaseCost = 610,
            OrderCost = 2.5e6,
            HoldingCost = 140,
            RecyclingRate = 4.4e6,
            RecyclingCost = 4,
            RecycledPrice = 11,
        };

    public static PaasModel LimitedPaas { get; } =
        PaasExamples.BaseCase with { RecyclingRate = 180, Lots = new() { Minimum = 100, Maximum = 200, Multiple = 24 } };

    public static RemanufacturingModel SmallRemanufacturing { get; } =
        new()
        {
            Demand = Curve.Linear(11, 4),
            ReturnFraction = Curve.Linear(0, 0.8),
            RemanufacturingMargin = Curve.Exponential(38, -25, 4),
            ManufacturingMargin = 30,
            ManufacturingRate = 40,
            RemanufacturingRate = 30,
            SetupCost = 45,
            FinishedHoldingCost = 1 / Math.Sqrt(3),
            UsedHoldingCost = 0.2,
        };

    public static RemanufacturingModel LargeRemanufacturing { get; } =
        new()
        {
            Demand = Curve.Logarithmic(8.123456789012e6, 1.0987654321e6, 11.23456789012),
            ReturnFraction = Curve.Through((0, 0), (0.5, 0.35), (1, 0.6)),
            RemanufacturingMargin = Curve.Exponential(95, -50, 5),
            ManufacturingMargin = Curve.Exponential(80, -30, 3),
            StorageCarbonCost = 1.5,
            ManufacturingRate = 2.5e7,
            RemanufacturingRate = 2e7,
            SetupCost = 750_000,
            FinishedHoldingCost = 28,
            UsedHoldingCost = 9,
        };

    public static RemanufacturingModel LimitedRemanufacturing { get; } =
        RemanufacturingExamples.BaseCase with
        {
            RemanufacturingRate = 1500,
            MinCircularity = 0.15,
            MaxCircularity = 0.4,
            MaxCycleTime = 0.15,
        };

    public static DualMarketModel SmallDualMarket { get; } =
        DualMarketExamples.BaseCase with
        {
            PrimaryDemand = Curve.Linear(20, 6),
            SecondaryDemand = 7,
            ProductionRate = 60,
            HighQualityRepairRate = 40,
            ModerateQualityRepairRate = 20,
            ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly,
        };

    public static DualMarketModel LargeDualMarket { get; } =
        DualMarketExamples.BaseCase with
        {
            PrimaryDemand = Curve.Logarithmic(1e8, 1e7, 160),
            SecondaryDemand = Curve.Logarithmic(3e7, 5e6, 80),
            ProductionRate = 3e8,
            HighQualityRepairRate = 2e8,
            ModerateQualityRepairRate = 1e8,
            ProductionSetupCost = 4e6,
            RepairSetupCost = 1e6,
        };

    public static DualMarketModel LimitedDualMarket { get; } =
        DualMarketExamples.BaseCase with { MinCircularity = 0.7, MaxCircularity = 0.95, MinCycleTime = 1 };

    public static WeeeModel SmallWeee { get; } =
        new()
        {
            Demand = Curve.Linear(30, 12),
            Margin = Curve.Exponential(14, -6, 4),
            SetupCost = 25,
            HoldingCost = 0.4,
        };

    public static WeeeModel LargeWeee { get; } =
        new()
        {
            Demand = Curve.Logistic(2.4e7, 5e6, 10, 0.5),
            Margin = Curve.Exponential(42, -12, 5),
            SetupCost = 400_000,
            HoldingCost = 11,
            ProductionRate = 6e7,
            CarbonTax = 85,
            SetupEmission = 900,
            UnitEmission = 0.07,
            UnitEmissionFactor = Curve.Linear(1, -0.45),
            StorageEmission = 0.004,
        };

    public static WeeeModel LimitedWeee { get; } =
        WeeeExamples.Section61 with
        {
            SetupEmission = 5,
            UnitEmission = 0.024,
            StorageEmission = 0.02,
            EmissionCap = 1564,
            MinCircularity = 0.002,
            Lots = new() { Minimum = 3000, Maximum = 5000, Multiple = 250 },
        };

    public static RecyclingModel SmallRecycling { get; } =
        RecyclingExamples.BaseCase with
        {
            DemandRate = 14,
            NewItemPrice = 32,
            RecoveredItemPrice = 18,
            CollectionCost = 6,
            DisposalCost = 2,
            RecoveryCost = 9,
            HoldingCost = 0.7,
            StockoutCost = 60,
        };

    public static RecyclingModel LargeRecycling { get; } =
        RecyclingExamples.BaseCase with { DemandRate = 9e8, OrderCost = 40_000, CvPeriod = 0.25 };

    public static RecyclingModel LimitedRecycling { get; } =
        RecyclingExamples.BaseCase with
        {
            StockoutCost = 0.0005,
            MinFillRate = 0.995,
            MinCycleServiceLevel = 0.6,
            CostFormula = CostFormula.Exact,
            CvPeriod = 1,
            Lots = new() { Minimum = 120_000, Multiple = 25_000 },
        };
}
