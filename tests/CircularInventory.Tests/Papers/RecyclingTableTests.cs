namespace CircularInventory.Tests.Papers;

/// <summary>The tables and claims of Hallak, Nasr and Jaber's paper. Where it is wrong, a test pins the right value.</summary>
[Trait("Category", "Papers")]
[Trait("Paper", "Recycling")]
public class RecyclingTableTests
{
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase;

    public static TheoryData<string> PrintedCases => ReferenceCase.PrintedNames("recycling/");

    [Theory]
    [MemberData(nameof(PrintedCases))]
    public void EveryPrintedCell_Matches_UnlessItIsMisprinted(string name) => ReferenceCase.All[name].ShouldMatchThePaper();

    // Model 1's Q, r and cost, the same of Model 2, and Δ in percent.
    [Theory]
    [InlineData(3, 1, "DemandRate", 50000, "56567 18556 882.75 65451 15945 755.35 14.43")]
    [InlineData(4, 1, "DemandRate", 1000, "7922 330 20.9 9150 277 108.57 14.31")]
    [InlineData(4, 2, "DemandRate", 10000, "25142 3553 183.13 29060 3028 887.01 14.40")]
    [InlineData(4, 3, "DemandRate", 100000, "80354 37754 1750.01 93046 32542 8273.11 14.44")]
    [InlineData(4, 4, "DemandRate", 1000000, "262161 397318 17247.29 305177 345413 14755.21 14.45")]
    [InlineData(5, 5, "RecoverableShare", 0.1, "71651 18556 922.75 73537 18032 917.29 0.59")]
    [InlineData(5, 6, "RecoverableShare", 0.25, "65995 18556 907.75 70615 17249 856.6 5.63")]
    [InlineData(5, 7, "RecoverableShare", 0.75, "47139 18556 857.75 59839 14641 653.94 23.76")]
    [InlineData(5, 8, "RecoverableShare", 1.0, "37711 18556 832.75 53633 13328 552.31 33.68")]
    [InlineData(6, 9, "LeadTime", 0.4, "57241 37089 888.67 66368 31863 758.71 14.62")]
    [InlineData(6, 10, "LeadTime", 0.6, "57925 55600 894.58 67298 47754 762.07 14.81")]
    [InlineData(6, 11, "LeadTime", 0.8, "58617 74088 900.49 68244 63618 765.42 15.00")]
    [InlineData(6, 12, "LeadTime", 1, "59319 92553 906.39 69205 79454 768.76 15.18")]
    [InlineData(7, 13, "HoldingCost", 0.0001, "106697 19155 865.84 123328 16555 741.98 14.31")]
    [InlineData(7, 14, "HoldingCost", 0.001, "34239 18048 910.7 39678 15426 776.35 14.75")]
    [InlineData(7, 15, "HoldingCost", 0.01, "11414 16755 1139.76 13354 14094 928.23 18.56")]
    [InlineData(7, 16, "HoldingCost", 0.1, "4412 15022 2640.81 5367 12252 1740.58 34.09")]
    [InlineData(8, 17, "DemandCv", 0.5, "57015 24248 884.29 66057 21529 757.58 14.33")]
    [InlineData(8, 18, "DemandCv", 1, "58155 38432 888.15 67602 35458 763.15 14.07")]
    [InlineData(8, 19, "DemandCv", 1.5, "59319 52553 891.99 69189 49316 768.71 13.82")]
    [InlineData(8, 20, "DemandCv", 2, "60510 66610 895.82 70816 63101 774.26 13.57")]
    [InlineData(8, 21, "DemandCv", 2.5, "61726 80603 899.64 72485 76810 779.8 13.32")]
    [InlineData(8, 22, "DemandCv", 3, "62970 94533 903.46 74195 90442 785.32 13.08")]
    [InlineData(9, 23, "OrderCost", 10, "40177 18877 875 46522 16271 748.65 20.71")]
    [InlineData(9, 24, "OrderCost", 30, "69141 18363 888.71 79973 15749 760.51 20.66")]
    [InlineData(9, 25, "OrderCost", 40, "79740 18223 893.75 92214 15607 764.86 20.57")]
    [InlineData(9, 26, "OrderCost", 50, "89078 18113 898.20 102998 15495 768.70 20.54")]
    [InlineData(9, 27, "OrderCost", 60, "97520 18023 902.21 112746 15403 772.18 20.51")]
    [InlineData(9, 28, "OrderCost", 70, "105282 17945 905.91 121711 15324 775.38 20.48")]
    [InlineData(9, 29, "OrderCost", 80, "112507 17875 909.36 130054 15256 778.36 20.45")]
    [InlineData(10, 30, "NewItemPrice", 0.002, "56567 18556 282.75 65451 15945 155.35 45.06")]
    [InlineData(10, 31, "NewItemPrice", 0.02, "56567 18556 957.75 65451 15945 830.35 13.30")]
    [InlineData(10, 32, "NewItemPrice", 0.2, "56567 18556 7707.75 65451 15945 7580.35 1.65")]
    [InlineData(10, 33, "NewItemPrice", 0.25, "56567 18556 9582.75 65451 15945 9455.35 1.33")]
    [InlineData(11, 34, "RecoveredItemPrice", 0.001, "56567 18556 720.25 65451 15945 755.35 -4.87")]
    [InlineData(11, 35, "RecoveredItemPrice", 0.01, "56567 18556 832.75 65451 15945 755.35 9.29")]
    [InlineData(11, 36, "RecoveredItemPrice", 0.1, "56567 18556 1957.75 65451 15945 755.35 61.42")]
    [InlineData(11, 37, "RecoveredItemPrice", 0.15, "56567 18556 2582.75 65451 15945 755.35 70.75")]
    public void Tables_EveryColumnFollowsFromTheModelOrAKnownSlip(int table, int row, string parameter, double value, string cells)
    {
        RecyclingModel model = AsInThePaper(parameter, value);
        RecyclingResult result = model.Solve();
        string[] printed = cells.Split(' ');
        result.Outsourced.OrderQuantity.ShouldPrintAs(printed[0]);
        result.Outsourced.ReorderPoint.ShouldPrintAs(row == 29 ? "17878" : printed[1]);
        PrintedOutsourcedCost(model).ShouldPrintAs(printed[2]);
        result.InHouse.OrderQuantity.ShouldPrintAs(printed[3]);
        result.InHouse.ReorderPoint.ShouldPrintAs(printed[4]);
        result.InHouse.Cost.ShouldPrintAs(
            (table, row) switch
            {
                (4, 1) => "17.91",
                (4, 2) => "156.76",
                (4, 3) => "1497.31",
                _ => printed[5],
            }
        );

        // Table 4's first Δ comes from costs already rounded to the cent, and Table 9's has a test of its own.
        if ((table, row) == (4, 1))
            (100 * (1 - Math.Round(result.InHouse.Cost, 2) / Math.Round(PrintedOutsourcedCost(model), 2))).ShouldPrintAs(printed[6]);
        else if (table != 9)
            (100 * PrintedSaving(model)).ShouldPrintAs(printed[6]);
        result.InHouseSaving.ShouldBeNear(1 - result.InHouse.Cost / result.Outsourced.Cost, 1e-10);
    }

