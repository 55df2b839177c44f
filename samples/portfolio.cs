// Runs the tool's solve and template commands without installing it. With no arguments it solves data/packaging.csv.
//   dotnet run samples/portfolio.cs -- <model> <input> <output>
//   dotnet run samples/portfolio.cs -- <model> --template <output>
#:project ../src/CircularInventory.Tool

using CircularInventory.Tool;

if (args is [])
{
    string data = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "data");
    string folder = Directory.CreateTempSubdirectory().FullName;
    args = ["recycling", Path.Combine(data, "packaging.csv"), Path.Combine(folder, "packaging-solved.csv")];
}

return App.RunForSample(args is [var model, "--template", .. var rest] ? ["template", model, .. rest, "--overwrite"] : ["solve", .. args]);
