using System.CommandLine;
using CircularInventory.Portfolios;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

internal sealed class FillRateCommand : ToolCommand
{
    private readonly Argument<double> target;
    private readonly PortfolioFiles files;

    public FillRateCommand()
        : base(
            "fill-rate",
            "Share one fill-rate target among stocked items, at the least cost.",
            "fill-rate 0.95 spares.csv result.xlsx --report service.html"
        )
    {
        target = AddArgument("share", "The least share of all demand to meet from stock, such as 0.95.", Values.Number);
        SettingNames[nameof(StockPortfolio.MinFillRate)] = "The fill rate";
        files = new(this, "reorder", OutputKind.StockPortfolio);
    }

    protected override ExitCode Run(Job job)
    {
        var (input, output, options, page) = files.Check(job);
        double share = job.Arguments.GetRequiredValue(target);
        StockPortfolio items = PortfolioFiles.Read(
            job,
            notices => Spreadsheet.ReadStockPortfolio(input, share, null, options, notices, job.CancellationToken)
        );

        StockPortfolioResult best = job.Step("Solving", progress => items.Solve(null, progress, job.CancellationToken));
        job.Output.WriteLine(best);
        job.Write(output, () => Spreadsheet.WriteStockPortfolio(best, input, output, null, options, job.CancellationToken));
        page.Write(job, () => Report.ToHtml(items, page.Title, page.Units, job.CancellationToken));
        return ExitCode.Done;
    }
}
