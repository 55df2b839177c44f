using System.Globalization;
using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>
/// A policy or a reason for every item of a <see cref="SalesHistory"/>, and how planning this way would have done in the past.
/// </summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record StockPlan : IResult
{
    private const int MostShown = 5;

    internal StockPlan(SalesHistory history, PlanSettings settings, ItemPlan[] items, Backtest? backtest, ModelWarning? shortfall)
    {
        (History, Settings) = (history, settings);
        (Items, Backtest) = (new ValueList<ItemPlan>(items), backtest);
        double demand = items.Sum(item => item.Model?.DemandRate ?? 0);
        FillRate = demand > 0 ? items.Sum(item => item.Model?.DemandRate * item.Policy?.FillRate ?? 0) / demand : null;
        MeanStock = items.Sum(item => item.Policy?.MeanStock ?? 0);
        Cost = items.Sum(item => item.Policy?.Cost ?? 0);
        IEnumerable<ModelWarning> ofItems = items.SelectMany(item => item.Policy?.Warnings ?? []);
        Warnings = new ValueList<ModelWarning>([.. ofItems.Distinct().Prepend(shortfall).OfType<ModelWarning>()]);
    }

    /// <summary>The history that it was made from. It is not written to JSON.</summary>
    [JsonIgnore]
    public SalesHistory History { get; }

    /// <summary>The settings that it was made with.</summary>
    public PlanSettings Settings { get; }

    /// <summary>Every item, in the history's order.</summary>
    public IReadOnlyList<ItemPlan> Items { get; }

    /// <summary>What one of the history's periods is called: "month", "week" and so on, or "period" if there are no dates.</summary>
    public string PeriodName { get; internal init; } = "period";

    /// <summary>The names of the periods that the items' forecasts are for.</summary>
    public IReadOnlyList<string> ComingPeriods { get; internal init; } = ValueList<string>.Empty;

    /// <summary>The share of all estimated demand that the policies promise to meet from stock, or null if no item has one.</summary>
    public double? FillRate { get; }

    /// <summary>The mean units on hand that the policies lead to.</summary>
    public double MeanStock { get; }

    /// <summary>Their cost per period.</summary>
    public double Cost { get; }

    /// <summary>The value of today's order, over the items that have a unit cost. Null if none has both that and a stock.</summary>
    public double? OrderValue => Items.Any(item => item.OrderValue is not null) ? Items.Sum(item => item.OrderValue) : null;

    /// <summary>How planning this way would have done, or null if that was turned off or the history is too short for it.</summary>
    public Backtest? Backtest { get; }

    /// <summary>The levels that have moved, by the most units first. Null unless the plan comes from <see cref="ComparedWith"/>.</summary>
    public IReadOnlyList<LevelChange>? Changes { get; private init; }

    /// <summary>The history's notices, and any doubts about the settings, such as a lead time that is long for the history.</summary>
    public IReadOnlyList<Notice> CodedNotices { get; internal init; } = ValueList<Notice>.Empty;

    /// <summary>The sentences of <see cref="CodedNotices"/>.</summary>
    public IReadOnlyList<string> Notices => Notice.MessagesOf(CodedNotices);

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The same plan with its <see cref="Changes"/> since an earlier one, which its file and its page then show.</summary>
    /// <param name="earlier">The earlier plan's levels. The spreadsheet package reads them from its file.</param>
    /// <exception cref="InvalidModelException">An earlier figure is not a finite number.</exception>
    public StockPlan ComparedWith(IEnumerable<EarlierLevel> earlier)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        return this with { Changes = new ValueList<LevelChange>(LevelChange.Between(earlier, Items)) };
    }

    /// <summary>How the file was read, the totals, the backtest and the warnings, the same in every locale.</summary>
    public override string ToString()
    {
        var counts = Items.CountBy(item => item.Status).OrderBy(pair => pair.Key).Select(pair => $"{Text.Rough(pair.Value)} {pair.Key}");
        string?[] lines =
        [
            .. History.Reading,
            $"Plan for {Text.Count(Items.Count, "item")}: {string.Join(", ", counts)}",
            FillRate is null
                ? null
                : $"  It promises {Text.Percent(FillRate)} of demand from a mean stock of {Text.Rough(MeanStock)} units.",
            .. TodaysOrder(),
            Backtest?.ToString() ?? "No backtest: it is turned off, or the history is too short.",
            Changes is null ? null : $"Since the earlier plan, {Text.Count(Changes.Count, "level")} moved",
            .. (Changes ?? []).Take(MostShown).Select(change => $"  {change}"),
            .. Notices.Select(notice => $"Note: {notice}"),
        ];
        return string.Join('\n', lines.OfType<string>()) + Summary.Lines(Warnings, indent: "");
    }

    private IEnumerable<string> TodaysOrder()
    {
        if (Items.All(item => item.OrderNow is null))
            yield break;

        ItemPlan[] due = [.. Items.Where(item => item.OrderNow > 0)];
        string order = $"{Text.Count(due.Length, "item")}, {Text.Rough(due.Sum(item => item.OrderNow ?? 0))} units in all";
        string start = ComingPeriods.Count > 0 && History.Periods.Count > 0 ? $", as at the start of {ComingPeriods[0]}" : "";
        int unpriced = due.Count(item => item.OrderValue is null);
        string without = unpriced > 0 ? $" without the {Text.Count(unpriced, "item")} of unknown cost" : "";
        string value = OrderValue > 0 ? $", worth {OrderValue.Value.ToString("N2", CultureInfo.InvariantCulture)}{without}" : "";
        yield return $"  Order today{start}: {(due.Length > 0 ? order + value : "nothing")}.";
        if (Names(Items.Where(item => item.RunsOutBeforeDelivery)) is { } soon)
            yield return $"  Stock will run out before an order can come for {soon}.";
        if (Names(due.Where(item => item.Note is not null)) is { } noted)
            yield return $"  Read the note before you order {noted}.";
        if (Names(Items.Where(item => item.OrderNow is null && item.Policy is not null)) is { } unknown)
            yield return $"  No stock is given, and so no order, for {unknown}.";
    }

    private static string? Names(IEnumerable<ItemPlan> items) =>
        Text.List(items.Select(item => Text.Quote(item.Id ?? "")), MostShown) is [_, ..] names ? names : null;
}
