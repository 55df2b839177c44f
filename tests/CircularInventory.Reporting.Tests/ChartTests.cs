using System.Xml.Linq;
using MathNet.Numerics.Distributions;
using OxyPlot;
using OxyPlot.Series;

namespace CircularInventory.Reporting.Tests;

public class ChartTests
{
    private static readonly RemanufacturingModel Plant = RemanufacturingExamples.BaseCase;
    private static readonly RecyclingModel Bottles = RecyclingExamples.BaseCase;
    private static readonly WeeeModel Eoq = new()
    {
        Demand = 1200,
        Margin = 5,
        SetupCost = 100,
        HoldingCost = 6,
    };

    [Fact]
    public void ProfitByCircularity_PlotsTheSolversProfit_AndMarksWhatMatters()
    {
        DualMarketModel model = DualMarketExamples.BaseCase;
        DualMarketResult best = model.Solve();
        Chart chart = Charts.ProfitByCircularity(model);
        Points(chart, "Profit")
            .Should()
            .HaveCountGreaterThan(200)
            .And.AllSatisfy(p => p.Y.Should().Be((model with { MinCircularity = p.X, MaxCircularity = p.X }).Solve().Profit));
        Points(chart, "Optimum").Should().Equal(new DataPoint(best.Circularity, best.Profit));
        Points(chart, "Other peaks").Should().Equal(new DataPoint(best.Threshold!.Value, best.BestSelfSufficient!.Profit));
        Points(chart, "Regime threshold").Should().OnlyContain(p => p.X == best.Threshold);
        Boxes(chart, "Infeasible").Single().X0.ShouldBeNear((Math.Exp(5) - 1) / 160, 1e-8);
    }

    [Fact]
    public void ProfitSurface_HoldsTheProfitOfEachPolicy()
    {
        HeatMapSeries map = Charts.ProfitSurface(Plant with { RemanufacturingRate = 1700 }).Plot.Series.OfType<HeatMapSeries>().Single();
        map.Data[30, 55].Should().Be((Plant with { RemanufacturingRate = 1700 }).Evaluate(0.3, map.Y1).Profit);
        map.Data[90, 0].Should().Be(double.NaN);
    }

    [Fact]
    public void CostParts_AreTheEoqsTwoCostsAndTheirSum()
    {
        Chart chart = Charts.CostParts(Eoq);
        Points(chart, "Setup cost").Should().OnlyContain(p => Math.Abs(p.Y - 120_000 / p.X) < 1e-9);
        Points(chart, "Holding cost").Should().OnlyContain(p => Math.Abs(p.Y - 3 * p.X) < 1e-9);
        Points(chart, "Sum").Min(p => p.Y).ShouldBeNear(1200);
        Points(chart, "Best").Should().OnlyContain(p => p.X == 200);
    }

    [Fact]
    public void CurvesStockTraceAndFrontier_PlotWhatTheLibraryGives()
    {
        Points(Charts.InputCurves(Plant), "Demand").Should().OnlyContain(p => p.Y == Plant.Demand.At(p.X));
        IReadOnlyList<StockPath> paths = Plant.StockOverTime(Plant.Solve());
        Points(Charts.StockOverTime(paths), "Used items").Should().Equal(paths[1].Points.Select(p => new DataPoint(p.Time, p.Stock)));
        SimulationResult run = Bottles.Simulate(RecyclingOption.InHouse, 6e4, 16_000, new() { Duration = 5 });
        Points(Charts.SimulatedStock(run), "Net stock")
            .Where((_, i) => i % 2 == 1)
            .Should()
            .Equal(run.Trace.Select(p => new DataPoint(p.Time, p.NetStock)));
        Points(Charts.EmissionFrontier(WeeeExamples.BaseCase), "Best under each cap")
            .Should()
            .Equal(WeeeExamples.BaseCase.EmissionFrontier(40).Select(r => new DataPoint(r.Emissions, r.Profit)));
    }

    [Fact]
    public void Sweep_ShadesFailures_AndMarksInfiniteValues()
    {
        Chart chart = Charts.Sweep(Eoq.Sweep("ProductionRate", [1600, 1000, 1200, 2400, double.NaN]), "OrderQuantity");
        Points(chart, "Order quantity").Select(p => (p.X, Math.Round(p.Y, 2))).Should().Equal((1600, 400), (2400, 282.84));
        Points(chart, "Infinite").Single().X.Should().Be(1200);
        Boxes(chart, "No answer").Single().X1.Should().Be(1100);
        Assert.Throws<ArgumentException>(() => Charts.Sweep(Eoq.Sweep("SetupCost", [1]), "Profit", "OrderQuantity"));
    }

    [Fact]
    public void ChoiceMap_ChangesColourAtTheBreakEvenPrice()
    {
        Chart chart = Charts.ChoiceMap(Bottles.Grid("RecoveredItemPrice", Sweeps.Range(0, 0.01, 11), "OrderCost", [20, -1]));
        Boxes(chart, "Outsourced").Single().X1.ShouldBeNear(0.0045);
        Boxes(chart, "In-house").Single().X0.ShouldBeNear(0.0045);
        Boxes(chart, "No answer").Single().Y1.Should().Be(9.5);
    }

    [Fact]
    public void TornadoAndHistogram_ShowTheAnalysisFigures()
    {
        Boxes(Charts.Tornado(Eoq.RankParameters(), count: 1), "+10 %")
            .Single()
            .Should()
            .Match<RectangleBarItem>(bar => bar.X0 == 4800 && Math.Abs(bar.X1 - 5400) < 1e-9);
        FigureSample profits = Eoq.SolveUncertain([("Margin", new ContinuousUniform(4, 6))], draws: 900).Optimum();
        foreach (RectangleBarItem bar in Boxes(Charts.Histogram(profits), null))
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

    private static List<DataPoint> Points(Chart chart, string title)
    {
        List<DataPoint> points =
        [
            .. chart.Plot.Series.OfType<LineSeries>().Single(series => series.Title == title).Points.Where(point => point.IsDefined()),
        ];
        points.Should().NotBeEmpty();
        return points;
    }

    private static IList<RectangleBarItem> Boxes(Chart chart, string? title) =>
        chart.Plot.Series.OfType<RectangleBarSeries>().Single(series => series.Title == title).Items;
}
