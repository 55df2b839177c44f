using System.Globalization;
using CircularInventory.Planning;

namespace CircularInventory.Benchmarks;

/// <summary>
/// Backtests plans on history files, and compares their stock with that of two simple rules at the same delivered fill rate.
/// </summary>
internal static class PlanTrial
{
    public static void Report(IEnumerable<string> sets)
    {
        Console.WriteLine(
            "| Set | Items | Textbook delivers | Plan delivers | Stock against the textbook | Against a seasonal moving average |"
        );
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        List<string> returns = [];
        foreach (var (name, history, complete, settings) in sets.Select(TrialSet.Read))
        {
            Console.WriteLine(Row(name, complete, settings));
            if (history.Items.Any(item => item.Returns.Count > 0))
                returns.Add($"\n{name}, all items with their returns. {history.Plan(settings).Backtest}");
        }

        returns.ForEach(Console.WriteLine);
    }

    private static string Row(string name, SalesHistory history, PlanSettings settings)
    {
        StockPlan plan = history.Plan(settings);
        Backtest test = plan.Backtest ?? throw new ArgumentException($"{name} is too short for a backtest.");
        double[][] sales = [.. history.Items.Select(item => item.Sales.Select(sold => sold!.Value).ToArray())];
        int horizon = (int)Math.Ceiling(settings.LeadTime!.Value + settings.ReviewPeriod);
        int season = plan.PeriodName switch
        {
            "quarter" => 4,
            "month" => 12,
            "week" => 52,
            "day" => 7,
            "working day" => 5,
            _ => 1,
        };
        string textbook = StockAgainst(new SimpleRule(period => SimpleRule.Textbook(sales, period, horizon)));
        string seasonal = StockAgainst(new SimpleRule(period => SimpleRule.SeasonalMovingAverage(sales, period, horizon, season)));
        var (byTheBook, planned) = (100 * test.Textbook.FillRate, 100 * test.Score.FillRate);
        return FormattableString.Invariant($"| {name} | {sales.Length:N0} | {byTheBook:F1} % | {planned:F1} % | {textbook} | {seasonal} |");

        string StockAgainst(SimpleRule rule) =>
            rule.StockFor(test.Score.FillRate!.Value, history, settings) is { } stock
                ? (test.Score.MeanStock / stock - 1).ToString("+0 %;−0 %;0 %", CultureInfo.InvariantCulture)
                : "out of its reach";
    }
}
