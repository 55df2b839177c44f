using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using CircularInventory.Reorder;

namespace CircularInventory.Planning;

/// <summary>
/// The terms on which items are planned, unless an <see cref="ItemHistory"/> has its own. Times are in the history's periods.
/// </summary>
[JsonConverter(typeof(ModelJsonConverter<PlanSettings>))]
public sealed record PlanSettings
{
    /// <summary>The periods from an order to its delivery. Leave it null only if every item has its own.</summary>
    public required double? LeadTime { get; init; }

    /// <summary>The standard deviation of the lead time. 0 unless set.</summary>
    public double LeadTimeDeviation { get; init; }

    /// <summary>The periods between chances to order, or 0 for at any time. 1 unless set.</summary>
    public double ReviewPeriod { get; init; } = 1;

    /// <summary>The least share of demand to meet from stock, or null to go by the shortage costs alone. 0.95 unless set.</summary>
    public double? MinFillRate { get; init; } = 0.95;

    /// <summary>
    /// Whether <see cref="MinFillRate"/> is for the range as a whole, and not for each item. It pays where holding costs differ.
    /// </summary>
    public bool SharesFillRate { get; init; }

    /// <summary>Whether demand that finds the shelf empty is lost, in today's order and in the backtest. Unless set, it waits.</summary>
    public bool LostSales { get; init; }

    /// <summary>The cost of placing an order, in money. 0 unless set.</summary>
    public double OrderCost { get; init; }

    /// <summary>
    /// The cost of holding a unit for a period. Any other cost needs it. Without costs, the plan holds the fewest units.
    /// </summary>
    public double? HoldingCost { get; init; }

    /// <summary>The cost of each unit that is not met from stock. 0 unless set.</summary>
    public double StockoutCost { get; init; }

    /// <summary>The cost of a unit that waits for a period. 0 unless set.</summary>
    public double BackorderCost { get; init; }

    /// <summary>The allowed order quantities. Any, unless set.</summary>
    [AllowNull]
    public LotRules Lots
    {
        get;
        init => field = value ?? LotRules.None;
    } = LotRules.None;

    /// <summary>
    /// How many of the latest periods the backtest scores, but never over half of them, or 0 for no backtest. Unless it is set, it
    /// is a year, and at least 24 periods.
    /// </summary>
    public int? BacktestPeriods { get; init; }

    /// <summary>
    /// The periods after which sales may repeat, such as 12 for numbered months, or 0 for no seasons. Unless it is set, the history's
    /// dates give a yearly season, and for days a weekly one too.
    /// </summary>
    public int? SeasonLength { get; init; }

    /// <summary>The share of sales that comes back in the end, if that is known. It is estimated unless set.</summary>
    public double? ReturnShare { get; init; }

    /// <summary>The mean periods from a sale to its return, if that is known. It is estimated unless set.</summary>
    public double? ReturnDelay { get; init; }

    /// <summary>The share of returns that is fit for use. 1 unless set.</summary>
    public double RecoverableShare { get; init; } = 1;

    /// <summary>How many of the coming periods get a forecast of sales and returns, up to 1,000. 12 unless set.</summary>
    public int ForecastPeriods { get; init; } = 12;

    internal void Validate(ref InputCheck check)
    {
        (Shared() with { LeadTime = LeadTime ?? 1, MinFillRate = MinFillRate }).Validate(ref check);
        check.Count(BacktestPeriods ?? 0, 0, SalesHistory.MostPeriods, nameof(BacktestPeriods));
        check.Count(SeasonLength ?? 0, 0, SalesHistory.MostPeriods, nameof(SeasonLength));
        check.Count(ForecastPeriods, 0, ForecastSetup.MostAhead);
        new ReturnTerms(ReturnShare, ReturnDelay, RecoverableShare).Validate(ref check);
        if (SharesFillRate && MinFillRate is null)
            check.Add(nameof(MinFillRate), "MinFillRate is null, but SharesFillRate needs a target to share.");
    }

    /// <summary>An item's terms, as a model whose demand is still to be filled in.</summary>
    internal ReorderModel TermsOf(ItemHistory item) =>
        new()
        {
            DemandRate = 1,
            LeadTime = item.LeadTime ?? LeadTime ?? 0,
            LeadTimeDeviation = item.LeadTimeDeviation ?? (item.LeadTime == 0 ? 0 : LeadTimeDeviation),
            ReviewPeriod = item.ReviewPeriod ?? ReviewPeriod,
            OrderCost = item.OrderCost ?? OrderCost,
            HoldingCost = item.HoldingCost ?? HoldingCost ?? 1,
            StockoutCost = item.StockoutCost ?? StockoutCost,
            BackorderCost = item.BackorderCost ?? BackorderCost,
            MinFillRate = item.MinFillRate ?? (SharesFillRate ? null : MinFillRate),
            Lots = item.Lots is { } own
                ? new()
                {
                    Minimum = own.Minimum ?? Lots.Minimum,
                    Maximum = own.Maximum ?? Lots.Maximum,
                    Multiple = own.Multiple ?? Lots.Multiple,
                }
                : Lots,
        };

    /// <summary>Checks that an item's costs can be weighed against each other.</summary>
    internal void ValidateCosts(ref InputCheck check, ItemHistory item)
    {
        double waiting = item.BackorderCost ?? BackorderCost;
        bool hasCosts = (item.OrderCost ?? OrderCost) > 0 || (item.StockoutCost ?? StockoutCost) > 0 || waiting > 0;
        if (hasCosts && (item.HoldingCost ?? HoldingCost) is null)
            check.Add(nameof(HoldingCost), "HoldingCost is not set, but the costs of orders and shortages must be weighed against it.");
        if (LostSales && waiting > 0)
            check.Add(nameof(BackorderCost), "BackorderCost is set, but with LostSales no customer waits. Give StockoutCost instead.");
    }

    internal ReturnTerms ReturnsOf(ItemHistory item) =>
        new(item.ReturnShare ?? ReturnShare, item.ReturnDelay ?? ReturnDelay, item.RecoverableShare ?? RecoverableShare, item.ReturnDelays);

    private ReorderModel Shared() => TermsOf(new() { Id = "", Sales = [] });
}
