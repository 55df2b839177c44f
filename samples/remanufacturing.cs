// How circular should a remanufactured product be, and how long a cycle?
#:project ../src/CircularInventory

using CircularInventory;
using CircularInventory.Remanufacturing;

var model = new RemanufacturingModel
{
    Demand = Curve.Logarithmic(baseline: 1000, scale: 200, rate: 50),
    ReturnFraction = Curve.Linear(intercept: 0, slope: 1),
    RemanufacturingMargin = Curve.Exponential(baseline: 4, scale: -1.5, rate: 5),
    ManufacturingMargin = Curve.Exponential(baseline: 4, scale: -2, rate: 3),
    StorageCarbonCost = Curve.Linear(intercept: 1, slope: 0.5),
    ManufacturingRate = 2500,
    RemanufacturingRate = 2000,
    SetupCost = 200,
    FinishedHoldingCost = 6,
    UsedHoldingCost = 4,
};

var best = model.Solve();
var today = model.Evaluate(circularity: 0.2, cycleTime: 0.5);
var byLaw = (model with { MinCircularity = 0.7 }).Solve();
Console.WriteLine($"Circularity {best.Circularity:F4} earns {best.Profit:F2}. Proven best: {best.IsCertified}.");
Console.WriteLine($"Today's policy earns {today.Profit:F2}, and a legal minimum of 0.7 leaves {byLaw.Profit:F2}.");
