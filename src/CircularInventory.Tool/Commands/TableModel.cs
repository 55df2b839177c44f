using CircularInventory.DualMarket;
using CircularInventory.Formulas;
using CircularInventory.Pools;
using CircularInventory.ProductAsService;
using CircularInventory.Recycling;
using CircularInventory.Remanufacturing;
using CircularInventory.Reorder;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Terminal;
using CircularInventory.Weee;

namespace CircularInventory.Tool.Commands;

/// <summary>The kind of model that a table's rows are: a built-in one by its name, or a formula model by its text file.</summary>
internal abstract class TableModel
{
    // A model's text is 20,000 characters at most, so a file of this size is something else.
    private const int MostFormulaBytes = 1_000_000;

    private static readonly Dictionary<string, Func<TableModel>> BuiltIn = new(StringComparer.OrdinalIgnoreCase)
    {
        ["paas"] = () => Of(PaasModel.Schema),
        ["remanufacturing"] = () => Of(RemanufacturingModel.Schema),
        ["dual-market"] = () => Of(DualMarketModel.Schema),
        ["recycling"] = () => Of(RecyclingModel.Schema),
        ["weee"] = () => Of(WeeeModel.Schema),
        ["reorder"] = () => Of(ReorderModel.Schema),
        ["pool"] = () => Of(PoolModel.Schema),
    };

    public static string Choices => $"{string.Join(", ", BuiltIn.Keys)}, or the text file of a formula model";

    public static string Check(string word) =>
        BuiltIn.ContainsKey(word) || File.Exists(word) ? word : throw new FormatException($"one of {Choices}");

    /// <summary>The formula model's file, or null for a built-in model.</summary>
    public static string? FileOf(string word) => BuiltIn.ContainsKey(word) ? null : word;

    public static TableModel Named(string word, SearchOptions? search = null)
    {
        search ??= new();
        if (!BuiltIn.TryGetValue(word, out var make))
            return Of((ReadFormulas(word) with { Search = search }).Schema);
        return search == new SearchOptions() ? make() : throw new FormatException("--gap and --effort are for a formula model.");
    }

    public static FormulaModel ReadFormulas(string path)
    {
        if (new FileInfo(path).Length > MostFormulaBytes)
            throw new FormatException($"{path} is too large to be a formula model.");
        try
        {
            return FormulaModel.Parse(File.ReadAllText(path));
        }
        catch (FormatException fault)
        {
            throw new FormatException($"{path} is not a formula model. {fault.Message}", fault);
        }
    }

    public abstract SpreadsheetSummary Solve(Job job, string input, string output, SpreadsheetOptions options, IProgress<long> progress);

    public abstract void WriteTemplate(string path, SpreadsheetOptions options);

    public abstract ExitCode Run(Job job, IModelWork work);

    private static Typed<TModel, TResult> Of<TModel, TResult>(ModelSchema<TModel, TResult> schema)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => new(schema);

    private sealed class Typed<TModel, TResult>(ModelSchema<TModel, TResult> schema) : TableModel
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        public override SpreadsheetSummary Solve(
            Job job,
            string input,
            string output,
            SpreadsheetOptions options,
            IProgress<long> progress
        ) => Spreadsheet.Solve(schema, input, output, null, options, progress, job.CancellationToken);

        public override ExitCode Run(Job job, IModelWork work) => work.Run(job, schema);

        public override void WriteTemplate(string path, SpreadsheetOptions options) => Spreadsheet.WriteTemplate(schema, path, options);
    }
}
