namespace CircularInventory.Tests.Support;

/// <summary>Recycling models turned into columns.</summary>
internal sealed class ModelColumns(IReadOnlyList<RecyclingModel> models)
{
    private readonly double[][] columns =
    [
        .. RecyclingModel
            .Schema.Inputs.Where(input => input.IsRequired)
            .Select(input => models.Select(model => (double)input.GetValue(model)!).ToArray()),
    ];

    public RecyclingColumns Spans =>
        new()
        {
            DemandRate = columns[0],
            CollectedShare = columns[1],
            RecoverableShare = columns[2],
            LeadTime = columns[3],
            DemandCv = columns[4],
            ReturnCv = columns[5],
            NewItemPrice = columns[6],
            RecoveredItemPrice = columns[7],
            CollectionCost = columns[8],
            DisposalCost = columns[9],
            RecoveryCost = columns[10],
            HoldingCost = columns[11],
            StockoutCost = columns[12],
            OrderCost = columns[13],
            CostFormula = models[0].CostFormula,
            Distribution = models[0].Distribution,
        };
}
