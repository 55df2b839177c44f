// When to reorder a spare part, and how many, in whole units.
#:project ../src/CircularInventory

using CircularInventory.Reorder;

// Two a month, a month to arrive, and 95 % of demand to be met from stock.
var part = new ReorderModel
{
    DemandRate = 2,
    LeadTime = 1,
    OrderCost = 50,
    HoldingCost = 2,
    MinFillRate = 0.95,
};
var best = part.Solve();
Console.WriteLine(best);

// In truth the supplier is often late, stock is counted once a month, and the part comes in fours.
var real = part with { LeadTimeDeviation = 0.5, ReviewPeriod = 1, Lots = new() { Multiple = 4 } };
Console.WriteLine($"That policy would meet {real.Evaluate(best.OrderQuantity, best.ReorderPoint).FillRate:P1}.");
var better = real.Solve();
Console.WriteLine(better.Rule);
Console.WriteLine($"It meets {better.FillRate:P1}. Simulated: {real.Simulate(better.OrderQuantity, better.ReorderPoint).FillRate}.");
