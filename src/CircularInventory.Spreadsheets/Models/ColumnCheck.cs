using CircularInventory.Spreadsheets.Portfolios;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Refuses a header with doubled or missing columns, and finds the unread columns that may be meant as inputs.</summary>
internal static class ColumnCheck
{
    // A shorter name is a symbol, whose letters are in many a heading by chance.
    private const int ShortestWord = 4;

    /// <summary>The unread columns whose numbers a user would expect to count, each with what to do about it.</summary>
    /// <exception cref="SpreadsheetException">No model can be made from the columns.</exception>
    public static (int Index, string Advice)[] Doubted<TModel, TResult>(
        Header<TModel> header,
        ModelSchema<TModel, TResult> schema,
        int[] unread,
        bool hasBaseModel
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        var byName = header.Columns.GroupBy(c => c.Meaning.Name, c => header.Names[c.Index], InputNames<TModel>.Comparer);
        if (byName.FirstOrDefault(columns => columns.Count() > 1) is { } doubled)
        {
            throw new SpreadsheetException(
                $"Row {header.RowNumber} has more than one column for {doubled.Key}: {ColumnNames.List([.. doubled])}. Keep one."
            );
        }

        IEnumerable<ModelInput<TModel>> present = header.Columns.Where(c => c.Meaning.Part is null).Select(c => c.Meaning.Input);
        ModelInput<TModel>[] absent = [.. schema.Inputs.Except(present)];
        string[] figures = [.. schema.Figures.Where(figure => figure.IsNumber).Select(figure => figure.Name)];
        (int Index, string Advice)[] doubted =
        [
            .. unread.Select(index => (index, Advice: Doubt(header.Names[index], absent, figures)!)).Where(d => d.Advice is not null),
        ];
        if (!hasBaseModel && absent.Where(input => input.IsRequired).ToList() is [_, ..] missing)
            throw Refusal($"has no column for {string.Join(", ", missing)}. Add what is missing.");
        if (header.Columns.Count == 0)
            throw Refusal("names no input, so all rows would have the same answer.");
        return doubted;

        SpreadsheetException Refusal(string cause)
        {
            string seen = $"Its headings are {ColumnNames.List([.. header.Names.Where(name => name.Length > 0)])}.";
            return new(string.Join(' ', [$"The header in row {header.RowNumber} {cause}", seen, .. doubted.Select(d => d.Advice)]));
        }
    }

    private static string? Doubt<TModel>(string column, ModelInput<TModel>[] absent, string[] figures)
    {
        // A unit in brackets would hide a misspelt name or a symbol.
        int bracket = column.IndexOfAny(['(', '[']) is > 0 and int start ? start : column.Length;
        string name = column[..bracket].Trim();
        bool isBare = ResultColumns.WithoutMark(column) == name || Unit.Parse(column[bracket..]) is not null;
        if (InputNames<TModel>.AreUsersOwn && isBare && figures.Contains(name))
        {
            return $"The model works out {Text.Quote(name)} itself, so no column can set it. "
                + $"Give it a plain number in the model's text, as in {name} = 1, or rename the column.";
        }

        // Today's reorder point or circularity is no limit on it.
        IEnumerable<string> results = figures.Concat(PortfolioColumns.Emissions.Figures).Select(ColumnNames.Key);
        if (!InputNames<TModel>.AreUsersOwn && results.Contains(ColumnNames.Key(name)))
            return null;

        var meant = absent.Where(input => MayMean(column, input) || MayMean(name, input) || IsInBrackets(input)).ToList();
        return meant.Count == 0
            ? null
            : $"{Text.Quote(column)} is not the name of an input. If it means {string.Join(" or ", meant)}, rename it. "
                + $"If not, add an empty column for {(meant.Count == 1 ? "that" : "each of those")}.";

        bool IsInBrackets(ModelInput<TModel> input) => column[bracket..].Trim('(', ')', '[', ']', ' ') == input.Name;
    }

    private static bool MayMean<TModel>(string column, ModelInput<TModel> input) =>
        InputNames<TModel>.AreUsersOwn && input.Name.Length < ShortestWord
            ? ColumnNames.IsSymbol(column, input.Name)
            : ColumnNames.Resembles(column, input.Name) || ColumnNames.IsSymbol(column, input.Symbol);
}
