using CircularInventory.Analysis;

namespace CircularInventory.Spreadsheets;

/// <summary>Streams an open file through the solvers and into another.</summary>
internal sealed class SolveJob<TModel, TResult>(ModelSchema<TModel, TResult> schema, ModelFile<TModel, TResult> input, OutputFile output)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const int ErrorsToKeep = 10;

    private readonly int[] carried = [.. Enumerable.Range(0, input.Header.Names.Length).Except(input.StaleResults)];
    private readonly HashSet<int> numberColumns = [.. input.Header.NumberColumns];
    private readonly Figure<TResult>[] figures = [.. schema.Figures];
    private readonly List<string> firstErrors = [];
    private long solved,
        failed,
        withWarnings;

    public SpreadsheetSummary Run(IProgress<long>? progress, CancellationToken cancellationToken)
    {
        // A user's own column may be called Cost or Profit too.
        string[] added = ResultColumns.Names(schema);
        object?[] names =
        [
            .. carried
                .Select(i => input.Header.Names[i])
                .Select(name => added.Contains(name, StringComparer.OrdinalIgnoreCase) ? $"{name} (input)" : name),
            .. added,
        ];
        output.Write(
            Batch.Stream(input.Rows, Solve, null, progress, cancellationToken).Select(Count).Prepend(output.Prepare(names)),
            cancellationToken
        );
        return new(solved, failed, withWarnings, firstErrors.AsReadOnly(), input.Notices.AsReadOnly());
    }

    private Line Solve(Row row)
    {
        ModelRow<TModel> read = input.Reader.Read(row);
        (TResult? result, string? error) = (null, read.Error);
        try
        {
            result = read.Model?.Solve();
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            error = input.Reader.Explain(row, failure);
        }

        object?[] cells = new object?[carried.Length + figures.Length + 2];
        for (int i = 0; i < carried.Length; i++)
            cells[i] = output.IsWorkbook ? Typed(row, carried[i]) : row[carried[i]];
        for (int i = 0; result is not null && i < figures.Length; i++)
            cells[carried.Length + i] = figures[i].GetValue(result) is var value && value is Enum name ? name.ToString() : value;

        IReadOnlyList<ModelWarning> warnings = result?.Warnings ?? [];
        bool warns = read.Warnings.Count + warnings.Count > 0;
        (cells[^2], cells[^1]) = (
            warns ? string.Join(' ', read.Warnings.Concat(warnings.Select(warning => warning.Message))) : null,
            error
        );
        return new(output.Prepare(cells), error, warns);
    }

    // In a workbook, an input that was read as a number is stored as one. So is any other cell that is nothing but a plain number.
    private object? Typed(Row row, int column)
    {
        if (row[column] is not string text || column == input.Header.Id)
            return row[column];

        char separator = input.Reader.Separator ?? input.Dialect.Decimal;
        double? number = Numbers.Read(text, separator);
        bool isInput =
            numberColumns.Contains(column) && (input.Reader.Separator.HasValue || Numbers.Read(text, separator == '.' ? ',' : '.') is null);
        return number is { } value && (isInput || (text.Length <= 15 && value.ToString(Numbers.Format(separator)) == text)) ? value : text;
    }

    private object Count(Outcome<Line> outcome)
    {
        var (row, error, warns) = outcome.Result ?? throw new SpreadsheetException("A row could not be written.", outcome.Error);
        if (error is null)
            (solved, withWarnings) = (solved + 1, withWarnings + (warns ? 1 : 0));
        else if (failed++ < ErrorsToKeep)
            firstErrors.Add(error);
        return row;
    }

    private sealed record Line(object Prepared, string? Error, bool Warns);
}
