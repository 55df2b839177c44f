using CircularInventory.Planning;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Pages;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Plans;

/// <summary>Whether planning this way would have kept its promise, and how good its forecasts were.</summary>
internal static class BacktestSection
{
    private const double WellAbovePlan = 1.25;

    public static void Write(Page page, StockPlan plan)
    {
        if (plan.Backtest is not { } test)
        {
            page.Paragraph("That is not known: the backtest was turned off, or the history is too short for one.");
            return;
        }

        page.Paragraph(
            $"Each of the last {page.Say.Duration(test.Periods)} was planned from the earlier ones alone, and then "
                + "replayed with what really sold.",
            "The textbook rule is mean demand plus a safety stock from the normal distribution."
        );
        page.Table(
            TableStyle.Sums,
            ["", "This plan", "Textbook"],
            [
                Row("Promised", score => Percent(score.PromisedFillRate)),
                Row("Delivered", score => Percent(score.FillRate)),
                Row($"Mean stock, {page.Say.Units.Quantity}", score => Numbers.Count(score.MeanStock)),
                Row("Orders", score => Numbers.Count(score.Orders)),
            ]
        );
        page.Paragraph(new[] { Missed("sales", test.SalesError), Missed("returns", test.ReturnsError) }.OfType<string>());
        if (test.Score.MeanStock > WellAbovePlan * plan.MeanStock && plan.FillRate is not null)
        {
            string returns = test.ReturnsError is null ? "" : ", and returns come whether or not they are needed";
            page.Paragraph(
                $"The replay held well over the {page.Say.Count(plan.MeanStock)} that the plan expects from now on. Stock that was "
                    + $"bought for a higher forecast cannot be sent back{returns}, so allow for more than the plan says."
            );
        }

        page.Charts(() => Spread(test));

        string[] Row(string name, Func<BacktestScore, string> get) => [name, get(test.Score), get(test.Textbook)];
    }

    private static string Percent(double? share) => share is { } known ? Numbers.Percent(known) : "none";

    private static string? Missed(string what, ForecastError? error) =>
        error is null
            ? null
            : $"Forecasts of {what} were off by {Percent(error.Plan)} on average, and “as last time” by {Percent(error.AsLastTime)}.";

    private static Chart Spread(Backtest test)
    {
        (string Name, double Least)[] bands =
        [
            ("All of it", 1),
            ("95 % or more", 0.95),
            ("85 to 95 %", 0.85),
            ("70 to 85 %", 0.7),
            ("Under 70 %", 0),
        ];
        ILookup<string, double> byBand = test
            .Items.Select(item => item.Score.FillRate)
            .OfType<double>()
            .ToLookup(fill => bands.First(band => fill >= band.Least).Name);
        Canvas canvas = SimpleCharts.Bars(
            "Demand met from stock, item by item",
            ("Items", ""),
            bands.Select(band => (band.Name, (double)byBand[band.Name].Count()))
        );
        canvas.Note = "A single item's result swings with a few orders, so judge the promise by the total.";
        return canvas.Finish(SimpleCharts.HeightFor(bands.Length));
    }
}
