// Solves and explains the base case of each of the five papers.
#:project ../src/CircularInventory

using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Weee;

var paas = PaasExamples.BaseCase.Solve();
Explain("1. Product-as-a-Service: children's clothes, rented out four times and then recycled",
    $"Order {paas.OrderQuantity:F1} garments at a time, for a profit of {paas.Profit:F2} a year.",
    $"Each garment earns {paas.UnitMargin:F2} over its life. "
    + $"Ordering and holding take {paas.TotalOrderCost + paas.TotalHoldingCost:F2} a year.");

var plant = RemanufacturingExamples.BaseCase.Solve();
Explain("2. Remanufacturing: circularity brings demand and returns, but costs margin",
    $"Circularity {plant.Circularity:F4} with a cycle of {plant.CycleTime:F4} gives a profit of {plant.Profit:F2}.",
    $"No circularity would earn {plant.Candidates[0].Profit:F2} and full circularity {plant.Candidates[^1].Profit:F2}.",
    $"Proven: no policy earns more than {plant.UpperBound:F2}.");

var dual = DualMarketExamples.BaseCase.Solve();
Explain("3. Dual market: repaired returns serve a second market",
    $"Circularity {dual.Circularity:F4} with a cycle of {dual.CycleTime:F4} gives a profit of {dual.Profit:F2}.",
    $"It procures {dual.ProcuredLot:F1} units a cycle. "
    + $"Returns would suffice from {dual.Threshold:F4}, at a profit of {dual.BestSelfSufficient?.Profit:F2}.",
    $"The paper prints {DualMarketExamples.AsTabulated.Solve().Profit:F2}, because it leaves out its own procurement setup cost.");

var bottles = RecyclingExamples.BaseCase.Solve();
Explain("4. Recycling under random demand: PET bottles",
    $"In-house, order {bottles.InHouse.OrderQuantity:F0} whenever stock falls to {bottles.InHouse.ReorderPoint:F0}, "
    + $"at a cost of {bottles.InHouse.Cost:F2} a month.",
    $"Outsourcing costs {bottles.Outsourced.Cost:F2}, "
    + $"and wins only below a price of {bottles.BreakEvenRecoveredItemPrice:F5} a recovered bottle.");

var weee = WeeeExamples.BaseCase.Solve();
Explain("5. Electrical equipment under a carbon tax",
    $"Circularity {weee.Circularity:F4} with lots of {weee.OrderQuantity:F0} gives a profit of {weee.Profit:F2} a year.",
    $"It emits {weee.Emissions:F1} and pays {weee.TotalCarbonTax:F2} in tax. Proven: no policy earns more than {weee.UpperBound:F2}.");

static void Explain(string title, params string[] lines) => Console.WriteLine($"{title}\n   {string.Join("\n   ", lines)}\n");
