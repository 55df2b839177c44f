namespace CircularInventory.Spreadsheets;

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

        // Beside "Demand", a column "Demand (units/month)" is the user's own.
        Meaning<TModel>?[] meanings = Array.ConvertAll(headings, names.Find);
        var exact = meanings.Where(meaning => meaning is { IsExact: true }).Select(meaning => meaning!.Name).ToHashSet();
        foreach (var (index, meaning) in meanings.Index())
        {
            if (meaning is not null && (meaning.IsExact || !exact.Contains(meaning.Name)))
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
    public int Matches => Columns.Count + (Id is null ? 0 : 1);

    public IEnumerable<int> NumberColumns =>
        Columns.Where(c => c.Meaning.Part is not null || InputCells.HoldsNumbers(c.Meaning.Input.ValueType)).Select(c => c.Index);

    /// <summary>The user's own columns.</summary>
    public IEnumerable<int> Others => Enumerable.Range(0, Names.Length).Except(Columns.Select(c => c.Index)).Where(i => i != Id);

    public static string HeadingOf(Cell cell) => cell.Text.Trim().Trim('\uFEFF');
}
