using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>What one item sold in each period, and any terms of its own that replace those of the <see cref="PlanSettings"/>.</summary>
/// <remarks>Immutable. Times are in the history's periods.</remarks>
[JsonConverter(typeof(ModelJsonConverter<ItemHistory>))]
[NestedInJson(typeof(ItemHistory))]
public sealed record ItemHistory
{
    /// <summary>The item's name or code.</summary>
    public required string Id { get; init; }

    /// <summary>The units demanded in each period, oldest first. Null is unknown, which is not the same as 0.</summary>
    public required IReadOnlyList<double?> Sales
    {
        get => SalesSeries;
        init => SalesSeries = Series.Of(value);
    }

    /// <summary>The units that came back in each period, or an empty list for none.</summary>
    [AllowNull]
    public IReadOnlyList<double?> Returns
    {
        get => ReturnSeries;
        init => ReturnSeries = Series.Of(value);
    }

    /// <summary>The share of each period for which it was on promotion, from 0 to 1, or an empty list for none. Null counts as 0.</summary>
    [AllowNull]
    public IReadOnlyList<double?> Promotions
    {
        get => PromotionSeries;
        init => PromotionSeries = Series.Of(value);
    }

    /// <summary>The promotions and your own forecasts for the coming periods, the next one first. It may end at any period.</summary>
    [AllowNull]
    public IReadOnlyList<PeriodOutlook> Outlook
    {
        get;
        init => field = ListOf(value);
    } = ValueList<PeriodOutlook>.Empty;

    /// <summary>Whether the item is ending. It then gets no level and no order, but its returns are still forecast.</summary>
    public bool IsDiscontinued { get; init; }

    /// <summary>The id of the item that it succeeds, or null. It is planned on the sales of both, and the other is discontinued.</summary>
    public string? Replaces { get; init; }

    /// <summary>The item's own lead time, or null.</summary>
    public double? LeadTime { get; init; }

    /// <summary>The standard deviation of its lead time, or null.</summary>
    public double? LeadTimeDeviation { get; init; }

    /// <summary>Its own time between chances to order, or null.</summary>
    public double? ReviewPeriod { get; init; }

    /// <summary>Its own cost of an order, or null.</summary>
    public double? OrderCost { get; init; }

    /// <summary>Its own cost of holding a unit for a period, or null.</summary>
    public double? HoldingCost { get; init; }

    /// <summary>Its own cost of a unit that is not met from stock, or null.</summary>
    public double? StockoutCost { get; init; }

    /// <summary>Its own cost of a unit that waits for a period, or null.</summary>
    public double? BackorderCost { get; init; }

    /// <summary>Its own fill-rate target, or null.</summary>
    public double? MinFillRate { get; init; }

    /// <summary>Its own pack size, smallest order and largest order. Each that is set replaces that of the settings.</summary>
    public LotRules? Lots { get; init; }

    /// <summary>The units on the shelf today, or null if that is unknown. With it, a plan says what to order now.</summary>
    public double? OnHand { get; init; }

    /// <summary>The part of <see cref="OnHand"/> that is not free, such as allocated, blocked or expired units, or null for none.</summary>
    public double? Reserved { get; init; }

    /// <summary>
    /// All the units that are ordered and not yet delivered, or null. Those that <see cref="OpenOrders"/> does not list count as
    /// due now.
    /// </summary>
    public double? OnOrder { get; init; }

    /// <summary>The open orders with their dates. One counts only if it comes by the end of the lead time and review period.</summary>
    [AllowNull]
    public IReadOnlyList<OpenOrder> OpenOrders
    {
        get;
        init => field = ListOf(value);
    } = ValueList<OpenOrder>.Empty;

    /// <summary>The units for which customers are waiting, or null for none.</summary>
    public double? Backorders { get; init; }

    /// <summary>The price paid for a unit, or null. With it, a plan gives the value of the order.</summary>
    public double? UnitCost { get; init; }

    /// <summary>Text that the plan carries into its file and page, such as a description and a supplier.</summary>
    [AllowNull]
    public IReadOnlyList<ItemDetail> Details
    {
        get;
        init => field = ListOf(value);
    } = ValueList<ItemDetail>.Empty;

    /// <summary>The share of its sales that comes back in the end, if that is known, or null.</summary>
    public double? ReturnShare { get; init; }

    /// <summary>The mean time from a sale to its return, if that is known, or null.</summary>
    public double? ReturnDelay { get; init; }

    /// <summary>
    /// How many of its returns come in the period of their sale, how many one period later, and so on, or an empty list if that is
    /// unknown. Only the proportions count. They take the place of <see cref="ReturnDelay"/>.
    /// </summary>
    [AllowNull]
    public IReadOnlyList<double> ReturnDelays
    {
        get;
        init => field = ListOf(value);
    } = ValueList<double>.Empty;

    /// <summary>Its own share of returns that is fit for use, or null.</summary>
    public double? RecoverableShare { get; init; }

    /// <summary>Why the item's figures cannot be trusted, such as a cell that could not be read, or null. It then gets no policy.</summary>
    public string? Error { get; init; }

    internal Series SalesSeries { get; private init; } = Series.Empty;

    internal Series ReturnSeries { get; private init; } = Series.Empty;

    internal Series PromotionSeries { get; private init; } = Series.Empty;

    private static ValueList<T> ListOf<T>(IReadOnlyList<T>? items) => items is null or [] ? ValueList<T>.Empty : new([.. items]);
}
