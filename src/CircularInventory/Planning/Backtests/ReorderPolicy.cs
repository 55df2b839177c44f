using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>
/// A policy to replay: at a review with the stock position at or below r, order the fewest lots of Q that lift it above r.
/// </summary>
/// <param name="OrderQuantity">Q, from 1 up. With 1, the policy is "order up to r + 1".</param>
/// <param name="ReorderPoint">r.</param>
/// <param name="FillRate">The share of demand that the policy promises to meet from stock, or null if it promises none.</param>
[JsonNumberHandling(JsonRules.Numbers)]
public readonly record struct ReorderPolicy(int OrderQuantity, int ReorderPoint, double? FillRate = null)
{
    /// <summary>Orders only what customers are waiting for.</summary>
    internal static ReorderPolicy NoStock => new(1, -1);
}
