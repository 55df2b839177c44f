namespace CircularInventory.Reorder;

/// <summary>Examples of whole-unit items, as models to solve or to change with <c>with</c>.</summary>
public static class ReorderExamples
{
    /// <summary>
    /// An invented spare part, in months: it sells two a month, takes a month to arrive, and 95 % is to be met from stock.
    /// </summary>
    public static ReorderModel SlowMover { get; } =
        new()
        {
            DemandRate = 2,
            LeadTime = 1,
            OrderCost = 50,
            HoldingCost = 2,
            MinFillRate = 0.95,
        };
}
