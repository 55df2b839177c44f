namespace CircularInventory.Tests.Papers;

/// <summary>The tables and claims of Yeo's paper. Where it is wrong, a test pins the right value.</summary>
[Trait("Category", "Papers")]
[Trait("Paper", "Remanufacturing")]
public class RemanufacturingTableTests
{
    private static readonly RemanufacturingModel Example = RemanufacturingExamples.BaseCase;
    private static readonly string[] Columns = ["CycleTime", "Circularity", "Profit"];

    public static TheoryData<string> PrintedCases => ReferenceCase.PrintedNames("remanufacturing/");

    [Theory]
    [MemberData(nameof(PrintedCases))]
    public void EveryPrintedCell_Matches_UnlessItIsMisprinted(string name) => ReferenceCase.All[name].ShouldMatchThePaper();

    [Fact]
    public void Table1_ComesFromASweep() =>
        Example
            .Sweep("Carbon factor", [1, 1.4, 1.8, 2.2, 2.6, 3], (m, f) => m with { StorageCarbonCost = Curve.Linear(f, f / 2) })
            .ToTable(Columns)
            .ShouldPrintAs(
                "0.315515 0.00 0.573652 0.00 4875.149770 0.00", // Table 1, row 1
                "0.302377 -4.16 0.571501 -0.37 4820.440858 -1.12", // Table 1, row 2
                "0.290765 -7.84 0.569478 -0.73 4767.933209 -2.20", // Table 1, row 3
                "0.280406 -11.13 0.567561 -1.06 4717.380772 -3.24", // Table 1, row 4
                "0.271087 -14.08 0.565730 -1.38 4668.580325 -4.24", // Table 1, row 5
                "0.262647 -16.76 0.563973 -1.69 4621.361699 -5.21"
            ); // Table 1, row 6

    [Fact]
    public void Table2_ComesFromASweep() =>
        Example
            .Sweep("Demand factor", [1, 0.8, 0.6, 0.4, 0.2, 0.1], (m, f) => m with { Demand = Curve.Logarithmic(1000, 200 * f, 50 * f) })
            .ToTable(Columns)
            .ShouldPrintAs(
                "0.315515 0.00 0.573652 0.00 4875.149770 0.00", // Table 2, row 1
                "0.307047 -2.68 0.512210 -10.71 4223.909740 -13.36", // Table 2, row 2
                "0.308562 -2.20 0.450583 -21.45 3651.321335 -25.10", // Table 2, row 3
                "0.315376 -0.04 0.380348 -33.70 3163.928823 -35.10", // Table 2, row 4
                "0.323261 2.46 0.284177 -50.46 2789.238807 -42.79", // Table 2, row 5
                "0.324411 2.82 0.210490 -63.31 2668.384447 -45.27"
            ); // Table 2, row 6

    [Fact]
    public void Examples_AreThoseOfThePaper()
    {
        Example.Should().Be(ReferenceCase.All["remanufacturing/example1"].Model);
        RemanufacturingExamples.CostlyRemanufacturing.Should().Be(ReferenceCase.All["remanufacturing/example2"].Model);
    }

    [Fact]
    public void Candidates_AreThePapersThreeCases()
    {
        IReadOnlyList<KktCandidate> candidates = Example.Solve().Candidates;
        candidates
            .Select(c => (c.BindingLimits, c.IsLocalMaximum))
            .Should()
            .Equal((Limits.MinCircularity, false), (Limits.None, true), (Limits.MaxCircularity, false));
        candidates.Should().Equal(["2604.28", "4875.15", "3469.81"], (candidate, printed) => candidate.Profit.PrintsAs(printed));
    }

    [Fact]
    public void Timing_FollowsEquations7And9()
    {
        RemanufacturingResult at = Example.Evaluate(0.4, 0.5);
        double d = 1000 + 200 * Math.Log(21);
        double u = 0.4 * d;
        at.RemanufacturingEnd.ShouldBeNear(u * 0.5 / 2000);
        at.ManufacturingStart.ShouldBeNear(u * 0.5 / d);
        at.ManufacturingEnd.ShouldBeNear((u * (2500 - d) + d * d) / (d * 2500) * 0.5);
        at.Profit.ShouldBeNear(Oracle.Profit(Example, 0.4, 0.5));
        (at.IsCertified, at.UpperBound, at.Candidates.Count).Should().Be((false, double.PositiveInfinity, 0));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Section2sTrivialCases_HoldForLargeChanges_AndFailWhenLotCostsOutweighThem(int direction)
    {
        // Demand and both margins all rise, or all fall. Returns, and the cost of storing them, move the same way.
        double claimed = direction > 0 ? 1 : 0;
        Moving(1).Solve().Circularity.Should().Be(claimed);
        RemanufacturingModel slight = Moving(0.01);
        RemanufacturingResult best = slight.Solve();
        best.Profit.ShouldBeNear(Oracle.Scan(x => Oracle.Profit(slight, x), 0, 1));
        best.Profit.Should().BeGreaterThan(Oracle.Profit(slight, claimed) + 100);

        RemanufacturingModel Moving(double size) =>
            Example with
            {
                Demand = Curve.Linear(1000, direction * 500 * size),
                RemanufacturingMargin = Curve.Linear(4, direction * 2 * size),
                ManufacturingMargin = Curve.Linear(4, direction * 2 * size),
                ReturnFraction = Curve.Linear(1 - claimed, direction),
            };
    }

    [Fact]
    public void HigherCarbonCost_LowersProfit() => ForAll(100, RandomModels.Remanufacturing, drawn =>
        {
            RemanufacturingModel model = drawn with
            {
                ManufacturingRate = 2600,
                RemanufacturingRate = 2300,
                StorageCarbonCost = Curve.Linear(1, 0.5),
            };
            (model with { StorageCarbonCost = Curve.Linear(1.4, 0.7) }).Solve().Profit.Should().BeLessThan(model.Solve().Profit);
        });
}
