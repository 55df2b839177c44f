using System.Xml.Linq;
using MathNet.Numerics.Distributions;
using OxyPlot;
using OxyPlot.Series;

namespace CircularInventory.Reporting.Tests;

public class ChartTests
{
    private static readonly RemanufacturingModel Plant = RemanufacturingExamples.BaseCase;
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase;
    private static readonly WeeeModel Eoq = Businesses.Eoq;

    [Fact]
    public void ProfitByCircularity_PlotsTheSolversProfit_AndMarksWhatMatters()
    {
        DualMarketModel model = DualMarketExamples.BaseCase;
        DualMarketResult best = model.Solve();
        Chart chart = Charts.ProfitByCircularity(model);
        chart.Points("Profit")
            .Should()
            .HaveCountGreaterThan(200)
            .And.AllSatisfy(p => p.Y.Should().Be((model with { MinCircularity = p.X, MaxCircularity = p.X }).Solve().Profit));
        chart.Points("Optimum").Should().Equal(new DataPoint(best.Circularity, best.Profit));
        chart.Points("Other peaks").Should().Equal(new DataPoint(best.Threshold!.Value, best.BestSelfSufficient!.Profit));
        chart.Points("Regime threshold").Should().OnlyContain(p => p.X == best.Threshold);
        chart.Boxes("Not allowed").Single().X0.ShouldBeNear((Math.Exp(5) - 1) / 160, 1e-8);
    }

    [Fact]
    public void ProfitSurface_HoldsTheProfitOfEachPolicy()
    {
        HeatMapSeries map = Charts.ProfitSurface(Plant with { RemanufacturingRate = 1700 }).Map();
        map.Data[30, 80].Should().Be((Plant with { RemanufacturingRate = 1700 }).Evaluate(0.25, map.Y1).Profit);
        map.Data[108, 0].Should().Be(double.NaN);
    }

    [Fact]
    public void CostParts_AreTheEoqsTwoCostsAndTheirSum()
    {
        Chart chart = Charts.CostParts(Eoq);
        chart.Points("Setup cost").Should().OnlyContain(p => Math.Abs(p.Y - 120_000 / p.X) < 1e-9);
        chart.Points("Holding cost").Should().OnlyContain(p => Math.Abs(p.Y - 3 * p.X) < 1e-9);
        chart.Points("Sum").Min(p => p.Y).ShouldBeNear(1200);
        chart.Points("Optimum").Should().Equal(new DataPoint(200, 1200));
    }

    [Fact]
    public void CurvesStockTraceAndFrontier_PlotWhatTheLibraryGives()
    {
        Charts.InputCurves(Plant).Points("Demand").Should().OnlyContain(p => p.Y == Plant.Demand.At(p.X));
        IReadOnlyList<StockPath> paths = Plant.StockOverTime(Plant.Solve());
        Charts.StockOverTime(paths).Points("Used items").Should().Equal(paths[1].Points.Select(p => new DataPoint(p.Time, p.Stock)));
        SimulationResult run = Bottles.Simulate(RecyclingOption.InHouse, 6e4, 16_000, new() { Duration = 5 });
        Charts.SimulatedStock(run).Points("Net stock")
            .Where((_, i) => i % 2 == 1)
            .Should()
            .Equal(run.Trace.Select(p => new DataPoint(p.Time, p.NetStock)));
        Charts.EmissionFrontier(WeeeExamples.BaseCase).Points("Best under each cap")
            .Should()
            .Equal(WeeeExamples.BaseCase.EmissionFrontier(40).Select(r => new DataPoint(r.Emissions, r.Profit)));
    }

    [Fact]
    public void Sweep_ShadesFailures_AndMarksInfiniteValues()
    {
        Chart chart = Charts.Sweep(Eoq.Sweep("ProductionRate", [1600, 1000, 1200, 2400, double.NaN]), "OrderQuantity");
        chart.Points("Order quantity").Select(p => (p.X, Math.Round(p.Y, 2))).Should().Equal((1600, 400), (2400, 282.84));
        chart.Points("Infinite").Single().X.Should().Be(1200);
        chart.Boxes("No answer").Single().X1.Should().Be(1100);
        Assert.Throws<ArgumentException>(() => Charts.Sweep(Eoq.Sweep("SetupCost", [1]), "Profit", "OrderQuantity"));
    }

