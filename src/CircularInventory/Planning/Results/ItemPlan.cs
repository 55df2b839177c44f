using System.Text.Json.Serialization;
using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>One item of a <see cref="StockPlan"/>: its forecast, its policy or the reason why it has none, and today's order.</summary>
/// <remarks>Where it has a policy, <see cref="Level"/> = ExpectedSales − ExpectedReturns + SafetyStock.</remarks>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record ItemPlan
{
    internal ItemPlan(string id, ItemStatus status) => (Id, Status) = (id, status);

    /// <summary>The item's name or code.</summary>
    public string Id { get; }

    /// <summary>What the plan made of its history.</summary>
    public ItemStatus Status { get; }

    /// <summary>
    /// The item's terms with its estimated demand and returns, as steady rates. The deviation includes the estimate's own error.
    /// Null without a policy.
    /// </summary>
    public ReorderModel? Model { get; internal init; }

    /// <summary>
    /// The policy for the coming period, or null if the item has none. Unlike the best policy of <see cref="Model"/>, it counts on
    /// returns only as far as they come in time, and keeps to the smallest lot where a larger one saves little.
    /// </summary>
    public ReorderResult? Policy { get; internal init; }

    /// <summary>r + Q: the stock position up to which it is ordered. Null without a policy.</summary>
    public double? Level => Policy is null ? null : (double)Policy.ReorderPoint + Policy.OrderQuantity;

    /// <summary>The units that are expected to sell in its lead time and review period. Null without usable figures.</summary>
    public double? ExpectedSales { get; internal init; }

    /// <summary>The units that are expected back in that time, and fit for use. Null without usable figures.</summary>
    public double? ExpectedReturns { get; internal init; }

    /// <summary>
    /// The rest of its level, which covers errors in the forecast and whole lots. It is negative where steady demand meets its target
    /// although a few units wait. Null without a policy.
    /// </summary>
    public double? SafetyStock => Level - ExpectedSales + ExpectedReturns;

    /// <summary>How its level comes about, in one sentence for a buyer. Null without a policy.</summary>
    public string? Explanation => Policy is null ? null : LevelWords.Explain(this);

    /// <summary>The share of its sales that comes back in the end, as given or estimated. Null if the history does not settle it.</summary>
    public double? ReturnShare { get; internal init; }

    /// <summary>The mean periods from a sale to its return, as given or estimated. Null if the history does not settle it.</summary>
    public double? ReturnDelay { get; internal init; }

    /// <summary>Its expected sales in each of the <see cref="StockPlan.ComingPeriods"/>, or an empty list without usable figures.</summary>
    public IReadOnlyList<double> SalesForecast { get; internal init; } = ValueList<double>.Empty;

    /// <summary>Its expected returns in each of those, fit for use or not, or an empty list for an item without returns.</summary>
    public IReadOnlyList<double> ReturnsForecast { get; internal init; } = ValueList<double>.Empty;

    /// <summary>
    /// Today's free stock, less backorders, plus the open orders that come within its lead time and review period. Null unless its
    /// stock on hand is given.
    /// </summary>
    public double? StockPosition { get; internal init; }

    /// <summary>The units to order today, in whole lots and so in whole packs. Null unless its stock on hand is given.</summary>
    public double? OrderNow { get; internal init; }

    /// <summary>Today's order times its <see cref="ItemHistory.UnitCost"/>. Null without either.</summary>
    public double? OrderValue { get; internal init; }

    /// <summary>
    /// The periods until its stock is expected to run out, with its open orders and returns but without today's order. Null if the
    /// stock is unknown or will not run out.
    /// </summary>
    public double? PeriodsOfCover { get; internal init; }

    /// <summary>The name of the period in which that happens. Null if the stock is unknown or outlasts the forecast.</summary>
    public string? RunsOut { get; internal init; }

    /// <summary>Whether that is before today's order can come. It is false for an item that is discontinued.</summary>
    public bool RunsOutBeforeDelivery { get; internal init; }

    /// <summary>
    /// The units by which today's stock position exceeds its level, or its expected sales if it has none, where that is by far.
    /// Otherwise it is 0, and null if the stock is unknown.
    /// </summary>
    public double? Surplus { get; internal init; }

    /// <summary>Why the item has no policy or needs a look, in a sentence or two, or null if nothing calls for one.</summary>
    public string? Note { get; internal init; }

    /// <summary>Whether its backtest delivered far less than was promised.</summary>
    public bool FellShort { get; internal init; }

    /// <summary>What a period is called in its sentences.</summary>
    internal string PeriodName { get; init; } = "period";

    /// <summary>The item in a line, the same in every locale.</summary>
    public override string ToString()
    {
        string? order = OrderNow > 0 ? $"Order {Text.Rough(OrderNow.Value)} now." : null;
        return string.Join(" ", new[] { $"{Id}:", order, Policy?.Rule, Note }.OfType<string>());
    }
}
