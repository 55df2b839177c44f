using CircularInventory.Planning;
using CircularInventory.Reporting.Drawing;
using CircularInventory.Reporting.Wording;
using OxyPlot.Series;

namespace CircularInventory.Reporting.Plans;

/// <summary>The past sales and returns of some items, in solid lines, and their forecast, in dashed ones.</summary>
internal static class ForecastCharts
{
    private const int MostPeriods = 156;
    private const int MostNames = 4;
    private const double Height = 300;

    public static Chart Of(StockPlan plan, string title, int[] places)
    {
        int[] usable = Array.FindAll(places, place => plan.Items[place].Status != ItemStatus.Invalid);
        ItemHistory[] past = Array.ConvertAll(usable, place => plan.History.Items[place]);
        ItemPlan[] coming = Array.ConvertAll(usable, place => plan.Items[place]);
        int count = plan.History.Items[0].Sales.Count;
        int first = Math.Max(0, count - MostPeriods);
        (string Name, double[] Past, double[] Coming)[] flows =
        [
            ("Sales", Totals(past.Select(item => item.Sales)), Totals(coming.Select(item => item.SalesForecast))),
            ("Returns", Totals(past.Select(item => item.Returns)), Totals(coming.Select(item => item.ReturnsForecast))),
        ];

        var canvas = new Canvas(Labels.Cut(title, 60));
        Extent height = Extent.Around(flows.SelectMany(flow => flow.Past.Skip(first).Concat(flow.Coming)).Append(0));
        int end = count + plan.ComingPeriods.Count;
        NamePeriods(canvas, plan, first, end);
        canvas.Y("", "", height).Title = null;
        canvas.Shaded("Forecast", end > count ? [new(count - 0.5, end - 0.5)] : [], height);
        foreach (var (name, known, forecast) in flows.Where(flow => flow.Past.Concat(flow.Coming).Any(units => units > 0)))
        {
            LineSeries line = canvas.Line(name, known.Select((units, period) => ((double)period, units)).Skip(first));
            var onward = new LineSeries { Color = line.Color, Dashes = [3, 2], StrokeThickness = line.StrokeThickness };
            onward.Points.AddRange(forecast.Select((units, ahead) => new OxyPlot.DataPoint(count + ahead, units)));
            line.Dashes = null;
            canvas.Plot.Series.Add(onward);
        }

        canvas.IsFlat = flows.All(flow => !flow.Past.Concat(flow.Coming).Any(units => units > 0));
        return canvas.Finish(Height);
    }

    private static void NamePeriods(Canvas canvas, StockPlan plan, int first, int end)
    {
        const int LongestName = 11;
        PeriodCalendar calendar = plan.History.Calendar;
        var axis = canvas.X("", "", new(first - 0.5, end - 0.5));
        axis.Title = null;
        axis.MajorStep = axis.MinorStep = StepFor(end - first);
        axis.LabelFormatter = place => Labels.Unmarked(Labels.Cut(calendar.NameOf(Math.Max(0, (int)Math.Round(place))) ?? "", LongestName));
    }

    // Whole years or halves of them, where the periods are months.
    private static int StepFor(int periods)
    {
        int least = (periods + MostNames - 1) / MostNames;
        return least <= 4 ? least : (least + 5) / 6 * 6;
    }

    /// <summary>The sum in each period, which is NaN where no item has a figure.</summary>
    private static double[] Totals(IEnumerable<IReadOnlyList<double?>> series)
    {
        double[] totals = [];
        foreach (IReadOnlyList<double?> figures in series.Where(figures => figures.Count > 0))
        {
            if (totals.Length == 0)
                totals = [.. Enumerable.Repeat(double.NaN, figures.Count)];
            foreach (var (period, figure) in figures.Index())
                totals[period] = double.IsNaN(totals[period]) ? figure ?? double.NaN : totals[period] + (figure ?? 0);
        }

        return totals;
    }

    private static double[] Totals(IEnumerable<IReadOnlyList<double>> forecasts) =>
        Totals(forecasts.Select(forecast => (IReadOnlyList<double?>)[.. forecast.Select(units => (double?)units)]));
}
