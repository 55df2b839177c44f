using System.CommandLine;
using System.CommandLine.Parsing;
using CircularInventory.Formulas;
using CircularInventory.Reporting;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Argument<string> model;
    private readonly Argument<string> inputFile;
    private readonly Argument<string> outputFile;
    private readonly OptionGroup<SpreadsheetOptions> tables;
    private readonly OptionGroup<PageOptions> pages;
    private readonly OptionGroup<SearchOptions> searches;

    public SolveCommand()
        : base(
            "solve",
            "Solve a table with a model in each row, or a formula model's text file.",
            "solve weee appliances.csv results.xlsx",
            "solve carbon.txt --report carbon.html",
            "solve carbon.txt --gap 0.001 --effort 5",
            "solve carbon.txt scenarios.csv results.csv"
        )
    {
        model = AddArgument("model", $"{TableModel.Choices}.", TableModel.Check);
        inputFile = AddFile("input", "The table, in CSV, xlsx or xls. A formula model needs none.", isOptional: true);
        outputFile = AddFile("output", "The table to write with its results, in CSV or xlsx.", isOptional: true);
        searches = SearchOptionGroup.AddTo(this);
        tables = TableOptions.AddTo(this);
        pages = PageOptions.AddTo(this);
        Validators.Add(CheckUsage);
    }

    protected override ExitCode Run(Job job)
    {
        string named = job.Arguments.GetRequiredValue(model);
        if (job.Arguments.GetValue(inputFile) is not { } input)
            return SolveFormulas(job, named);

        string output = job.Arguments.GetRequiredValue(outputFile);
        SpreadsheetOptions options = tables.Read(job.Arguments);
        job.CheckFiles([input, TableModel.FileOf(named)], (output, OutputKind.Solution));
        TableModel kind = TableModel.Named(named, searches.Read(job.Arguments));
        SpreadsheetSummary summary = job.Step("Solving", progress => kind.Solve(job, input, output, options, progress));
        job.Output.WriteLine(summary);
        job.Error.WriteLine($"Wrote {output}");
        if (summary.FailureCount == 0)
            return ExitCode.Done;

        job.Error.WriteLine("Not every row was solved. The column Error says why.");
        return ExitCode.SomeRowsFailed;
    }

    private ExitCode SolveFormulas(Job job, string path)
    {
        PageOptions page = pages.Read(job.Arguments);
        job.CheckFiles([path], (page.Path, OutputKind.Solution));
        FormulaModel formulas = TableModel.ReadFormulas(path) with { Search = searches.Read(job.Arguments) };
        job.Output.WriteLine(job.Step("Solving", _ => formulas.Solve(job.CancellationToken)));
        page.Write(job, () => Report.ToHtml(formulas, new() { Title = page.Title, Units = page.Units }, job.CancellationToken));
        return ExitCode.Done;
    }

    private void CheckUsage(CommandResult result)
    {
        bool hasTable = result.GetResult(inputFile) is { Tokens: [_] };
        bool isBuiltIn = result.GetResult(model) is { Tokens: [var word] } && TableModel.FileOf(word.Value) is null;
        if ((hasTable || isBuiltIn) && result.GetResult(outputFile) is not { Tokens: [_] })
            result.AddError($"Name the table to read and the file to write{(isBuiltIn ? "" : ", or save the optimum with --report FILE")}.");
        else if (hasTable && result.GetResult("--report") is not null)
            result.AddError("--report is for a formula model without a table.");
    }
}
