using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Finds the cells of a row that may mean something else than they would be read as.</summary>
internal sealed class RowCheck<TModel>(Header<TModel> header, TModel? baseModel, (int Index, string Advice)[] doubted, bool isCsv)
    where TModel : class
{
    private static readonly string[] WordsForUnit = GlossaryWords.List("unit units uom einheit unite unidad");

    // A column for the unit of time of the whole row changes nothing.
    private readonly int[] unitColumns =
    [
        .. header.Others.Where(index =>
            GlossaryWords.WordsOf(header.Names[index]).Intersect(WordsForUnit).Any()
            && ColumnNames.WordKey(header.Names[index]) != "TIME UNIT"
        ),
    ];

    /// <summary>What deserves a second look in a row that was read as it stands.</summary>
    public string[] Warnings(SortedRow sorted)
    {
        Row row = sorted.Row;
        string[] warnings = sorted.Doubt is { } doubt ? [doubt] : [];
        if (baseModel is not null && header.Columns.TrueForAll(column => row[column.Index].IsEmpty))
            warnings = [.. warnings, "The row states no input, so each has the model's own value."];
        else if (isCsv && row.Cells.Length <= header.Columns[^1].Index)
            warnings = [.. warnings, "The row ends before its last inputs, which were taken as empty."];

        foreach (var (index, _) in header.Columns)
        {
            if (row[index] is { Merge: Merge.FromLeft } cell)
                warnings = [.. warnings, $"{header.Names[index]} is merged with the cell on its left, {Text.Quote(cell.Text)}."];
        }

        return warnings;
    }

    /// <summary>The values that would go unread, each with its column and what to do.</summary>
    public IEnumerable<(int Index, string Fault)> Unread(Row row)
    {
        foreach (var (index, advice) in doubted)
        {
            if (row[index].Value is string text ? IsValue(text) : row[index].Number is not null)
                yield return (index, advice);
        }

        foreach (int index in unitColumns)
        {
            if (Unit.Parse(row[index].Text, isDuration: true) is { Time: not null })
                yield return (index, "a column of units is not read. Put each unit in its input's heading, as in 'Lead time (days)'.");
        }

        foreach (var (index, first) in header.Overhangs)
        {
            if (row[index].IsEntered)
                yield return (first, $"the heading spans several columns, and {Text.Quote(row[index].Text)} would go unread. Keep one.");
        }

        // A number, or a curve.
        static bool IsValue(string text) => NumberReader.ReadAny(text, null) is not null || text.TrimEnd() is [.., >= '0' and <= '9', ')'];
    }

    /// <exception cref="FormatException">The cell of an input is unclear.</exception>
    public void Check(Cell cell, Meaning<TModel> meaning)
    {
        if (cell.IsPercentage && meaning.Part is null && !InputNames<TModel>.IsPureNumber(meaning.Input))
        {
            throw new FormatException(
                $"{Text.Quote(cell.Text)} is a percentage, but {meaning.Name} is an amount in {meaning.Input.Unit}. State that."
            );
        }

        if (cell.Value is string text && NumberReader.IsDash(text) && !IsClearAsDash(meaning))
            throw new FormatException("a dash may mean 0 or an unknown value. Write 0, or leave the cell empty.");
    }

    // A dash can mean 0 or "not stated". That is of no matter where an empty cell would give 0 too.
    private bool IsClearAsDash(Meaning<TModel> meaning)
    {
        object? ifEmpty = baseModel is null ? meaning.Input.DefaultValue : meaning.Input.GetValue(baseModel);
        return meaning.Part is null && (InputCells.IsLimit(meaning.Input) || ifEmpty is 0.0 || Curve.Constant(0).Equals(ifEmpty));
    }
}
