using System.CommandLine;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

/// <summary>The files of a command that shares a limit, and the options for them.</summary>
internal sealed class PortfolioFiles(ToolCommand command, string model, OutputKind kind)
{
    private readonly Argument<string> inputFile = command.AddFile("input", $"A row for each, as 'template {model}' writes them.");
    private readonly Argument<string> outputFile = command.AddFile("output", "The table to write with its policies, in CSV or xlsx.");
    private readonly OptionGroup<PageOptions> pages = PageOptions.AddTo(command);
    private readonly OptionGroup<SpreadsheetOptions> tables = TableOptions.AddTo(command);

    /// <summary>Reads a portfolio and prints the notices at once, since they may explain why solving it fails.</summary>
    public static T Read<T>(Job job, Func<List<string>, T> read)
    {
        List<string> notices = [];
        T portfolio = job.Step("Reading", _ => read(notices));
        notices.ForEach(notice => job.Output.WriteLine($"Note: {notice}"));
        return portfolio;
    }

    public (string Input, string Output, SpreadsheetOptions Options, PageOptions Page) Check(Job job)
    {
        string input = job.Arguments.GetRequiredValue(inputFile);
        string output = job.Arguments.GetRequiredValue(outputFile);
        PageOptions page = pages.Read(job.Arguments);
        job.CheckFiles([input], (output, kind), (page.Path, kind));
        return (input, output, tables.Read(job.Arguments), page);
    }
}
