namespace CircularInventory.Spreadsheets.Models;

/// <summary>The columns that solving adds to a file.</summary>
internal static class ResultColumns
{
    /// <summary>Ends the heading of a user's column that has the name of a result.</summary>
    public const string Mark = " (input)";

    public static string WithoutMark(string heading) =>
        heading.EndsWith(Mark, StringComparison.Ordinal) ? heading[..^Mark.Length] : heading;

    public static string[] Names<TModel, TResult>(ModelSchema<TModel, TResult> schema)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => [.. schema.Figures.Select(figure => figure.Name), "Warnings", "Error"];

    /// <summary>The columns in which an earlier run left its results. An earlier version may have written fewer figures.</summary>
    public static HashSet<int> Find<TModel, TResult>(ModelSchema<TModel, TResult> schema, string[] headings)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        IEnumerable<string> everyVersions = schema.Figures.Where(figure => figure.Role != FigureRole.Detail).Select(figure => figure.Name);
        int[] marks = [.. everyVersions.Append("Warnings").Append("Error").Select(name => Array.LastIndexOf(headings, name))];
        int first = marks.Min();
        if (first < 0)
            return [];

        // Before the results, a column with a later figure's name is the user's own, unless this version's run was rearranged.
        int[] all = [.. Names(schema).Select(name => Array.LastIndexOf(headings, name))];
        return all.Contains(-1) ? [.. all.Where(column => column >= first)] : [.. all];
    }
}
