using System.Text.Json.Serialization;

namespace CircularInventory.Reorder;

/// <summary>A whole-unit (r, Q) policy for a <see cref="ReorderModel"/>, with its expected costs per unit time and its service.</summary>
[JsonNumberHandling(JsonRules.Numbers)]
public sealed record ReorderResult : IResult
{
    private readonly double reviewPeriod;

    internal ReorderResult(double reviewPeriod, IReadOnlyList<ModelWarning> warnings) =>
        (this.reviewPeriod, Warnings) = (reviewPeriod, warnings);

    /// <summary>Q: the units in a lot. An order holds the fewest lots that lift the inventory position above r.</summary>
    public int OrderQuantity { get; internal init; }

    /// <summary>r: an order is placed when the inventory position (on hand, plus on order, less backorders) is at or below this.</summary>
    public int ReorderPoint { get; internal init; }

    /// <summary>The policy in a planner's words, such as "At each review, order up to 417 units."</summary>
    public string Rule
    {
        get
        {
            string when = reviewPeriod > 0 ? "At each review" : "After each sale";
            if (OrderQuantity == 1 && ReorderPoint == -1)
                return $"{when}, order just what waiting customers need. Keep no stock.";

            return OrderQuantity == 1
                ? FormattableString.Invariant($"{when}, order up to a stock position of {ReorderPoint + 1:N0}.")
                : FormattableString.Invariant(
                    $"{when}, if the stock position is {ReorderPoint:N0} or less, order the fewest lots of {OrderQuantity:N0} that lift it above that."
                );
        }
    }

    /// <summary>The sum of the four costs.</summary>
    public double Cost => TotalOrderCost + TotalHoldingCost + TotalBackorderCost + TotalStockoutCost;

    /// <summary>The share of demand that is met from stock.</summary>
    public double FillRate { get; internal init; }

    /// <summary>The mean units on hand.</summary>
    public double MeanStock { get; internal init; }

    /// <summary>The mean units for which customers are waiting.</summary>
    public double MeanBackorders { get; internal init; }

    /// <summary>The orders per time, however many lots each holds.</summary>
    public double OrderRate { get; internal init; }

    /// <summary>The mean units in an order.</summary>
    public double MeanOrderSize { get; internal init; }

    /// <summary>The cost of placing orders.</summary>
    public double TotalOrderCost { get; internal init; }

    /// <summary>The cost of holding stock.</summary>
    public double TotalHoldingCost { get; internal init; }

    /// <summary>The cost of the time that customers wait.</summary>
    public double TotalBackorderCost { get; internal init; }

    /// <summary>The cost of the units that are not met from stock.</summary>
    public double TotalStockoutCost { get; internal init; }

    /// <summary>The rules without any one of which a cheaper policy would be allowed. None after <c>Evaluate</c>.</summary>
    public Limits BindingLimits { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<ModelWarning> Warnings { get; internal init; }

    /// <summary>The rule, the figures and the warnings as a table, the same in every locale.</summary>
    public override string ToString() => Summary.Of(Rule, this, ReorderModel.Schema.Figures, Warnings);
}
