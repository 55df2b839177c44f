using static CircularInventory.ProductAsService.StageCondition;

namespace CircularInventory.Tests.Papers;

[Trait("Category", "Papers")]
[Trait("Paper", "Paas")]
public class PaasTableTests
{
    // E, F, G, Q, TC, TR, TA, TS, GR, TH, Z, T_PH and Z/T_PH. The paper rounds Z to a tenth.
    private static readonly string[] Table6 =
    [
        "36.50 0.44 0.80 35 4240.00 106.00 608.00 636.00 12720 608 6522.95 2.021 3226.80", // Table 6, row 1
        "36.50 0.54 1.23 38 6400.00 160.00 852.00 960.00 19200 852 9975.50 1.883 5298.45", // Table 6, row 2
        "36.50 1.78 2.09 40 14000.00 350.00 1749.00 2100.00 42000 1749 22051.40 2.130 10351.26", // Table 6, row 3
        "36.50 1.92 3.06 38 16000.00 400.00 2094.00 2400.00 48000 2094 25011.20 1.984 12605.31", // Table 6, row 4
        "36.50 2.14 3.23 39 18000.00 450.00 2297.00 2700.00 54000 2297 28256.50 1.993 14180.51", // Table 6, row 5
        "36.50 5.67 3.35 32 20000.00 500.00 3086.00 3000.00 60000 3086 30328.60 1.933 15693.89", // Table 6, row 6
        "36.50 1.94 3.50 45 23980.00 599.50 2669.00 3597.00 71940 2669 38425.70 1.937 19842.04", // Table 6, row 7
        "36.50 4.29 4.64 37 26000.00 350.00 3502.00 3900.00 78000 3502 40446.60 2.007 20156.78", // Table 6, row 8
        "36.50 9.50 7.50 32 36000.00 900.00 5612.00 5400.00 108000 5612 54475.00 2.042 26674.40", // Table 6, row 9
        "36.50 0.44 0.80 35 4240.00 106.00 608.00 636.00 12720 608 6522.95 2.250 2899.19", // Table 6, row 10
        "36.50 0.54 1.23 38 6400.00 160.00 852.00 960.00 19200 852 9975.50 2.245 4444.12", // Table 6, row 11
        "36.50 1.78 2.09 40 14000.00 350.00 1749.00 2100.00 42000 1749 22051.40 2.261 9754.11", // Table 6, row 12
        "36.50 1.92 3.06 38 16000.00 400.00 2094.00 2400.00 48000 2094 25011.20 2.302 10863.90", // Table 6, row 13
        "36.50 2.14 3.23 39 18000.00 450.00 2297.00 2700.00 54000 2297 28256.50 2.289 12345.88", // Table 6, row 14
        "36.50 1.20 1.91 38 10600.00 265.00 1383.00 1590.00 31800 1383 16578.70 1.957 8472.05", // Table 6, row 15
        "36.50 1.06 2.00 39 10600.00 265.00 1372.00 1590.00 31800 1372 16601.20 1.923 8631.40", // Table 6, row 16
        "36.50 3.37 2.94 28 10600.00 265.00 1900.00 1590.00 31800 1900 15545.40 2.000 7772.70", // Table 6, row 17
        "36.50 0.85 2.09 39 10600.00 265.00 1352.00 1590.00 31800 1352 16641.30 1.875 8875.41", // Table 6, row 18
        "36.50 2.53 2.07 32 10600.00 265.00 1644.00 1590.00 31800 1644 16056.10 2.180 7366.87", // Table 6, row 19
        "36.50 2.04 1.56 36 10600.00 265.00 1474.00 1590.00 31800 1474 16396.30 1.931 8492.72", // Table 6, row 20
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(1, 20)];

    public static TheoryData<string> PrintedCases => ReferenceCase.PrintedNames("paas/");

    [Theory]
    [MemberData(nameof(PrintedCases))]
    public void EveryPrintedCell_Matches_UnlessItIsMisprinted(string name) => ReferenceCase.All[name].ShouldMatchThePaper();

