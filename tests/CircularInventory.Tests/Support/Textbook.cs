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

    /// <summary>The same with its index fixed, so that no warning says that circularity changes nothing.</summary>
    public static readonly WeeeModel FixedEoq = Eoq with { MinCircularity = 1 };
}
