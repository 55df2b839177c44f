using System.CommandLine;
using CircularInventory.Pools;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

internal sealed class PoolCommand : ToolCommand
{
    private readonly Argument<string> logFile;
    private readonly Argument<string> outputFile;
    private readonly OptionGroup<PoolSettings> sizing;
    private readonly OptionGroup<PageOptions> pages;
    private readonly TripFileOptions reading;

    public PoolCommand()
        : base(
            "pool",
            "Say how many kegs, crates or other reusable units to own, from a log of their trips.",
            "pool trips.csv pools.xlsx --fill-rate 0.98 --turnaround 3 --report pools.html",
            "pool trips.csv summer.csv --from 2025-06-01 --to 2025-08-31 --growth 0.1",
            "pool trips.csv profit.csv --fee 12 --trip-cost 4 --purchase-cost 90 --holding-cost 0.03"
        )
    {
        logFile = AddFile("log", "The trips, in CSV, xlsx or xls: a line for each, with its dates out and back.");
        outputFile = AddFile("output", "The pools to write, in CSV or xlsx.");
        sizing = new(this, new());
        AddService();
        AddCosts();
        pages = PageOptions.AddTo(this, asksForTime: false);
        reading = new(this);
    }

    protected override ExitCode Run(Job job)
    {
        string input = job.Arguments.GetRequiredValue(logFile);
        string output = job.Arguments.GetRequiredValue(outputFile);
        PoolSettings settings = sizing.Read(job.Arguments);
        PageOptions page = pages.Read(job.Arguments);
        HistoryOptions options = reading.Read(job.Arguments);
        job.CheckFiles([input], (output, OutputKind.Pool), (page.Path, OutputKind.Pool));

        TripHistory log = job.Step($"Reading {input}", _ => Spreadsheet.ReadTrips(input, options, job.CancellationToken));
        foreach (string line in log.Reading.Concat(log.Notices.Select(notice => $"Note: {notice}")))
            job.Output.WriteLine(line);
        PoolPlan plan = job.Step("Replaying", _ => log.SizePools(settings, job.CancellationToken));
        job.Output.WriteLine(WithOwnNames($"{plan}"));

        job.Write(output, () => Spreadsheet.WritePools(plan, output, options.File, job.CancellationToken));
        page.Write(job, () => Report.ToHtml(plan, new() { Title = page.Title, Units = page.Units }, job.CancellationToken));
        return plan.Unsized.Count == 0 ? ExitCode.Done : ExitCode.SomeRowsFailed;
    }

    private void AddService()
    {
        const string Target = "The least share of demand to meet. Unless a fee or a stockout cost decides, it is 0.95.";
        Number("--fill-rate", nameof(PoolSettings.MinFillRate), Target, (s, n) => s with { MinFillRate = n });
        Number("--turnaround", nameof(PoolSettings.TurnaroundTime), "The days until a returned unit can go out again.", (s, n) =>
            s with
            {
                TurnaroundTime = n,
            }
        );
        Number("--lead-time", nameof(PoolSettings.LeadTime), "The days to replace a lost unit.", (s, n) => s with { LeadTime = n });
        Day("--from", nameof(PoolSettings.From), "The first day to size for. Earlier trips are still read.", (s, d) => s with { From = d });
        Day("--to", nameof(PoolSettings.To), "The last such day. Without both, it is the log's last year.", (s, d) => s with { To = d });
        Number("--growth", nameof(PoolSettings.Growth), "The growth of demand, such as 0.1 for 10 %.", (s, n) => s with { Growth = n });
    }

    private void AddCosts()
    {
        Number("--holding-cost", nameof(PoolSettings.HoldingCost), "Of owning a unit for a day.", (s, n) => s with { HoldingCost = n });
        Number("--fee", nameof(PoolSettings.Fee), "The income from each unit's trip.", (s, n) => s with { Fee = n });
        Number("--trip-cost", nameof(PoolSettings.TripCost), "Of each unit's trip.", (s, n) => s with { TripCost = n });
        Number("--purchase-cost", nameof(PoolSettings.PurchaseCost), "Of each replacement.", (s, n) => s with { PurchaseCost = n });
        Number("--stockout-cost", nameof(PoolSettings.StockoutCost), "Of each unit turned away.", (s, n) => s with { StockoutCost = n });
        Number("--trip-emission", nameof(PoolSettings.TripEmission), "Of each unit's trip.", (s, n) => s with { TripEmission = n });
        Number("--unit-emission", nameof(PoolSettings.UnitEmission), "Of making a replacement.", (s, n) => s with { UnitEmission = n });
    }

    private void Number(string name, string setting, string help, Func<PoolSettings, double, PoolSettings> apply) =>
        sizing.Number(name, setting, help, apply);

    // Messages give these two with their type's name, since From and To are ordinary words.
    private void Day(string name, string setting, string help, Func<PoolSettings, DateOnly, PoolSettings> apply)
    {
        sizing.Value(name, "DATE", setting, help, Values.Date, apply);
        SettingNames[$"{nameof(PoolSettings)}.{setting}"] = name;
    }
}
