using CircularInventory.Analysis;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Streams an open file through the solvers and into another.</summary>
internal sealed class SolveJob<TModel, TResult>(ModelSchema<TModel, TResult> schema, ModelFile<TModel, TResult> input, TableWriter output)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const int RowsToName = 10;

    private readonly CarriedCells<TModel, TResult> carried = new(input, output, ResultColumns.Names(schema));
    private readonly Figure<TResult>[] figures = [.. schema.Figures];
    private readonly List<string> firstErrors = [];
    private readonly List<string> firstUnsolved = [];
    private long solved;
    private long failed;
    private long withWarnings;
    private long unsolved;

    public SpreadsheetSummary Run(IProgress<long>? progress, CancellationToken cancellationToken)
    {
        var lines = Batch.Stream(input.Rows, row => LineOf(row, cancellationToken), null, progress, cancellationToken);
        output.Write(Written(lines).Prepend(output.Prepare(carried.Headings)), cancellationToken);
        if (unsolved > 0)
        {
            string more = unsolved > RowsToName ? $" and {unsolved - RowsToName} more" : "";
            input.Notices.Add($"Carried through, but not solved: {string.Join(", ", firstUnsolved)}{more}.");
        }

        return new(solved, failed, withWarnings, firstErrors.AsReadOnly(), input.Notices.AsReadOnly());
    }

    private SolvedRow LineOf(SortedRow row, CancellationToken cancellationToken)
    {
        object?[] cells = carried.Of(row);
        return row.Role == RowRole.Model ? Solve(row, cells, cancellationToken) : new(row, output.Prepare(cells), null, false);
    }

    private SolvedRow Solve(SortedRow row, object?[] cells, CancellationToken cancellationToken)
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
            cells[carried.Count + i] = figures[i].GetValue(result) is var value && value is Enum name ? name.ToString() : value;

        IReadOnlyList<ModelWarning> warnings = result?.Warnings ?? [];
        bool warns = read.Warnings.Count + warnings.Count > 0;
        cells[^2] = warns ? string.Join(' ', read.Warnings.Concat(warnings.Select(warning => warning.Message))) : null;
        cells[^1] = error;
        return new(row, output.Prepare(cells), error, warns);
    }

    private IEnumerable<object> Written(IEnumerable<Outcome<SolvedRow>> outcomes)
    {
        foreach (Outcome<SolvedRow> outcome in outcomes)
        {
            SolvedRow line = outcome.Result ?? throw new SpreadsheetException("A row could not be written.", outcome.Error);
            Count(line);
            if (carried.GapBefore(line.Source) is { } gap)
                yield return output.Prepare(gap);
            yield return line.Prepared;
        }

        if (solved + failed == 0)
            throw input.NoModels();
    }

    private void Count(SolvedRow line)
    {
        if (line.Source.Role != RowRole.Model)
        {
            if (unsolved++ < RowsToName)
                firstUnsolved.Add($"row {line.Source.Row.Number} ({line.Source.RoleInWords})");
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

    private sealed record SolvedRow(SortedRow Source, object Prepared, string? Error, bool Warns);
}
