using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>An item with the terms that apply to it, or with the reason why it cannot be planned.</summary>
/// <param name="History">The item.</param>
/// <param name="Model">Its terms, as a model whose demand is still to be filled in. Items with equal terms share one.</param>
/// <param name="Returns">What is given of its returns.</param>
/// <param name="Error">What is wrong with it, or null.</param>
internal sealed record ItemTerms(ItemHistory History, ReorderModel Model, ReturnTerms Returns, string? Error)
{
    private const double LargestFigure = 1e12;

    /// <summary>The time that an order must cover: the lead time and the wait for the next review.</summary>
    public double Cover => Model.LeadTime + Model.ReviewPeriod;

    /// <summary>That time in whole periods.</summary>
    public int Horizon { get; } = Math.Clamp((int)Math.Ceiling(Model.LeadTime + Model.ReviewPeriod), 1, 10 * SalesHistory.MostPeriods);

    /// <summary>The id of the item that replaces it, or null.</summary>
    public string? Successor { get; private init; }

    public bool IsReplaced => Successor is not null;

    public bool IsDiscontinued => IsReplaced || History.IsDiscontinued;

    // For a successor, whose history holds its predecessors' sales too.
    private Series? OwnSales { get; init; }

    public static ItemTerms[] Of(SalesHistory history, PlanSettings settings)
    {
        if (settings.LeadTime is null && history.Items.All(item => item.LeadTime is null))
            throw new InvalidModelException(nameof(settings.LeadTime), "LeadTime is not set, and no item has a lead time of its own.");

        HashSet<ReorderModel> distinct = [];
        var succession = new Succession(history.Items);
        ItemTerms[] items = [.. history.Items.Select(Check)];
        for (int place = 0; place < items.Length; place++)
            items[place] = items[place].Succeeding([.. succession.PredecessorsOf(place).Select(earlier => items[earlier])]);
        return items;

        ItemTerms Check(ItemHistory item, int place)
        {
            ReorderModel own = settings.TermsOf(item);
            if (!distinct.TryGetValue(own, out ReorderModel? model))
                distinct.Add(model = own);
            string? error = item.Error ?? succession.ErrorOf(place) ?? FindError(history, item, model, settings);
            return new(item, model, settings.ReturnsOf(item), error) { Successor = succession.SuccessorOf(place) };
        }
    }

    /// <summary>The part of a period's sales that was not its predecessors', and so can come back as this item.</summary>
    public double? OwnPartOf(double? sold, int period) =>
        OwnSales is null ? sold : sold - History.Sales[period] + OwnSales[period] is { } own ? Math.Max(0, own) : null;

    private ItemTerms Succeeding(ItemTerms[] earlier)
    {
        if (earlier.Length == 0 || Error is not null)
            return this;
        if (Array.Find(earlier, item => item.Error is not null) is { } wrong)
            return this with { Error = $"It replaces {Text.Quote(wrong.History.Id ?? "")}, which must be put right first: {wrong.Error}" };

        ItemHistory joined = Succession.Joined(History, [.. earlier.Select(item => item.History)]);
        return this with { History = joined, OwnSales = History.SalesSeries };
    }

    private static string? FindError(SalesHistory history, ItemHistory item, ReorderModel model, PlanSettings settings)
    {
        var check = default(InputCheck);
        model.Validate(ref check);
        settings.ReturnsOf(item).Validate(ref check);
        if ((item.LeadTime ?? settings.LeadTime) is null)
            check.Add(nameof(item.LeadTime), "LeadTime is not set, for this item or for the plan.");
        CheckFigures(ref check, history, item.SalesSeries, nameof(item.Sales));
        CheckFigures(ref check, history, item.ReturnSeries, nameof(item.Returns));
        ItemCheck.Validate(ref check, history, item);
        settings.ValidateCosts(ref check, item);
        return check.Sentences is { } faults ? ItemCheck.InPlainWords(faults) : null;
    }

    private static void CheckFigures(ref InputCheck check, SalesHistory history, Series series, string name)
    {
        if (series.FirstWrong(LargestFigure) is >= 0 and int period)
            check.Fail($"{name} in {history.NameOf(period)}", series[period]!.Value, "from 0 to 1e12, with returns listed apart");
    }
}
