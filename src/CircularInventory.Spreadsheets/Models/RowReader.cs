using CircularInventory.Recycling;
using CircularInventory.Spreadsheets.Histories;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Makes a model from a row. It holds no state between rows, so several threads can use it.</summary>
internal sealed class RowReader<TModel, TResult>
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private readonly Header<TModel> header;
    private readonly bool hasBaseModel;
    private readonly TModel start;
    private readonly string separatorAdvice;
    private readonly StatedUnits<TModel> units;
    private readonly RowCheck<TModel> check;

    // A part is applied after the whole input.
    private readonly (int Index, Meaning<TModel> Meaning)[] columns;

    public RowReader(
        ModelSchema<TModel, TResult> schema,
        Header<TModel> header,
        TModel? baseModel,
        char? separator,
        SpreadsheetOptions options,
        StatedUnits<TModel> units,
        RowCheck<TModel> check
    )
    {
        (this.header, this.units, this.check) = (header, units, check);
        hasBaseModel = baseModel is not null;
        Separator = separator;
        NameColumn = header.Id ?? ItemColumns.ByHeading(header.Names);
        separatorAdvice = options.Advice(nameof(options.DecimalSeparator));
        columns = [.. header.Columns.OrderBy(column => column.Meaning.Part is not null)];

        // Without a base model every required input is overwritten, so nothing of the example shows through.
        start = baseModel
            ?? schema
                .Inputs.Where(input => !input.IsRequired)
                .Aggregate(schema.Example, (model, input) => input.WithValue(model, input.DefaultValue));
    }

    public char? Separator { get; }

    /// <summary>The column that names the rows, or −1.</summary>
    public int NameColumn { get; }

    public string? IdOf(Row row) => NameColumn >= 0 && row[NameColumn].Text.Trim() is [_, ..] name ? name : null;

    public ModelRow<TModel> Read(SortedRow sorted)
    {
        Row row = sorted.Row;
        string? id = IdOf(row);
        if (Overflow(row) is { } extra)
        {
            string error =
                $"Row {row.Number} has cells beyond the last column: {extra}. "
                + "Put quotes around any cell that holds the delimiter, such as a curve, with no space before the opening quote.";
            return new(row.Number, id, null, error, []);
        }

        TModel model = start;
        string? errors = null;
        foreach (var (index, meaning) in columns)
        {
            try
            {
                if (!row[index].IsEmpty && (meaning.Part is null || errors is null))
                    model = With(model, meaning, index, row[index]);
                else if (row[index].IsEmpty && meaning is { Part: null, Input.IsRequired: true } && !hasBaseModel)
                    errors += $" {Place(row, index)}: the cell is empty, but {meaning.Name} is required.";
            }
            catch (UnclearNumberException fault)
            {
                errors += $" {Place(row, index)}: {fault.Message} {separatorAdvice}";
            }
            catch (Exception fault) when (fault is FormatException or InvalidModelException)
            {
                errors += $" {Place(row, index)}: {fault.Message}";
            }
        }

        foreach (var (index, fault) in check.Unread(row))
            errors += $" {Place(row, index)}: {fault}";
        if (errors is null && units.Ambiguity(row, model) is { } ambiguity)
            errors = $"{Place(row, -1)}: {ambiguity}";

        if (errors is not null)
            return new(row.Number, id, null, errors.TrimStart(), check.Warnings(sorted));
        if (hasBaseModel && !StatesItsCv(model, row))
            model = model.Schema.Derive(start, model);
        return new(row.Number, id, model, null, check.Warnings(sorted)) { Units = units };
    }

    /// <summary>The cells beyond the header's last column, in full and in quotes, or null if there are none.</summary>
    public string? Overflow(Row row) =>
        row.Cells.Length > header.Names.Length && row.Cells.Skip(header.Names.Length).Where(cell => !cell.IsEmpty).ToList() is [_, ..] extra
            ? string.Join(", ", extra.Select(cell => $"'{cell.Text}'"))
            : null;

    /// <summary>A failure to solve a row's model, with the row and, for each wrong input, its column.</summary>
    public string Explain(Row row, Exception failure) =>
        failure is InvalidModelException invalid
            ? string.Join(' ', invalid.Errors.Select(error => $"{Place(row, ColumnOf(error.Input))}: {InOwnWords(error)}"))
            : $"{Place(row, -1)}: {failure.Message}";

    private TModel With(TModel model, Meaning<TModel> meaning, int index, Cell cell)
    {
        check.Check(cell, meaning);
        return meaning.Part is { } part
            ? model.GetParameter(part).WithValue(model, (double)units.Convert(index, cell, InputCells.Number(cell, Separator))!)
            : meaning.Input.WithValue(model, units.Convert(index, cell, InputCells.Read(cell, meaning.Input, Separator)));
    }

    // A user who wrote "Pack size" has never seen Lots.Multiple.
    private string InOwnWords(InputError error) =>
        columns
            .Where(column => !column.Meaning.IsExact)
            .Aggregate(error.Message, (text, column) => ColumnNames.Renamed(text, column.Meaning.Name, header.Names[column.Index]));

    // The schema sees only values, so it cannot tell an inherited cv from one that the row states and that equals the base model's.
    private bool StatesItsCv(TModel model, Row row) =>
        model is RecyclingModel recycling
        && ColumnOf(recycling.DemandCv == 0 ? nameof(recycling.ReturnCv) : nameof(recycling.DemandCv)) is >= 0 and var column
        && !row[column].IsEmpty;

    private int ColumnOf(string input) =>
        columns
            .Where(c => input.Equals(c.Meaning.Part, StringComparison.OrdinalIgnoreCase))
            .Concat(columns.Where(c => c.Meaning.Name == input.Split('[', ' ')[0]))
            .Select(c => c.Index)
            .FirstOrDefault(-1);

    private string Place(Row row, int column) => column < 0 ? $"Row {row.Number}" : $"Row {row.Number}, column {header.Names[column]}";
}
