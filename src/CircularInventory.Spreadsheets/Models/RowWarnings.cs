namespace CircularInventory.Spreadsheets;

/// <summary>Says where a row may have been read otherwise than it was meant.</summary>
internal sealed class RowWarnings<TModel>(Header<TModel> header, TModel? baseModel, string[] doubts, bool isCsv)
    where TModel : class
{
    public string[] OfEveryRow => doubts;

    public string[] Of(SortedRow sorted)
    {
        Row row = sorted.Row;
        string[] warnings = doubts;
        Add(sorted.Doubt);
        if (baseModel is not null && header.Columns.TrueForAll(column => row[column.Index].IsEmpty))
            Add("The row states no input, so each has the model's own value.");
        else if (isCsv && row.Cells.Length <= header.Columns[^1].Index)
            Add("The row ends before its last inputs, which were taken as empty.");

        foreach (var (index, meaning) in header.Columns)
            Add(OfCell(row[index], header.Names[index], meaning));
        foreach (var (index, first) in header.Overhangs)
        {
            if (row[index].IsEntered)
                Add($"{header.Names[first]} spans several columns. Only the first was read, not {Text.Quote(row[index].Text)}.");
        }

        return warnings;

        void Add(string? warning)
        {
            if (warning is not null)
                warnings = [.. warnings, warning];
        }
    }

    private string? OfCell(Cell cell, string column, Meaning<TModel> meaning)
    {
        if (cell.IsPercentage && meaning.Part is null && meaning.Input.Unit.StartsWith("money", StringComparison.Ordinal))
        {
            return $"{column} is an amount of money, so {Text.Quote(cell.Text)} was read as that many hundredths, "
                + "not as a share of a price.";
        }

        if (cell.Merge == Merge.FromLeft)
            return $"{column} is merged with the cell on its left, so it was read as {Text.Quote(cell.Text)} too.";
        if (cell.MayBePlaceholder)
            return $"{column} is a formula whose stored 0 may never have been calculated. Recalculate the workbook and save it.";
        if (cell.Value is string text && Numbers.IsDash(text) && !IsClearAsDash(meaning))
            return $"{column} has a dash, which was read as 0. If the value is unknown, leave the cell empty.";
        return null;
    }

    // A dash can mean 0 or "not stated". That is of no matter where an empty cell would give 0 too.
    private bool IsClearAsDash(Meaning<TModel> meaning)
    {
        object? ifEmpty = baseModel is null ? meaning.Input.DefaultValue : meaning.Input.GetValue(baseModel);
        return meaning.Part is null && (InputCells.IsLimit(meaning.Input) || ifEmpty is 0.0 || Curve.Constant(0).Equals(ifEmpty));
    }
}
