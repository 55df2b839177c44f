// Runs the tool's cap and fill-rate commands without installing it. With no arguments it does both, for the tables in data/.
//   dotnet run samples/shared-limit.cs -- cap <emissions> <input> <output> [--allowance-price N] [--report FILE]
//   dotnet run samples/shared-limit.cs -- fill-rate <share> <input> <output> [--report FILE]
#:project ../src/CircularInventory.Tool

using CircularInventory.Tool;

if (args is [])
    return Math.Max(Example("cap", "2800", "appliances"), Example("fill-rate", "0.95", "spares"));

// The options may come first here, but the tool needs its command before them.
int start = Math.Max(0, Array.FindIndex(args, word => word is "cap" or "fill-rate"));
return App.RunForSample([.. args[start..], .. args[..start]]);

static int Example(string command, string limit, string name)
{
    string input = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "data", $"{name}.csv");
    string output = Path.Combine(Directory.CreateTempSubdirectory().FullName, name);
    return App.RunForSample([command, limit, input, $"{output}.csv", "--report", $"{output}.html"]);
}
