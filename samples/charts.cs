// Draws the charts of the documentation.
//   dotnet run samples/charts.cs -- docs/charts
#:project ../src/CircularInventory.Reporting

using CircularInventory.Analysis;
using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Reporting;
using CircularInventory.Weee;

DirectoryInfo folder = args is [var path] ? Directory.CreateDirectory(path) : Directory.CreateTempSubdirectory();
var (rental, plant) = (PaasExamples.BaseCase, RemanufacturingExamples.BaseCase);

Save("profit", Charts.ProfitByCircularity(plant));
Save("paas", Charts.StockOverTime(rental.StockOverTime(rental.Solve())));
Save("remanufacturing", Charts.StockOverTime(plant.StockOverTime(plant.Solve())));
Save("dual-market", Charts.ProfitByCircularity(DualMarketExamples.BaseCase));
Save("recycling", Charts.ChoiceMap(
    RecyclingExamples.BaseCase.Grid("RecoveredItemPrice", Sweeps.Range(0, 0.02, 81), "RecoverableShare", Sweeps.Range(0.05, 0.95, 46))));
Save("weee", Charts.EmissionFrontier(WeeeExamples.BaseCase));
Console.WriteLine($"Wrote six charts to {folder.FullName}");

void Save(string name, Chart chart) => File.WriteAllText(Path.Combine(folder.FullName, name + ".svg"), chart.ToSvg() + "\n");
