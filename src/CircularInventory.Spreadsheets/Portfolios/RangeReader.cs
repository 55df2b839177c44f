namespace CircularInventory.Spreadsheets;

/// <summary>Reads every row of a file as one range, with a name for each.</summary>
internal static class RangeReader
{
    private const int MostRowErrors = 20;

    public static (TModel[] Models, string[] Ids) Read<TModel, TResult>(
        ModelSchema<TModel, TResult> schema,
        string path,
        TModel? baseModel,
        SpreadsheetOptions? options,
        ICollection<string>? warnings,
        CancellationToken cancellationToken
    )
        where TModel : class, IModel<TModel, TResult>
        where TResult : class, IResult
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using var file = new ModelFile<TModel, TResult>(schema, path, baseModel, SpreadsheetOptions.Checked(options), cancellationToken);
        int names = file.Header.Id ?? HistoryHeadings.Find(file.Header.Names, null, HistoryHeadings.Item);
        (ModelRow<TModel> Row, string Name)[] rows =
        [
            .. from sorted in file.Rows
            where sorted.Role == RowRole.Model
            select (file.Reader.Read(sorted), names < 0 ? "" : sorted.Row[names].Text.Trim()),
        ];
        string[] errors = [.. rows.Select(each => each.Row.Error).OfType<string>().Take(MostRowErrors)];
        if (errors.Length > 0)
            throw new SpreadsheetException(string.Join('\n', errors));

        InputFiles.Remember(path);
        foreach (string warning in file.FileNotices.Concat(rows.SelectMany(each => each.Row.Warnings)).Distinct())
            warnings?.Add(warning);

        // The result has none of the input's columns, so nothing else would show that one was passed over.
        string[] unread = [.. file.UnreadColumns.Where(column => column != names).Select(column => file.Header.Names[column])];
        if (unread.Length > 0)
            warnings?.Add($"These columns were not read: {ColumnNames.List(unread)}.");
        return (
            Array.ConvertAll(rows, each => each.Row.Model!),
            Array.ConvertAll(rows, each => each.Name.Length > 0 ? each.Name : $"Row {each.Row.Number}")
        );
    }
}
