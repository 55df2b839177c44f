namespace CircularInventory.Spreadsheets;

/// <summary>Where a table keeps its history.</summary>
/// <param name="Source">The table.</param>
/// <param name="Header">The last row of its header.</param>
/// <param name="Headings">The heading of each column.</param>
/// <param name="Sample">The first rows under them.</param>
/// <param name="Id">The column that names the item, or −1.</param>
/// <param name="Log">What there is to say about this reading.</param>
internal abstract record Layout(Source Source, Row Header, Heading[] Headings, Sample Sample, int Id, ReadingLog Log)
{
    /// <summary>The columns of sales and returns.</summary>
    public abstract int[] FigureColumns { get; }

    /// <summary>The columns that say to which time a row belongs.</summary>
    public abstract int[] TimeColumns { get; }

    public IEnumerable<Row> Rows => Source.Table.Rows.SkipWhile(row => row.Number <= Header.Number);

    /// <summary>A column's heading in quotes, or its number if it has none.</summary>
    public string NameOf(int column) => Headings[column].Text.Length > 0 ? $"{Headings[column]}" : $"column {column + 1}";
}

/// <summary>A table that may hold a history, and how its places are named for the user.</summary>
/// <param name="Table">The table.</param>
/// <param name="NamesSheet">Whether a row's number needs its sheet beside it.</param>
internal sealed record Source(Table Table, bool NamesSheet)
{
    /// <summary>The year or month that the sheet's name gives, where there are several sheets, or null.</summary>
    public PeriodLabel? Time { get; init; }

    /// <summary>For a table that is turned on its side, the number of the row that each of its columns was.</summary>
    public long[]? TurnedRows { get; init; }

    /// <summary>"Sheet 'A'", or "The file".</summary>
    public string Name => Table.Sheet is { } sheet ? $"Sheet {Text.Quote(sheet)}" : "The file";

    private string OfSheet => NamesSheet ? $" of {Text.Quote(Table.Sheet!)}" : "";

    /// <summary>"Row 5", at the start of a sentence.</summary>
    public string Row(long number) => $"{(TurnedRows is null ? "Row" : "Column")} {number}{OfSheet}";

    /// <summary>"row 5", within a sentence.</summary>
    public string InRow(long number) => $"{(TurnedRows is null ? "row" : "column")} {number}{OfSheet}";

    public string Cell(Row row, int column, Heading heading) =>
        TurnedRows is null ? $"{Row(row.Number)}, column {heading}" : $"Row {TurnedRows[column]}{OfSheet}, column {row.Number}";
}
