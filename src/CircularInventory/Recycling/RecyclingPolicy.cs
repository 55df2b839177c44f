using System.Text.Json.Serialization;

namespace CircularInventory.Recycling;

/// <summary>
/// An (r, Q) policy for one option of a <see cref="RecyclingModel"/>, with its expected costs per unit time and its service.
/// </summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record RecyclingPolicy : IResult
{
    internal RecyclingPolicy(IReadOnlyList<ModelWarning> warnings) => Warnings = warnings;

    /// <summary>Who recycles.</summary>
    public RecyclingOption Option { get; internal init; }

    /// <summary>Q: the new items in an order.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>r: the inventory position (on hand, plus on order, less backorders) at which an order is placed.</summary>
    public double ReorderPoint { get; internal init; }

    /// <summary>The sum of the seven costs.</summary>
    public double Cost { get; internal init; }

    /// <summary>The order, holding and stockout costs: the part of <see cref="Cost"/> that the policy decides.</summary>
    public double InventoryCost => TotalOrderCost + TotalHoldingCost + TotalStockoutCost;

    /// <summary>S: the mean size of a delivery, which includes recovered items when the supplier recycles.</summary>
    public double DeliveredLot { get; internal init; }

    /// <summary>The mean time between orders.</summary>
    public double CycleTime { get; internal init; }

    /// <summary>r − μ: the mean net stock just before a delivery.</summary>
    public double SafetyStock { get; internal init; }

    /// <summary>The share of demand that is met from stock.</summary>
    public double FillRate { get; internal init; }

    /// <summary>The chance that a delivery comes before stock runs out.</summary>
    public double CycleServiceLevel { get; internal init; }

    /// <summary>The cost of new items, and of recovered ones bought from the supplier.</summary>
    public double TotalPurchaseCost { get; internal init; }

    /// <summary>The cost of collecting used items in-house.</summary>
    public double TotalCollectionCost { get; internal init; }

    /// <summary>The cost of disposing of those that cannot be recovered.</summary>
    public double TotalDisposalCost { get; internal init; }

    /// <summary>The cost of recovering the others.</summary>
    public double TotalRecoveryCost { get; internal init; }

    /// <summary>The cost of placing orders.</summary>
    public double TotalOrderCost { get; internal init; }

    /// <summary>The cost of holding stock.</summary>
    public double TotalHoldingCost { get; internal init; }

    /// <summary>The cost of shortages.</summary>
    public double TotalStockoutCost { get; internal init; }

    /// <summary>The lot rules and service targets that hold this policy back. None after <c>Evaluate</c>.</summary>
    public Limits BindingLimits { get; internal init; }

    /// <summary>The formula that gave these figures: <see cref="CostFormula.Approximate"/> or <see cref="CostFormula.Exact"/>.</summary>
    public CostFormula CostFormula { get; internal init; }

    /// <summary>The distribution that gave these figures. It is never <see cref="DemandDistribution.Automatic"/>.</summary>
    public DemandDistribution Distribution { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The figures and warnings as a table, the same in every locale.</summary>
    public override string ToString() =>
        Summary.Of($"{RecyclingModel.Schema.Title}: {Option}", this, RecyclingSchema.PolicyFigures, Warnings);
}
