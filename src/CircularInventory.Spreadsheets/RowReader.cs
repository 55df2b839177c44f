namespace CircularInventory.Spreadsheets;

/// <summary>Makes a model from a row. It holds no state between rows, so several threads can use it.</summary>
internal sealed class RowReader<TModel, TResult>(
    ModelSchema<TModel, TResult> schema,
    Header<TModel> header,
    TModel? baseModel,
    char? separator,
    string[] doubts,
    bool isCsv
)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    // Without a base model every required input is overwritten, so nothing of the example shows through.
    private readonly TModel start = baseModel
        ?? schema
            .Inputs.Where(input => !input.IsRequired)
            .Aggregate(schema.Example, (model, input) => input.WithValue(model, input.DefaultValue));

    private readonly int[] inputColumns = [.. header.Inputs.Select(c => c.Index).Concat(header.Parameters.Select(c => c.Index)).Order()];
    private readonly int[] moneyColumns =
    [
        .. header.Inputs.Where(c => c.Input.Unit.StartsWith("money", StringComparison.Ordinal)).Select(c => c.Index),
    ];

    public char? Separator => separator;

    public ModelRow<TModel> Read(Row row)
    {
        string? id = header.Id is { } column && !Row.IsEmpty(row[column]) ? Row.TextOf(row[column]).Trim() : null;
        if (
            row.Cells.Length > header.Names.Length
            && row.Cells.Skip(header.Names.Length).Where(cell => !Row.IsEmpty(cell)).ToList() is [_, ..] extra
        )
        {
            return new(
                row.Number,
                id,
                null,
                $"Row {row.Number} has cells beyond the last column: {string.Join(", ", extra.Select(cell => $"'{Row.TextOf(cell)}'"))}. "
                    + "Put quotes around any cell that holds the delimiter, such as a curve, with no space before the opening quote.",
                doubts
            );
        }

        TModel model = start;
        string? errors = null;
        foreach (var (index, input) in header.Inputs)
        {
            try
            {
                if (!Row.IsEmpty(row[index]))
                    model = input.WithValue(model, Cells.Read(row[index]!, input.ValueType, separator));
                else if (input.IsRequired && baseModel is null)
                    errors += $" {Place(row, index)}: the cell is empty, but {input.Name} is required.";
            }
            catch (Exception fault) when (fault is FormatException or InvalidModelException)
            {
                errors += $" {Place(row, index)}: {fault.Message}";
            }
        }

        foreach (var (index, name) in header.Parameters)
        {
            try
            {
                if (errors is null && !Row.IsEmpty(row[index]))
                    model = model.GetParameter(name).WithValue(model, Cells.Number(row[index]!, separator));
            }
            catch (Exception fault) when (fault is FormatException or InvalidModelException)
            {
                errors += $" {Place(row, index)}: {fault.Message}";
            }
        }

        return new(row.Number, id, errors is null ? model : null, errors?.TrimStart(), WarningsFor(row));
    }

    /// <summary>A failure to solve a row's model, with the row and, for each wrong input, its column.</summary>
    public string Explain(Row row, Exception failure) =>
        failure is InvalidModelException invalid
            ? string.Join(' ', invalid.Errors.Select(error => $"{Place(row, ColumnOf(error.Input))}: {error.Message}"))
            : $"{Place(row, -1)}: {failure.Message}";

    private string[] WarningsFor(Row row)
    {
        string[] warnings = doubts;
        if (baseModel is not null && Array.TrueForAll(inputColumns, index => Row.IsEmpty(row[index])))
            warnings = [.. warnings, "The row states no input, so it is the base model."];
        else if (isCsv && row.Cells.Length <= inputColumns[^1])
            warnings = [.. warnings, "The row ends before its last inputs, which were taken as empty."];
        foreach (int index in moneyColumns)
        {
            if (row[index] is string text && text.AsSpan().TrimEnd().EndsWith('%'))
            {
                warnings =
                [
                    .. warnings,
                    $"{header.Names[index]} is an amount of money, so {Row.Quote(text)} was read as that many hundredths, "
                        + "not as a share of a price.",
                ];
            }
        }

        return warnings;
    }

    private int ColumnOf(string input) =>
        header
            .Parameters.Where(c => c.Name.Equals(input, StringComparison.OrdinalIgnoreCase))
            .Select(c => c.Index)
            .Concat(header.Inputs.Where(c => c.Input.Name == input.Split('[', ' ')[0]).Select(c => c.Index))
            .FirstOrDefault(-1);

    private string Place(Row row, int column) => column < 0 ? $"Row {row.Number}" : $"Row {row.Number}, column {header.Names[column]}";
}
