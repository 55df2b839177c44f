using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>What each column of a file means for one kind of model.</summary>
internal sealed class Header<TModel>
{
    /// <summary>A header of one row. A merged heading names the first of its columns.</summary>
    public Header(Row row, InputNames<TModel> names)
        : this(row.Number, [.. row.Cells.Select(cell => cell.Merge == Merge.FromLeft ? "" : HeadingOf(cell))], row, names) { }

    /// <param name="rowNumber">The header's last row.</param>
    /// <param name="headings">The name of each column.</param>
    /// <param name="top">The header's first row, which tells the columns that share a heading.</param>
    /// <param name="names">The model's inputs.</param>
    public Header(long rowNumber, string[] headings, Row top, InputNames<TModel> names)
    {
        RowNumber = rowNumber;
        Names = headings;
        Id = Array.FindIndex(headings, InputNames<TModel>.IsId) is >= 0 and int id ? id : null;

        foreach (var (index, heading) in headings.Index())
        {
            if (names.Find(heading) is { } meaning)
                Columns.Add((index, meaning));
        }

        foreach (var (first, _) in Columns)
        {
            for (int index = first + 1; top[index].Merge == Merge.FromLeft && headings[index].Length == 0; index++)
                Overhangs.Add((index, first));
        }
    }

    public long RowNumber { get; }

    public string[] Names { get; }

    public int? Id { get; }

    /// <summary>The columns that are read, from left to right.</summary>
    public List<(int Index, Meaning<TModel> Meaning)> Columns { get; } = [];

    /// <summary>The further columns under an input's merged heading, each with the one that is read.</summary>
    public List<(int Index, int First)> Overhangs { get; } = [];

    /// <summary>How much this looks like the header.</summary>
    public int Matches => Columns.DistinctBy(column => column.Meaning.Name).Count() + (Id is null ? 0 : 1);

    public IEnumerable<int> NumberColumns =>
        Columns.Where(c => c.Meaning.Part is not null || InputCells.HoldsNumbers(c.Meaning.Input.ValueType)).Select(c => c.Index);

    /// <summary>The user's own columns.</summary>
    public IEnumerable<int> Others => Enumerable.Range(0, Names.Length).Except(Columns.Select(c => c.Index)).Where(i => i != Id);

    /// <summary>Leaves unread the results of an earlier run, and the columns whose input has a plainer one.</summary>
    /// <remarks>Beside "Demand", a column "Demand (units/month)" is the user's own, as is "Margin (€/year)" beside "Margin (€)".</remarks>
    public void KeepPlainest(IEnumerable<string> figures)
    {
        if (Names.Contains("Warnings"))
            Columns.RemoveAll(column => !column.Meaning.IsExact && figures.Contains(Names[column.Index]));
        var ranks = Columns.ToLookup(column => column.Meaning.Name, column => Rank(column.Meaning));
        Columns.RemoveAll(column => Rank(column.Meaning) > ranks[column.Meaning.Name].Min());
        Overhangs.RemoveAll(overhang => !Columns.Exists(column => column.Index == overhang.First));
    }

    public static string HeadingOf(Cell cell) => cell.Text.Trim().Trim('\uFEFF');

    private static int Rank(Meaning<TModel> meaning) =>
        meaning.IsExact ? 0
        : InputNames<TModel>.Objection(meaning, meaning.Unit) is null ? 1
        : 2;
}
