using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>An item with the terms that apply to it, or with the reason why it cannot be planned.</summary>
/// <param name="History">The item.</param>
/// <param name="Model">Its terms, as a model whose demand is still to be filled in.</param>
/// <param name="Error">What is wrong with it, or null.</param>
internal sealed record ItemTerms(ItemHistory History, ReorderModel Model, string? Error)
{
    private const double LargestFigure = 1e12;

    /// <summary>The whole periods that an order must cover: the lead time and the wait for the next review.</summary>
    public int Horizon { get; } = (int)Math.Clamp(Math.Ceiling(Model.LeadTime + Model.ReviewPeriod), 1, 10 * SalesHistory.MostPeriods);

    public static ItemTerms[] Of(SalesHistory history, PlanSettings settings)
    {
        if (settings.LeadTime is null && history.Items.All(item => item.LeadTime is null))
            throw new InvalidModelException(nameof(settings.LeadTime), "LeadTime is not set, and no item has a lead time of its own.");

        // Most items have the same terms, and then share one model.
        ReorderModel previous = settings.TermsOf(history.Items[0]);
        return [.. history.Items.Select(Check)];

        ItemTerms Check(ItemHistory item)
        {
            ReorderModel model = settings.TermsOf(item);
            previous = model == previous ? previous : model;
            return new(item, previous, item.Error ?? FindError(history, item, model, settings));
        }
    }

    private static string? FindError(SalesHistory history, ItemHistory item, ReorderModel model, PlanSettings settings)
    {
        var check = default(InputCheck);
        model.Validate(ref check);
        if ((item.LeadTime ?? settings.LeadTime) is null)
            check.Add(nameof(item.LeadTime), "LeadTime is not set, for this item or for the plan.");
        foreach (
            var (name, series) in (ReadOnlySpan<(string, Series)>)
                [(nameof(item.Sales), item.SalesSeries), (nameof(item.Returns), item.ReturnSeries)]
        )
        {
            if (series.FirstWrong(LargestFigure) is >= 0 and int period)
                check.Fail($"{name} in {history.NameOf(period)}", series[period]!.Value, "from 0 to 1e12, with returns listed apart");
        }

        return check.Sentences;
    }
}
