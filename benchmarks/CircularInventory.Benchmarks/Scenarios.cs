namespace CircularInventory.Benchmarks;

/// <summary>Seeded variations of the papers' examples: mixed curve families, and costs and rates moved by up to a factor of two.</summary>
internal static class Scenarios
{
    public static T[] Many<T>(int count, Func<Random, T> draw)
    {
        var random = new Random(5);
        return [.. Enumerable.Range(0, count).Select(_ => draw(random))];
    }

    public static RemanufacturingModel Remanufacturing(Random random) =>
        RemanufacturingExamples.BaseCase with
        {
            Demand = Rising(random, 1000, Between(random, 300, 900)),
            ReturnFraction = Curve.Linear(Between(random, 0, 0.1), Between(random, 0.5, 0.9)),
            RemanufacturingMargin = Falling(random, Between(random, 3.5, 4.5), Between(random, 0.5, 2)),
            ManufacturingMargin = Falling(random, 4, Between(random, 0.5, 2)),
            RemanufacturingRate = Between(random, 1700, 3000),
            SetupCost = Around(random, 200),
            FinishedHoldingCost = Around(random, 6),
            UsedHoldingCost = Around(random, 4),
        };

    public static WeeeModel Weee(Random random) =>
        WeeeExamples.BaseCase with
        {
            Demand = Rising(random, 60_000, Between(random, 6000, 12_000)),
            Margin = Falling(random, 2, Between(random, 0.15, 0.35)),
            SetupCost = Around(random, 180),
            HoldingCost = Around(random, 0.2),
            ProductionRate = Between(random, 70_000, 130_000),
            CarbonTax = Between(random, 0, 3),
            SurplusPenalty = random.Next(2),
        };

    public static DualMarketModel DualMarket(Random random) =>
        DualMarketExamples.BaseCase with
        {
            PrimaryDemand = Rising(random, 1000, Between(random, 300, 600)),
            SecondaryDemand = Rising(random, 300, Between(random, 100, 250)),
            NewMargin = Falling(random, 120, Between(random, 30, 100)),
            ModerateQualityMargin = Falling(random, 95, Between(random, 20, 75)),
            ModerateQualityShare = Between(random, 0.5, 0.7),
            HighQualityRepairRate = Between(random, 1450, 2200),
            ProcurementSetupCost = Around(random, 150),
            NewHoldingCost = Around(random, 5),
        };

    public static RecyclingModel Recycling(Random random) =>
        RecyclingExamples.BaseCase with
        {
            DemandRate = 5e4 * Math.Pow(10, Between(random, -1, 1)),
            CollectedShare = Between(random, 0.2, 0.9),
            RecoverableShare = Between(random, 0.2, 0.9),
            LeadTime = Around(random, 0.3),
            DemandCv = Between(random, 0.1, 1),
            HoldingCost = Around(random, 0.0006),
            StockoutCost = Around(random, 0.25),
            OrderCost = Around(random, 30),
        };

    public static PaasModel Paas(Random random, int levels) =>
        PaasExamples.BaseCase with
        {
            Levels =
            [
                .. Enumerable
                    .Range(0, levels)
                    .Select(i => new QualityLevel
                    {
                        DemandRate = Around(random, 500),
                        Fee = 10,
                        RentalPeriod = 0.25,
                        ScreeningRate = i == 0 ? null : Around(random, 500),
                    }),
            ],
        };

    /// <summary>Demand steps up and the margin steps down at unrelated indices, with a steepness from 10 to 300.</summary>
    public static WeeeModel Stepped(Random random) =>
        WeeeExamples.BaseCase with
        {
            Demand = Curve.Logistic(
                60_000,
                Between(random, 6000, 12_000),
                10 * Math.Pow(30, random.NextDouble()),
                Between(random, 0.1, 0.9)
            ),
            Margin = Curve.Logistic(2, -Between(random, 0.15, 0.35), 10 * Math.Pow(30, random.NextDouble()), Between(random, 0.1, 0.9)),
        };

    private static double Between(Random random, double low, double high) => low + (high - low) * random.NextDouble();

    private static double Around(Random random, double value) => value * Math.Pow(2, Between(random, -1, 1));

    // The families that the papers use for demand, and below for margins, in equal shares.
    private static Curve Rising(Random random, double from, double by) =>
        (random.Next(3), Between(random, 5, 150)) switch
        {
            (0, _) => Curve.Linear(from, by),
            (1, var rate) => Curve.Logarithmic(from, by / Math.Log(1 + rate), rate),
            _ => Curve.Logistic(from, by, Between(random, 5, 15), Between(random, 0.2, 0.8)),
        };

    private static Curve Falling(Random random, double from, double by) =>
        random.Next(3) switch
        {
            0 => Curve.Linear(from, -by),
            1 => Curve.Exponential(from, -by, Between(random, 2, 7)),
            _ => Curve.Logistic(from, -by, Between(random, 5, 15), Between(random, 0.3, 0.8)),
        };
}
