// Shares one emission cap among WEEE products, or one fill rate among whole-unit items. Each row of the input is a product.
//   dotnet run samples/shared-limit.cs -- cap <emissions> <input> <output> [--allowance-price N] [--report FILE]
//   dotnet run samples/shared-limit.cs -- fill-rate <share> <input> <output> [--report FILE]
// With no arguments it does both, for data/appliances.csv and data/spares.csv.
#:project ../src/CircularInventory.Spreadsheets
#:project ../src/CircularInventory.Reporting

using CircularInventory;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;

if (args is not [])
    return Run(args);

string data = Path.Combine((string)AppContext.GetData("EntryPointFileDirectoryPath")!, "data");
string folder = Directory.CreateTempSubdirectory().FullName;
return Example("cap", "2800", "appliances") + Example("fill-rate", "0.95", "spares");

int Example(string limit, string size, string name) =>
    Run([
        limit,
        size,
        Path.Combine(data, $"{name}.csv"),
        Path.Combine(folder, $"{name}.csv"),
        "--report",
        Path.Combine(folder, $"{name}.html"),
    ]);

static int Run(string[] words)
{
    string? report = Take(ref words, "--report");
    string? price = Take(ref words, "--allowance-price");
    if (words is not [("cap" or "fill-rate") and var kind, var limit, var input, var output] || (price is not null && kind != "cap"))
    {
        Console.Error.WriteLine("Usage: shared-limit.cs <cap|fill-rate> <limit> <input> <output> [--allowance-price N] [--report FILE]");
        return 2;
    }

    try
    {
        if (new[] { output, report }.OfType<string>().Select(Path.GetFullPath).Contains(Path.GetFullPath(input)))
            throw new ArgumentException("That would replace the input. Choose another name.");

        List<string> doubts = [];
        Func<string> page;
        if (kind == "cap")
        {
            var products = Spreadsheet.ReadEmissionPortfolio(input, Number(limit), warnings: doubts);
            products = products with { AllowancePrice = price is null ? null : Number(price) };
            var best = products.Solve();
            Spreadsheet.WriteEmissionPortfolio(best, output);
            Console.WriteLine(best);
            page = () => Report.ToHtml(products);
        }
        else
        {
            var items = Spreadsheet.ReadStockPortfolio(input, Number(limit), warnings: doubts);
            var best = items.Solve();
            Spreadsheet.WriteStockPortfolio(best, output);
            Console.WriteLine(best);
            page = () => Report.ToHtml(items);
        }

        doubts.ForEach(doubt => Console.WriteLine($"Warning: {doubt}"));
        if (report is not null)
            File.WriteAllText(report, page());
        Console.Error.WriteLine($"Wrote {output}{(report is null ? "" : $" and {report}")}");
        return 0;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NoSolutionException)
    {
        Console.Error.WriteLine(error.Message);
        return 1;
    }
}

static double Number(string word) =>
    double.TryParse(word, System.Globalization.NumberStyles.Float, null, out double number)
        ? number
        : throw new ArgumentException($"'{word}' is not a number such as 0.95.");

static string? Take(ref string[] words, string option)
{
    int at = Array.IndexOf(words, option);
    if (at < 0 || at == words.Length - 1)
        return null;

    string value = words[at + 1];
    words = [.. words[..at], .. words[(at + 2)..]];
    return value;
}
