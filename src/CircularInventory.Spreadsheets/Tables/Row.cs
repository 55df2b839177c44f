namespace CircularInventory.Spreadsheets.Tables;

/// <summary>A row of any kind of file, with the number that a spreadsheet program gives it.</summary>
internal sealed record Row(long Number, Cell[] Cells)
{
    public const int MostColumns = 2000;
    public const int MostCellLength = 1_000_000;

    /// <summary>Whether a filter or the user has hidden it. The details of a folded outline do not count as hidden.</summary>
    public bool IsHidden { get; init; }

    public bool IsBlank => !Array.Exists(Cells, cell => cell.IsEntered);

    public IEnumerable<Cell> Entered => Cells.Where(cell => cell.IsEntered);

    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;

    /// <summary>The texts in some columns, as one.</summary>
    public string TextOf(int[] columns) =>
        columns switch
        {
            [] => "",
            [var only] => this[only].Text.Trim(),
            _ => string.Join(' ', columns.Select(column => this[column].Text.Trim())).Trim(),
        };

    public static void CheckWidth(long number, int columns, int most)
    {
        if (columns > most)
            throw TooWide(number, most);
    }

    public static SpreadsheetException TooWide(long number, int most) =>
        new($"Row {number} has more than {Text.Count(most, "column")}, which is the most that such a file may have.");

    public static SpreadsheetException CellTooLong(long number, Exception? cause = null) =>
        new(
            $"Row {number} is too long: a cell may hold 1,000,000 characters at most, and a row 4,000,000. Look for a quote "
                + "that is never closed.",
            cause
        );
}
