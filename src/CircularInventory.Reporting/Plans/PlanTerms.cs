using CircularInventory.Planning;
using CircularInventory.Reorder;
using CircularInventory.Reporting.Wording;

namespace CircularInventory.Reporting.Plans;

/// <summary>What a plan rests on: the last period of its data, its lead times and its target.</summary>
internal sealed class PlanTerms(StockPlan plan, Phrases say)
{
    private readonly ReorderModel[] models = [.. plan.Items.Select(item => item.Model).OfType<ReorderModel>()];

    public IEnumerable<string> Sentences()
    {
        SalesHistory history = plan.History;
        int periods = history.Items[0].Sales.Count;
        string end = history.Calendar.NameOf(periods - 1);
        yield return $"The plan rests on {say.Duration(periods)} of sales, and takes today for the end of the last, {end}.";

        double[] leadTimes = Span(models.Select(model => (double?)model.LeadTime), plan.Settings.LeadTime);
        if (leadTimes.Length > 0)
            yield return $"The lead time is {Range(leadTimes, Numbers.Count, say.Duration)}, and {Reviews()}.";
        yield return Target();
        if (plan.Settings.LostSales)
            yield return "Shortages are lost, so an order does not make up for those that come before its delivery.";
        string stock = say.Count(Math.Round(plan.MeanStock, 1));
        if (plan.FillRate is { } fillRate)
            yield return $"By estimate, the levels meet {Numbers.Percent(fillRate)} of demand from a mean stock of {stock}.";
    }

    // The least and the greatest, or the one value that all have.
    private static double[] Span(IEnumerable<double?> ofItems, double? setting)
    {
        double[] values = [.. ofItems.DefaultIfEmpty(setting).OfType<double>()];
        return values.Length == 0 ? [] : [.. new[] { values.Min(), values.Max() }.Distinct()];
    }

    private static string Range(double[] span, Func<double, string> first, Func<double, string> last) =>
        span is [var least, var most] ? $"{first(least)} to {last(most)}, by item" : last(span[0]);

    private string Reviews() =>
        Span(models.Select(model => (double?)model.ReviewPeriod), plan.Settings.ReviewPeriod) switch
        {
            [0] => "orders can be placed at any time",
            [1] => $"orders are placed every {say.Units.Time}",
            var periods => $"orders are placed every {Range(periods, Numbers.Count, say.Duration)}",
        };

    private string Target()
    {
        if (plan.Settings is { SharesFillRate: true, MinFillRate: { } shared })
        {
            return $"The target is to meet {Numbers.Percent(shared)} of the range's demand from stock, so items that are cheap to "
                + "serve get more, and others less.";
        }

        double[] targets = Span(models.Select(model => model.MinFillRate), plan.Settings.MinFillRate);
        return targets.Length > 0
            ? $"The target is to meet {Range(targets, Numbers.Percent, Numbers.Percent)} of demand from stock."
            : "There is no target: the costs of stock and of shortages decide.";
    }
}
