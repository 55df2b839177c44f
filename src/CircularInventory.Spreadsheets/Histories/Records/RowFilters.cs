using CircularInventory.Planning;
using CircularInventory.Spreadsheets.Headings;
using CircularInventory.Spreadsheets.Tables;

namespace CircularInventory.Spreadsheets.Histories;

/// <summary>Passes over the rows that the user's options leave out: by a column's text, as hidden, or as copies.</summary>
internal sealed class RowFilters
{
    private readonly Layout layout;
    private readonly List<(int Column, string[] Values, bool Keeps)> filters = [];
    private readonly IReadOnlyList<KindColumn> kinds;
    private readonly int[] labels;
    private readonly LineCopies? copies;
    private (long Count, long First) hidden;
    private long all;
    private long kept;

    public RowFilters(Layout layout, IReadOnlyList<KindColumn> kinds)
    {
        (this.layout, this.kinds) = (layout, kinds);
        HistoryOptions options = layout.Log.Options;

        // Lines that are named as returns are wanted too.
        var returned = (options.Returned ?? []).Where(filter => options.Only?.Any(only => Find(only) == Find(filter)) == true);
        Add((options.Only ?? []).Concat(returned), keeps: true, nameof(options.Only));
        Add(options.Except ?? [], keeps: false, nameof(options.Except));
        labels = [.. Columns.Union(kinds.Select(each => each.Column)).Append(layout.Id).Where(column => column >= 0)];

        // In a table, a copy shows as an item's second row.
        bool mayHaveCopies = layout is ListLayout { Figures: [_, ..], RowsArePeriods: false } && options.KeepsCopies is null;
        copies = mayHaveCopies || options.KeepsCopies == false ? new(layout) : null;
    }

    public IEnumerable<int> Columns => filters.Select(filter => filter.Column);

    /// <exception cref="SpreadsheetException">The row's item or kind is a formula without a value.</exception>
    public bool Keep(Row row)
    {
        all++;
        foreach (int column in labels)
        {
            if (row[column].Value is UncalculatedFormula)
                throw new SpreadsheetException($"{layout.Source.Row(row.Number)}, {layout.NameOf(column)} {UncalculatedFormula.Fault}.");
        }

        foreach (var (column, values, keeps) in filters)
        {
            string text = kinds.FirstOrDefault(each => each.Column == column)?.TextOf(row) ?? "";
            if ((Holds(values, row[column].Text.Trim()) || (text.Length > 0 && Holds(values, text))) != keeps)
                return false;
        }

        if (row.IsHidden && layout.Log.Options.KeepsHiddenRows is null)
            hidden = (hidden.Count + 1, hidden.Count == 0 ? row.Number : hidden.First);
        if ((row.IsHidden && layout.Log.Options.KeepsHiddenRows == false) || copies?.Keeps(row) == false)
            return false;

        kept++;
        return true;
    }

    /// <exception cref="SpreadsheetException">No row is left.</exception>
    public void Report()
    {
        ReadingLog log = layout.Log;
        if (all > 0 && kept == 0)
            throw new SpreadsheetException("The filters leave no line.", nameof(HistoryOptions.Only));
        if (all > kept || filters.Count > 0)
            log.Lines.Add($"The filters leave out {Text.Count(all - kept, "line")}.");

        var choices = Choice.YesOrNo(nameof(HistoryOptions.KeepsHiddenRows));
        log.Weigh(hidden.Count, 0, NoticeCode.HiddenRows, choices, hidden.Count, layout.Source.InRow(hidden.First));
        copies?.Report();
    }

    private static bool Holds(string[] values, string text) => values.Contains(text, StringComparer.OrdinalIgnoreCase);

    private int Find(LineFilter filter) => Heading.Find(layout.Headings, filter.Column);

    private void Add(IEnumerable<LineFilter> stated, bool keeps, string setting)
    {
        foreach (var same in stated.GroupBy(Find))
        {
            if (same.Key < 0)
                throw new SpreadsheetException($"There is no column {Text.Quote(same.First().Column)} to filter by.", setting);
            filters.Add((same.Key, [.. same.Select(filter => filter.Value.Trim())], keeps));
        }
    }
}
