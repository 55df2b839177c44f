namespace CircularInventory.Tests;

public class NoEffectTests
{
    private static readonly WeeeModel Textbook = new() { Demand = 1000, Margin = 4, SetupCost = 200, HoldingCost = 6 };

    [Fact]
    public void AProfitThatIsTheSameAtEveryIndex_IsSaid()
    {
        RemanufacturingModel plant = RemanufacturingExamples.BaseCase with
        {
            Demand = 1000,
            ReturnFraction = 0.3,
            RemanufacturingMargin = 4,
            ManufacturingMargin = 3,
            StorageCarbonCost = 0,
        };
        DualMarketModel markets = DualMarketExamples.BaseCase with
        {
            PrimaryDemand = 1000,
            SecondaryDemand = 300,
            NewMargin = 100,
            ModerateQualityMargin = 50,
            ProcuredMargin = 5,
            HighQualityShare = 0,
            ModerateQualityShare = 0,
            LowQualityShare = 0,
        };
        IResult[] flat =
        [
            Textbook.Solve(),
            (Textbook with { Margin = Curve.Linear(4, 0), Lots = new() { Multiple = 24 } }).Solve(),
            (Textbook with { Margin = Curve.Through([(0, 4), (0.5, 4), (1, 4)]) }).Solve(),
            (Textbook with { UnitEmission = 1, SetupEmission = 50, EmissionCap = 1100 }).Solve(),
            plant.Solve(),
            markets.Solve(),
        ];
        flat.Should().OnlyContain(result => result.Codes().Contains(WarningCode.CircularityHasNoEffect));
    }

    [Fact]
    public void EqualEnds_AFixedIndex_OrAFlatPart_AreNotEnough()
    {
        WeeeModel[] others =
        [
            Textbook with { Margin = Curve.Through([(0, 4), (0.5, 3), (1, 4)]) },
            Textbook with { Margin = Curve.Through([(0, 3), (0.5, 4), (1, 4)]) },
            Textbook with { Margin = Curve.Formula("4 - x*(1 - x)") },
            Textbook with { Margin = Curve.Linear(4, 1e-6) },
            Textbook with { MinCircularity = 0.3, MaxCircularity = 0.3 },
        ];
        others.Should().OnlyContain(model => model.Solve().Warnings.Count == 0);
    }
}