    [Theory]
    [InlineData("LeadTime", 1, "13.99")]
    [InlineData("HoldingCost", 0.1, "10.32")]
    public void Findings3And4_ComeFromTheSlip_AndReverseWithoutIt(string parameter, double value, string saving)
    {
        RecyclingModel model = AsInThePaper(parameter, value);
        PrintedSaving(model).Should().BeGreaterThan(PrintedSaving(Bottles));
        (100 * model.Solve().InHouseSaving).ShouldPrintAs(saving);
        (100 * Bottles.Solve().InHouseSaving).ShouldPrintAs("14.19");
    }

    [Fact]
    public void Findings1And2And5_HoldAroundTheBaseCase() =>
        ForAll(
            50,
            random => random.Between(1.01, 1.9),
            factor =>
            {
                double saving = Bottles.Solve().InHouseSaving;
                (Bottles with { DemandRate = 50_000 * Math.Pow(factor, 4) }).Solve().InHouseSaving.ShouldBeNear(saving, 0.01);
                (Bottles with { RecoverableShare = 0.5 * factor }).Solve().InHouseSaving.Should().BeGreaterThan(saving);
                (Bottles with { DemandCv = 0.3 * Math.Pow(factor, 3) }).Solve().InHouseSaving.Should().BeLessThan(saving);
            }
        );

