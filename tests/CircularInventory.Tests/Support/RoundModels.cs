namespace CircularInventory.Tests.Support;

/// <summary>Random models in the round numbers that people type, so that a demand often equals a rate and a cap an emission.</summary>
internal static class RoundModels
{
    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static RemanufacturingModel Remanufacturing(Random random)
    {
        Curve demand = Demand(random, 1000);
        double rate = Rate(random, demand);
        return new()
        {
            Demand = demand,
            ReturnFraction = Shaped(random, 0, 0, 0.5, 1, 1),
            RemanufacturingMargin = Margin(random),
            ManufacturingMargin = Margin(random),
            StorageCarbonCost = Shaped(random, 0, 0, 0, 1),
            ManufacturingRate = random.Chance(0.3) ? rate : Rate(random, demand),
            RemanufacturingRate = rate,
            SetupCost = Setup(random),
            FinishedHoldingCost = Holding(random),
            UsedHoldingCost = Holding(random),
            MinCircularity = random.Pick(0, 0, 0, 0.2, 0.5),
            MaxCircularity = random.Pick(1, 1, 1, 0.8, 0.5),
            MinCycleTime = random.Maybe(0.2, 0.25),
            MaxCycleTime = random.Maybe(0.2, 2),
        };
    }

    public static DualMarketModel DualMarket(Random random)
    {
        Curve primary = Demand(random, 1000);
        Curve secondary = Demand(random, 250);
        return new()
        {
            PrimaryDemand = primary,
            SecondaryDemand = secondary,
            NewMargin = Margin(random),
            HighQualityMargin = Margin(random),
            ModerateQualityMargin = Margin(random),
            ProcuredMargin = Margin(random),
            DisposalCost = Shaped(random, 0, 0, 1),
            HighQualityShare = random.Pick(0, 0.2, 0.5),
            ModerateQualityShare = random.Pick(0, 0.25, 0.5, 0.5),
            LowQualityShare = 0,
            ProductionRate = Rate(random, primary),
            HighQualityRepairRate = Rate(random, primary),
            ModerateQualityRepairRate = Rate(random, secondary),
            ProcurementSetupCost = Setup(random),
            ProductionSetupCost = Setup(random),
            RepairSetupCost = Setup(random),
            ProcuredHoldingCost = Holding(random),
            NewHoldingCost = Holding(random),
            ReturnedHoldingCost = Holding(random),
            RepairedHoldingCost = Holding(random),
            ProcuredUnitsEarn = (ProcuredUnitsEarn)random.Next(2),
            EnforceRepairRates = random.Chance(0.6),
            MinCircularity = random.Pick(0, 0, 0, 0.2, 0.5),
            MaxCircularity = random.Pick(1, 1, 1, 0.8, 0.5),
            MaxCycleTime = random.Maybe(0.2, 2),
        };
    }

    public static WeeeModel Weee(Random random)
    {
        Curve demand = Demand(random, 1000);
        var model = new WeeeModel
        {
            Demand = demand,
            Margin = Margin(random),
            SetupCost = Setup(random),
            HoldingCost = Holding(random),
            ProductionRate = random.Chance(0.6) ? Rate(random, demand) : double.PositiveInfinity,
            CarbonTax = random.Pick(0, 0, 0.5),
            SetupEmission = random.Pick(0, 10, 20, 50),
            UnitEmission = random.Pick(0, 0.5, 1, 2),
            UnitEmissionFactor = random.Chance(0.5) ? 1 : Shaped(random, 0, 0.5, 1, 1),
            StorageEmission = random.Pick(0, 0.5, 1, 2),
            SurplusPenalty = random.Pick(0, 0, 1),
            MinCircularity = random.Pick(0, 0, 0, 0.2, 0.5),
            MaxCircularity = random.Pick(1, 1, 1, 0.8, 0.5),
            Lots = new()
            {
                Minimum = random.Maybe(0.2, 100),
                Maximum = random.Maybe(0.2, 400),
                Multiple = random.Maybe(0.2, 50),
            },
        };

        // The cap is what some round policy emits, or the least that a round index can.
        double x = Index(random);
        double idle = Math.Max(0, 1 - demand.At(x) / model.ProductionRate);
        double cleanest = Math.Sqrt(2 * model.SetupEmission * demand.At(x) / (model.StorageEmission * idle));
        double lot = random.Chance(0.5) && cleanest is > 0 and < double.PositiveInfinity ? cleanest : random.Pick(100, 200, 400);
        return model with { EmissionCap = random.Maybe(0.7, Math.Max(0, Math.Round(Oracle.At(model, x, lot).Emissions, 2))) };
    }

    private static double Index(Random random) => random.Pick(0, 0.2, 0.25, 0.5, 0.5, 0.75, 0.8, 1);

    private static double Setup(Random random) => random.Pick(0, 10, 100, 100, 500);

    private static double Holding(Random random) => random.Pick(0, 0, 1, 2, 2);

    private static Curve Margin(Random random) => Shaped(random, -1, 0, 2, 5, 10, 10, 20);

    private static Curve Demand(Random random, double typical) =>
        Shaped(random, 0.5 * typical, typical, typical, 1.2 * typical, 2 * typical);

    private static double Rate(Random random, Curve demand) =>
        random.Chance(0.6) ? Math.Round(demand.At(Index(random))) : 4 * Math.Round(Math.Max(demand.At(0), demand.At(1)));

    private static Curve Shaped(Random random, params double[] levels)
    {
        double from = random.Pick(levels);
        double to = random.Pick(levels);
        return random.Next(6) switch
        {
            0 => Curve.Linear(from, to - from),
            1 => Curve.Exponential(from, to - from, random.Pick(2, 10, 50)),
            2 => Curve.Logistic(from, to - from, random.Pick(10, 50, 100, 1000), Index(random)),
            3 => Curve.Through((0, from), (random.Pick(0.2, 0.5, 0.75), random.Pick(levels)), (1, to)),
            _ => from,
        };
    }
}
