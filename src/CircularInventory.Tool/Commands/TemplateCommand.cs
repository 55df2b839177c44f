using System.CommandLine;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Commands;

internal sealed class TemplateCommand : ToolCommand
{
    private readonly Argument<string> model;
    private readonly Argument<string> outputFile;
    private readonly OptionGroup<SpreadsheetOptions> tables;

    public TemplateCommand()
        : base(
            "template",
            "Write a table to start from: a column for every input of a model, filled with an example.",
            "template weee products.xlsx",
            "template carbon.txt cases.csv"
        )
    {
        model = AddArgument("model", $"{TableModel.Choices}.", TableModel.Check);
        outputFile = AddFile("output", "The table to write, in CSV or xlsx.");
        tables = TableOptions.AddTo(this, readsTable: false);
    }

    protected override ExitCode Run(Job job)
    {
        string named = job.Arguments.GetRequiredValue(model);
        string output = job.Arguments.GetRequiredValue(outputFile);
        Job.CheckNames([TableModel.FileOf(named)], output);

        // A template that exists has most likely been filled in.
        if (File.Exists(output) && !job.Overwrites)
            throw new IOException($"{output} exists already. Choose another name, or use {TableOptions.Overwrite}.");
        job.Write(output, () => TableModel.Named(named).WriteTemplate(output, tables.Read(job.Arguments)));
        return ExitCode.Done;
    }
}
