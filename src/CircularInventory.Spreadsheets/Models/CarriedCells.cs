using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Carries the input's cells into the output: as they were shown, and such that they can be read again.</summary>
/// <param name="input">The open file.</param>
/// <param name="output">The file to write, in the input's dialect.</param>
/// <param name="added">The headings of the results, with Warnings among them.</param>
internal sealed class CarriedCells<TModel, TResult>(ModelFile<TModel, TResult> input, TableWriter output, string[] added)
    where TModel : class, IModel<TModel, TResult>
    where TResult : class, IResult
{
    private const int MostExactDigits = 15;

    private static readonly CellFormat Percent = new("0.0#########%");
    private static readonly CellFormat WholePercent = new("0%");

    private readonly int[] columns = [.. Enumerable.Range(0, input.Header.Names.Length).Except(input.StaleResults)];
    private readonly HashSet<int> numberColumns = [.. input.Header.NumberColumns];
    private readonly char? separator = input.Reader.Separator;
    private readonly char outputSeparator = input.Dialect.Decimal;

    /// <summary>The place of the first result in a row.</summary>
    public int Count => columns.Length;

    // A user's own column may be called Cost or Profit too.
    public object?[] Headings =>
        [
            .. columns
                .Select(i => input.Header.Names[i])
                .Select(name => added.Contains(name, InputNames<TModel>.Comparer) ? name + ResultColumns.Mark : name),
            .. added,
        ];

    /// <summary>The blank row that goes before a row, or null. It is what tells a note from a product when the output is read.</summary>
    public object?[]? GapBefore(SortedRow row) =>
        row is { Role: RowRole.Note, FollowsGap: true } ? new object?[Count + added.Length] : null;

    /// <summary>A row of the output, whose results are still empty. One that is no model has a warning that says so.</summary>
    public object?[] Of(SortedRow row)
    {
        object?[] cells = new object?[Count + added.Length];
        for (int i = 0; i < columns.Length; i++)
            cells[i] = Carry(row, columns[i]);
        if (row.Role != RowRole.Model)
        {
            string rest = input.Reader.Overflow(row.Row) is { } extra ? $" It goes on: {extra}." : "";
            cells[Count + Array.LastIndexOf(added, "Warnings")] = $"The row was taken as {row.RoleInWords}, and not solved.{rest}";
        }

        return cells;
    }

    private object? Carry(SortedRow row, int column)
    {
        Cell cell = row.Row[column];
        bool isInput = row.Role == RowRole.Model && numberColumns.Contains(column);
        if (cell.Merge == Merge.FromLeft && !isInput)
            return null;
        if (cell.Value is string text)
            return output.IsWorkbook && column != input.Header.Id ? Typed(text, isInput) : text;
        if (output.IsWorkbook || !isInput || cell.Number is not { } number)
            return cell;

        // In CSV the text is all there is, so an input keeps the digits that its format hid. A percentage stays one.
        string? percentage = cell.IsPercentage ? ShortestPercent(number).Show(number, outputSeparator) : null;
        return percentage is not null && NumberReader.Read(percentage, outputSeparator) == number ? percentage : number;
    }

    private static CellFormat ShortestPercent(double number) => Math.Round(number, 2) == number ? WholePercent : Percent;

    // In a workbook, an input that was read as a number is stored as one. So is any other cell of a CSV file that is a plain number.
    private object Typed(string text, bool isInput)
    {
        char mark = separator ?? outputSeparator;
        if ((!isInput && !input.Table.IsCsv) || NumberReader.Read(text, mark) is not { } number)
            return text;

        bool isClear = separator.HasValue || NumberReader.Read(text, mark == '.' ? ',' : '.') is null;
        if (isInput && isClear)
            return new Cell(number, new Cell(text).IsPercentage ? ShortestPercent(number) : null);
        return text.Length <= MostExactDigits && number.ToString(NumberReader.Format(mark)) == text ? number : text;
    }
}
