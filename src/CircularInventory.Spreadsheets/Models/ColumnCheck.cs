namespace CircularInventory.Spreadsheets;

/// <summary>Refuses a header with doubled or missing columns, and doubts the columns that may be meant as inputs.</summary>
internal static class ColumnCheck
{
    // A shorter name is a symbol, whose letters are in many a heading by chance.
    private const int ShortestWord = 4;

    /// <summary>A warning for each of the columns that were not read which looks like an absent input.</summary>
    /// <exception cref="SpreadsheetException">No model can be made from the columns.</exception>
    public static string[] Doubts<TModel>(
        Header<TModel> header,
        IReadOnlyList<ModelInput<TModel>> inputs,
        string[] unread,
        bool hasBaseModel
    )
    {
        var byName = header.Columns.GroupBy(c => c.Meaning.Name, c => header.Names[c.Index], InputNames<TModel>.Comparer);
        if (byName.FirstOrDefault(columns => columns.Count() > 1) is { } doubled)
        {
            throw new SpreadsheetException(
                $"Row {header.RowNumber} has more than one column for {doubled.Key}: {ColumnNames.List([.. doubled])}. Keep one."
            );
        }

        var names = new InputNames<TModel>(inputs);
        ModelInput<TModel>[] absent = [.. inputs.Except(header.Columns.Where(c => c.Meaning.Part is null).Select(c => c.Meaning.Input))];
        string[] doubts = [.. unread.Select(column => Doubt(column, absent, names)).OfType<string>()];
        if (!hasBaseModel && absent.Where(input => input.IsRequired).ToList() is [_, ..] missing)
            throw Refusal($"has no column for {string.Join(", ", missing)}. Add what is missing.");
        if (header.Columns.Count == 0)
            throw Refusal("names no input, so all rows would have the same answer.");
        return doubts;

        SpreadsheetException Refusal(string cause)
        {
            string seen = $"Its headings are {ColumnNames.List([.. header.Names.Where(name => name.Length > 0)])}.";
            return new(string.Join(' ', [$"The header in row {header.RowNumber} {cause}", seen, .. doubts]));
        }
    }

    private static string? Doubt<TModel>(string column, ModelInput<TModel>[] absent, InputNames<TModel> names)
    {
        if (
            names.FindWithAnyUnit(column) is { } meaning
            && (meaning.Part is not null || absent.Contains(meaning.Input))
            && InputNames<TModel>.Objection(meaning, meaning.Unit) is { } objection
        )
        {
            return $"The column {Text.Quote(column)} was not read as an input: {objection}. "
                + $"If it means {meaning.Name}, convert its numbers and rename it.";
        }

        // A unit in brackets would hide a misspelt name or a symbol.
        string name = column.IndexOfAny(['(', '[']) is > 0 and int bracket ? column[..bracket] : column;
        var meant = absent.Where(input => MayMean(column, input) || MayMean(name, input)).ToList();
        return meant.Count == 0
            ? null
            : $"The column {Text.Quote(column)} was not read as an input. If it means {string.Join(" or ", meant)}, rename it.";
    }

    private static bool MayMean<TModel>(string column, ModelInput<TModel> input) =>
        InputNames<TModel>.AreUsersOwn && input.Name.Length < ShortestWord
            ? ColumnNames.IsSymbol(column, input.Name)
            : ColumnNames.Resembles(column, input.Name) || ColumnNames.IsSymbol(column, input.Symbol);
}
