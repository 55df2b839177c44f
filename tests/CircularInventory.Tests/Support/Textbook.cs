namespace CircularInventory.Tests.Support;

/// <summary>Models whose answers have closed forms.</summary>
internal static class Textbook
{
    public static readonly WeeeModel Eoq = new()
    {
        Demand = 1200,
        Margin = 5,
        SetupCost = 100,
        HoldingCost = 6,
    };
}
