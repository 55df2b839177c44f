using CircularInventory.Reorder;

namespace CircularInventory.Reporting.Ranges;

/// <summary>Tells a reader how to act on a table's columns “Reorder at” and “Lot”.</summary>
internal static class PolicyColumns
{
    public static string Key(IEnumerable<ReorderResult> policies) =>
        "Count what is on hand and on order, less what customers are waiting for. When that is at or below “Reorder at”, order "
        + "the fewest lots that lift it above that level."
        + (policies.Any(policy => policy.ReorderPoint < 0) ? " A level below 0 means ordering only once customers are waiting." : "");
}
