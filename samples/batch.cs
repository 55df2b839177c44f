// Solves a million scenarios on all cores, in constant memory.
#:project ../src/CircularInventory

using CircularInventory.Analysis;
using CircularInventory.Weee;

var scenarios = Enumerable.Range(0, 1_000_000).Select(i => WeeeExamples.BaseCase with { CarbonTax = i * 1e-5 });
int circular = scenarios.SolveEach().Count(outcome => outcome.Result?.Circularity > 0.25);
Console.WriteLine($"{circular} taxes leave circularity above 0.25.");
