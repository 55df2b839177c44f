namespace CircularInventory.Recycling;

/// <summary>The example of Hallak, Nasr and Jaber's paper, as a model to solve or to change with <c>with</c>.</summary>
public static class RecyclingExamples
{
    /// <summary>Half-litre PET bottles (Table 2), in dollars and months. Tables 4 to 11 each vary one of its inputs.</summary>
    /// <remarks>It states the paper's formula and normal demand. Set both to <c>Automatic</c> for a product of your own.</remarks>
    public static RecyclingModel BaseCase { get; } =
        new()
        {
            DemandRate = 50_000,
            CollectedShare = 0.5,
            RecoverableShare = 0.5,
            LeadTime = 0.2,
            DemandCv = 0.3,
            ReturnCv = 0.1,
            NewItemPrice = 0.018,
            RecoveredItemPrice = 0.014,
            CollectionCost = 0.0006,
            DisposalCost = 0.0005,
            RecoveryCost = 0.0026,
            HoldingCost = 0.00036,
            StockoutCost = 0.25,
            OrderCost = 20,
            CostFormula = CostFormula.Approximate,
            Distribution = DemandDistribution.Normal,
        };
}
