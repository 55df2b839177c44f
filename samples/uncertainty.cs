// How sure is the answer when inputs are known only roughly?
#:project ../src/CircularInventory

using CircularInventory.Analysis;
using CircularInventory.Recycling;
using MathNet.Numerics.Distributions;

var run = RecyclingExamples.BaseCase.SolveUncertain(
    [("DemandRate", new Normal(50_000, 8000)), ("RecoveredItemPrice", new Triangular(0.002, 0.016, 0.006))],
    draws: 20_000,
    seed: 1);

Console.WriteLine(run.ToTable("Cost", "InHouse.OrderQuantity"));
