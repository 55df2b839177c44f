// Plans reorder points from a sales history, and shows how that would have done in the past.
//   dotnet run samples/plan.cs -- <history> <output> --lead-time 1 --fill-rate 0.95 [--period week] [--report plan.html]
// With no arguments it plans a generated history of spare parts. --help lists every option.
#:project ../src/CircularInventory.Spreadsheets
#:project ../src/CircularInventory.Reporting

using System.Globalization;
using System.Text;
using CircularInventory.Planning;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;

const string Usage = """
    Usage: plan.cs <history.csv|xlsx> <output.csv|xlsx> [options]
    Times and rates are in the history's periods. A column of the history overrides the option for its item.
      --lead-time N            periods from order to delivery: 0.5 for two weeks, if the history is monthly
      --lead-time-deviation N  its standard deviation (0)
      --review-period N        periods between chances to order (1)
      --fill-rate N            share of demand to meet from stock (0.95), or none
      --shared-target          make the fill rate one for the whole range
      --holding-cost N         per unit per period (1)
      --order-cost N           per order (0)
      --stockout-cost N        per unit not met from stock (0)
      --backorder-cost N       per waiting unit per period (0)
      --pack N                 order in multiples of this
      --backtest N             periods to score (24), or 0 for none
      --report FILE            also write a page for a manager
      --period day|week|month  what to sum transactions by
      --date-order dmy|mdy|ymd for dates such as 03/04/2025
      --id-column, --date-column, --quantity-column, --returns-column HEADING
      --sheet NAME, --encoding NAME|NUMBER, --decimal-dot, --decimal-comma
    """;

if (args is [])
{
    string folder = Directory.CreateTempSubdirectory().FullName;
    string generated = Path.Combine(folder, "history.csv");
    File.WriteAllLines(generated, SpareParts());
    Console.Error.WriteLine($"Planning a generated history, {generated}");
    args = [generated, Path.Combine(folder, "plan.csv"), "--lead-time", "1", "--report", Path.Combine(folder, "plan.html")];
}

if (args is not [[not '-', ..] input, [not '-', ..] output, ..])
{
    bool asksForHelp = args.Any(word => word is "--help" or "-h");
    Console.Error.WriteLine(asksForHelp ? Usage : $"Name the history and the output first, and then any options.\n{Usage}");
    return asksForHelp ? 0 : 2;
}

using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = true;
    stop.Cancel();
};

try
{
    var (settings, options, report) = ReadOptions(new Queue<string>(args[2..]));
    string[] files = [.. new[] { input, output, report }.OfType<string>().Select(RealPath)];
    if (files.Distinct(StringComparer.OrdinalIgnoreCase).Count() < files.Length)
        throw new ArgumentException("The history, the output and the report must be different files.");

    SalesHistory history = Spreadsheet.ReadHistory(input, options, stop.Token);
    var progress = new Progress<double>(share => Console.Error.Write(Console.IsErrorRedirected || share == 1 ? "" : $"{share:P0}\r"));
    StockPlan plan = history.Plan(settings, progress: progress, cancellationToken: stop.Token);
    Spreadsheet.WritePlan(plan, output, new() { DecimalSeparator = options.File?.DecimalSeparator }, stop.Token);
    Console.WriteLine(InOptions(plan.ToString()));
    foreach (ItemPlan item in plan.Items.Where(item => item.Status == ItemStatus.Invalid).Take(5))
        Console.WriteLine($"Not planned: {item}");
    bool hasCosts = settings.OrderCost + settings.StockoutCost + settings.BackorderCost > 0;
    if (hasCosts && !args.Contains("--holding-cost") && history.Items.Any(item => item.HoldingCost is null))
        Console.WriteLine("Note: Your costs are weighed against a holding cost of 1 per unit per period. Give yours with --holding-cost.");
    Console.Error.WriteLine($"Wrote {output}");
    if (report is not null)
    {
        File.WriteAllText(report, Report.ToHtml(plan, units: new() { Time = options.Period?.ToString().ToLowerInvariant() ?? "period" }));
        Console.Error.WriteLine($"Wrote {report}");
    }

    return 0;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or OperationCanceledException or ArgumentException)
{
    Console.Error.WriteLine(InOptions(error.Message));
    return 1;
}

