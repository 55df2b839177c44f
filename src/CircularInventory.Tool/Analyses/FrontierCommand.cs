using CircularInventory.Analysis;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Analyses;

internal sealed class FrontierCommand : AnalysisCommand
{
    private readonly OptionGroup<(string Against, FrontierOptions Options)> questions;

    public FrontierCommand()
        : base(
            "frontier",
            OutputKind.Frontier,
            "Trade the objective of a formula model or a weee model against a second figure.",
            "frontier carbon.txt frontier.csv --against Emissions --points 11",
            "frontier carbon.txt frontier.svg --against Emissions"
        )
    {
        questions = new(this, ("", new()));
        questions.Required(
            "--against",
            "FIGURE",
            "against",
            "The figure to hold down, such as Emissions.",
            word => word,
            (question, name) => (name, question.Options)
        );
        questions.WholeNumber(
            "--points",
            nameof(FrontierOptions.Points),
            $"How many limits to try, with both ends. {new FrontierOptions().Points} unless given.",
            (question, points) => (question.Against, new() { Points = points })
        );
    }

    protected override ExitCode Analyse<TModel, TResult>(Job job, Products<TModel, TResult> products, string[] figures, AnalysisFile output)
    {
        if (output.IsChart && figures is not [])
            throw new FormatException("A frontier's chart shows the objective against the figure of --against, so it takes no --figures.");

        var (against, options) = questions.Read(job.Arguments);
        var frontiers = products.Analyse(
            options.Points,
            output,
            (model, progress) => model.Frontier(against, options, progress, job.CancellationToken)
        );
        output.Print(products.Tabulate(frontiers, frontier => frontier.ToTable(figures)));
        foreach (var (id, _) in frontiers.Where(each => each.Outcome.Result?.Limits is [_]))
            job.Output.WriteLine($"{id}: the best policy already has the least {against}, so there is nothing to trade.");

        ResultTable table = products.Tabulate(frontiers, frontier => frontier.ToTable(products.FiguresFor(output, figures)));
        return output.Write(table, () => Charts.Frontier(frontiers[0].Outcome.Result!));
    }
}
