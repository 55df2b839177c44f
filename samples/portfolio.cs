// Solves a table with a recycling model in each row, and writes it again with the results.
#:project ../src/CircularInventory.Spreadsheets

using CircularInventory.Recycling;
using CircularInventory.Spreadsheets;

string input = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "data", "packaging.csv");
string output = Path.Combine(Directory.CreateTempSubdirectory().FullName, "packaging-solved.xlsx");

Console.WriteLine(Spreadsheet.Solve(RecyclingModel.Schema, input, output));
Console.WriteLine($"Wrote {output}");
