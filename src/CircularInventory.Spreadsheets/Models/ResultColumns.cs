namespace CircularInventory.Spreadsheets;

/// <summary>The columns that solving adds to a file.</summary>
internal static class ResultColumns
{
    public static string[] Names<TModel, TResult>(ModelSchema<TModel, TResult> schema)
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult => [.. schema.Figures.Select(figure => figure.Name), "Warnings", "Error"];
}
