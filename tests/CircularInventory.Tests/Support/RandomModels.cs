namespace CircularInventory.Tests.Support;

/// <summary>Random models with every curve kind and every limit. Some have no answer.</summary>
internal static class RandomModels
{
    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static double LogBetween(this Random random, double low, double high) => Math.Exp(random.Between(Math.Log(low), Math.Log(high)));

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static double? Maybe(this Random random, double probability, double value) => random.Chance(probability) ? value : null;

    /// <summary>A curve that stays between two values.</summary>
    public static Curve Shaped(this Random random, double from, double to)
    {
        double rate = random.LogBetween(0.1, 200);
        double pole = 1 + random.LogBetween(0.01, 5);
        return random.Next(8) switch
        {
            0 => from,
            1 => Curve.Linear(from, to - from),
            2 => Curve.Logarithmic(from, (to - from) / Math.Log(1 + rate), rate),
            3 => Curve.Exponential(from, to - from, rate),
            4 when from > 0 && to > from => Curve.Reciprocal(from * Math.Max(pole, to / (to - from)), Math.Max(pole, to / (to - from))),
            5 => Curve.Through(
                Enumerable.Range(0, 5).Select(i => (i is 0 or 4 ? i / 4.0 : random.Between(0.02, 0.98), random.Between(from, to)))
            ),
            _ => Curve.Logistic(from, to - from, random.LogBetween(2, 3000) * (random.Chance(0.2) ? -1 : 1), random.Between(0, 1)),
        };
    }

    public static LotRules Lots(this Random random, double typical)
    {
        double pack = typical * random.LogBetween(0.002, 1.5);
        double min = typical * random.Between(0.2, 1.6);
        return random.Chance(0.35)
            ? LotRules.None
            : new()
            {
                Minimum = random.Maybe(0.4, min),
                Maximum = random.Maybe(0.4, min + pack * random.Between(1, 3)),
                Multiple = random.Maybe(0.6, pack),
            };
    }

