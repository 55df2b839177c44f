// Recycle in-house or through the supplier, and when to reorder how much?
#:project ../src/CircularInventory

using CircularInventory.Recycling;

var model = new RecyclingModel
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
};
Console.WriteLine(model.Solve());

// No price on shortages, but a promise to customers, and pallets of 1200.
var planned = (model with { StockoutCost = 0, MinFillRate = 0.999, Lots = new() { Multiple = 1200 } }).SolveInHouse();
Console.WriteLine($"Order {planned.OrderQuantity} at {planned.ReorderPoint:F0}, held by {planned.BindingLimits}.");
