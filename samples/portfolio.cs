// Solves a spreadsheet of products.
//   dotnet run samples/portfolio.cs -- <paas|remanufacturing|dual-market|recycling|weee|reorder> <input> <output>
//   dotnet run samples/portfolio.cs -- <model> --template <output>
// With no arguments it solves data/packaging.csv.
#:project ../src/CircularInventory.Spreadsheets

using System.Text;
using CircularInventory;
using CircularInventory.DualMarket;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Reorder;
using CircularInventory.Spreadsheets;
using CircularInventory.Weee;

if (args is [])
{
    string samples = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
    args =
    [
        "recycling",
        Path.Combine(samples, "data", "packaging.csv"),
        Path.Combine(Directory.CreateTempSubdirectory().FullName, "packaging-solved.csv"),
    ];
}

using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = true;
    stop.Cancel();
};

try
{
    return args switch
    {
        ["paas", _, _, ..] => Run(PaasModel.Schema),
        ["remanufacturing", _, _, ..] => Run(RemanufacturingModel.Schema),
        ["dual-market", _, _, ..] => Run(DualMarketModel.Schema),
        ["recycling", _, _, ..] => Run(RecyclingModel.Schema),
        ["weee", _, _, ..] => Run(WeeeModel.Schema),
        ["reorder", _, _, ..] => Run(ReorderModel.Schema),
        _ => Usage(),
    };
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or OperationCanceledException or ArgumentException)
{
    Console.Error.WriteLine(
        error.Message.Replace(
            "Set DecimalSeparator in SpreadsheetOptions",
            "Add --decimal-dot or --decimal-comma",
            StringComparison.Ordinal
        )
    );
    return 1;
}

int Run<TModel, TResult>(ModelSchema<TModel, TResult> schema)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
    var options = new SpreadsheetOptions();
    for (string[] rest = args[3..]; rest is not []; rest = rest[(rest[0] == "--encoding" ? 2 : 1)..])
    {
        if (rest is ["--decimal-dot" or "--decimal-comma", ..])
        {
            options = options with { DecimalSeparator = rest[0] == "--decimal-dot" ? '.' : ',' };
        }
        else if (rest is ["--encoding", var name, ..])
        {
            options = options with
            {
                Encoding = (int.TryParse(name, out int page) ? CodePagesEncodingProvider.Instance.GetEncoding(page) : null)
                    ?? Encoding.GetEncoding(name),
            };
        }
        else
        {
            return Usage();
        }
    }

    if (args[1] == "--template")
        Spreadsheet.WriteTemplate(schema, args[2], options);
    else
        Console.WriteLine(Solve(schema, options));
    Console.Error.WriteLine($"Wrote {args[2]}");
    return 0;
}

SpreadsheetSummary Solve<TModel, TResult>(ModelSchema<TModel, TResult> schema, SpreadsheetOptions options)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    using var counter = new RowCounter();
    return Spreadsheet.Solve(schema, args[1], args[2], options: options, progress: counter, cancellationToken: stop.Token);
}

static int Usage()
{
    Console.Error.WriteLine(
        "Usage: portfolio.cs <paas|remanufacturing|dual-market|recycling|weee|reorder> <input|--template> <output> "
            + "[--decimal-dot|--decimal-comma] [--encoding 936]"
    );
    return 2;
}

// One line that counts up, redrawn five times a second at most.
internal sealed class RowCounter : IProgress<long>, IDisposable
{
    private long rows;
    private long shownAt;

    public void Report(long value)
    {
        rows = value;
        if (Environment.TickCount64 - shownAt < 200)
            return;
        shownAt = Environment.TickCount64;
        Console.Error.Write($"\r{rows:N0} rows");
    }

    public void Dispose() => Console.Error.WriteLine(rows > 0 ? $"\r{rows:N0} rows" : "");
}