    public static PaasModel Paas(Random random) =>
        new()
        {
            Levels =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 7))
                    .Select(i => new QualityLevel
                    {
                        DemandRate = random.LogBetween(50, 2000),
                        Fee = random.Between(1, 40),
                        RentalPeriod = random.Between(0.1, 1),
                        ScreeningRate = i == 0 ? null : random.LogBetween(50, 2000),
                        ScreeningCost = i == 0 ? 0 : random.Between(0, 2),
                        LossShare = random.Maybe(0.3, random.Between(0, 0.3)) ?? 0,
                        LossFee = random.Maybe(0.6, random.Between(0, 20)) ?? 0,
                    }),
            ],
            PurchaseCost = random.Between(5, 30),
            OrderCost = random.LogBetween(10, 1000),
            HoldingCost = random.LogBetween(1, 20),
            RecyclingRate = random.LogBetween(50, 2000),
            RecyclingCost = random.Between(0, 1),
            RecycledPrice = random.Between(0, 3),
            Lots = random.Lots(50),
        };

    public static RemanufacturingModel Remanufacturing(Random random) =>
        new()
        {
            Demand = random.Shaped(1000, random.Between(700, 2200)),
            ReturnFraction = random.Shaped(random.Between(0, 0.2), random.Between(0.3, 1)),
            RemanufacturingMargin = random.Shaped(random.Between(3, 6), random.Between(1, 4)),
            ManufacturingMargin = random.Shaped(random.Between(3, 6), random.Between(1, 4)),
            StorageCarbonCost = random.Shaped(random.Between(0, 1), random.Between(0, 2)),
            ManufacturingRate = random.Between(1100, 3500),
            RemanufacturingRate = random.Between(1100, 3500),
            SetupCost = random.LogBetween(20, 1000),
            FinishedHoldingCost = random.Between(1, 8),
            UsedHoldingCost = random.Between(0, 5),
            MinCircularity = random.Maybe(0.25, random.Between(0, 0.5)) ?? 0,
            MaxCircularity = random.Maybe(0.25, random.Between(0.5, 1)) ?? 1,
            MinCycleTime = random.Maybe(0.3, random.Between(0.1, 0.4)),
            MaxCycleTime = random.Maybe(0.3, random.Between(0.4, 0.6)),
        };

    public static DualMarketModel DualMarket(Random random) =>
        new()
        {
            PrimaryDemand = random.Shaped(1000, random.Between(700, 1900)),
            SecondaryDemand = random.Shaped(random.Between(100, 400), random.Between(100, 800)),
            NewMargin = random.Shaped(120, random.Between(60, 120)),
            HighQualityMargin = random.Shaped(110, random.Between(40, 120)),
            ModerateQualityMargin = random.Shaped(95, random.Between(20, 95)),
            ProcuredMargin = random.Shaped(6, random.Between(-5, 20)),
            DisposalCost = random.Shaped(0.8, random.Between(1, 20)),
            HighQualityShare = random.Between(0, 0.25),
            ModerateQualityShare = random.Between(0.2, 0.65),
            LowQualityShare = random.Between(0, 0.1),
            ProductionRate = random.Between(1200, 3500),
            HighQualityRepairRate = random.Between(1000, 2500),
            ModerateQualityRepairRate = random.Between(300, 1200),
            ProcurementSetupCost = random.Maybe(0.8, random.LogBetween(10, 5000)) ?? 0,
            ProductionSetupCost = random.LogBetween(20, 500),
            RepairSetupCost = random.LogBetween(20, 500),
            ProcuredHoldingCost = random.Between(1, 12),
            NewHoldingCost = random.Between(0.1, 8),
            ReturnedHoldingCost = random.Between(0.1, 5),
            RepairedHoldingCost = random.LogBetween(0.5, 50),
            ProcuredUnitsEarn = (ProcuredUnitsEarn)random.Next(2),
            EnforceRepairRates = random.Chance(0.7),
            MinCircularity = random.Maybe(0.25, random.Between(0, 0.5)) ?? 0,
            MaxCircularity = random.Maybe(0.25, random.Between(0.5, 1)) ?? 1,
            MinCycleTime = random.Maybe(0.3, random.Between(0.1, 0.4)),
            MaxCycleTime = random.Maybe(0.3, random.Between(0.4, 0.6)),
        };

    public static WeeeModel Weee(Random random) =>
        new()
        {
            Demand = random.Shaped(60_000, random.Between(52_000, 78_000)),
            Margin = random.Shaped(2, random.Between(1.6, 2.05)),
            SetupCost = random.LogBetween(50, 600),
            HoldingCost = random.LogBetween(0.05, 1),
            ProductionRate = random.Maybe(0.8, random.Between(62_000, 110_000)) ?? double.PositiveInfinity,
            CarbonTax = random.Maybe(0.7, random.Between(0, 3)) ?? 0,
            SetupEmission = random.Maybe(0.85, random.LogBetween(0.05, 400)) ?? 0,
            UnitEmission = random.Maybe(0.9, 0.024) ?? 0,
            StorageEmission = random.Maybe(0.85, random.LogBetween(0.005, 0.4)) ?? 0,
            SurplusPenalty = random.Next(2),
            EmissionCap = random.Maybe(0.5, random.Between(1450, 2600)),
            MinCircularity = random.Maybe(0.25, random.Between(0, 0.5)) ?? 0,
            MaxCircularity = random.Maybe(0.25, random.Between(0.5, 1)) ?? 1,
            Lots = random.Lots(9000),
            UnitEmissionFactor = random.Chance(0.4) ? random.Shaped(1, random.Between(0.2, 1.1)) : 1,
        };

    public static RecyclingModel PlainRecycling(Random random)
    {
        double price = random.LogBetween(0.01, 100);
        return new()
        {
            DemandRate = random.LogBetween(100, 1e6),
            CollectedShare = random.Between(0, 0.95),
            RecoverableShare = random.Between(0, 0.95),
            LeadTime = random.LogBetween(0.01, 1),
            DemandCv = random.LogBetween(0.02, 1.5),
            ReturnCv = random.Between(0, 0.5),
            NewItemPrice = price,
            RecoveredItemPrice = price * random.Between(0.2, 1),
            CollectionCost = price * random.Between(0, 0.1),
            DisposalCost = price * random.Between(0, 0.1),
            RecoveryCost = price * random.Between(0, 0.4),
            HoldingCost = price * random.Between(0.02, 0.3),
            StockoutCost = price * random.LogBetween(0.1, 50),
            OrderCost = price * random.LogBetween(5, 3000),
            CostFormula = CostFormula.Approximate,
            Distribution = DemandDistribution.Normal,
        };
    }

    public static RecyclingModel Recycling(Random random)
    {
        RecyclingModel plain = PlainRecycling(random);
        return plain with
        {
            DemandCv = random.LogBetween(1e-4, 5),
            ReturnCv = random.Maybe(0.5, plain.ReturnCv) ?? 0,
            StockoutCost = random.Chance(0.1) ? 0 : plain.NewItemPrice * random.LogBetween(0.003, random.Chance(0.1) ? 1e9 : 50),
            CostFormula = (CostFormula)random.Next(2),
            Distribution = (DemandDistribution)random.Next(2),
            MinFillRate = random.Maybe(0.45, 1 - random.LogBetween(random.Chance(0.2) ? 1e-8 : 1e-3, 0.45)),
            MinCycleServiceLevel = random.Maybe(0.45, 1 - random.LogBetween(random.Chance(0.2) ? 1e-8 : 1e-2, 0.9)),
            Lots = random.Lots(Math.Sqrt(2 * plain.OrderCost * plain.DemandRate / plain.HoldingCost)),
            CvPeriod = random.Maybe(0.3, plain.LeadTime * random.LogBetween(0.2, 5)),
            NewItemEmission = random.Between(0, 3),
            RecoveredItemEmission = random.Between(0, 1),
            DisposalEmission = random.Between(0, 1),
        };
    }

    /// <summary>A model that the paper's own theorems are about.</summary>
    public static PaasModel PaasOfThePaper(Random random)
    {
        PaasModel model = Paas(random);
        return model with { Lots = null, Levels = [.. model.Levels.Select(level => level with { LossShare = 0 })] };
    }
}
