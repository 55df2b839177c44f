using CircularInventory.Analysis;

namespace CircularInventory.Spreadsheets;

/// <summary>Streams an open file through the solvers and into another.</summary>
internal sealed class SolveJob<TModel, TResult>(ModelSchema<TModel, TResult> schema, ModelFile<TModel, TResult> input, TableWriter output)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const int RowsToName = 10;

    private readonly int[] carried = [.. Enumerable.Range(0, input.Header.Names.Length).Except(input.StaleResults)];
    private readonly CarriedCells<TModel> carrier =
        new(input.Header, input.Table.IsCsv, output.IsWorkbook, input.Reader.Separator, input.Dialect.Decimal);
    private readonly Figure<TResult>[] figures = [.. schema.Figures];
    private readonly List<string> firstErrors = [];
    private readonly List<string> firstUnsolved = [];
    private long solved;
    private long failed;
    private long withWarnings;
    private long unsolved;

    private int Width => carried.Length + figures.Length + 2;

    public SpreadsheetSummary Run(IProgress<long>? progress, CancellationToken cancellationToken)
    {
        // A user's own column may be called Cost or Profit too.
        string[] added = ResultColumns.Names(schema);
        object?[] names =
        [
            .. carried
                .Select(i => input.Header.Names[i])
                .Select(name => added.Contains(name, InputNames<TModel>.Comparer) ? $"{name} (input)" : name),
            .. added,
        ];
        var lines = Batch.Stream(input.Rows, row => LineOf(row, cancellationToken), null, progress, cancellationToken);
        output.Write(Written(lines).Prepend(output.Prepare(names)), cancellationToken);
        if (unsolved > 0)
        {
            string more = unsolved > RowsToName ? $" and {unsolved - RowsToName} more" : "";
            input.Notices.Add($"Carried through, but not solved: {string.Join(", ", firstUnsolved)}{more}.");
        }

        return new(solved, failed, withWarnings, firstErrors.AsReadOnly(), input.Notices.AsReadOnly());
    }

    private static string NameOf(RowRole role) =>
        role switch
        {
            RowRole.Units => "units",
            RowRole.Totals => "totals",
            _ => "a note",
        };

    private Line LineOf(SortedRow row, CancellationToken cancellationToken)
    {
        object?[] cells = new object?[Width];
        for (int i = 0; i < carried.Length; i++)
            cells[i] = carrier.Carry(row, carried[i]);
        if (row.Role == RowRole.Model)
            return Solve(row, cells, cancellationToken);

        string rest = input.Reader.Overflow(row.Row) is { } extra ? $" It goes on: {extra}." : "";
        cells[^2] = $"The row was taken as {NameOf(row.Role)}, and not solved.{rest}";
        return new(row, output.Prepare(cells), null, false);
    }

    private Line Solve(SortedRow row, object?[] cells, CancellationToken cancellationToken)
    {
        ModelRow<TModel> read = input.Reader.Read(row);
        TResult? result = null;
        string? error = read.Error;
        try
        {
            result = read.Model?.Solve(cancellationToken);
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            error = input.Reader.Explain(row.Row, failure);
        }

        for (int i = 0; result is not null && i < figures.Length; i++)
            cells[carried.Length + i] = figures[i].GetValue(result) is var value && value is Enum name ? name.ToString() : value;

        IReadOnlyList<ModelWarning> warnings = result?.Warnings ?? [];
        bool warns = read.Warnings.Count + warnings.Count > 0;
        cells[^2] = warns ? string.Join(' ', read.Warnings.Concat(warnings.Select(warning => warning.Message))) : null;
        cells[^1] = error;
        return new(row, output.Prepare(cells), error, warns);
    }

    private IEnumerable<object> Written(IEnumerable<Outcome<Line>> outcomes)
    {
        foreach (Outcome<Line> outcome in outcomes)
        {
            Line line = outcome.Result ?? throw new SpreadsheetException("A row could not be written.", outcome.Error);
            Count(line);

            // The gap is what tells a note from a product when the output is solved again.
            if (line.Source is { Role: RowRole.Note, FollowsGap: true })
                yield return output.Prepare(new object?[Width]);
            yield return line.Prepared;
        }
    }

    private void Count(Line line)
    {
        if (line.Source.Role != RowRole.Model)
        {
            if (unsolved++ < RowsToName)
                firstUnsolved.Add($"row {line.Source.Row.Number} ({NameOf(line.Source.Role)})");
        }
        else if (line.Error is null)
        {
            solved++;
            withWarnings += line.Warns ? 1 : 0;
        }
        else if (failed++ < RowsToName)
        {
            firstErrors.Add(line.Error);
        }
    }

    private sealed record Line(SortedRow Source, object Prepared, string? Error, bool Warns);
}
