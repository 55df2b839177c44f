// Writes a one-page report of a model's example.
//   dotnet run samples/report.cs -- <output.html> [paas|remanufacturing|dual-market|recycling|weee|reorder|pool]
#:project ../src/CircularInventory.Reporting
#:project ../src/CircularInventory.Spreadsheets

using CircularInventory.DualMarket;
using CircularInventory.Pools;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Reorder;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Weee;

PaasModel rental = PaasExamples.BaseCase;
RemanufacturingModel plant = RemanufacturingExamples.BaseCase;
string path = args.ElementAtOrDefault(0) ?? "report.html";
string? page = (args.ElementAtOrDefault(1) ?? "remanufacturing") switch
{
    "paas" => Report.ToHtml(rental, new ReportOptions
    {
        Title = "Renting out children's clothes",
        Units = new() { Time = "year", Quantity = "garments" },
        Selling = rental.CompareWithSelling(demandRate: 300, price: 35),
    }),
    "remanufacturing" => Report.ToHtml(plant, new ReportOptions { Today = plant.Evaluate(circularity: 0.2, cycleTime: 0.5) }),
    "dual-market" => Report.ToHtml(DualMarketExamples.BaseCase),
    "recycling" => Report.ToHtml(
        RecyclingExamples.BaseCase, "Recycling PET bottles", new() { Money = "USD", Time = "month", Quantity = "bottles" }),
    "weee" => Report.ToHtml(WeeeExamples.BaseCase, units: new() { Money = "USD", Time = "year" }),
    "reorder" => Report.ToHtml(ReorderExamples.SlowMover, "A spare part", new() { Money = "EUR", Time = "month" }),
    "pool" => Report.ToHtml(
        PoolExamples.Kegs, "A brewery's kegs", new() { Money = "EUR", Time = "month", Quantity = "kegs", Emission = "kg CO₂e" }),
    _ => null,
};
if (page is null || args.Length > 2)
{
    Console.Error.WriteLine("Usage: report.cs <output.html> [paas|remanufacturing|dual-market|recycling|weee|reorder|pool]");
    return 2;
}

try
{
    OutputFile.WriteText(path, page);
    Console.WriteLine($"Wrote {path}");
    return 0;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
