using CircularInventory.Spreadsheets.Models;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Portfolios;

/// <summary>An open file whose rows are one portfolio, with a name for each. It can be read, or copied with its results.</summary>
internal sealed class PortfolioFile<TModel, TResult> : IDisposable
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const int MostRowErrors = 20;

    private readonly string path;
    private readonly ModelFile<TModel, TResult> file;
    private readonly SpreadsheetOptions options;
    private readonly CancellationToken cancellationToken;

    public PortfolioFile(
        ModelSchema<TModel, TResult> schema,
        PortfolioColumns columns,
        string path,
        TModel? baseModel,
        SpreadsheetOptions? options,
        CancellationToken cancellationToken
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        (this.path, this.options, this.cancellationToken) = (path, SpreadsheetOptions.Checked(options), cancellationToken);
        file = new(schema, path, baseModel, this.options, cancellationToken, columns);
    }

    public void Dispose() => file.Dispose();

    /// <returns>Today's circularities are an empty list if the file has no column for them.</returns>
    public (List<TModel> Models, List<string> Ids, List<double?> Today) Read(ICollection<string>? warnings)
    {
        List<TModel> models = [];
        List<string> ids = [];
        List<double?> today = [];
        List<string> errors = [];
        List<string> doubts = [.. file.FileNotices];
        List<long> unknownToday = [];
        foreach (SortedRow sorted in file.Rows.Where(row => row.Role == RowRole.Model).TakeWhile(_ => errors.Count < MostRowErrors))
        {
            ModelRow<TModel> row = file.Reader.Read(sorted);
            if (row.Error is { } error)
                errors.Add(error);
            models.Add(row.Model!);
            ids.Add(IdOf(sorted.Row));
            doubts.AddRange(row.Warnings);
            if (file.TodayColumn is not { } column)
                continue;

            today.Add(IndexIn(sorted.Row[column]));
            if (today[^1] is null && !sorted.Row[column].IsEmpty)
                unknownToday.Add(row.Number);
        }

        if (errors.Count > 0)
            throw new SpreadsheetException(string.Join('\n', errors));
        if (models.Count == 0)
            throw file.NoModels();

        if (unknownToday is [var first, ..])
            doubts.Add($"Today's circularity is taken as unknown where it is not a number from 0 to 1, first in row {first}.");
        foreach (string doubt in doubts.Distinct())
            warnings?.Add(doubt);
        return (models, ids, today);
    }

    /// <summary>Writes every row again, each member's with its results.</summary>
    public void Copy(PortfolioTable results, string outputPath)
    {
        OutputFile.Check([outputPath], [path]);
        OutputFile.CheckReplaceable(outputPath, options, results.Kind);
        var output = new TableWriter(outputPath, file.Dialect);
        var carried = new CarriedCells<TModel, TResult>(file, output, results.Headings);
        output.Write(Rows().Prepend(carried.Headings).Select(output.Prepare), cancellationToken);

        IEnumerable<object?[]> Rows()
        {
            int next = 0;
            foreach (SortedRow row in file.Rows)
            {
                object?[] cells = carried.Of(row);
                if (row.Role == RowRole.Model)
                {
                    if (next == results.Ids.Count || results.Ids[next] != IdOf(row.Row))
                        throw Mismatch($"it does not have {Text.Quote(IdOf(row.Row))} in the place of row {row.Row.Number}");
                    results.CellsOf(next++).CopyTo(cells, carried.Count);
                }

                if (carried.GapBefore(row) is { } gap)
                    yield return gap;
                yield return cells;
            }

            if (next < results.Ids.Count)
                throw Mismatch($"it also has {Text.Quote(results.Ids[next])}");
        }

        SpreadsheetException Mismatch(string cause) => new($"The result is not that of the portfolio in {path}: {cause}.");
    }

    private string IdOf(Row row) => file.Reader.IdOf(row) ?? $"Row {row.Number}";

    // The column changes no policy, and may be the user's own with another meaning, so a wrong cell does not fail the file.
    private double? IndexIn(Cell cell)
    {
        double? number = cell.Value is string text ? NumberReader.ReadAny(text, file.Reader.Separator) : cell.Number;
        return number is >= 0 and <= 1 ? number : null;
    }
}
