// Shares one emission cap among appliances, and one fill rate among spare parts.
#:project ../src/CircularInventory.Spreadsheets

using CircularInventory.Spreadsheets;

string data = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "data");

Console.WriteLine(Spreadsheet.ReadEmissionPortfolio(Path.Combine(data, "appliances.csv"), emissionCap: 2800).Solve());
Console.WriteLine(Spreadsheet.ReadStockPortfolio(Path.Combine(data, "spares.csv"), minFillRate: 0.95).Solve());