    [Fact]
    public void ChoiceMap_ChangesColourAtTheBreakEvenPrice()
    {
        Chart chart = Charts.ChoiceMap(Bottles.Grid("RecoveredItemPrice", Sweeps.Range(0, 0.01, 11), "OrderCost", [20, -1]));
        chart.Boxes("Outsourced").Single().X1.ShouldBeNear(0.0045);
        chart.Boxes("In-house").Single().X0.ShouldBeNear(0.0045);
        chart.Boxes("No answer").Single().Y1.Should().Be(9.5);
    }

    [Fact]
    public void TornadoAndHistogram_ShowTheAnalysisFigures()
    {
        Charts.Tornado(Eoq.RankParameters(), count: 1).Boxes("+10 %")
            .Single()
            .Should()
            .Match<RectangleBarItem>(bar => bar.X0 == 4800 && Math.Abs(bar.X1 - 5400) < 1e-9);
        FigureSample profits = Eoq.SolveUncertain([("Margin", new ContinuousUniform(4, 6))], draws: 900).Optimum();
        foreach (RectangleBarItem bar in Charts.Histogram(profits).Boxes(null))
            (9 * bar.Y1).ShouldBeNear(profits.Values.Count(value => value >= bar.X0 - 1e-9 && value <= bar.X1 + 1e-9));
    }

    [Theory]
    [InlineData("</text><script>alert(1)</script> & \"x\"", "</text><script>alert(1)</script> & \"x\"")]
    [InlineData("a_{b} c^{2} {0}", "a_{b} c^{2} {0}")]
    [InlineData("bell\a\0 é 价", "bell   é 价")]
    public void UsersLabels_StayText(string label, string shown)
    {
        XElement sweep = XElement.Parse(Charts.Sweep(Eoq.Sweep(label, [1, 2], (m, _) => m)).ToSvg());
        XElement map = XElement.Parse(Charts.ChoiceMap(Eoq.Grid("SetupCost", [1], "HoldingCost", [1]), _ => label).ToSvg());
        foreach (XElement svg in (XElement[])[sweep, map])
        {
            svg.Descendants()
                .Should()
                .Contain(e => e.Name.LocalName == "text" && e.Value == shown)
                .And.NotContain(e => e.Name.LocalName == "script");
        }
    }

    [Fact]
    public void Svg_FollowsRestyling_AndIsTheSameInEveryLocale()
    {
        Chart chart = Charts.CostParts(Plant);
        WithDecimalCommas(() => Charts.CostParts(Plant).ToSvg(500.5))
            .Should()
            .Be(chart.ToSvg(500.5))
            .And.Contain("Cycle time (time)")
            .And.Contain("viewBox=\"0 0 500.5 ");
        chart.Plot.Title = "Mine";
        chart.ToSvg().Should().Contain(">Mine<");
        Assert.Throws<ArgumentOutOfRangeException>(() => chart.ToSvg(double.NaN));
    }

    [Fact]
    public void Svgs_CanShareAPage()
    {
        IEnumerable<XAttribute> ids = ((Chart[])[Charts.CostParts(Plant), Charts.CostParts(Eoq)])
            .SelectMany(chart => XElement.Parse(chart.ToSvg()).Descendants().Attributes("id"));
        ids.Select(id => id.Value).Should().NotBeEmpty().And.OnlyHaveUniqueItems();
    }

    [Fact]
    public void EveryChartOfAnAnswer_MarksAnUnprovenOne()
    {
        WeeeModel proven = Eoq with { SetupEmission = 1, StorageEmission = 1, Margin = Curve.Linear(5, 1) };
        Draw(proven with { Margin = Curve.Custom(x => 5 + x) }).Should().AllSatisfy(words => words.Should().Contain("not proven best"));
        Draw(proven).Should().AllSatisfy(words => words.Should().NotContain("proven"));

        static IEnumerable<string> Draw(WeeeModel model)
        {
            var run = model.SolveUncertain([("SetupCost", new ContinuousUniform(50, 90))], draws: 5);
            Chart[] charts =
            [
                Charts.Sweep(model.Sweep("SetupCost", [50, 90])),
                Charts.Totals(Batch.Run([model], each => each.Sweep("SetupCost", [50, 90])).Select(sweep => ("A", sweep)).AddUp()),
                Charts.ChoiceMap(model.Grid("SetupCost", [50], "HoldingCost", [6]), _ => "Any"),
                Charts.Tornado(model.RankInputs()),
                Charts.Histogram(run, run.Regret),
                Charts.Histogram(run.Optimum()),
                Charts.Frontier(model.Frontier("Emissions", new() { Points = 3 })),
                Charts.EmissionFrontier(model),
                Charts.ProfitByCircularity(model),
                Charts.ProfitSurface(model),
                Charts.CostParts(model),
            ];
            return charts.Select(chart => chart.ToSvg(360).Words());
        }
    }

