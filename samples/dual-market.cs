// Should a second market be served from returns alone, or also by procuring?
#:project ../src/CircularInventory

using CircularInventory.DualMarket;

// The paper's 20 inputs, with one margin on each procured unit, as in a model of your own.
var model = DualMarketExamples.BaseCase with { ProcuredUnitsEarn = ProcuredUnitsEarn.ProcuredMarginOnly };

var best = model.Solve();
Console.WriteLine($"{best.Regime} at circularity {best.Circularity:F4}, with a cycle of {best.CycleTime:F4}, earns {best.Profit:F2}.");
Console.WriteLine($"The best that procures earns {best.BestProcuring?.Profit:F2}.");
foreach (var candidate in best.Candidates)
    Console.WriteLine(candidate);
