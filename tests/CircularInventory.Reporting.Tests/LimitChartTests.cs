using OxyPlot;
using OxyPlot.Series;

namespace CircularInventory.Reporting.Tests;

/// <summary>No chart may contradict the recommendation.</summary>
public class LimitChartTests
{
    // The gap within which the solver proves its optimum.
    private const double ProofGap = 1e-8;

    private static readonly WeeeModel Capped = Businesses.LimitedWeee with { Lots = LotRules.None };

    [Fact]
    public void NothingDrawnAsAllowed_EarnsMoreThanTheOptimum()
    {
        ForAll(12, RandomModels.Remanufacturing, CheckProfits);
        ForAll(8, RandomModels.DualMarket, CheckProfits);
        ForAll(25, RandomModels.Weee, CheckProfits);
        CheckProfits(Businesses.LimitedRemanufacturing);
        CheckProfits(Businesses.LimitedDualMarket);
        CheckProfits(Businesses.LimitedWeee);
        CheckProfits(Capped);
        CheckProfits(Capped with { MinCircularity = 0.0123, MaxCircularity = 0.0123 });
    }

    [Fact]
    public void NoLotDrawnAsAllowed_CostsLessThanTheOptimum()
    {
        ForAll(25, RandomModels.Paas, CheckCosts);
        ForAll(25, RandomModels.Recycling, CheckCosts);
        ForAll(25, RandomModels.Remanufacturing, CheckCosts);
        ForAll(25, RandomModels.DualMarket, CheckCosts);
        ForAll(25, RandomModels.Weee, CheckCosts);
        CheckCosts(Businesses.LimitedRecycling);
        CheckCosts(Businesses.LimitedPaas);
        CheckCosts(Capped);
    }

    [Fact]
    public void ProfitSurface_IsGreyExactlyWhereALimitIsBroken()
    {
        HeatMapSeries map = Charts.ProfitSurface(Capped).Map();
        WeeeResult best = Capped.Solve();
        double indexStep = (map.X1 - map.X0) / (map.Data.GetLength(0) - 1);
        double lotStep = (map.Y1 - map.Y0) / (map.Data.GetLength(1) - 1);
        for (int i = 0; i < map.Data.GetLength(0); i++)
        {
            for (int j = 0; j < map.Data.GetLength(1); j++)
            {
                double x = map.X0 + i * indexStep;
                double lot = map.Y0 + j * lotStep;
                double demand = 60_000 + 12_000 * x;
                double emissions = 5 * demand / lot + 0.024 * demand + 0.02 * lot / 2;

                // The row and the column of the optimum are moved to pass through it.
                if (Math.Abs(x - best.Circularity) > indexStep / 2 && Math.Abs(lot - best.OrderQuantity) > lotStep / 2)
                    double.IsNaN(map.Data[i, j]).Should().Be(emissions > 1564 || x < 0.002);
            }
        }
    }

    [Fact]
    public void UnderATightCap_TheChartsCloseInOnWhatIsAllowed()
    {
        Chart chart = Charts.ProfitByCircularity(Capped);
        OxyPlot.Axes.Axis axis = chart.Plot.Axes.Single(each => each.IsHorizontal());
        chart.Boxes("Not allowed").Sum(box => box.X1 - box.X0).Should().BeLessThan(0.2 * (axis.Maximum - axis.Minimum));

        // The least emissions at a demand d are 0.024·d + √(0.2·d), which gives the highest demand that the cap allows.
        double root = (Math.Sqrt(0.2 + 4 * 0.024 * 1564) - Math.Sqrt(0.2)) / (2 * 0.024);
        chart.Points("Profit")[^1].X.Should().BeApproximately((root * root - 60_000) / 12_000, 1e-6);
        double[] cells = [.. Charts.ProfitSurface(Capped).Map().Data.Cast<double>()];
        cells.Count(double.IsNaN).Should().BeLessThan(cells.Length * 6 / 10);
    }

    [Fact]
    public void CostParts_ShadesTheLotsThatMissTheFillRate()
    {
        RecyclingModel model = Businesses.LimitedRecycling with { Lots = LotRules.None };
        RecyclingPolicy best = model.Solve().Best;
        Chart chart = Charts.CostParts(model);
        chart.Plot.Subtitle.Should().Be("Grey is ruled out by the minimum fill rate.");
        chart.Boxes("Not allowed").Single().X1.Should().BeApproximately(best.OrderQuantity, 1e-5 * best.OrderQuantity);
        chart.Points("Sum").Min(p => model.Evaluate(best.Option, p.X, best.ReorderPoint).FillRate).ShouldBeNear(0.995);
    }

    [Fact]
    public void CostParts_WithPacks_HasADotForEachAllowedLot() =>
        Charts.CostParts(Businesses.LimitedPaas).Points("Sum").Select(point => point.X).Should().Equal(120, 144, 168, 192);

    [Fact]
    public void InputCurves_StayWithinTheLimits()
    {
        List<DataPoint> demand = Charts.InputCurves(Businesses.LimitedRemanufacturing).Points("Demand");
        (demand[0].X, demand[^1].X).Should().Be((0.15, 0.4));
        WrongInputs(() => Charts.InputCurves(Capped with { MaxCircularity = 2 })).Should().Equal("MaxCircularity");
    }

    [Fact]
    public void EmissionFrontier_ShadesWhatIsOverTheCap()
    {
        Chart chart = Charts.EmissionFrontier(Capped);
        chart.Boxes("Over the cap").Single().X0.Should().Be(1564);
        double best = Capped.Solve().Profit;
        chart.Points("Best under each cap").Where(point => point.Y > best).Should().NotBeEmpty().And.OnlyContain(point => point.X > 1564);
    }

    private static void CheckProfits<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : CircularityResult
    {
        if (Record.Exception(model.Solve) is NoSolutionException)
            return;

        double best = model.Solve().Profit;
        double gap = ProofGap * Math.Abs(best);
        Charts.ProfitByCircularity(model).Points("Profit").Max(point => point.Y).Should().BeApproximately(best, gap);
        Chart surface = Charts.ProfitSurface(model);
        double highest = surface.Map().Data.Cast<double>().Where(double.IsFinite).Max();
        highest.Should().BeLessThanOrEqualTo(best + gap);
        if (surface.Plot.Series.Any(series => series.Title == "Optimum"))
            highest.Should().BeApproximately(best, gap);
    }

    private static void CheckCosts<TModel, TResult>(IModel<TModel, TResult> model)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        if (Record.Exception(model.Solve) is NoSolutionException)
            return;

        Chart chart = Charts.CostParts(model);
        if (model.Solve().Codes().Any(code => code is WarningCode.ZeroLot or WarningCode.InfiniteLot))
            return;
        double best = chart.Points("Optimum").Single().Y;
        chart.Points("Sum").Min(point => point.Y).Should().BeApproximately(best, ProofGap * Math.Abs(best));
    }
}