    [Fact]
    public void ReorderingAtZero_HasAnotherLotAndCostThanPrinted()
    {
        RecyclingPolicy best = Bottles.SolveOrderQuantity(RecyclingOption.Outsourced, reorderPoint: 0);
        best.OrderQuantity.ShouldPrintAs("627505");
        best.Cost.ShouldPrintAs("1147.60");

        // The printed figures take n(0) as 3.3σ, from a table that ends there, and safety stock as r − σ.
        double lot = Math.Sqrt(2 * 50_000 * (20 + 0.25 * 3.3 * 3000) / 0.00036);
        (0.75 * lot).ShouldPrintAs("624375");
        (850 + 0.00036 * (lot - 3000)).ShouldPrintAs("1148.62");
    }

    [Theory]
    [InlineData(10, 875, 748.65)]
    [InlineData(40, 893.75, 764.86)]
    [InlineData(80, 909.36, 778.36)]
    public void Table9_ItsOwnCostsGiveASavingNear14Percent_NotThePrinted20(double orderCost, double outsourced, double inHouse)
    {
        double fromCosts = 1 - inHouse / outsourced;
        PrintedSaving(Bottles with { OrderCost = orderCost }).ShouldBeNear(fromCosts, 0, 2e-5);
        (100 * fromCosts).ShouldPrintAs("14.4");
    }

    [Fact]
    public void ReturnCv_LeavesTheOutsourcedPolicyAlone_AndRaisesTheInHouseCostALittle()
    {
        RecyclingResult[] swept = [.. Bottles.Sweep("ReturnCv", [0.1, 0.2, 0.3, 0.4, 0.5]).Outcomes.Select(outcome => outcome.Result!)];
        swept.Select(r => (r.Outsourced.OrderQuantity, r.Outsourced.ReorderPoint)).Distinct().Should().ContainSingle();
        (swept[^1].Outsourced.Cost - swept[0].Outsourced.Cost).ShouldBeNear(0.00036 * (0.25 - 0.01) * 10_000 * 0.0625 / 2, 1e-9);
        swept.Should().BeInAscendingOrder(r => r.InHouse.Cost);

        // The paper says about 0.5 %. σ grows from 3010 to 3250, and each unit of it costs h·(z + L(z)/Q(z)), with z = 2.8.
        (swept[^1].InHouse.Cost - swept[0].InHouse.Cost).ShouldBeNear(0.00036 * 3.1 * (3250 - 3010.4), 0.01);
    }

    [Fact]
    public void StockoutCost_RaisesBothReorderPoints_AndLowersTheCostOfShortages()
    {
        RecyclingResult[] swept =
        [
            .. Bottles.Sweep("StockoutCost", [0.15, 0.2, 0.25, 0.3, 0.35]).Outcomes.Select(outcome => outcome.Result!),
        ];
        foreach (var (before, after) in swept.Zip(swept.Skip(1)))
        {
            foreach (var (a, b) in new[] { (before.Outsourced, after.Outsourced), (before.InHouse, after.InHouse) })
                (b.ReorderPoint > a.ReorderPoint, b.TotalStockoutCost < a.TotalStockoutCost).Should().Be((true, true));
        }
    }

