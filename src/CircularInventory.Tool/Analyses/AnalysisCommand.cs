using System.CommandLine;
using CircularInventory.Formulas;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Commands;
using CircularInventory.Tool.Options;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Analyses;

/// <summary>What the analyses share: a model, perhaps a table of products, and an output whose ending chooses its format.</summary>
internal abstract class AnalysisCommand : ToolCommand, IModelWork
{
    private const string Advice = "If it is the table to read, name the file to write after it. To replace it, use --overwrite.";

    private readonly OutputKind kind;
    private readonly Argument<string> model;
    private readonly Argument<string> firstFile;
    private readonly Argument<string> secondFile;
    private readonly OptionGroup<string[]> figures;
    private readonly OptionGroup<SpreadsheetOptions> tables;
    private readonly OptionGroup<SearchOptions> searches;

    protected AnalysisCommand(string name, OutputKind kind, string description, params string[] examples)
        : base(name, description, examples)
    {
        this.kind = kind;
        model = AddArgument("model", $"{TableModel.Choices}.", TableModel.Check);
        firstFile = AddFile("table", "The products, one a row. Without it, the formula model or a built-in model's example.", true);
        secondFile = AddFile("output", $"The file to write, which ends in {AnalysisFile.Endings}. It is always needed.", true);
        figures = new(this, []);
        figures.List("--figures", "figures", "The figures to show, such as Cost,Emissions. A chart shows one.", (_, names) => names);
        searches = SearchOptionGroup.AddTo(this);
        tables = TableOptions.AddTo(this);
        Validators.Add(result =>
        {
            if (result.GetResult(firstFile) is not { Tokens: [_] })
                result.AddError("Name the file to write.");
        });
    }

    public ExitCode Run<TModel, TResult>(Job job, ModelSchema<TModel, TResult> schema)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        string first = job.Arguments.GetRequiredValue(firstFile);
        var (table, path) = job.Arguments.GetValue(secondFile) is { } second ? (first, second) : (null, first);
        string? formulas = TableModel.FileOf(job.Arguments.GetRequiredValue(model));
        SpreadsheetOptions options = tables.Read(job.Arguments);
        var output = new AnalysisFile(job, path, kind, options);
        Job.CheckNames([table, formulas], path, PageOf(job));
        try
        {
            job.CheckFiles([], (path, kind));
        }
        catch (SpreadsheetException refusal) when (table is null && output.IsSpreadsheet)
        {
            // Advice to overwrite alone would cost a user who forgot the output their table.
            throw new FormatException($"{path} exists, and is not an earlier output of this command. {Advice}", refusal);
        }

        job.CheckFiles([], (PageOf(job), kind));

        Figure<TResult>[] shown = [.. figures.Read(job.Arguments).Select(schema.GetFigure).Distinct()];
        if (output.IsChart && shown is not ([] or [{ IsNumber: true }]))
            throw new FormatException("A chart shows one figure, which must be a number. Name that one with --figures.");
        if (table is null && formulas is null)
            job.Output.WriteLine($"No table is given, so this is the example that 'template' writes for the model '{schema.Title}'.");

        var products = new Products<TModel, TResult>(job, schema, table, options);
        return Analyse(job, products, [.. shown.Select(figure => figure.Name)], output);
    }

    protected override ExitCode Run(Job job) =>
        TableModel.Named(job.Arguments.GetRequiredValue(model), searches.Read(job.Arguments)).Run(job, this);

    /// <summary>The page that the command is to write too, or null.</summary>
    protected virtual string? PageOf(Job job) => null;

    protected abstract ExitCode Analyse<TModel, TResult>(Job job, Products<TModel, TResult> products, string[] figures, AnalysisFile output)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult;
}
