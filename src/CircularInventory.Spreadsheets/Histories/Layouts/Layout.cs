using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Where a table keeps its history: the mapping that detection gives.</summary>
/// <param name="Source">The table.</param>
/// <param name="Header">The last row of its header.</param>
/// <param name="Headings">The heading of each column.</param>
/// <param name="Sample">The first rows under them.</param>
/// <param name="Id">The column that names the item, or −1.</param>
/// <param name="Log">What there is to say about this reading.</param>
internal abstract record Layout(Source Source, Row Header, Heading[] Headings, RowSample Sample, int Id, ReadingLog Log)
{
    private const int MostChoices = 8;

    /// <summary>The columns of sales and returns.</summary>
    public virtual int[] FigureColumns => [];

    /// <summary>The columns that say to which time a row belongs.</summary>
    public virtual int[] TimeColumns => [];

    public IEnumerable<Row> Rows => Source.Table.Rows.SkipWhile(row => row.Number <= Header.Number);

    /// <summary>The column with the numbers of invoices or orders, or −1.</summary>
    public int DocumentColumn =>
        Enumerable
            .Range(0, Headings.Length)
            .Except([Id, .. FigureColumns])
            .Where(column => Details.Of(Headings[column]) == Detail.DocumentNumber)
            .FirstOrDefault(column => Sample.Mostly(column, cell => cell.Text.Any(char.IsDigit)), -1);

    /// <summary>Where its header is and which columns are read.</summary>
    public virtual string[] Describe() => [];

    /// <summary>A column's heading in quotes, or its number if it has none.</summary>
    public string NameOf(int column) => Headings[column].Text.Length > 0 ? $"{Headings[column]}" : $"column {column + 1}";

    /// <summary>The choices to name one of some columns in a setting.</summary>
    public IEnumerable<Choice> Choices(string setting, Func<int, bool> fits) =>
        Choice.Among(setting, Headings.Select(each => each.Text).Where((text, i) => text.Length > 0 && fits(i)).Take(MostChoices));
}

/// <summary>A table that may hold a history, and how its places are named for the user.</summary>
/// <param name="Table">The table.</param>
/// <param name="NamesSheet">Whether a row's number needs its sheet beside it.</param>
internal sealed record Source(Table Table, bool NamesSheet)
{
    /// <summary>The year or month that the sheet's name gives, where there are several sheets, or null.</summary>
    public PeriodLabel? Time { get; init; }

    /// <summary>"Sheet 'A'", or "The file".</summary>
    public string Name => Table.Sheet is { } sheet ? $"Sheet {Text.Quote(sheet)}" : "The file";

    /// <summary>The name of the item in a table that has only one. Of several sheets, each may be named for its item.</summary>
    public string SingleItem => NamesSheet && Time is null ? Table.Sheet! : "All sales";

    /// <summary>"Row 5" or "Row 5, 'Total',", at the start of a sentence.</summary>
    public string Row(long number, string label = "") => $"R{InRow(number)[1..]}{(label.Length > 0 ? $", {Text.Quote(label)}," : "")}";

    /// <summary>"row 5", within a sentence.</summary>
    public string InRow(long number) => $"row {number}{(NamesSheet ? $" of {Text.Quote(Table.Sheet!)}" : "")}";
}
