// What does an emission cap cost, and how circular should the product be under it?
#:project ../src/CircularInventory

using CircularInventory;
using CircularInventory.Weee;

var model = new WeeeModel
{
    Demand = Curve.Linear(intercept: 60_000, slope: 8500),
    Margin = Curve.Logistic(baseline: 2, scale: -0.25, steepness: 10, midpoint: 0.6),
    SetupCost = 180,
    HoldingCost = 0.2,
    ProductionRate = 100_000,
    CarbonTax = 1.2,
    SetupEmission = 0.1,
    UnitEmission = 0.024,
    StorageEmission = 0.18,
    EmissionCap = 1700,
    Lots = new() { Multiple = 500 },
};

Console.WriteLine(model.Solve());
foreach (var point in model.EmissionFrontier(points: 4))
    Console.WriteLine($"Emitting {point.Emissions:F0} earns {point.Profit:F0}");
