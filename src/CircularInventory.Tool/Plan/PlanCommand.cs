using System.CommandLine;
using CircularInventory.Planning;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Commands;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Plan;

internal sealed class PlanCommand : ToolCommand
{
    private const int MostItemsNamed = 5;

    private readonly Argument<string> historyFile;
    private readonly Argument<string> planFile;
    private readonly OptionGroup<PlanSettings> planning;
    private readonly OptionGroup<PageOptions> pages;
    private readonly OptionGroup<OtherFiles> otherFiles;
    private readonly HistoryFileOptions reading;

    public PlanCommand()
        : base(
            "plan",
            "Say what to order, from a history of sales and returns, and show how that would have done in the past.",
            "plan shop-sales.csv plan.xlsx --lead-time 1 --report plan.html",
            "plan shop-sales.csv plan.xlsx --lead-time 2 --stock shop-stock.csv --earlier-plan plan.xlsx --forecast forecast.xlsx",
            "plan trips.csv plan.csv --period week --lead-time 2 --fill-rate 0.98",
            "plan shop-sales.csv plan.csv --lead-time 2 --fill-rate none --stockout-cost 1 --holding-cost 0.2"
        )
    {
        historyFile = AddFile(
            "history",
            "The sales, in CSV, xlsx or xls. Times and rates are in its periods, and its columns override an option for their item."
        );
        planFile = AddFile("output", "The plan to write, in CSV or xlsx.");
        planning = PlanningOptions.AddTo(this);
        otherFiles = new(this, new(null, null));
        otherFiles.File(
            "--forecast",
            nameof(OtherFiles.Forecast),
            "Also write each item's sales and returns in the coming periods.",
            (files, path) => files with { Forecast = path }
        );
        otherFiles.File(
            "--earlier-plan",
            nameof(OtherFiles.EarlierPlan),
            "Show which levels moved since this plan, and why. It may be the output.",
            (files, path) => files with { EarlierPlan = path }
        );
        pages = PageOptions.AddTo(this, asksForTime: false);
        reading = new(this);
    }

    protected override ExitCode Run(Job job)
    {
        string input = job.Arguments.GetRequiredValue(historyFile);
        string output = job.Arguments.GetRequiredValue(planFile);
        PlanSettings settings = planning.Read(job.Arguments);
        PageOptions page = pages.Read(job.Arguments);
        HistoryOptions options = reading.Read(job.Arguments);
        OtherFiles other = otherFiles.Read(job.Arguments);
        Job.CheckNames([other.EarlierPlan], other.Forecast, page.Path);
        job.CheckFiles(
            [input, options.ReturnsFile, options.StockFile, options.OrdersFile, options.OutlookFile],
            (output, OutputKind.Plan),
            (other.Forecast, OutputKind.Forecast),
            (page.Path, OutputKind.Plan)
        );

        SalesHistory history = job.Step($"Reading {input}", _ => Spreadsheet.ReadHistory(input, options, job.CancellationToken));
        StockPlan plan = job.Step("Planning", progress => history.Plan(settings, null, progress, job.CancellationToken));
        if (other.EarlierPlan is { } earlier)
            plan = Spreadsheet.ComparePlan(plan, earlier, new() { SettingNames = options.File!.SettingNames }, job.CancellationToken);
        job.Output.WriteLine(plan);
        if (plan.Warnings.Any(warning => warning.Code == WarningCode.NoServiceAsked))
            job.Output.WriteLine("Note: Ask for service with --fill-rate, --stockout-cost or --backorder-cost.");

        job.Write(output, () => Spreadsheet.WritePlan(plan, output, options.File, job.CancellationToken));
        if (other.Forecast is { } forecast)
            job.Write(forecast, () => Spreadsheet.WriteForecast(plan, forecast, options.File, job.CancellationToken));
        page.Write(job, () => Report.ToHtml(plan, page.Title, page.Units, job.CancellationToken));

        ItemPlan[] refused = [.. plan.Items.Where(item => item.Status == ItemStatus.Invalid).Take(MostItemsNamed)];
        foreach (ItemPlan item in refused)
            job.Error.WriteLine($"Not planned: {item.Id}: {WithOwnNames(item.Note ?? "")}");
        return refused is [] ? ExitCode.Done : ExitCode.SomeRowsFailed;
    }

    private sealed record OtherFiles(string? Forecast, string? EarlierPlan);
}
