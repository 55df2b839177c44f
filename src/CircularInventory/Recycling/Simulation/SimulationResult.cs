using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>What a simulation of an (r, Q) policy measured. Costs are per unit time.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record SimulationResult
{
    internal SimulationResult(IReadOnlyList<TracePoint> trace) => Trace = trace;

    /// <summary>Who recycled.</summary>
    public RecyclingOption Option { get; internal init; }

    /// <summary>Q: the new items in each order.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>r: the inventory position at which orders were placed.</summary>
    public double ReorderPoint { get; internal init; }

    /// <summary>The sum of the seven costs.</summary>
    public Estimate Cost { get; internal init; }

    /// <summary>The order, holding and stockout costs: the part that the policy decides, free of the noise in purchases.</summary>
    public Estimate InventoryCost { get; internal init; }

    /// <summary>The cost of new items, and of recovered ones bought from the supplier.</summary>
    public Estimate TotalPurchaseCost { get; internal init; }

    /// <summary>The cost of collecting used items in-house.</summary>
    public Estimate TotalCollectionCost { get; internal init; }

    /// <summary>The cost of disposing of those that cannot be recovered.</summary>
    public Estimate TotalDisposalCost { get; internal init; }

    /// <summary>The cost of recovering the others.</summary>
    public Estimate TotalRecoveryCost { get; internal init; }

    /// <summary>The cost of placing orders.</summary>
    public Estimate TotalOrderCost { get; internal init; }

    /// <summary>The cost of the stock on hand.</summary>
    public Estimate TotalHoldingCost { get; internal init; }

    /// <summary>The cost of the units that were backordered.</summary>
    public Estimate TotalStockoutCost { get; internal init; }

    /// <summary>The share of demand that was met from stock.</summary>
    public Estimate FillRate { get; internal init; }

    /// <summary>The share of deliveries that found no backorder waiting.</summary>
    public Estimate CycleServiceLevel { get; internal init; }

    /// <summary>The time that was measured.</summary>
    public double Duration { get; internal init; }

    /// <summary>The orders that were placed in that time.</summary>
    public long Orders { get; internal init; }

    /// <summary>The most orders that were on their way at once.</summary>
    public long MostOrdersOutstanding { get; internal init; }

    /// <summary>The start of the run, at every order and delivery and about a hundred times a cycle in between.</summary>
    public IReadOnlyList<TracePoint> Trace { get; }

    /// <summary>The estimates as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of(
            FormattableString.Invariant($"Simulation of {Orders} orders: {Option}"),
            [
                [nameof(Cost), $"{Cost}", Units.MoneyPerTime],
                [nameof(InventoryCost), $"{InventoryCost}", Units.MoneyPerTime],
                [nameof(TotalPurchaseCost), $"{TotalPurchaseCost}", Units.MoneyPerTime],
                [nameof(TotalCollectionCost), $"{TotalCollectionCost}", Units.MoneyPerTime],
                [nameof(TotalDisposalCost), $"{TotalDisposalCost}", Units.MoneyPerTime],
                [nameof(TotalRecoveryCost), $"{TotalRecoveryCost}", Units.MoneyPerTime],
                [nameof(TotalOrderCost), $"{TotalOrderCost}", Units.MoneyPerTime],
                [nameof(TotalHoldingCost), $"{TotalHoldingCost}", Units.MoneyPerTime],
                [nameof(TotalStockoutCost), $"{TotalStockoutCost}", Units.MoneyPerTime],
                [nameof(FillRate), $"{FillRate}", Units.Share],
                [nameof(CycleServiceLevel), $"{CycleServiceLevel}", Units.Share],
            ],
            []
        );
}
