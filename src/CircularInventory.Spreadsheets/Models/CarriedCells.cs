namespace CircularInventory.Spreadsheets;

/// <summary>Decides how each cell of the input appears in the output: as it was shown, and such that it can be solved again.</summary>
internal sealed class CarriedCells<TModel>(Header<TModel> header, bool isFromCsv, bool isToWorkbook, char? separator, char outputSeparator)
{
    private const int MostExactDigits = 15;

    private static readonly CellFormat Percent = new("0.0#########%");
    private static readonly CellFormat WholePercent = new("0%");

    private readonly HashSet<int> numberColumns = [.. header.NumberColumns];

    public object? Carry(SortedRow row, int column)
    {
        Cell cell = row.Row[column];
        bool isInput = row.Role == RowRole.Model && numberColumns.Contains(column);
        if (cell.Merge == Merge.FromLeft && !isInput)
            return null;
        if (cell.Value is string text)
            return isToWorkbook && column != header.Id ? Typed(text, isInput) : text;
        if (isToWorkbook || !isInput || cell.Number is not { } number)
            return cell;

        // In CSV the text is all there is, so an input keeps the digits that its format hid. A percentage stays one, for its warning.
        string? percentage = cell.IsPercentage ? ShortestPercent(number).Show(number, outputSeparator) : null;
        return percentage is not null && Numbers.Read(percentage, outputSeparator) == number ? percentage : number;
    }

    private static CellFormat ShortestPercent(double number) => Math.Round(number, 2) == number ? WholePercent : Percent;

    // In a workbook, an input that was read as a number is stored as one. So is any other cell of a CSV file that is a plain number.
    private object Typed(string text, bool isInput)
    {
        char mark = separator ?? outputSeparator;
        if ((!isInput && !isFromCsv) || Numbers.Read(text, mark) is not { } number)
            return text;

        bool isClear = separator.HasValue || Numbers.Read(text, mark == '.' ? ',' : '.') is null;
        if (isInput && isClear)
            return new Cell(number, new Cell(text).IsPercentage ? ShortestPercent(number) : null);
        return text.Length <= MostExactDigits && number.ToString(Numbers.Format(mark)) == text ? number : text;
    }
}