    [Theory]
    [MemberData(nameof(Rows))]
    public void Examples_AreThoseOfTables3And4(int row) =>
        PaasExamples.Example(row).Should().Be(ReferenceCase.All[$"paas/table6/{row}"].Model);

    [Theory]
    [InlineData(1, "011", "011", "111", 1)]
    [InlineData(2, "111", "111", "111", 1)]
    [InlineData(3, "111", "111", "111", 1)]
    [InlineData(4, "100", "101", "011", 1)]
    [InlineData(5, "110", "110", "101", 1)]
    [InlineData(6, "101", "101", "011", 1)]
    [InlineData(7, "111", "111", "011", 1)]
    [InlineData(8, "111", "111", "110", 0)]
    [InlineData(9, "100", "100", "000", 0)]
    [InlineData(10, "010", "011", "111", 1)]
    [InlineData(11, "110", "000", "001", 0)]
    [InlineData(12, "101", "111", "110", 0)]
    [InlineData(13, "010", "111", "111", 1)]
    [InlineData(14, "110", "111", "111", 1)]
    [InlineData(15, "111", "111", "111", 1)]
    [InlineData(16, "100", "111", "111", 1)]
    [InlineData(17, "011", "111", "110", 0)]
    [InlineData(18, "100", "111", "011", 1)]
    [InlineData(19, "010", "110", "101", 1)]
    [InlineData(20, "101", "101", "010", 0)]
    public void Table5_IndicatorsGiveTheConditions(int row, string x, string y, string u, int s)
    {
        StageCondition[] printed =
        [
            NewStock,
            .. Enumerable
                .Range(0, 3)
                .Select(i =>
                    u[i] == '1' && y[i] == '1' ? WaitsForScreening
                    : x[i] == '1' && u[i] == '0' ? WaitsForDemand
                    : PassesThrough
                ),
            s == 1 ? WaitsForRecycling : RecyclingKeepsUp,
        ];
        StageCondition[] right = row switch
        {
            2 => [NewStock, PassesThrough, WaitsForScreening, WaitsForScreening, WaitsForRecycling],
            11 => [NewStock, WaitsForScreening, WaitsForScreening, WaitsForDemand, RecyclingKeepsUp],
            _ => printed,
        };
        PaasExamples.Example(row).Solve().StageConditions.Should().Equal(right);
        right.SequenceEqual(printed).Should().Be(row is not (2 or 11));

        // Row 2 has D = 320, 500, 600, 700 and row 11 has 850, 750, 420, 100, against r = 350, 300, 250.
        PaasResult best = PaasExamples.Example(row).Solve();
        string indicators = $"{Bits(i => i.ReturnsCoverDemand)} {Bits(i => i.ReturnsFillScreening)} {Bits(i => i.ScreeningLimitsDemand)}";
        indicators.Should().Be(row switch { 2 => "000 011 111", 11 => "111 111 110", _ => $"{x} {y} {u}" });
        best.IsRecyclingSlow.Should().Be(s == 1);

        string Bits(Func<StageIndicators, bool> bit) => string.Concat(best.StageIndicators.Select(stage => bit(stage) ? '1' : '0'));
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Table6_EveryColumnFollowsFromTheModelOrAKnownSlip(int row)
    {
        // Rows 10 to 14 repeat rows 1 to 5.
        bool isCopy = row is >= 10 and <= 14;
        int source = isCopy ? row - 9 : row;
        PaasModel model = PaasExamples.Example(source);
        PaasResult best = model.Solve();
        double demand = model.Levels[0].DemandRate;
        double f = best.ReuseHoldingFactor;
        double g = best.EndOfLifeHoldingFactor;
        var (lot, ordering, holding, profit) = (best.OrderQuantity, best.TotalOrderCost, best.TotalHoldingCost, best.Profit);
        if (source == 2)
        {
            // Row 3's indicators count a negative wait at the second level.
            f.ShouldPrintAs("0.587");
            f += demand * (1 / 350.0 - 1 / demand) / 2;
            lot = Math.Sqrt(2 * demand * 100 / (10 * (1 + 2 * f + 2 * g)));
            (ordering, holding, profit) = (demand * 100 / lot, demand * 100 / lot, 36.5 * demand - 2 * demand * 100 / lot);
        }

        // The paper rounds the number of lots to the nearest, which makes the last lot negative in nine rows.
        double lastLot = isCopy ? lot : Math.Round(demand - lot * Math.Round(demand / lot));
        double horizon = 2 + lastLot * (2 * f + g - demand / (2 * model.Levels[3].DemandRate)) / demand;
        string[] printed = Table6[row - 1].Split(' ');
        double[] computed =
        [
            best.UnitMargin,
            f,
            g,
            lot,
            best.TotalPurchaseCost,
            best.TotalRecyclingCost,
            ordering,
            best.TotalScreeningCost,
            best.Revenue,
            holding,
            profit,
            horizon,
            profit / horizon,
        ];
        for (int column = 0; column < printed.Length; column++)
        {
            string cell = row == 8 && column == 5 ? "650.00" : printed[column];
            computed[column]
                .ShouldPrintAs(
                    column is 6 ? cell[..^3]
                        : column is 10 or 12 ? cell[..^1]
                        : cell,
                    $"column {column}"
                );
        }

        PaasModel own = PaasExamples.Example(row);
        own.PlanningHorizon().LastLot.Should().BePositive().And.BeLessThanOrEqualTo(own.Solve().OrderQuantity);
        (own.Solve() == best).Should().Be(!isCopy);
    }

    [Fact]
    public void Table7_DirectionsHold_UnderTheirConditions() =>
        ForAll(
            300,
            random => RandomModels.PaasOfThePaper(random),
            model =>
            {
                int last = model.Levels.Count - 1;
                Moves(model, "HoldingCost", lot: -1, costs: 1);
                Moves(model, "OrderCost", lot: 1, costs: 1);
                Moves(
                    model,
                    "RecyclingRate",
                    model.RecyclingRate < model.Levels[last].DemandRate ? 1 : 0,
                    model.RecyclingRate < model.Levels[last].DemandRate ? -1 : 0
                );
                for (int i = 1; i <= last; i++)
                {
                    if (model.Solve().StageConditions[i] == WaitsForScreening)
                        Moves(model, $"Levels[{i}].ScreeningRate", lot: 1, costs: -1);
                }

                // Theorem 6 says "decreasing" where its proof and Table 7 say increasing.
                if (last > 0 && model.RecyclingRate > model.Levels[last].DemandRate * 1.0001)
                    Moves(model, $"Levels[{last}].DemandRate", lot: 1, costs: -1);
            }
        );

    [Fact]
    public void Table7_Row2Fails_WhereAWiderGapRaisesTheLot()
    {
        PaasModel model = PaasExamples.Example(3);
        model
            .GetParameter("Levels[3].DemandRate")
            .WithValue(model, 260)
            .Solve()
            .OrderQuantity.Should()
            .BeGreaterThan(model.Solve().OrderQuantity);
    }

    [Fact]
    public void Lemma2AndTheorems2And7To10_Hold() =>
        ForAll(
            300,
            random => (RandomModels.PaasOfThePaper(random), random.Between(0.2, 3)),
            drawn =>
            {
                var (model, theta) = drawn;
                PaasResult best = model.Solve();
                double d = model.Levels[0].DemandRate;
                double factor = 1 + 2 * best.ReuseHoldingFactor + 2 * best.EndOfLifeHoldingFactor;
                double plainCost = Math.Sqrt(2 * d * model.OrderCost * model.HoldingCost);
                (best.ReuseHoldingFactor >= 0 && best.EndOfLifeHoldingFactor > 0).Should().BeTrue();
                best.OrderQuantity.ShouldBeNear(plainCost / model.HoldingCost / Math.Sqrt(factor));
                best.OrderQuantity.Should().BeLessThan(model.CompareWithSelling(d, 30).SellerOrderQuantity);
                (best.TotalHoldingCost + best.TotalOrderCost - plainCost).ShouldBeNear((Math.Sqrt(factor) - 1) * plainCost, 1e-10);
                model
                    .CompareWithSelling(theta * d, 30)
                    .ProfitAdvantage.ShouldBeNear(
                        (Math.Sqrt(theta) - Math.Sqrt(factor)) * plainCost + d * (best.UnitMargin - theta * (30 - model.PurchaseCost)),
                        1e-10,
                        1e-8
                    );
                model.PlanningHorizon().Length.Should().BeGreaterThanOrEqualTo(1 + model.Levels.Sum(level => level.RentalPeriod) - 1e-12);
            }
        );

    [Fact]
    public void Theorems3To5_GiveTheCostRatio_OnceTheorem3HasItsMissingH()
    {
        PaasModel model = PaasExamples.BaseCase;
        PaasResult best = model.Solve();
        double bigH = 10 * (1 + 2 * best.ReuseHoldingFactor + 2 * best.EndOfLifeHoldingFactor);
        Ratio("Levels[2].ScreeningRate", 301).ShouldBeNear(Math.Sqrt(1 - 10 * 212 / (bigH * 300 * 300)), 2e-6);
        Math.Abs(Ratio("Levels[2].ScreeningRate", 301) - Math.Sqrt(1 - 10 * 212 / (300.0 * 300))).Should().BeGreaterThan(0.01);
        Ratio("RecyclingRate", 221).ShouldBeNear(Math.Sqrt(1 - 2 * 10 * 212 / (bigH * 220 * 220)), 1e-5);

        // Theorem 4: lowering D₂ from 212 to 100 adds (1/100 − 1/212)/2 to S_dif, less the wait at level 3 that it removes.
        double added = (1 / 100.0 - 1 / 212.0 - (1 / 300.0 - 1 / 636.0)) / 2;
        Ratio("Levels[1].DemandRate", 100).ShouldBeNear(Math.Sqrt(1 + 2 * 10 * 212 * added / bigH));

        double Ratio(string name, double value) =>
            model.GetParameter(name).WithValue(model, value).Solve().TotalHoldingCost / best.TotalHoldingCost;
    }

    [Fact]
    public void Equations10And11_CountHoldingTwice_AgainstTable6()
    {
        // Row 1 of Table 6 prints GR = 12,720, TH = 608 and Z = 6522.95, for 212 products.
        PaasResult best = PaasExamples.BaseCase.Solve();
        (212 * best.RevenuePerUnit).ShouldPrintAs("12720");
        (212 * best.ProfitPerUnit).ShouldPrintAs("6522.95");
        (212 * best.CostPerUnit).ShouldPrintAs("6197.05");
        (best.EffectiveHoldingCost * best.OrderQuantity / 2).ShouldPrintAs("608");

        double printedBeta = 0.5 + 20 + 100 / best.OrderQuantity + 3 + best.EffectiveHoldingCost * best.OrderQuantity / 212;
        (212 * (printedBeta - best.CostPerUnit)).ShouldPrintAs("608");
    }

    private static void Moves(PaasModel model, string name, int lot, int costs)
    {
        Parameter<PaasModel> parameter = model.GetParameter(name);
        PaasResult before = model.Solve();
        PaasResult after = parameter.WithValue(model, parameter.GetValue(model)!.Value * 1.0001).Solve();
        (
            Math.Sign(after.OrderQuantity - before.OrderQuantity),
            Math.Sign(after.TotalHoldingCost - before.TotalHoldingCost),
            Math.Sign(after.TotalOrderCost - before.TotalOrderCost)
        )
            .Should()
            .Be((lot, costs, costs), name);
    }
}
