using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Models;

/// <summary>Tries every sheet or delimiter on its first rows, and finds the header that names the most inputs.</summary>
internal sealed class HeaderSearch<TModel>(IReadOnlyList<ModelInput<TModel>> inputs, bool hasBaseModel)
{
    private readonly InputNames<TModel> names = new(inputs);

    public (Table Table, Header<TModel> Header) Find(TableFile file, SpreadsheetOptions options)
    {
        List<HeaderCandidate> all = [.. file.Tables.Select(Examine)];
        List<HeaderCandidate> found = all.FindAll(candidate => candidate.Header is not null);
        if (found.Count == 0)
            throw all.Find(candidate => candidate.Top.Fault is not null)?.Top.Fault ?? NoHeader(all);

        HeaderCandidate best = found
            .OrderByDescending(IsVisibleTable)
            .ThenBy(candidate => candidate.Transposed.Length > 0)
            .ThenByDescending(candidate => candidate.Header!.Matches)
            .ThenBy(candidate => candidate.Overflows)
            .First();
        if (best.Transposed.Length > 0)
        {
            throw new SpreadsheetException(
                $"The table is transposed: {ColumnNames.List(best.Transposed)} stand one under another. Parameters must be in columns, "
                    + $"with one product or scenario a row. The likeliest headings are {ColumnNames.List(best.Top.LikeliestHeadings)}."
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

    // A cover page that mentions one input is no table, and does not keep the only table from being read.
    private bool IsVisibleTable(HeaderCandidate candidate) =>
        !candidate.Table.IsHidden && Math.Max(candidate.Header!.Columns.Count, candidate.Transposed.Length) >= (hasBaseModel ? 1 : 2);

    private HeaderCandidate Examine(Table table)
    {
        var top = new TableTop(table);
        Header<TModel>? header = BestHeader(top);
        return new(table, top, header, header is null ? [] : InputsDownAColumn(top.Candidates, header));
    }

    private Header<TModel>? BestHeader(TableTop top)
    {
        Header<TModel>? single = top.Best(row => new Header<TModel>(row, names) is { Matches: > 0 } found ? found : null, h => h.Matches);
        Row[] rows = top.Candidates;
        var stacked = rows.Zip(rows.Skip(1))
            .Where(pair => single is null || pair.First.Number == single.RowNumber || pair.Second.Number == single.RowNumber)
            .Select(pair => new StackedHeader<TModel>(pair.First, pair.Second, names).Beating(single));
        return stacked.OfType<Header<TModel>>().MaxBy(header => header.Matches) ?? single;
    }

    // Scenarios may be named after inputs, so it takes a header without inputs in other columns too.
    private string[] InputsDownAColumn(Row[] rows, Header<TModel> header)
    {
        if (header.Columns.Count > 1)
            return [];

        IEnumerable<int> columns = header.Columns is [var only] ? [only.Index] : Enumerable.Range(0, header.Names.Length);
        return columns
            .Select(column => rows.Select(row => row[column].Text).Where(text => names.Find(text) is not null).Distinct().ToArray())
            .FirstOrDefault(texts => texts.Length > 1, []);
    }

    private SpreadsheetException NoHeader(List<HeaderCandidate> all)
    {
        IEnumerable<string[]> guesses = all.Select(candidate => candidate.Top.LikeliestHeadings);
        string[] headings = guesses.MaxBy(texts => texts.Length) ?? [];
        string seen = headings.Length == 0 ? "The file has no cells." : $"The likeliest headings are {ColumnNames.List(headings)}.";
        return new(
            $"No header was found in the first {TableTop.MostTitleRows} rows. A {typeof(TModel).Name} needs one with the columns "
                + $"{string.Join(", ", inputs.Where(input => input.IsRequired))}. {seen}"
        );
    }

    private sealed record HeaderCandidate(Table Table, TableTop Top, Header<TModel>? Header, string[] Transposed)
    {
        public int Overflows => Top.Rows.Count(row => row.Number > Header!.RowNumber && row.Cells.Length > Header.Names.Length);
    }
}
