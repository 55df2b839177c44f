// How far are the (r, Q) formulas from a simulation? Compares order, holding and stockout costs.
#:project ../src/CircularInventory

using CircularInventory.Recycling;

Console.WriteLine("cv   option      solved with          formula  simulated");
foreach (double cv in (double[])[0.3, 3])
{
    var paper = RecyclingExamples.BaseCase with { DemandCv = cv };
    var automatic = paper with { CostFormula = CostFormula.Automatic, Distribution = DemandDistribution.Automatic };
    foreach (var best in new[] { paper.Solve(), automatic.Solve() }.Distinct())
    {
        foreach (var policy in new[] { best.Outsourced, best.InHouse })
        {
            var run = paper.Simulate(policy.Option, policy.OrderQuantity, policy.ReorderPoint, new() { Duration = 50_000 });
            string method = $"{policy.CostFormula}, {policy.Distribution}";
            Console.Write($"{cv,-4} {policy.Option,-11} {method,-19} {policy.InventoryCost,8:F1}  ");
            Console.WriteLine($"{run.InventoryCost.Mean,5:F1} ± {run.InventoryCost.HalfWidth:F1}");
        }
    }
}
