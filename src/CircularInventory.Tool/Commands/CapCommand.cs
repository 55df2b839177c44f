using System.CommandLine;
using CircularInventory.Portfolios;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

internal sealed class CapCommand : ToolCommand
{
    private readonly Argument<double> cap;
    private readonly OptionGroup<double?> trading;
    private readonly PortfolioFiles files;

    public CapCommand()
        : base(
            "cap",
            "Share one emission cap among WEEE products, for the most profit.",
            "cap 2800 appliances.csv result.xlsx --report cap.html",
            "cap 2800 appliances.csv result.csv --allowance-price 5"
        )
    {
        cap = AddArgument("emissions", "The most that all products may emit together, per unit of time.", Values.Number);
        SettingNames[nameof(EmissionPortfolio.EmissionCap)] = "The cap";
        trading = new(this, null);
        trading.Number(
            "--allowance-price",
            nameof(EmissionPortfolio.AllowancePrice),
            "The price at which allowances are bought and sold. The cap is then the free allocation.",
            (_, price) => price
        );
        files = new(this, "weee", OutputKind.EmissionPortfolio);
    }

    protected override ExitCode Run(Job job)
    {
        var (input, output, options, page) = files.Check(job);
        double emissions = job.Arguments.GetRequiredValue(cap);
        EmissionPortfolio products = PortfolioFiles.Read(
            job,
            notices => Spreadsheet.ReadEmissionPortfolio(input, emissions, null, options, notices, job.CancellationToken)
        );
        products = products with { AllowancePrice = trading.Read(job.Arguments) };

        EmissionPortfolioResult best = job.Step("Solving", progress => products.Solve(null, progress, job.CancellationToken));
        job.Output.WriteLine(best);
        job.Write(output, () => Spreadsheet.WriteEmissionPortfolio(best, input, output, null, options, job.CancellationToken));
        page.Write(job, () => Report.ToHtml(products, page.Title, page.Units, job.CancellationToken));
        return ExitCode.Done;
    }
}
