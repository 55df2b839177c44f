using System.Runtime.ExceptionServices;
using CircularInventory.Analysis;
using CircularInventory.Spreadsheets;
using CircularInventory.Tool.Terminal;

namespace CircularInventory.Tool.Analyses;

/// <summary>What an analysis is of: the rows of a table, or without one a single model.</summary>
internal sealed class Products<TModel, TResult>(Job job, ModelSchema<TModel, TResult> schema, string? table, SpreadsheetOptions options)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    /// <summary>Every row of an analysis is kept in memory until it is written.</summary>
    public const int MostRows = 100_000;

    private const int MostWarnings = 10;

    // Any row that could be read, which knows the table's units.
    private ModelRow<TModel>? sample;

    public ModelSchema<TModel, TResult> Schema => schema;

    public bool AreFromTable => table is not null;

    /// <summary>What takes a number in the unit of a parameter's column to the unit of the models, once they have been read.</summary>
    public double ScaleOf(Parameter<TModel> parameter) => sample?.GetScale(parameter) ?? 1;

    /// <summary>The figures that were asked for or else, where a spreadsheet has room for them, all.</summary>
    public string[] FiguresFor(AnalysisFile output, string[] asked) =>
        asked is [] && output.IsSpreadsheet ? [.. schema.Figures.Select(figure => figure.Name)] : asked;

    /// <summary>Analyses each product. One that fails keeps its reason, but if all do, that is the command's own failure.</summary>
    public (string Id, Outcome<T> Outcome)[] Analyse<T>(int rowsEach, AnalysisFile output, Func<TModel, IProgress<double>?, T> analyse)
        where T : class
    {
        var products = Read(most: MostRows / Math.Max(rowsEach, 1));
        if (products.Count > 1 && output is { IsChart: true, CanDrawSeveral: false })
            throw new FormatException($"This chart is of one product, but {table} has several. Write a table, or give one row.");

        var outcomes = job.Step(
            "Solving",
            progress => Batch.Run(
                products,
                product => analyse(product.Model ?? throw new FormatException(product.Error), products.Count == 1 ? progress : null),
                progress: progress,
                cancellationToken: job.CancellationToken
            )
        );
        if (!outcomes.Any(outcome => outcome.IsSolved))
            ExceptionDispatchInfo.Throw(outcomes[0].Error!);
        return [.. products.Select(product => product.Id).Zip(outcomes)];
    }

    /// <summary>The products' tables as one.</summary>
    public ResultTable Tabulate<T>((string Id, Outcome<T> Outcome)[] analyses, Func<T, ResultTable> tabulate)
        where T : class
    {
        if (!AreFromTable)
            return tabulate(analyses[0].Outcome.Result!);
        var tables = Batch.Run(analyses, each => TableOf(each.Outcome), cancellationToken: job.CancellationToken);
        return ResultTable.Stack(analyses.Select(each => each.Id).Zip(tables));

        ResultTable TableOf(Outcome<T> analysis) => tabulate(analysis.Result ?? throw analysis.Error!);
    }

    private List<(string Id, TModel? Model, string? Error)> Read(int most)
    {
        List<ModelRow<TModel>> rows = table is null
            ? []
            : job.Step("Reading", _ => Spreadsheet.Read(schema, table, null, options, job.CancellationToken).Take(most + 1).ToList());
        if (Math.Max(rows.Count, 1) > most)
            throw new FormatException($"The output would have over {Text.Count(MostRows, "row")}. Ask for fewer, or split the table.");
        if (table is null)
            return [(schema.Title, schema.Example, null)];
        if (rows.Count == 0)
            throw new FormatException($"{table} has no products below its header.");

        sample = rows.Find(row => row.Model is not null);
        foreach (string notice in rows[0].Notices)
            job.Output.WriteLine(notice);
        var warnings = rows.SelectMany(row => row.Warnings, (row, warning) => (row.Number, warning)).GroupBy(each => each.warning);
        foreach (var same in warnings.Take(MostWarnings))
            job.Output.WriteLine($"Row {same.First().Number}{(same.Count() > 1 ? " and others" : "")}: {same.Key}");
        return [.. rows.Select(row => (row.Id ?? $"Row {row.Number}", row.Model, row.Error))];
    }
}