static (PlanSettings, HistoryOptions, string? Report) ReadOptions(Queue<string> words)
{
    var settings = new PlanSettings { LeadTime = null };
    var options = new HistoryOptions();
    var file = new SpreadsheetOptions();
    string? report = null;
    while (words.TryDequeue(out string? name))
    {
        _ = name switch
        {
            "--lead-time" => settings = settings with { LeadTime = Number() },
            "--lead-time-deviation" => settings = settings with { LeadTimeDeviation = Number() },
            "--review-period" => settings = settings with { ReviewPeriod = Number() },
            "--fill-rate" => settings = settings with { MinFillRate = Target() },
            "--shared-target" => settings = settings with { SharesFillRate = true },
            "--holding-cost" => settings = settings with { HoldingCost = Number() },
            "--order-cost" => settings = settings with { OrderCost = Number() },
            "--stockout-cost" => settings = settings with { StockoutCost = Number() },
            "--backorder-cost" => settings = settings with { BackorderCost = Number() },
            "--pack" => settings = settings with { Lots = new() { Multiple = Number() } },
            "--backtest" => settings = settings with { BacktestPeriods = (int)Number() },
            "--period" => options = options with { Period = (PeriodLength)OneOf("day", "week", "month") },
            "--date-order" => options = options with { DateOrder = (DateOrder)OneOf("dmy", "mdy", "ymd") },
            "--id-column" => options = options with { IdColumn = Word() },
            "--date-column" => options = options with { DateColumn = Word() },
            "--quantity-column" => options = options with { QuantityColumn = Word() },
            "--returns-column" => options = options with { ReturnsColumn = Word() },
            "--sheet" => file = file with { Sheet = Word() },
            "--encoding" => file = file with { Encoding = EncodingOf(Word()) },
            "--decimal-dot" => file = file with { DecimalSeparator = '.' },
            "--decimal-comma" => file = file with { DecimalSeparator = ',' },
            "--report" => (object)(report = Word()),
            _ => throw new ArgumentException($"{name} is not an option.\n{Usage}"),
        };

        string Word() => words.TryDequeue(out string? word) ? word : throw new ArgumentException($"{name} needs a value.");

        double Parse(string word) =>
            double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw new ArgumentException($"{name} needs a number such as 0.5, not '{word}'.");

        double Number() => Parse(Word());

        double? Target() => Word() is not "none" and var word ? Parse(word) : null;

        int OneOf(params string[] choices) =>
            Array.IndexOf(choices, Word().ToLowerInvariant()) is >= 0 and int index
                ? index
                : throw new ArgumentException($"{name} must be {string.Join(" or ", choices)}.");
    }

    return (settings, options with { File = file }, report);
}

static Encoding EncodingOf(string name)
{
    Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
    return int.TryParse(name, out int page) && CodePagesEncodingProvider.Instance.GetEncoding(page) is { } known
        ? known
        : Encoding.GetEncoding(name);
}

static string RealPath(string path) =>
    (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);

// The library's advice names its own settings.
static string InOptions(string message) =>
    new StringBuilder(message)
        .Replace("Set Period in HistoryOptions", "Add --period day, --period week or --period month")
        .Replace("Set DateOrder in HistoryOptions", "Add --date-order dmy, mdy or ymd")
        .Replace("named in HistoryOptions", "named with --id-column, --date-column and --quantity-column")
        .Replace("Set DecimalSeparator in SpreadsheetOptions", "Add --decimal-dot or --decimal-comma")
        .Replace("Set Sheet in SpreadsheetOptions", "Add --sheet")
        .Replace("Set MinFillRate, StockoutCost or BackorderCost", "Add --fill-rate, --stockout-cost or --backorder-cost")
        .Replace("LeadTime is not set", "--lead-time is not given")
        .ToString();

// Four years of monthly sales for 300 invented parts. Their rates drift, customers take one to three at a time, and some parts start late.
static IEnumerable<string> SpareParts()
{
    var random = new Random(1);
    yield return "Part," + string.Join(',', Enumerable.Range(0, 48).Select(month => $"{2022 + month / 12}-{month % 12 + 1:00}"));
    for (int part = 1; part <= 300; part++)
    {
        double customers = 0.15 * Math.Pow(60, random.NextDouble());
        int start = part % 15 == 0 ? random.Next(50) : 0;
        var sales = new List<int>();
        for (int month = 0; month < 48; month++)
        {
            customers *= Math.Exp(0.3 * (random.NextDouble() - 0.5));
            int sold = 0;
            for (double time = Wait(); time < customers && month >= start; time += Wait())
                sold += 1 + random.Next(1 + part % 3);
            sales.Add(sold);
        }

        yield return $"P{part:000},{string.Join(',', sales)}";
    }

    double Wait() => -Math.Log(1 - random.NextDouble());
}
