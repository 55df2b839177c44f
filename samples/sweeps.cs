// What if one or two inputs change, and which inputs matter most?
#:project ../src/CircularInventory

using CircularInventory;
using CircularInventory.Analysis;
using CircularInventory.Remanufacturing;

var model = RemanufacturingExamples.BaseCase;

// By name. A point with no answer keeps its row.
Console.WriteLine(model.Sweep("SetupCost", [100, 400, -1]).ToTable("CycleTime", "Profit"));

// By lambda: the paper's Table 1.
Console.WriteLine(model.Sweep("Carbon", [1.4, 3], (m, f) => m with { StorageCarbonCost = Curve.Linear(f, f / 2) }));

Console.WriteLine(model.Grid("Demand.Scale", [100, 200], "SetupCost", [100, 400]).ToMatrix("Circularity"));

foreach (var effect in model.RankInputs(swing: 0.1).Effects().Take(3))
    Console.WriteLine($"{effect.Parameter}: profit moves by {effect.Range():F0}, elasticity {effect.Elasticity():F2}");