    [Fact]
    public void Sweep_MarksTheUnprovenPoints_AndGivesItsAnswersOtherWarnings()
    {
        var sweep = Eoq.Sweep("Case", [0, 1], (m, i) => i == 1 ? m with { Margin = Curve.Custom(_ => 5) } : m with { HoldingCost = 0 });
        Chart chart = Charts.Sweep(sweep);
        chart.Points("Not proven best").Single().X.Should().Be(1);
        chart.ToSvg().Words().Should().Contain("At 1 of 2 values, such as 0: Production never stops");
    }

    [Fact]
    public void Frontier_DrawsEachPoint_AndSaysWhatAUnitSavedCosts()
    {
        var model = Formulas.FormulaModel.Parse("choose whole n from 1 to 3\nWaste = 10*n\nmaximize Profit = n^2");
        Chart chart = Charts.Frontier(model.Frontier("Waste", new() { Points = 3 }));
        chart.Points("Best under each limit").Should().Equal(new DataPoint(30, 9), new DataPoint(20, 4), new DataPoint(10, 1));
        chart.ToSvg().Words().Should().Contain("costs 0.5 in the first step, and 0.3 in the last");
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1)]
    [InlineData(1234.5)]
    [InlineData(3e6)]
    public void AxisNumbers_NeverOverprint(double scale)
    {
        // The widths in Helvetica and Arial, in ems, apart from the chart's own estimate.
        static double Width(string text) => 13 * text.Sum(letter => letter switch { ',' or '.' => 0.278, 'M' => 0.833, _ => 0.584 });

        var ranking = (Eoq with { Margin = 5 * scale, SetupCost = 100 * scale, HoldingCost = 6 * scale }).RankParameters(swing: 0.03);
        foreach (double width in (double[])[320, 360, 420, 640])
        {
            Chart chart = Charts.Tornado(ranking);
            chart.ToSvg(width);
            OxyPlot.Axes.Axis axis = chart.Plot.Axes.Single(each => each.IsHorizontal());
            axis.GetTickValues(out IList<double> ticks, out _, out _);
            ticks.Select(axis.FormatValue).Should().HaveCountGreaterThan(1).And.OnlyHaveUniqueItems();
            foreach (var (left, right) in ticks.Zip(ticks.Skip(1)))
            {
                double needed = (Width(axis.FormatValue(left)) + Width(axis.FormatValue(right))) / 2;
                (axis.Transform(right) - axis.Transform(left)).Should().BeGreaterThan(needed + 4);
            }
        }
    }

    [Fact]
    public void NothingToShow_StillDraws()
    {
        Chart[] charts =
        [
            Charts.Sweep(Eoq.Sweep("SetupCost", [-1])),
            Charts.Sweep(Eoq.Sweep("ProductionRate", [double.PositiveInfinity])),
            Charts.StockOverTime([]),
            Charts.Histogram(Eoq.SolveUncertain([("SetupCost", new Normal(-9, 1))], draws: 3).Optimum()),
            Charts.Histogram(Eoq.SolveUncertain([("SetupCost", new Normal(90, 1))], draws: 3).Optimum("Circularity")),
            Charts.Tornado((Eoq with { ProductionRate = 1200 }).RankParameters(), "OrderQuantity"),
            Charts.Tornado(Eoq.RankParameters(), "Emissions"),
            Charts.EmissionFrontier(Eoq),
            Charts.SimulatedStock(Bottles.Simulate(RecyclingOption.InHouse, 6e4, 0, new() { Duration = 1, TracePoints = 0 })),
        ];
        foreach (Chart chart in charts)
            chart.ToSvg().Should().NotContain("NaN").And.NotContain("Infinity");
    }
}
