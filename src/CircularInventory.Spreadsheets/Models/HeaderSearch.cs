namespace CircularInventory.Spreadsheets;

/// <summary>Tries every sheet or delimiter on its first rows, and finds the header that names the most inputs.</summary>
internal sealed class HeaderSearch<TModel>(IReadOnlyList<ModelInput<TModel>> inputs, bool hasBaseModel)
{
    private const int RowsToSearch = 50;

    private readonly InputNames<TModel> names = new(inputs);

    public (Table Table, Header<TModel> Header) Find(TableFile file, SpreadsheetOptions options)
    {
        List<Candidate> all = [.. file.Tables.Select(Examine)];
        List<Candidate> found = all.FindAll(candidate => candidate.Header is not null);
        if (found.Count == 0)
            throw all.Find(candidate => candidate.Failure is not null)?.Failure ?? NoHeader(all);

        Candidate best = found
            .OrderByDescending(IsVisibleTable)
            .ThenBy(candidate => candidate.Transposed.Length > 0)
            .ThenByDescending(candidate => candidate.Header!.Matches)
            .ThenBy(candidate => candidate.Overflows)
            .First();
        if (best.Transposed.Length > 0)
        {
            throw new SpreadsheetException(
                $"The table is transposed: {ColumnNames.List(best.Transposed)} stand one under another. Parameters must be in columns, "
                    + $"with one product or scenario a row. The likeliest headings are {ColumnNames.List(Headings(best.Rows))}."
            );
        }

        if (best.Table is { Sheet: { } sheet } && (found.Count > 1 || (best.Table.IsHidden && all.Count > 1)))
        {
            string others = found.Count > 1 ? ", though others have input columns too" : "";
            file.Notices.Add(
                $"Only the {(best.Table.IsHidden ? "hidden sheet" : "sheet")} {Text.Quote(sheet)} was read{others}. Another can be chosen. "
                    + options.Advice(nameof(options.Sheet))
            );
        }

        return (best.Table, best.Header!);
    }

    /// <summary>The texts of the fullest row, which is the likeliest header when none is recognised.</summary>
    private static string[] Headings(List<Row> rows) =>
        rows.Select(row => row.Entered.Select(cell => cell.Text).ToArray()).MaxBy(texts => texts.Length) ?? [];

    // A cover page that mentions one input is no table, and does not keep the only table from being read.
    private bool IsVisibleTable(Candidate candidate) =>
        !candidate.Table.IsHidden && Math.Max(candidate.Header!.Columns.Count, candidate.Transposed.Length) >= (hasBaseModel ? 1 : 2);

    private Candidate Examine(Table table)
    {
        List<Row> rows = [];
        SpreadsheetException? failure = null;
        try
        {
            foreach (Row row in table.Rows.Take(RowsToSearch))
                rows.Add(row);
        }
        catch (SpreadsheetException fault)
        {
            failure = fault;
        }

        Header<TModel>? header = BestHeader(rows);
        return new(table, rows, header, header is null ? [] : InputsDownAColumn(rows, header), failure);
    }

    private Header<TModel>? BestHeader(List<Row> rows)
    {
        Header<TModel>? single = rows.Select(row => new Header<TModel>(row, names)).Where(h => h.Matches > 0).MaxBy(h => h.Matches);
        var stacked = rows.Zip(rows.Skip(1))
            .Where(pair => single is null || pair.First.Number == single.RowNumber || pair.Second.Number == single.RowNumber)
            .Select(pair => new StackedHeader<TModel>(pair.First, pair.Second, names).Beating(single));
        return stacked.OfType<Header<TModel>>().MaxBy(header => header.Matches) ?? single;
    }

    // Scenarios may be named after inputs, so it takes a header without inputs in other columns too.
    private string[] InputsDownAColumn(List<Row> rows, Header<TModel> header)
    {
        if (header.Columns.Count > 1)
            return [];

        IEnumerable<int> columns = header.Columns is [var only] ? [only.Index] : Enumerable.Range(0, header.Names.Length);
        return columns
            .Select(column => rows.Select(row => row[column].Text).Where(text => names.Find(text) is not null).Distinct().ToArray())
            .FirstOrDefault(texts => texts.Length > 1, []);
    }

    private SpreadsheetException NoHeader(List<Candidate> all)
    {
        IEnumerable<string[]> guesses = all.Select(candidate => Headings(candidate.Rows));
        string[] headings = guesses.MaxBy(texts => texts.Length) ?? [];
        string seen = headings.Length == 0 ? "The file has no cells." : $"The likeliest headings are {ColumnNames.List(headings)}.";
        return new(
            $"No header was found in the first {RowsToSearch} rows. A {typeof(TModel).Name} needs one with the columns "
                + $"{string.Join(", ", inputs.Where(input => input.IsRequired))}. {seen}"
        );
    }

    private sealed record Candidate(Table Table, List<Row> Rows, Header<TModel>? Header, string[] Transposed, SpreadsheetException? Failure)
    {
        public int Overflows => Rows.Count(row => row.Number > Header!.RowNumber && row.Cells.Length > Header.Names.Length);
    }
}
