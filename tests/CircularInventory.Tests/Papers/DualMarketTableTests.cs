namespace CircularInventory.Tests.Papers;

/// <summary>The tables and claims of Lee, Yeo and Chin's paper. Where it is wrong, a test pins the right value.</summary>
[Trait("Category", "Papers")]
[Trait("Paper", "DualMarket")]
public class DualMarketTableTests
{
    private static readonly DualMarketModel Stated = DualMarketExamples.BaseCase;
    private static readonly DualMarketModel Tabulated = DualMarketExamples.AsTabulated;

    public static TheoryData<string> PrintedCases => ReferenceCase.PrintedNames("dual-market/");

    [Theory]
    [MemberData(nameof(PrintedCases))]
    public void EveryPrintedCell_Matches_UnlessItIsMisprinted(string name) => ReferenceCase.All[name].ShouldMatchThePaper();

    [Fact]
    public void Table3_ReproducesToTwelveDigits_OnlyWithoutTheStatedProcurementSetup()
    {
        DualMarketResult best = Tabulated.Solve();
        best.CycleTime.ShouldBeNear(0.27726350287974255, 2e-12);
        best.Circularity.ShouldBeNear(0.3939337521989038, 2e-12);
        best.Threshold!.Value.ShouldBeNear(0.4814282466029849, 2e-12);
        best.Profit.ShouldBeNear(206292.6180098717, 2e-12);
        Stated.Should().Be(ReferenceCase.All["dual-market/table3/k0=150"].Model);
        Stated.Solve().Profit.ShouldPrintAs("205832.98");
    }

    // Demand, profit, its change in percent, T, C and θ.
    [Theory]
    [InlineData("4(a)", 0.6, "819.69 137482.47 -33.36 0.28 0.39 0.85", Regime.Procuring)]
    [InlineData("4(a)", 0.8, "1115.41 171597.56 -16.82 0.28 0.39 0.62", Regime.Procuring)]
    [InlineData("4(a)", 1.0, "1415.93 206292.62 0.00 0.28 0.39 0.48", Regime.Procuring)]
    [InlineData("4(a)", 1.2, "1724.78 241483.12 17.06 0.28 0.41 0.39", Regime.SelfSufficient)]
    [InlineData("4(a)", 1.4, "2033.47 277416.34 34.48 0.29 0.41 0.33", Regime.SelfSufficient)]
    [InlineData("4(b)", 0.5, "221.51 183390.78 -11.10 0.30 0.41 0.22", Regime.SelfSufficient)]
    [InlineData("4(b)", 0.75, "346.58 194494.08 -5.72 0.28 0.41 0.35", Regime.SelfSufficient)]
    [InlineData("4(b)", 1.0, "474.08 206292.62 0.00 0.28 0.39 0.48", Regime.Procuring)]
    [InlineData("4(b)", 1.25, "606.08 218546.81 5.94 0.26 0.39 0.62", Regime.Procuring)]
    [InlineData("4(b)", 1.5, "740.38 230999.60 11.98 0.25 0.39 0.76", Regime.Procuring)] // The paper prints a demand of 642.37.
    public void Table4_ComesFromASweep(string table, double factor, string cells, Regime regime)
    {
        var sweep = Tabulated.Sweep("Factor", [factor], table == "4(a)" ? ScalePrimary : ScaleSecondary);
        DualMarketResult best = sweep.Outcomes[0].Result!;
        double[] computed =
        [
            table == "4(a)" ? best.PrimaryDemandRate : best.SecondaryDemandRate,
            best.Profit,
            (double)sweep.ToTable("Profit").Rows[0][2]!,
            best.CycleTime,
            best.Circularity,
            best.Threshold!.Value,
        ];
        foreach (var (value, printed) in computed.Zip(cells.Split(' ')))
            value.ShouldPrintAs(printed);
        best.Regime.Should().Be(regime);
        best.Codes().Contains(WarningCode.RepairRateExceeded).Should().Be(table == "4(a)" && factor > 1);
    }

    [Fact]
    public void Section5_ProfitAndThresholdMoveAsClaimed_ButCircularityDoesNot()
    {
        DualMarketResult[] primary = Solved(ScalePrimary, 0.6, 0.8, 1, 1.2, 1.4);
        DualMarketResult[] secondary = Solved(ScaleSecondary, 0.5, 0.75, 1, 1.25, 1.5);
        primary.Should().BeInAscendingOrder(r => r.Profit).And.BeInDescendingOrder(r => r.Threshold);
        secondary
            .Should()
            .BeInAscendingOrder(r => r.Profit)
            .And.BeInAscendingOrder(r => r.Threshold)
            .And.BeInDescendingOrder(r => r.CycleTime);
        primary.Should().NotBeInAscendingOrder(r => r.Circularity);
        secondary[0].Circularity.ShouldPrintAs("0.412");
        secondary[^1].Circularity.ShouldPrintAs("0.392");

        static DualMarketResult[] Solved(Func<DualMarketModel, double, DualMarketModel> scale, params double[] factors) =>
            [.. factors.Select(f => scale(Tabulated, f).Solve())];
    }

    private static DualMarketModel ScalePrimary(DualMarketModel model, double f) =>
        model with
        {
            PrimaryDemand = Curve.Logarithmic(1000 * f, 100 * f, 160 * f),
        };

    private static DualMarketModel ScaleSecondary(DualMarketModel model, double f) =>
        model with
        {
            SecondaryDemand = Curve.Logarithmic(300 * f, 50 * f, 80 * f),
        };
}