    [Theory]
    [InlineData(0.3, "11.0")]
    [InlineData(2, "6.1")]
    [InlineData(3, "5.1")]
    public void Section4_InHouseSavesLessHoldingCostThanPrinted_ButNeverLoses(double cv, string saving)
    {
        RecyclingResult best = (Bottles with { DemandCv = cv }).Solve();
        (100 * (1 - best.InHouse.TotalHoldingCost / best.Outsourced.TotalHoldingCost)).ShouldPrintAs(saving);

        // With the slip, the base case gives the printed 23 %, and in-house seems to lose at a high cv.
        double withSlip = 1 - best.InHouse.TotalHoldingCost / (best.Outsourced.TotalHoldingCost + 0.00036 * 10_000 * (1 - cv));
        (cv < 1 ? (100 * withSlip).PrintsAs("23") : withSlip < 0).Should().BeTrue();
    }

    [Fact]
    public void Section4_TheLargerSavingsOfHoldingCost_AreUnderSevenPercent_AndTheCvOfReturnsHardlyMatters()
    {
        Saving(Bottles with { DemandRate = 1e6 }).ShouldPrintAs("6.5");
        Saving(Bottles with { HoldingCost = 0.1 }).ShouldPrintAs("6.7");
        (100 * ((Bottles with { ReturnCv = 0.5 }).SolveInHouse().Cost / Bottles.SolveInHouse().Cost - 1)).ShouldPrintAs("0.04");

        static double Saving(RecyclingModel model) =>
            100 * (1 - model.SolveInHouse().TotalHoldingCost / model.SolveOutsourced().TotalHoldingCost);
    }

    [Fact]
    public void Cost_IsNotConvex_EvenForPositiveDecisions_AndFallsWithoutBound()
    {
        double byLot = Cost(1, 0) - 2 * Cost(0, 0) + Cost(-1, 0);
        double byPoint = Cost(0, 1) - 2 * Cost(0, 0) + Cost(0, -1);
        double byBoth = (Cost(1, 1) - Cost(1, -1) - Cost(-1, 1) + Cost(-1, -1)) / 4;
        (byLot * byPoint).Should().BeLessThan(0.99 * byBoth * byBoth);
        Bottles.Evaluate(RecyclingOption.InHouse, 1e8, -1e9).Cost.Should().BeLessThan(-1e5);

        static double Cost(int i, int j) => Bottles.Evaluate(RecyclingOption.InHouse, 65_451 + 100 * i, 4000 + 10 * j).Cost;
    }

    [Fact]
    public void Condition4_IsNoBreakEven()
    {
        RecyclingResult result = Bottles.Solve();
        result.CostPerCollectedItem.ShouldBeNear(0.00215);
        result.BreakEvenRecoveredItemPrice!.Value.ShouldPrintAs("0.0040095");
        (Bottles with { RecoveredItemPrice = 0.003 }).Solve().Cheaper.Should().Be(RecyclingOption.Outsourced);
        (Bottles with { RecoveredItemPrice = result.BreakEvenRecoveredItemPrice.Value }).Solve().InHouseSaving.ShouldBeNear(0, 0, 1e-14);
        (Bottles with { CollectedShare = 0 })
            .Solve()
            .Should()
            .Match<RecyclingResult>(r => r.BreakEvenRecoveredItemPrice == null && r.Cheaper == RecyclingOption.Outsourced);
    }

    // The paper takes Model 1's safety stock as r − σ instead of r − μ.
    private static double PrintedOutsourcedCost(RecyclingModel model) =>
        model.SolveOutsourced().Cost + model.HoldingCost * model.DemandRate * model.LeadTime * (1 - model.DemandCv);

    private static double PrintedSaving(RecyclingModel model) => 1 - model.SolveInHouse().Cost / PrintedOutsourcedCost(model);

    // The paper's cvs are per lead time, whatever that is, so an input is set by itself and not as an analysis would vary it.
    private static RecyclingModel AsInThePaper(string input, double value) =>
        RecyclingModel.Schema.Inputs.Single(each => each.Name == input).WithValue(Bottles, value);
}
